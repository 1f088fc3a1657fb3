"""The arguments that several commands share."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from lognet.engine.runner import Request
from lognet.study.messages import msg
from lognet.study.parameters import parse_assignment
from lognet.study.study import Variant

PLAN_NAMES = msg(
    "A plan is its number in RESULT.json, counted from 1, or OTHER.json, or OTHER.json:N."
)


def add_study(parser: ArgumentParser) -> None:
    meaning = msg("a study folder, a .lognet file, a benchmark file, or a sample such as wenchuan")
    parser.add_argument("study", metavar="STUDY", help=meaning)


def add_study_and_result(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "result", type=Path, metavar="RESULT.json", help=msg("from lognet solve --out")
    )


def add_tables_file(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help=msg("ends in .json, .xlsx or .csv")
    )


def add_search_options(parser: ArgumentParser, threads: str = msg("all cores")) -> None:
    parser.add_argument("--solver", default="auto", metavar="NAME", help=msg("(default: auto)"))
    limit = parser.add_mutually_exclusive_group()
    limit.add_argument("--time-limit", type=float, metavar="S", help=msg("seconds (default: 10)"))
    limit.add_argument(
        "--iterations",
        type=int,
        metavar="N",
        help=msg("stop after this many, so that the result can be repeated exactly"),
    )
    parser.add_argument(
        "--stall",
        type=float,
        metavar="S",
        help=msg("stop after so many seconds with no better plan"),
    )
    parser.add_argument("--seed", type=int, default=1, metavar="N", help=msg("(default: 1)"))
    parser.add_argument(
        "--threads", type=int, metavar="N", help=msg("(default: {threads})", threads=threads)
    )
    parser.add_argument(
        "--scenario", metavar="NAME", help=msg("plan for one of the study's scenarios")
    )
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="PARAMETER=VALUE",
        help=msg("override a parameter; may be repeated"),
    )
    parser.add_argument(
        "--setting",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help=msg("change a setting of the solver, such as population=50; may be repeated"),
    )


def add_executor_options(parser: ArgumentParser) -> None:
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--scheduler", metavar="ADDRESS", help=msg("run on this Dask cluster"))
    where.add_argument(
        "--workers", type=int, metavar="N", help=msg("local processes (default: all cores)")
    )


def variant_of(arguments: Namespace) -> Variant:
    return Variant(arguments.scenario, dict(map(parse_assignment, arguments.set)))


def request_of(arguments: Namespace) -> Request:
    limits = arguments.time_limit, arguments.iterations
    settings = dict(map(parse_assignment, arguments.setting))
    request = Request(arguments.solver, *limits, arguments.seed, arguments.threads, settings)
    return replace(request, stall=arguments.stall)
