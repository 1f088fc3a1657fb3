"""Location-routing against damage: its problem, its second objective, and its pictures."""

from dataclasses import dataclass, fields, replace
from typing import Any

from lognet.engine.model import Inputs
from lognet.models.common.guards import guarded_inputs
from lognet.models.location_routing.build import build
from lognet.models.location_routing.emergency import DamageSet, Day
from lognet.models.location_routing.evaluate import evaluate
from lognet.models.location_routing.problem import RoutingProblem
from lognet.models.location_routing.schema import COLUMNS, PARAMETERS, ROLES
from lognet.study.findings import Findings, Severity, in_scenario
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.operating_state import OperatingState
from lognet.study.plan import Evaluation, Flow, Plan

_MOST_SINGLE_LOSSES = 30


@dataclass(frozen=True, eq=False)
class GuardedProblem(RoutingProblem):
    damages: DamageSet


def build_guarded(inputs: Inputs, findings: Findings) -> GuardedProblem | None:
    if (problem := build(inputs, findings)) is None:
        return None
    guards = []
    for guard in (
        guarded_inputs(inputs, ROLES, COLUMNS, PARAMETERS, findings)
        if inputs.study.format > 1
        else ()
    ):
        own = Findings()
        if (damaged := build(guard, own)) is not None:
            guards.append(Day(damaged, guard.scenario))
        for message in own.messages(Severity.ERROR):
            findings.error(in_scenario(message, guard.scenario.name))
    sites = inputs.sites
    damages = DamageSet(Day(problem), guards, inputs.parameters["gamma"], sites.protected)
    _note_thin_tiers(problem, damages, findings)
    damages.normal.worst_loss((), (), 0)  # So that no time limit pays for compiling its kernel.
    usual = {own.name: getattr(problem, own.name) for own in fields(problem)}
    return GuardedProblem(**usual, damages=damages)


def _note_thin_tiers(problem: RoutingProblem, damages: DamageSet, findings: Findings) -> None:
    for tier in problem.tiers:
        if 0 < len(tier.facilities) <= damages.gamma and damages.protected.isdisjoint(
            tier.facilities
        ):
            findings.notice(
                msg(
                    "With Γ = {gamma}, all of tier {tier} can be lost, so no plan can deliver "
                    "anything on its worst day. Mark {sites} as protected, add facilities, or "
                    "lower Γ.",
                    gamma=damages.gamma,
                    tier=tier.number,
                    sites=listing(map(problem.labels.__getitem__, tier.facilities), 3, choice=True),
                ),
                site=tier.facilities[0],
            )


def evaluate_guarded(problem: GuardedProblem, plan: Plan) -> Evaluation:
    evaluation = evaluate(problem, plan)
    if evaluation.plan is plan:  # It has no figures.
        return evaluation
    scored, (day, hit, shortage) = evaluation.plan, problem.damages.worst(plan.open)
    worst_case: dict[str, Any] = {"sites": dict.fromkeys(hit, 1.0)}
    if day.scenario is not None:
        worst_case = {"scenario": day.scenario.name, "sites": dict(day.scenario.sites)}
    scored = replace(
        scored,
        objectives={**scored.objectives, "shortage": shortage},
        breakdown={**scored.breakdown, "standby": len(_standby(plan))},
        worst_case=worst_case,
    )
    return replace(evaluation, plan=scored)


def _standby(plan: Plan) -> list[str]:
    busy = {route.origin for route in plan.routes}
    return [site for site in dict.fromkeys(plan.open) if site not in busy]


def _name(problem: GuardedProblem, day: Day, hit: tuple[str, ...]) -> str:
    if day.scenario is not None:
        return day.scenario.name
    if not hit:
        return msg("none that has an effect")
    return msg("{names} lost", names=listing(map(problem.labels.__getitem__, hit)))


def operating_states(problem: GuardedProblem, plan: Plan) -> list[OperatingState]:
    """Normal operation, the worst damage, then the guards and the single losses, worst first."""
    damages = problem.damages

    def under(day: Day, hit: tuple[str, ...], name: str) -> OperatingState:
        loads, short = day.shortest_flow(set(plan.open) - set(hit))
        flows, shortage = (
            tuple(Flow(*lane, load) for lane, load in loads.items()),
            sum(short.values()),
        )
        figures = {"shortage": shortage, "delivered": 1 - shortage / (day.demand or 1.0)}
        lost = dict.fromkeys(hit, 1.0) if day.scenario is None else day.scenario.sites
        return OperatingState(
            name, plan.open, flows, day.shares(short), lost=lost, figures=figures, is_emergency=True
        )

    shares = {site: own["share"] for site, own in plan.sites.items() if "share" in own}
    day, hit, _ = damages.worst(plan.open)
    exposed = [site for site in plan.open if damages.gamma and site not in damages.protected]
    others: list[tuple[Day, tuple[str, ...]]] = [(own, ()) for own in damages.guards]
    others += [(damages.normal, (site,)) for site in exposed[:_MOST_SINGLE_LOSSES]]
    states = [under(*own, _name(problem, *own)) for own in others if own != (day, hit)]
    return [
        OperatingState(msg("Normal operation"), plan.open, (), shares),
        under(day, hit, msg("Worst damage: {name}", name=_name(problem, day, hit))),
        *sorted(states, key=lambda state: -state.figures["shortage"]),
    ]


def remarks(problem: GuardedProblem, plan: Plan) -> list[str]:
    day, hit, _ = problem.damages.worst(plan.open)
    sentences = [
        msg(
            "The worst damage is: {name}. Its shortage allows split loads and ignores time "
            "windows. "
            "A stress test shows what real routes deliver.",
            name=_name(problem, day, hit),
        )
    ]
    if standby := _standby(plan):
        sites = listing(map(problem.labels.__getitem__, standby), most=5)
        sentences.append(msg("Open, but not used on a normal day: {sites}.", sites=sites))
    return sentences
