"""A what-if makes the change that was asked for, and repairs what follows from it."""

from dataclasses import replace
from functools import cache

import pytest

from lognet.analysis.what_if import destinations, move_stop, standing, switch_facility, switchable
from lognet.engine.case import prepare
from lognet.engine.registry import model_named, model_names
from lognet.engine.runner import Request, run
from lognet.study.findings import InputError
from lognet.study.plan import Plan, Route, Stop
from lognet.study.result import Result
from lognet.study.study import Variant
from tests.models.relief.village import village

# Words of the faults that a repair must never leave. Capacities and targets may well be broken.
UNREPAIRED = ("receives", "visit", "must be open", "served from", "suppliers", "mixes", "has only")


@cache
def solved(model, **parameters):
    generator = model_named(model).generator
    size = "2-2-3-3-5" if model == "attack" else generator.usual
    case = prepare(generator.study(size, 1), Variant(None, parameters))
    return case, run(case, Request(iterations=5, threads=1)).plans


def assert_repaired(evaluation):
    assert not [fault for fault in evaluation.violations if any(w in fault for w in UNREPAIRED)]


@pytest.mark.parametrize("model", model_names())
def test_facilities_open_and_close(model, referee):
    case, plans = solved(model)
    tiers = [tier.facilities for tier in getattr(case.problem, "tiers", ())]
    sound, alone = [], [tier[0] for tier in tiers if len(tier) == 1]
    for site in switchable(case):
        opened = site not in plans[0].facilities_in_use
        if site in getattr(case.problem, "factories", ()) or site in alone:
            with pytest.raises(InputError, match="No other facility"):
                switch_facility(case, plans[0], site, opened)
            continue
        evaluation = switch_facility(case, plans[0], site, opened)
        assert (site in evaluation.plan.facilities_in_use) == opened
        assert_repaired(evaluation)
        sound += [] if evaluation.violations else [evaluation.plan]
    for plan in sound[:1]:
        referee(case.study, Result(model, "what-if", 1, 0.0, "feasible", (plan,)))
    assert sound


@pytest.mark.parametrize(
    ("model", "parameters"),
    [("relief", {}), ("relief", {"consolidate": False}), ("hazmat", {}), ("location-routing", {})],
)
def test_stops_move_and_the_tiers_above_follow(model, parameters):
    case, (plan, *_) = solved(model, **parameters)
    lowest = max(route.tier for route in plan.routes)
    for route in [route for route in plan.routes if route.tier == lowest][:3]:
        site = route.stops[0].site
        for to in destinations(case, plan, site):
            evaluation = move_stop(case, plan, site, to)
            assert_repaired(evaluation)
            moved = evaluation.plan
            origins = {own.origin for own in moved.routes if site in own.way[1:-1]}
            assert origins == {to if isinstance(to, str) else plan.routes[to].origin}
            assert moved.sites[site]["received"] == pytest.approx(plan.sites[site]["received"])


def test_a_moved_stop_takes_its_best_place_and_an_overload_is_told():
    study = village()
    case = prepare(replace(study, parameters={**study.parameters, "van_capacity": 25}))
    trucks = Route(1, "F", (Stop("S", {"tents": 24}),)), Route(1, "G", (Stop("S", {"food": 8}),))
    vans = (
        Route(2, "S", (Stop("A", {"tents": 8, "food": 3.2}),)),
        Route(2, "S", (Stop("B", {"tents": 16, "food": 4.8}),)),
    )
    evaluation = move_stop(case, Plan(("S",), (*trucks, *vans)), "A", 3)
    assert evaluation.plan.objectives["time"] == (6 + 12 + 4 + 3 + 5) / 2
    assert evaluation.violations == ("Route 3 carries 32, but its vehicle holds 25.",)


def test_new_legs_of_a_safe_plan_keep_off_risky_roads():
    case, (safest, *_) = solved("hazmat")
    site = safest.routes[0].stops[0].site
    risks = []
    for to in destinations(case, safest, site):
        moved = move_stop(case, safest, site, to).plan
        known = {stop.roads for route in safest.routes for stop in route.stops}
        routes = tuple(
            replace(
                r, stops=tuple(s if s.roads in known else replace(s, roads=None) for s in r.stops)
            )
            for r in moved.routes
        )
        shortest = case.evaluate(replace(moved, routes=routes)).plan
        risks.append((moved.objectives["risk"], shortest.objectives["risk"]))
    ours, by_shortest = map(sum, zip(*risks, strict=True))
    assert ours < by_shortest


def test_standing_counts_who_beats_whom():
    def plan(cost, reliability):
        return Plan(objectives={"cost": cost, "reliability": reliability})

    front, model = [plan(1, 0.5), plan(2, 0.7), plan(3, 0.9)], model_named("attack")
    assert standing(model, front, plan(3, 0.6)) == (2, 0)
    assert standing(model, front, plan(2, 0.7)) == (0, 0)
    assert standing(model, front, plan(1, 0.7)) == (0, 2)
