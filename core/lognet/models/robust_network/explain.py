"""An evaluated plan in pictures and sentences."""

import math
from collections.abc import Iterator

import numpy as np

from lognet.models.robust_network.conditions import Conditions
from lognet.models.robust_network.damage import (
    Damage,
    Design,
    Worst,
    cached_worst,
    conditions_under,
    fullest_operation,
    operation,
)
from lognet.models.robust_network.evaluate import design_of
from lognet.models.robust_network.plans import flows_of
from lognet.models.robust_network.problem import RobustProblem
from lognet.study.formatting import amount, listing
from lognet.study.messages import msg, plural
from lognet.study.operating_state import OperatingState
from lognet.study.plan import Plan, within
from lognet.study.schema import Quantity
from lognet.study.units import BASE_UNITS, MONEY

_COST = Quantity("cost", msg("Cost"), decimals=0, unit=MONEY)
_MOST_STRIKES = 40
_PROMPT_STRIKES = 300  # About as many as can be priced while a slider is dragged.


def operating_states(problem: RobustProblem, plan: Plan) -> list[OperatingState]:
    """Normal operation, the worst damage, then the other damages from the most expensive down."""
    design = design_of(problem, plan)
    worst = cached_worst(problem, design)
    assert worst is not None
    normal = OperatingState(
        msg("Normal operation"),
        plan.open,
        plan.flows,
        {town: plan.sites[town]["share"] for town in problem.towns},
        figures=_figures(problem.normal, plan.breakdown["normal_cost"], 0.0),
    )
    others = [
        _damaged(problem, plan, design, damage, _name(problem, damage))
        for damage in dict.fromkeys(_damages(problem, design, worst))
        if damage not in (worst.damage, Damage())
    ]
    others.sort(key=lambda operating_state: -operating_state.figures["cost"])
    if not problem.gamma and not problem.guards:
        return [normal]
    name = msg("Worst damage: {name}", name=_name(problem, worst.damage))
    if worst.bound > worst.cost:
        name = msg("Worst damage found: {name}", name=_name(problem, worst.damage))
    return [normal, _damaged(problem, plan, design, worst.damage, name), *others]


def _damages(problem: RobustProblem, design: Design, worst: Worst) -> Iterator[Damage]:
    yield from (Damage(guard=guard) for guard in range(len(problem.guards)))
    if problem.gamma:
        yield from (Damage((index,)) for index in np.flatnonzero(design.is_open).tolist())
        yield from list(worst.costliest)[:_MOST_STRIKES]


def _name(problem: RobustProblem, damage: Damage) -> str:
    if damage.guard is not None:
        return problem.guards[damage.guard].scenario.name
    if not damage.hit:
        return msg("none that has an effect")
    names = listing(problem.labels[problem.facilities[index]] for index in damage.hit)
    return (
        msg("{names} lost", names=names)
        if problem.damage_level == 1
        else msg("{names} {share:.0%} lost", names=names, share=problem.damage_level)
    )


def _damaged(
    problem: RobustProblem, plan: Plan, design: Design, damage: Damage, name: str
) -> OperatingState:
    conditions, damaged = conditions_under(problem, damage), operation(problem, design, damage)
    short, demand = damaged.solve().short, conditions.demand
    shares = 1 - np.divide(short, demand, out=np.zeros_like(demand), where=demand > 0)
    lost = {problem.facilities[index]: problem.damage_level for index in damage.hit}
    cut = design.links[np.isinf(conditions.unit_cost[design.links])]
    return OperatingState(
        name,
        plan.open,
        flows_of(problem, design.links, damaged.carried),
        dict(zip(problem.towns, shares.tolist(), strict=True)),
        lost=lost if damage.guard is None else conditions.scenario.sites,
        cut_links=tuple(problem.lane_ends[lane] for lane in cut),
        figures=_figures(conditions, damaged.cost + problem.normal.unserved_penalty, short.sum()),
    )


def _figures(conditions: Conditions, cost: float, short: float) -> dict[str, float]:
    """The figures of an operation. The demand of sites that are cut off counts as shortage."""
    unserved = sum(conditions.unserved.values())
    shortage, demand = float(short + unserved), float(conditions.demand.sum() + unserved)
    return {"cost": cost, "shortage": shortage, "delivered": 1 - shortage / (demand or 1.0)}


def remarks(problem: RobustProblem, plan: Plan) -> list[str]:
    design = design_of(problem, plan)
    worst = cached_worst(problem, design)
    assert worst is not None
    sentences = []
    if worst.bound > worst.cost:
        sentences.append(
            msg(
                "There are too many ways to damage {gamma} facilities to prove which is the worst. "
                "The damage and the shortage that are shown are the worst that was found. No "
                "damage costs more than {bound}, and the total cost counts this safe figure.",
                gamma=problem.gamma,
                bound=_COST.number(worst.bound + problem.normal.unserved_penalty, BASE_UNITS),
            )
        )
    if worst.damage != Damage():
        short = plan.worst_case["short"]
        towns = listing((problem.labels[town] for town in short), most=3)
        shortage = msg(
            "a shortage of {shortage} {unit} at {towns}",
            shortage=amount(sum(short.values())),
            unit=problem.unit,
            towns=towns,
        )
        sentences.append(
            msg(
                "The worst damage is: {name}. Operation then costs {cost} instead of {normal}, "
                "with {shortage}.",
                name=_name(problem, worst.damage),
                cost=_COST.number(plan.worst_case["cost"], BASE_UNITS),
                normal=_COST.number(plan.breakdown["normal_cost"], BASE_UNITS),
                shortage=shortage if short else msg("all demand met"),
            )
        )
    least = fullest_operation(problem, design, worst.damage).solve().short.sum()
    if not within(worst.short.sum(), least):
        sentences.append(
            msg(
                "The worst case has a shortage of {short} {unit} only because the penalty is lower "
                "than the cost of delivery. A stress test delivers it.",
                short=amount(worst.short.sum() - least),
                unit=problem.unit,
            )
        )
    if penalty := problem.normal.unserved_penalty:
        sentences.append(
            msg(
                "The cost under the worst damage includes a penalty of {penalty} for the sites "
                "that are cut off. The total cost leaves that out.",
                penalty=_COST.number(penalty, BASE_UNITS),
            )
        )
    if standby := int(plan.breakdown["standby_links"]):
        sentences.append(
            plural(
                "{n} link of {links:,} is a standby link, used only under damage.",
                "{n:,} links of {links:,} are standby links, used only under damage.",
                standby,
                links=len(plan.links),
            )
        )
    if idle := [problem.labels[site] for site in plan.open if not plan.sites[site]["sent"]]:
        sentences.append(
            msg("Open, but not used on a normal day: {sites}.", sites=listing(idle, most=5))
        )
    return sentences


def sliders(problem: RobustProblem) -> dict[str, float]:
    facilities, gamma = len(problem.facilities), 1
    while gamma < facilities and math.comb(facilities, gamma + 1) <= _PROMPT_STRIKES:
        gamma += 1
    return {"gamma": max(gamma, problem.gamma), "damage_weight": max(2.0, problem.damage_weight)}
