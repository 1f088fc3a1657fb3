"""Exporting plans. They are evaluated again, so a file never holds figures of another study."""

import importlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from lognet.engine.case import Case
from lognet.geo.coordinates import WGS84, CoordinateSystem, coordinate_system
from lognet.io.common.atomic import staging
from lognet.io.export.layers.build import plan_layers
from lognet.io.export.layers.layer import LAYERS
from lognet.io.export.writers.context import ExportContext
from lognet.io.export.writers.stale_files import stale_files
from lognet.io.project.plan_check import check_plan
from lognet.study.findings import InputError
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.plan import Plan


@dataclass(frozen=True)
class Format:
    label: str
    about: str
    writer: str  # A module of `writers`, imported only when needed: GDAL is slow to load.
    is_table: bool = False  # Such a file states no coordinate system, so it can be in any.
    only_wgs84: bool = False


FORMATS = {
    ".gpkg": Format("GeoPackage", msg("One file with every layer, styled for QGIS."), "geopackage"),
    ".shp": Format(
        msg("Shapefiles"), msg("A file for each layer, with a key and QGIS styles."), "shapefile"
    ),
    ".zip": Format(
        msg("Zipped shapefiles"), msg("The shapefiles in one file, for sharing."), "shapefile"
    ),
    ".geojson": Format("GeoJSON", msg("One file for web maps."), "geojson"),
    ".kml": Format("KML", msg("One file for Google Earth."), "kml", only_wgs84=True),
    ".xlsx": Format(
        msg("Excel workbook"), msg("A sheet for each layer."), "spreadsheet", is_table=True
    ),
    ".csv": Format("CSV", msg("A text file for each layer."), "spreadsheet", is_table=True),
}


def export_plans(
    case: Case,
    plans: Mapping[int, Plan],
    path: Path,
    crs: str | None,
    notify: Callable[[str], None],
    inputs: Sequence[Path] = (),
) -> list[Path]:
    """Write these plans, given by their numbers, and return the files that hold the layers.

    All files are written or none. `crs` is the study's, unless given. `notify` is told what the
    format could not hold as it is. Neither the study's own files nor the `inputs` are replaced.
    """
    system = output_system(coordinate_system(case.study.crs), path.suffix.lower(), crs)
    evaluated = {number: check_plan(case, plan) for number, plan in plans.items()}
    context = ExportContext(case, evaluated, plan_layers(case, evaluated), system, notify)
    module = importlib.import_module(
        f"lognet.io.export.writers.{FORMATS[path.suffix.lower()].writer}"
    )
    write: Callable[[ExportContext, Path], list[Path]] = module.write
    outdated: list[str] = []
    with staging(path.parent, path, outdated, [*case.study.files, *inputs]) as stage:
        written = write(context, stage / path.name)
        outdated += stale_files(path, stage)
    return [path.with_name(file.name) for file in written]


def companions(path: Path) -> list[Path]:
    """The files that an export to plan.shp or plan.csv may write beside it."""
    several = path.suffix.lower() in (".shp", ".csv")
    return [
        path.with_name(f"{path.stem}_{name}{path.suffix.lower()}") for name in LAYERS if several
    ]


def output_system(study: CoordinateSystem, suffix: str, crs: str | None) -> CoordinateSystem:
    """What a file of this kind is written in. Raises InputError if it cannot be."""
    if suffix not in FORMATS:
        raise InputError(
            msg(
                "To export, end the file's name in {formats}.",
                formats=listing(FORMATS, choice=True),
            )
        )
    kind = FORMATS[suffix]
    if kind.only_wgs84 and not study.on_earth:
        raise InputError(
            msg(
                "{kind} shows places on the Earth, and this study lies on a plane; choose another "
                "format.",
                kind=kind.label,
            )
        )
    if crs is None:
        unstatable = kind.only_wgs84 or (study.is_shifted and not kind.is_table)
        return coordinate_system(WGS84) if unstatable else study
    chosen = coordinate_system(crs)
    if chosen.on_earth != study.on_earth:
        raise InputError(
            msg(
                "Cannot convert from {study} to {chosen}: one is a plane and the other is on the "
                "Earth. Keep the study's coordinate system.",
                study=study.name,
                chosen=chosen.name,
            )
        )
    if kind.only_wgs84 and chosen.name != WGS84:
        raise InputError(
            msg("{kind} is always in WGS 84; choose that, or another format.", kind=kind.label)
        )
    if chosen.is_shifted and not kind.is_table:
        raise InputError(
            msg(
                "A {suffix} file cannot state {chosen}, so a GIS would misplace it; choose WGS 84, "
                "or export to .xlsx or .csv.",
                suffix=suffix,
                chosen=chosen.name,
            )
        )
    return chosen
