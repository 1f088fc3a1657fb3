"""`lognet compare`."""

from argparse import ArgumentParser, Namespace

from lognet.analysis.compare import ComparedPlan, Comparison
from lognet.cli.options import PLAN_NAMES, add_study_and_result, add_tables_file
from lognet.cli.output import check_tables_file, present
from lognet.cli.plans import label, open_result, plan_named
from lognet.study.messages import msg


def add_arguments(parser: ArgumentParser) -> None:
    add_study_and_result(parser)
    parser.add_argument("a", nargs="?", default="1", metavar="A", help=msg("one plan (default: 1)"))
    parser.add_argument("b", metavar="B", help=msg("the other"))
    add_tables_file(parser)
    parser.epilog = PLAN_NAMES


def execute(arguments: Namespace) -> int:
    check_tables_file(arguments, arguments.a, arguments.b)
    side = open_result(arguments)
    return show(plan_named(side, arguments.a), plan_named(side, arguments.b), arguments)


def show(a: ComparedPlan, b: ComparedPlan, arguments: Namespace) -> int:
    comparison = Comparison(a, b)
    lines = [
        msg("A is {a}, and B is {b}.", a=label(a), b=label(b)),
        *comparison.verdict(),
    ]
    present(lines, [comparison.figures_table(), comparison.changes_table()], arguments)
    return 0
