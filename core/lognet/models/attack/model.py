"""The attack model's declaration."""

from lognet.engine.model import Generator, Model
from lognet.models.attack.edit_plan import PLAN_EDITOR
from lognet.models.attack.evaluate import evaluate
from lognet.models.attack.exact import solve_exactly
from lognet.models.attack.explain import operating_states, remarks, sliders
from lognet.models.attack.generate import generate
from lognet.models.attack.problem import build
from lognet.models.attack.published.solvers import PUBLISHED
from lognet.models.attack.recourse import RECOURSE
from lognet.models.attack.schema import COLUMNS, PARAMETERS, ROLES
from lognet.models.attack.solve import solve
from lognet.search.solver import Solver
from lognet.study.schema import Objective, Quantity

MODEL = Model(
    name="attack",
    title="Network under attack",
    roles=ROLES,
    columns=COLUMNS,
    parameters=PARAMETERS,
    objectives=(
        Objective(
            "cost",
            "Total cost",
            decimals=0,
            help="Opening, running, handling and transport, over all periods.",
            best="Cheapest",
        ),
        Objective(
            "reliability",
            "Reliability",
            "%",
            decimals=1,
            help="The share of all demand that can still be delivered after the worst attack.",
            maximise=True,
            best="Most reliable",
        ),
    ),
    breakdown=(
        Quantity("opening_cost", "Opening", decimals=0, help="Paid again after a closure."),
        Quantity("running_cost", "Running", decimals=0),
        Quantity("handling_cost", "Handling", decimals=0),
        Quantity("transport_cost", "Transport", decimals=0),
        Quantity("openings", "Openings"),
        Quantity("worst_shortage", "Short under the worst attack", "t", 1),
        Quantity("attack_spent", "The attacker spends", decimals=0),
    ),
    site_figures=(
        Quantity("share", "Share met", "%", 1),
        Quantity(
            "worst_share",
            "Share met under the worst attack",
            "%",
            1,
            short="worst_shr",
            help="When what is left is delivered as cheaply as can be.",
        ),
        Quantity("received", "Received", "t", 1),
        Quantity("sent", "Sent out", "t", 1),
        Quantity("periods_open", "Periods open", short="per_open"),
        Quantity("periods_hit", "Periods disabled", short="per_hit"),
    ),
    build=build,
    evaluate=evaluate,
    recourse=RECOURSE,
    plan_editor=PLAN_EDITOR,
    solvers=(
        Solver(
            "auto",
            "Automatic",
            "Searches the front of cost against reliability, and proves it where that is quick.",
            solve,
        ),
        Solver(
            "exact",
            "Exact",
            "Spends its time on proving the cheapest plan, then the rest of the front.",
            solve_exactly,
        ),
        *PUBLISHED,
    ),
    generator=Generator(
        generate,
        ("periods", "supply sites", "centres", "warehouses", "demand sites"),
        "3-3-4-6-7",
        tiny="2-1-2-2-2",
    ),
    tables=("links", "periods"),
    sliders=sliders,
    remarks=remarks,
    operating_states=operating_states,
    state_figures=(
        Quantity("facilities", "Facilities open"),
        Quantity("attacked", "Facilities disabled"),
        Quantity("delivered", "Demand met", "%", 1),
        Quantity("shortage", "Short", "t", 1),
    ),
)
