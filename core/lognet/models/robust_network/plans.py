"""From a design and its flows to a Plan, and the front of such plans."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from lognet.models.robust_network.damage import (
    Design,
    Worst,
    cached_worst,
    operation,
    remember_worst,
)
from lognet.models.robust_network.problem import RobustProblem
from lognet.search.budget import UNLIMITED, Budget
from lognet.search.pareto import ParetoSet
from lognet.study.arrays import Flags, Floats, Ints
from lognet.study.plan import Flow, Plan

_MOST_PLANS = 40


@dataclass(frozen=True, eq=False)
class Shipments:
    """Normal operation."""

    lanes: Ints  # In rising order.
    amounts: Floats

    def cost(self, problem: RobustProblem) -> float:
        return float(problem.normal.unit_cost[self.lanes] @ self.amounts)

    def hours(self, problem: RobustProblem) -> float:
        driving = problem.truck_hours[self.lanes] @ problem.trucks_for(self.amounts)
        return float(driving + problem.tonne_hours[self.lanes] @ self.amounts)


@dataclass(frozen=True, eq=False)
class DesignCandidate:
    """A plan whose worst damage is known, or else bounded: then its cost is on the safe side."""

    design: Design
    shipments: Shipments
    worst: Worst
    cost: float
    hours: float
    plan: Plan


def shipped(lanes: Ints, carried: Floats) -> Shipments:
    return Shipments(lanes[carried > 0], carried[carried > 0])


def cheapest_shipments(problem: RobustProblem, design: Design) -> Shipments | None:
    """The cheapest normal flow, or None if the design cannot meet the demand."""
    normal = operation(problem, design).solve()
    return None if normal.short.any() else shipped(design.links, normal.carried)


def flows_of(problem: RobustProblem, lanes: Ints, carried: Floats) -> tuple[Flow, ...]:
    loads: Iterable[tuple[int, float]] = zip(lanes.tolist(), carried.tolist(), strict=True)
    ends = problem.lane_ends
    return tuple(Flow(*ends[lane], load) for lane, load in loads if load > 0)


def plan_of(problem: RobustProblem, design: Design, shipments: Shipments) -> Plan:
    return Plan(
        open=tuple(problem.facilities[index] for index in np.flatnonzero(design.is_open)),
        links=tuple(problem.lane_ends[lane] for lane in design.links.tolist()),
        flows=flows_of(problem, shipments.lanes, shipments.amounts),
    )


def build_cost(problem: RobustProblem, design: Design) -> float:
    return float(problem.open_cost[design.is_open].sum()) + problem.link_cost * len(design.links)


def _design_with(problem: RobustProblem, standby: Ints, shipments: Shipments) -> Design:
    network, links = problem.network, np.union1d(standby, shipments.lanes)
    ends = np.isin(np.arange(network.facilities), [network.tail[links], network.head[links]])
    return Design(ends | problem.forced_open, links)


def with_needed_links(
    problem: RobustProblem, is_open: Flags, worst: Worst, shipments: Shipments, budget: Budget
) -> DesignCandidate | None:
    """A candidate that withstands damage as well as these facilities do with every link.

    `worst` is their worst damage, which need not be sought again.
    """
    design = _design_with(problem, worst.needed, shipments)
    if problem.damage_weight and np.array_equal(design.is_open, is_open):
        remember_worst(problem, design, worst)
    return candidate(problem, worst.needed, shipments, budget)


def candidate(
    problem: RobustProblem, standby: Ints, shipments: Shipments, budget: Budget = UNLIMITED
) -> DesignCandidate | None:
    """A candidate with the standby links, the used links and their ends. None if time runs out."""
    design = _design_with(problem, standby, shipments)
    worst = cached_worst(problem, design, budget)
    if worst is None:
        return None
    cost = (
        build_cost(problem, design) + shipments.cost(problem) + problem.damage_weight * worst.bound
    )
    plan = plan_of(problem, design, shipments)
    return DesignCandidate(design, shipments, worst, cost, shipments.hours(problem), plan)


class DesignFront(ParetoSet[DesignCandidate]):
    """The Pareto front of cost and time: the cheapest plan is first and the quickest is last."""

    def __init__(self, problem: RobustProblem, first: DesignCandidate) -> None:
        super().__init__(lambda one: (one.cost, one.hours), [0.0, 0.0])
        self._problem = problem
        self.add([first])

    def add(self, candidates: Iterable[DesignCandidate | None]) -> None:
        super().add(candidates)
        self._problem.known_worst.hold(one.worst for one in self.candidates)

    def cost_within(self, hours: float) -> float:
        """The cost of the cheapest plan that takes no longer."""
        return next((one.cost for one in self.candidates if one.hours <= hours), math.inf)

    def plans(self) -> list[Plan]:
        return [one.plan for one in self.chosen(_MOST_PLANS)]
