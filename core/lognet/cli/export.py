"""`lognet export`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.cli.options import NO_PLAN, add_study
from lognet.files.export import export_plan
from lognet.files.opening import open_study
from lognet.files.result_json import read_result
from lognet.models.case import prepare
from lognet.study.findings import InputError


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument("result", type=Path, metavar="RESULT.json", help="from lognet solve --out")
    parser.add_argument("--plan", type=int, default=1, metavar="N", help="from 1 (default: 1)")
    parser.add_argument(
        "--out", type=Path, required=True, metavar="FILE", help="plan.shp gives plan_sites.shp, …"
    )


def execute(arguments: Namespace) -> int:
    study, result = open_study(arguments.study), read_result(arguments.result)
    name = arguments.result.name
    if result.model != study.model:
        raise InputError(f"{name} is a {result.model} result, but the study is {study.model}.")
    if not result.plans:
        print(f"{name} holds no plan to export.", *result.reasons, sep="\n", file=sys.stderr)
        return NO_PLAN
    if not 1 <= arguments.plan <= len(result.plans):
        raise InputError(
            f"{name} has no plan {arguments.plan}; choose --plan from 1 to {len(result.plans)}."
        )
    plan = result.plans[arguments.plan - 1]
    print(*export_plan(prepare(study, result.variant), plan, arguments.out), sep="\n")
    return 0
