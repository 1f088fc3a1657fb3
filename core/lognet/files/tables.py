"""Tables to and from delimited text."""

import csv
import io
from pathlib import Path

from lognet.files.safely import read_text
from lognet.study.findings import InputError
from lognet.study.table import Cell, Table, cell_text


def read_table(path: Path) -> Table:
    if path.suffix.lower() not in (".csv", ".tsv", ".txt"):
        raise InputError(f"Cannot read {path.name} as a table; save it as CSV.")
    rows = _filled_rows(path)
    if not rows:
        raise InputError(f"{path.name} is empty; its first row must name the columns.")
    (_, header), *body = rows
    for name in header:
        if name and header.count(name) > 1:
            raise InputError(f"{path.name} has two columns named '{name}'; rename one.")
    columns: dict[str, list[Cell]] = {name: [] for name in header if name}
    for line, cells in body:
        padded = cells + [""] * (len(header) - len(cells))
        for index, cell in enumerate(padded):
            if index < len(header) and header[index]:
                columns[header[index]].append(cell or None)
            elif cell:
                raise InputError(
                    f"{path.name}, row {line}: '{cell}' stands in a column with no name. Name the "
                    "column, or put quotes round text that holds a separator."
                )
    lines = tuple(line for line, _ in body)
    return Table({name: tuple(cells) for name, cells in columns.items()}, path.name, lines)


def _filled_rows(path: Path) -> list[tuple[int, list[str]]]:
    text = read_text(path)
    separator = max(",;\t", key=text.lstrip().partition("\n")[0].count)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True)
    try:
        rows = [[cell.strip() for cell in row] for row in reader]
    except csv.Error as error:
        raise InputError(
            f"{path.name}, line {reader.line_num}: {error}; check its quotation marks."
        ) from None
    return [(line, row) for line, row in enumerate(rows, 1) if any(row)]


def write_table(table: Table, path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(table.columns)
        writer.writerows(map(cell_text, row) for row in zip(*table.columns.values(), strict=True))
