import numpy as np
import pytest

import lognet
from lognet.engine.case import prepare
from lognet.models.attack import cuts, master, solve
from lognet.models.attack.attacker import worst_attack
from lognet.models.attack.priced_cuts import relax
from lognet.search.budget import Budget
from tests.models.attack.oracle import Oracle
from tests.models.attack.small import generated


def least(problem, whole):
    return master.master(problem, whole)[0].solve(Budget()).bound


@pytest.mark.parametrize(("seed", "density", "budget"), [(1, 1, 400), (2, 1, 650), (3, 0.8, 500)])
def test_the_programs_are_never_above_the_front_of_enumeration(seed, density, budget, monkeypatch):
    def study(reliability):
        return generated("2-2-2-3-4", seed, density, attack_budget=budget, reliability=reliability)

    for cost, reliability in Oracle(study(0)).front(0):
        problem = prepare(study(reliability)).problem
        assert least(problem, False) <= least(problem, True) * (1 + 1e-9) <= cost * (1 + 1e-8)
    with_attacker = least(problem, False)
    monkeypatch.setattr(master, "_outlast_the_budget", lambda *_: None)
    assert least(problem, False) < with_attacker


def test_auto_gives_a_bound_where_it_cannot_tabulate(monkeypatch):
    monkeypatch.setattr(solve, "_MOST_SETS", 0)
    study = generated("2-2-2-3-4", 3, attack_budget=400, reliability=0.6)
    optimum = Oracle(study).front(0.6)[0][0]
    assert 0.95 * optimum < lognet.solve(study, iterations=100, threads=1).bound <= optimum


@pytest.mark.parametrize("seed", range(6))
def test_the_priced_attack_bounds_the_worst_and_rules_out_no_part_of_it(seed, monkeypatch):
    study = generated("3-2-4-5-7", seed, 0.45, attack_budget=150 + 350 * seed)
    problem = prepare(study).problem
    schedule = np.random.default_rng(seed).random((3, 9)) < 0.85
    by_cuts = worst_attack(problem, schedule).loss
    monkeypatch.setattr(cuts, "MOST_FACILITIES", 0)
    assert by_cuts == pytest.approx(worst_attack(prepare(study).problem, schedule).loss)
    assert by_cuts <= relax(problem, schedule).bound * (1 + 1e-9)
