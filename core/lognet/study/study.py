"""A study: the sites, roads, parameters and scenarios of one planning question."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from lognet.study.findings import InputError
from lognet.study.formatting import suggestion
from lognet.study.messages import msg
from lognet.study.table import Cell, Table
from lognet.study.units import Display, Units

TABLES = ("sites", "roads", "distances", "links", "periods", "population")
FORMAT = 2  # Of new studies.


@dataclass(frozen=True)
class Zone:
    """An area that was painted with damage. The scenario lists what it struck."""

    shape: str  # Well-known text, in the study's coordinate system.
    severity: float


@dataclass(frozen=True)
class Scenario:
    """A bad day, or any other named change to a study."""

    name: str
    sites: Mapping[str, float] = field(default_factory=dict)  # Share of capacity lost.
    roads: Mapping[str, float] = field(default_factory=dict)  # 1 closes a road; less slows it.
    links: tuple[tuple[str, str], ...] = ()  # Lanes cut.
    demand_factor: float = 1.0
    values: Mapping[str, Mapping[str, Cell]] = field(default_factory=dict)  # By site and column.
    parameters: Mapping[str, Any] = field(default_factory=dict)
    guard: bool = False  # A robust design must withstand it.
    zones: tuple[Zone, ...] = ()


@dataclass(frozen=True)
class Landmark:
    """A point or line that explains the map and takes no part in planning."""

    name: str
    points: tuple[tuple[float, float], ...]
    crs: str | None = None  # The study's, unless given.


@dataclass(frozen=True)
class RoadOptions:
    """How the roads table becomes a network. The distances concern only a layer of lines."""

    gap_m: float = 1.0  # A loose end this near to another line is joined to it.
    far_snap_m: float = 250.0  # A site farther than this from its road is reported.
    max_snap_m: float = 25_000.0  # A site farther than this from any road is on none.
    # Of the `length` column. Without it an edge list is in km, and a layer of lines is measured.
    length_unit: str | None = None
    route_by: str = "distance"  # Or "time": whether vehicles take the shortest or the quickest way.
    speeds: Mapping[str, float] = field(default_factory=dict, hash=False)  # km/h by road class.
    default_speed: float | None = None  # Of a road that has no speed and no known class.
    weight_t: float = 18.0  # Of the truck. Roads with a lower limit are not driven.
    height_m: float = 3.5


@dataclass(frozen=True)
class Variant:
    """The form of a study that is solved: under a scenario, then with parameters overridden."""

    scenario: str | None = None
    parameters: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Study:
    name: str
    model: str
    crs: str
    sites: Table
    roads: Table | None = None
    distances: Table | None = None
    links: Table | None = None
    periods: Table | None = None
    population: Table | None = None  # Who lives where, as points or polygons.
    road_options: RoadOptions = field(default_factory=RoadOptions)
    parameters: Mapping[str, Any] = field(default_factory=dict)
    scenarios: tuple[Scenario, ...] = ()
    landmarks: tuple[Landmark, ...] = ()
    about: str = ""  # What the study is.
    source: str = ""  # Where its data come from, and which of them are generated.
    units: Mapping[str, str] = field(default_factory=dict)  # Other names for units: t = "pallets".
    detour_factor: float = 1.0  # Straight lines are multiplied by this.
    # In format 1, the columns that format 2 added are the user's own, and are not read.
    format: int = 1
    display: Display = field(default_factory=Display)
    # What it was read from. No export may replace one of these.
    files: tuple[Path, ...] = field(default=(), compare=False, repr=False)

    @property
    def shown_units(self) -> Units:
        return Units(self.units, self.display)

    def scenario(self, name: str) -> Scenario:
        for scenario in self.scenarios:
            if scenario.name == name:
                return scenario
        hint = suggestion(name, (scenario.name for scenario in self.scenarios))
        raise InputError(
            msg("{study} has no scenario '{name}'. {hint}", study=self.name, name=name, hint=hint)
        )
