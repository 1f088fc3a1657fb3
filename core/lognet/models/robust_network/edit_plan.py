"""Changing a robust-network plan by hand. Goods then take the cheapest flow."""

import numpy as np

from lognet.engine.plan_editing import PlanEditor
from lognet.models.robust_network.damage import Design, cached_worst, operation
from lognet.models.robust_network.evaluate import design_of
from lognet.models.robust_network.plans import plan_of, shipped
from lognet.models.robust_network.problem import RobustProblem
from lognet.study.plan import Plan


def _switch(problem: RobustProblem, plan: Plan, site: str, opened: bool) -> Plan:
    """Open or close a facility. New links are built where a normal or the worst day uses them."""
    network, before = problem.network, design_of(problem, plan)
    index, is_open = problem.facilities.index(site), before.is_open.copy()
    is_open[index] = opened
    possible = network.lanes_among(is_open)
    kept = np.intersect1d(before.links, possible)
    if opened:
        offered = (network.tail[possible] == index) | (network.head[possible] == index)
    else:
        orphans = network.head[before.links[network.tail[before.links] == index]]
        offered = np.isin(network.head[possible], orphans)

    scope = Design(is_open, np.union1d(kept, possible[offered]))
    if (normal := operation(problem, scope).solve()).short.any():
        scope = Design(is_open, possible)
        normal = operation(problem, scope).solve()
    shipments = shipped(scope.links, normal.carried)
    design = Design(is_open, np.union1d(kept, shipments.lanes))
    if problem.damage_weight and (worst := cached_worst(problem, design)) is not None:
        standby = scope.links[operation(problem, scope, worst.damage).solve().carried > 0]
        design = Design(is_open, np.union1d(design.links, standby))
    return plan_of(problem, design, shipments)


PLAN_EDITOR = PlanEditor[RobustProblem](lambda problem: problem.facilities, _switch)
