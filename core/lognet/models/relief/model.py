"""The relief model's declaration."""

from lognet.engine.model import Generator, Model
from lognet.engine.size_limits import most_sites
from lognet.models.relief.build import build
from lognet.models.relief.edit_plan import PLAN_EDITOR
from lognet.models.relief.evaluate import evaluate
from lognet.models.relief.generate import generate
from lognet.models.relief.published.solvers import PUBLISHED
from lognet.models.relief.recourse import RECOURSE
from lognet.models.relief.schema import COLUMNS, PARAMETERS, ROLES
from lognet.models.relief.solve import solve
from lognet.search.solver import Solver
from lognet.study.messages import msg, reworded
from lognet.study.schema import Objective, Quantity

MODEL = Model(
    name="relief",
    title=msg("Disaster relief"),
    roles=ROLES,
    columns=COLUMNS,
    parameters=PARAMETERS,
    objectives=(
        Objective(
            "time",
            msg("Driving time"),
            "h",
            decimals=2,
            help=msg("The total hours that all vehicles drive, including the return trips."),
            best=msg("Quickest"),
        ),
        Objective(
            "satisfaction",
            msg("Satisfaction"),
            "%",
            decimals=1,
            help=msg("The mean share of demand that is met, over towns and commodities."),
            maximise=True,
            best=msg("Most satisfying"),
        ),
        Objective(
            "inequity",
            msg("Inequity"),
            decimals=4,
            significant=0,
            help=msg(
                "The variance, over towns, of the sum of their shares. At 0, all towns get the "
                "same."
            ),
            best=msg("Fairest"),
        ),
    ),
    breakdown=(
        Quantity("trucks", msg("Trucks used")),
        Quantity("truck_km", msg("Truck distance"), "km", 1),
        Quantity("vans", msg("Vans used")),
        Quantity("van_km", msg("Van distance"), "km", 1),
        Quantity(
            "latest_arrival",
            msg("Last town reached after"),
            "h",
            2,
            help=msg("Counted from the departure of the trucks. A van waits for its goods."),
        ),
        Quantity("delivered", msg("Delivered"), "t", 1),
        Quantity(
            "lowest_share", reworded(msg("Lowest share of any town"), "Worst-off town gets"), "%", 1
        ),
        Quantity(
            "spare",
            reworded(msg("Spare delivery capacity"), "Room to deliver more"),
            "t",
            1,
            help=msg(
                "The same supplies, satellites and fleets could deliver at most this much more."
            ),
        ),
    ),
    site_figures=(
        Quantity("share", msg("Share met"), "%", 1),
        Quantity("received", msg("Received"), "t", 1),
        Quantity("reached", msg("Reached after"), "h", 2),
        Quantity("sent", msg("Sent out"), "t", 1),
    ),
    size_limits=(most_sites(6000, "factory", "satellite", "demand"),),
    build=build,
    evaluate=evaluate,
    recourse=RECOURSE,
    plan_editor=PLAN_EDITOR,
    solvers=(
        Solver(
            "auto",
            msg("Automatic"),
            msg(
                "Searches satellites and routes, and allocates the supplies optimally for each set "
                "of routes."
            ),
            solve,
        ),
        *PUBLISHED,
    ),
    generator=Generator(
        generate, (msg("factories"), msg("satellites"), msg("towns")), "2-3-30", tiny="2-2-4"
    ),
    vehicles=(msg("Truck"), msg("Van")),
)
