"""What the chosen files come to: worked out off the window's thread, then shown."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from lognet.files.importing.draft import Draft, Entry, assemble
from lognet.files.importing.places import points_of
from lognet.geo.coordinates import CoordinateSystem, coordinate_system
from lognet.geo.polylines import Polylines
from lognet.geo.shapes import layer_system, read_shapes
from lognet.models.case import Case, prepare
from lognet.models.model import Model
from lognet.study.arrays import Floats
from lognet.study.findings import Finding, InputError, Severity
from lognet.study.study import Study
from lognet_gui.map.base_data import base_data
from lognet_gui.map.viewport import Projection

_REMOTE = 2.5  # Degrees from the nearest town of the base map.


@dataclass(frozen=True, eq=False)
class Sketch:
    """The sites and roads that can be placed, in ground points."""

    on_earth: bool
    points: Floats
    names: Sequence[str]
    roles: Sequence[str]
    roads: Polylines | None


@dataclass(frozen=True, eq=False)
class Review:
    entries: Sequence[Entry]
    draft: Draft
    findings: Sequence[Finding]
    sketch: Sketch | None = None
    ready: bool = False  # A study can be made, though it may still have cells to correct.


def review(entries: Sequence[Entry], model: Model[Any]) -> Review:
    base_data()
    draft = assemble(entries, model)
    findings = [
        Finding(Severity.ERROR, _naming(entry.source.label, outcome.fault))
        for entry, outcome in zip(entries, draft.outcomes, strict=True)
        if outcome.fault and (entry.source.table or entry.content is None)
    ]
    sound = not any(
        e.source.table and o.fault for e, o in zip(entries, draft.outcomes, strict=True)
    )
    if draft.study is None:
        if entries and not findings:
            findings.append(Finding(Severity.ERROR, "A study needs sites; add a file of them."))
        return Review(entries, draft, findings)
    case = prepare(draft.study)
    sketch = _sketch(draft.study, case)
    if sound:
        findings += [found for found in case.findings if found.parameter is None]
    findings += [Finding(Severity.NOTICE, text) for text in (*draft.notices, *_doubts(sketch))]
    return Review(entries, draft, findings, sketch, sound and case.inputs is not None)


def _naming(file: str, fault: str) -> str:
    return fault if file in fault else f"{file}: {fault}"


def _sketch(study: Study, case: Case) -> Sketch | None:
    system, sites = coordinate_system(study.crs), study.sites
    if not len(sites):
        return None
    with np.errstate(all="ignore"):
        ground = system.to_ground(points_of(sites))
    rows = np.flatnonzero(system.is_valid(ground))
    if not len(rows):
        return None
    names = [name or own for name, own in zip(*map(sites.texts, ("name", "id")), strict=True)]
    roles = sites.texts("role")
    roads = case.inputs.travel.roads if case.inputs else None
    lines = roads.lines if roads is not None else _drawn_roads(study, system)
    return Sketch(
        system.on_earth, ground[rows], [names[r] for r in rows], [roles[r] for r in rows], lines
    )


def _drawn_roads(study: Study, system: CoordinateSystem) -> Polylines | None:
    """A layer's own lines, for as long as the sites cannot be joined to them."""
    if study.roads is not None:
        parts = shapely.get_parts(read_shapes(study.roads))
        parts = parts[(shapely.get_type_id(parts) == 1) & ~shapely.is_empty(parts)]
        with suppress(InputError):
            if len(parts):
                lines = Polylines.of_shapes(parts)
                ground = layer_system(study.roads, "roads", system).to_ground(lines.points)
                return lines.with_points(ground) if system.is_valid(ground).all() else None
    return None


def _doubts(sketch: Sketch | None) -> list[str]:
    """Swapped axes often give places that exist, but at sea."""
    if sketch is None or not sketch.on_earth or (np.abs(sketch.points[:, 0]) > 90).any():
        return []
    sample = sketch.points[:: len(sketch.points) // 20 + 1]
    if _remoteness(sample) > _REMOTE > 4 * _remoteness(sample[:, ::-1]):
        return [
            "These sites are far from any town, and would not be if longitude and latitude were "
            "swapped. Check the map."
        ]
    return []


def _remoteness(ground: Floats) -> float:
    apart = Projection(True).project(ground)[:, None] - base_data().towns
    return float(np.median(np.linalg.norm(apart, axis=2).min(axis=1)))
