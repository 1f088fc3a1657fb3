"""`lognet protect`."""

from argparse import ArgumentParser, Namespace

from lognet.analysis import stress_tables
from lognet.analysis.protection import tables
from lognet.analysis.protection.assets import SPENDING, Spending
from lognet.analysis.protection.search import protect
from lognet.analysis.tables import write_tables
from lognet.cli.options import add_executor_options, add_study_and_result, add_tables_file
from lognet.cli.output import MOST_ROWS, check_tables_file, present
from lognet.cli.plans import label, open_result, plan_at
from lognet.cli.progress import ProgressLines, stop_on_interrupt
from lognet.cli.stress import add_sampling, sampling_of
from lognet.cli.terminal import INTERRUPTED
from lognet.parallel.factory import create_executor
from lognet.study.formatting import amount
from lognet.study.messages import msg
from lognet.study.parameters import parse_value


def add_arguments(parser: ArgumentParser) -> None:
    add_study_and_result(parser)
    parser.add_argument("--plan", type=int, metavar="N", help=msg("from 1 (default: 1)"))
    for own in SPENDING:
        usual = getattr(Spending(), own.name)
        parser.add_argument(
            f"--{own.name.replace('_', '-')}",
            type=parse_value,
            default=usual,
            metavar="AMOUNT",
            help=msg("{sampling} (default: {usual})", sampling=own.help, usual=amount(usual)),
        )
    parser.add_argument(
        "--scenarios",
        action="store_true",
        help=msg("protect against the study's scenarios, in place of random damage"),
    )
    parser.add_argument(
        "--then-by",
        metavar="FIGURE",
        help=msg("what counts after shortage, such as risk (default: the cost or the time)"),
    )
    add_tables_file(parser)
    add_executor_options(parser)
    add_sampling(parser)


def execute(arguments: Namespace) -> int:
    check_tables_file(arguments)
    side = open_result(arguments)
    if arguments.plan is not None:
        side = plan_at(side, arguments.plan)
    spending = Spending(**{own.name: getattr(arguments, own.name) for own in SPENDING})
    sampling = None if arguments.scenarios else sampling_of(arguments)
    with (
        create_executor(arguments.scheduler, arguments.workers) as executor,
        stop_on_interrupt() as cancel,
    ):
        running = executor, cancel, ProgressLines().replays
        found = protect(side.case, side.plan, spending, sampling, *running, arguments.then_by)
    if found is None:
        raise KeyboardInterrupt
    shown, study = [tables.sets_table(found), tables.ranking_table(found)], side.case.study
    if arguments.out:
        write_tables(shown, arguments.out, tables.details(found), study.files)
    title = msg(
        "{study}: {label}, replayed {count:,} times.",
        study=study.name,
        label=label(side),
        count=found.replays,
    )
    methods = tables.method(found), stress_tables.method(study.model)
    present([title, *tables.verdict(found), *methods], shown, most=MOST_ROWS)
    return INTERRUPTED if found.stopped else 0
