"""The roles, columns and parameters of a robust-network study."""

import math

from lognet.models.common.lanes import TRANSPORT_COST
from lognet.study.schema import JUNCTION, Column, Parameter, Role

FEEDS = {"supply": ("transit", "demand"), "transit": ("transit", "demand")}
_FACILITIES = ("supply", "transit")

ROLES = (
    Role("supply", "Supply site", "source"),
    Role("transit", "Transit site", "facility", optional=True),
    Role("demand", "Demand site", "demand"),
    JUNCTION,
)

COLUMNS = (
    Column("capacity", "Capacity", _FACILITIES, "t", empty=math.inf, scales_with="damage"),
    Column("open_cost", "Opening cost", _FACILITIES),
    Column("handling_time", "Handling time", ("transit",), "h/t"),
    Column("demand", "Demand", ("demand",), "t", scales_with="demand"),
    Column("penalty", "Penalty for a shortage", ("demand",), "per t"),
)

PARAMETERS = (
    Parameter(
        "gamma",
        "Facilities that may be damaged at once (Γ)",
        "The plan is priced under the worst choice of this many of its open facilities.",
        "integer",
        default=1,
    ),
    Parameter(
        "damage_levels",
        "Damage levels",
        "The shares of its capacity that a damaged facility may lose. The highest is the worst.",
        "numbers",
        default=(1.0,),
        maximum=1,
    ),
    Parameter(
        "damage_weight",
        "Weight of the worst damage",
        "How much operating under the worst damage counts beside normal operation. At 0 the "
        "design ignores damage.",
        default=1.0,
    ),
    TRANSPORT_COST,
    Parameter(
        "trunk_factor",
        "Trunk rate",
        "Transport into a transit site costs this many times the usual rate.",
        default=1.0,
    ),
    Parameter(
        "handling_cost",
        "Handling cost",
        "The cost of passing a tonne through a transit site.",
        unit="per t",
        default=0.0,
    ),
    Parameter(
        "link_cost",
        "Cost of a link",
        "What it costs to build a link, whether it is used every day or stands by.",
        default=0.0,
    ),
    Parameter(
        "max_link_km",
        "Longest link",
        "No longer link may be built.",
        unit="km",
        unset="no limit",
        design_only=True,
    ),
    Parameter(
        "truck_capacity", "Truck capacity", "The most a truck carries.", unit="t", positive=True
    ),
    Parameter("speed", "Speed", "The mean speed of a truck.", unit="km/h", positive=True),
)
