"""What must hold where features meet, on tiny seeded studies of all five models.

LOGNET_SEEDS=200 tries more of them.
"""

import itertools
import math
import os
import random
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import lognet
from lognet.analysis.compare import ComparedPlan, Comparison
from lognet.analysis.disruptions import Sampling
from lognet.analysis.recourse import SHORTAGE, measures, replay
from lognet.analysis.regret import against_scenarios
from lognet.analysis.selection import Choice, ChoiceCriteria
from lognet.analysis.stress import stress
from lognet.analysis.sweep.tables import prices
from lognet.engine.case import prepare
from lognet.engine.registry import model_named, model_names
from lognet.io.project.sweep_json import Point
from lognet.models.attack import attacker, exact
from lognet.models.attack.solve import ScheduleSearch
from lognet.study.study import Scenario, Variant
from tests.analysis.executors import Solo
from tests.properties import brute_force
from tests.properties.brute_force import Day
from tests.properties.tiny import GOODS, MONEY, rows_of, scaled, table_of, tiny

SEEDS = int(os.environ.get("LOGNET_SEEDS", 6))
seeds = pytest.mark.parametrize("seed", range(SEEDS))
models = pytest.mark.parametrize("model", model_names())
flow_solvers = pytest.mark.parametrize("solver", ["auto", "exact"])


def solve(study, iterations=40, **options):
    if options.get("solver") == "exact" and study.model == "robust-network":
        options["settings"] = {"levels": 0}
    result = lognet.solve(study, iterations=iterations, threads=1, **options)
    assert not [own for own in result.notices if "faulty" in own or "failed a check" in own]
    return result


@cache
def solved(model, seed):
    """The first study from this seed on that has a plan."""
    studies = (tiny(model, seed + 10_000 * attempt) for attempt in itertools.count())
    return next((study, result) for study in studies if (result := solve(study)).plans)


def stressed(study, plan, samples=0):
    test = stress(prepare(study, plan.variant), plan, Sampling(samples, 0.25, 0.15), Solo())
    assert not test.failures
    return test


@seeds
@models
def test_a_replay_leaves_short_just_what_brute_force_must(model, seed):
    study, result = solved(model, seed)
    for plan in {id(own): own for own in (result.plans[0], result.plans[-1])}.values():
        test = stressed(study, plan, samples=2)
        for trial in test.of_kind("normal", "scenario", "site", "random"):
            least = brute_force.least_shortage(study, trial.event.day, plan)
            short = trial.outcome.figures["shortage"]
            if model == "relief" and plan.breakdown["spare"]:
                # Such a plan chose to deliver less than it could, and need not deliver more now.
                day = Day(study, trial.event.day)
                assert (
                    least - 1e-6
                    <= short
                    <= max(least, day.demand - plan.breakdown["delivered"]) + 1e-6
                )
            else:
                assert short == pytest.approx(least, abs=1e-6), trial.event.name


@seeds
@models
def test_no_loss_of_a_site_or_a_road_lowers_the_shortage(model, seed):
    study, result = solved(model, seed)
    plan, days = result.plans[0], [Scenario("", {site: 1.0}) for site in study.sites.texts("id")]
    days += [Scenario("", roads={road: 1.0}) for road in study.roads.texts("id")]
    days.append(Scenario("", dict.fromkeys(Day(study).role("demand", "customer"), 1.0)))
    usual, *others = (
        replay(study, {}, plan, day).figures["shortage"] for day in [Scenario(""), *days]
    )
    assert min(others) >= usual - 1e-6
    assert others[-1] == Day(study).demand


@seeds
@models
def test_closing_a_facility_s_only_road_is_no_worse_than_losing_it(model, seed):
    study, result = solved(model, seed)
    plan, roads = result.plans[-1], rows_of(study.roads)
    for site in sorted(plan.facilities_in_use):
        closed = {road["id"]: 1.0 for road in roads if road["from"] == site}
        # A facility with two roads may carry through traffic, which its loss does not stop.
        days = (
            Scenario("", roads=closed),
            Scenario("", {site: 1.0}, closed if len(closed) > 1 else {}),
        )
        isolated, lost = (replay(study, {}, plan, day).figures for day in days)
        assert isolated["shortage"] == pytest.approx(lost["shortage"], abs=1e-6)
        if model in ("robust-network", "attack"):
            assert isolated == pytest.approx(lost)


