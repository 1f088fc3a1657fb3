"""Where sites are: from shapes or from two columns, into the study's coordinate system."""

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from lognet.geo.coordinates import WGS84, CoordinateSystem, coordinate_system
from lognet.geo.shapes import read_shapes
from lognet.io.common.synonyms import SYNONYMS, split_heading
from lognet.io.importing.heading_words import Heading
from lognet.io.importing.source import Source
from lognet.study.arrays import Floats
from lognet.study.findings import InputError
from lognet.study.formatting import listing, quoted, with_note
from lognet.study.messages import join, msg, plural
from lognet.study.table import Table, cell_text, valid_number

_NAMED_SYSTEMS = {"GCJ-02": "gcj02 amap 高德 腾讯 火星", "BD-09": "bd09 baidu 百度", WGS84: "wgs84"}
_PAIR = re.compile(r"[(\[]?\s*([-+]?\d+\.\d+)\s*[,; ]\s*([-+]?\d+\.\d+)\s*[)\]]?")


def system_in(heading: str) -> str | None:
    """What a heading such as "Longitude (GCJ-02)" states."""
    words = Heading(heading)
    return next((system for system, own in _NAMED_SYSTEMS.items() if words.has(own)), None)


def counts_backwards(heading: str) -> bool:
    """Whether a heading such as "Longitude (W)" says that its numbers count west or south."""
    words = Heading(heading)
    return (
        words.has("w west s south 西经 南纬")
        and not words.has("e east n north 东 北")
        and "'s" not in heading
    )


def pair_in(text: str) -> tuple[str, str] | None:
    """The two coordinates in a cell such as "53.8, -1.5"."""
    found = _PAIR.fullmatch(unicodedata.normalize("NFKC", text[:80]))
    return (found[1], found[2]) if found else None


def pair_order(table: Table, heading: str) -> str:
    """Whether such cells are "xy" or "yx".

    Latitude is first unless the numbers or words deny it.
    """
    pairs = np.abs(
        [[*map(float, own)] for own in map(pair_in, table.texts(heading)) if own] or [[0, 0]]
    )
    if (beyond := pairs.max(axis=0) > 90).sum() == 1:
        return "xy" if beyond[0] else "yx"
    return "xy" if Heading(heading).has("lonlat longlat lnglat xy 经纬") else "yx"


def says_degrees(heading: str) -> bool:
    name = split_heading(heading)[0]
    is_named = 0 in (SYNONYMS["sites"]["x"].get(name), SYNONYMS["sites"]["y"].get(name))
    return is_named or Heading(heading).has("longitude latitude 经度 纬度")


def points_of(table: Table) -> Floats:
    """(row, 2), with NaN where there is none. A polygon stands for a point inside it."""
    if table.geometry is None:
        return np.array([list(map(valid_number, table.cells(axis))) for axis in "xy"], float).T
    shapes = read_shapes(table)
    usable = np.isin(shapely.get_dimensions(shapes), (0, 2)) & ~shapely.is_empty(shapes)
    usable[usable] = np.isfinite(shapely.bounds(shapes[usable])).all(axis=1)
    xy = np.full((len(table), 2), math.nan)
    inside = shapely.point_on_surface(shapely.make_valid(shapes[usable]))
    xy[usable] = np.column_stack([shapely.get_x(inside), shapely.get_y(inside)])
    return xy


