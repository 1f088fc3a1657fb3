from dataclasses import replace

import numpy as np
import pytest

import lognet
from lognet.engine.case import prepare
from lognet.io.project.result_json import read_result, write_result
from lognet.models.robust_network import damage
from lognet.models.robust_network.link_bound import bound_with_links
from lognet.search import worst_strike
from lognet.search.budget import Budget
from lognet.study.study import Scenario
from tests.models.robust_network.oracle import Oracle
from tests.models.robust_network.small import generated


@pytest.fixture
def nothing_listed(monkeypatch):
    monkeypatch.setattr(damage, "_MOST_LISTED", 0)


@pytest.mark.parametrize(
    ("gamma", "link_cost", "penalty", "weight", "is_stronger"),
    [
        (1, 300, 1500, 1, True),
        (1, 300, 1500, 0.01, False),
        (1, 9000, 600, 1, False),
        (1, 2000, 100, 1, False),
        (2, 300, 5000, 1, True),
        (2, 6000, 1500, 0.3, False),
    ],
)
def test_the_bound_with_links_is_never_above_the_optimum(
    gamma, link_cost, penalty, weight, is_stronger
):
    study = generated("4-1-3", gamma, gamma=gamma, damage_weight=weight)
    study = replace(study, sites=study.sites.with_column("penalty", [penalty] * len(study.sites)))
    free = Oracle(study).optimum()
    study = replace(study, parameters={**study.parameters, "link_cost": link_cost})
    bound = bound_with_links(prepare(study).problem, free, np.ones(5, dtype=bool), Budget())
    assert free + 3 * link_cost * (1 + 0.3 * is_stronger) <= bound * (1 + 1e-9)
    assert bound <= Oracle(study).optimum() * (1 + 1e-9)


@pytest.mark.parametrize(
    "parameters", [{"gamma": 2}, {"gamma": 3, "damage_levels": [0.7]}], ids=str
)
def test_branch_and_bound_on_damage_proves_the_same_optimum(parameters, nothing_listed, referee):
    study = generated("5-1-5", 3, **parameters)
    result = lognet.solve(study, iterations=300, threads=1)
    assert result.status == "optimal"
    assert result.plans[0].objectives["cost"] == pytest.approx(Oracle(study).optimum())
    referee(study, result)


def test_it_meets_guards_and_links_that_cost_something(nothing_listed, monkeypatch, referee):
    study = generated("6-3-8", 1, gamma=2, link_cost=200)
    referee(study, lognet.solve(study, iterations=200, threads=2))
    flood = Scenario("Flood", dict.fromkeys(("O1", "O2", "O3"), 1.0), guard=True)
    study = replace(study, scenarios=(flood,))
    plans = lognet.solve(study, iterations=200, threads=2).plans
    monkeypatch.setattr(damage, "_MOST_LISTED", 1000)
    for plan in plans:
        assert prepare(study).evaluate(plan).plan.objectives == pytest.approx(plan.objectives)
    assert any("scenario" in plan.worst_case for plan in plans)


def test_a_worst_case_that_is_only_bounded_says_so(nothing_listed, monkeypatch, tmp_path):
    monkeypatch.setattr(worst_strike, "_WORK_PER_BATCH", 1)
    monkeypatch.setattr(worst_strike, "_MOST_BATCHES", 1)
    study = generated("6-1-6", 1, gamma=2)
    result, case = lognet.solve(study, iterations=60, threads=1), prepare(study)
    write_result(result, tmp_path / "result.json")
    plan = read_result(tmp_path / "result.json").plans[0]
    true, parts = Oracle(study).worst(plan), plan.breakdown
    assert plan.worst_case["cost"] <= true * (1 + 1e-9) < plan.worst_case["bound"]
    assert parts["worst_cost"] == plan.worst_case["bound"]
    total = parts["build_cost"] + parts["normal_cost"] + parts["worst_cost"]
    assert plan.objectives["cost"] == pytest.approx(total)
    assert result.status == "feasible"
    assert result.bound <= Oracle(study).optimum() * (1 + 1e-9)
    assert any("on the safe side" in notice for notice in result.notices)
    assert "No damage costs more than" in case.model.remarks(case.problem, plan)[0]
    assert case.model.operating_states(case.problem, plan)[1].name.startswith("Worst damage found")
