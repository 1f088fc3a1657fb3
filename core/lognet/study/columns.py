"""The columns that the tables have in every model. A model adds its own."""

import math

from lognet.study.messages import msg
from lognet.study.schema import Column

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
LINK_PERIOD = Column(
    "period",
    msg("Period"),
    kind="integer",
    minimum=1,
    help=msg("If this is empty, the row applies to all periods."),
)

COMMON_COLUMNS = {
    "sites": (ID, NAME, ROLE, *POSITION, STATUS),
    "roads": (ROAD_ID, NAME, *ENDS, LENGTH, ONE_WAY),
    "distances": (*ENDS, Column("distance", msg("Distance"), unit="km", required=True)),
    "links": (
        *ENDS,
        Column(
            "unit_cost",
            msg("Cost per unit"),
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
