"""Printing and saving the tables of an analysis, and the columns that several of them have."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any
from unicodedata import east_asian_width

from lognet.engine.case import Case
from lognet.io.common.atomic import check_writable, write_json
from lognet.io.common.languages import translate
from lognet.io.common.sheets import write_sheets
from lognet.study.findings import InputError
from lognet.study.messages import msg, reworded
from lognet.study.result_table import ResultTable
from lognet.study.schema import Quantity

COUNT = Quantity("count", msg("Count"), decimals=0)
SHARE = Quantity("share", msg("Share"), "%", 1)
OPEN_FACILITIES = reworded(msg("Open facilities"), "Opens")


def site_names(case: Case) -> Mapping[str, str]:
    assert case.inputs is not None
    return dict(zip(case.inputs.sites.ids, case.inputs.sites.names, strict=True))


def printed(table: ResultTable, most: int | None = None) -> str:
    """The table as aligned text for a terminal, in the current language."""
    rows = [list(map(translate, row)) for row in (table.header, *table.texts[:most])]
    columns = [
        _aligned(column, table.is_numeric(index))
        for index, column in enumerate(zip(*rows, strict=True))
    ]
    lines = ["  ".join(row).rstrip() for row in zip(*columns, strict=True)]
    if most is not None and len(table.rows) > most:
        lines.append(msg("… and {count:,} more.", count=len(table.rows) - most))
    return "\n".join(map(translate, [table.title, *lines]))


def _aligned(texts: Sequence[str], right: bool) -> list[str]:
    """Pad the text to a width. A Chinese character takes two places in a terminal."""
    widths = [len(text) + sum(east_asian_width(c) in "WF" for c in text) for text in texts]
    widest = max(widths)
    gaps = (" " * (widest - width) for width in widths)
    return [gap + text if right else text + gap for text, gap in zip(texts, gaps, strict=True)]


def check_destination(path: Path) -> None:
    if path.suffix.lower() not in (".json", ".xlsx", ".csv"):
        raise InputError(
            msg("Cannot write '{file}'; end its name in .json, .xlsx or .csv.", file=path.name)
        )
    check_writable(path)


def write_tables(
    tables: Sequence[ResultTable],
    path: Path,
    details: Mapping[str, Any] | None = None,
    inputs: Sequence[Path] = (),
) -> list[Path]:
    """Write .xlsx, .csv or .json, without replacing `inputs`. Only JSON gets the `details`."""

    if path.suffix.lower() != ".json":
        return write_sheets(tables, path, inputs)
    listed = [{"title": own.title, "header": own.header, "rows": own.values} for own in tables]
    write_json(path, {"format": 1, **(details or {}), "tables": listed})
    return [path]
