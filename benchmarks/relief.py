"""The relief solver on the 20 instances of Guo, Zhu and Wang."""

import json
import math
from pathlib import Path

import moocore
import numpy as np
from scipy.optimize import linprog

import lognet
from benchmarks.harness import options, print_header, print_row, read_column, referee
from lognet.engine.case import prepare
from lognet.search.pareto import normalised
from lognet.study.arrays import Floats
from lognet.study.study import Study


def supply_ceiling(study: Study) -> float:
    """The highest satisfaction that supply allows, by HiGHS."""
    problem = prepare(study).problem
    columns = zip(problem.demand.T, problem.stock, strict=True)
    return sum(
        -linprog(-np.ones(len(demand)), [demand], [stock], bounds=(0, 1)).fun
        for demand, stock in columns
    ) / float(problem.demand.size)


def dominated(points: Floats, path: Path) -> str:
    if not path.exists():
        return "no front"
    theirs = np.array(json.loads(path.read_text("utf-8"))["front"]) * [1, -1, 1]
    beaten = [
        ((points <= point).all(axis=1) & (points < point).any(axis=1)).any() for point in theirs
    ]
    return f"{sum(beaten)} of {len(theirs)}"


def nearest_neighbours(points: Floats) -> Floats:
    scaled = normalised(points)
    apart = np.linalg.norm(scaled[:, None] - scaled, axis=2)
    np.fill_diagonal(apart, math.inf)
    return apart.min(axis=1)


def main() -> None:
    arguments = options(
        __doc__, 5, "holds instances/, even_share.csv, authors_fronts/"
    ).parse_args()
    print_header(
        "Instance",
        "Fair plan against even share",
        "Plans",
        "Closest pair",
        "Top satisfaction",
        "Short of supply's limit",
        "Authors' points dominated",
        "Hypervolume",
    )
    gaps, volumes = [], []
    for name, even_time in read_column(arguments.folder / "even_share.csv", "time").items():
        if arguments.only not in name:
            continue
        study = lognet.load(arguments.folder / "instances" / f"{name}.json")
        result = lognet.solve(study, time_limit=arguments.seconds, seed=arguments.seed)
        referee(arguments.referee, study, result)
        points = prepare(study).model.points(result.plans)
        fair = (points[:, 1] <= -0.8) & (points[:, 2] == 0)
        gaps.append(points[fair, 0].min(initial=math.inf) / even_time - 1)
        top = -points[:, 1].min()
        # A fixed box, so that runs compare: time up to 1.2 of even share, satisfaction from 0.72.
        boxed = (points - [0, -1, 0]) / [1.2 * even_time, 0.28, 1]
        volumes.append(moocore.hypervolume(boxed, ref=[1, 1, 1]))
        print_row(
            [
                name,
                f"{gaps[-1]:+.2%}",
                len(points),
                f"{nearest_neighbours(points).min():.3f}",
                f"{top:.4f}",
                f"{1 - top / supply_ceiling(study):z.2%}",
                dominated(points, arguments.folder / "authors_fronts" / f"{name}.json"),
                f"{volumes[-1]:.4f}",
            ]
        )
    print(f"\nFair plan: mean {np.mean(gaps):+.2%}, worst {max(gaps):+.2%}.", end=" ")
    print(f"Mean hypervolume {np.mean(volumes):.5f}.")


if __name__ == "__main__":
    main()
