"""The siting model's declaration."""

from dataclasses import replace
from functools import cache

from lognet.engine.model import Generator, Model, Recourse
from lognet.engine.size_limits import most_pairs, most_sites
from lognet.models.siting.evaluate import evaluate, remarks
from lognet.models.siting.generate import generate
from lognet.models.siting.next_steps import NEXT_MODELS, PLAN_EDITOR, SIZING
from lognet.models.siting.problem import SitingProblem, build
from lognet.models.siting.recourse import replay
from lognet.models.siting.schema import COLUMNS, PARAMETERS, ROLES
from lognet.models.siting.solve import solve
from lognet.search.solver import Solver
from lognet.study.messages import msg
from lognet.study.schema import Objective, Quantity
from lognet.study.study import Study, Variant


def _form_for(study: Study, variant: Variant) -> Model[SitingProblem]:
    scenario = study.scenario(variant.scenario).parameters if variant.scenario else {}
    measure = {**study.parameters, **scenario, **variant.parameters}.get("measure")
    return _declared(is_timed=str(measure).casefold() == "time")


def _objectives(is_timed: bool) -> tuple[Objective, ...]:
    unit, decimals = ("h", 2) if is_timed else ("km", 1)
    return (
        Objective(
            "mean",
            msg("Mean time") if is_timed else msg("Mean distance"),
            unit,
            decimals,
            help=msg("From each customer's nearest open facility, weighted by its demand."),
            best=msg("Nearest on average"),
        ),
        Objective(
            "worst",
            msg("Worst time") if is_timed else msg("Worst distance"),
            unit,
            decimals,
            help=msg("For the customer that is farthest from its nearest open facility."),
            best=msg("Fairest"),
        ),
        Objective(
            "covered",
            msg("Share covered"),
            "%",
            1,
            help=msg("Of all demand, the part within the covering radius of an open facility."),
            maximise=True,
            best=msg("Covers most"),
        ),
    )


@cache
def _declared(is_timed: bool) -> Model[SitingProblem]:
    objectives = _objectives(is_timed)
    unit, decimals = objectives[0].unit, objectives[0].decimals
    return Model(
        name="siting",
        title=msg("Where to put facilities"),
        roles=ROLES,
        columns=COLUMNS,
        parameters=tuple(replace(p, unit=unit) if p.name == "radius" else p for p in PARAMETERS),
        objectives=objectives,
        breakdown=(
            Quantity("facilities", msg("Facilities open")),
            Quantity("uncovered", msg("Customers not covered")),
            Quantity("uncovered_demand", msg("Demand not covered"), "t", 0),
            Quantity("busiest", msg("Share of the busiest facility"), "%", 1),
        ),
        site_figures=(
            Quantity("nearest", msg("From the nearest facility"), unit, decimals),
            Quantity("covered", msg("Covered"), "%", 0),
            Quantity("received", msg("Received"), "t", 0),
            Quantity("sent", msg("Sent out"), "t", 0),
            Quantity("customers", msg("Customers")),
            Quantity("farthest", msg("To the farthest customer"), unit, decimals),
        ),
        build=build,
        evaluate=evaluate,
        recourse=Recourse(
            replay,
            held=("facility",),
            figures=objectives,
            rule=msg("Each customer goes to the nearest of the plan's facilities that is left."),
            exact=True,
        ),
        plan_editor=PLAN_EDITOR,
        solvers=(
            Solver(
                "auto",
                msg("Automatic"),
                msg("Searches the front of all three objectives, and bounds or proves each end."),
                solve,
            ),
        ),
        generator=Generator(generate, (msg("candidate sites"), msg("customers")), "30-200", "4-6"),
        size_limits=(
            most_sites(500_000, "facility", "customer"),
            most_pairs(100_000_000, ("facility",), ("customer",)),
        ),
        remarks=remarks,
        form_for=_form_for,
        assigns_customers=True,
        sizing=SIZING,
        next_models=NEXT_MODELS,
    )


MODEL = _declared(is_timed=False)
