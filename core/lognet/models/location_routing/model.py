"""The location-routing model's declaration."""

from lognet.engine.model import Generator, Model
from lognet.models.location_routing.build import build
from lognet.models.location_routing.current import BASELINE
from lognet.models.location_routing.edit_plan import PLAN_EDITOR
from lognet.models.location_routing.evaluate import evaluate
from lognet.models.location_routing.generate import add_schedules, generate
from lognet.models.location_routing.published.solvers import PUBLISHED
from lognet.models.location_routing.recourse import RECOURSE
from lognet.models.location_routing.schema import COLUMNS, PARAMETERS, ROLES
from lognet.models.location_routing.solve import solve
from lognet.search.solver import Solver
from lognet.study.messages import msg, reworded
from lognet.study.schema import Objective, Quantity
from lognet.study.units import CLOCK, MONEY

MODEL = Model(
    name="location-routing",
    title=msg("Depots and routes"),
    roles=ROLES,
    columns=COLUMNS,
    reserved_columns=("protected",),
    parameters=PARAMETERS,
    objectives=(
        Objective(
            "cost",
            msg("Total cost"),
            decimals=2,
            help=msg("Opening the facilities, and driving the routes in every period."),
            best=msg("Cheapest"),
            unit=MONEY,
        ),
    ),
    breakdown=(
        Quantity("opening_cost", msg("Opening cost"), decimals=2, unit=MONEY),
        Quantity(
            "running_cost",
            msg("Running cost"),
            decimals=2,
            help=msg("Over all periods."),
            unit=MONEY,
        ),
        Quantity("fixed_cost", msg("Cost of trips"), decimals=2, unit=MONEY),
        Quantity("distance_cost", msg("Cost of distance"), decimals=2, unit=MONEY),
        Quantity(
            "load_cost",
            reworded(msg("Cost of carrying"), "Cost of tonne-km"),
            decimals=2,
            unit=MONEY,
        ),
        Quantity("time_cost", msg("Cost of hours"), decimals=2, unit=MONEY),
        Quantity("skip_cost", msg("Cost of skipped customers"), decimals=2, unit=MONEY),
        Quantity("skipped", msg("Customers skipped")),
        Quantity("facilities", msg("Facilities open")),
        Quantity("routes", msg("Routes")),
        Quantity("km", msg("Driven each period"), "km", 1),
        Quantity("hours", msg("Hours each period"), "h", 1),
    ),
    site_figures=(
        Quantity("received", msg("Received"), "t", 1),
        Quantity("sent", msg("Sent out"), "t", 1),
        Quantity("used", msg("Capacity used"), "%", 1),
        Quantity("vehicles", msg("Vehicles")),
        Quantity("share", msg("Share met"), "%", 1),
        Quantity("service_start", msg("Service starts"), CLOCK, short="start"),
        Quantity(
            "cost_to_serve",
            msg("Cost to serve"),
            MONEY,
            2,
            short="serve_cost",
            help=msg(
                "For one period: its share of its route, and of the facilities that supply it."
            ),
        ),
    ),
    build=build,
    evaluate=evaluate,
    recourse=RECOURSE,
    baseline=BASELINE,
    plan_editor=PLAN_EDITOR,
    axes=("opening_cost", "running_cost"),
    solvers=(
        Solver(
            "auto",
            msg("Automatic"),
            msg("Compares sets of open facilities, and routes all tiers together for each set."),
            solve,
        ),
        *PUBLISHED,
    ),
    generator=Generator(
        generate,
        (msg("the facilities of each tier from the top"), msg("customers")),
        "1-3-7-35",
        tiny="1-2-4",
        more_parts=True,
        add_schedules=add_schedules,
    ),
)
