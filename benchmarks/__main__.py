"""Measure each solver beside its peer, and hold the figures against the project's targets."""

import argparse
import importlib
import sys
from pathlib import Path

from benchmarks.harness import Verdict, add_common_options, print_header, print_row

PARTS = (
    "kernels",
    "flow_models",
    "flow_bounds",
    "routing",
    "depots",
    "large_routing",
    "guarded",
    "siting",
    "scale",
    "start",
    "travel",
)
_WITH_DATA = {"routing", "depots", "large_routing", "siting"}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)}; else all")
    parser.add_argument("--data", type=Path, help="the folder of the published instances")
    parser.add_argument("--routes", type=Path, help="folders with an extract and Valhalla routes")
    parser.add_argument("--only", default="", help="the sets or models with this in their name")
    parser.add_argument("--seeds", type=int, default=3, help="of depots and large_routing")
    parser.add_argument("--seconds", type=float, help="for each siting case, in place of its own")
    add_common_options(parser)
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"there is no part '{min(unknown)}'; choose from {', '.join(PARTS)}")
    parts = arguments.parts or PARTS
    if arguments.data is None and (wanting := _WITH_DATA.intersection(parts)):
        parser.error(f"{min(wanting)} needs --data; give it, or name the other parts")

    verdicts: list[Verdict] = []
    for name in parts:
        part = importlib.import_module(f"benchmarks.{name}")
        print(f"\n## {name}\n\n{part.__doc__}", flush=True)
        verdicts += part.measure(arguments)
    print("\n## Targets")
    print_header("", "Measured", "Target", "")
    for verdict in verdicts:
        outcome = "met" if verdict.met else "**missed**"
        print_row([verdict.what, verdict.measured, verdict.target, outcome])
    return int(not all(verdict.met for verdict in verdicts))


if __name__ == "__main__":
    sys.exit(main())
