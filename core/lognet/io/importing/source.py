"""A file to read a table from, with all that the user has said about it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from lognet.engine.model import Model
from lognet.geo.coordinates import CoordinateSystem


@dataclass(frozen=True)
class Source:
    """What is left unsaid is calculated from the file."""

    table: str  # Which of a study's tables it gives.
    path: Path
    part: str | None = None  # A sheet or layer.
    crs: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # Ours to the file's, or to "".
    fill: Mapping[str, str] = field(default_factory=dict)  # For empty cells, by our column.
    roles: Mapping[str, str] = field(default_factory=dict)  # The file's words to ours.
    units: Mapping[str, str] = field(default_factory=dict)  # By our column.
    id_prefix: str = ""
    number_rows: bool = False  # Ids are 1, 2, 3 and so on.
    skip_unplaced: bool = False  # Sites with no position are left out.

    @property
    def label(self) -> str:
        return f"{self.path.name}#{self.part}" if self.part else self.path.name


@dataclass(frozen=True)
class Setting:
    """What is known of the study that a table is for."""

    model: Model[Any] | None = None
    system: CoordinateSystem | None = None
    units: Mapping[str, str] = field(default_factory=dict)  # What "t" and "km" are to become.


def in_toml(option: str, column: str, value: str) -> str:
    """How study.toml says something of a column, for a message to show."""
    return f'{option} = {{ {column} = "{value}" }}'
