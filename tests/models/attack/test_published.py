import json
import re

import numpy as np
import pytest

import lognet
from lognet.engine.case import prepare
from lognet.models.attack.attacker import worst_attack
from lognet.models.attack.plans import candidate
from lognet.models.attack.published.evolve import rising
from lognet.models.attack.published.fitness import FitnessEvaluator
from lognet.search.budget import Budget
from lognet.search.evolutionary.distributions import towards_the_best, towards_the_winner
from lognet.search.solver import Search
from tests.models.attack.small import generated
from tests.studies import CASES


def test_the_odds_learn_by_the_papers_equations():
    probabilities, ranked = (
        np.array([0.5, 0.5, 0.02]),
        np.array([[1, 1, 0], [1, 0, 0], [0, 1, 1]], bool),
    )
    assert towards_the_best(probabilities, ranked, 2, 0.4) == pytest.approx([0.7, 0.5, 0.012])
    assert towards_the_best(probabilities, ranked, 2, 1.0) == pytest.approx([1, 0.5, 0])
    assert towards_the_winner(probabilities, ranked, 25) == pytest.approx([0.54, 0.5, 0])


def test_selection_and_learning_rise_evenly():
    eda = prepare(generated("2-1-2-2-2", 1)).model.solver("eda")
    settings = {setting.name: setting.default for setting in eda.settings}
    assert rising(settings, 25) == pytest.approx((round(2 + 13 / 4), 0.1 + 0.8 / 4))
    assert rising(settings, 100) == pytest.approx((15, 0.9))


@pytest.mark.parametrize("density", [1.0, 0.7])
def test_a_large_attacker_is_exact_and_a_small_one_only_ever_too_mild(density):
    problem = prepare(generated("2-2-3-3-4", 3, density, attack_budget=700)).problem
    assert problem.fully_linked == (density == 1)
    rng = np.random.default_rng(1)

    def judge(size):
        settings = {"population": size, "selected": size // 2, "generations": 20}
        named = {f"attacker_{name}": value for name, value in settings.items()}
        return FitnessEvaluator(problem, Search(named, Budget(), rng, 1, None, None))

    large, small, missed = judge(1000), judge(4), []
    for schedule in rng.random((12, *problem.allowed.shape)) < 0.7:
        loss, verdict = worst_attack(problem, schedule).loss, large.verdict(schedule)
        assert verdict.loss == pytest.approx(loss)
        missed.append(loss - small.verdict(schedule).loss)
        if sound := candidate(problem, schedule):
            assert verdict.cost == pytest.approx(sound.cost)
    assert min(missed) > -1e-6
    assert max(missed) > 1


def test_it_reaches_the_proven_optimum_of_the_smallest_problem():
    known = json.loads((CASES / "attack-p1" / "answer.json").read_text())["plans"][0]
    result = lognet.solve(lognet.load(CASES / "attack-p1"), solver="eda", iterations=100)
    assert result.plans[0].objectives == pytest.approx(known["objectives"])


def test_a_fooled_search_says_so_and_still_reports_the_truth(referee):
    study = lognet.load(CASES / "attack-p3")
    result = lognet.solve(study, solver="eda", iterations=30, settings={"attacker_generations": 2})
    overstated, checked, missed = map(int, re.findall(r"\d+", result.notices[0]))
    assert 0 < missed <= overstated <= checked
    assert result.notices[1].startswith("Without the exact check, the method would have chosen")
    assert result.plans[0].objectives["reliability"] >= 0.5
    referee(study, result)
