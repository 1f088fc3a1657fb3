"""The roles, columns and parameters of a siting study."""

from functools import partial

from lognet.study.messages import msg
from lognet.study.parameters import mention
from lognet.study.schema import Column, Parameter, Role

ROLES = (
    Role("facility", msg("Facility"), "facility", optional=True),
    Role("customer", msg("Customer"), "demand"),
)

COLUMNS = (
    Column(
        "demand",
        msg("Demand"),
        ("customer",),
        "t",
        empty=1.0,
        help=msg("How much the customer counts, such as its tonnes or its people. Empty means 1."),
        scales_with="demand",
    ),
)

PARAMETERS = (
    Parameter(
        "facilities",
        msg("Facilities to open"),
        msg("How many facilities a plan opens, including those that are forced open."),
        "integer",
        minimum=1,
        symbol="p",
    ),
    Parameter(
        "radius",
        msg("Covering radius"),
        msg("A customer is covered if its nearest open facility is no farther than this."),
        unit="km",
    ),
    Parameter(
        "measure",
        msg("Measure"),
        msg("Whether the way to a customer is measured by its distance or by its driving time."),
        "choice",
        default="distance",
        choices=("distance", "time"),
    ),
    Parameter(
        "speed",
        msg("Speed"),
        msg("For measuring in time, where neither the roads nor the distances table give it."),
        unit="km/h",
        unset=msg("not given"),
        positive=True,
    ),
)

parameter_name = partial(mention, PARAMETERS)
