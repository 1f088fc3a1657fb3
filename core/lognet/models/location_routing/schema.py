"""The roles, columns and parameters of a location-routing study."""

import math
from functools import partial

from lognet.models.common.shifts import MAX_HOURS, service_column
from lognet.study.messages import msg
from lognet.study.parameters import mention
from lognet.study.schema import Column, Parameter, Role
from lognet.study.units import CLOCK, MONEY

_FLEET = (
    Parameter(
        "name",
        msg("Name"),
        msg("Sites admit vehicles by this name. It is needed where a tier has several types."),
        "text",
        unset=msg("none"),
    ),
    Parameter(
        "tier",
        msg("Tier"),
        msg("The tier of the facilities that it starts from. If empty, its number in the list."),
        "integer",
        unset=msg("as listed"),
        minimum=1,
    ),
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
        msg("How many routes of this type each facility of the tier can run."),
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
        "cost_per_hour",
        msg("Cost per hour"),
        msg("Paid from the departure to the return, waiting and service included."),
        default=0.0,
        unit="¤/h",
    ),
    MAX_HOURS,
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

_ALL = ("facility", "customer")

COLUMNS = (
    Column("tier", msg("Tier"), ("facility",), kind="integer", empty=1, minimum=1),
    Column("capacity", msg("Capacity"), ("facility",), "t", empty=math.inf, scales_with="damage"),
    Column("open_cost", msg("Opening cost"), ("facility",), unit=MONEY),
    Column("demand", msg("Demand"), ("customer",), "t", scales_with="demand"),
    Column(
        "earliest",
        msg("Earliest time"),
        _ALL,
        CLOCK,
        help=msg("Service starts no sooner, and no route leaves a facility sooner. Such as 07:30."),
        since=2,
    ),
    Column(
        "latest",
        msg("Latest time"),
        _ALL,
        CLOCK,
        empty=math.inf,
        help=msg("Service starts no later, and a facility's routes are back by then."),
        since=2,
    ),
    service_column(*_ALL),
    Column(
        "allowed_vehicles",
        msg("Admitted vehicles"),
        _ALL,
        kind="text",
        refers_to="fleet",
        help=msg(
            "The names of the vehicle types that may stop here, with | between. Empty for all."
        ),
        since=2,
    ),
    Column(
        "skip_cost",
        msg("Cost of skipping"),
        ("customer",),
        MONEY,
        empty=math.inf,
        help=msg(
            "The customer may be left out, at this cost in each period. If empty, it may not."
        ),
        since=2,
    ),
    Column(
        "protected",
        msg("Protected"),
        ("facility",),
        kind="integer",
        maximum=1,
        help=msg("Enter 1 for a facility that is never among the Γ lost ones."),
        since=2,
    ),
    Column(
        "open_now",
        msg("Open now"),
        ("facility",),
        kind="integer",
        maximum=1,
        help=msg("Enter 1 for each facility of the current network, to compare the plans with it."),
        since=2,
    ),
    Column(
        "served_by",
        msg("Served now by"),
        _ALL,
        kind="text",
        refers_to="sites",
        help=msg("The id of the facility that serves it in the current network."),
        since=2,
    ),
)

PARAMETERS = (
    Parameter(
        "periods",
        msg("Periods"),
        msg("How many times the routes are driven for each payment of the opening costs."),
        default=1.0,
    ),
    Parameter(
        "gamma",
        msg("Facilities that may be lost (Γ)"),
        msg(
            "Above 0, the plans trade cost against the shortage after the worst loss of this many "
            "open facilities."
        ),
        "integer",
        default=0,
        design_only=True,
        symbol="Γ",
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
        "network",
        msg("Network to plan"),
        msg(
            "With 'current', only the routes are planned. The columns 'open_now' and 'served_by' "
            "then say which facilities are open, and whom they serve."
        ),
        "choice",
        default="best",
        choices=(msg("best"), msg("current")),
        design_only=True,
    ),
    Parameter(
        "fleet",
        msg("Vehicle type"),
        msg("The types of vehicle. Each tier needs at least one."),
        "records",
        fields=_FLEET,
    ),
)

parameter_name = partial(mention, PARAMETERS)
