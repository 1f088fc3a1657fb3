"""`lognet regret`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence

from lognet.analysis.compare import ComparedPlan
from lognet.analysis.recourse import SHORTAGE, measures
from lognet.analysis.regret import against_scenarios, contenders
from lognet.analysis.stress_tables import method
from lognet.cli.options import (
    PLAN_NAMES,
    add_executor_options,
    add_study_and_result,
    add_tables_file,
)
from lognet.cli.output import check_tables_file, present
from lognet.cli.plans import label, open_result, plan_at, plan_named
from lognet.cli.progress import ProgressLines, stop_on_interrupt
from lognet.parallel.factory import create_executor
from lognet.study.messages import msg


def add_arguments(parser: ArgumentParser) -> None:
    add_study_and_result(parser)
    meaning = msg("(default: the best on each objective and the best compromise, or the best five)")
    parser.add_argument("plans", nargs="*", default=[], metavar="PLAN", help=meaning)
    add_tables_file(parser)
    add_executor_options(parser)
    parser.epilog = PLAN_NAMES


def execute(arguments: Namespace) -> int:
    check_tables_file(arguments, *arguments.plans)
    return show(open_result(arguments), arguments.plans, arguments)


def show(side: ComparedPlan, names: Sequence[str], arguments: Namespace) -> int:
    case = side.case
    sides = [plan_named(side, name) for name in names]
    sides = sides or [plan_at(side, index + 1) for index in contenders(case, side.plans)]
    plans = {label(own): own.plan for own in sides}
    with (
        create_executor(arguments.scheduler, arguments.workers) as executor,
        stop_on_interrupt() as cancel,
    ):
        matrix = against_scenarios(case.study, plans, executor, cancel, ProgressLines().replays)
    if matrix is None:
        raise KeyboardInterrupt
    lines = [*matrix.verdict(SHORTAGE), method(case.model.name)]
    if not case.study.scenarios:
        lines.insert(
            0, msg("The study has no scenarios, so the plans are replayed only on a normal day.")
        )
    present(lines, [matrix.table(own) for own in measures(case.model.name)], arguments)
    return 0
