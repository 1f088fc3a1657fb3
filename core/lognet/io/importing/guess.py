"""Guesses for a person to correct. They are bolder than those made of a study.toml, unseen."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from lognet.engine.model import Model
from lognet.geo.coordinates import PLANE, WGS84, coordinate_system
from lognet.geo.shapes import read_shapes
from lognet.io.common.synonyms import SYNONYMS, TABLE_NAMES, fold, meaning, split_heading
from lognet.io.importing import coordinates
from lognet.io.importing.columns import columns_for, matches
from lognet.io.importing.matrix import is_matrix
from lognet.io.importing.normalise import commodities, lay_out, tidy
from lognet.io.importing.source import Setting, Source
from lognet.io.importing.words import role_named
from lognet.io.readers.content import FileContent
from lognet.study.findings import InputError
from lognet.study.table import Table

_REGULAR = "(daily|weekly|monthly|annual|order)"
_ALSO = {  # Patterns of folded headings, too loose to be taken unseen.
    "id": "(site|store|shop|customer|location)(no|nr|number)|(门店|仓库|地点)编号",
    "demand": f"{_REGULAR}?weight|{_REGULAR}(volume|orders?|quantity)|重量|订单量",
    "capacity": "maxweight|(max|maximum)?throughput|吞吐量",
}
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[^\W\d_a-zA-Z]+")


def likely_table(source: Source, table: Table) -> str:
    """Which of a study's tables it seems to be, or "" for none."""
    if named := meaning(source.part or source.path.stem, TABLE_NAMES):
        return named
    if table.geometry is not None:
        return "sites" if (shapely.get_dimensions(read_shapes(table)) != 1).any() else "roads"
    if {"x", "y"} <= _guessed(table, "sites", None, ()).keys():
        return "sites"
    found = {kind: _guessed(table, kind, None, ()) for kind in ("roads", "distances", "links")}
    if "distance" in fold(found["distances"].get("distance", "")) or is_matrix(table):
        return "distances"
    if "length" in found["roads"] and "from" in found["roads"]:
        return "roads"
    return "links" if {"from", "to"} <= found["links"].keys() else ""


def proposed(source: Source, content: FileContent, model: Model[Any]) -> Source:
    """With its columns, role and coordinate system guessed again."""
    table, kind = content.table, source.table
    source = Source(kind, source.path, source.part, None, source.encoding, source.decimal)
    if not kind or (kind == "distances" and is_matrix(table)):
        return source
    goods: Sequence[str] = ()
    with suppress(InputError):
        goods = commodities(table, source, Setting(model))
    columns = _guessed(table, kind, model, goods)
    source = replace(source, columns=columns)
    if kind == "sites":
        role = "" if "role" in columns else _role_in(source.part or source.path.stem, model)
        ids = table.texts(columns.get("id") or columns.get("name", ""))
        numbered = "id" not in columns and (not all(ids) or len(set(ids)) < len(ids))
        source = replace(source, fill={"role": role} if role else {}, number_rows=numbered)
    with suppress(InputError):
        return _with_system(source, content, model)
    return source


def swapped(source: Source) -> Source:
    columns = source.columns
    return replace(
        source, columns={**columns, "x": columns.get("y", ""), "y": columns.get("x", "")}
    )


def _guessed(
    table: Table, kind: str, model: Model[Any] | None, goods: Sequence[str]
) -> dict[str, str]:
    """The first of equals is taken, and a heading such as lon_approx for its first word."""
    columns = columns_for(kind, model, table, goods)
    found: dict[str, str] = {}
    for column in columns:
        free = (m.heading for m in matches(table, kind, column, columns))
        if heading := next((h for h in free if h not in found.values()), None):
            found[column.name] = heading
    for column in columns:
        surest = [word for word, rank in SYNONYMS[kind].get(column.name, {}).items() if not rank]
        wanted = column.required and table.geometry is None and column.name != "id"
        for heading in table.columns:
            first = fold(next(iter(_WORD.findall(heading)), ""))
            loosely = re.fullmatch(_ALSO.get(column.name, "(?!)"), split_heading(heading)[0])
            fits = (wanted and first in surest) or loosely
            if fits and heading not in found.values():
                found.setdefault(column.name, heading)
    return found


def _role_in(name: str, model: Model[Any]) -> str:
    roles = (role_named(word, model, {}) for word in (name, *_WORD.findall(name)))
    return next(filter(None, roles), "")


def _with_system(source: Source, content: FileContent, model: Model[Any]) -> Source:
    """Degrees are proposed where the numbers could be that; nothing else can be told from them."""
    table = content.table
    if table.geometry is not None:
        if table.geometry.crs is not None:
            return source
        xy = shapely.get_coordinates(read_shapes(table))
    elif "x" in source.columns and "y" in source.columns:
        if stated := coordinates.system_in(source.columns["x"]):
            return replace(source, crs=stated)
        if source.columns["x"].lower().endswith("km)"):
            return replace(source, crs=PLANE)
        setting = Setting(model, coordinate_system(WGS84))
        xy = coordinates.points_of(tidy(content, lay_out(table, source, setting), source, setting))
    else:
        return source
    xy = np.abs(xy[np.isfinite(xy).all(axis=1)])
    if table.geometry is None and (xy[:, 1] > 90).any() and (xy <= (90, 180)).all():
        return replace(swapped(source), crs=WGS84)
    in_degrees = (xy <= (360, 90)).all() or coordinates.says_degrees(source.columns.get("x", ""))
    return replace(source, crs=WGS84) if in_degrees else source
