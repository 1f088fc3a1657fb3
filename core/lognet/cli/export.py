"""`lognet export`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.cli.options import add_study_and_result
from lognet.cli.output import check_unread
from lognet.cli.plans import plan_at, read_plans
from lognet.cli.progress import tell
from lognet.io.export.exporter import FORMATS, export_plans
from lognet.io.opening import files_of, open_study


def add_arguments(parser: ArgumentParser) -> None:
    add_study_and_result(parser)
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--plan", type=int, default=1, metavar="N", help="from 1 (default: 1)")
    which.add_argument("--front", action="store_true", help="every plan, each under its number")
    parser.add_argument("--crs", help="such as EPSG:3857 (default: the study's)")
    parser.add_argument(
        "--out",
        type=Path,
        required=True,
        metavar="FILE",
        help=f"ends in {' '.join(FORMATS)}; plan.shp gives plan_sites.shp, …",
    )


def execute(arguments: Namespace) -> int:
    check_unread(arguments.out, arguments.study)
    side = read_plans(open_study(arguments.study), arguments.result)
    numbers = range(1, len(side.plans) + 1) if arguments.front else [arguments.plan]
    plans = {number: plan_at(side, number).plan for number in numbers}
    inputs = [*files_of(arguments.study), arguments.result]
    print(*export_plans(side.case, plans, arguments.out, arguments.crs, tell, inputs), sep="\n")
    return 0
