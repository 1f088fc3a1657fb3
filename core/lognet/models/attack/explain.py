"""An evaluated plan in pictures and sentences."""

import numpy as np

from lognet.models.attack.evaluate import schedule_of
from lognet.models.attack.plans import flows_of
from lognet.models.attack.problem import AttackProblem
from lognet.study.arrays import Floats
from lognet.study.formatting import amount, listing
from lognet.study.messages import join, msg
from lognet.study.operating_state import OperatingState
from lognet.study.plan import Flow, Plan


def operating_states(problem: AttackProblem, plan: Plan) -> list[OperatingState]:
    """Each period in normal operation, then each under the worst attack."""
    normal, attacked = [], []
    for period, is_open in enumerate(schedule_of(problem, plan)):
        flows = tuple(flow for flow in plan.flows if flow.period == period + 1)
        nothing = np.zeros(len(problem.towns))
        normal.append(
            _operating_state(problem, plan, msg("Normal operation"), period, flows, nothing, [])
        )
        hit = plan.worst_case["attacked_by_period"][period]
        left = problem.operation(period, is_open & ~np.isin(problem.facilities, hit)).solve()
        flows = flows_of(problem, period, left) if hit else flows
        attacked.append(
            _operating_state(problem, plan, msg("Worst attack"), period, flows, left.short, hit)
        )
    return normal + attacked


def _operating_state(
    problem: AttackProblem,
    plan: Plan,
    name: str,
    period: int,
    flows: tuple[Flow, ...],
    short: Floats,
    hit: list[str],
) -> OperatingState:
    demand, opened = problem.demand[period], plan.open_by_period[period]
    needs = zip(problem.towns, short.tolist(), demand.tolist(), strict=True)
    unserved = problem.unserved_by_period[period]
    shortage, whole = float(short.sum() + unserved), float(demand.sum() + unserved)
    return OperatingState(
        name,
        opened,
        flows,
        {town: max(0.0, 1 - missing / wanted) for town, missing, wanted in needs if wanted},
        period + 1,
        lost=dict.fromkeys(hit, 1.0),
        figures={
            "facilities": len(opened),
            "attacked": len(hit),
            "delivered": max(0.0, 1 - shortage / whole) if whole else 1.0,
            "shortage": shortage,
        },
    )


def remarks(problem: AttackProblem, plan: Plan) -> list[str]:
    attacks = [
        msg(
            "{sites} in period {period}",
            sites=listing((problem.labels[site] for site in hit), most=3),
            period=period,
        )
        for period, hit in enumerate(plan.worst_case["attacked_by_period"], 1)
        if hit
    ]
    budget = amount(problem.attack_budget)
    if not attacks:
        return [msg("No attack within the budget of {budget} stops any delivery.", budget=budget)]
    sentences = [
        msg(
            "The worst attack spends {spent} of {budget} and leaves {shortage} {unit} undelivered. "
            "It disables {sites}.",
            spent=amount(plan.breakdown["attack_spent"]),
            budget=budget,
            shortage=amount(plan.breakdown["worst_shortage"]),
            unit=problem.unit,
            sites=join("; ", attacks),
        )
    ]
    if idle := [problem.labels[site] for site in plan.open if not plan.sites[site]["sent"]]:
        sentences.append(msg("Open only in reserve: {idle}.", idle=listing(idle, most=5)))
    return sentences


def sliders(problem: AttackProblem) -> dict[str, float]:
    """The slider of the attacker's budget, up to the amount that disables everything."""
    everything = float(problem.attack_cost[problem.allowed].sum())
    return {"attack_budget": max(everything, problem.attack_budget)}
