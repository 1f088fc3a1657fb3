"""The robust-network solvers: known optima, OR-Library, a large study, and what robustness buys."""

from argparse import Namespace
from pathlib import Path

import lognet
from benchmarks.flows import known_optima, large_studies
from benchmarks.harness import options, print_header, print_row, read_column, referee
from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.models.robust_network.damage import cached_worst, fully_linked
from lognet.models.robust_network.evaluate import design_of

LARGE = (
    ("20-20-200", {}),
    ("20-20-200", {"gamma": 2}),
    ("20-20-200", {"gamma": 3}),
    ("20-20-200", {"link_cost": 300}),
)


def or_library(arguments: Namespace) -> None:
    optima, matched, proven = read_column(arguments.orlib / "bks.csv", "bks"), 0, 0
    print_header("Instance", "Optimum", "Ours", "Status")
    for name, optimum in optima.items():
        study = lognet.load(arguments.orlib / "instances" / f"{name}.txt")
        result = lognet.solve(study, time_limit=arguments.seconds, seed=arguments.seed)
        referee(arguments.referee, study, result)
        cost = result.plans[0].objectives["cost"]
        matched += abs(cost - optimum) < 0.01
        proven += result.status == "optimal"
        print_row([name, f"{optimum:,.3f}", f"{cost:,.3f}", result.status])
    print(f"\nOf {len(optima)} optima, {matched} are matched to 0.01 and {proven} proven.")


def against_tradition(arguments: Namespace) -> None:
    """The last column grants the traditional design every link among its sites, for nothing."""
    model = model_named("robust-network")
    studies = [model.generator.study("5-10-15", seed) for seed in (1, 2, 3)]
    print_header("Study", "End", "To build", "Under the worst damage", "If it had every link")
    for number, study in enumerate([*studies, lognet.load("robust-network")], 1):
        case, limits = prepare(study), {"time_limit": arguments.seconds, "seed": arguments.seed}
        robust = lognet.solve(study, **limits).plans
        traditional = lognet.solve(study, parameters=model.baseline.parameters, **limits).plans
        for end, index in (("cheapest", 0), ("quickest", -1)):
            ours, theirs = robust[index].breakdown, case.evaluate(traditional[index]).plan
            linked = fully_linked(case.problem, design_of(case.problem, theirs).is_open)
            changes = [ours[name] / theirs.breakdown[name] for name in model.baseline.figures]
            changes.append(ours["worst_cost"] / cached_worst(case.problem, linked).cost)
            name = f"5-10-15, seed {number}" if number <= len(studies) else study.name
            print_row([name, end, *(f"{change - 1:+.1%}" for change in changes)])


def main() -> None:
    parser = options(__doc__, 5)
    parser.add_argument("part", choices=("cases", "orlib", "large", "tradition"))
    parser.add_argument("--orlib", type=Path, help="holds instances/ and bks.csv")
    arguments = parser.parse_args()
    match arguments.part:
        case "cases":
            known_optima("robust-*", arguments)
        case "large":
            large_studies("robust-network", LARGE, arguments)
        case "tradition":
            against_tradition(arguments)
        case "orlib" if arguments.orlib:
            or_library(arguments)
        case _:
            parser.error("give the folder of the OR-Library files with --orlib")


if __name__ == "__main__":
    main()
