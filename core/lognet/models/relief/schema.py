"""The roles, columns and parameters of a relief study."""

import math
from functools import partial

from lognet.models.common.shifts import MAX_HOURS, service_column
from lognet.study.messages import msg
from lognet.study.parameters import mention
from lognet.study.schema import Column, Parameter, Role

ROLES = (
    Role("factory", msg("Factory"), "source"),
    Role("satellite", msg("Satellite"), "facility"),
    Role("demand", msg("Town"), "demand"),
)

COLUMNS = (
    Column("commodity", msg("Commodity"), ("factory",), kind="text", required=True),
    Column("supply", msg("Supply"), ("factory",), "t", required=True, scales_with="damage"),
    Column("capacity", msg("Capacity"), ("satellite",), "t", empty=math.inf, scales_with="damage"),
    Column("demand_*", msg("Demand for *"), ("demand",), "t", scales_with="demand"),
    service_column("satellite", "demand"),
)

PARAMETERS = (
    Parameter(
        "trucks",
        msg("Trucks"),
        msg("The total number of trucks at all factories. Each drives one route to satellites."),
        "integer",
        from_vehicles=("vehicles", 0),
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
        "vans",
        msg("Vans"),
        msg("The total number of vans at all satellites. Each drives one route to towns."),
        "integer",
        from_vehicles=("vehicles", -1),
    ),
    Parameter(
        "van_capacity",
        msg("Van capacity"),
        msg("The most a van carries."),
        unit="t",
        positive=True,
        from_vehicles=("capacity", -1),
    ),
    Parameter(
        "speed",
        msg("Speed"),
        msg("The mean speed of trucks and vans."),
        unit="km/h",
        positive=True,
        from_vehicles=("speed", -1),
    ),
    MAX_HOURS,
    Parameter(
        "consolidate",
        msg("Vans carry mixed loads"),
        msg("Otherwise a van carries one commodity, and a town gets a visit for each."),
        "flag",
        default=True,
    ),
    Parameter(
        "min_satisfaction",
        msg("Minimum satisfaction"),
        msg(
            "Every plan must meet at least this share of the demand, on average over towns and "
            "commodities. Automatic is 90% of what sharing the supply evenly would give."
        ),
        unit="%",
        unset=msg("automatic"),
        maximum=1,
    ),
    Parameter(
        "min_share",
        msg("Minimum share"),
        msg("Every town gets at least this share of its demand for every commodity."),
        unit="%",
        default=0.0,
        maximum=1,
    ),
)

parameter_name = partial(mention, PARAMETERS)
