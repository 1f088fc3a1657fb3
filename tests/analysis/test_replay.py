"""Replays of each model against hand arithmetic, networkx and the models' own evaluators."""

import itertools
from dataclasses import replace

import networkx as nx
import pytest

import lognet
from lognet.analysis.disruptions import Sampling, disruptions
from lognet.analysis.recourse import case_under, operate, replay
from lognet.engine.case import prepare
from lognet.engine.registry import model_named, model_names
from lognet.study.plan import Flow, Plan, Route, Stop
from lognet.study.result import Result
from lognet.study.study import Scenario
from tests.models.attack import small as attack
from tests.models.hazmat.studies import fork
from tests.models.location_routing.depots import SITES, depot_plan, depots
from tests.models.relief.village import village, village_plan
from tests.models.robust_network import small as robust
from tests.studies import table


def outcome(study, draft, **damage):
    evaluation = prepare(study).evaluate(draft)
    assert not evaluation.violations
    return replay(study, {}, evaluation.plan, Scenario("Bad day", **damage))


def test_a_network_falls_back_on_its_standby_link_and_builds_no_other():
    flows = Flow("A", "P", 40), Flow("A", "Q", 10)
    plan = Plan(("A", "B"), flows=flows, links=(("A", "P"), ("A", "Q"), ("B", "Q")))
    assert outcome(robust.small(), plan).figures == {"cost": 3000 + 4000 + 1100, "shortage": 0}
    lost = outcome(robust.small(), plan, sites={"A": 1.0})
    assert lost.figures == {"cost": 3000 + 10 * 120 + 40 * 500, "shortage": 40}
    assert (lost.short, lost.cut_off) == ({"P": 40}, ("P",))
    ruined = outcome(robust.small(), plan, sites={"A": 1.0, "B": 1.0})
    assert ruined.figures == {"cost": 3000 + 50 * 500, "shortage": 50}


def test_the_worst_single_loss_of_a_network_is_its_evaluator_s_worst_case():
    study = robust.generated("3-3-6", 2, gamma=1, damage_levels=[1.0])
    plan = lognet.solve(study, iterations=20, threads=1).plans[0]
    costs = [replay(study, {}, plan, Scenario("", {s: 1.0})).figures["cost"] for s in plan.open]
    assert max(costs) == pytest.approx(plan.breakdown["build_cost"] + plan.breakdown["worst_cost"])


def test_an_attacked_network_delivers_its_maximum_flow():
    study = attack.generated("2-2-2-3-4", 3, density=0.8, reliability=0)
    plan = lognet.solve(study, iterations=20, threads=1).plans[0]
    problem = prepare(study).problem

    def most(period, lost):
        graph = nx.DiGraph(list(itertools.product(["start"], problem.supplies)))
        limits = [*problem.supply[period], *problem.capacity[period], *problem.demand[period]]
        working = {*problem.supplies, *plan.open_by_period[period], *problem.towns} - {lost}
        for site, limit in zip(problem.places, limits, strict=True):
            end = "end" if site in problem.towns else (site, "out")
            graph.add_edge(site, end, capacity=limit * (site in working))
        for (origin, end), cost in zip(problem.lane_ends, problem.unit_cost[period], strict=True):
            if cost < float("inf"):
                graph.add_edge((origin, "out"), end)
        return nx.maximum_flow_value(graph, "start", "end")

    usual = replay(study, {}, plan, Scenario(""))
    assert usual.figures == pytest.approx({**plan.objectives, "shortage": 0})
    shortages = []
    for lost in sorted(plan.facilities_in_use):
        shortages.append(replay(study, {}, plan, Scenario("", {lost: 1.0})).figures["shortage"])
        expected = problem.total_demand - most(0, lost) - most(1, lost)
        assert shortages[-1] == pytest.approx(expected, abs=1e-6)
    assert max(shortages) > 0


