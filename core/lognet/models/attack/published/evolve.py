"""The upper level (section 2.1). The four methods differ only in how its probabilities learn."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from lognet.models.attack.problem import AttackProblem
from lognet.models.attack.published.audit import Audit
from lognet.models.attack.published.fitness import FitnessEvaluator
from lognet.search.evolutionary.distributions import towards_the_best, towards_the_winner
from lognet.search.evolutionary.generations import Generations, in_time
from lognet.search.solver import Outcome, Search
from lognet.study.arrays import Flags, Floats

# From the probabilities, a generation's schedules with the fittest first, and its number: the next
# probabilities.
Learning = Callable[[Floats, Flags, int], Floats]


def evolve_by_eda(problem: AttackProblem, search: Search) -> Outcome:
    def learn(probabilities: Floats, ranked: Flags, generation: int) -> Floats:
        return towards_the_best(probabilities, ranked, *rising(search.settings, generation))

    return _evolve(problem, search, search.settings["population"], learn)


def rising(settings: Mapping[str, Any], generation: int) -> tuple[int, float]:
    """How many are selected, and the rate of learning. Both rise evenly (section 2.1.4)."""
    part = generation / settings["generations"]
    selected, rate = (
        (1 - part) * settings[f"first_{name}"] + part * settings[f"last_{name}"]
        for name in ("selected", "rate")
    )
    return round(selected), rate


def evolve_by_pbil(problem: AttackProblem, search: Search) -> Outcome:
    return _evolve_steadily(problem, search, search.settings["rate"])


def evolve_by_umda(problem: AttackProblem, search: Search) -> Outcome:
    return _evolve_steadily(problem, search, rate=1.0)


def evolve_by_cga(problem: AttackProblem, search: Search) -> Outcome:
    def learn(probabilities: Floats, ranked: Flags, _: int) -> Floats:
        return towards_the_winner(probabilities, ranked, search.settings["steps"])

    return _evolve(problem, search, 2, learn)


def _evolve_steadily(problem: AttackProblem, search: Search, rate: float) -> Outcome:
    def learn(probabilities: Floats, ranked: Flags, _: int) -> Floats:
        return towards_the_best(probabilities, ranked, search.settings["selected"], rate)

    return _evolve(problem, search, search.settings["population"], learn)


def _evolve(problem: AttackProblem, search: Search, size: int, learn: Learning) -> Outcome:
    judge, audit = FitnessEvaluator(problem, search), Audit(problem, search.budget)
    probabilities: Floats = np.full(problem.allowed.shape, 0.5)
    generations = Generations(search, search.settings["generations"], audit.plans)
    for generation in generations:
        drawn = search.rng.random((size, *probabilities.shape)) < probabilities
        schedules = drawn & problem.allowed | problem.forced_open
        verdicts = list(in_time(map(judge.verdict, schedules), search.budget))
        verdicts.sort(key=lambda verdict: verdict.fitness)
        audit.offer(verdicts)
        probabilities = learn(
            probabilities, np.array([verdict.schedule for verdict in verdicts]), generation
        )
    return generations.outcome(audit.notices())
