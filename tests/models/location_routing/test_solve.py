from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

import lognet
from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.engine.runner import Request, run
from lognet.io.project.result_json import read_result
from lognet.models.location_routing.routes import network_of
from lognet.search.budget import Budget
from lognet.search.routing.estimate import Estimator
from lognet.study.study import Scenario, Variant
from tests.models.location_routing.depots import SITES, depots
from tests.studies import CASES, table, with_cell

GENERATOR = model_named("location-routing").generator


def cost(result):
    return result.plans[0].objectives["cost"]


def test_the_best_plan_comes_first_and_hopeless_sets_are_not_listed():
    result = lognet.solve(depots(), iterations=10)
    assert [plan.open for plan in result.plans] == [("P", "D")]  # E would cost four times as much.
    assert result.plans[0].routes[-1].way == ("D", "B", "A", "D")  # The heavy load comes off first.
    assert cost(result) == pytest.approx(100 + 10 * (57 + 40.5))


def test_three_echelons_reach_the_proven_optimum(referee):
    study = lognet.load(CASES / "three-echelon-7")
    result = lognet.solve(study, iterations=60)
    referee(study, result)
    assert cost(result) == pytest.approx(
        cost(read_result(CASES / "three-echelon-7" / "answer.json"))
    )
    assert len({plan.open for plan in result.plans}) == len(result.plans) > 1


def test_split_loads_pass_the_referee(referee):
    study = lognet.load(CASES / "three-echelon-35")
    result = lognet.solve(study, iterations=60)
    referee(study, result)
    trunk_stops = [
        s.site for route in result.plans[0].routes if route.tier == 2 for s in route.stops
    ]
    assert len(trunk_stops) > len(set(trunk_stops))


def test_a_forced_facility_is_paid_for_even_if_it_stands_idle():
    result = lognet.solve(depots(with_cell(table(SITES), "E", "status", "open")), iterations=10)
    assert result.plans[0].open == ("P", "D", "E")
    assert cost(result) == pytest.approx(190 + 10 * (57 + 40.5))


def test_damage_moves_the_depot_and_names_who_is_cut_off():
    roads = table("id,from,to,length\n1,P,D,10\n2,D,A,4\n3,A,B,3\n4,P,E,41\n5,E,A,40", "roads.csv")
    storm = Scenario("Storm", sites={"D": 1.0}, roads={"3": 1.0})
    result = lognet.solve(
        replace(depots(scenarios=(storm,)), roads=roads), scenario="Storm", iterations=5
    )
    assert (result.plans[0].open, result.plans[0].unreachable) == (("P", "E"), ("B",))


def test_capacities_that_must_be_filled_exactly_are():
    rng = np.random.default_rng(1)
    demand = rng.integers(11, 21, 30)
    rows = [
        f"C{k},customer,{x},{y},,,{d}"
        for k, (d, (x, y)) in enumerate(zip(demand, rng.integers(50, size=(30, 2)), strict=True))
    ]
    rows += [
        f"D{k},facility,{20 * k},9,{part.sum()},5000," for k, part in enumerate(np.split(demand, 3))
    ]
    rows.append("Spare,facility,25,25,100,5000,")
    sites = table("\n".join(["id,role,x,y,capacity,open_cost,demand", *rows]))
    result = lognet.solve(depots(sites, fleet=[{"capacity": 70, "cost_per_km": 1}]), iterations=60)
    assert result.plans[0].open == ("D0", "D1", "D2")


@pytest.mark.parametrize("seed", range(12))
def test_the_solver_offers_only_sound_plans(seed):
    rng = np.random.default_rng(seed)
    study = GENERATOR.study(("4-14", "2-4-14", "2-2-3-4-14")[seed % 3], seed)
    for fleet in study.parameters["fleet"]:
        fleet |= {"max_km": rng.choice([750, 2000]), "vehicles": rng.choice([4, 9])}
        fleet |= {"split": bool(rng.integers(2)), "cost_per_km": rng.choice([0, 3])}
    result = lognet.solve(study, iterations=12, threads=1)
    assert result.status in ("feasible", "infeasible")
    assert not any("withheld" in notice for notice in result.notices)


def test_iterations_repeat_and_a_start_is_never_made_worse():
    study = GENERATOR.study("1-4-40", 2)
    first, again = (lognet.solve(study, iterations=50, threads=2) for _ in range(2))
    assert first.plans == again.plans
    brief = run(prepare(study), Request(iterations=1, seed=9, start=first.plans))
    assert cost(brief) <= cost(first) * 1.002  # Only the trunk routes are made afresh.


def test_limits_hold_where_only_the_opening_costs_count():
    result = lognet.solve(lognet.load("province"), iterations=30, parameters={"periods": 0})
    # Two of tier 2 and three of tier 3 at the least; the cheapest that could do cost 4.9 million.
    assert 4_900_000 <= cost(result) == result.plans[0].breakdown["opening_cost"] < 6_000_000


def test_a_far_depot_is_used_when_the_near_one_has_no_vehicle_left():
    sites = with_cell(table(SITES), "E", "status", "open")
    study = depots(sites, top={"capacity": 5, "split": True}, low={"capacity": 8, "vehicles": 1})
    local = [route.way for route in lognet.solve(study, iterations=10).plans[0].routes[-2:]]
    assert local == [("D", "B", "D"), ("E", "A", "E")]


def test_a_large_study_in_a_hurry_gets_close_alternatives_and_repeats(referee):
    study = GENERATOR.study("16-320", 1)
    result, again = (lognet.solve(study, iterations=120, threads=2) for _ in range(2))
    referee(study, result)
    assert result.plans == again.plans
    assert len({plan.open for plan in result.plans}) == len(result.plans) >= 3
    assert result.plans[2].objectives["cost"] < 1.015 * cost(result)


def test_of_very_many_facilities_few_are_left_open():
    """A fifth of the 120 can meet the demand, and opening costs more than all the driving."""
    study = GENERATOR.study("120-200", 1)
    network = network_of(prepare(study, Variant(parameters={"periods": 1})).problem)
    search = SimpleNamespace(rng=np.random.default_rng(1), threads=1, map=map)
    bases = Estimator(network, frozenset()).promising(search, Budget())[0]
    capacity, demand = network.depots["capacity"][sorted(bases)], network.customers["demand"].sum()
    assert capacity.sum() - capacity.min() < demand <= capacity.sum()
