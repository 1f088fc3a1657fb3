"""Tables 3, 6 and 7 of Shi, Ma and Ma, on generated studies of their sizes."""

from collections.abc import Mapping

import numpy as np

import lognet
from benchmarks.harness import print_header, print_row
from benchmarks.papers.trials import (
    CASES,
    Trials,
    costs,
    mean_hypervolumes,
    points,
    proven_cost,
)
from lognet.engine.case import prepare

_SOLVERS = "npga-lns", "npga", "nsga2", "auto"
# The least cost and the least time.
TABLE_3 = {"npga-lns": "1,475,000; 21.7", "nsga2": "1,511,000; 21.7"}
TABLE_7 = {"npga-lns": "2,687,000; 27.1", "npga": "4,144,000; 48.7", "nsga2": "5,954,000; 78.9"}
# What the robust design adds to the cost of building, and saves under the worst damage.
TABLE_6 = {"cheapest": "+36.1%; 20.6%", "quickest": "+25.0%; 28.2%"}


def compare_with_the_optimum(trials: Trials) -> None:
    _compare("robust-3-3-5", TABLE_3, trials)


def compare_methods(trials: Trials) -> None:
    _compare("robust-10-10-20", TABLE_7, trials)


def _compare(case: str, paper: Mapping[str, str], trials: Trials) -> None:
    study, optimum = lognet.load(CASES / case), proven_cost(case)
    runs = {solver: trials.runs(study, solver) for solver in _SOLVERS}
    volumes = mean_hypervolumes(runs)
    print_header(
        *("size", "solver", "least cost", "above the optimum", "runs at it", "least time"),
        *("hypervolume", "paper: cost; time"),
    )
    for solver, own in runs.items():
        gaps = costs(own) / optimum - 1
        hours = np.mean([points(result)[:, 1].min() for result in own])
        print_row(
            [
                *(case.removeprefix("robust-"), solver, f"{costs(own).mean():,.0f}"),
                *(f"{gaps.mean():z.1%}", f"{(gaps < 1e-9).sum()} of {len(own)}", f"{hours:.1f}"),
                *(f"{volumes[solver]:.2f}", paper.get(solver, "")),
            ]
        )


def compare_models(trials: Trials) -> None:
    study = lognet.load(CASES / "robust-5-10-15")
    case = prepare(study)
    print_header("solver", "plan", "dearer to build", "saved under damage", "paper")
    for solver in ("npga-lns", "auto"):
        robust = trials.run(study, solver, 1).plans
        plain = trials.run(study, solver, 1, parameters={"damage_weight": 0}).plans
        for end, index in (("cheapest", 0), ("quickest", -1)):
            ours, other = robust[index].breakdown, case.evaluate(plain[index]).plan.breakdown
            dearer = ours["build_cost"] / other["build_cost"] - 1
            saved = 1 - ours["worst_cost"] / other["worst_cost"]
            theirs = "" if solver == "auto" else TABLE_6[end]
            print_row([solver, end, f"{dearer:+.1%}", f"{saved:.1%}", theirs])
