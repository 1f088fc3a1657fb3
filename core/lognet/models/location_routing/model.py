"""The location-routing model's declaration."""

import math

from lognet.engine.model import Generator, Model
from lognet.models.location_routing.build import build
from lognet.models.location_routing.edit_plan import PLAN_EDITOR
from lognet.models.location_routing.evaluate import evaluate
from lognet.models.location_routing.generate import generate
from lognet.models.location_routing.published.solvers import PUBLISHED
from lognet.models.location_routing.recourse import RECOURSE
from lognet.models.location_routing.solve import solve
from lognet.search.solver import Solver
from lognet.study.schema import Column, Objective, Parameter, Quantity, Role

_FLEET = (
    Parameter("capacity", "Capacity", "The most a vehicle carries.", unit="t", positive=True),
    Parameter(
        "max_km",
        "Longest route",
        "The way home counts.",
        unit="km",
        unset="no limit",
        positive=True,
    ),
    Parameter(
        "vehicles",
        "Vehicles per facility",
        "How many routes each facility of this tier can run.",
        "integer",
        unset="no limit",
    ),
    Parameter("fixed_cost", "Cost of a trip", "Paid once for each route.", default=0.0),
    Parameter("cost_per_km", "Cost per km", "Paid loaded or empty.", default=0.0),
    Parameter(
        "cost_per_tonne_km",
        "Cost per tonne-km",
        "Paid for each tonne and each km that it is carried.",
        default=0.0,
    ),
    Parameter(
        "split",
        "Several visits to a facility",
        "A facility of the tier below may get its load in several trips. A customer never does.",
        "flag",
        default=False,
    ),
)

MODEL = Model(
    name="location-routing",
    title="Depots and routes",
    roles=(
        Role("facility", "Facility", "facility", rank="tier"),
        Role("customer", "Customer", "demand"),
    ),
    columns=(
        Column("tier", "Tier", ("facility",), kind="integer", empty=1, minimum=1),
        Column("capacity", "Capacity", ("facility",), "t", empty=math.inf, scales_with="damage"),
        Column("open_cost", "Opening cost", ("facility",)),
        Column("demand", "Demand", ("customer",), "t", scales_with="demand"),
    ),
    parameters=(
        Parameter(
            "periods",
            "Periods",
            "How many times the routes are driven for each payment of the opening costs.",
            default=1.0,
        ),
        Parameter(
            "rounding",
            "Round each leg's cost",
            "Benchmark files round the cost of every leg to a whole number.",
            "choice",
            default="no",
            choices=("no", "up", "nearest"),
        ),
        Parameter(
            "fleet",
            "Vehicles of tier",
            "One kind for each tier, from the top.",
            "records",
            fields=_FLEET,
        ),
    ),
    objectives=(
        Objective(
            "cost",
            "Total cost",
            decimals=2,
            help="Opening the facilities, and driving the routes in every period.",
            best="Cheapest",
        ),
    ),
    breakdown=(
        Quantity("opening_cost", "Opening cost", decimals=2),
        Quantity("running_cost", "Running cost", decimals=2, help="Over all periods."),
        Quantity("fixed_cost", "Cost of trips", decimals=2),
        Quantity("distance_cost", "Cost of distance", decimals=2),
        Quantity("load_cost", "Cost of tonne-km", decimals=2),
        Quantity("facilities", "Facilities open"),
        Quantity("routes", "Routes"),
        Quantity("km", "Driven each period", "km", 1),
    ),
    site_figures=(
        Quantity("received", "Received", "t", 1),
        Quantity("sent", "Sent out", "t", 1),
        Quantity("used", "Capacity used", "%", 1),
        Quantity("vehicles", "Vehicles"),
    ),
    build=build,
    evaluate=evaluate,
    recourse=RECOURSE,
    plan_editor=PLAN_EDITOR,
    axes=("opening_cost", "running_cost"),
    solvers=(
        Solver(
            "auto",
            "Automatic",
            "Races sets of open facilities, routing all tiers together for each.",
            solve,
        ),
        *PUBLISHED,
    ),
    generator=Generator(
        generate,
        ("the facilities of each tier from the top", "customers"),
        "1-3-7-35",
        tiny="1-2-4",
        more_parts=True,
    ),
)
