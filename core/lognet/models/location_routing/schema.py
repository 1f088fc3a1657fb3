"""The roles, columns and parameters of a location-routing study."""

import math
from functools import partial

from lognet.study.messages import msg
from lognet.study.parameters import mention
from lognet.study.schema import Column, Parameter, Role
from lognet.study.units import MONEY

_FLEET = (
    Parameter(
        "capacity", msg("Capacity"), msg("The most a vehicle carries."), unit="t", positive=True
    ),
    Parameter(
        "max_km",
        msg("Longest route"),
        msg("The return trip is included."),
        unit="km",
        unset=msg("no limit"),
        positive=True,
    ),
    Parameter(
        "vehicles",
        msg("Vehicles per facility"),
        msg("How many routes each facility of this tier can run."),
        "integer",
        unset=msg("no limit"),
    ),
    Parameter(
        "fixed_cost",
        msg("Cost of a trip"),
        msg("Paid once for each route."),
        default=0.0,
        unit=MONEY,
    ),
    Parameter(
        "cost_per_km",
        msg("Driving cost"),
        msg("Paid for the distance driven, loaded or empty."),
        default=0.0,
        unit="¤/km",
    ),
    Parameter(
        "cost_per_tonne_km",
        msg("Carrying cost"),
        msg("Paid for the load times the distance that it is carried."),
        default=0.0,
        unit="¤/t·km",
    ),
    Parameter(
        "speed",
        msg("Speed"),
        msg("Gives the hours of a leg where neither the roads nor the distances table do."),
        unit="km/h",
        unset=msg("none"),
        positive=True,
    ),
    Parameter(
        "split",
        msg("Several visits to a facility"),
        msg(
            "A facility of the tier below may get its load in several trips. A customer never does."
        ),
        "flag",
        default=False,
    ),
)

ROLES = (
    Role("facility", msg("Facility"), "facility", tier_column="tier"),
    Role("customer", msg("Customer"), "demand"),
)

COLUMNS = (
    Column("tier", msg("Tier"), ("facility",), kind="integer", empty=1, minimum=1),
    Column("capacity", msg("Capacity"), ("facility",), "t", empty=math.inf, scales_with="damage"),
    Column("open_cost", msg("Opening cost"), ("facility",), unit=MONEY),
    Column("demand", msg("Demand"), ("customer",), "t", scales_with="demand"),
)

PARAMETERS = (
    Parameter(
        "periods",
        msg("Periods"),
        msg("How many times the routes are driven for each payment of the opening costs."),
        default=1.0,
    ),
    Parameter(
        "rounding",
        msg("Round each leg's cost"),
        msg("Benchmark files round the cost of every leg to a whole number."),
        "choice",
        default="no",
        choices=(msg("no"), msg("up"), msg("nearest")),
    ),
    Parameter(
        "fleet",
        msg("Vehicles of tier"),
        msg("One type of vehicle for each tier, starting at the top."),
        "records",
        fields=_FLEET,
    ),
)

parameter_name = partial(mention, PARAMETERS)