@seeds
@pytest.mark.parametrize("scenario", [None, "Day 2", "Day 0"])
def test_a_network_s_stated_worst_case_is_its_worst_replay(seed, scenario):
    study, _ = solved("robust-network", seed)
    for plan in solve(
        study, scenario=scenario, parameters={"gamma": 1, "damage_levels": [1]}
    ).plans:
        trials = stressed(study, plan).of_kind("normal", "site", "scenario")
        designed_for = [t for t in trials if t.event.kind != "scenario" or t.event.day.guard]
        worst = max(trial.outcome.figures["cost"] for trial in designed_for)
        assert worst == pytest.approx(plan.breakdown["build_cost"] + plan.worst_case["cost"])
        assert any(
            trial.outcome.figures
            == pytest.approx({"cost": worst, "shortage": plan.breakdown["worst_shortage"]})
            for trial in designed_for
        )


@seeds
@models
def test_a_plan_s_figures_are_those_of_its_replay_as_planned(model, seed):
    """So the worst-case risk of hazmat and the reliability of attack are too."""
    study, _ = solved(model, seed)
    for scenario in (None, *(day.name for day in study.scenarios)):
        for plan in solve(study, 10, scenario=scenario).plans[:2]:
            day = study.scenario(scenario) if scenario else Scenario("")
            figures, stated = replay(study, {}, plan, day).figures, dict(plan.objectives)
            short = plan.unserved
            if model == "relief":
                short = Day(study, day).demand - plan.breakdown["delivered"]
            elif model == "location-routing":
                stated["cost"] /= study.parameters["periods"]
            elif model == "robust-network":
                penalty = prepare(study, plan.variant).problem.normal.unserved_penalty
                cheapest = plan.breakdown["build_cost"] + plan.breakdown["normal_cost"] + penalty
                assert figures["cost"] <= cheapest * (1 + 1e-9)
                stated["cost"] = figures["cost"]
            expected = {name: stated.get(name) for name in figures} | {"shortage": short}
            assert figures == pytest.approx(expected, abs=1e-6), scenario


def with_values(study, values):
    """`values` are by column, for the sites whose ids begin with each key."""
    rows = rows_of(study.sites)
    for start, own in values.items():
        rows = [row | own if row["id"].startswith(start) else row for row in rows]
    return replace(study, sites=table_of(rows, "sites.csv"))


ODD_NETWORKS = {
    "usual": ({}, 1),
    "large money": ({}, 10**6),
    "small money": ({}, 2**-30),
    "penalty 1e9": ({"DE": {"penalty": 10**9}}, 1),
    "penalty 1e12": ({"DE": {"penalty": 10**12}}, 1),
    "one penalty 1e12": ({"DE0": {"penalty": 10**12}}, 1),
    "penalty below carriage": ({"DE": {"penalty": 20}}, 1),
    "one dear site": ({"SU0": {"open_cost": 10**12}}, 1),
}


@seeds
@flow_solvers
@pytest.mark.parametrize("odd", ODD_NETWORKS)
def test_the_cheapest_design_is_proven_at_any_scale(odd, solver, seed):
    values, factor = ODD_NETWORKS[odd]
    study = with_values(solved("robust-network", seed)[0], values)
    result = solve(scaled(study, MONEY, factor), 2000 if solver == "exact" else 200, solver=solver)
    best, cost = brute_force.cheapest_design(study), result.plans[0].objectives["cost"] / factor
    # Even beside a penalty of 1e12 that no design avoids, an opening cost of 7 must be told apart.
    slack = 1e-6 + 2e-13 * best
    if solver == "exact" or not study.parameters["link_cost"]:
        assert result.status == "optimal"
    assert best - slack <= cost <= (best + slack if result.status == "optimal" else math.inf)
    assert (result.bound or 0) / factor <= best + slack


