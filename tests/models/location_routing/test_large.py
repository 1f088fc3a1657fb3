import itertools
import threading
from dataclasses import replace

import numpy as np
import pytest

import lognet
from lognet.analysis.recourse import replay
from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.engine.runner import Request, run
from lognet.models.location_routing import large, legs, routes
from lognet.models.location_routing.generate import add_schedules
from lognet.search.routing import parts
from lognet.search.routing.dividing import assign, compact_groups, shared_out
from lognet.study.findings import InputError
from lognet.study.study import Scenario
from lognet.study.table import Table

GENERATOR = model_named("location-routing").generator


def make_large(monkeypatch):
    monkeypatch.setattr(legs, "LARGE", 20)
    monkeypatch.setattr(large, "_SAMPLE", 50)
    monkeypatch.setattr(parts, "_FIRST_PART", 40)
    monkeypatch.setattr(parts, "_PART", 30)
    monkeypatch.setattr(parts, "_ROUTES", 1)


def with_fleet(study, **changes):
    *upper, lowest = study.parameters["fleet"]
    return replace(study, parameters={**study.parameters, "fleet": [*upper, lowest | changes]})


def on_roads(study):
    """A ring through all sites, and one-way short cuts with speeds of their own."""
    ids, rng = study.sites.texts("id"), np.random.default_rng(1)
    rows = [{"from": a, "to": b, "length": 9} for a, b in itertools.pairwise([*ids, ids[0]])]
    for a, b in (rng.choice(ids, 2, replace=False) for _ in range(60)):
        rows.append({"from": a, "to": b, "length": rng.uniform(5, 40), "oneway": 1, "speed": 90})
    roads = Table.from_rows([{"id": k} | row for k, row in enumerate(rows)], "roads.csv")
    return with_fleet(replace(study, roads=roads), speed=50)


def with_some_distances(study):
    rows = [{"from": "C1", "to": "C2", "distance": 1}, {"from": "F1-1", "to": "C3", "distance": 2}]
    return replace(study, distances=Table.from_rows(rows, "distances.csv"))


def on_earth(study):
    sites = study.sites.with_column("x", [100 + x / 100 for x in study.sites.cells("x")])
    sites = sites.with_column("y", [30 + y / 100 for y in study.sites.cells("y")])
    return replace(study, sites=sites, crs="EPSG:4326")


KINDS = {
    "plain": lambda: GENERATOR.study("5-120", 1),
    "few vehicles": lambda: with_fleet(GENERATOR.study("5-120", 2), vehicles=9),
    "tiers": lambda: GENERATOR.study("2-3-6-120", 1),
    "schedules": lambda: add_schedules(GENERATOR.study("5-120", 1), np.random.default_rng(1)),
    "roads": lambda: on_roads(GENERATOR.study("5-120", 1)),
    "table": lambda: with_some_distances(GENERATOR.study("5-120", 1)),
    "earth": lambda: on_earth(GENERATOR.study("5-120", 1)),
}


@pytest.mark.parametrize("kind", ["roads", "table", "earth"])
def test_legs_on_demand_are_those_of_the_matrix(kind, monkeypatch):
    study = with_fleet(KINDS[kind](), speed=50)
    whole = prepare(study).problem.tiers[0]
    make_large(monkeypatch)
    lazy, some = prepare(study).problem.tiers[0], np.array([0, 1, 121, 2, 120, 0, 7])
    assert lazy.is_large
    keys = (np.s_[:, :], np.s_[120:, :120], np.ix_(some, some), (some, some[::-1]), (120, some))
    for key in (*keys, (2, 120), (1, 0), (3, 3)):
        assert lazy.km[key] == pytest.approx(whole.km[key])
        assert lazy.hours[50][key] == pytest.approx(whole.hours[50][key])


@pytest.mark.parametrize("kind", KINDS)
def test_a_search_in_parts_comes_close_to_a_search_of_the_whole(kind, monkeypatch, referee):
    study = KINDS[kind]()
    whole = lognet.solve(study, iterations=60, threads=2).plans[0]
    make_large(monkeypatch)
    result = lognet.solve(study, iterations=60, threads=2)
    assert result.plans[0].objectives["cost"] < 1.04 * whole.objectives["cost"]
    if kind not in ("roads", "earth"):  # The referee knows no degrees, and no road without a speed.
        referee(study, result)


def test_it_repeats_and_starts_from_an_earlier_plan(monkeypatch):
    make_large(monkeypatch)
    case = prepare(KINDS["plain"]())
    first, again = (run(case, Request(iterations=30, threads=2)).plans for _ in "12")
    short = run(case, Request(iterations=1, threads=2)).plans
    continued = run(case, Request(iterations=1, threads=2, start=first)).plans
    assert first == again
    costs = [plans[0].objectives["cost"] for plans in (continued, first, short)]
    assert costs[0] <= costs[1] < costs[2]


def test_stop_keeps_the_first_plan_and_before_that_gives_none(monkeypatch):
    make_large(monkeypatch)
    case, cancel = prepare(KINDS["tiers"]()), threading.Event()
    assert run(case, Request(iterations=10**9), lambda _: cancel.set(), cancel).status == "feasible"
    assert run(case, Request(iterations=10**9), None, cancel).status == "not_found"


def test_routes_are_planned_again_after_damage_up_to_a_limit(monkeypatch):
    make_large(monkeypatch)
    study = KINDS["plain"]()
    plan = lognet.solve(study, iterations=5).plans[0]
    fire = Scenario("Fire", {plan.open[0]: 1.0})
    assert replay(study, {}, plan, fire).figures["cost"] > 0
    monkeypatch.setattr(routes, "_MOST_IN_A_MATRIX", 100)
    with pytest.raises(InputError, match="up to 100 customers"):
        replay(study, {}, plan, fire)


def test_customers_go_to_depots_that_have_room_and_may_serve_them():
    rng = np.random.default_rng(1)
    trips, demand = rng.uniform(1, 9, (300, 4)) + np.arange(4) * 3, rng.integers(1, 4, 300) * 1.0
    trips[0, :3] = np.inf
    capacity = np.full(4, 0.34 * demand.sum())
    home = assign(trips, demand, capacity, np.array([True, True, True, False]))
    assert (np.bincount(home, demand) <= capacity).all()
    assert np.flatnonzero(home == 3).tolist() == [0]


def test_groups_and_shares_leave_nothing_out():
    rng = np.random.default_rng(1)
    groups = compact_groups(rng.random((1000, 2)), np.ones(1000), 7, rng)
    assert sorted(np.concatenate(groups)) == list(range(1000))
    assert max(map(len, groups)) <= 1.05 * 1000 / 7
    assert {shared_out(total, rng.random(5), rng).sum() - total for total in range(40)} == {0}
