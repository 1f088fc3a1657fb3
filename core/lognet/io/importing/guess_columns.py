"""Guessing which column is which, from the words of the headings and from the cells under them."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import Any

from lognet.engine.model import Model
from lognet.io.importing.coordinates import pair_in
from lognet.io.importing.heading_words import SIGNS, Heading, Signs
from lognet.io.importing.numbers import angle, readings
from lognet.io.importing.times import duration, time_of_day, window_ends
from lognet.io.importing.units import COUNTED, stated_unit
from lognet.io.importing.words import role_named, word_named
from lognet.study.columns import LAYER_COLUMNS, ROAD_CLASS, STATUSES
from lognet.study.schema import Column
from lognet.study.table import Table, cell_text, valid_number
from lognet.study.units import CLOCK, MONEY

_NAMING, _HINTING, _ENOUGH = 3.0, 1.5, 1.5  # Scores.
_SAMPLED = 300  # Rows.
_SHARING = ({"x", "y"}, {"earliest", "latest"})  # Two columns that one cell may give.


class _Candidate:
    """One of the file's columns."""

    def __init__(self, table: Table, heading: str) -> None:
        cells = table.cells(heading)
        self.sample = [
            cell_text(cells[row]) for row in range(0, len(cells), len(cells) // _SAMPLED + 1)
        ]
        self.texts = [text for text in self.sample if text]
        self.heading, self.kind = Heading(heading), stated_unit(heading)[0]

    def mostly(self, test: Any, share: float = 0.7) -> bool:
        return bool(self.texts) and sum(bool(test(text)) for text in self.texts) >= share * len(
            self.texts
        )

    @cached_property
    def is_numeric(self) -> bool:
        return self.mostly(readings)

    @cached_property
    def is_key(self) -> bool:
        return len(set(self.texts)) == len(self.sample) > 0

    @cached_property
    def is_code(self) -> bool:
        """Whether its cells are like D1 or CD-001."""
        return self.mostly(
            lambda t: len(t) <= 12 and t.isascii() and " " not in t and any(map(str.isdigit, t)), 1
        )


def guess_columns(
    table: Table,
    kind: str,
    columns: Sequence[Column],
    found: Mapping[str, str],
    model: Model[Any] | None,
    roles: Collection[str] = (),
    site_ids: Collection[str] = (),
) -> dict[str, str]:
    """A heading for those of `columns` that are not `found` yet, where one fits well enough.

    `roles` are those of the table's sites, if they are known.
    """
    wanted = [
        own
        for own in columns
        if own.name not in found and (not roles or not own.roles or {*roles} & {*own.roles})
    ]
    loads = [own for own in wanted if own.unit == "t"]
    scores = []
    for place, heading in enumerate(list(table.columns)[:200]):
        if heading in found.values() or heading.startswith("'"):
            continue
        candidate = _Candidate(table, heading)
        for order, column in enumerate(wanted):
            score = _score(candidate, column, kind, model, site_ids)
            if score is not None and loads == [column] and candidate.kind in ("t", COUNTED):
                score += _HINTING / 2  # The sites have no other use for a weight.
            if score is not None and score >= _ENOUGH:
                scores.append((-score, order, place, column.name, heading))
    guessed: dict[str, str] = {}
    for *_, name, heading in sorted(scores):
        others = {other for other, own in guessed.items() if own == heading}
        shares = {name, *others} in _SHARING and _holds_two(_Candidate(table, heading), name)
        if name not in guessed and (not others or shares):
            guessed[name] = heading
    return guessed


def _holds_two(candidate: _Candidate, name: str) -> bool:
    return candidate.mostly(pair_in if name in ("x", "y") else window_ends)


def _score(
    candidate: _Candidate,
    column: Column,
    kind: str,
    model: Model[Any] | None,
    site_ids: Collection[str],
) -> float | None:
    """How much speaks for it. None if something rules it out."""
    heading, (stem, _, good) = candidate.heading, column.name.partition("_")
    signs = SIGNS[kind].get(column.name)
    if signs is None and stem in SIGNS[kind]:  # Such as demand_rice.
        if not heading.has(" ".join(Heading(good).words)):
            return None
        signs = SIGNS[kind][stem]._replace(hinting=(good.lower(),))
    signs = signs or Signs()
    holds_two = any(column.name in pair for pair in _SHARING) and _holds_two(candidate, column.name)
    if not candidate.texts or (heading.has(signs.against) and not holds_two):
        return None
    score = (
        _NAMING if heading.has(signs.naming) else _HINTING if heading.has(signs.hinting) else 0.0
    )
    if holds_two:
        return score + _HINTING * (column.unit == CLOCK or bool(score))
    if column.numeric:
        return _number_score(candidate, column, score)
    if column.name == "role":
        return (
            score + _NAMING
            if candidate.mostly(lambda text: model and role_named(text, model, {}))
            else score
        )
    if column.name == "status":
        return score + _NAMING * candidate.mostly(
            lambda text: word_named(text, "status") in STATUSES
        )
    if column.kind in ("key", "site") and site_ids and candidate.mostly(site_ids.__contains__):
        # Any column of small numbers looks like numbered sites, so its heading must agree.
        return score + (_NAMING if score or not candidate.is_numeric else 0)
    if column.kind == "key":
        return (
            score + 2.0 * (candidate.is_code and not candidate.is_numeric)
            if candidate.is_key
            else None
        )
    if column.kind in ("site", "direction") or column in LAYER_COLUMNS or column is ROAD_CLASS:
        return score
    if candidate.is_numeric or candidate.kind not in ("", COUNTED):
        return None
    return score - 0.1 * (candidate.is_code and column.name == "name")


def _number_score(candidate: _Candidate, column: Column, score: float) -> float | None:
    if column.name in ("x", "y"):
        return score if candidate.is_numeric or candidate.mostly(angle) else None
    if column.unit == CLOCK:
        is_time = candidate.mostly(time_of_day)
        hours = candidate.mostly(lambda text: 0 <= (valid_number(text) or -1) <= 2400)
        return score + 0.5 if is_time else score if hours and score == _NAMING else None
    timed = column.unit == "h" and candidate.mostly(
        lambda text: ":" in text or duration(text) != text
    )
    if not candidate.is_numeric and not timed:
        return None
    unit = MONEY if column.unit == "¤/period" else column.unit
    kind = "t" if candidate.kind == COUNTED else candidate.kind
    if kind == unit and kind:
        return score + (_NAMING if "/" in unit else _HINTING / 2)
    if not kind:
        return score if "/" not in unit or score == _NAMING else None
    # A rate's heading often leaves out what it is a rate of.
    return score if score == _NAMING and unit.startswith(f"{kind}/") else None
