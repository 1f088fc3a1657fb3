"""The arguments that several commands share."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.engine.runner import Request
from lognet.study.parameters import parse_assignment
from lognet.study.study import Variant

PLAN_NAMES = "A plan is its number in RESULT.json, counted from 1, or OTHER.json, or OTHER.json:N."


def add_study(parser: ArgumentParser) -> None:
    meaning = "a study folder, a .lognet file, a benchmark file, or a sample such as wenchuan"
    parser.add_argument("study", metavar="STUDY", help=meaning)


def add_study_and_result(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument("result", type=Path, metavar="RESULT.json", help="from lognet solve --out")


def add_tables_file(parser: ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, metavar="FILE", help="ends in .json, .xlsx or .csv")


def add_search_options(parser: ArgumentParser, threads: str = "all cores") -> None:
    parser.add_argument("--solver", default="auto", metavar="NAME", help="(default: auto)")
    limit = parser.add_mutually_exclusive_group()
    limit.add_argument("--time-limit", type=float, metavar="S", help="seconds (default: 10)")
    limit.add_argument("--iterations", type=int, metavar="N", help="a limit that repeats exactly")
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="(default: 1)")
    parser.add_argument("--threads", type=int, metavar="N", help=f"(default: {threads})")
    parser.add_argument("--scenario", metavar="NAME", help="plan for one of the study's scenarios")
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="PARAMETER=VALUE",
        help="override a parameter; may be repeated",
    )
    parser.add_argument(
        "--setting",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="change a setting of the solver, such as population=50; may be repeated",
    )


def add_executor_options(parser: ArgumentParser) -> None:
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    where.add_argument(
        "--workers", type=int, metavar="N", help="local processes (default: all cores)"
    )


def variant_of(arguments: Namespace) -> Variant:
    return Variant(arguments.scenario, dict(map(parse_assignment, arguments.set)))


def request_of(arguments: Namespace) -> Request:
    limits = arguments.time_limit, arguments.iterations
    settings = dict(map(parse_assignment, arguments.setting))
    return Request(arguments.solver, *limits, arguments.seed, arguments.threads, settings)
