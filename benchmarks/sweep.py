"""How much faster a sweep of 16 points is on more cores, with the same work at each point."""

import argparse
import time

import lognet
from benchmarks.harness import print_header, print_row
from lognet.analysis.sweep.runner import Sweep, run_sweep
from lognet.analysis.sweep.variables import read_axis
from lognet.engine.runner import Request, warm_up
from lognet.parallel.factory import create_executor
from lognet.study.study import Variant


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--study", default="helsinki")
    parser.add_argument("--vary", default="gamma=0:45:3", metavar="PARAMETER=VALUES")
    parser.add_argument("--iterations", type=int, default=480, help="for each point")
    parser.add_argument("--workers", type=int, nargs="+", default=[1, 2])
    arguments = parser.parse_args()
    study = lognet.load(arguments.study)
    axis = read_axis(study, *arguments.vary.split("="))
    sweep = Sweep(study, Variant(), Request(iterations=arguments.iterations), (axis,))
    warm_up(study.model, "auto")  # Compiling is not timed. Starting the processes is.

    print_header("workers", "points", "seconds", "of them searching", "speed-up", "same plans")
    first = None
    for workers in arguments.workers:
        started = time.perf_counter()
        with create_executor(workers=workers) as executor:
            points = run_sweep(sweep, executor).points
        seconds, plans = time.perf_counter() - started, [point.result.plans for point in points]
        first = first or (seconds, plans)
        searching = sum(point.result.seconds for point in points) / workers
        figures = f"{seconds:.1f}", f"{searching:.1f}", f"{first[0] / seconds:.2f}"
        print_row([workers, len(points), *figures, "yes" if plans == first[1] else "no"])


if __name__ == "__main__":
    main()