@seeds
@pytest.mark.parametrize("factor", [2.0**-30, 1, 10**9])
def test_attack_s_programs_agree_with_brute_force_at_any_scale(seed, factor, monkeypatch):
    """A large study has too many sets and cuts to list, and then HiGHS does both sides' work."""
    study, _ = solved("attack", seed)
    monkeypatch.setattr(exact, "_MOST_SETS", 0)
    monkeypatch.setattr(attacker, "_cuts_by_period", lambda *_: None)
    monkeypatch.setattr(ScheduleSearch, "explore", lambda *_, **__: None)
    names = (*MONEY, "attack_cost", "attack_budget")
    result = solve(scaled(study, names, factor), 2000, solver="exact")
    cost, reliability = result.plans[0].objectives.values()
    assert result.status == "optimal"
    assert cost / factor == pytest.approx(brute_force.attack_front(study)[0][0])
    assert reliability == pytest.approx(brute_force.reliability(Day(study), result.plans[0].open))


@seeds
@flow_solvers
@pytest.mark.parametrize("change", ["none", "money", "one dear site"])
def test_the_attack_front_is_proven_at_any_scale(change, solver, seed):
    study, _ = solved("attack", seed)
    if change == "one dear site":
        study = with_values(study, {"WA0": {"open_cost": 10**13}})
    study = scaled(study, MONEY, 10**9 if change == "money" else 1)
    result = solve(study, 1000, solver=solver)
    points = [value for plan in result.plans for value in plan.objectives.values()]
    assert points == pytest.approx(
        [v for point in brute_force.attack_front(study) for v in point], rel=1e-12
    )
    assert result.status == "optimal"
    assert any("complete" in notice for notice in result.notices)


@seeds
@models
@pytest.mark.parametrize("factor", [2.0**-32, 2.0**32])
def test_the_unit_of_goods_changes_no_plan(model, seed, factor):
    """Costs for each tonne fall as the tonnes grow."""
    study, result = solved(model, seed)
    per_tonne = ("penalty", "handling_cost", "transport_cost")
    other = solve(scaled(scaled(study, GOODS, factor), per_tonne, 1 / factor))
    assert other.status == result.status
    assert other.plans[0].objectives == pytest.approx(
        result.plans[0].objectives, rel=1e-5, abs=1e-6
    )


@seeds
@pytest.mark.parametrize("min_share", [0, 0.5, 1])
def test_relief_finds_both_ends_of_its_front(seed, min_share):
    study = tiny("relief", seed)
    if min_share:  # With just enough of everything, or more.
        needed = {
            good: sum(row.get(f"demand_{good}", 0) for row in rows_of(study.sites))
            for good in ("food", "tents")
        }
        rows = [
            row | {"supply": min_share * needed[row["commodity"]] + seed % 2}
            if "supply" in row
            else row
            for row in rows_of(study.sites)
        ]
        more = {"min_share": min_share, "trucks": 3, "van_capacity": 16, "truck_capacity": 20}
        study = replace(
            study, sites=table_of(rows, "sites.csv"), parameters=study.parameters | more
        )
    day, plans = Day(study), solve(study, 200).plans
    time, satisfaction = (
        brute_force.relief_optimum(day, day.role("satellite"), aim)
        for aim in ("time", "satisfaction")
    )
    assert bool(plans) == (time < math.inf)
    if plans:
        assert min(plan.objectives["time"] for plan in plans) == pytest.approx(time)
        best = max(plan.objectives["satisfaction"] for plan in plans)
        assert best == pytest.approx(-satisfaction, abs=1e-3)


