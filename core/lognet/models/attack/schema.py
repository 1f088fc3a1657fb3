"""The roles, columns and parameters of an attack study."""

import math

from lognet.models.common.lanes import TRANSPORT_COST
from lognet.study.schema import JUNCTION, Column, Parameter, Role

FACILITIES = ("centre", "warehouse")
FEEDS = {"supply": FACILITIES, "centre": ("warehouse", "demand"), "warehouse": ("demand",)}

ROLES = (
    Role("supply", "Supply site", "source"),
    Role("centre", "Logistics centre", "facility", optional=True),
    Role("warehouse", "Warehouse", "facility", optional=True),
    Role("demand", "Demand site", "demand"),
    JUNCTION,
)

COLUMNS = (
    Column(
        "capacity", "Capacity", ("supply", *FACILITIES), "t", empty=math.inf, scales_with="damage"
    ),
    Column("handling_cost", "Handling cost", FACILITIES, "per t"),
    Column("open_cost", "Opening cost", FACILITIES),
    Column("run_cost", "Running cost", FACILITIES, "per period"),
    Column("attack_cost", "Cost of an attack", FACILITIES),
    Column("demand", "Demand", ("demand",), "t", scales_with="demand"),
)

PARAMETERS = (
    Parameter(
        "attack_budget",
        "Attacker's budget",
        "What the attacker can spend over all periods. Disabling a facility for one period takes "
        "its attack_cost.",
        threat=True,
    ),
    Parameter(
        "reliability",
        "Reliability target",
        "The share of all demand that must still be deliverable after the worst attack.",
        unit="%",
        maximum=1,
    ),
    TRANSPORT_COST,
)
