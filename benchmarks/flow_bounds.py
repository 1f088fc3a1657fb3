"""The flow models at full size: the gap to the bound after 15 s, for three seeds."""

from argparse import Namespace
from collections.abc import Iterator

import lognet
from benchmarks.flows import generated, study_name
from benchmarks.harness import Verdict, at_least, at_most, print_header, print_row
from lognet.engine.runner import warm_up

STUDIES = (  # With the target for the gap.
    ("robust-network", "10-10-40", {"link_cost": 300}, 0.01),
    ("robust-network", "20-20-200", {"link_cost": 300}, 0.01),
    ("robust-network", "20-20-200", {"gamma": 4}, 0.02),
    ("robust-network", "20-20-200", {"gamma": 6}, 0.10),
    ("attack", "8-5-12-18-20", {}, 0.02),
    ("attack", "8-5-12-18-20", {"lanes": 0.25, "reliability": 0.3}, 0.05),
)
_FRONT = 5  # Plans.


def measure(arguments: Namespace) -> Iterator[Verdict]:
    print_header("Model", "Study", "Plans", "Gaps", "Worst cases")
    for model, size, settings, target in STUDIES:
        if arguments.only not in model:
            continue
        warm_up(model, "auto")
        results = [
            lognet.solve(
                generated(model, size, settings, seed), time_limit=15, seed=seed, threads=2
            )
            for seed in range(arguments.seed, arguments.seed + 3)
        ]
        gaps = [own.plans[0].objectives["cost"] / (own.bound or 1e-9) - 1 for own in results]
        plans, name = [len(own.plans) for own in results], study_name(size, settings)
        bounded = sum("bound" in plan.worst_case for own in results for plan in own.plans)
        print_row(
            [
                model,
                name,
                ", ".join(map(str, plans)),
                ", ".join(f"{gap:z.2%}" for gap in gaps),
                f"{bounded} only bounded" if bounded else "exact",
            ]
        )
        yield at_most(f"{model} {name}: the largest gap", max(gaps), target, "{:z.2%}")
        yield at_least(f"{model} {name}: the fewest plans", min(plans), _FRONT, "{}")
