"""The true figures of an attack plan, and every limit that it breaks."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from lognet.models.attack.attacker import Attack, worst_attack
from lognet.models.attack.problem import RELIABILITY_SLACK, AttackProblem
from lognet.models.common.checks import PlanChecks
from lognet.study.arrays import Flags, Floats, totals
from lognet.study.messages import msg, plural
from lognet.study.plan import Evaluation, Plan, difference


def evaluate(problem: AttackProblem, plan: Plan) -> Evaluation:
    checks = PlanChecks(problem.labels)
    _check_decisions(problem, plan, checks)
    if checks.violations:
        return Evaluation(plan, tuple(checks.violations))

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
            msg(
                "Reliability is {reliability:.2%}, below the target of {target:.2%}.",
                reliability=reliability,
                target=problem.reliability,
            )
        )
    return Evaluation(scored, tuple(violations))


def schedule_of(problem: AttackProblem, plan: Plan) -> Flags:
    """The plan's open facilities, without any that this problem lacks."""
    schedule = np.zeros_like(problem.allowed)
    for period, opened in enumerate(plan.open_by_period[: problem.periods]):
        schedule[period] = np.isin(problem.facilities, opened)
    return schedule


def _check_decisions(problem: AttackProblem, plan: Plan, checks: PlanChecks) -> None:
    """Check the decisions. A plan that fails these checks gets no figures."""
    if not problem.total_demand:
        checks.add(msg("No demand site can be served."))
    if (stated := len(plan.open_by_period)) != problem.periods:
        checks.add(
            plural(
                "The plan has {n} period, but the study has {periods}.",
                "The plan has {n:,} periods, but the study has {periods}.",
                stated,
                periods=problem.periods,
            )
        )
    opened = dict.fromkeys(site for sites in plan.open_by_period for site in sites)
    checks.opens_only(opened, problem.facilities)
    for flow in plan.flows:
        ends, period = (flow.origin, flow.destination), flow.period or 0
        if not 1 <= period <= problem.periods:
            checks.add(
                msg("The flow {lane} is in none of the study's periods.", lane=checks.lane(*ends))
            )
        elif ends not in problem.lane_of or math.isinf(
            problem.unit_cost[period - 1, problem.lane_of[ends]]
        ):
            checks.add(
                msg(
                    "There is no lane {lane} in period {period}.",
                    lane=checks.lane(*ends),
                    period=period,
                )
            )
        checks.flow_amount(flow)


def _faults(
    problem: AttackProblem, schedule: Flags, sent: Floats, received: Floats
) -> Iterator[str]:
    limits = np.hstack([problem.supply, problem.capacity * schedule, problem.demand]).tolist()
    for period, columns in enumerate(zip(sent.tolist(), received.tolist(), limits, strict=True)):
        checks, opened = PlanChecks(problem.labels), problem.named(schedule[period])
        checks.opens_all(opened, problem.named(problem.forced_open[period]))
        checks.opens_only(opened, problem.named(problem.allowed[period]))
        for place, (site, out, come, limit) in enumerate(
            zip(problem.places, *columns, strict=True)
        ):
            if place >= problem.network.facilities:
                checks.demand(site, come, limit)
                continue
            checks.capacity(site, out, limit)
            if place >= len(problem.supplies):
                checks.balance(site, come, out)
        for violation in checks.violations:
            yield msg("Period {period}: {message}", period=period + 1, message=violation)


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
