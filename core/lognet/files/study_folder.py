"""A study as a folder: study.toml and the tables that it names."""

import dataclasses
import math
import tomllib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import shapely
import tomli_w

from lognet.files import study_tables
from lognet.files.fields import Fields
from lognet.files.safely import read_text, staging
from lognet.files.tables import write_table
from lognet.study.findings import InputError
from lognet.study.phrases import listing
from lognet.study.study import KM_PER_UNIT, TABLES, Landmark, RoadOptions, Scenario, Study, Zone
from lognet.study.table import Table

FORMAT = 1
HEAD = "study.toml"
TableReader = Callable[[Fields, Path], dict[str, Table]]
_Section = Scenario | Landmark | RoadOptions
_KEYS = (
    *("format", "name", "model", "crs", "about", "source"),
    *study_tables.KEYS,
    *("road_options", "units", "parameters", "scenario", "landmark"),
)


def read_head(path: Path) -> Fields:
    try:
        head = Fields(tomllib.loads(read_text(path)), path.name)
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path.name} is not valid TOML: {error}. Correct that line.") from None
    head.check_format(FORMAT)
    head.allow_only(_KEYS)
    return head


def read_study(path: Path, read_tables: TableReader | None = None) -> Study:
    """`path` is the study's TOML file."""
    head = read_head(path)
    tables = (read_tables or study_tables.read_study_tables)(head, path.parent)
    scenarios = tuple(map(_scenario, head.sections("scenario", "scenario")))
    names = [scenario.name for scenario in scenarios]
    for name in names:
        if names.count(name) > 1:
            head.fail(f"two scenarios are named '{name}'; rename one")
    units = head.section("units")
    return Study(
        name=head.text("name", path.resolve().parent.name),
        model=head.text("model"),
        crs=head.text("crs"),
        parameters=head.section("parameters").values,
        road_options=_road_options(head.section("road_options")),
        scenarios=scenarios,
        landmarks=tuple(map(_landmark, head.sections("landmark", "landmark"))),
        about=head.text("about", ""),
        source=head.text("source", ""),
        units={unit: units.text(unit) for unit in units.values},
        **tables,
    )


def _road_options(fields: Fields) -> RoadOptions:
    defaults = dataclasses.asdict(RoadOptions())
    fields.allow_only(defaults)
    unit = fields.text("length_unit", defaults.pop("length_unit"))
    if unit is not None and unit not in KM_PER_UNIT:
        fields.fail(f"'length_unit' is '{unit}'; enter {listing(KM_PER_UNIT, 'or')}")
    metres = {name: fields.number(name, default, low=0) for name, default in defaults.items()}
    return RoadOptions(length_unit=unit, **metres)


def _scenario(fields: Fields) -> Scenario:
    fields.allow_only([field.name for field in dataclasses.fields(Scenario)])
    values = fields.section("values")
    return Scenario(
        name=fields.text("name"),
        sites=fields.numbers("sites", 0, 1),
        roads=fields.numbers("roads", 0, 1),
        links=fields.id_pairs("links"),
        demand_factor=fields.number("demand_factor", 1.0, low=0),
        values={site: values.section(site).values for site in values.values},
        parameters=fields.section("parameters").values,
        guard=fields.flag("guard", False),
        zones=tuple(map(_zone, fields.sections("zones", "zone"))),
    )


def _zone(fields: Fields) -> Zone:
    fields.allow_only([field.name for field in dataclasses.fields(Zone)])
    shape = shapely.from_wkt(fields.text("shape"), on_invalid="ignore")
    if shape is None or not shape.geom_type.endswith("Polygon") or not 0 < shape.area < math.inf:
        fields.fail("'shape' must be an area, written as POLYGON ((x y, x y, …))")
    return Zone(fields.text("shape"), fields.number("severity", low=0, high=1))


def _landmark(fields: Fields) -> Landmark:
    fields.allow_only([field.name for field in dataclasses.fields(Landmark)])
    try:
        points = tuple((float(x), float(y)) for x, y in fields.sequence("points"))
    except (TypeError, ValueError):
        points = ()
    if not points or not all(math.isfinite(x + y) for x, y in points):
        fields.fail("'points' must list one or more [x, y]")
    return Landmark(fields.text("name"), points, fields.text("crs", None))


def write_study(study: Study, folder: Path) -> None:
    head: dict[str, Any] = {"format": FORMAT, "name": study.name, "model": study.model}
    head |= {"crs": study.crs, "about": study.about, "source": study.source}
    with staging(folder, folder) as stage:
        for name in TABLES:
            if (table := getattr(study, name)) is not None:
                head[name] = f"{name}.csv"
                write_table(table, stage / head[name])
                head[f"{name}_crs"] = table.geometry and table.geometry.crs
        head["road_options"] = _entries(study.road_options, RoadOptions())
        head |= {"units": study.units, "parameters": study.parameters}
        head["scenario"] = [_entries(item, Scenario("")) for item in study.scenarios]
        head["landmark"] = [_entries(item, Landmark("", ())) for item in study.landmarks]
        filled = {key: value for key, value in head.items() if value}
        (stage / HEAD).write_text(tomli_w.dumps(filled), "utf-8")


def _entries(item: _Section, blank: _Section) -> dict[str, Any]:
    """The fields that say something."""
    defaults = dataclasses.asdict(blank)
    return {k: v for k, v in dataclasses.asdict(item).items() if k == "name" or v != defaults[k]}
