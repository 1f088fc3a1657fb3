"""The columns that the tables have in every model. A model adds its own."""

import math
from collections.abc import Iterable
from dataclasses import replace

from lognet.study.messages import msg
from lognet.study.schema import Column
from lognet.study.table import Table

STATUSES = ("candidate", "open", "closed")

ID = Column("id", msg("Id"), kind="key", required=True)
NAME = Column("name", msg("Name"), kind="text")
ROLE = Column("role", msg("Role"), kind="choice", required=True)  # The model gives the choices.
STATUS = Column(
    "status",
    msg("Status"),
    kind="choice",
    choices=STATUSES,
    help=msg("Forces a site open or closed."),
)
POSITION = (
    Column("x", msg("Longitude or x"), required=True, minimum=-math.inf),
    Column("y", msg("Latitude or y"), required=True, minimum=-math.inf),
)
ENDS = (
    Column("from", msg("From"), kind="site", required=True),
    Column("to", msg("To"), kind="site", required=True),
)
ROAD_ID = Column("id", msg("Id"), kind="key")
LENGTH = Column(
    "length",
    msg("Length"),
    unit="km",
    help=msg("If this is empty, the length is measured on the map."),
)
ONE_WAY = Column(
    "oneway",
    msg("One-way"),
    kind="direction",
    help=msg("0 or empty for both ways, 1 for one-way, -1 for one-way in reverse."),
)
ROAD_CLASS = Column(
    "class",
    msg("Class"),
    kind="text",
    help=msg("Such as motorway, primary or residential. It gives the speed where that is empty."),
    since=2,
)
ROAD_SPEED = Column(
    "speed",
    msg("Speed"),
    unit="km/h",
    positive=True,
    help=msg("The mean speed of a truck on this road."),
    since=2,
)
# What else a layer of lines may say. The editor shows these only where a table has them.
LAYER_COLUMNS = (
    Column("maxspeed", msg("Speed limit"), kind="text", since=2),
    Column("surface", msg("Surface"), kind="text", since=2),
    Column("maxweight", msg("Weight limit"), kind="text", since=2),
    Column("maxheight", msg("Height limit"), kind="text", since=2),
    Column("bridge", msg("Bridge"), kind="text"),
    Column("tunnel", msg("Tunnel"), kind="text"),
    Column("layer", msg("Level"), kind="text"),
    Column("junction", msg("Roundabout"), kind="text"),
    Column("from_node", msg("First node"), kind="text"),
    Column("to_node", msg("Last node"), kind="text"),
    Column("from_level", msg("Level at the start"), kind="text", since=2),
    Column("to_level", msg("Level at the end"), kind="text", since=2),
    Column("no_turns", msg("Forbidden turns"), kind="text", since=2),
)
_NO_WAY = msg("Enter inf if there is no way.")
DISTANCE = Column("distance", msg("Distance"), unit="km", help=_NO_WAY, infinite=True)
TIME = Column("time", msg("Driving time"), unit="h", help=_NO_WAY, infinite=True, since=2)
LINK_PERIOD = Column(
    "period",
    msg("Period"),
    kind="integer",
    minimum=1,
    help=msg("If this is empty, the row applies to all periods."),
)

COMMON_COLUMNS = {
    "sites": (ID, NAME, ROLE, *POSITION, STATUS),
    "roads": (ROAD_ID, NAME, *ENDS, LENGTH, ONE_WAY, ROAD_CLASS, ROAD_SPEED, *LAYER_COLUMNS),
    "distances": (*ENDS, DISTANCE, TIME),
    "links": (
        *ENDS,
        Column(
            "unit_cost",
            msg("Cost per unit"),
            unit="¤/t",
            help=msg("If this is empty, the cost is calculated from the distance."),
        ),
        LINK_PERIOD,
    ),
    "periods": (
        Column("id", msg("Site"), kind="site", required=True),
        Column("period", msg("Period"), kind="integer", required=True, minimum=1),
    ),
    "population": (*POSITION, Column("population", msg("People"), required=True)),
}
SITE_COLUMN_NAMES = tuple(column.name for column in COMMON_COLUMNS["sites"])


def readable(table: Table, columns: Iterable[Column], version: int) -> Table:
    """The table without the columns that are the user's own in a study of this format."""
    later = {column.name for column in columns if column.since > version} & table.columns.keys()
    if not later:
        return table
    return replace(table, columns={k: v for k, v in table.columns.items() if k not in later})


PROTECTION_COST = "protection_cost"  # Of sites and roads. Only the protection analysis reads it.
