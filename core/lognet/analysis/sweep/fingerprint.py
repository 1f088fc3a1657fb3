"""The fingerprint of a sweep's inputs, by which a stored sweep is known to belong to them."""

import dataclasses
import hashlib
import json
from collections.abc import Mapping
from typing import Any

from lognet.engine.runner import Request
from lognet.engine.upgrade import meaning_format
from lognet.study.study import Landmark, RoadOptions, Scenario, Study, Variant, Zone
from lognet.study.table import Geometry, Table, cell_text
from lognet.study.units import Display

# The first release hashed the `repr` of its inputs. This is what that showed of each class.
_FIRST_RELEASE = {
    Study: (
        "Study",
        [
            "name",
            "model",
            "crs",
            "sites",
            "roads",
            "distances",
            "links",
            "periods",
            "population",
            "road_options",
            "parameters",
            "scenarios",
            "landmarks",
            "about",
            "source",
            "units",
        ],
    ),
    Table: ("Table", ["columns", "source", "lines", "geometry"]),
    Geometry: ("Geometry", ["shapes", "crs"]),
    RoadOptions: ("RoadOptions", ["gap_m", "far_snap_m", "max_snap_m", "length_unit"]),
    Scenario: (
        "Scenario",
        [
            "name",
            "sites",
            "roads",
            "links",
            "demand_factor",
            "values",
            "parameters",
            "guard",
            "zones",
        ],
    ),
    Zone: ("Zone", ["shape", "severity"]),
    Landmark: ("Landmark", ["name", "points", "crs"]),
    Request: (
        "Request",
        ["solver", "time_limit", "iterations", "seed", "threads", "settings", "start", "history"],
    ),
}


def fingerprint(study: Study, variant: Variant, request: Request) -> str:
    """A hash of the inputs as canonical JSON.

    It does not depend on descriptions, on file names, on the order of keys, or on whether 2 is
    written as 2.0. A field that has its default is left out, so adding one changes no fingerprint.
    """
    inputs = (
        dataclasses.replace(
            study,
            name="",
            about="",
            source="",
            landmarks=(),
            display=Display(),
            format=meaning_format(study),
        ),
        variant,
        dataclasses.replace(request, history=False),
    )
    return _hash(json.dumps(_canonical(inputs), sort_keys=True, default=str))


def first_release_fingerprint(study: Study, variant: Variant, request: Request) -> str:
    """What the first release stored for the same inputs, so that its sweeps still resume."""
    overrides = variant.scenario, sorted(variant.parameters.items())
    return _hash(_first_release_repr((study, overrides, request)))


def _hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:32]


def _canonical(value: Any) -> Any:
    if isinstance(value, Table):
        columns = {name: list(map(cell_text, cells)) for name, cells in value.columns.items()}
        return [columns, _canonical(value.geometry)]
    if dataclasses.is_dataclass(value):
        stated = ((own, getattr(value, own.name)) for own in dataclasses.fields(value))
        return {own.name: _canonical(v) for own, v in stated if own.compare and v != _default(own)}
    if isinstance(value, Mapping):
        return {str(key): _canonical(own) for key, own in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_canonical, value))
    if isinstance(value, bytes):
        return value.hex()
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _default(field: "dataclasses.Field[Any]") -> Any:
    factory = field.default_factory
    return field.default if factory is dataclasses.MISSING else factory()


def _first_release_repr(value: Any) -> str:
    if type(value) in _FIRST_RELEASE:
        name, fields = _FIRST_RELEASE[type(value)]
        shown = (f"{field}={_first_release_repr(getattr(value, field))}" for field in fields)
        return f"{name}({', '.join(shown)})"
    if isinstance(value, range):
        return repr(tuple(value))
    if isinstance(value, tuple) and any(type(item) in _FIRST_RELEASE for item in value[:1]):
        return f"({', '.join(map(_first_release_repr, value))}{',' * (len(value) == 1)})"
    return repr(value)
