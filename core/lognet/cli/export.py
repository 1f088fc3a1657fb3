"""`lognet export`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.cli.options import NO_PLAN, add_study
from lognet.files.export import FORMATS, export_plans
from lognet.files.opening import open_study
from lognet.files.result_json import read_result
from lognet.models.case import prepare
from lognet.study.findings import InputError


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument("result", type=Path, metavar="RESULT.json", help="from lognet solve --out")
    which = parser.add_mutually_exclusive_group()
    which.add_argument("--plan", type=int, metavar="N", help="from 1 (default: 1)")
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
    study, result = open_study(arguments.study), read_result(arguments.result)
    name = arguments.result.name
    if result.model != study.model:
        raise InputError(f"{name} is a {result.model} result, but the study is {study.model}.")
    if not result.plans:
        print(f"{name} holds no plan to export.", *result.reasons, sep="\n", file=sys.stderr)
        return NO_PLAN
    plans = dict(enumerate(result.plans, 1))
    if not arguments.front:
        number = 1 if arguments.plan is None else arguments.plan
        if number not in plans:
            raise InputError(f"{name} has no plan {number}; choose --plan from 1 to {len(plans)}.")
        plans = {number: plans[number]}
    case = prepare(study, result.variant)
    print(*export_plans(case, plans, arguments.out, arguments.crs), sep="\n")
    return 0
