"""`lognet choose`."""

from argparse import ArgumentParser, Namespace

from lognet.analysis.compare import ComparedPlan
from lognet.analysis.selection import Choice, ChoiceCriteria
from lognet.cli.options import add_study_and_result, add_tables_file
from lognet.cli.output import MOST_ROWS, check_tables_file, present
from lognet.cli.plans import open_result
from lognet.cli.terminal import NO_PLAN
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.parameters import parse_assignment


def add_arguments(parser: ArgumentParser) -> None:
    add_study_and_result(parser)
    add_tables_file(parser)
    add_criteria(parser, msg("limits and weights"))


def add_criteria(parser: ArgumentParser, title: str) -> None:
    criteria = parser.add_argument_group(msg("{title}; each may be repeated", title=title))
    for name, meaning in (
        ("--at-most", msg("rule out plans with more of this figure")),
        ("--at-least", msg("rule out plans with less of it")),
        ("--weight", msg("how much an objective counts (default: 1)")),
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
                raise InputError(
                    msg(
                        "{figure} is a share; write {limit:g}% or {share:g}.",
                        figure=figure.name,
                        limit=limit,
                        share=limit / 100,
                    )
                )
    return choice


def show(choice: Choice, arguments: Namespace) -> int:
    present(choice.verdict(), [choice.table()], arguments, MOST_ROWS)
    return 0 if choice.ranking else NO_PLAN
