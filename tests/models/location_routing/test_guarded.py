"""Depots that survive damage, against brute force with networkx's maximum flow."""

import itertools
import math
import random
from dataclasses import replace

import networkx as nx
import pytest

import lognet
from lognet.analysis.baseline import baseline_plan
from lognet.analysis.recourse import replay
from lognet.cli import main
from lognet.engine.case import prepare
from lognet.engine.runner import Request
from lognet.io.project.study_folder import write_study
from lognet.io.project.sweep_json import read_sweep
from lognet.models.location_routing.model import MODEL
from lognet.search import interdiction
from lognet.study.findings import Severity
from lognet.study.study import Scenario, Variant
from tests.models.location_routing.depots import depot_plan, depots
from tests.models.location_routing.scheduled import optimum, scheduled
from tests.properties.tiny import rows_of
from tests.studies import findings, with_cell


def guarded(seed, tiers):
    rng, study = random.Random(seed), scheduled(seed, tiers, depots=4, customers=3)
    sites = with_cell(study.sites, "P", "protected", "1")
    sites = with_cell(sites, "D3", "protected", str(int(seed % 3 == 0)))
    for k in range(4):
        sites = with_cell(sites, f"D{k}", "capacity", str(rng.randint(3, 9)))
    flood = Scenario("Flood", sites={"D0": 1.0, "D3": 0.5}, guard=True)
    parameters = study.parameters | {"gamma": rng.randint(seed % 2, 2)}
    return replace(
        study, sites=sites, parameters=parameters, scenarios=() if seed % 2 else (flood,)
    )


def worst_shortage(study, opened):
    sites = {row["id"]: row for row in rows_of(study.sites)}
    km = {(row["from"], row["to"]): row["distance"] for row in rows_of(study.distances)}
    fleet, demand = study.parameters["fleet"], sum(row.get("demand", 0) for row in sites.values())
    last = max(own["tier"] for own in fleet)

    def reaches(own, a, b):
        trip, row = km[a, b] + km[b, a], sites[b]
        in_time = trip / own["speed"] + row["service_time"] <= own["max_hours"]
        return (
            in_time
            and trip <= own.get("max_km", trip)
            and row.get("allowed_vehicles", own["name"]) == own["name"]
        )

    def shortage(lost):
        graph = nx.DiGraph()
        graph.add_nodes_from("st")
        graph.add_edges_from(
            (site, "t", {"capacity": row["demand"]})
            for site, row in sites.items()
            if "demand" in row
        )
        for a in opened:
            tier = sites[a]["tier"]
            types = [own for own in fleet if own["tier"] == tier]
            stock = sites[a].get("capacity", 1000) * (1 - lost.get(a, 0))
            graph.add_edge(
                a,
                (a, "out"),
                capacity=min(stock, sum(own["capacity"] * own["vehicles"] for own in types)),
            )
            graph.add_edges_from([("s", a)] * (tier == 1))
            below = [b for b, row in sites.items() if row.get("tier", last + 1) == tier + 1]
            graph.add_edges_from(
                ((a, "out"), b) for b in below if any(reaches(own, a, b) for own in types)
            )
        return demand - nx.maximum_flow_value(graph, "s", "t")

    exposed = [site for site in opened if not sites[site].get("protected")]
    hits = itertools.combinations(exposed, min(study.parameters["gamma"], len(exposed)))
    return max(
        map(
            shortage,
            [*(dict.fromkeys(hit, 1) for hit in hits), *(own.sites for own in study.scenarios)],
        )
    )


def true_front(study):
    costs = {row["id"]: row["open_cost"] for row in rows_of(study.sites) if "open_cost" in row}
    sets = (own for size in range(len(costs) + 1) for own in itertools.combinations(costs, size))
    front = []
    for cost, shortage in sorted(
        (optimum(study, own) + sum(map(costs.get, own)), worst_shortage(study, own)) for own in sets
    ):
        if cost < math.inf and (not front or shortage < front[-1][1]):
            front.append((cost, shortage))
    return front


