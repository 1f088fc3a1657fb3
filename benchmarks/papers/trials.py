"""Running solvers over seeds, and measuring their fronts against each other."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

import lognet
from lognet.engine.registry import model_named
from lognet.search.indicators import hypervolumes
from lognet.study.arrays import Floats
from lognet.study.result import Result
from lognet.study.study import Study

CASES = Path(__file__).parents[2] / "tests" / "cases"


@dataclass(frozen=True)
class Trials:
    folder: Path
    seeds: Sequence[int]
    auto_seconds: float
    most_generations: int

    def run(self, study: Study, solver: str, seed: int, **options: Any) -> Result:
        """A published method runs all its generations, however long they take."""
        if solver == "auto":
            return lognet.solve(study, time_limit=self.auto_seconds, seed=seed, **options)
        limit = self.most_generations
        return lognet.solve(study, solver=solver, iterations=limit, seed=seed, **options)

    def runs(self, study: Study, solver: str, **options: Any) -> list[Result]:
        return [self.run(study, solver, seed, **options) for seed in self.seeds]


def points(result: Result) -> Floats:
    return model_named(result.model).points(result.plans)


def costs(results: Sequence[Result]) -> Floats:
    """Of each run's cheapest plan; infinite where it has none."""
    return np.array([points(result)[:, 0].min(initial=np.inf) for result in results])


def mean_seconds(results: Sequence[Result]) -> str:
    return f"{np.mean([result.seconds for result in results]):.1f}"


def mean_hypervolumes(runs: Mapping[str, Sequence[Result]]) -> dict[str, float]:
    """By solver, with the fronts of all runs normalised together."""
    volumes = iter(hypervolumes([points(result) for own in runs.values() for result in own]))
    return {solver: float(np.mean([next(volumes) for _ in own])) for solver, own in runs.items()}


def proven_cost(case: str) -> float:
    answer = json.loads((CASES / case / "answer.json").read_text("utf-8"))
    assert answer["status"] == "optimal"
    return answer["plans"][0]["objectives"]["cost"]
