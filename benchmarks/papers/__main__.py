"""Runs each paper's main comparison again, and prints its figures beside ours."""

import argparse
from functools import partial
from pathlib import Path

from benchmarks.papers import attack, hazmat, location_routing, relief, robust_network
from benchmarks.papers.trials import Trials

PARTS = {
    **{f"relief-{size}": partial(relief.compare, size) for size in relief.SIZES},
    "location-routing-whole": location_routing.time_a_whole_run,
    "location-routing-repairs": location_routing.compare_repairs,
    "hazmat": hazmat.compare,
    "robust-network-small": robust_network.compare_with_the_optimum,
    "robust-network-large": robust_network.compare_methods,
    "robust-network-models": robust_network.compare_models,
    "attack": attack.compare,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds instances/, those of the relief paper")
    parser.add_argument("--only", default="", help=f"the start of some of: {', '.join(PARTS)}")
    parser.add_argument("--seeds", type=int, default=3, help="how many, from 1")
    parser.add_argument("--seconds", type=float, default=1, help="for each search by auto")
    parser.add_argument("--generations", type=int, default=10**6, help="end runs early, as a trial")
    given = parser.parse_args()
    trials = Trials(given.folder, range(1, given.seeds + 1), given.seconds, given.generations)
    for name, compare in PARTS.items():
        if name.startswith(given.only):
            print(f"\n## {name}\n")
            compare(trials)


if __name__ == "__main__":
    main()
