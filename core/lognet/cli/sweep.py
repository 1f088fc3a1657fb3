"""`lognet sweep`."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from lognet.analysis.crew import hire
from lognet.analysis.knobs import Axis, read_axis
from lognet.analysis.sweep import Sweep, run_sweep
from lognet.analysis.sweep_tables import openings_table, plans_table, points_table, state, verdict
from lognet.analysis.tabulation import check_destination, write_tables
from lognet.cli.options import NO_PLAN, add_search_options, add_study, request_of, variant_of
from lognet.cli.progress import stop_on_interrupt
from lognet.files.opening import open_study
from lognet.files.safely import check_writable
from lognet.files.sweep_json import Point, SweepRecord, read_sweep, write_sweep
from lognet.models import model_named
from lognet.models.run import core_count, is_compiled
from lognet.study.findings import InputError
from lognet.study.study import Study

INTERRUPTED = 130  # The exit code.


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "--vary",
        action="append",
        required=True,
        metavar="PARAMETER=VALUES",
        help="such as gamma=0,30,60 or reliability=0.5:0.9:0.1; twice for a grid",
    )
    add_search_options(parser)
    add_crew_options(parser)
    parser.add_argument(
        "--out",
        type=Path,
        metavar="SWEEP.json",
        help="saved after each point; the same command resumes from it",
    )
    parser.add_argument("--fresh", action="store_true", help="solve every point again")
    parser.add_argument("--tables", type=Path, metavar="FILE", help="also as .xlsx or .csv")
    parser.epilog = "Limits are for each point, which gets one thread unless --threads is given."


def add_crew_options(parser: ArgumentParser) -> None:
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    where.add_argument(
        "--workers", type=int, metavar="N", help="local processes (default: all cores)"
    )


def execute(arguments: Namespace) -> int:
    study = open_study(arguments.study)
    axes = tuple(_axis(study, text) for text in arguments.vary)
    sweep = Sweep(study, variant_of(arguments), request_of(arguments), axes)
    sweep.check()
    if arguments.tables:
        check_destination(arguments.tables)
    if arguments.out:
        check_writable(arguments.out)
    record = _run(sweep, arguments)
    points, objective = record.points, model_named(study.model).objectives[0]
    tables = [points_table(sweep, points, objective), openings_table(sweep, points, objective)]
    if arguments.tables:
        write_tables([*tables, plans_table(sweep, points)], arguments.tables)
    title = f"{study.name}: the {objective.best.lower()} plan at each point."
    print(
        "\n".join([title, *verdict(sweep, points, objective)]),
        *(table.printed() for table in tables if table.rows),
        sep="\n\n",
    )
    if not record.complete:
        advice = "The same command resumes." if arguments.out else "With --out it could resume."
        _tell(f"Stopped with {len(points)} of {len(sweep.settings)} points. {advice}")
        return INTERRUPTED
    return 0 if any(point.result.plans for point in points) else NO_PLAN


def _run(sweep: Sweep, arguments: Namespace) -> SweepRecord:
    out: Path | None = arguments.out
    earlier = None if out is None or arguments.fresh else _earlier(sweep, out)
    total, workers = len(sweep.settings), arguments.workers
    if workers is None:
        workers = max(1, core_count() // (sweep.request.threads or 1))

    def keep(record: SweepRecord, point: Point) -> None:
        if out:
            write_sweep(record, out)
        news = f"{sweep.label(point.setting)}: {state(point).lower()}. {point.error}"
        _tell(f"{len(record.points)}/{total}  {news}".rstrip())

    with hire(arguments.scheduler, workers) as crew, stop_on_interrupt() as cancel:
        if reused := len(sweep.reusable(earlier)):
            _tell(f"Resuming: {out} already holds {reused} of {total} points.")
        if not (arguments.scheduler or is_compiled(sweep.study.model, sweep.request.solver)):
            _tell("Compiling the solver for this computer; this happens once.")
        record = run_sweep(sweep, crew, earlier, cancel, keep)
    if out and record.points:
        write_sweep(record, out)
    return record


def _axis(study: Study, text: str) -> Axis:
    name, equals, values = text.partition("=")
    if not equals:
        raise InputError(f"--vary {text} gives no values; write it as gamma=0,30,60.")
    return read_axis(study, name.strip(), values)


def _earlier(sweep: Sweep, path: Path) -> SweepRecord | None:
    """Like any --out, a finished file is replaced. Unfinished work is not, without being asked."""
    if not path.is_file() or not path.stat().st_size:
        return None
    remedy = "Choose another --out, or add --fresh to replace it."
    try:
        earlier = read_sweep(path)
    except InputError as error:
        raise InputError(*error.messages, remedy) from None
    if earlier.inputs != sweep.fingerprint and not earlier.complete:
        raise InputError(f"{path} is an unfinished sweep of other inputs or options. {remedy}")
    return earlier


def _tell(news: str) -> None:
    print(news, file=sys.stderr)
