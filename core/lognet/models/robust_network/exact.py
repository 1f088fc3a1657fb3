"""The `exact` solver for robust networks: scenario generation and ε-constraints.

A mixed-integer program holds one flow for normal operation and one for each damage that has turned
out worst so far. It is solved, the worst damage to its design is added, and so on until that damage
is already there. This is done for the cheapest plan, then under a series of limits on time.
"""

import math

import numpy as np

from lognet.models.robust_network.damage import (
    Damage,
    Design,
    everything,
    fully_linked,
    operation,
    worst_damage,
)
from lognet.models.robust_network.plans import Candidate, candidate, cheapest_shipments, shipped
from lognet.models.robust_network.problem import RobustProblem
from lognet.models.robust_network.solve import Explorer, begin
from lognet.search.budget import Budget
from lognet.search.flows import Operation
from lognet.search.milp import Program
from lognet.search.proof import GAP, proves
from lognet.search.solver import Outcome, Search
from lognet.study.arrays import Floats, Ints
from lognet.study.declaration import Parameter

SETTINGS = (
    Parameter(
        "levels",
        "Limits on time",
        "The cheapest plan is sought under this many limits, spread along the front.",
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
    if not proves(explorer.bound, explorer.front.candidates[0].cost):
        explorer.bound = max(explorer.bound, generation.cheapest_within(math.inf, share=1.0))

    slowest, quickest = (explorer.front.candidates[end].hours for end in (0, -1))
    levels = search.settings["levels"] if slowest > 0 else 0
    limits = np.linspace(slowest, quickest, levels + 1)[1:].tolist()
    settled = 0
    for level, hours in enumerate(limits):
        bound = generation.cheapest_within(hours, share=1 / (levels + 1 - level))
        settled += proves(bound, explorer.front.cost_within(hours))
    bound = 0.0
    while levels and not budget.over and math.isfinite(bound):
        quickest = explorer.front.candidates[-1].hours
        bound = generation.cheapest_within(quickest * (1 - 1e-4), share=1.0)
        if explorer.front.candidates[-1].hours == quickest:
            break
    notices = [f"The cheapest plan is proven under {settled} of {levels} limits on time."]
    if math.isinf(bound):
        notices.append("No plan is 0.01% quicker than the quickest here.")
    if generation.too_large:
        notices.append("The study is too large for the mixed-integer program; use the solver auto.")
    return explorer.outcome(*(notices if levels else ()))


class _Generation:
    def __init__(self, problem: RobustProblem, search: Search, explorer: Explorer) -> None:
        self._problem, self._search, self._explorer = problem, search, explorer
        worst = explorer.front.candidates[0].worst
        self._damages = list(worst.dearest)[:2] if problem.damage_weight else []

    @property
    def too_large(self) -> bool:
        return (1 + len(self._damages)) * len(self._problem.network.tail) > _MOST_FLOW_VARIABLES

    def cheapest_within(self, hours: float, share: float) -> float:
        """A lower bound on the cost of plans that take no longer. Those found join the front."""
        budget, front, bound = self._search.budget.portion(share=share), self._explorer.front, 0.0
        while not budget.over and not self.too_large:
            ceiling = front.cost_within(hours)
            master = _Master(self._problem, self._damages, hours)
            answer = master.program.solve(budget, self._explorer.add, ceiling * (1 - GAP / 2))
            bound = max(bound, answer.bound)
            found = None if answer.values is None else master.candidate(answer.values, budget)
            self._explorer.add(found)
            if found is None or proves(bound, front.cost_within(hours * (1 + GAP))):
                break
            fresh = [d for d in list(found.worst.dearest)[:3] if d not in self._damages]
            if not fresh or not self._problem.damage_weight:
                break
            self._damages += fresh
        self._search.budget.spend(budget.spent)
        return bound


class _Master:
    def __init__(self, problem: RobustProblem, damages: list[Damage], hours: float) -> None:
        self._problem, self.program = problem, Program()
        program, network = self.program, problem.network
        self._is_open = program.add(problem.open_cost, problem.forced_open, 1, whole=True)
        self._built = self._is_open[network.tail]
        if problem.link_cost:
            self._built = program.add(np.full(len(network.tail), problem.link_cost), 0, 1, True)
            program.at_most(self._built, 1.0, self._is_open[network.tail])
        normal = operation(problem, everything(problem))
        carried = self._add_flow(normal, weight=1.0, in_full=True)[network.places :]
        worst = program.add(problem.damage_weight)
        for damage in damages:
            damaged = operation(problem, everything(problem), damage)
            row = program.rows(1, upper=0.0)
            program.put(row, self._add_flow(damaged), damaged.state.cost)
            program.put(row, worst, -1.0)

        self._carried = carried
        self._trucks = self._add_trucks(normal, hours) if math.isfinite(hours) else None

    def _add_trucks(self, normal: Operation, hours: float) -> Ints:
        problem, program, network = self._problem, self.program, normal.network
        load, limits = problem.truck_capacity, normal.lane_limits
        most = np.ceil(limits / load - 1e-9)
        trucks = program.add(np.zeros(len(most)), upper=most, whole=True)
        program.at_most(self._carried, np.minimum(limits, load), trucks)
        row = program.rows(1, upper=hours)
        program.put(row, trucks, problem.truck_hours)
        program.put(row, self._carried, problem.tonne_hours)

        # The rest only tightens the relaxation. A town needs a whole number of trucks...
        into_town = network.head >= network.facilities
        rows = program.rows(network.towns, lower=np.ceil(problem.normal.demand / load - 1e-9))
        program.put(rows[network.head[into_town] - network.facilities], trucks[into_town])
        program.at_most(trucks, most, self._built)
        # ...and a lane's last truck carries only what is left.
        full = np.maximum(most - 1, 0)
        last = limits - load * full
        rows = program.rows(len(trucks), upper=0.0)
        program.put(rows, self._carried)
        program.put(rows, trucks, -last)
        program.put(rows, self._built, (last - load) * full)
        return trucks

    def _add_flow(self, flow: Operation, weight: float = 0.0, in_full: bool = False) -> Ints:
        arcs = self.program.add_flow(flow, self._is_open, weight, in_full)
        self.program.at_most(arcs[flow.network.places :], flow.lane_limits, self._built)
        return arcs

    def candidate(self, values: Floats, budget: Budget) -> Candidate | None:
        problem = self._problem
        design = fully_linked(problem, values[self._is_open] > 0.5)
        design = Design(design.is_open, design.links[values[self._built[design.links]] > 0.5])
        if self._trucks is None:
            shipments = cheapest_shipments(problem, design)
        else:
            shipments = shipped(design.links, self._loads(design, values))
        standby = design.links if problem.damage_weight else design.links[:0]
        if len(standby) and not problem.link_cost:
            worst = worst_damage(problem, design, budget)
            standby = worst.needed if worst else standby
        return candidate(problem, standby, shipments, budget) if shipments else None

    def _loads(self, design: Design, values: Floats) -> Floats:
        """HiGHS's flows, with its rounding error routed away within the same trucks."""
        assert self._trucks is not None
        problem, loads = self._problem, values[self._carried[design.links]]
        room = values[self._trucks[design.links]].round() * problem.truck_capacity
        normal = operation(problem, design)
        normal.lane_capacity[:] = room
        if problem.tonne_hours.any():  # The cheapest flow might take longer, so keep near this one.
            normal.lane_capacity[:] = np.minimum(room, loads * (1 + 1e-8) + 1e-7)
        if normal.solve().short.any():
            normal.lane_capacity[:] = room * (1 + 1e-7)
        return normal.solve().carried
