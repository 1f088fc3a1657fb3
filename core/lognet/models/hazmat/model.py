"""The hazmat model's declaration."""

from lognet.engine.model import Generator, Model
from lognet.engine.size_limits import most_sites
from lognet.models.hazmat.edit_plan import PLAN_EDITOR
from lognet.models.hazmat.evaluate import evaluate
from lognet.models.hazmat.explain import remarks, road_risks, sliders
from lognet.models.hazmat.generate import generate
from lognet.models.hazmat.problem import build, missing_data
from lognet.models.hazmat.published.solvers import PUBLISHED
from lognet.models.hazmat.recourse import RECOURSE
from lognet.models.hazmat.schema import COLUMNS, PARAMETERS, PEOPLE, ROAD_COLUMNS, ROLES
from lognet.models.hazmat.solve import solve
from lognet.search.solver import Solver
from lognet.study.messages import msg
from lognet.study.schema import Objective, Quantity
from lognet.study.units import MONEY

MODEL = Model(
    name="hazmat",
    title=msg("Hazardous materials"),
    roles=ROLES,
    columns=COLUMNS,
    road_columns=ROAD_COLUMNS,
    cargo_columns=("hazmat",),
    missing_data=missing_data,
    parameters=PARAMETERS,
    objectives=(
        Objective(
            "risk",
            msg("Worst-case risk"),
            PEOPLE,
            help=msg(
                "The recorded risk of every loaded pass over a road, plus the deviations of the Γ "
                "roads on which they add the most."
            ),
            best=msg("Safest"),
        ),
        Objective(
            "cost",
            msg("Cost"),
            decimals=2,
            help=msg("Loaded and empty driving, and the vehicles."),
            best=msg("Cheapest"),
            unit=MONEY,
        ),
    ),
    breakdown=(
        Quantity(
            "nominal_risk", msg("Nominal risk"), PEOPLE, help=msg("With every road as recorded.")
        ),
        Quantity(
            "worst_risk", msg("Worst-case risk"), PEOPLE, help=msg("With Γ roads at their worst.")
        ),
        Quantity("ceiling_risk", msg("With every road at its worst"), PEOPLE),
        Quantity("uncertain_roads", msg("Uncertain roads driven loaded")),
        Quantity("vehicles", msg("Vehicles")),
        Quantity("loaded_km", msg("Driven loaded"), "km", 2),
        Quantity("empty_km", msg("Driven empty"), "km", 2),
        Quantity("loaded_cost", msg("Cost of loaded driving"), decimals=2, unit=MONEY),
        Quantity("empty_cost", msg("Cost of empty driving"), decimals=2, unit=MONEY),
        Quantity("vehicle_cost", msg("Cost of vehicles"), decimals=2, unit=MONEY),
    ),
    site_figures=(
        Quantity("received", msg("Received"), "t", 1),
        Quantity("sent", msg("Sent out"), "t", 1),
        Quantity("vehicles", msg("Vehicles")),
    ),
    size_limits=(most_sites(6000, "depot", "customer"),),
    build=build,
    evaluate=evaluate,
    recourse=RECOURSE,
    plan_editor=PLAN_EDITOR,
    solvers=(
        Solver(
            "auto",
            msg("Automatic"),
            msg(
                "Searches depots, orders and roads together, and proves the front of a small study."
            ),
            solve,
        ),
        *PUBLISHED,
    ),
    generator=Generator(
        generate, (msg("depots"), msg("customers"), msg("junctions")), "3-12-32", tiny="2-4-14"
    ),
    vehicles=(msg("Vehicle"),),
    heeds_population=True,
    road_shading=(
        Quantity("risk", msg("Risk of one loaded pass"), PEOPLE, short=msg("Risk")),
        road_risks,
    ),
    sliders=sliders,
    remarks=remarks,
)
