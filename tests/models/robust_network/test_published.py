import json
from dataclasses import replace

import numpy as np
import pytest

import lognet
from lognet.engine.case import prepare
from lognet.models.robust_network.published.clusters import clusters, mutation_factors
from lognet.models.robust_network.published.encoding import LocationLayer
from lognet.models.robust_network.published.neighbourhood import improved, rewired
from lognet.search.budget import Budget
from lognet.study.study import Scenario
from tests.models.robust_network.small import generated, small
from tests.studies import CASES, table


def all_open(case):
    return LocationLayer(case.problem, np.ones(len(case.problem.facilities), bool), Budget())


def test_it_reaches_the_proven_cheapest_design():
    folder = CASES / "robust-3-3-5"
    known = json.loads((folder / "answer.json").read_text())["plans"][0]
    plan = lognet.solve(lognet.load(folder), solver="npga-lns", iterations=20).plans[0]
    assert plan.objectives["cost"] == pytest.approx(known["objectives"]["cost"])
    assert list(plan.open) == known["open"]


def test_flows_that_are_solved_again_and_again_agree_with_the_evaluator():
    guard = Scenario("Flood", sites={"O1": 0.9, "O2": 0.9}, demand_factor=1.5, guard=True)
    study = generated("4-3-6", 2, gamma=2, link_cost=50, damage_weight=0.5)
    case, rng = prepare(replace(study, scenarios=(guard,))), np.random.default_rng(1)
    siting = all_open(case)
    for _ in range(15):
        individual = siting.individual(siting.random_links(rng))
        evaluation = case.evaluate(individual.plan)
        assert not evaluation.violations
        assert individual.point == pytest.approx(tuple(evaluation.plan.objectives.values()))


def test_links_must_reach_every_site_and_meet_the_demand():
    case = prepare(small())
    siting = all_open(case)

    def is_legal(*links):
        lanes = [case.problem.lane_of[tuple(link)] for link in links]
        return siting.is_legal(np.isin(siting.lanes, lanes))

    assert is_legal("AH", "HP", "BQ")
    assert not is_legal("AP", "BQ")  # The hub is isolated.
    assert not is_legal("AH", "BH", "HP", "HQ")  # It passes 40 of the 50.


def test_rewiring_changes_a_few_links_of_one_row():
    links, row = np.arange(20) % 2 == 0, np.arange(4, 16)
    repairs = rewired(links, row, 30, 2, np.random.default_rng(1))
    assert (np.delete(repairs, row, axis=1) == np.delete(links, row)).all()
    assert (links & ~repairs).sum(axis=1).max() in (1, 2)
    assert (repairs & ~links).sum(axis=1).max() == 2


def test_link_search_ends_at_a_design_that_dominates_its_start():
    siting, rng = all_open(prepare(generated("3-3-8", 1))), np.random.default_rng(1)
    start = siting.individual(siting.random_links(rng))
    end = improved(siting, start, {"patience": 10, "neighbours": 5, "relinks": 3}, rng)
    assert end.point[0] < start.point[0]
    assert end.point[1] <= start.point[1]


def test_clusters_mutate_less_the_better_they_are():
    points = np.array([[0.0, 0], [0, 0], [50, 50], [50, 50], [99, 99]])
    cluster = clusters(points, 3, np.random.default_rng(1))
    assert mutation_factors(points, cluster).tolist() == [0.5, 0.5, 1, 1, 2]
    assert mutation_factors(points * [1, -1], cluster).tolist() == [1] * 5  # None dominates.


def test_lanes_that_cannot_meet_the_demand_are_named():
    links = table("from,to\nA,H\nH,P\nH,Q", "links.csv")
    result = lognet.solve(small(links=links), solver="npga", iterations=5)
    assert result.reasons == ("Even with every facility open, the lanes cannot meet the demand.",)