def test_a_hazmat_leg_takes_a_detour_and_a_customer_beyond_a_closed_road_is_short():
    routes = tuple(Route(1, "D", (Stop(site, 6, ("trunk", f"J{site}")),)) for site in "AB")
    plan = Plan(("D",), routes)
    study = fork()
    assert outcome(study, plan).figures["cost"] == 2 * (400 + 3 * 200 + 3 * 50)
    cut = outcome(study, plan, roads={"JB": 1.0})
    assert cut.figures == {"cost": 400 + 3 * 250, "risk": 10 + 20 + 8, "shortage": 6}
    assert cut.cut_off == ("B",)
    two_way = replace(study, roads=study.roads.with_column("oneway", ["0"] * 4))
    detour = outcome(two_way, plan, roads={"trunk": 1.0})
    assert detour.figures == {"cost": 2 * (400 + 5 * 250), "risk": 24 + 50 + 10, "shortage": 0}
    assert outcome(study, plan, demand_factor=2).short == {"A": 12 - 10, "B": 12 - 10}
    assert outcome(study, plan, sites={"D": 1.0}).cut_off == ("A", "B")


def test_a_depot_that_was_not_opened_is_no_help():
    lost = outcome(depots(), depot_plan(), sites={"D": 1.0})
    assert (lost.figures, lost.cut_off) == ({"cost": 100 / 10, "shortage": 9}, ("A", "B"))
    assert outcome(depots(), depot_plan(), sites={"D": 0.5}).figures["shortage"] == 9 - 6


def test_customers_move_to_another_open_depot_if_it_is_in_range():
    sites = table(SITES.replace("0,-40,2", "4,-7,2"))  # 4 km from Brook and 7 from Ashby.
    plan = replace(depot_plan(), open=("P", "D", "E"))
    moved = outcome(depots(sites), plan, sites={"D": 1.0})
    trunk = (14**2 + 7**2) ** 0.5
    daily = 8 + 2 * 2 * trunk + 0.1 * 9 * trunk + 3 + 14 + 0.5 * (7 * 4 + 2 * 7)
    assert moved.figures == pytest.approx({"cost": 190 / 10 + daily, "shortage": 0})
    assert outcome(depots(sites, low={"max_km": 12}), plan, sites={"D": 1.0}).short == {"A": 2}


def test_relief_keeps_what_it_can_of_its_promise():
    study, plan = village(), village_plan()
    assert outcome(study, plan).figures == {"time": (6 + 12 + 12) / 2, "shortage": 40 - 32}
    no_food = outcome(study, plan, sites={"G": 1.0})
    assert no_food.figures == pytest.approx({"time": (6 + 12) / 2, "shortage": 40 - 24})
    half = outcome(study, plan, sites={"F": 0.5})
    assert half.short == pytest.approx({"A": 14 - 5 - 4, "B": 26 - 7 - 4})
    assert outcome(study, plan, sites={"S": 1.0}).cut_off == ("A", "B")


@pytest.mark.parametrize("model", model_names())
def test_heavy_damage_never_breaks_a_replay_or_opens_a_facility(model):
    generator = model_named(model).generator
    study = generator.study(generator.usual, 5)
    plan = lognet.solve(study, iterations=10, threads=1).plans[-1]
    days = disruptions(prepare(study), plan, Sampling(6, 0.3, 0.1, 0.6))[-6:]
    days += disruptions(prepare(study), plan, Sampling(6, 0.5, 0.2))[-6:]
    for day in (replace(event.day, demand_factor=1.1) for event in days):
        operation = operate(study, {}, plan, day)
        senders = {own.origin for own in (*operation.routes, *operation.flows)}
        sites = case_under(study, {}, day).inputs.sites
        roles = [role.name for role in model_named(model).roles if role.kind == "facility"]
        assert senders & set(sites.ids_of(sites.with_role(*roles))) <= set(plan.open)
        assert not senders & {site for site, share in day.sites.items() if share == 1}
        for own in operation.sites.values():
            assert own.get("received", 0) <= own.get("demand", float("inf")) * (1 + 1e-9)


def test_the_referee_accepts_the_routes_of_a_replay(referee):
    study = model_named("hazmat").generator.study("3-12-32", 1)
    plan = max(lognet.solve(study, iterations=10, threads=1).plans, key=lambda own: len(own.open))
    operation = operate(study, {}, plan, Scenario("", {plan.open[0]: 1.0}))
    assert plan.open[0] not in operation.facilities_in_use
    referee(study, Result("hazmat", "auto", 1, 0.0, "feasible", (operation,)))