@pytest.mark.parametrize("tiers", [1, 2])
@pytest.mark.parametrize("seed", range(5))
def test_tiny_studies_match_the_brute_force_front(seed, tiers, referee):
    study = guarded(seed, tiers)
    result = lognet.solve(study, iterations=90, threads=1)
    found = [(plan.objectives["cost"], plan.objectives["shortage"]) for plan in result.plans]
    assert found == [pytest.approx(point) for point in true_front(study)]
    if result.plans and seed < 2:
        referee(study, result)


def test_the_program_finds_the_same_worst_damage_as_the_list(monkeypatch):
    study = MODEL.generator.study("4-9-30", 2)
    study.parameters["fleet"][-1]["max_km"] = 330
    sets = [random.Random(k).sample(study.sites.texts("id")[:13], 10) for k in range(5)]
    found = []
    for most in 10**9, 0:
        monkeypatch.setattr(interdiction, "_MOST_CHOICES", most)
        problems = [prepare(study, Variant(None, {"gamma": gamma})).problem for gamma in (1, 2)]
        found.append([problem.damages.worst(own).shortage for problem in problems for own in sets])
    assert found[0] == pytest.approx(found[1])
    assert len(set(found[0])) > 3


def protected(**options):
    study = depots(**options)
    return replace(study, sites=with_cell(study.sites, "P", "protected", "1"), format=2)


def test_a_standby_depot_is_paid_for_and_drives_the_emergency_routes():
    study = protected(gamma=1)
    cheapest, safest = lognet.solve(study, iterations=20, threads=1).plans
    assert (cheapest.objectives["shortage"], cheapest.worst_case) == (9, {"sites": {"D": 1.0}})
    assert safest.objectives == {
        "cost": pytest.approx(cheapest.objectives["cost"] + 90),
        "shortage": 0,
    }
    assert (safest.open, safest.breakdown["standby"]) == (("P", "D", "E"), 1)
    assert replay(study, {}, safest, Scenario("D lost", sites={"D": 1})).short == {}

    case = prepare(study)
    assert baseline_plan(case, Request(iterations=10, threads=1)).objectives == cheapest.objectives
    state = next(
        own for own in case.model.operating_states(case.problem, safest) if "D" in own.lost
    )
    assert {(f.origin, f.destination): f.amount for f in state.flows} == {
        ("P", "E"): 9,
        ("E", "A"): 2,
        ("E", "B"): 7,
    }


def test_a_guard_counts_its_own_demand_and_only_in_format_2():
    rush = Scenario("Rush", values={"B": {"demand": 15}}, guard=True)
    study = protected(scenarios=(rush,))
    plan = prepare(study).evaluate(depot_plan()).plan
    assert (plan.objectives["shortage"], plan.worst_case["scenario"]) == (17 - 12, "Rush")
    assert prepare(replace(study, format=1)).evaluate(depot_plan()).plan.objectives.keys() == {
        "cost"
    }


def test_a_tier_that_can_be_lost_whole_is_named_and_the_paper_s_method_refuses():
    assert "Mark P as protected" in findings(depots(gamma=1), Severity.NOTICE)
    assert "protected" not in findings(protected(gamma=1), Severity.NOTICE)
    with pytest.raises(lognet.InputError, match="has no damage"):
        lognet.solve(protected(gamma=1), solver="qea-ga")


def test_every_point_of_a_sweep_over_gamma_has_both_objectives(tmp_path, capsys):
    write_study(protected(), tmp_path)
    out = tmp_path / "sweep.json"
    options = ["--iterations", "20", "--workers", "1", "--out", str(out)]
    assert main(["sweep", str(tmp_path), "--vary", "gamma=0,1,2", *options]) == 0
    fronts = [
        [plan.objectives["shortage"] for plan in own.result.plans] for own in read_sweep(out).points
    ]
    assert fronts == [[0], [9, 0], [9]]
