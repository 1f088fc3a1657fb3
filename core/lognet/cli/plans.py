"""The plans that a command is pointed to: a result file's, by their numbers."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from lognet.analysis.compare import ComparedPlan
from lognet.cli.exits import NoPlanError
from lognet.engine.case import prepare
from lognet.io.opening import open_study
from lognet.io.project.plan_check import check_plan
from lognet.io.project.result_json import read_result
from lognet.study.findings import InputError
from lognet.study.study import Study


def open_result(arguments: Namespace) -> ComparedPlan:
    """RESULT.json at its first plan, with every figure evaluated afresh."""
    return _evaluated(read_plans(open_study(arguments.study), arguments.result))


def plan_at(side: ComparedPlan, number: int) -> ComparedPlan:
    if not 1 <= number <= len(side.plans):
        choice = f"choose from 1 to {len(side.plans)}" if side.plans[1:] else "it holds only plan 1"
        raise InputError(f"{side.name} has no plan {number}; {choice}.")
    return replace(side, index=number - 1)


def plan_named(side: ComparedPlan, name: str) -> ComparedPlan:
    """N is a plan of `side`'s own result; FILE and FILE:N are of another."""
    file, _, number = name.rpartition(":")
    if not number.removeprefix("-").isdecimal():
        file, number = name, "1"
    if file:
        side = _evaluated(read_plans(side.case.study, Path(file)))
    return plan_at(side, int(number))


def label(side: ComparedPlan) -> str:
    return f"plan {side.index + 1} of {side.name}"


def read_plans(study: Study, path: Path) -> ComparedPlan:
    """At the first plan, with the figures that the file states."""
    result = read_result(path)
    if result.model != study.model:
        raise InputError(
            f"{path} holds {result.model} plans, and {study.name} is of the {study.model} model; "
            "give the study that was solved."
        )
    if not result.plans:
        raise NoPlanError(f"{path} holds no plan.", *result.reasons)
    return ComparedPlan(str(path), prepare(study, result.variant), result.plans, 0)


def _evaluated(side: ComparedPlan) -> ComparedPlan:
    return replace(side, plans=[check_plan(side.case, plan) for plan in side.plans])
