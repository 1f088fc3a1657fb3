"""The cost that every plan has. Proofs count from it, so that it cannot hide a difference."""

from dataclasses import dataclass

from lognet.models.robust_network.damage import everything, worst_damage
from lognet.models.robust_network.plans import DesignCandidate, build_cost
from lognet.models.robust_network.problem import RobustProblem
from lognet.search.budget import Budget
from lognet.search.pareto import ROUNDING

DWARFING = 1e3  # A cost so many times another spoils the arithmetic of a linear program.


@dataclass(frozen=True)
class CostFloor:
    worst: float  # The worst damage to any design costs at least this.
    total: float  # That cost by its weight, and the facilities that are forced open.

    def avoidable(self, cost: float) -> float:
        """The part of a plan's cost that is above the floor. It is above 0, to serve as a unit."""
        return max(cost - self.total, ROUNDING * cost) or 1.0


def ordinary_cost(problem: RobustProblem, plan: DesignCandidate) -> float:
    """The cost of building and of normal operation."""
    return build_cost(problem, plan.design) + plan.shipments.cost(problem)


def cost_floor(problem: RobustProblem, plan: DesignCandidate, budget: Budget) -> CostFloor:
    """The cost floor. It includes the worst damage only if penalties far exceed the other costs."""
    days = (problem.normal, *problem.guards)
    penalties = max(day.penalty @ day.demand + day.unserved_penalty for day in days)
    worst = 0.0
    if problem.damage_weight * penalties > DWARFING * ordinary_cost(problem, plan):
        safest = worst_damage(problem, everything(problem), budget)
        worst = safest.cost if safest else 0.0
    forced = float(problem.open_cost[problem.forced_open].sum())
    return CostFloor(worst, forced + problem.damage_weight * worst)
