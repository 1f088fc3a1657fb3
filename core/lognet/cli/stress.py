"""`lognet stress`, which also weighs a result's plans against scenarios, wishes and each other."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from lognet.analysis import stress_tables
from lognet.analysis.choice import Choice, Wishes
from lognet.analysis.comparison import Comparison, Side
from lognet.analysis.crew import hire
from lognet.analysis.events import Sampling
from lognet.analysis.regret import against_scenarios, contenders
from lognet.analysis.replay import SHORTAGE, measures
from lognet.analysis.stress import check_plan, stress
from lognet.analysis.tabulation import Tabulation, check_destination, write_tables
from lognet.cli.options import NO_PLAN, add_study
from lognet.cli.progress import stop_on_interrupt
from lognet.cli.sweep import INTERRUPTED, add_crew_options
from lognet.files.opening import open_study
from lognet.files.result_json import read_result
from lognet.models.case import prepare
from lognet.study.findings import InputError
from lognet.study.parameters import parse_assignment
from lognet.study.study import Study

_MOST_ROWS = 12  # Of a printed table; --out holds them all.


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument("result", type=Path, metavar="RESULT.json", help="from lognet solve --out")
    parser.add_argument("--plan", type=int, metavar="N", help="from 1 (default: 1)")
    parser.add_argument("--out", type=Path, metavar="FILE", help="ends in .json, .xlsx or .csv")
    add_crew_options(parser)

    usual, days = Sampling(), parser.add_argument_group("random damage")
    for name, kind, meaning in (
        ("samples", int, "how many random days to draw"),
        ("site_chance", float, "that a facility is damaged on one"),
        ("road_chance", float, "that a road or lane is cut on one"),
        ("severity", float, "the share of capacity that a damaged facility loses"),
        ("seed", int, "the same seed draws the same days"),
    ):
        days.add_argument(
            f"--{name.replace('_', '-')}",
            type=kind,
            default=getattr(usual, name),
            metavar="N" if kind is int else "SHARE",
            help=f"{meaning} (default: %(default)s)",
        )

    wishes = parser.add_argument_group(
        "choosing the plan, in place of --plan; each may be repeated"
    )
    for name, meaning in (
        ("--at-most", "rule out plans with more of this figure"),
        ("--at-least", "rule out plans with less of it"),
        ("--weight", "how much an objective counts (default: 1)"),
    ):
        wishes.add_argument(name, action="append", default=[], metavar="NAME=VALUE", help=meaning)

    other = parser.add_argument_group("in place of the stress test").add_mutually_exclusive_group()
    other.add_argument("--choose", action="store_true", help="only rank the plans and suggest one")
    other.add_argument(
        "--regret",
        nargs="*",
        metavar="PLAN",
        help="replay these plans (default: the named ones) under every scenario",
    )
    other.add_argument("--compare", metavar="PLAN", help="list what differs in this plan")
    parser.epilog = "PLAN is a number in RESULT.json, or OTHER.json, or OTHER.json:N."


def execute(arguments: Namespace) -> int:
    study = open_study(arguments.study)
    if arguments.out:
        check_destination(arguments.out)
    if not (result := read_result(arguments.result)).plans:
        print(f"{arguments.result.name} holds no plan.", *result.reasons, sep="\n", file=sys.stderr)
        return NO_PLAN
    side = _side(study, arguments.result, 1 if arguments.plan is None else arguments.plan)
    given = arguments.at_most, arguments.at_least, arguments.weight
    if arguments.choose or any(given):
        if arguments.plan is not None:
            raise InputError("Give either --plan, or limits and weights to choose it by.")
        wishes = Wishes(*(dict(map(parse_assignment, texts)) for texts in given))
        choice = Choice(side.case, side.plans, wishes)
        if arguments.choose or not choice.ranking:
            _present(arguments, choice.verdict(), [choice.table()])
            return 0 if choice.ranking else NO_PLAN
        print(*choice.verdict())
        side = _at(side, choice.ranking[0] + 1)
    if arguments.compare is not None:
        return _compare(arguments, side)
    return _stress(arguments, side) if arguments.regret is None else _regret(arguments, side)


def _stress(arguments: Namespace, side: Side) -> int:
    sampling = Sampling(**{name: getattr(arguments, name) for name in vars(Sampling())})
    with hire(arguments.scheduler, arguments.workers) as crew, stop_on_interrupt() as cancel:
        test = stress(side.case, side.plan, sampling, crew, cancel, _Tenths().tell)
    if test is None:
        raise KeyboardInterrupt
    title = f"{side.case.study.name}: {_label(side)}, replayed {len(test.trials):,} times."
    lines = [title, *stress_tables.verdict(test), stress_tables.method(side.case.model.name)]
    *shown, days = stress_tables.tables(test)
    _present(arguments, lines, shown, [days], stress_tables.details(test))
    return INTERRUPTED if test.skipped else 0


def _regret(arguments: Namespace, side: Side) -> int:
    case = side.case
    sides = [_named(text, side) for text in arguments.regret]
    sides = sides or [_at(side, index + 1) for index in contenders(case, side.plans)]
    plans = {_label(own): own.plan for own in sides}
    with hire(arguments.scheduler, arguments.workers) as crew, stop_on_interrupt() as cancel:
        tally, parameters = _Tenths().tell, case.variant.parameters
        matrix = against_scenarios(case.study, plans, crew, cancel, tally, parameters)
    if matrix is None:
        raise KeyboardInterrupt
    lines = [*matrix.verdict(SHORTAGE), stress_tables.method(case.model.name)]
    _present(arguments, lines, [matrix.table(own) for own in measures(case.model.name)])
    return 0


def _compare(arguments: Namespace, side: Side) -> int:
    other = _named(arguments.compare, side)
    comparison = Comparison(side, other)
    lines = [f"A is {_label(side)}, and B is {_label(other)}.", *comparison.verdict()]
    _present(arguments, lines, [comparison.figures_table(), comparison.changes_table()])
    return 0


def _side(study: Study, path: Path, number: int) -> Side:
    result = read_result(path)
    if result.model != study.model:
        raise InputError(f"{path.name} is a {result.model} result, but the study is {study.model}.")
    case = prepare(study, result.variant)
    return _at(Side(str(path), case, [check_plan(case, plan) for plan in result.plans], 0), number)


def _at(side: Side, number: int) -> Side:
    if not 1 <= number <= len(side.plans):
        raise InputError(f"{side.name} has no plan {number}; it holds {len(side.plans)}.")
    return replace(side, index=number - 1)


def _named(text: str, side: Side) -> Side:
    """N is a plan of `side`'s own result; FILE and FILE:N are of another."""
    file, _, number = text.rpartition(":")
    if not number.isdecimal():
        file, number = text, "1"
    return _side(side.case.study, Path(file), int(number)) if file else _at(side, int(number))


def _label(side: Side) -> str:
    return f"plan {side.index + 1} of {side.name}"


def _present(
    arguments: Namespace,
    lines: Sequence[str],
    tables: Sequence[Tabulation],
    unprinted: Sequence[Tabulation] = (),
    details: Mapping[str, Any] | None = None,
) -> None:
    if arguments.out:
        write_tables([*tables, *unprinted], arguments.out, details)
    most = None if arguments.compare or arguments.regret is not None else _MOST_ROWS
    print("\n".join(lines), *(table.printed(most) for table in tables if table.rows), sep="\n\n")


class _Tenths:
    """A line on standard error for each tenth of the replays."""

    def __init__(self) -> None:
        self._told = 0

    def tell(self, done: int, total: int) -> None:
        if 10 * done // total > self._told:
            self._told = 10 * done // total
            print(f"{done / total:4.0%}  {done:,} of {total:,} replays", file=sys.stderr)
