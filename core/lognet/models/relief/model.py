"""The relief model's declaration."""

import math

from lognet.engine.model import Generator, Model
from lognet.models.relief.build import build
from lognet.models.relief.edit_plan import PLAN_EDITOR
from lognet.models.relief.evaluate import evaluate
from lognet.models.relief.generate import generate
from lognet.models.relief.published.solvers import PUBLISHED
from lognet.models.relief.recourse import RECOURSE
from lognet.models.relief.solve import solve
from lognet.search.solver import Solver
from lognet.study.schema import Column, Objective, Parameter, Quantity, Role

MODEL = Model(
    name="relief",
    title="Disaster relief",
    roles=(
        Role("factory", "Factory", "source"),
        Role("satellite", "Satellite", "facility"),
        Role("demand", "Town", "demand"),
    ),
    columns=(
        Column("commodity", "Commodity", ("factory",), kind="text", required=True),
        Column("supply", "Supply", ("factory",), "t", required=True, scales_with="damage"),
        Column("capacity", "Capacity", ("satellite",), "t", empty=math.inf, scales_with="damage"),
        Column("demand_*", "Demand for *", ("demand",), "t", scales_with="demand"),
    ),
    parameters=(
        Parameter(
            "trucks",
            "Trucks",
            "How many trucks all factories have together. Each makes one round of satellites.",
            "integer",
        ),
        Parameter(
            "truck_capacity", "Truck capacity", "The most a truck carries.", unit="t", positive=True
        ),
        Parameter(
            "vans",
            "Vans",
            "How many vans all satellites have together. Each makes one round of towns.",
            "integer",
        ),
        Parameter(
            "van_capacity", "Van capacity", "The most a van carries.", unit="t", positive=True
        ),
        Parameter(
            "speed", "Speed", "The mean speed of trucks and vans.", unit="km/h", positive=True
        ),
        Parameter(
            "consolidate",
            "Vans carry mixed loads",
            "Otherwise a van carries one commodity, and a town gets a visit for each.",
            "flag",
            default=True,
        ),
        Parameter(
            "min_satisfaction",
            "Least satisfaction",
            "No plan may meet less of the need than this, on average over towns and commodities. "
            "Automatic is 90% of what sharing the supply evenly would give.",
            unit="%",
            unset="automatic",
            maximum=1,
        ),
        Parameter(
            "min_share",
            "Least share",
            "Every town gets at least this part of its demand for every commodity.",
            unit="%",
            default=0.0,
            maximum=1,
        ),
    ),
    objectives=(
        Objective(
            "time",
            "Driving time",
            "h",
            decimals=2,
            help="The hours that all vehicles drive, returns included.",
            best="Quickest",
        ),
        Objective(
            "satisfaction",
            "Satisfaction",
            "%",
            decimals=1,
            help="The mean share of demand that is met, over towns and commodities.",
            maximise=True,
            best="Most satisfying",
        ),
        Objective(
            "inequity",
            "Inequity",
            decimals=4,
            significant=0,
            help="The variance over towns of the sum of their shares. At 0 all fare alike.",
            best="Fairest",
        ),
    ),
    breakdown=(
        Quantity("trucks", "Trucks used"),
        Quantity("truck_km", "Truck distance", "km", 1),
        Quantity("vans", "Vans used"),
        Quantity("van_km", "Van distance", "km", 1),
        Quantity("delivered", "Delivered", "t", 1),
        Quantity("lowest_share", "Worst-off town gets", "%", 1),
        Quantity(
            "spare",
            "Room to deliver more",
            "t",
            1,
            help="The same supplies, satellites and fleets could deliver at most this much more.",
        ),
    ),
    site_figures=(
        Quantity("share", "Share met", "%", 1),
        Quantity("received", "Received", "t", 1),
        Quantity("sent", "Sent out", "t", 1),
    ),
    build=build,
    evaluate=evaluate,
    recourse=RECOURSE,
    plan_editor=PLAN_EDITOR,
    solvers=(
        Solver(
            "auto",
            "Automatic",
            "Searches satellites and routes, and shares out the supplies exactly for each.",
            solve,
        ),
        *PUBLISHED,
    ),
    generator=Generator(generate, ("factories", "satellites", "towns"), "2-3-30", tiny="2-2-4"),
    vehicles=("Truck", "Van"),
)
