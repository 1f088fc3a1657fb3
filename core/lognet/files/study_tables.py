"""Reading the tables that a study.toml names."""

import dataclasses
from pathlib import Path

from lognet.files.fields import Fields
from lognet.files.tables import read_table
from lognet.geo.coordinates import PLANE, WGS84
from lognet.study.study import TABLES
from lognet.study.table import Table

KEYS = (*TABLES, *(f"{name}_crs" for name in TABLES))  # The entries of study.toml that it reads.


def read_study_tables(head: Fields, folder: Path) -> dict[str, Table]:
    named = (name for name in TABLES if name == "sites" or name in head.values)
    return {name: _table(head, name, folder) for name in named}


def _table(head: Fields, name: str, folder: Path) -> Table:
    path = folder / head.text(name)
    table = read_table(path)
    if table.geometry is None:
        return table
    crs = table.geometry.crs
    if crs == WGS84 and "json" in path.suffix.lower() and head.text("crs").lower() == PLANE:
        crs = None  # GeoJSON cannot say that it is on a plane.
    geometry = dataclasses.replace(table.geometry, crs=head.text(f"{name}_crs", crs))
    return dataclasses.replace(table, geometry=geometry)
