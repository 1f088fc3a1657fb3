"""`lognet export`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.cli.options import add_study_and_result
from lognet.cli.output import check_unread
from lognet.cli.plans import plan_at, read_plans
from lognet.cli.terminal import say, tell
from lognet.io.export.exporter import FORMATS, export_plans
from lognet.io.opening import files_of, open_study
from lognet.study.messages import msg


def add_arguments(parser: ArgumentParser) -> None:
    add_study_and_result(parser)
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--plan", type=int, default=1, metavar="N", help=msg("from 1 (default: 1)"))
    which.add_argument(
        "--front", action="store_true", help=msg("every plan, each under its number")
    )
    parser.add_argument("--crs", help=msg("such as EPSG:3857 (default: the study's)"))
    parser.add_argument(
        "--out",
        type=Path,
        required=True,
        metavar="FILE",
        help=msg("ends in {formats}; plan.shp gives plan_sites.shp, …", formats=" ".join(FORMATS)),
    )


def execute(arguments: Namespace) -> int:
    check_unread(arguments.out, arguments.study)
    side = read_plans(open_study(arguments.study), arguments.result)
    numbers = range(1, len(side.plans) + 1) if arguments.front else [arguments.plan]
    plans = {number: plan_at(side, number).plan for number in numbers}
    inputs = [*files_of(arguments.study), arguments.result]
    say(*map(str, export_plans(side.case, plans, arguments.out, arguments.crs, tell, inputs)))
    return 0
