"""Location-routing against damage: 200 customers, 15 depots and Γ = 2, in 10 s."""

from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace

import lognet
from benchmarks.harness import Verdict, at_most, print_header, print_row, referee
from lognet.engine.registry import model_named


def measure(arguments: Namespace) -> Iterator[Verdict]:
    print_header(
        "Seed", "Plans", "Seconds", "Cheap end above unguarded", "Shortage", "Safe end costs"
    )
    gaps = []
    for seed in range(arguments.seed, arguments.seed + 3):
        study = model_named("location-routing").generator.study("15-200", seed)
        unguarded = lognet.solve(study, time_limit=10, seed=seed, threads=2).plans[0]
        study = replace(study, parameters={**study.parameters, "gamma": 2})
        result = lognet.solve(study, time_limit=10, seed=seed, threads=2)
        referee(arguments.referee, study, result)
        cheap, safe = result.plans[0].objectives, result.plans[-1].objectives
        gaps.append(cheap["cost"] / unguarded.objectives["cost"] - 1)
        shortages = f"{cheap['shortage']:g} to {safe['shortage']:g} t"
        more = f"{safe['cost'] / cheap['cost'] - 1:+.1%}"
        print_row(
            [seed, len(result.plans), f"{result.seconds:.1f}", f"{gaps[-1]:z.2%}", shortages, more]
        )
    yield at_most(
        "Guarded depots: the cheap end above the unguarded solve", max(gaps), 0.005, "{:.2%}"
    )
