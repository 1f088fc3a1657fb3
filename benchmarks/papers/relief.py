"""Tables 2 to 5 of Guo, Zhu and Wang, on their own instances."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

import lognet
from benchmarks.harness import print_header, print_row
from benchmarks.papers.trials import Trials, mean_hypervolumes, points
from lognet.search.indicators import coverage, spacing
from lognet.study.result import Result
from lognet.study.study import Study

SIZES = "2-3-30", "2-3-50", "3-5-30", "3-5-50"
SEPARATE = "coevolution, separate vans"
# Means over five instances: the medians of time, satisfaction and inequity, and the seconds.
PAPER = {
    ("2-3-30", "coevolution"): (239_497, 0.806, 0.025, 94),
    ("2-3-30", "nsga3"): (273_894, 0.731, 0.150, 286),
    ("2-3-30", SEPARATE): (388_668, 0.806, 0.025, 90),
    ("2-3-50", "coevolution"): (377_499, 0.784, 0.054, 119),
    ("2-3-50", "nsga3"): (406_480, 0.729, 0.149, 208),
    ("2-3-50", SEPARATE): (609_774, 0.749, 0.089, 103),
    ("3-5-30", "coevolution"): (301_928, 0.791, 0.023, 103),
    ("3-5-30", "nsga3"): (352_483, 0.729, 0.221, 292),
    ("3-5-30", SEPARATE): (612_500, 0.757, 0.120, 96),
    ("3-5-50", "coevolution"): (437_166, 0.779, 0.055, 138),
    ("3-5-50", "nsga3"): (494_100, 0.732, 0.224, 213),
    ("3-5-50", SEPARATE): (961_347, 0.755, 0.132, 128),
}
_FORMATS = (",.0f", ".3f", ".3f", ".1f", ".2f", ".3f", ".2f")


def compare(size: str, trials: Trials) -> None:
    figures = "time", "satisfaction", "inequity", "seconds"
    print_header("size", "solver", *figures, "hypervolume", "spacing", "covers its rival")
    rows = defaultdict(list)
    for path in sorted((trials.folder / "instances").glob(f"*_{size}.json")):
        for solver, row in _measured(lognet.load(path), trials).items():
            rows[solver].append(row)
    for solver, own in rows.items():
        means = zip(np.mean(own, axis=0), _FORMATS, strict=False)
        cells = [format(mean, shape) for mean, shape in means]
        for column, printed in enumerate(PAPER.get((size, solver), ())):
            cells[column] += f" ({printed:{'.3f' if printed < 1 else ','}})"
        print_row([size, solver, *cells, *[""] * (len(_FORMATS) - len(cells))])


def _measured(study: Study, trials: Trials) -> dict[str, list[float]]:
    runs = {solver: trials.runs(study, solver) for solver in ("coevolution", "nsga3")}
    runs["auto"] = [trials.run(study, "auto", 1)]
    volumes, rows = mean_hypervolumes(runs), {}
    for solver, own in runs.items():
        rivals = runs["nsga3" if solver == "coevolution" else "coevolution"]
        covered = [coverage(points(one), points(rival)) for one in own for rival in rivals]
        spacings = [spacing(points(one)) for one in own]
        rows[solver] = [*_medians(own), volumes[solver], np.mean(spacings), np.mean(covered)]
    separate = trials.run(study, "coevolution", 1, parameters={"consolidate": False})
    return rows | {SEPARATE: _medians([separate])}


def _medians(results: Sequence[Result]) -> list[float]:
    rows = [[*np.abs(np.median(points(result), axis=0)), result.seconds] for result in results]
    return np.mean(rows, axis=0).tolist()
