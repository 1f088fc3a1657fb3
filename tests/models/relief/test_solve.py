import itertools
import math
from dataclasses import replace

import numpy as np
import pytest

import lognet
from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.io.project.result_json import read_result
from lognet.study.study import Scenario
from lognet.study.table import Table
from tests.models.relief.village import SITES, village
from tests.studies import CASES, table, with_cell

MODEL = model_named("relief")


def quickest(result, satisfaction=0.0, inequity=math.inf):
    return min(
        plan.objectives["time"]
        for plan in result.plans
        if plan.objectives["satisfaction"] >= satisfaction
        and plan.objectives["inequity"] <= inequity
    )


def test_the_village_by_hand():
    result = lognet.solve(village(), iterations=10)
    assert {plan.objectives["time"] for plan in result.plans} == {15}
    satisfactions = [plan.objectives["satisfaction"] for plan in result.plans]
    assert max(satisfactions) == pytest.approx((1 + 1 + 14 / 20 + 4 / 6) / 4)


def test_the_front_is_wide_undominated_and_beats_a_known_plan(referee):
    study = lognet.load(CASES / "relief-2-3-30")
    result = lognet.solve(study, iterations=300, threads=2)
    referee(study, result)
    known = read_result(CASES / "relief-2-3-30" / "answer.json").plans[0].objectives
    assert quickest(result, 0.8, 0) <= known["time"] * (1 + 1e-9)
    points = MODEL.points(result.plans)
    assert len(points) >= 30
    assert not any((a <= b).all() for a, b in itertools.permutations(points, 2))


@pytest.mark.parametrize("seed", range(4))
def test_full_delivery_is_as_quick_as_brute_force(seed):
    study = MODEL.generator.study("1-2-5", seed)
    study = replace(study, sites=with_cell(study.sites, "F1", "supply", 1000))
    study = replace(study, parameters=study.parameters | {"van_capacity": 16, "min_share": 1})
    problem = prepare(study).problem

    def tour(home, stops):
        ways = ([home, *order, home] for order in itertools.permutations(stops))
        return min(sum(problem.km[leg] for leg in itertools.pairwise(way)) for way in ways)

    def km(vans):
        """`vans` gives each town's (satellite, van)."""
        towns = {van: np.flatnonzero([own == van for own in vans]) for van in set(vans)}
        if any(problem.demand[served].sum() > 16 for served in towns.values()):
            return math.inf
        trunk = tour(0, {satellite for satellite, _ in towns})
        return trunk + sum(tour(satellite, served + 3) for (satellite, _), served in towns.items())

    choices = [list(itertools.product((1, 2), range(town + 1))) for town in range(5)]
    best = min(map(km, itertools.product(*choices)))
    result = lognet.solve(study, iterations=40, threads=1)
    assert quickest(result) == pytest.approx(best / problem.speed)


def awkward_study(seed):
    """Tight fleets and satellites, gaps in demand, and commodities with several factories."""
    rng = np.random.default_rng(seed)
    kinds, satellites, towns = rng.integers(1, [4, 5, 12])
    demand = rng.uniform(1, 9, (towns, kinds)).round(1) * (rng.random((towns, kinds)) > 0.2)
    demand[0] += 1
    goods = [*range(kinds), *rng.integers(kinds, size=rng.integers(3))]
    supplies = [demand[:, k].sum() * rng.uniform(0.5, 1.3) / goods.count(k) for k in goods]
    rows = [
        {"role": "factory", "commodity": f"g{k}", "supply": supply}
        for k, supply in zip(goods, supplies, strict=True)
    ]
    room = [None, None, 0.6 * demand.sum()]
    rows += [{"role": "satellite", "capacity": rng.choice(room)} for _ in range(satellites)]
    rows += [{"role": "demand"} | {f"demand_g{k}": d for k, d in enumerate(row)} for row in demand]
    for number, row in enumerate(rows):
        row |= {"id": f"N{number}", "x": rng.integers(20), "y": rng.integers(20)}
    return village(
        Table.from_rows(rows, "sites.csv"),
        trucks=len(goods) + int(rng.integers(3)),
        truck_capacity=demand.sum(axis=0).max() * rng.uniform(0.5, 1.2),
        vans=int(kinds + rng.integers(1, 6)),
        van_capacity=rng.uniform(12, 40),
        consolidate=bool(rng.integers(2)),
        min_share=rng.choice([0, 0, 0.3]),
        min_satisfaction=0.45,
    )


