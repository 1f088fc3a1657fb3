"""Table 2 of Li, Huang and Sun, on studies of their sizes, drawn from their distributions."""

import re
from collections.abc import Sequence

import numpy as np

import lognet
from benchmarks.harness import print_header, print_row
from benchmarks.papers.trials import CASES, Trials, costs, proven_cost
from lognet.study.result import Result

# For P1 to P5: the mean cost of 20 runs, in percent above the best that any run found.
PAPER = {
    "eda": (0.11, 0.36, 0.26, 0.19, 0.24),
    "pbil": (0.55, 1.48, 1.25, 0.67, 0.45),
    "umda": (1.10, 1.99, 1.19, 1.34, 1.48),
    "cga": (1.20, 1.33, 1.18, 2.22, 0.81),
}
_AUDIT = re.compile(r"for (\d+) of the (\d+) leading designs? checked exactly; (\d+) missed")


def compare(trials: Trials) -> None:
    print_header(
        *("problem", "solver", "best", "mean", "above the optimum", "paper"),
        *("overstated", "missed the target", "runs fooled"),
    )
    for index in range(5):
        case = f"attack-p{index + 1}"
        study, optimum = lognet.load(CASES / case), proven_cost(case)
        for solver in (*PAPER, "auto"):
            own = trials.runs(study, solver)
            found = costs(own)
            ours = (
                f"{found.min():,.0f}",
                f"{found.mean():,.0f}",
                f"{found.mean() / optimum - 1:z.2%}",
            )
            more = [f"{PAPER[solver][index]:.2f}%", *_audit(own)] if solver in PAPER else [""] * 4
            print_row([f"P{index + 1}", solver, *ours, *more])


def _audit(results: Sequence[Result]) -> list[str]:
    """From the notices. A run is fooled if, unchecked, its answer would have missed the target."""
    notices = " ".join(notice for result in results for notice in result.notices).replace(",", "")
    overstated, checked, missed = np.array(_AUDIT.findall(notices), dtype=int).sum(axis=0)
    fooled = notices.count("Unchecked")
    return [f"{overstated} of {checked}", str(missed), f"{fooled} of {len(results)}"]
