"""The roles, columns and parameters of a robust-network study."""

import math
from functools import partial

from lognet.models.common.lanes import TRANSPORT_COST
from lognet.study.messages import msg
from lognet.study.parameters import mention
from lognet.study.schema import JUNCTION, Column, Parameter, Role
from lognet.study.units import MONEY

FEEDS = {"supply": ("transit", "demand"), "transit": ("transit", "demand")}
_FACILITIES = ("supply", "transit")

ROLES = (
    Role("supply", msg("Supply site"), "source"),
    Role("transit", msg("Transit site"), "facility", optional=True),
    Role("demand", msg("Demand site"), "demand"),
    JUNCTION,
)

COLUMNS = (
    Column("capacity", msg("Capacity"), _FACILITIES, "t", empty=math.inf, scales_with="damage"),
    Column("open_cost", msg("Opening cost"), _FACILITIES, unit=MONEY),
    Column("handling_time", msg("Handling time"), ("transit",), "h/t"),
    Column("demand", msg("Demand"), ("demand",), "t", scales_with="demand"),
    Column("penalty", msg("Penalty for a shortage"), ("demand",), "¤/t"),
)

PARAMETERS = (
    Parameter(
        "gamma",
        msg("Facilities that may be damaged at once (Γ)"),
        msg(
            "The plan's cost assumes that this many of its open facilities are damaged, in the "
            "worst combination."
        ),
        "integer",
        default=1,
        symbol="Γ",
    ),
    Parameter(
        "damage_levels",
        msg("Damage levels"),
        msg(
            "The shares of its capacity that a damaged facility may lose. The highest is the worst."
        ),
        "numbers",
        default=(1.0,),
        maximum=1,
    ),
    Parameter(
        "damage_weight",
        msg("Weight of the worst damage"),
        msg(
            "The weight of operation under the worst damage, relative to normal operation. At 0 "
            "the design ignores damage."
        ),
        default=1.0,
    ),
    TRANSPORT_COST,
    Parameter(
        "trunk_factor",
        msg("Trunk rate"),
        msg("Transport into a transit site costs this many times the usual rate."),
        default=1.0,
    ),
    Parameter(
        "handling_cost",
        msg("Handling cost"),
        msg("The cost of passing a tonne through a transit site."),
        unit="¤/t",
        default=0.0,
    ),
    Parameter(
        "link_cost",
        msg("Cost of a link"),
        msg("The cost of building a link, whether it is used every day or only under damage."),
        default=0.0,
        unit=MONEY,
    ),
    Parameter(
        "max_link_km",
        msg("Longest link"),
        msg("Links longer than this cannot be built."),
        unit="km",
        unset=msg("no limit"),
        design_only=True,
    ),
    Parameter(
        "truck_capacity",
        msg("Truck capacity"),
        msg("The most a truck carries."),
        unit="t",
        positive=True,
        from_vehicles=("capacity", 0),
    ),
    Parameter(
        "speed",
        msg("Speed"),
        msg("The mean speed of a truck."),
        unit="km/h",
        positive=True,
        from_vehicles=("speed", 0),
    ),
)

parameter_name = partial(mention, PARAMETERS)
