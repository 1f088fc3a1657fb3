import json
import threading
from dataclasses import replace

import numpy as np
import pytest

import lognet
from lognet.engine.case import prepare
from lognet.engine.runner import Request, run
from lognet.kernels import fronts, subsets
from lognet.models.hazmat import exact
from lognet.models.hazmat.model import MODEL
from lognet.models.hazmat.solve import MOST_PLANS
from lognet.study.study import Scenario, Variant
from tests.models.hazmat.studies import SITES, brute_force, fork, generated, pareto, points
from tests.studies import CASES, with_cell


@pytest.fixture
def search_alone(monkeypatch):
    monkeypatch.setattr("lognet.models.hazmat.solve.is_small", lambda problem: False)


@pytest.fixture
def proof_alone(monkeypatch):
    """With an empty front to start from, so that no luck of the search can hide a gap."""
    monkeypatch.setattr("lognet.models.hazmat.solve.new_trips", lambda *arguments: [])


def solved(study, iterations=5000, **options):
    result = lognet.solve(study, iterations=iterations, threads=2, **options)
    assert not [notice for notice in result.notices if "faulty" in notice]
    return result


def covers(found, wanted):
    return (found[:, None] <= wanted + 1e-6).all(axis=2).any(axis=0).all()


@pytest.mark.parametrize("name", ["hazmat-25-oneway", "hazmat-49-gamma0", "hazmat-49-gamma-all"])
def test_the_known_fronts_are_found_whole(name, referee):
    study, answer = (
        lognet.load(CASES / name),
        json.loads((CASES / name / "answer.json").read_text()),
    )
    result = solved(study, 200)
    expected = pareto((p["objectives"]["risk"], p["objectives"]["cost"]) for p in answer["plans"])
    assert points(result) == pytest.approx(expected)
    assert (result.status, result.stop_reason) == ("optimal", "finished")
    assert result.bound == pytest.approx(expected[0, 0])
    referee(study, result)


def test_two_vehicles_part_ways_so_that_one_bad_road_hits_only_one():
    # Both on the trunk: 70 + 2 × 8. One on the ring: 72 + 8. Both on the ring: 74 + 2 × 5.
    assert points(solved(fork())).tolist() == [[80, 2700], [86, 2300]]


