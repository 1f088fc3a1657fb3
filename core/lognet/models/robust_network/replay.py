"""Replaying a robust-network plan: the cheapest flow over what is left of its links."""

import numpy as np

from lognet.models.case import Case
from lognet.models.robust_network.damage import Damage, operation
from lognet.models.robust_network.evaluate import design_of
from lognet.models.robust_network.plans import flows_of
from lognet.models.robust_network.problem import RobustProblem
from lognet.study.declaration import Objective
from lognet.study.plan import Flow, Plan

HELD = ("supply", "transit")
EXACT = True
RULE = (
    "The facilities and links stay as built. The flows are planned again, at the least cost with "
    "the penalties for shortages."
)
FIGURES = (Objective("cost", "Cost", decimals=0, help="Building, operating and penalties."),)


def replay(case: Case, plan: Plan) -> Plan:
    assert case.problem is not None
    assert case.inputs is not None
    sites, problem = case.inputs.sites, case.problem
    flows, carriage = _flows(problem, plan)
    received = dict.fromkeys(sites.ids_of(sites.usable("demand")), 0.0)
    for flow in flows:
        if flow.destination in received:
            received[flow.destination] += flow.amount
    towns = sites.usable("demand")
    short = np.maximum(sites.numbers["demand"][towns] - list(received.values()), 0.0)
    opening = sites.numbers["open_cost"][np.isin(sites.ids, plan.open)].sum()
    building = opening + problem.link_cost * len(plan.links)
    return Plan(
        open=plan.open,
        flows=flows,
        links=tuple(link for link in plan.links if link in problem.lane_of),
        objectives={"cost": float(building + carriage + sites.numbers["penalty"][towns] @ short)},
        sites={town: {"received": load} for town, load in received.items()},
    )


def _flows(problem: RobustProblem, plan: Plan) -> tuple[tuple[Flow, ...], float]:
    """Where a shortage is free, all is delivered that can be; otherwise nothing would move."""
    design = design_of(problem, plan)
    if not len(design.links) or not problem.towns:
        return (), 0.0
    priced = Damage() if problem.normal.penalty.all() else None
    carried = operation(problem, design, priced).solve().carried
    lanes, loads = design.links[carried > 0], carried[carried > 0]
    return flows_of(problem, lanes, loads), float(problem.normal.unit_cost[lanes] @ loads)
