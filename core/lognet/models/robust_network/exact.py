"""The `exact` solver for robust networks: scenario generation and ε-constraints.

A mixed-integer program holds one flow for normal operation and one for each damage that has turned
out worst so far. It is solved, the worst damage to its design is added, and so on until that damage
is already there. This is done for the cheapest plan, then under a series of limits on time.
"""

import math

import numpy as np

from lognet.models.robust_network.damage import (
    Design,
)
from lognet.models.robust_network.master import Master
from lognet.models.robust_network.problem import RobustProblem
from lognet.models.robust_network.solve import DesignSearch, begin
from lognet.search.proof import GAP, proves
from lognet.search.solver import Outcome, Search
from lognet.study.messages import msg
from lognet.study.schema import Parameter

SETTINGS = (
    Parameter(
        "levels",
        msg("Time limits"),
        msg(
            "The solver finds the cheapest plan under this many time limits, spread along the "
            "front."
        ),
        "integer",
        default=8,
    ),
)
_MOST_FLOW_VARIABLES = 300_000  # More would take HiGHS gigabytes, and no useful bound would come.
_HEAD_START = 400  # Iterations of the heuristic, whose plans prune the exact search.


def solve_exactly(problem: RobustProblem, search: Search) -> Outcome:
    explorer = begin(problem, search)
    if isinstance(explorer, Outcome):
        return explorer
    explorer.site_cheapest(share=0.2)
    explorer.prove(share=0.1)
    explorer.site_quicker(share=0.05)
    explorer.explore(share=0.1, iterations=_HEAD_START)
    explorer.prove(share=0.2 if problem.link_cost else 1.0)
    generation, budget = _Generation(problem, search, explorer), search.budget
    if not proves(explorer.bound, explorer.front.candidates[0].cost, explorer.floor.total):
        explorer.bound = max(explorer.bound, generation.cheapest_within(math.inf, share=1.0))

    slowest, quickest = (explorer.front.candidates[end].hours for end in (0, -1))
    levels = search.settings["levels"] if slowest > 0 else 0
    limits = np.linspace(slowest, quickest, levels + 1)[1:].tolist()
    settled = 0
    for level, hours in enumerate(limits):
        bound = generation.cheapest_within(hours, share=1 / (levels + 1 - level))
        settled += proves(bound, explorer.front.cost_within(hours), explorer.floor.total)
    bound = 0.0
    while levels and not budget.over and math.isfinite(bound):
        quickest = explorer.front.candidates[-1].hours
        bound = generation.cheapest_within(quickest * (1 - 1e-4), share=1.0)
        if explorer.front.candidates[-1].hours == quickest:
            break
    notices = [
        msg(
            "The cheapest plan is proven optimal under {settled} of {levels} time limits.",
            settled=settled,
            levels=levels,
        )
    ]
    if math.isinf(bound):
        notices.append(msg("No plan is 0.01% quicker than the quickest here."))
    if generation.too_large:
        notices.append(
            msg("The study is too large for the mixed-integer program; use the automatic solver.")
        )
    return explorer.outcome(*(notices if levels else ()))


class _Generation:
    def __init__(self, problem: RobustProblem, search: Search, explorer: DesignSearch) -> None:
        self._problem, self._search, self._explorer = problem, search, explorer
        worst = explorer.front.candidates[0].worst
        self._damages = list(worst.costliest)[:2] if problem.damage_weight else []
        # Designs that the program priced too low, each with the cost of its worst damage.
        self._underpriced: list[tuple[Design, float]] = []

    @property
    def too_large(self) -> bool:
        return (1 + len(self._damages)) * len(self._problem.network.tail) > _MOST_FLOW_VARIABLES

    def cheapest_within(self, hours: float, share: float) -> float:
        """A lower bound on the cost of plans that take no longer. Those found join the front."""
        budget, front, bound = self._search.budget.portion(share=share), self._explorer.front, 0.0
        problem, floor = self._problem, self._explorer.floor
        while not budget.over and not self.too_large:
            known = front.cost_within(hours)
            typical = floor.avoidable(min(known, front.candidates[-1].cost))
            master = Master(problem, floor, hours, typical, known)
            master.add_damages(self._damages, self._underpriced)
            answer = master.program.solve(budget, self._explorer.add, known - floor.total)
            bound = max(bound, floor.total + answer.bound)
            if answer.values is None:
                break
            found = master.candidate(answer.values, budget)
            self._explorer.add(found)
            if found is None or proves(bound, front.cost_within(hours * (1 + GAP)), floor.total):
                break
            if not problem.damage_weight:
                break
            if fresh := [d for d in list(found.worst.costliest)[:3] if d not in self._damages]:
                self._damages += fresh
            elif answer.complete and master.underprices(found, answer.values):
                self._underpriced.append((master.design(answer.values), found.worst.cost))
            else:
                break
        self._search.budget.spend(budget.spent)
        return bound
