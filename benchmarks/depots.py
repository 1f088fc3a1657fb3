"""The choice of depots, on Schneider and Löffler's instances of 100 to 600 customers."""

from argparse import Namespace
from collections.abc import Iterator

import numpy as np

import lognet
from benchmarks.harness import Verdict, at_most, print_header, print_row, read_column

_TARGETS = {10: 0.004, 60: 0.0024}  # For the mean gap, by seconds.
_WORST = 0.015


def measure(arguments: Namespace) -> Iterator[Verdict]:
    """The search was tuned on every second instance, so only the others are solved."""
    folder = arguments.data / "clrp_schneider"
    best_known = list(read_column(folder / "bks.csv", "bks").items())[::2]
    for seconds, target in _TARGETS.items():
        if arguments.only not in f"schneider {seconds} s":
            continue
        print_header(f"Instance, {seconds} s", "Best known", "Gaps")
        gaps = []
        for name, reference in best_known:
            study = lognet.load(next(folder.glob(f"instances/{name}.*")))
            seeds = range(arguments.seed, arguments.seed + arguments.seeds)
            results = (lognet.solve(study, time_limit=seconds, seed=k, threads=2) for k in seeds)
            gaps.append([own.plans[0].objectives["cost"] / reference - 1 for own in results])
            print_row([name, f"{reference:,.0f}", ", ".join(f"{gap:z.2%}" for gap in gaps[-1])])
        yield at_most(f"Schneider in {seconds} s, mean gap", np.mean(gaps), target, "{:.2%}")
        yield at_most(f"Schneider in {seconds} s, worst gap", np.max(gaps), _WORST, "{:.2%}")
