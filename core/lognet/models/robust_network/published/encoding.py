"""The paper's chromosome: a layer of open facilities, and one of links among them (section 2.1)."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lognet.models.robust_network.damage import Damage, Design, fully_linked, operation
from lognet.models.robust_network.plans import Shipments, build_cost, plan_of, shipped
from lognet.models.robust_network.problem import RobustProblem
from lognet.search.budget import Budget
from lognet.search.flows import Operation
from lognet.search.interdiction import strikes
from lognet.study.arrays import Flags, Floats
from lognet.study.plan import Plan


@dataclass(frozen=True, eq=False)
class DesignIndividual:
    problem: RobustProblem
    design: Design
    shipments: Shipments  # The cheapest over its links.
    point: tuple[float, float]  # Cost and hours.

    @cached_property
    def plan(self) -> Plan:
        return plan_of(self.problem, self.design, self.shipments)


def points_of(individuals: list[DesignIndividual]) -> Floats:
    """The objectives in single precision, so that equal plans do not differ by rounding."""
    points = np.array([one.point for one in individuals], np.float32)
    return points.astype(np.float64).reshape(-1, 2)


class LocationLayer:
    """One location layer. Its link layers are flags over `lanes`, and share its flows' state."""

    def __init__(self, problem: RobustProblem, is_open: Flags, budget: Budget) -> None:
        self._problem, self._budget = problem, budget
        self._design = fully_linked(problem, is_open)
        self.is_open, self.lanes = is_open, self._design.links
        self._normal = operation(problem, self._design)
        self.network = self._normal.network
        self._ample = self._normal.lane_capacity.copy()
        self._linkable = self._linked(np.ones(len(self.lanes), dtype=bool))

    def is_legal(self, links: Flags | None = None) -> bool:
        """Whether no site is needlessly isolated, and all demand is met. By default, all links."""
        links = np.ones(len(self.lanes), dtype=bool) if links is None else links
        if self._linked(links) < self._linkable:
            return False
        self._normal.lane_capacity[:] = self._ample * links
        return not self._normal.solve().short.any()

    def random_links(self, rng: np.random.Generator) -> Flags:
        """Draw each link with probability ½, and repeat for missing links until the design is
        legal.
        """
        links = rng.random(len(self.lanes)) < 0.5
        while not (links.all() or self.is_legal(links)):
            links |= rng.random(len(links)) < 0.5
        return links

    def individual(self, links: Flags) -> DesignIndividual | None:
        """Evaluate these links. None if they are not legal, or if time runs out."""
        if self._budget.out_of_time or not self.is_legal(links):
            return None
        problem, design = self._problem, Design(self.is_open, self.lanes[links])
        worst = self._worst_cost(links) if problem.damage_weight else 0.0
        if math.isinf(worst):
            return None
        shipments = shipped(self.lanes, self._normal.carried)
        cost = build_cost(problem, design) + shipments.cost(problem) + problem.damage_weight * worst
        return DesignIndividual(problem, design, shipments, (cost, shipments.hours(problem)))

    @cached_property
    def _under_damage(self) -> list[tuple[Operation, Floats]]:
        """The flow with nothing hit and then under each guard, with what its lanes could carry."""
        damages = [Damage(), *(Damage(guard=guard) for guard in range(len(self._problem.guards)))]
        flows = (operation(self._problem, self._design, one, self.network) for one in damages)
        return [(flow, flow.lane_capacity.copy()) for flow in flows]

    def _worst_cost(self, links: Flags) -> float:
        """The cost of the worst damage, or infinity if time runs out."""
        for flow, ample in self._under_damage:
            flow.lane_capacity[:] = ample * links
        worst = max(flow.solve().cost for flow, _ in self._under_damage)
        intact, problem = self._under_damage[0][0], self._problem
        for _, struck in strikes(intact, problem.damaged_capacity, problem.gamma):
            if self._budget.out_of_time:
                return math.inf
            worst = max(worst, struck.cost)
        return worst

    def _linked(self, links: Flags) -> int:
        """How many sites have a link."""
        linked = np.zeros(self.network.places, dtype=bool)
        linked[self.network.tail[links]] = linked[self.network.head[links]] = True
        return int(np.count_nonzero(linked))