def placed(table: Table, source: Source, own: CoordinateSystem, study: CoordinateSystem) -> Table:
    """With x and y in the study's system, and no shapes. `own` is what the table is in."""
    if table.geometry is None and own == study and not source.skip_unplaced:
        return table
    xy = points_of(table)
    known = ~np.isnan(xy.sum(axis=1))
    if source.skip_unplaced:
        blank = np.array([not (x and y) for x, y in zip(*map(table.texts, "xy"), strict=True)])
        rows = np.flatnonzero(known if table.geometry else known | ~blank.astype(bool))
        table = leave_out(table, rows.tolist(), msg("no position"))
        xy, known = xy[rows], known[rows]
    if table.geometry is None and own == study:
        return table
    if table.geometry is not None and not known.all():
        lines = [_row_label(table, row) for row in np.flatnonzero(~known).tolist()]
        raise InputError(
            msg(
                "{table} has {rows} with no point or polygon for a site: {lines}. Remove them, or "
                "leave out rows that have no position (in study.toml, skip_unplaced = true).",
                table=table.source,
                rows=plural("{n} row", "{n:,} rows", len(lines)),
                lines=listing(lines, most=5),
            )
        )
    xy[known] = _converted(xy[known], table, own, study)
    for axis, values in zip("xy", xy.T.tolist(), strict=True):
        cells = zip(values, known, table.cells(axis), strict=True)
        digits = 15 if own == study else 9
        table = table.with_column(axis, (round(v, digits) if ok else old for v, ok, old in cells))
    return replace(table, geometry=None)


def leave_out(table: Table, kept: Sequence[int], why: str) -> Table:
    """Keep only these rows, and note the others."""
    gone = sorted(set(range(len(table))) - set(kept))
    if not gone:
        return table
    names = listing((_row_label(table, row) for row in gone), most=8)
    rows = with_note(plural("row {rows}", "rows {rows}", len(gone), rows=names), why)
    return table.take(kept).noted(
        msg("{table}: left out {rows}.", table=table.source, rows=rows), is_doubt=True
    )


def _row_label(table: Table, row: int) -> str:
    name = cell_text(table.cells("name")[row] or table.cells("id")[row])
    return join(" ", filter(None, [str(table.number(row)), name and quoted(name)]))


def own_system(
    table: Table, source: Source, heading: str, study: CoordinateSystem
) -> CoordinateSystem:
    """What a table's positions are in. `heading` is that of its x, if it has one."""
    if stated := source.crs or (table.geometry.crs if table.geometry else system_in(heading)):
        try:
            return coordinate_system(stated)
        except InputError:
            if source.crs:
                raise
            raise InputError(
                msg("{table} has an unknown coordinate system; state its crs.", table=table.source)
            ) from None
    if study.in_degrees:
        return study
    if says_degrees(heading):
        if study.on_earth:
            return coordinate_system(WGS84)
        raise InputError(
            msg(
                "{table} has the column '{heading}', but the study lies on a plane, in km. Set crs "
                'to "{wgs84}", or name the columns x and y.',
                table=table.source,
                heading=heading,
                wgs84=WGS84,
            )
        )
    if table.geometry and study.on_earth and not (np.abs(points_of(table)) > (360, 90)).any():
        raise InputError(
            msg(
                "{table} states no coordinate system, and looks like degrees, which {study} is "
                'not; state its crs, such as "{wgs84}".',
                table=table.source,
                study=study.name,
                wgs84=WGS84,
            )
        )
    return study


def _converted(xy: Floats, table: Table, own: CoordinateSystem, study: CoordinateSystem) -> Floats:
    if own.on_earth != study.on_earth:
        raise InputError(
            msg(
                "{table} is in {own} and the study in {other}, and only one of those is on the "
                "Earth; correct the crs of either.",
                table=table.source,
                own=_brief(own),
                other=_brief(study),
            )
        )
    if not len(xy):
        return xy
    with np.errstate(all="ignore"):
        ground = own.to_ground(xy)
    if len(wrong := np.flatnonzero(~own.is_valid(ground))):
        x, y = xy[wrong[0]]
        swapped = own.in_degrees and own.is_valid(xy[:, ::-1]).all()
        remedy = (
            msg("longitude and latitude seem swapped")
            if swapped
            else msg("state the crs that it is in")
        )
        raise InputError(
            msg(
                "{table} has a point at x {x:g}, y {y:g}, which is not a valid position in "
                "{system}; {remedy}.",
                table=table.source,
                x=x,
                y=y,
                system=_brief(own),
                remedy=remedy,
            )
        )
    return xy if own == study else study.to_file(ground)


def _brief(system: CoordinateSystem) -> str:
    return system.name if len(system.name) < 30 else msg("its own system")
