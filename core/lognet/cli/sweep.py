"""`lognet sweep`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.analysis.sweep.runner import Sweep, run_sweep
from lognet.analysis.sweep.tables import openings_table, plans_table, points_table, state, verdict
from lognet.analysis.sweep.variables import Axis, read_axis
from lognet.analysis.tables import check_destination, write_tables
from lognet.cli.options import (
    add_executor_options,
    add_search_options,
    add_study,
    request_of,
    variant_of,
)
from lognet.cli.output import check_json_file, check_unread, present
from lognet.cli.progress import announce_compiling, stop_on_interrupt
from lognet.cli.terminal import INTERRUPTED, NO_PLAN, tell
from lognet.engine.registry import model_named
from lognet.engine.runner import core_count
from lognet.io.opening import open_study
from lognet.io.project.sweep_json import Point, SweepKeeper, SweepRecord, read_sweep
from lognet.parallel.factory import create_executor
from lognet.study.findings import InputError
from lognet.study.formatting import captioned
from lognet.study.messages import msg, sentences
from lognet.study.study import Study


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "--vary",
        action="append",
        required=True,
        metavar="PARAMETER=VALUES",
        help=msg("such as gamma=0,30,60 or reliability=0.5:0.9:0.1; twice for a grid"),
    )
    add_search_options(parser, threads="1")
    add_executor_options(parser)
    parser.add_argument(
        "--out",
        type=Path,
        metavar="SWEEP.json",
        help=msg("saved as points finish; the same command resumes from it"),
    )
    parser.add_argument("--fresh", action="store_true", help=msg("solve every point again"))
    parser.add_argument("--tables", type=Path, metavar="FILE", help=msg("also as .xlsx or .csv"))
    parser.epilog = msg("Limits and threads are for each point.")


def execute(arguments: Namespace) -> int:
    study = open_study(arguments.study)
    axes = tuple(_axis(study, text) for text in arguments.vary)
    sweep = Sweep(study, variant_of(arguments), request_of(arguments), axes)
    sweep.check()
    if arguments.tables:
        check_unread(arguments.tables, arguments.study, arguments.out)
        check_destination(arguments.tables)
    if arguments.out:
        check_json_file(arguments)
    record = _run(sweep, arguments)
    points, objective = record.points, model_named(study.model).objectives[0]
    tables = [points_table(sweep, points, objective), openings_table(sweep, points, objective)]
    if arguments.tables:
        write_tables([*tables, plans_table(sweep, points)], arguments.tables, inputs=study.files)
    title = msg(
        "{study}: the {best} plan at each point.", study=study.name, best=objective.best.lower()
    )
    present([title, *verdict(sweep, points, objective)], tables)
    if not record.complete:
        advice = (
            msg("The same command resumes.")
            if arguments.out
            else msg("With --out it could resume.")
        )
        tell(
            msg(
                "Stopped with {count} of {total} points. {advice}",
                count=len(points),
                total=len(sweep.settings),
                advice=advice,
            )
        )
        return INTERRUPTED
    return 0 if any(point.result.plans for point in points) else NO_PLAN


def _run(sweep: Sweep, arguments: Namespace) -> SweepRecord:
    out: Path | None = arguments.out
    earlier = None if out is None or arguments.fresh else _earlier(sweep, out)
    total, workers = len(sweep.settings), arguments.workers
    if workers is None:
        workers = max(1, core_count() // (sweep.request.threads or 1))

    keeper = SweepKeeper(out)

    def keep(record: SweepRecord, point: Point) -> None:
        keeper.keep(record, point)
        news = captioned(sweep.label(point.setting), state(point).lower() + msg("."))
        tell(f"{len(record.points)}/{total}  " + sentences(news, point.error))

    with (
        keeper,
        create_executor(arguments.scheduler, workers) as executor,
        stop_on_interrupt() as cancel,
    ):
        if reused := len(sweep.reusable(earlier)):
            tell(
                msg(
                    "Resuming: {out} already has {reused} of {total} points.",
                    out=out,
                    reused=reused,
                    total=total,
                )
            )
        if not arguments.scheduler:
            announce_compiling(sweep.study.model, sweep.request.solver)
        record = run_sweep(sweep, executor, earlier, cancel, keep)
        keeper.keep(record)
    return record


def _axis(study: Study, text: str) -> Axis:
    name, equals, values = text.partition("=")
    if not equals:
        raise InputError(
            msg("--vary {text} gives no values; write it as gamma=0,30,60.", text=text)
        )
    return read_axis(study, name.strip(), values)


def _earlier(sweep: Sweep, path: Path) -> SweepRecord | None:
    """The sweep to resume, if any. An unfinished file is replaced only on request."""
    if not path.is_file() or not path.stat().st_size:
        return None
    remedy = msg("Choose another --out, or add --fresh to replace it.")
    try:
        earlier = read_sweep(path)
    except InputError as error:
        raise InputError(*error.messages, remedy) from None
    solved = sum(not point.error for point in earlier.points)
    if not earlier.complete and len(sweep.reusable(earlier)) < solved:
        raise InputError(
            msg(
                "{path} is an unfinished sweep of other inputs or options. {remedy}",
                path=path,
                remedy=remedy,
            )
        )
    return earlier
