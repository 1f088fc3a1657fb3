"""The true figures of an attack plan, and every limit that it breaks."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from lognet.models.attack.attacker import Attack, worst_attack
from lognet.models.attack.problem import RELIABILITY_SLACK, AttackProblem
from lognet.study.arrays import Flags, Floats, totals
from lognet.study.formatting import amount, count
from lognet.study.plan import Evaluation, Plan, balanced, difference, within


def evaluate(problem: AttackProblem, plan: Plan) -> Evaluation:
    if strays := tuple(_strays(problem, plan)):
        return Evaluation(plan, strays)

    schedule, network = schedule_of(problem, plan), problem.network
    carried = np.zeros(problem.unit_cost.shape)
    for flow in plan.flows:
        carried[(flow.period or 1) - 1, problem.lane_of[flow.origin, flow.destination]] += (
            flow.amount
        )
    sent = np.array([totals(network.tail, loads, network.places) for loads in carried])
    received = np.array([totals(network.head, loads, network.places) for loads in carried])
    attack = worst_attack(problem, schedule)
    assert attack is not None
    opened = schedule.copy()
    opened[1:] &= ~schedule[:-1]
    handling = float((problem.handling_cost * received).sum())
    carriage = float(problem.unit_cost[carried > 0] @ carried[carried > 0])
    costs = {
        "opening_cost": float(problem.open_cost[opened].sum()),
        "running_cost": float(problem.run_cost[schedule].sum()),
        "handling_cost": handling,
        "transport_cost": difference(carriage, handling),
    }
    scored = replace(
        plan,
        open=problem.named(schedule.max(axis=0)),
        objectives={
            "cost": sum(costs.values()),
            "reliability": problem.reliability_after(attack.loss),
        },
        breakdown={
            **costs,
            "openings": int(opened.sum()),
            "worst_shortage": attack.loss + float(problem.unserved_by_period.sum()),
            "attack_spent": float(problem.attack_cost[attack.hit].sum()),
        },
        sites=_site_figures(problem, schedule, attack, sent, received),
        worst_case=_worst_case(problem, attack),
    )
    violations = list(_faults(problem, schedule, sent, received))
    reliability = max(0.0, 1 - attack.loss / problem.total_demand)
    if reliability < problem.reliability - 2 * RELIABILITY_SLACK:
        violations.append(
            f"Reliability is {reliability:.2%}, below the target of {problem.reliability:.2%}."
        )
    return Evaluation(scored, tuple(violations))


def schedule_of(problem: AttackProblem, plan: Plan) -> Flags:
    """The plan's open facilities, less any that this problem lacks."""
    schedule = np.zeros_like(problem.allowed)
    for period, opened in enumerate(plan.open_by_period[: problem.periods]):
        schedule[period] = np.isin(problem.facilities, opened)
    return schedule


def _strays(problem: AttackProblem, plan: Plan) -> Iterator[str]:
    """Faults that leave a plan with no figures at all."""
    if not problem.total_demand:
        yield "No demand site can be served."
    if len(plan.open_by_period) != problem.periods:
        stated = count(len(plan.open_by_period), "period")
        yield f"The plan has {stated}, and the study {problem.periods}."
    for site in dict.fromkeys(site for opened in plan.open_by_period for site in opened):
        if site not in problem.facilities:
            yield f"The plan opens {problem.labels.get(site, site)}, which is no usable facility."
    for flow in plan.flows:
        ends, period = (flow.origin, flow.destination), flow.period or 0
        way = " to ".join(problem.labels.get(site, site) for site in ends)
        if not 1 <= period <= problem.periods:
            yield f"The flow from {way} is in none of the study's periods."
        elif ends not in problem.lane_of or math.isinf(
            problem.unit_cost[period - 1, problem.lane_of[ends]]
        ):
            yield f"There is no lane from {way} in period {period}."
        elif not 0 <= flow.amount < math.inf:
            yield f"{flow.amount} cannot flow from {way}."


def _faults(
    problem: AttackProblem, schedule: Flags, sent: Floats, received: Floats
) -> Iterator[str]:
    for flags, fault in (
        (problem.forced_open & ~schedule, "must be open"),
        (schedule & ~problem.allowed, "must be closed"),
    ):
        for period, facility in np.argwhere(flags):
            yield f"{problem.labels[problem.facilities[facility]]} {fault} in period {period + 1}."
    first_town = problem.network.facilities
    limits = np.hstack([problem.supply, problem.capacity * schedule, problem.demand]).tolist()
    for period, columns in enumerate(zip(sent.tolist(), received.tolist(), limits, strict=True)):
        for place, (out, come, limit) in enumerate(zip(*columns, strict=True)):
            fault = ""
            if place >= first_town:
                if not balanced(come, limit):
                    fault = f"gets {amount(come)} and needs {amount(limit)}"
            elif not within(out, limit):
                fault = f"sends {amount(out)} and can send {amount(limit)}"
            elif place >= len(problem.supplies) and not balanced(out, come):
                fault = f"receives {amount(come)} and sends {amount(out)}"
            if fault:
                yield f"In period {period + 1}, {problem.labels[problem.places[place]]} {fault}."


def _site_figures(
    problem: AttackProblem, schedule: Flags, attack: Attack, sent: Floats, received: Floats
) -> dict[str, dict[str, float]]:
    out = dict(zip(problem.places, sent.sum(axis=0).tolist(), strict=True))
    figures = {site: {"sent": out[site]} for site in problem.supplies}
    for index in np.flatnonzero(schedule.any(axis=0)):
        site = problem.facilities[index]
        figures[site] = {
            "sent": out[site],
            "periods_open": int(schedule[:, index].sum()),
            "periods_hit": int(attack.hit[:, index].sum()),
        }
    columns = (received[:, problem.network.facilities :], attack.short, problem.demand)
    sums = (column.sum(axis=0).tolist() for column in columns)
    for town, got, short, wanted in zip(problem.towns, *sums, strict=True):
        if wanted:
            whole = wanted + problem.unserved.get(town, 0.0)
            kept = max(0.0, (wanted - short) / whole)
            figures[town] = {"share": got / whole, "received": got, "worst_share": kept}
    return figures


def _worst_case(problem: AttackProblem, attack: Attack) -> dict[str, Any]:
    return {
        "attacked_by_period": [list(problem.named(hit)) for hit in attack.hit],
        "short_by_period": (attack.short.sum(axis=1) + problem.unserved_by_period).tolist(),
    }
