"""Reading the plans that a command names: a result file, and their numbers in it."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from lognet.analysis.compare import ComparedPlan
from lognet.cli.terminal import NoPlanError
from lognet.engine.case import prepare
from lognet.io.opening import open_study
from lognet.io.project.plan_check import check_plan
from lognet.io.project.result_json import read_result
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import Study


def open_result(arguments: Namespace) -> ComparedPlan:
    """Open RESULT.json at its first plan, and evaluate every figure again."""
    return _evaluated(read_plans(open_study(arguments.study), arguments.result))


def plan_at(side: ComparedPlan, number: int) -> ComparedPlan:
    if not 1 <= number <= len(side.plans):
        choice = (
            msg("choose from 1 to {count}", count=len(side.plans))
            if side.plans[1:]
            else msg("it has only plan 1")
        )
        raise InputError(
            msg(
                "{file} has no plan {number}; {choice}.",
                file=side.name,
                number=number,
                choice=choice,
            )
        )
    return replace(side, index=number - 1)


def plan_named(side: ComparedPlan, name: str) -> ComparedPlan:
    """Find a plan. N is in `side`'s own result; FILE and FILE:N are in another."""
    file, _, number = name.rpartition(":")
    if not number.removeprefix("-").isdecimal():
        file, number = name, "1"
    if file:
        side = _evaluated(read_plans(side.case.study, Path(file)))
    return plan_at(side, int(number))


def label(side: ComparedPlan) -> str:
    return msg("plan {number} of {file}", number=side.index + 1, file=side.name)


def read_plans(study: Study, path: Path) -> ComparedPlan:
    """Open a result at its first plan, with the figures that the file states."""
    result = read_result(path)
    if result.model != study.model:
        raise InputError(
            msg(
                "{path} has {model} plans, but {study} uses the {other} model; give the study that "
                "was solved.",
                path=path,
                model=result.model,
                study=study.name,
                other=study.model,
            )
        )
    if not result.plans:
        raise NoPlanError(msg("{path} has no plan.", path=path), *result.reasons)
    return ComparedPlan(str(path), prepare(study, result.variant), result.plans, 0)


def _evaluated(side: ComparedPlan) -> ComparedPlan:
    return replace(side, plans=[check_plan(side.case, plan) for plan in side.plans])
