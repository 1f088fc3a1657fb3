"""A study as a folder: study.toml and the tables that it names."""

import dataclasses
import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import shapely
import tomli_w

from lognet.io.common.atomic import staging, stays_inside
from lognet.io.common.fields import Fields, read_toml
from lognet.io.project.strict_csv import MARK, has_checksum, read_verbatim, write_verbatim
from lognet.study.formatting import listing
from lognet.study.messages import msg, shipped_text
from lognet.study.study import FORMAT, TABLES, Landmark, RoadOptions, Scenario, Study, Zone
from lognet.study.table import Table
from lognet.study.units import KM_PER_UNIT, SHOWN_DISTANCES, SHOWN_LOADS, Display

HEAD = "study.toml"
_SLOWEST = 0.1  # km/h
_Section = Scenario | Landmark | RoadOptions | Display
# Reads the tables of a study.toml that LogNet did not save, given those that it did. It returns
# all tables, and the files that it read.
Importer = Callable[[Fields, Path, Mapping[str, Table]], tuple[dict[str, Table], list[Path]]]
_KEYS = (
    *("format", "name", "model", "crs", "about", "source"),
    *(MARK, *TABLES, *(f"{name}_crs" for name in TABLES)),
    *("detour_factor", "display", "road_options", "units", "parameters", "scenario", "landmark"),
)


def read_head(path: Path) -> Fields:
    head = read_toml(path)
    head.check_format(FORMAT)
    return head


def read_study(path: Path, importer: Importer, verbatim: bool = False) -> Study:
    """`path` is the study's TOML file. `verbatim` vouches that LogNet wrote all its tables."""
    head = read_head(path)
    saved = _saved_tables(head, path.parent, verbatim)
    tables: dict[str, Any]
    tables, files = importer(head, path.parent, saved)
    head.allow_only(_KEYS)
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
        files=tuple(own.absolute() for own in (path, *files)),
        detour_factor=head.number("detour_factor", 1.0, low=1),
        format=head.integer("format", 1),
        display=_display(head.section("display")),
        **tables,
    )


def _saved_tables(head: Fields, folder: Path, all_saved: bool) -> dict[str, Table]:
    """The tables that LogNet wrote. One whose entry now says more about its file is imported."""
    marked, tables = head.ids(MARK), {}
    for name in TABLES:
        file = head.values.get(name)
        if (
            isinstance(file, str)
            and (all_saved or file in marked or has_checksum(folder / file))
            and stays_inside(file)
        ):
            table = read_verbatim(folder / file, head.crs(f"{name}_crs", None))
            if not all_saved:  # The first release's sweeps hashed these numbers.
                table = replace(table, lines=table.lines or range(2, len(table) + 2))
            if table.geometry is not None or f"{name}_crs" not in head.values:
                tables[name] = table
    return tables


def _choice(fields: Fields, key: str, default: str | None, choices: Collection[str]) -> Any:
    value = fields.text(key, default)
    if value is not None and value not in choices:
        listed = listing(choices, choice=True)
        fields.fail(
            msg("'{key}' is '{value}'; enter {choices}", key=key, value=value, choices=listed)
        )
    return value


def _display(fields: Fields) -> Display:
    fields.allow_only([field.name for field in dataclasses.fields(Display)])
    load = _choice(fields, "load", "t", SHOWN_LOADS)
    return Display(
        load, _choice(fields, "distance", "km", SHOWN_DISTANCES), fields.text("currency", "")
    )


def _road_options(fields: Fields) -> RoadOptions:
    defaults = dataclasses.asdict(RoadOptions())
    fields.allow_only(defaults)
    options: dict[str, Any] = {
        "length_unit": _choice(fields, "length_unit", None, KM_PER_UNIT),
        "route_by": _choice(fields, "route_by", "distance", ("distance", "time")),
        "speeds": fields.numbers("speeds", _SLOWEST),
        "default_speed": fields.number("default_speed", None, low=_SLOWEST),
    }
    sizes = {k: fields.number(k, v, low=0) for k, v in defaults.items() if k not in options}
    return RoadOptions(**options, **sizes)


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


def write_study(study: Study, folder: Path) -> None:
    """Write the study in its own format.

    Its tables are marked, so that they read back as they are.
    """
    head: dict[str, Any] = {"format": study.format, "name": study.name, "model": study.model}
    head |= {"crs": study.crs, "about": study.about, "source": study.source}
    tables = {name: table for name in TABLES if (table := getattr(study, name)) is not None}
    for name, table in tables.items():
        head |= {name: f"{name}.csv", f"{name}_crs": table.geometry and table.geometry.crs}
    head[MARK] = [head[name] for name in tables]
    head["detour_factor"] = study.detour_factor if study.detour_factor != 1 else None
    head["road_options"] = _entries(study.road_options, RoadOptions())
    head |= {"units": dict(study.units), "display": _entries(study.display, Display())}
    head["parameters"] = study.parameters
    head["scenario"] = [_entries(item, Scenario("")) for item in study.scenarios]
    head["landmark"] = [_entries(item, Landmark("", ())) for item in study.landmarks]
    head = {key: value for key, value in head.items() if value}
    with staging(folder, folder) as stage:
        (stage / HEAD).write_text(tomli_w.dumps(head), "utf-8")
        for name, table in tables.items():
            write_verbatim(table, stage / head[name])


def _entries(item: _Section, blank: _Section) -> dict[str, Any]:
    """The fields that say something."""
    defaults = dataclasses.asdict(blank)
    return {k: v for k, v in dataclasses.asdict(item).items() if k == "name" or v != defaults[k]}
