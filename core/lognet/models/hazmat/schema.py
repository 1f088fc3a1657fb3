"""The roles, columns and parameters of a hazmat study."""

from functools import partial

from lognet.models.common.shifts import MAX_HOURS, service_column
from lognet.study.messages import msg
from lognet.study.parameters import mention
from lognet.study.schema import JUNCTION, Column, Parameter, Role
from lognet.study.units import MONEY

PEOPLE = msg("people")  # The unit of risk.

ROLES = (
    Role("depot", msg("Depot"), "source"),
    Role("customer", msg("Customer"), "demand"),
    JUNCTION,
)

COLUMNS = (
    Column("demand", msg("Demand"), ("customer",), "t", scales_with="demand"),
    service_column("customer"),
)

ROAD_COLUMNS = (
    Column("risk", msg("Risk"), (), PEOPLE),
    Column("deviation", msg("May be higher by"), (), PEOPLE),
    Column(
        "hazmat",
        msg("Open to hazardous goods"),
        kind="text",
        help=msg("Enter no to close the road to them."),
        since=2,
    ),
)

PARAMETERS = (
    Parameter(
        "gamma",
        msg("Roads that may be riskier than recorded (Γ)"),
        msg(
            "The worst case assumes that this many of a plan's roads, those that matter most, are "
            "riskier by their whole deviation. Γ = 2.5 means two roads and half of a third."
        ),
        symbol="Γ",
        threat=True,
    ),
    Parameter(
        "vehicle_capacity",
        msg("Vehicle capacity"),
        msg("The most a vehicle carries. Each depot has as many as it needs."),
        unit="t",
        positive=True,
        from_vehicles=("capacity", 0),
    ),
    Parameter(
        "loaded_cost",
        msg("Driving cost, loaded"),
        msg("From the depot to the last customer of a route."),
        unit="¤/km",
        from_vehicles=("cost_per_km", 0),
    ),
    Parameter(
        "empty_cost",
        msg("Driving cost, empty"),
        msg("On the return trip, which takes the shortest way and carries no risk."),
        unit="¤/km",
    ),
    Parameter(
        "vehicle_cost",
        msg("Cost per vehicle"),
        msg("Paid once for each route."),
        unit=MONEY,
        from_vehicles=("fixed_cost", 0),
    ),
    MAX_HOURS,
    Parameter(
        "speed",
        msg("Speed"),
        msg("Gives the hours on roads that have no speed of their own."),
        unit="km/h",
        unset=msg("none"),
        positive=True,
        from_vehicles=("speed", 0),
    ),
    Parameter(
        "deviation_share",
        msg("Deviation where none is given"),
        msg("For a road with no deviation of its own: this share of its risk."),
        unit="%",
        default=0.0,
        maximum=10,
        threat=True,
    ),
    Parameter(
        "impact_distance",
        msg("Impact distance of an accident"),
        msg(
            "With a population table, a road with no risk of its own puts the people within "
            "this distance of it at risk."
        ),
        unit="km",
        default=0.5,
        positive=True,
        maximum=100,
    ),
    Parameter(
        "accident_rate",
        msg("Accidents per km driven"),
        msg(
            "Gives the number of people that one pass is expected to harm: rate × length × people "
            "nearby. Without it, the risk is the number of people nearby, whatever the road's "
            "length."
        ),
        unset=msg("not used"),
        positive=True,
    ),
)

parameter_name = partial(mention, PARAMETERS)
