"""The robust-network model's declaration."""

from lognet.engine.model import Baseline, Generator, Model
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
from lognet.study.schema import Objective, Quantity

MODEL = Model(
    name="robust-network",
    title="Damage-proof network",
    roles=ROLES,
    columns=COLUMNS,
    parameters=PARAMETERS,
    objectives=(
        Objective(
            "cost",
            "Total cost",
            decimals=0,
            help="Building, normal operation, and operation under the worst damage by its weight.",
            best="Cheapest",
        ),
        Objective(
            "time",
            "Operating time",
            "h",
            decimals=2,
            help="The hours that all trucks drive and all goods are handled on a normal day.",
            best="Quickest",
        ),
    ),
    breakdown=(
        Quantity("build_cost", "Cost to build", decimals=0, help="Facilities and links."),
        Quantity("normal_cost", "Cost of normal operation", decimals=0),
        Quantity(
            "worst_cost",
            "Cost under the worst damage",
            decimals=0,
            help="The cheapest operation over the built links, with penalties for shortages.",
        ),
        Quantity("worst_shortage", "Short under the worst damage", "t", 1),
        Quantity("facilities", "Facilities open"),
        Quantity("links", "Links built"),
        Quantity("standby_links", "Standby links", help="Used only under damage."),
        Quantity("trucks", "Truckloads"),
        Quantity("driving_time", "Driving", "h", 2),
        Quantity("handling_time", "Handling", "h", 2),
    ),
    site_figures=(
        Quantity("share", "Share met", "%", 1),
        Quantity("worst_share", "Share met under the worst damage", "%", 1, short="worst_shr"),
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
            "Searches the front of cost against time, and proves or bounds its cheap end.",
            solve,
        ),
        Solver(
            "exact",
            "Exact",
            "Proves the cheapest plan, then the cheapest under limits on time. For small studies.",
            solve_exactly,
            SETTINGS,
        ),
        *PUBLISHED,
    ),
    generator=Generator(
        generate, ("supply sites", "transit sites", "demand sites"), "5-10-15", tiny="2-2-3"
    ),
    tables=("links",),
    heeds_guards=True,
    sliders=sliders,
    remarks=remarks,
    operating_states=operating_states,
    state_figures=(
        Quantity("cost", "Cost of operation", decimals=0, help="With penalties for shortages."),
        Quantity("delivered", "Demand met", "%", 1),
        Quantity("shortage", "Short", "t", 1),
    ),
    baseline=Baseline("Traditional design", {"damage_weight": 0}, ("build_cost", "worst_cost")),
)
