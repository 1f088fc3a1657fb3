"""The hazmat model's declaration."""

from lognet.engine.model import Generator, Model
from lognet.models.hazmat.edit_plan import PLAN_EDITOR
from lognet.models.hazmat.evaluate import evaluate
from lognet.models.hazmat.explain import remarks, road_risks, sliders
from lognet.models.hazmat.generate import generate
from lognet.models.hazmat.problem import build
from lognet.models.hazmat.published.solvers import PUBLISHED
from lognet.models.hazmat.recourse import RECOURSE
from lognet.models.hazmat.solve import solve
from lognet.search.solver import Solver
from lognet.study.schema import JUNCTION, Column, Objective, Parameter, Quantity, Role

MODEL = Model(
    name="hazmat",
    title="Hazardous materials",
    roles=(Role("depot", "Depot", "source"), Role("customer", "Customer", "demand"), JUNCTION),
    columns=(Column("demand", "Demand", ("customer",), "t", scales_with="demand"),),
    road_columns=(
        Column("risk", "Risk", (), "people"),
        Column("deviation", "May be higher by", (), "people"),
    ),
    parameters=(
        Parameter(
            "gamma",
            "Roads that may be riskier than recorded (Γ)",
            "A plan's risk is what it would be if this many of its roads, the worst for it, were "
            "higher by their whole deviation. A fraction takes that part of one more.",
            threat=True,
        ),
        Parameter(
            "vehicle_capacity",
            "Vehicle capacity",
            "The most a vehicle carries. Each depot has as many as it needs.",
            unit="t",
            positive=True,
        ),
        Parameter(
            "loaded_cost",
            "Cost per km, loaded",
            "From the depot to the last customer of a route.",
        ),
        Parameter(
            "empty_cost",
            "Cost per km, empty",
            "On the way home, which is the shortest and carries no risk.",
        ),
        Parameter("vehicle_cost", "Cost per vehicle", "Paid once for each route."),
        Parameter(
            "deviation_share",
            "Deviation where none is given",
            "For a road with no deviation of its own: this share of its risk.",
            unit="%",
            default=0.0,
            maximum=10,
            threat=True,
        ),
        Parameter(
            "impact_distance",
            "Reach of an accident",
            "With a population table, a road with no risk of its own puts the people within this "
            "distance of it at risk.",
            unit="km",
            default=0.5,
            positive=True,
            maximum=100,
        ),
        Parameter(
            "accident_rate",
            "Accidents per km driven",
            "Turns the people near a road into the number that one pass is expected to harm: "
            "rate × length × people. Without it they are only counted, however short the road.",
            unset="not used",
            positive=True,
        ),
    ),
    objectives=(
        Objective(
            "risk",
            "Worst-case risk",
            "people",
            help="The recorded risk of every loaded pass over a road, and the deviations of the Γ "
            "roads on which they add most.",
            best="Safest",
        ),
        Objective(
            "cost",
            "Cost",
            decimals=2,
            help="Loaded and empty driving, and the vehicles.",
            best="Cheapest",
        ),
    ),
    breakdown=(
        Quantity("nominal_risk", "Nominal risk", "people", help="With every road as recorded."),
        Quantity("worst_risk", "Worst-case risk", "people", help="With Γ roads at their worst."),
        Quantity("ceiling_risk", "With every road at its worst", "people"),
        Quantity("uncertain_roads", "Uncertain roads driven loaded"),
        Quantity("vehicles", "Vehicles"),
        Quantity("loaded_km", "Driven loaded", "km", 2),
        Quantity("empty_km", "Driven empty", "km", 2),
        Quantity("loaded_cost", "Cost of loaded driving", decimals=2),
        Quantity("empty_cost", "Cost of empty driving", decimals=2),
        Quantity("vehicle_cost", "Cost of vehicles", decimals=2),
    ),
    site_figures=(
        Quantity("received", "Received", "t", 1),
        Quantity("sent", "Sent out", "t", 1),
        Quantity("vehicles", "Vehicles"),
    ),
    build=build,
    evaluate=evaluate,
    recourse=RECOURSE,
    plan_editor=PLAN_EDITOR,
    solvers=(
        Solver(
            "auto",
            "Automatic",
            "Searches depots, orders and roads together, and proves the front of a small study.",
            solve,
        ),
        *PUBLISHED,
    ),
    generator=Generator(generate, ("depots", "customers", "junctions"), "3-12-32", tiny="2-4-14"),
    vehicles=("Vehicle",),
    heeds_population=True,
    road_shading=(Quantity("risk", "Risk of one loaded pass", "people"), road_risks),
    sliders=sliders,
    remarks=remarks,
)
