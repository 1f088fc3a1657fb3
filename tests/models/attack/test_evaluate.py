from dataclasses import replace

import numpy as np
import pytest

from lognet.engine.case import prepare
from lognet.models.attack import cuts
from lognet.models.attack.attacker import worst_attack
from lognet.study.plan import Flow, Plan
from lognet.study.study import Variant
from tests.models.attack.oracle import Oracle
from tests.models.attack.small import generated, small
from tests.studies import with_cell


def through(facility, period, to_p):
    loads = ((("S", facility), to_p + 10), ((facility, "P"), to_p), ((facility, "Q"), 10))
    return tuple(Flow(*ends, load, period) for ends, load in loads)


PLAN = Plan(
    open_by_period=(("W",), ("C", "X"), ("C", "W")),
    flows=through("W", 1, 30) + through("C", 2, 50) + through("C", 3, 30),
)


def evaluated(plan=PLAN, study=None, **parameters):
    return prepare(study or small(), Variant(None, parameters)).evaluate(plan)


def test_figures_by_hand():
    evaluation = evaluated()
    plan = evaluation.plan
    assert not evaluation.violations
    assert plan.breakdown["opening_cost"] == 50 + 100 + 70 + 80  # Wu opens again in period 3.
    assert plan.breakdown["running_cost"] == 20 + 40 + 30
    assert plan.breakdown["handling_cost"] == 40 * 2 + 60 + 40
    assert plan.breakdown["transport_cost"] == 110 * 30 + 30 * 40
    assert plan.objectives == {
        "cost": 300 + 90 + 180 + 4500,
        "reliability": pytest.approx(100 / 140),
    }
    assert plan.worst_case["attacked_by_period"] == [["W"], [], []]
    assert plan.open == ("C", "W", "X")


def test_one_budget_spans_the_periods():
    worst = evaluated(attack_budget=8).plan.worst_case
    assert worst == {"attacked_by_period": [["W"], ["C"], []], "short_by_period": [40, 30, 0]}


def test_a_budget_of_tenths_is_enough():
    sites = with_cell(with_cell(small().sites, "W", "attack_cost", 0.1), "C", "attack_cost", 0.2)
    plan = evaluated(study=small(sites=sites), attack_budget=0.3).plan
    assert plan.breakdown["worst_shortage"] == 70


@pytest.mark.parametrize(
    ("density", "by_cuts"), [(1, True), (0.6, True), (0.4, True), (0.6, False)]
)
@pytest.mark.parametrize("seed", range(4))
def test_the_worst_attack_is_that_of_trying_all(seed, density, by_cuts, monkeypatch):
    if not by_cuts:
        monkeypatch.setattr(cuts, "MOST_FACILITIES", 0)
    study = generated("2-2-2-3-5", seed, density, attack_budget=250 + 100 * seed)
    problem = prepare(study).problem
    assert problem.fully_linked == (density == 1)
    schedule = np.random.default_rng(seed).random((2, 5)) < 0.8
    attack, oracle = worst_attack(problem, schedule), Oracle(study)
    left = oracle.reliability([problem.named(row) for row in schedule])
    assert problem.total_demand - attack.loss == pytest.approx(left * sum(oracle.demand.values()))
    assert problem.attack_cost[attack.hit].sum() <= problem.attack_budget
    assert not (attack.hit & ~schedule).any()


@pytest.mark.parametrize("seed", range(4))
def test_cuts_sought_in_short_batches_agree_with_the_program(seed, monkeypatch):
    study = generated("2-3-5-6-9", seed, 0.4, attack_budget=700)
    monkeypatch.setattr(cuts, "_WORK_PER_BATCH", 500)
    monkeypatch.setattr(cuts, "_FEW_LANES", 0)
    monkeypatch.setattr(cuts, "_MOST_BATCHES", 10**5)
    one, other = prepare(study).problem, prepare(study).problem
    by_cuts = worst_attack(one, one.allowed)
    monkeypatch.setattr(cuts, "MOST_FACILITIES", 0)
    assert by_cuts.loss == pytest.approx(worst_attack(other, other.allowed).loss)


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"flows": PLAN.flows[:-1]}, "Period 3: Qiao (Q) receives 0, but needs 10."),
        ({"flows": PLAN.flows[1:]}, "Period 1: Wu (W) receives 0, but sends 40."),
        ({"open_by_period": (("C",),) * 3}, "Period 1: Wu (W) sends 40, but its capacity is 0."),
        ({"open_by_period": (("C",),) * 3}, "Reliability is 57.14%, below the target of 60.00%."),
        ({"open_by_period": (("C",),)}, "The plan has 1 period, but the study has 3."),
        (
            {"flows": (Flow("S", "P", 1, 1),)},
            "There is no lane from Source (S) to Puli (P) in period 1.",
        ),
    ],
)
def test_faults_are_named(change, fault):
    assert fault in evaluated(replace(PLAN, **change), reliability=0.6).violations


def test_each_period_has_a_normal_and_an_attacked_situation():
    case = prepare(small(), Variant(None, {"attack_budget": 8}))
    plan = case.evaluate(PLAN).plan
    pictures = {(s.name, s.period): s for s in case.model.operating_states(case.problem, plan)}
    assert list(pictures) == [
        (n, t) for n in ("Normal operation", "Worst attack") for t in (1, 2, 3)
    ]
    assert pictures["Normal operation", 2].flows == through("C", 2, 50)
    attacked = pictures["Worst attack", 2]
    assert (attacked.open, attacked.lost) == (("C", "X"), {"C": 1})
    assert attacked.flows == (Flow("S", "X", 30, 2), Flow("X", "P", 30, 2))
    assert attacked.shares == {"P": 0.6, "Q": 0}
    assert attacked.figures == {"facilities": 2, "attacked": 1, "delivered": 0.5, "shortage": 30}
    assert "Wu (W) in period 1; Chang (C) in period 2" in case.model.remarks(case.problem, plan)[0]
