"""The arguments that several commands share."""

from argparse import ArgumentParser, Namespace

from lognet.models.run import Request
from lognet.study.parameters import parse_assignment
from lognet.study.study import Variant

NO_PLAN = 3  # The exit code.


def add_study(parser: ArgumentParser) -> None:
    meaning = "a study folder, a .lognet file, a benchmark file, or a sample such as wenchuan"
    parser.add_argument("study", metavar="STUDY", help=meaning)


def add_search_options(parser: ArgumentParser) -> None:
    parser.add_argument("--solver", default="auto", metavar="NAME", help="(default: auto)")
    limit = parser.add_mutually_exclusive_group()
    limit.add_argument("--time-limit", type=float, metavar="S", help="seconds (default: 10)")
    limit.add_argument("--iterations", type=int, metavar="N", help="a limit that repeats exactly")
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="(default: 1)")
    parser.add_argument("--threads", type=int, metavar="N", help="(default: all cores)")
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


def variant_of(arguments: Namespace) -> Variant:
    return Variant(arguments.scenario, dict(map(parse_assignment, arguments.set)))


def request_of(arguments: Namespace) -> Request:
    limits = arguments.time_limit, arguments.iterations
    settings = dict(map(parse_assignment, arguments.setting))
    return Request(arguments.solver, *limits, arguments.seed, arguments.threads, settings)