@pytest.mark.parametrize("seed", range(40))
def test_the_solver_offers_only_sound_plans(seed):
    result = lognet.solve(awkward_study(seed), iterations=15, threads=1)
    assert result.status in ("feasible", "infeasible")
    assert not any("withheld" in notice for notice in result.notices)


@pytest.mark.parametrize("consolidate", [True, False])
def test_the_referee_accepts_two_factories_of_one_commodity(referee, consolidate):
    sites = with_cell(table(SITES + "    H,,factory,0,9,tents,12,,,\n"), "F", "supply", 12)
    study = village(sites, trucks=3, consolidate=consolidate)
    result = lognet.solve(study, iterations=20)
    referee(study, result)
    fullest = max(result.plans, key=lambda plan: plan.objectives["satisfaction"])
    assert fullest.sites["F"]["sent"] + fullest.sites["H"]["sent"] == pytest.approx(24)


def test_a_full_satellite_brings_in_another(referee):
    study = village(with_cell(table(SITES), "S", "capacity", 14), min_share=0.8, trucks=4)
    result = lognet.solve(study, iterations=20)
    referee(study, result)
    assert all("Far" in plan.open for plan in result.plans)


def test_status_forces_a_satellite():
    opened = lognet.solve(village(with_cell(table(SITES), "Far", "status", "open")), iterations=9)
    assert {plan.open for plan in opened.plans} == {("S", "Far")}
    lost = village(scenarios=(Scenario("Flood", sites={"S": 1.0}),))
    assert {plan.open for plan in lognet.solve(lost, scenario="Flood", iterations=9).plans} == {
        ("Far",)
    }


def test_a_town_that_damage_cuts_off_is_named_and_the_rest_are_served():
    roads = table("id,from,to,length\n1,F,S,3\n2,G,S,6\n3,S,A,4\n4,A,B,3\n5,S,Far,70", "roads.csv")
    study = replace(village(scenarios=(Scenario("Slide", roads={"4": 1.0}),)), roads=roads)
    result = lognet.solve(study, scenario="Slide", iterations=9)
    assert {plan.unreachable for plan in result.plans} == {("B",)}
    assert result.plans[0].objectives["time"] == (6 + 12 + 8) / 2
    assert "Brook (B) is cut off, and is left out of the plans." in result.notices


def test_no_plan_found_is_kept_apart_from_none_existing():
    # Two vans hold 36 t, but three loads of 12 t cannot be packed into two of 18 t.
    sites = "id,role,x,y,commodity,supply,demand_tents\nF,factory,0,0,tents,36,\nS,satellite,1,0,,,"
    sites += "".join(f"\n{town},demand,{town},2,,,12" for town in range(3))
    result = lognet.solve(village(table(sites), van_capacity=18, min_share=1), iterations=9)
    assert result.status == "not_found"
    assert "add vans" in result.reasons[0]


def test_iterations_repeat_exactly():
    study = MODEL.generator.study("2-4-25", 3)
    first, again, other = (
        lognet.solve(study, iterations=40, threads=2, seed=seed).plans for seed in (5, 5, 6)
    )
    assert first == again
    assert first != other


def test_wenchuan_is_the_papers_table_and_bears_out_its_claims():
    study = lognet.load("wenchuan")
    problem = prepare(study).problem
    assert (len(problem.towns), problem.demand.sum()) == (15, 9225)
    results = {
        name: lognet.solve(study, scenario=name, iterations=100)
        for name in (None, *(scenario.name for scenario in study.scenarios))
    }
    assert not any("D" in plan.open for plan in results[None].plans)
    assert quickest(results[None], 0.8) < quickest(results["Separate loading"], 0.8)
    assert quickest(results[None], 0.8) < quickest(results["Satellite A lost"], 0.8)
    assert results["Tents to food 9:1"].plans


def test_a_published_instance_opens_directly(public_data, referee):
    study = lognet.load(public_data / "benchmarks/relief_guo/instances/Set4a_40_3-5-50.json")
    assert prepare(study).problem.demand.sum(axis=0).tolist() == [20206, 11357, 7228]
    result = lognet.solve(study, iterations=200)
    referee(study, result)
    assert quickest(result, 0.8, 0) < 179409.51
