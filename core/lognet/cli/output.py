"""Where a command's answer goes: to standard output, and to the file that was asked for."""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from lognet.analysis.tables import check_destination, printed, write_tables
from lognet.cli.terminal import say, tell
from lognet.io.common.atomic import check_not_input, check_writable
from lognet.io.export.exporter import FORMATS
from lognet.io.opening import files_of
from lognet.io.project.archive import SUFFIX
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.result_table import ResultTable

MOST_ROWS = 12  # Of a long table that is printed; --out holds them all.


def check_unread(out: Path, study: str, *others: str | Path | None) -> None:
    """Refuse to write over what the command reads."""
    check_not_input(out, [*files_of(study), *map(Path, filter(None, others))])


def check_json_file(arguments: Namespace) -> None:
    """Refuse to write JSON under another format's suffix, which could replace a study."""
    out: Path = arguments.out
    if out.suffix.lower() in (SUFFIX, ".toml") and out.exists():
        raise InputError(
            msg("--out is written as JSON, and would replace {out}; end it in .json.", out=out)
        )
    check_unread(out, arguments.study)
    check_writable(out)
    if out.suffix.lower() in (*FORMATS, SUFFIX, ".toml"):
        advice = msg("lognet export writes a result in other formats.")
        tell(msg("{out} will hold JSON, despite its name. {advice}", out=out, advice=advice))


def check_tables_file(arguments: Namespace, *plans: str) -> None:
    """Check the path for tables. `plans` are the command's arguments, such as OTHER.json:N."""
    if arguments.out:
        files = (name.rpartition(":")[0] for name in plans)
        check_unread(arguments.out, arguments.study, arguments.result, *plans, *files)
        check_destination(arguments.out)


def present(
    lines: Sequence[str],
    tables: Sequence[ResultTable],
    arguments: Namespace | None = None,
    most: int | None = None,
) -> None:
    """Print the tables. Given the command's `arguments`, also write them to its --out."""
    if arguments and arguments.out:
        write_tables(tables, arguments.out, inputs=files_of(arguments.study))
    say(*lines, *("\n" + printed(table, most) for table in tables if table.rows))
