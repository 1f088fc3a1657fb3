"""The roles, columns and parameters of an attack study."""

import math
from functools import partial

from lognet.models.common.lanes import TRANSPORT_COST
from lognet.study.messages import msg
from lognet.study.parameters import mention
from lognet.study.schema import JUNCTION, Column, Parameter, Role
from lognet.study.units import MONEY

FACILITIES = ("centre", "warehouse")
FEEDS = {"supply": FACILITIES, "centre": ("warehouse", "demand"), "warehouse": ("demand",)}

ROLES = (
    Role("supply", msg("Supply site"), "source"),
    Role("centre", msg("Logistics centre"), "facility", optional=True),
    Role("warehouse", msg("Warehouse"), "facility", optional=True),
    Role("demand", msg("Demand site"), "demand"),
    JUNCTION,
)

COLUMNS = (
    Column(
        "capacity",
        msg("Capacity"),
        ("supply", *FACILITIES),
        "t",
        empty=math.inf,
        scales_with="damage",
    ),
    Column("handling_cost", msg("Handling cost"), FACILITIES, "¤/t"),
    Column("open_cost", msg("Opening cost"), FACILITIES, unit=MONEY),
    Column("run_cost", msg("Running cost"), FACILITIES, "¤/period"),
    Column("attack_cost", msg("Cost of an attack"), FACILITIES, unit=MONEY),
    Column("demand", msg("Demand"), ("demand",), "t", scales_with="demand"),
)

PARAMETERS = (
    Parameter(
        "attack_budget",
        msg("Attacker's budget"),
        msg(
            "What the attacker can spend over all periods. Disabling a facility for one period "
            "takes its “Cost of an attack”."
        ),
        threat=True,
        unit=MONEY,
    ),
    Parameter(
        "reliability",
        msg("Reliability target"),
        msg("The share of all demand that must still be deliverable after the worst attack."),
        unit="%",
        maximum=1,
    ),
    TRANSPORT_COST,
)

parameter_name = partial(mention, PARAMETERS)
