"""Adding imported tables to a study that is open."""

from dataclasses import replace

import numpy as np
import shapely

from lognet.geo.coordinates import coordinate_system
from lognet.geo.road_cells import road_names
from lognet.geo.shapes import layer_system, on_ground, read_shapes
from lognet.study.findings import InputError
from lognet.study.formatting import listing, quoted
from lognet.study.messages import msg, plural, sentences
from lognet.study.study import Study
from lognet.study.table import Geometry, Table, stacked

_KEYS = {
    "sites": ("id",),
    "distances": ("from", "to"),
    "links": ("from", "to", "period"),
    "periods": ("id", "period"),
}


def merged(study: Study, kind: str, new: Table, replaces: bool) -> tuple[Table, str]:
    """The study's table with the new rows, and a sentence that says what changed.

    A row whose key the table already has changes that row, in the cells that it fills.
    """
    old: Table | None = getattr(study, kind)
    if old is None or not len(old):
        return new, ""
    if replaces:
        rows = plural("{n} row", "{n:,} rows", len(old))
        return new, msg("{table} replaces the study's {rows}.", table=new.source, rows=rows)
    if kind not in _KEYS:
        return _appended(study, kind, old, new), _counts(new, 0, len(new))
    row_of = {key: row for row, key in enumerate(zip(*map(old.texts, _KEYS[kind]), strict=True))}
    keys = list(zip(*map(new.texts, _KEYS[kind]), strict=True))
    known = {row: row_of[key] for row, key in enumerate(keys) if key in row_of}
    if len(set(known.values())) < len(known):
        twice = next(keys[row] for row in known if keys.count(keys[row]) > 1)
        raise InputError(
            msg(
                "{table} has two rows for {key}; keep one.",
                table=new.source,
                key=listing(filter(None, twice)),
            )
        )
    table = old
    for name in new.columns if known else ():
        cells, given = list(old.cells(name)), new.cells(name)
        for row, own in known.items():
            cells[own] = cells[own] if given[row] is None else given[row]
        table = table.with_column(name, cells)
    added = new.take([row for row in range(len(new)) if row not in known])
    table = replace(
        stacked([table, added]), source=old.source, lines=(), origins={}, notes=new.notes
    )
    untouched = _without_new_figures(old, new, set(known.values())) if kind == "sites" else ""
    return table, sentences(_counts(new, len(known), len(added)), untouched)


def _counts(new: Table, changed: int, added: int) -> str:
    return msg(
        "{table} changes {changed} of the study and adds {added}.",
        table=new.source,
        changed=plural("{n} row", "{n:,} rows", changed),
        added=plural("{n} row", "{n:,} rows", added),
    )


def _without_new_figures(old: Table, new: Table, changed: set[int]) -> str:
    """Name the sites that keep their demand, when others get a new one."""
    names = [name for name in new.columns if name.startswith("demand")] if changed else []
    given = {
        site
        for name in names
        for site, own in zip(new.texts("id"), new.cells(name), strict=True)
        if own
    }
    ids = old.texts("id")
    kept = dict.fromkeys(
        ids[row]
        for name in names
        for row, cell in enumerate(old.cells(name))
        if cell and ids[row] not in given
    )
    return (
        msg("These sites keep their old demand: {sites}.", sites=listing(kept, most=8))
        if kept
        else ""
    )


def _appended(study: Study, kind: str, old: Table, new: Table) -> Table:
    if (old.geometry is None) != (new.geometry is None):
        raise InputError(
            msg(
                "Only one of {table} and the study's own table has shapes, so they cannot be "
                "joined. Choose to replace the study's table.",
                table=new.source,
            )
        )
    if (
        old.geometry is not None
        and new.geometry is not None
        and old.geometry.crs != new.geometry.crs
    ):
        system = coordinate_system(study.crs)
        ours, theirs = layer_system(old, kind, system), layer_system(new, kind, system)
        shapes = shapely.transform(
            read_shapes(new), lambda xy: ours.from_ground(on_ground(xy, new, kind, theirs))
        )
        new = replace(
            new,
            geometry=Geometry(tuple(np.asarray(shapely.to_wkb(shapes)).tolist()), old.geometry.crs),
        )
    if kind == "roads" and (taken := set(road_names(old)) & set(new.texts("id"))):
        raise InputError(
            msg(
                "The study already has roads with the ids {ids}. Give those of {table} a prefix, "
                "or "
                "choose to replace the study's table.",
                ids=listing(map(quoted, sorted(taken)), most=3),
                table=new.source,
            )
        )
    return replace(stacked([old, new]), source=old.source, lines=(), origins={}, notes=new.notes)
