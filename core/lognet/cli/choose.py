"""`lognet choose`."""

from argparse import ArgumentParser, Namespace

from lognet.analysis.compare import ComparedPlan
from lognet.analysis.selection import Choice, ChoiceCriteria
from lognet.cli.exits import NO_PLAN
from lognet.cli.options import add_study_and_result, add_tables_file
from lognet.cli.output import MOST_ROWS, check_tables_file, present
from lognet.cli.plans import open_result
from lognet.study.findings import InputError
from lognet.study.parameters import parse_assignment


def add_arguments(parser: ArgumentParser) -> None:
    add_study_and_result(parser)
    add_tables_file(parser)
    add_criteria(parser, "limits and weights")


def add_criteria(parser: ArgumentParser, title: str) -> None:
    criteria = parser.add_argument_group(f"{title}; each may be repeated")
    for name, meaning in (
        ("--at-most", "rule out plans with more of this figure"),
        ("--at-least", "rule out plans with less of it"),
        ("--weight", "how much an objective counts (default: 1)"),
    ):
        criteria.add_argument(name, action="append", default=[], metavar="NAME=VALUE", help=meaning)


def execute(arguments: Namespace) -> int:
    check_tables_file(arguments)
    return show(choice_of(arguments, open_result(arguments)), arguments)


def choice_of(arguments: Namespace, side: ComparedPlan) -> Choice:
    given = arguments.at_most, arguments.at_least, arguments.weight
    criteria = ChoiceCriteria(*(dict(map(parse_assignment, texts)) for texts in given))
    choice, model = Choice(side.case, side.plans, criteria), side.case.model
    for figure in (own for own in (*model.objectives, *model.breakdown) if own.unit == "%"):
        for limits in (criteria.at_most, criteria.at_least):
            if (limit := limits.get(figure.name, 0)) > 1:
                raise InputError(f"{figure.name} is a share; write {limit:g}% or {limit / 100:g}.")
    return choice


def show(choice: Choice, arguments: Namespace) -> int:
    present(choice.verdict(), [choice.table()], arguments, MOST_ROWS)
    return 0 if choice.ranking else NO_PLAN
