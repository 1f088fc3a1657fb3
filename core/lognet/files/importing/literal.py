"""The apostrophe with which a spreadsheet says "take this as it stands".

It is taken off last of all. Put before each cell that we would read as something else, it lets a
saved study come back as it was, faults and all.
"""

import re
from dataclasses import replace

from lognet.files.importing.columns import columns_for, matches
from lognet.files.importing.numbers import PLAIN, angle, readings
from lognet.files.importing.words import word_named
from lognet.files.sheets import looks_like_formula
from lognet.files.vocabulary import (
    CELL_WORDS,
    KIND_WORDS,
    ROLE_WORDS,
    SYNONYMS,
    fold,
    is_heading,
    meaning,
)
from lognet.study.table import Cell, Table

_QUOTED = re.compile(r'="([^"]*)"')  # How exports keep the zeros of 007 from Excel.
_ROLES = ROLE_WORDS | KIND_WORDS
_OUR_ROLES = {*ROLE_WORDS, "supply", "facility", "demand", "customer", "junction"}
_MARKED = re.compile(r"['=+@-]")


def protected(table: Table, kind: str) -> Table:
    """`kind` is which of a study's tables it is, if any."""
    numeric: set[str] = set()
    tempting: set[str] = set()
    if kind in SYNONYMS:
        columns = columns_for(
            kind, None, table, [good for good in table.texts("commodity") if good]
        )
        numeric = {column.name for column in columns if column.kind != "text"}
        absent = [column for column in columns if column.name not in table.columns]
        tempting = {m.heading for column in absent for m in matches(table, kind, column, columns)}
    cells = {}
    for name in table.columns:
        texts = table.texts(name)
        marked = {text for text in set(texts) if _needs_mark(text, name, name in numeric)}
        heading = f"'{name}" if name in tempting or _needs_mark(name, "", False) else name
        cells[heading] = tuple(f"'{text}" if text in marked else text or None for text in texts)
    return replace(table, columns=cells)


def unprotected(table: Table) -> Table:
    columns = {}
    for name, cells in table.columns.items():
        bare = name[1:] if name.startswith("'") and _may_be_marked(name) else name
        columns[name if bare in table.columns else bare] = tuple(map(_bare, cells))
    return replace(table, columns=columns)


def _bare(cell: Cell) -> Cell:
    if not isinstance(cell, str) or cell[:1] not in "'=":
        return cell
    if quoted := _QUOTED.fullmatch(cell):
        return quoted[1] or None
    return cell[1:] if cell.startswith("'") and _may_be_marked(cell) else cell


def _needs_mark(text: str, column: str, numeric: bool) -> bool:
    if _MARKED.match(text) and (
        looks_like_formula(text) or (text[0] == "'" and _may_be_marked(text))
    ):
        return True
    if numeric:
        return not PLAIN.fullmatch(text) and _is_number(text)
    if column == "role":
        return text not in _OUR_ROLES and _is_word(text)
    return column in CELL_WORDS and word_named(text, column) != text


def _may_be_marked(text: str) -> bool:
    """Not so 's-Hertogenbosch."""
    rest = text.lstrip("'")
    stated = looks_like_formula(rest) or _is_number(rest) or _is_word(rest) or is_heading(rest)
    return stated or any(word in fold(rest) for word in ("demand", *SYNONYMS["sites"]["demand"]))


def _is_number(text: str) -> bool:
    return bool(readings(text) or angle(text))


def _is_word(text: str) -> bool:
    bare = fold(text).removesuffix("site")
    return any(meaning(text, own) or meaning(bare, own) for own in (_ROLES, *CELL_WORDS.values()))
