"""Tables of findings, which read the same on the screen, in a terminal, a file and the report."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple
from unicodedata import east_asian_width

from lognet.engine.case import Case
from lognet.io.common.atomic import check_writable, write_json
from lognet.io.common.languages import translate
from lognet.io.common.sheets import Sheet, write_sheets
from lognet.study.findings import InputError
from lognet.study.messages import msg, reworded
from lognet.study.schema import Quantity

COUNT = Quantity("count", msg("Count"), decimals=0)
SHARE = Quantity("share", msg("Share"), "%", 1)
OPEN_FACILITIES = reworded(msg("Open facilities"), "Opens")


class Number(NamedTuple):
    value: float  # In the unit of its heading, and not rounded.
    text: str


Entry = str | Number | None


def number(quantity: Quantity, value: float) -> Number:
    return Number(quantity.shown(value), quantity.number(value))


def change(quantity: Quantity, value: float) -> Number:
    text = quantity.number(abs(value))
    return Number(quantity.shown(value), f"{'+−'[value < 0]}{text}" if text.strip("0.") else "0")


def site_names(case: Case) -> Mapping[str, str]:
    assert case.inputs is not None
    return dict(zip(case.inputs.sites.ids, case.inputs.sites.names, strict=True))


@dataclass(frozen=True)
class ResultTable:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Entry]]

    @property
    def texts(self) -> list[list[str]]:
        return [[e.text if isinstance(e, Number) else e or "" for e in row] for row in self.rows]

    @property
    def sheet(self) -> Sheet:
        rows = [[e.value if isinstance(e, Number) else e for e in row] for row in self.rows]
        return Sheet(self.title, self.header, rows)

    def is_numeric(self, column: int) -> bool:
        return any(isinstance(row[column], Number) for row in self.rows)

    def printed(self, most: int | None = None) -> str:
        """In columns, for a terminal."""
        rows = [list(map(translate, row)) for row in (self.header, *self.texts[:most])]
        columns = [
            _aligned(column, self.is_numeric(index))
            for index, column in enumerate(zip(*rows, strict=True))
        ]
        lines = ["  ".join(row).rstrip() for row in zip(*columns, strict=True)]
        if most is not None and len(self.rows) > most:
            lines.append(msg("… and {count:,} more.", count=len(self.rows) - most))
        return "\n".join(map(translate, [self.title, *lines]))


def _aligned(texts: Sequence[str], right: bool) -> list[str]:
    """A Chinese character takes two places in a terminal."""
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
    """As .xlsx, .csv or .json, which alone has room for the `details`. `inputs` are kept."""
    sheets = [table.sheet for table in tables]
    if path.suffix.lower() != ".json":
        return write_sheets(sheets, path, inputs)
    listed = [{"title": own.name, "header": own.header, "rows": own.rows} for own in sheets]
    write_json(path, {"format": 1, **(details or {}), "tables": listed})
    return [path]
