"""The columns that each table can have, and which of a file's columns they are."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from lognet.engine.model import Model
from lognet.io.common.synonyms import SYNONYMS, fold, split_heading, unit_named
from lognet.io.importing.source import Setting, in_toml
from lognet.io.importing.towns import TOWN
from lognet.io.importing.vehicles import VEHICLES, vehicle_columns
from lognet.io.readers.content import FEATURE_ID
from lognet.study.columns import COMMON_COLUMNS, ENDS, LAYER_COLUMNS, POSITION
from lognet.study.findings import InputError
from lognet.study.formatting import listing, quoted, suggestion
from lognet.study.messages import msg
from lognet.study.schema import Column
from lognet.study.study import FORMAT
from lognet.study.table import Table

_TEXTS = ("id", "name", "role", "status", "commodity", "from", "to", "oneway")
_EXACT, _FOLDED, _SYNONYM = 0, 1, 2


@dataclass(frozen=True)
class Match:
    heading: str
    rank: int  # The lower, the surer.


def declared(kind: str, model: Model[Any] | None, version: int = FORMAT) -> list[Column]:
    """The columns of a table. Without a model, every column that any model might have."""
    if kind == VEHICLES:
        return vehicle_columns(model) if model else []
    if model is not None:
        return [column for column in model.table_columns(kind) if column.since <= version]
    common = [column for column in COMMON_COLUMNS[kind] if column.since <= version]
    names = [name for name in SYNONYMS[kind] if all(name != column.name for column in common)]
    names += ["demand_*"] * ("demand" in names)
    return [*common, *(Column(n, n, (), kind="text" if n in _TEXTS else "number") for n in names)]


def columns_for(kind: str, setting: Setting, table: Table, goods: Sequence[str]) -> list[Column]:
    """As `declared`, with a column such as demand_* spelt out for `goods` and any others."""
    columns = []
    for column in declared(kind, setting.model, setting.format):
        if "*" not in column.name:
            columns.append(column)
            continue
        stem = column.name[:-1]
        found = [_commodity_in(heading, stem) for heading in table.columns]
        spelt = {fold(good): good for good in [*filter(None, found), *goods]}
        columns += [column.named(stem + good) for good in spelt.values()]
    if table.geometry is None:
        columns = [column for column in columns if column not in LAYER_COLUMNS[4:]]
        return [*columns, TOWN] if kind == "sites" else columns
    return [
        replace(column, required=False) if column in ENDS else column
        for column in columns
        if column not in POSITION
    ]


def match_columns(
    table: Table, kind: str, columns: Sequence[Column], stated: Mapping[str, str]
) -> dict[str, str]:
    """The heading of each of our columns that the file has. Raises InputError if unsure."""
    found = {name: _stated(table, name, heading, columns) for name, heading in stated.items()}
    for column in columns:
        if column.name in found or column is TOWN:
            continue
        free = [m for m in matches(table, kind, column, columns) if m.heading not in found.values()]
        best = [match.heading for match in free if match.rank == free[0].rank]
        if len(best) > 1:
            raise InputError(
                msg(
                    "In {table}, {headings} could be '{column}'. Rename the others, or choose one "
                    "(in study.toml, {example}).",
                    table=table.source,
                    headings=listing(map(quoted, best), choice=True),
                    column=column.name,
                    example=in_toml("columns", column.name, best[0]),
                )
            )
        if best:
            found[column.name] = best[0]
    if "id" not in found and kind == "sites" and found.get("name"):
        found["id"] = found["name"]
    if "id" not in found and kind in ("sites", "roads") and FEATURE_ID in table.columns:
        found["id"] = FEATURE_ID
    return {name: heading for name, heading in found.items() if heading}


def matches(table: Table, kind: str, column: Column, columns: Sequence[Column]) -> list[Match]:
    """The headings that could be this column, the surest first."""
    ours = {other.name for other in columns if other is not TOWN}
    # A road layer's "start" or "length_2" may be anything, and its shapes say it all.
    by_name_only = table.geometry is not None and column.name in ("from", "to", "length")
    found = []
    for heading in table.columns:
        if heading == column.name:
            found.append(Match(heading, _EXACT))
        elif heading not in ours and not heading.startswith("'"):
            rank = _rank(heading, kind, column, columns)
            if rank is not None and not (by_name_only and fold(heading) != column.name):
                found.append(Match(heading, rank))
    return sorted(found, key=lambda match: match.rank)


def _stated(table: Table, name: str, heading: str, columns: Sequence[Column]) -> str:
    ours = [column.name for column in columns]
    if name not in ours:
        raise InputError(
            msg(
                "{table} cannot give a column '{name}'. {hint}",
                table=table.source,
                name=name,
                hint=suggestion(name, ours),
            )
        )
    alike = [own for own in table.columns if fold(own) == fold(heading)]
    if not heading or heading in table.columns:
        return heading
    if len(alike) != 1:
        hint = suggestion(heading, table.columns)
        raise InputError(
            msg(
                "{table} has no column '{heading}' to take '{name}' from. {hint}",
                table=table.source,
                heading=heading,
                name=name,
                hint=hint,
            )
        )
    return alike[0]


def _rank(heading: str, kind: str, column: Column, columns: Sequence[Column]) -> int | None:
    name, _ = split_heading(heading)
    if fold(column.name) in (name, fold(heading)):
        return _FOLDED
    stem, _, good = column.name.partition("_")
    if column.name in SYNONYMS[kind] or stem not in SYNONYMS[kind]:
        words = {fold(column.label): 0} | SYNONYMS[kind].get(column.name, {})
        return _SYNONYM + words[name] if name in words else None
    if fold(_commodity_in(heading, f"{stem}_")) == fold(good):
        return _SYNONYM
    kin = [other for other in columns if other.name.partition("_")[0] == stem]
    return _SYNONYM + 1 if len(kin) == 1 and name in (stem, *SYNONYMS[kind][stem]) else None


def _commodity_in(heading: str, stem: str) -> str:
    """The "tents" of demand_tents, Tents demand (t), Demand (tents) or 帐篷需求量."""
    name = stem.rstrip("_")
    words = "|".join(
        [name, *(w for w, rank in SYNONYMS["sites"].get(name, {}).items() if not rank)]
    )
    if heading.startswith(stem) and not split_heading(heading)[1]:
        return heading[len(stem) :]
    text, (_, note) = unicodedata.normalize("NFKC", heading), split_heading(heading)
    if unit_named(note) is not None:
        text = text[: text.rindex(note)]
    found = re.fullmatch(rf"({words})(.*)|(.+?)({words})\W*", text, re.IGNORECASE | re.DOTALL)
    rest = (found[2] or found[3] or "") if found and not heading.startswith("'") else ""
    return re.sub(r"^[\W_]*(for )?|[\W_]+$", "", rest)
