"""A file to read a table from, with all that the user has said about it."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from lognet.engine.model import Model
from lognet.geo.coordinates import CoordinateSystem
from lognet.study.study import FORMAT
from lognet.study.table import Table


@dataclass(frozen=True)
class Source:
    """What it does not say is found out from the file."""

    table: str  # Which of a study's tables it gives.
    path: Path
    part: str | None = None  # A sheet or layer.
    crs: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # Ours to the file's, or to "".
    fill: Mapping[str, str] = field(default_factory=dict)  # For empty cells, by our column.
    roles: Mapping[str, str] = field(default_factory=dict)  # The file's words to ours.
    statuses: Mapping[str, str] = field(default_factory=dict)  # Likewise.
    directions: Mapping[str, str] = field(default_factory=dict)  # Likewise, to 0, 1 or -1.
    units: Mapping[str, str] = field(default_factory=dict)  # By our column.
    towns: Mapping[str, str] = field(default_factory=dict)  # A name to its number in GeoNames.
    order: str | None = None  # "xy" or "yx", where one cell holds both coordinates.
    id_prefix: str = ""
    number_rows: bool = False  # Ids are 1, 2, 3 and so on.
    skip_unplaced: bool = False  # Sites with no position are left out.
    replaces: bool = False  # It takes the place of an open study's table, and is not added to it.

    @property
    def label(self) -> str:
        return f"{self.path.name}#{self.part}" if self.part else self.path.name


@dataclass(frozen=True)
class Setting:
    """What is known of the study that a table is for."""

    model: Model[Any] | None = None
    system: CoordinateSystem | None = None
    units: Mapping[str, str] = field(default_factory=dict)  # What "t" and "km" are to become.
    format: int = FORMAT
    sites: Table | None = None  # Those that are known already.

    @cached_property
    def site_ids(self) -> frozenset[str]:
        return frozenset(self.sites.texts("id") if self.sites is not None else ())

    @cached_property
    def ids_by_name(self) -> dict[str, str]:
        """For the names that only one site has, and that are no site's id."""
        if self.sites is None:
            return {}
        names = self.sites.texts("name")
        times = Counter(names)
        pairs = zip(names, self.sites.texts("id"), strict=True)
        return {
            name: own
            for name, own in pairs
            if name and times[name] == 1 and name not in self.site_ids
        }


def in_toml(option: str, column: str, value: str) -> str:
    """How study.toml says something of a column, for a message to show."""
    return f'{option} = {{ {column} = "{value}" }}'