@seeds
@models
@pytest.mark.parametrize("how", ["roads closed", "site lost"])
def test_no_table_ranks_a_plan_higher_for_serving_fewer_sites(model, seed, how):
    study, _ = solved(model, seed)
    town = Day(study).role("demand", "customer")[0]
    roads = {road["id"]: 1.0 for road in rows_of(study.roads) if road["from"] == town}
    cut = Scenario("Cut", roads=roads) if how == "roads closed" else Scenario("Cut", {town: 1.0})
    unlimited = {name: value for name, value in study.parameters.items() if name != "max_link_km"}
    study = replace(study, scenarios=(cut,), parameters=unlimited)
    whole, part = solve(study), solve(study, scenario="Cut")
    if not part.plans:
        assert part.reasons
        return
    demand = sum(v for name, v in Day(study).sites[town].items() if name.startswith("demand"))
    assert {plan.unserved for plan in whole.plans} == {0}
    assert all(plan.unserved >= demand and town in plan.unreachable for plan in part.plans)

    a, b = (ComparedPlan("", prepare(study, own.variant), own.plans, 0) for own in (whole, part))
    comparison = Comparison(a, b)
    assert comparison.verdict()[0].startswith("Cut off in plan B")
    assert [town, "Cut off"] in [row[:2] for row in comparison.changes_table().texts]
    assert not Choice(b.case, b.plans, ChoiceCriteria(at_most={"unserved": 0})).ranking
    assert town in " ".join(Choice(b.case, b.plans, ChoiceCriteria()).verdict())
    for objective in model_named(model).objectives:
        assert prices([Point({}, part), Point({}, whole)], objective)[0] is None
        if objective.maximise:  # A share of all demand cannot be whole.
            assert not Choice(b.case, b.plans, ChoiceCriteria(at_least={objective.name: 1})).ranking

    plans = {"part": replace(part.plans[0], variant=Variant()), "whole": whole.plans[-1]}
    matrix = against_scenarios(study, plans, Solo())
    short = matrix.values(SHORTAGE)
    for measure in measures(model):
        best = matrix.least_regret(measure)
        assert not (
            (short[best] >= short[1 - best]).all()
            and short[best].sum() > short[1 - best].sum() + 1e-6
        )
        assert (matrix.regrets(measure)[short > short.min(axis=0) + 1e-6] > 0).all()


@seeds
@pytest.mark.parametrize("factor", [2.0**-30, 10**9])
def test_the_hazmat_front_is_proven_at_any_scale(seed, factor):
    study, _ = solved("hazmat", seed)
    usual, other = (solve(scaled(study, MONEY, own), 1000) for own in (1, factor))
    assert usual.status == other.status == "optimal"
    points = [(plan.objectives["risk"], plan.objectives["cost"] / factor) for plan in other.plans]
    assert np.allclose(points, [list(plan.objectives.values()) for plan in usual.plans])


def with_forbidden_legs(study, seed, huge):
    """Straight distances, of which about half are huge. One tour of all sites is spared."""
    rng, day = random.Random(seed), Day(study)
    sites = [row for row in rows_of(study.sites) if row["role"] != "junction"]
    ids = [row["id"] for row in sites]
    spared = set(itertools.pairwise(ids)) | {(ids[-1], site) for site in ids}
    km = {
        pair: huge if pair not in spared and rng.random() < 0.5 else day.km(*pair)
        for pair in itertools.permutations(ids, 2)
    }
    rows = [{"from": a, "to": b, "distance": distance} for (a, b), distance in km.items()]
    tables = {"sites": table_of(sites, "sites.csv"), "distances": table_of(rows, "km.csv")}
    return replace(study, roads=None, scenarios=(), **tables)


@seeds
@pytest.mark.parametrize("model", ["location-routing", "relief", "robust-network", "attack"])
def test_the_size_of_a_forbidding_distance_changes_no_plan_that_avoids_it(model, seed):
    study, _ = solved(model, seed)
    study = replace(study, parameters={k: v for k, v in study.parameters.items() if "max" not in k})
    usual, *others = (
        solve(with_forbidden_legs(study, seed, km), 150) for km in (9_000, 9e18, 1e12)
    )
    first = model_named(model).objectives[0].name
    for other in others:
        assert bool(other.plans) == bool(usual.plans)
        if usual.plans and usual.plans[0].objectives[first] < (900 if model == "relief" else 4_500):
            assert other.plans[0].objectives[first] <= usual.plans[0].objectives[first] * 1.02


@models
def test_every_solver_plans_for_the_other_sites_on_a_bad_day(model):
    declared = model_named(model)
    study = declared.generator.study(declared.generator.tiny, 1)
    role = next(own.name for own in declared.roles if own.kind == "demand")
    town = study.sites.texts("id")[study.sites.texts("role").index(role)]
    study = replace(study, scenarios=(Scenario("Lost", {town: 1.0}),))
    for solver in declared.solvers:
        result = solve(study, 30, solver=solver.name, scenario="Lost")
        assert result.plans, (solver.name, result.reasons)
        assert all(town in plan.unreachable and plan.unserved for plan in result.plans)
