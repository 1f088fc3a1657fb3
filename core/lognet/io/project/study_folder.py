"""A study as a folder: study.toml and the tables that it names."""

import dataclasses
import math
from pathlib import Path
from typing import Any

import shapely
import tomli_w

from lognet.io.common.atomic import staging
from lognet.io.common.fields import Fields, read_toml
from lognet.io.project import study_tables
from lognet.io.project.strict_csv import seal, write_verbatim
from lognet.study.formatting import listing
from lognet.study.messages import msg, shipped_text
from lognet.study.study import KM_PER_UNIT, TABLES, Landmark, RoadOptions, Scenario, Study, Zone

FORMAT = 1
HEAD = "study.toml"
_Section = Scenario | Landmark | RoadOptions
_KEYS = (
    *("format", "name", "model", "crs", "about", "source"),
    *study_tables.KEYS,
    *("road_options", "units", "parameters", "scenario", "landmark"),
)


def read_head(path: Path) -> Fields:
    head = read_toml(path)
    head.check_format(FORMAT)
    study_tables.check_options_placed(head)
    head.allow_only(_KEYS)
    return head


def read_study(path: Path, verbatim: bool = False) -> Study:
    """`path` is the study's TOML file. `verbatim` vouches that LogNet wrote all its tables."""
    head = read_head(path)
    tables = study_tables.read_study_tables(head, path.parent, verbatim)
    scenarios = tuple(map(_scenario, head.sections("scenario", "scenario")))
    names = [scenario.name for scenario in scenarios]
    for name in names:
        if names.count(name) > 1:
            head.fail(msg("two scenarios are named '{name}'; rename one", name=name))
    units = head.section("units")
    return Study(
        name=shipped_text(head.text("name", "")) or path.resolve().parent.name,
        model=head.text("model"),
        crs=head.crs("crs"),
        parameters=head.section("parameters").values,
        road_options=_road_options(head.section("road_options")),
        scenarios=scenarios,
        landmarks=tuple(map(_landmark, head.sections("landmark", "landmark"))),
        about=shipped_text(head.text("about", "")),
        source=shipped_text(head.text("source", "")),
        units={unit: shipped_text(units.text(unit)) for unit in units.values},
        files=tuple(own.absolute() for own in (path, *study_tables.table_files(head, path.parent))),
        **tables,
    )


def _road_options(fields: Fields) -> RoadOptions:
    defaults = dataclasses.asdict(RoadOptions())
    fields.allow_only(defaults)
    unit = fields.text("length_unit", defaults.pop("length_unit"))
    if unit is not None and unit not in KM_PER_UNIT:
        fields.fail(
            msg(
                "'length_unit' is '{unit}'; enter {choices}",
                unit=unit,
                choices=listing(KM_PER_UNIT, choice=True),
            )
        )
    metres = {name: fields.number(name, default, low=0) for name, default in defaults.items()}
    return RoadOptions(length_unit=unit, **metres)


def _scenario(fields: Fields) -> Scenario:
    fields.allow_only([field.name for field in dataclasses.fields(Scenario)])
    values = fields.section("values")
    return Scenario(
        name=shipped_text(fields.text("name")),
        sites=fields.numbers("sites", 0, 1),
        roads=fields.numbers("roads", 0, 1),
        links=fields.id_pairs("links"),
        demand_factor=fields.number("demand_factor", 1.0, low=0),
        values={site: values.section(site).values for site in values.values},
        parameters=_dotted(fields.section("parameters").values),
        guard=fields.flag("guard", False),
        zones=tuple(map(_zone, fields.sections("zones", "zone"))),
    )


def _dotted(values: dict[str, Any], prefix: str = "") -> dict[str, Any]:
    """TOML takes fleet.2.capacity, without quotes, for tables within tables."""
    flat: dict[str, Any] = {}
    for key, value in values.items():
        is_table = isinstance(value, dict)
        flat |= _dotted(value, f"{prefix}{key}.") if is_table else {prefix + key: value}
    return flat


def _zone(fields: Fields) -> Zone:
    fields.allow_only([field.name for field in dataclasses.fields(Zone)])
    shape = shapely.from_wkt(fields.text("shape"), on_invalid="ignore")
    if shape is None or not shape.geom_type.endswith("Polygon") or not 0 < shape.area < math.inf:
        fields.fail(msg("'shape' must be an area, written as POLYGON ((x y, x y, …))"))
    return Zone(fields.text("shape"), fields.number("severity", low=0, high=1))


def _landmark(fields: Fields) -> Landmark:
    fields.allow_only([field.name for field in dataclasses.fields(Landmark)])
    try:
        points = tuple((float(x), float(y)) for x, y in fields.sequence("points"))
    except (TypeError, ValueError, OverflowError):
        points = ()
    if not points or not all(math.isfinite(x + y) for x, y in points):
        fields.fail(msg("'points' must list one or more [x, y]"))
    return Landmark(shipped_text(fields.text("name")), points, fields.crs("crs", None))


def write_study(study: Study, folder: Path, seal_all: bool = False) -> None:
    """It reads back as it is: a table that an import would change is sealed.

    `seal_all` spares the time that it takes to find out which those are.
    """
    head: dict[str, Any] = {"format": FORMAT, "name": study.name, "model": study.model}
    head |= {"crs": study.crs, "about": study.about, "source": study.source}
    tables = {name: table for name in TABLES if (table := getattr(study, name)) is not None}
    for name, table in tables.items():
        head |= {name: f"{name}.csv", f"{name}_crs": table.geometry and table.geometry.crs}
    head["road_options"] = _entries(study.road_options, RoadOptions())
    head |= {"units": dict(study.units), "parameters": study.parameters}
    head["scenario"] = [_entries(item, Scenario("")) for item in study.scenarios]
    head["landmark"] = [_entries(item, Landmark("", ())) for item in study.landmarks]
    head = {key: value for key, value in head.items() if value}
    with staging(folder, folder) as stage:
        (stage / HEAD).write_text(tomli_w.dumps(head), "utf-8")
        for name, table in tables.items():
            write_verbatim(table, stage / head[name])
        for name in tables if seal_all else study_tables.misread_tables(Fields(head, HEAD), stage):
            seal(stage / head[name])


def _entries(item: _Section, blank: _Section) -> dict[str, Any]:
    """The fields that say something."""
    defaults = dataclasses.asdict(blank)
    return {k: v for k, v in dataclasses.asdict(item).items() if k == "name" or v != defaults[k]}
