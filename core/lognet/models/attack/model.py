"""The attack model's declaration."""

from lognet.engine.model import Generator, Model
from lognet.engine.size_limits import most_pairs, most_sites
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
from lognet.study.messages import msg, reworded
from lognet.study.schema import Objective, Quantity
from lognet.study.units import MONEY

MODEL = Model(
    name="attack",
    title=msg("Network under attack"),
    roles=ROLES,
    columns=COLUMNS,
    parameters=PARAMETERS,
    objectives=(
        Objective(
            "cost",
            msg("Total cost"),
            decimals=0,
            help=msg("Opening, running, handling and transport, over all periods."),
            best=msg("Cheapest"),
            unit=MONEY,
        ),
        Objective(
            "reliability",
            msg("Reliability"),
            "%",
            decimals=1,
            help=msg("The share of all demand that can still be delivered after the worst attack."),
            maximise=True,
            best=msg("Most reliable"),
        ),
    ),
    breakdown=(
        Quantity(
            "opening_cost",
            msg("Opening"),
            decimals=0,
            help=msg("A facility that closes pays this again when it reopens."),
            unit=MONEY,
        ),
        Quantity("running_cost", msg("Running"), decimals=0, unit=MONEY),
        Quantity("handling_cost", msg("Handling"), decimals=0, unit=MONEY),
        Quantity("transport_cost", msg("Transport"), decimals=0, unit=MONEY),
        Quantity("openings", msg("Openings")),
        Quantity(
            "worst_shortage",
            reworded(msg("Shortage under the worst attack"), "Short under the worst attack"),
            "t",
            1,
        ),
        Quantity("attack_spent", msg("The attacker spends"), decimals=0, unit=MONEY),
    ),
    site_figures=(
        Quantity("share", msg("Share met"), "%", 1),
        Quantity(
            "worst_share",
            msg("Share met under the worst attack"),
            "%",
            1,
            short="worst_shr",
            help=msg("With the remaining goods delivered at the lowest cost."),
        ),
        Quantity("received", msg("Received"), "t", 1),
        Quantity("sent", msg("Sent out"), "t", 1),
        Quantity("periods_open", msg("Periods open"), short="per_open"),
        Quantity("periods_hit", msg("Periods disabled"), short="per_hit"),
    ),
    size_limits=(
        most_sites(10_000, "supply", "centre", "warehouse", "demand"),
        most_pairs(1_000_000, ("centre", "warehouse"), ("warehouse", "demand")),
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
                "Searches the front of cost against reliability, and proves it optimal where that "
                "is quick."
            ),
            solve,
        ),
        Solver(
            "exact",
            msg("Exact"),
            msg("Spends its time on proving the cheapest plan, then the rest of the front."),
            solve_exactly,
        ),
        *PUBLISHED,
    ),
    generator=Generator(
        generate,
        (
            msg("periods"),
            msg("supply sites"),
            msg("centres"),
            msg("warehouses"),
            msg("demand sites"),
        ),
        "3-3-4-6-7",
        tiny="2-1-2-2-2",
    ),
    tables=("links", "periods"),
    sliders=sliders,
    remarks=remarks,
    operating_states=operating_states,
    state_figures=(
        Quantity("facilities", msg("Facilities open")),
        Quantity("attacked", msg("Facilities disabled")),
        Quantity("delivered", msg("Demand met"), "%", 1),
        Quantity("shortage", msg("Shortage"), "t", 1),
    ),
)
