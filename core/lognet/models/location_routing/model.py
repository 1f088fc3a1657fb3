"""The location-routing model's declaration."""

from dataclasses import replace
from functools import cache
from typing import Any

from lognet.engine.model import Baseline, Generator, Model
from lognet.engine.size_limits import most_pairs, most_sites
from lognet.models.location_routing.build import build
from lognet.models.location_routing.current import BASELINE
from lognet.models.location_routing.edit_plan import PLAN_EDITOR
from lognet.models.location_routing.evaluate import evaluate
from lognet.models.location_routing.generate import add_schedules, generate
from lognet.models.location_routing.guarded import (
    build_guarded,
    evaluate_guarded,
    operating_states,
    remarks,
)
from lognet.models.location_routing.published.solvers import PUBLISHED
from lognet.models.location_routing.recourse import RECOURSE
from lognet.models.location_routing.schema import COLUMNS, PARAMETERS, ROLES
from lognet.models.location_routing.solve import solve, solve_guarded
from lognet.search.solver import Solver
from lognet.study.messages import msg, reworded
from lognet.study.schema import Objective, Quantity
from lognet.study.study import Scenario, Study, Variant
from lognet.study.units import CLOCK, MONEY

_MOST_GAMMA = 4  # On the slider.

_UNGUARDED: Model[Any] = Model(
    name="location-routing",
    title=msg("Depots and routes"),
    roles=ROLES,
    columns=COLUMNS,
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
    size_limits=(
        most_sites(500_000, "facility", "customer"),
        most_pairs(20_000_000, ("facility",), ("facility", "customer")),
    ),
    build=build,
    evaluate=evaluate,
    recourse=RECOURSE,
    baseline=BASELINE,
    heeds_guards=True,
    sliders=lambda problem: {"gamma": min(_MOST_GAMMA, len(problem.open_cost))},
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

_SHORTAGE = Objective(
    "shortage",
    msg("Worst shortage"),
    "t",
    1,
    help=msg("The demand that the open facilities could not meet, even with split loads."),
    best=msg("Safest"),
)
_GUARDED: Model[Any] = replace(
    _UNGUARDED,
    objectives=(*_UNGUARDED.objectives, _SHORTAGE),
    breakdown=(
        *_UNGUARDED.breakdown,
        Quantity("standby", msg("Standby facilities"), help=msg("Used only under damage.")),
    ),
    build=build_guarded,
    evaluate=evaluate_guarded,
    solvers=(replace(_UNGUARDED.solvers[0], run=solve_guarded), *PUBLISHED),
    axes=("shortage", "cost"),
    remarks=remarks,
    operating_states=operating_states,
    state_figures=(
        Quantity("delivered", msg("Demand met"), "%", 1),
        Quantity("shortage", msg("Shortage"), "t", 1),
    ),
)
# With Γ = 0, the first plan is the cheapest, whatever the guard scenarios do to it.
_UNGUARDED_DESIGN = Baseline(msg("Unguarded design"), {"gamma": 0}, ("cost", "shortage"))


def _form_for(study: Study, variant: Variant) -> Model[Any]:
    """The model has a second objective where it guards. Format 1 ignores guard scenarios."""
    heeds_guards = study.format > 1
    scenario = next((own for own in study.scenarios if own.name == variant.scenario), Scenario(""))
    gamma = {**study.parameters, **scenario.parameters, **variant.parameters}.get("gamma")
    has_guard = heeds_guards and any(own.guard and own is not scenario for own in study.scenarios)
    has_current = heeds_guards and any(
        any(study.sites.texts(own)) for own in ("open_now", "served_by")
    )
    return _form(bool(gamma or has_guard), heeds_guards, has_current)


@cache
def _form(is_guarded: bool, heeds_guards: bool, has_current: bool) -> Model[Any]:
    model = _GUARDED if is_guarded else _UNGUARDED
    baseline = _UNGUARDED_DESIGN if is_guarded and not has_current else BASELINE
    return replace(model, heeds_guards=heeds_guards, baseline=baseline)


MODEL = replace(_UNGUARDED, form_for=_form_for)