@pytest.mark.parametrize("seed", range(24))
def test_the_proof_matches_brute_force(seed, proof_alone):
    """Tight vehicles share roads, and large deviations make that matter."""
    rng = np.random.default_rng(seed)
    gamma, capacity = [0.5, 1, 1.5, 2, 3, 4.25][seed % 6], [4, 6, 12][seed % 3]
    study = generated(
        ["1-3-5", "2-3-3", "1-4-2"][seed // 8],
        seed,
        gamma=gamma,
        vehicle_capacity=capacity,
        vehicle_cost=20,
    )
    roads = study.roads.with_column("deviation", rng.integers(0, 200, len(study.roads)).tolist())
    study = replace(study, roads=roads)
    result = solved(study)
    assert result.status == "optimal"
    assert points(result) == pytest.approx(brute_force(study))


@pytest.mark.parametrize("free", [("loaded_cost",), ("loaded_cost", "empty_cost", "vehicle_cost")])
def test_costs_of_nothing(free):
    study = generated("2-3-3", **dict.fromkeys(free, 0))
    assert points(solved(study)) == pytest.approx(brute_force(study))


def test_ties_and_roads_of_no_length_or_risk():
    study = generated("2-3-4")
    roads = study.roads
    for column, values in (("length", (1, 1, 0)), ("risk", (1, 0)), ("deviation", (1,))):
        roads = roads.with_column(column, np.resize(values, len(roads)).tolist())
    result = solved(replace(study, roads=roads))
    assert result.status == "optimal"
    assert points(result) == pytest.approx(brute_force(replace(study, roads=roads)))


@pytest.mark.parametrize(("size", "gamma"), [("3-9-30", 4.5), ("2-10-20", 1)])
def test_the_search_alone_finds_a_proven_front(size, gamma, request):
    study = generated(size, gamma=gamma)
    proof = solved(study)
    request.getfixturevalue("search_alone")
    search = solved(study, 200)
    assert (proof.status, search.status, search.bound) == ("optimal", "feasible", None)
    assert points(search) == pytest.approx(points(proof))


def test_a_proof_cut_short_claims_nothing():
    result = solved(generated("3-12-32"), 10)
    assert (result.status, result.stop_reason, result.notices) == ("feasible", "iterations", ())


def test_fronts_that_outgrow_their_room_claim_nothing(monkeypatch):
    monkeypatch.setattr(fronts, "_MOST_STORED", 50)
    assert solved(generated("2-6-20"), 60).status == "feasible"


def test_a_larger_study_passes_the_referee_and_repeats(referee):
    study = generated("3-30-500")
    result = solved(study, 50)
    assert 10 < len(result.plans) <= MOST_PLANS
    assert points(result) == pytest.approx(pareto(points(result).tolist()))
    assert solved(study, 50).plans == result.plans
    assert solved(study, 50, seed=2).plans != result.plans
    referee(study, result)


def test_earlier_plans_are_never_lost():
    study = generated("3-25-120")
    earlier = solved(study, 100).plans[::4]
    case = prepare(study, Variant(None, {"gamma": 3}))
    again = run(case, Request(iterations=1, threads=1, start=earlier))
    assert covers(points(again), MODEL.points([case.evaluate(plan).plan for plan in earlier]))


def test_earlier_plans_that_no_longer_hold_are_mended(monkeypatch):
    study = generated("3-25-120")
    earlier = solved(study, 20).plans
    first = earlier[0].routes[0]
    closed = dict.fromkeys(first.roads_back[1:2], 1)
    day = Scenario("Bad", sites={first.origin: 1}, roads=closed, demand_factor=1.5)
    monkeypatch.setattr("lognet.models.hazmat.solve.new_trips", lambda *arguments: [])
    monkeypatch.setattr("lognet.models.hazmat.solve.vary", lambda *args: args[-1].spend(9) or [])
    result = run(
        prepare(replace(study, scenarios=(day,)), Variant("Bad")),
        Request(iterations=5, start=earlier),
    )
    assert result.plans
    assert not [notice for notice in result.notices if "faulty" in notice]


def test_stop_keeps_the_plans_that_were_shown():
    cancel, shown = threading.Event(), []

    def stop(progress):
        shown.extend(progress.plans)
        cancel.set()

    result = run(prepare(generated("3-30-200")), Request(iterations=10**9), stop, cancel)
    assert result.stop_reason == "cancelled"
    assert covers(points(result), MODEL.points(shown))


@pytest.mark.parametrize("alone", ["search_alone", "proof_alone"])
def test_islands_are_served_from_their_own_depots(alone, request):
    request.getfixturevalue(alone)
    sites = SITES + "    E,depot,9,9,,\n    F,customer,9,8,1,\n    G,depot,5,5,,open"
    study = fork(
        "id,from,to,length,risk,oneway\n1,D,A,1,1,\n2,A,B,1,1,\n3,E,F,1,1,\n4,B,F,0,0,1", sites
    )
    (plan,) = solved(study, 30).plans
    assert plan.open == ("D", "E", "G")
    assert plan.objectives == {"risk": 4, "cost": 3 * 400 + 4 * 250}


def test_demands_are_real_numbers():
    study = fork(vehicle_capacity=0.3)
    sites = with_cell(with_cell(study.sites, "A", "demand", 0.1), "B", "demand", 0.2)
    study = replace(study, sites=sites, parameters=study.parameters | {"vehicle_cost": 9999})
    assert len(solved(study).plans[-1].routes) == 1


def test_the_tiny_study_reaches_every_exact_kernel(monkeypatch):
    called = set()
    names = {"label_ways", "list_ways", "charged", "affords_both", "fill_subsets", "first_routes"}
    for name in names:
        kernel = getattr(fronts, name, None) or getattr(subsets, name)
        monkeypatch.setattr(exact, name, lambda *a, k=kernel, n=name: called.add(n) or k(*a))
    lognet.solve(generated(MODEL.generator.tiny), iterations=2, threads=1)
    assert called == names


def test_routes_on_a_line_layer_are_exported_along_their_roads(tmp_path):
    import geopandas

    study = lognet.load("helsinki")
    plan = solved(study, 10).plans[0]
    lognet.export(study, plan, tmp_path / "plan.shp")
    routes = geopandas.read_file(tmp_path / "plan_routes.shp").to_crs("EPSG:3067")
    assert (routes.length / 1000).tolist() == pytest.approx([r.km for r in plan.routes], rel=0.002)
