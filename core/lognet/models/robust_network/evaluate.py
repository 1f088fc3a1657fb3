"""The true figures of a robust-network plan, and every limit that it breaks."""

import itertools
from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np

from lognet.models.common.checks import PlanChecks
from lognet.models.robust_network.damage import Design, Worst, cached_worst, conditions_under
from lognet.models.robust_network.problem import RobustProblem
from lognet.study.arrays import Floats, totals
from lognet.study.messages import msg
from lognet.study.plan import Evaluation, Plan


def evaluate(problem: RobustProblem, plan: Plan) -> Evaluation:
    if violations := _decision_faults(problem, plan):
        return Evaluation(plan, violations)

    design = design_of(problem, plan)
    carried, sent, received = _movements(problem, plan)
    trucks = problem.trucks_for(carried)
    worst = cached_worst(problem, design)
    assert worst is not None
    opening = float(problem.open_cost[design.is_open].sum())
    build = opening + problem.link_cost * len(design.links)
    normal = float(problem.normal.unit_cost @ carried)
    driving, handling = float(problem.truck_hours @ trucks), float(problem.tonne_hours @ carried)
    worst_case = _worst_case(problem, worst)
    scored = replace(
        plan,
        objectives={
            "cost": build + normal + problem.damage_weight * worst.bound,
            "time": driving + handling,
        },
        breakdown={
            "build_cost": build,
            "normal_cost": normal,
            "worst_cost": worst_case.get("bound", worst_case["cost"]),
            "worst_shortage": float(sum(worst_case["short"].values())),
            "facilities": int(design.is_open.sum()),
            "links": len(design.links),
            "standby_links": int((carried[design.links] == 0).sum()),
            "trucks": int(trucks.sum()),
            "driving_time": driving,
            "handling_time": handling,
        },
        sites=_site_figures(problem, design, worst, sent, received),
        worst_case=worst_case,
    )
    return Evaluation(scored, _flow_faults(problem, plan, sent, received))


def design_of(problem: RobustProblem, plan: Plan) -> Design:
    """The plan's facilities and links, without any that this problem lacks."""
    is_open = np.isin(problem.facilities, plan.open)
    lanes = [problem.lane_of[link] for link in plan.links if link in problem.lane_of]
    return Design(
        is_open, np.intersect1d(np.array(lanes, int), problem.network.lanes_among(is_open))
    )


def valid_loads(problem: RobustProblem, plan: Plan) -> Floats | None:
    """(lane,): what the plan carries, if it breaks no limit."""
    if _decision_faults(problem, plan):
        return None
    carried, sent, received = _movements(problem, plan)
    return None if _flow_faults(problem, plan, sent, received) else carried


def _movements(problem: RobustProblem, plan: Plan) -> tuple[Floats, Floats, Floats]:
    """What each lane carries, and what each place sends and receives."""
    network = problem.network
    carried = np.zeros(len(network.tail))
    for flow in plan.flows:
        carried[problem.lane_of[flow.origin, flow.destination]] += flow.amount
    sent = totals(network.tail, carried, network.places)
    return carried, sent, totals(network.head, carried, network.places)


def _decision_faults(problem: RobustProblem, plan: Plan) -> tuple[str, ...]:
    """Check the decisions. A plan that fails these checks gets no figures."""
    checks = PlanChecks(problem.labels)
    if not problem.normal.demand.any():
        checks.add(msg("No demand site can be served."))
    checks.opens_only(plan.open, problem.facilities)
    ends, built = {*plan.open, *problem.towns}, Counter(plan.links)
    for link, times in built.items():
        if link not in problem.lane_of:
            checks.add(msg("No link can be built {lane}.", lane=checks.lane(*link)))
        elif not ends.issuperset(link):
            checks.add(msg("The link {lane} has an end that is not open.", lane=checks.lane(*link)))
        elif times > 1:
            checks.add(
                msg(
                    "The link {lane} is listed {times} times.", lane=checks.lane(*link), times=times
                )
            )
    for flow in plan.flows:
        if (link := (flow.origin, flow.destination)) not in built:
            checks.add(msg("Goods flow {lane} without a link.", lane=checks.lane(*link)))
        checks.flow_amount(flow)
    return tuple(checks.violations)


def _flow_faults(
    problem: RobustProblem, plan: Plan, sent: Floats, received: Floats
) -> tuple[str, ...]:
    checks = PlanChecks(problem.labels)
    checks.opens_all(plan.open, itertools.compress(problem.facilities, problem.forced_open))
    for index, site in enumerate(problem.facilities):
        checks.capacity(site, sent[index], problem.normal.capacity[index])
        if not problem.network.is_source[index]:
            checks.balance(site, received[index], sent[index])
    delivered = received[len(problem.facilities) :].tolist()
    for town, got, wanted in zip(problem.towns, delivered, problem.normal.demand, strict=True):
        checks.demand(town, got, wanted)
    return tuple(checks.violations)


def _site_figures(
    problem: RobustProblem, design: Design, worst: Worst, sent: Floats, received: Floats
) -> dict[str, dict[str, float]]:
    figures = {
        problem.facilities[index]: {"sent": float(sent[index])}
        for index in np.flatnonzero(design.is_open)
    }
    demand = conditions_under(problem, worst.damage).demand
    kept = 1 - np.divide(worst.short, demand, out=np.zeros_like(demand), where=demand > 0)
    delivered = received[len(problem.facilities) :]
    usual = problem.normal.demand
    shares = np.divide(delivered, usual, out=np.ones_like(usual), where=usual > 0)
    columns = np.column_stack([shares, delivered, kept]).tolist()
    for town, (share, got, worst_share) in zip(problem.towns, columns, strict=True):
        figures[town] = {"share": share, "received": got, "worst_share": worst_share}
    return figures


def _worst_case(problem: RobustProblem, worst: Worst) -> dict[str, Any]:
    short = {problem.towns[town]: float(worst.short[town]) for town in np.flatnonzero(worst.short)}
    short |= conditions_under(problem, worst.damage).unserved
    costs = {"cost": worst.cost + problem.normal.unserved_penalty}
    if worst.bound > worst.cost:
        costs["bound"] = worst.bound + problem.normal.unserved_penalty
    if worst.damage.guard is None:
        lost = {problem.facilities[index]: problem.damage_level for index in worst.damage.hit}
        return {"sites": lost, **costs, "short": short}
    guard = problem.guards[worst.damage.guard].scenario
    return {
        "scenario": guard.name,
        "sites": dict(guard.sites),
        "links": [list(link) for link in guard.links],
        **costs,
        "short": short,
    }
