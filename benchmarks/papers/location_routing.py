"""Tables 1 and 2 of Huang, Lu and Lian, on a generated study of the same shape."""

import lognet
from benchmarks.harness import print_header, print_row
from benchmarks.papers.trials import CASES, Trials, costs

_CASE = CASES / "three-echelon-35"
_SHORT_RUN = 100  # Generations, of the paper's 4,000.
# The best and the mean of 100 runs.
PAPER = {"distance": (126_913_719, 132_242_152), "random": (137_112_622, 143_507_077)}


def time_a_whole_run(trials: Trials) -> None:
    print_header("solver", "cost", "seconds", "paper: seconds")
    for solver, theirs in (("qea-ga", "59,958"), ("auto", "")):
        result = trials.run(lognet.load(_CASE), solver, 1)
        print_row([solver, f"{costs([result])[0]:,.0f}", f"{result.seconds:.1f}", theirs])


def compare_repairs(trials: Trials) -> None:
    print_header("repair", "best", "mean", "worst", "paper: best", "paper: mean")
    for repair, theirs in PAPER.items():
        settings = {"repair": repair, "generations": _SHORT_RUN}
        found = costs(trials.runs(lognet.load(_CASE), "qea-ga", settings=settings))
        figures = found.min(), found.mean(), found.max(), *theirs
        print_row([repair, *(f"{cost:,.0f}" for cost in figures)])
