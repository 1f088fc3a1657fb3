"""A quick reader for large files of distances: a matrix, or a list of pairs with their numbers."""

import csv
import re
import warnings
from pathlib import Path

import numpy as np

from lognet.io.common.synonyms import SYNONYMS, TOTALS, fold, split_heading
from lognet.io.readers.limits import check_size
from lognet.study.packed import Coded, Numbers, Packed
from lognet.study.table import Cells, Table

LEAST_BYTES = 2**20  # Smaller files go through the general reader.
_LEAST_MATRIX = 100  # Columns.
_CLEAR_DECIMALS = r"\d[{mark}](\d{{1,2}}|\d{{4,}})\b"  # Such a mark does not separate thousands.


def read_long_numbers(path: Path, separators: str = ",;\t") -> Table | None:
    """The table with packed columns, or None unless the file is large, regular and in UTF-8."""
    try:
        if path.stat().st_size < LEAST_BYTES:
            return None
        with path.open(encoding="utf-8-sig", newline="") as file:
            first, sample = file.readline(), file.read(100_000)
        separator = max(separators, key=first.count)
        header = [name.strip() for name in next(csv.reader([first], delimiter=separator))]
        names = [split_heading(name)[0] for name in header[:2]]
        is_list = len(header) in (3, 4) and all(
            name == end or name in SYNONYMS["distances"][end]
            for name, end in zip(names, ("from", "to"), strict=True)
        )
        decimal = "." if separator == "," else _decimal_mark(sample)
        if (
            not (is_list or len(header) > _LEAST_MATRIX)
            or not decimal
            or len({*header}) < len(header)
        ):
            return None
        table = _read(path, header, separator, decimal, labels=2 if is_list else 1)
    except (OSError, ValueError, csv.Error, Warning):  # The general reader says what is wrong.
        return None
    check_size(path.name, len(table), len(table) * len(header))
    # A last row of totals, or a title, needs the general reader.
    last = table.columns[next(iter(table.columns))][-1] if len(table) else None
    return table if last is not None and fold(str(last)) not in TOTALS else None


def _decimal_mark(sample: str) -> str:
    marks = [mark for mark in ".," if re.search(_CLEAR_DECIMALS.format(mark=mark), sample)]
    return marks[0] if len(marks) == 1 else "" if re.search(r"\d[.,]\d", sample) else "."


def _read(path: Path, header: list[str], separator: str, decimal: str, labels: int) -> Table:
    import pandas  # Slow to load.

    with warnings.catch_warnings(action="error", category=pandas.errors.ParserWarning):
        frame = pandas.read_csv(
            path,
            sep=separator,
            decimal=decimal,
            header=0,
            names=range(len(header)),
            index_col=False,
            dtype={index: "category" if index < labels else float for index in range(len(header))},
            keep_default_na=False,
            na_values=[""],
            skipinitialspace=True,
            float_precision="round_trip",
        )
    columns: dict[str, Cells] = {}
    for index, name in enumerate(header):
        cells: Packed[str | None]
        if index < labels:  # An empty cell has the code -1.
            values = [*(str(text).strip() for text in frame[index].cat.categories), None]
            cells = Coded(values, frame[index].cat.codes.to_numpy().astype(np.int32))
        else:
            cells = Numbers(frame[index].to_numpy())
        columns[name or "column 1"] = cells
    return Table(columns, path.name, range(2, len(frame) + 2))
