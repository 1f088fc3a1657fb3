"""A lower bound on cost that counts the standby links.

A town with too few links is cut off by some damage, and then costs its penalty. So only a few towns
can save their standby links before that raises the cost of the worst damage. What the other towns
cost on such a day is bounded by a tree search of a study in which nothing is damaged.
"""

import math
from dataclasses import replace

import numpy as np

from lognet.models.robust_network.bounding import BranchAndBound
from lognet.models.robust_network.damage import everything, operation
from lognet.models.robust_network.floor import CostFloor
from lognet.models.robust_network.problem import RobustProblem
from lognet.models.robust_network.siting import Standby, value_of
from lognet.search.budget import Budget
from lognet.study.arrays import Flags, Floats


def bound_with_links(
    problem: RobustProblem, without_links: float, is_open: Flags, budget: Budget
) -> float:
    """`without_links` is a bound if links are free, and `is_open` a good choice of facilities."""
    network, demand = problem.network, problem.normal.demand
    one_each = without_links + problem.link_cost * np.count_nonzero(demand)
    if not (problem.link_cost and problem.damage_weight and problem.gamma) or budget.over:
        return one_each
    if problem.damage_level < 1:
        return one_each
    price = _lowered_penalties(problem)
    harm = problem.damage_weight * demand * (problem.normal.penalty - price)
    lanes = np.bincount(network.head, minlength=network.places)[network.facilities :]
    cases = [
        _cases(problem, np.minimum(lanes, losses + 1)[demand > 0], harm[demand > 0], losses)
        for losses in range(1, min(problem.gamma, lanes.max()) + 1)
    ]
    enough = without_links - harm[demand > 0].min()
    undamaged = _bound_without_damage(problem, price, is_open, enough, budget)
    bounds = [(paid + np.maximum(without_links, undamaged + lost)).min() for paid, lost in cases]
    return float(max(one_each, *bounds))


def _lowered_penalties(problem: RobustProblem) -> Floats:
    """(town,): a price at which a shortage seldom pays. Any price up to the penalty is valid."""
    flow, network = operation(problem, everything(problem)).solve(), problem.network
    usual = flow.state.potential[1 + network.facilities : 1 + network.places]
    return np.clip(usual + 2 * usual.mean(), 0.0, problem.normal.penalty)


def _cases(
    problem: RobustProblem, wanted: Floats, harm: Floats, losses: int
) -> tuple[Floats, Floats]:
    """By the number of towns with fewer than their `wanted` links, which is `losses` + 1 at most:
    the least cost of all links, and the least harm that some damage does by cutting towns off.
    """
    harm, saved = np.sort(harm[wanted > 1]), np.sort(wanted[wanted > 1] - 1)[::-1]
    paid = problem.link_cost * (wanted.sum() - np.append(0, np.cumsum(saved)))
    facilities, towns = len(problem.facilities), np.arange(1, len(harm) + 1)
    gamma, losses = min(problem.gamma, facilities), min(losses, facilities)
    # Some damage cuts off at least as many as a random one does on average.
    chance = math.comb(gamma, losses) / math.comb(facilities, losses)
    cut_off = np.maximum(np.ceil(towns * chance - 1e-9), np.minimum(towns, gamma // losses))
    return paid, np.append(0.0, np.maximum(harm, np.cumsum(harm)[cut_off.astype(int) - 1]))


def _bound_without_damage(
    problem: RobustProblem, price: Floats, is_open: Flags, enough: float, budget: Budget
) -> float:
    """A bound with free links, if the worst day is a normal day with these penalties."""
    calm = replace(problem, gamma=0, guards=(), normal=replace(problem.normal, penalty=price))
    standby, floor = Standby(calm), CostFloor(0.0, float(calm.open_cost[calm.forced_open].sum()))
    normal = operation(calm, replace(everything(calm), is_open=is_open)).solve()
    value = value_of(calm, standby, normal, is_open, budget)
    if math.isinf(value):
        return 0.0
    tree = BranchAndBound(calm, standby, floor, is_open, value, lambda _: None)
    while not tree.complete and tree.bound < enough and not budget.over:
        tree.expand(budget)
    return tree.bound
