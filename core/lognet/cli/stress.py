"""`lognet stress`."""

from argparse import SUPPRESS, ArgumentParser, Namespace

from lognet.analysis import stress_tables
from lognet.analysis.compare import ComparedPlan
from lognet.analysis.disruptions import Sampling
from lognet.analysis.stress import stress
from lognet.analysis.tables import write_tables
from lognet.cli import choose, compare, regret
from lognet.cli.options import add_executor_options, add_study_and_result, add_tables_file
from lognet.cli.output import MOST_ROWS, check_tables_file, present
from lognet.cli.plans import label, open_result, plan_at, plan_named
from lognet.cli.progress import ProgressLines, stop_on_interrupt
from lognet.cli.terminal import INTERRUPTED, say
from lognet.parallel.factory import create_executor
from lognet.study.findings import InputError
from lognet.study.messages import msg, sentences
from lognet.study.parameters import parse_value

_SAMPLING = {
    "samples": msg("how many random days to draw"),
    "site_chance": msg("the probability that a facility is damaged on a day"),
    "road_chance": msg("the probability that a road or lane is cut on a day"),
    "severity": msg("the share of capacity that a damaged facility loses"),
    "seed": msg("the same seed draws the same days"),
}


def add_arguments(parser: ArgumentParser) -> None:
    add_study_and_result(parser)
    parser.add_argument("--plan", type=int, metavar="N", help=msg("from 1 (default: 1)"))
    add_tables_file(parser)
    add_executor_options(parser)
    add_sampling(parser)
    choose.add_criteria(parser, msg("choosing the plan, in place of --plan"))

    # Each runs the command of its name. They are released, so scripts may use them.
    instead = parser.add_mutually_exclusive_group()
    instead.add_argument("--choose", action="store_true", help=SUPPRESS)
    instead.add_argument("--regret", nargs="*", help=SUPPRESS)
    instead.add_argument("--compare", help=SUPPRESS)


def add_sampling(parser: ArgumentParser) -> None:
    days = parser.add_argument_group(msg("random damage"))
    for name, usual in vars(Sampling()).items():
        days.add_argument(
            f"--{name.replace('_', '-')}",
            type=int if isinstance(usual, int) else parse_value,
            default=usual,
            metavar="N" if isinstance(usual, int) else "SHARE",
            help=msg("{sampling} (default: {usual})", sampling=_SAMPLING[name], usual=usual),
        )


def sampling_of(arguments: Namespace) -> Sampling:
    return Sampling(**{name: getattr(arguments, name) for name in _SAMPLING})


def execute(arguments: Namespace) -> int:
    check_tables_file(arguments, *arguments.regret or [arguments.compare or ""])
    side = open_result(arguments)
    if arguments.choose or arguments.at_most or arguments.at_least or arguments.weight:
        if arguments.plan is not None:
            raise InputError(msg("Give either --plan, or limits and weights to choose it by."))
        choice = choose.choice_of(arguments, side)
        if arguments.choose or not choice.ranking:
            return choose.show(choice, arguments)
        say(sentences(*choice.verdict()))
        side = plan_at(side, choice.ranking[0] + 1)
    elif arguments.plan is not None:
        side = plan_at(side, arguments.plan)
    if arguments.compare is not None:
        return compare.show(side, plan_named(side, arguments.compare), arguments)
    if arguments.regret is not None:
        return regret.show(side, arguments.regret, arguments)
    return _show(side, arguments)


def _show(side: ComparedPlan, arguments: Namespace) -> int:
    sampling = sampling_of(arguments)
    with (
        create_executor(arguments.scheduler, arguments.workers) as executor,
        stop_on_interrupt() as cancel,
    ):
        test = stress(side.case, side.plan, sampling, executor, cancel, ProgressLines().replays)
    if test is None:
        raise KeyboardInterrupt
    *shown, days = stress_tables.tables(test)
    if arguments.out:
        write_tables(
            [*shown, days], arguments.out, stress_tables.details(test), side.case.study.files
        )
    title = msg(
        "{study}: {label}, replayed {count:,} times.",
        study=side.case.study.name,
        label=label(side),
        count=len(test.trials),
    )
    lines = [title, *stress_tables.verdict(test), stress_tables.method(side.case.model.name)]
    present(lines, shown, most=MOST_ROWS)
    return INTERRUPTED if test.skipped else 0
