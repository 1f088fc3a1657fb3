"""The robust-network model's declaration."""

from lognet.engine.model import Baseline, Generator, Model
from lognet.engine.size_limits import most_pairs, most_sites
from lognet.models.robust_network.edit_plan import PLAN_EDITOR
from lognet.models.robust_network.evaluate import evaluate
from lognet.models.robust_network.exact import SETTINGS, solve_exactly
from lognet.models.robust_network.explain import operating_states, remarks, sliders
from lognet.models.robust_network.generate import generate
from lognet.models.robust_network.problem import build
from lognet.models.robust_network.published.solvers import PUBLISHED
from lognet.models.robust_network.recourse import RECOURSE
from lognet.models.robust_network.schema import COLUMNS, PARAMETERS, ROLES
from lognet.models.robust_network.solve import solve
from lognet.search.solver import Solver
from lognet.study.messages import msg, reworded
from lognet.study.schema import Objective, Quantity
from lognet.study.units import MONEY

MODEL = Model(
    name="robust-network",
    title=msg("Damage-proof network"),
    roles=ROLES,
    columns=COLUMNS,
    parameters=PARAMETERS,
    objectives=(
        Objective(
            "cost",
            msg("Total cost"),
            decimals=0,
            help=msg(
                "Building, normal operation, and operation under the worst damage multiplied by "
                "its weight."
            ),
            best=msg("Cheapest"),
            unit=MONEY,
        ),
        Objective(
            "time",
            msg("Operating time"),
            "h",
            decimals=2,
            help=msg("The hours that all trucks drive and all goods are handled on a normal day."),
            best=msg("Quickest"),
        ),
    ),
    breakdown=(
        Quantity(
            "build_cost",
            msg("Cost to build"),
            decimals=0,
            help=msg("Facilities and links."),
            unit=MONEY,
        ),
        Quantity("normal_cost", msg("Cost of normal operation"), decimals=0, unit=MONEY),
        Quantity(
            "worst_cost",
            msg("Cost under the worst damage"),
            decimals=0,
            help=msg("The cheapest operation over the built links, with penalties for shortages."),
            unit=MONEY,
        ),
        Quantity(
            "worst_shortage",
            reworded(msg("Shortage under the worst damage"), "Short under the worst damage"),
            "t",
            1,
        ),
        Quantity("facilities", msg("Facilities open")),
        Quantity("links", msg("Links built")),
        Quantity("standby_links", msg("Standby links"), help=msg("Used only under damage.")),
        Quantity("trucks", msg("Truckloads")),
        Quantity("driving_time", msg("Driving"), "h", 2),
        Quantity("handling_time", msg("Handling"), "h", 2),
    ),
    site_figures=(
        Quantity("share", msg("Share met"), "%", 1),
        Quantity("worst_share", msg("Share met under the worst damage"), "%", 1, short="worst_shr"),
        Quantity("received", msg("Received"), "t", 1),
        Quantity("sent", msg("Sent out"), "t", 1),
    ),
    size_limits=(
        most_sites(10_000, "supply", "transit", "demand"),
        most_pairs(5_000_000, ("supply", "transit"), ("transit", "demand")),
    ),
    build=build,
    evaluate=evaluate,
    recourse=RECOURSE,
    plan_editor=PLAN_EDITOR,
    solvers=(
        Solver(
            "auto",
            msg("Automatic"),
            msg(
                "Searches the front of cost against time, and proves its cheapest plan optimal or "
                "gives a bound."
            ),
            solve,
        ),
        Solver(
            "exact",
            msg("Exact"),
            msg(
                "Finds the optimal cost, then the optimal cost under several time limits. For "
                "small studies."
            ),
            solve_exactly,
            SETTINGS,
        ),
        *PUBLISHED,
    ),
    generator=Generator(
        generate,
        (msg("supply sites"), msg("transit sites"), msg("demand sites")),
        "5-10-15",
        tiny="2-2-3",
    ),
    tables=("links",),
    heeds_guards=True,
    sliders=sliders,
    remarks=remarks,
    operating_states=operating_states,
    state_figures=(
        Quantity(
            "cost",
            msg("Cost of operation"),
            decimals=0,
            help=msg("With penalties for shortages."),
            unit=MONEY,
        ),
        Quantity("delivered", msg("Demand met"), "%", 1),
        Quantity("shortage", msg("Shortage"), "t", 1),
    ),
    baseline=Baseline(
        msg("Traditional design"), {"damage_weight": 0}, ("build_cost", "worst_cost")
    ),
)
