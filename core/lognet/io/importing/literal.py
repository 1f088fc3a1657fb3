"""The apostrophe with which a spreadsheet says "take this as it stands"; taken off last."""

import re
from dataclasses import replace

from lognet.io.common.sheets import looks_like_formula
from lognet.io.common.synonyms import (
    CELL_WORDS,
    KIND_WORDS,
    ROLE_WORDS,
    SYNONYMS,
    fold,
    is_heading,
    meaning,
)
from lognet.io.importing.numbers import angle, readings
from lognet.study.table import Cell, Table, mapped_cells

_QUOTED = re.compile(r'="([^"]*)"')  # How exports keep the zeros of 007 from Excel.
_ROLES = ROLE_WORDS | KIND_WORDS


def unmarked(table: Table) -> Table:
    columns = {}
    for name, cells in table.columns.items():
        bare = name[1:] if name.startswith("'") and _may_be_marked(name) else name
        columns[name if bare in table.columns else bare] = mapped_cells(cells, _bare)
    return replace(table, columns=columns)


def _bare(cell: Cell) -> Cell:
    if not isinstance(cell, str) or cell[:1] not in "'=":
        return cell
    if quoted := _QUOTED.fullmatch(cell):
        return quoted[1] or None
    return cell[1:] if cell.startswith("'") and _may_be_marked(cell) else cell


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
