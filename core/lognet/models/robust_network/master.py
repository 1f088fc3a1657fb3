"""The mixed-integer program of the `exact` solver: a design, its flows, and some damages."""

import math
from collections.abc import Sequence

import numpy as np

from lognet.models.robust_network.damage import (
    Damage,
    Design,
    everything,
    fully_linked,
    operation,
    worst_damage,
)
from lognet.models.robust_network.floor import DWARFING, CostFloor
from lognet.models.robust_network.plans import (
    DesignCandidate,
    candidate,
    cheapest_shipments,
    shipped,
)
from lognet.models.robust_network.problem import RobustProblem
from lognet.search.budget import Budget
from lognet.search.flows import Operation
from lognet.search.milp import Program
from lognet.search.proof import GAP
from lognet.study.arrays import Floats, Ints


class Master:
    """The master problem. Its objective is the cost above the floor, and is never too high."""

    def __init__(
        self, problem: RobustProblem, floor: CostFloor, hours: float, typical: float, known: float
    ) -> None:
        """`typical` is a plan's cost above the floor; `known` the whole cost to beat, if any."""
        self._problem, self._floor, self.program = problem, floor, Program()
        self._typical, self._known = typical, known
        program, network, forced = self.program, problem.network, problem.forced_open
        self._is_open = program.add(problem.open_cost * ~forced, forced, 1, whole=True)
        self._built = self._is_open[network.tail]
        if problem.link_cost:
            self._built = program.add(np.full(len(network.tail), problem.link_cost), 0, 1, True)
            program.at_most(self._built, 1.0, self._is_open[network.tail])
            trunks = network.head < network.facilities
            program.at_most(self._built[trunks], 1.0, self._is_open[network.head[trunks]])
        normal = operation(problem, everything(problem))
        self._carried = self._add_flow(normal, weight=1.0, in_full=True)[network.places :]
        self._worst = program.add(typical)  # Weighted, above the floor, in units of `typical`.
        self._trucks = self._add_trucks(normal, hours) if math.isfinite(hours) else None

    def add_damages(
        self, damages: Sequence[Damage], underpriced: Sequence[tuple[Design, float]]
    ) -> None:
        for damage in damages:
            self._add_damage(operation(self._problem, everything(self._problem), damage))
        for design, worst in underpriced:
            self._add_design(design, worst)

    def underprices(self, found: DesignCandidate, values: Floats) -> bool:
        priced = float(values[self._worst])
        return min(self._in_units(found.worst.cost), DWARFING) > priced + GAP / 2

    def _in_units(self, worst: float) -> float:
        return self._problem.damage_weight * (worst - self._floor.worst) / self._typical

    def _add_damage(self, damaged: Operation) -> None:
        """Add a flow under this damage.

        Very large costs are lowered, and the rest bounded separately.
        """
        program, network, arcs = self.program, damaged.network, self._add_flow(damaged)
        most = DWARFING * self._typical / self._problem.damage_weight
        penalty, limits = damaged.penalty.copy(), damaged.lane_limits
        lane_cost = damaged.state.cost[network.places :]
        expensive = lane_cost * limits > most
        lane_cost[expensive] = most / limits[expensive]
        damaged.limit_penalties(most)
        excess, least_excess = penalty - damaged.penalty, 0.0
        if excess.any():
            free = np.where(limits > 0, 0.0, np.inf)
            least = network.operation(free, damaged.capacity, damaged.demand, excess).solve()
            least_excess = least.cost
            allowed = (
                self._floor.worst + (self._known - self._floor.total) / self._problem.damage_weight
            )
            row = program.rows(1, upper=(allowed - damaged.fixed_cost) * (1 + GAP))
            program.put(row, arcs[network.facilities : network.places], excess)
        row = program.rows(1, upper=-self._in_units(damaged.fixed_cost + least_excess))
        program.put(row, arcs, self._problem.damage_weight / self._typical * damaged.state.cost)
        program.put(row, self._worst, -1.0)

    def _add_design(self, design: Design, worst: float) -> None:
        """Add a cut: the worst damage costs at least this much, unless the design is extended."""
        others = self._is_open[~design.is_open]
        if self._problem.link_cost:
            others = np.append(others, np.delete(self._built, design.links))
        least = min(self._in_units(worst), DWARFING)
        row = self.program.rows(1, lower=least)
        self.program.put(row, self._worst)
        self.program.put(row, others, least)

    def _add_trucks(self, normal: Operation, hours: float) -> Ints:
        problem, program, network = self._problem, self.program, normal.network
        load, limits = problem.truck_capacity, normal.lane_limits
        most = np.ceil(limits / load * (1 - 1e-9))
        trucks = program.add(np.zeros(len(most)), upper=most, whole=True)
        program.at_most(self._carried, np.minimum(limits, load), trucks)
        row = program.rows(1, upper=hours)
        program.put(row, trucks, problem.truck_hours)
        program.put(row, self._carried, problem.tonne_hours)

        # The rest only tightens the relaxation. A town needs a whole number of trucks...
        into_town = network.head >= network.facilities
        rows = program.rows(network.towns, lower=problem.trucks_for(problem.normal.demand))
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

    def design(self, values: Floats) -> Design:
        whole = fully_linked(self._problem, values[self._is_open] > 0.5)
        return Design(whole.is_open, whole.links[values[self._built[whole.links]] > 0.5])

    def candidate(self, values: Floats, budget: Budget) -> DesignCandidate | None:
        problem, design = self._problem, self.design(values)
        if self._trucks is None:
            shipments = cheapest_shipments(problem, design)
        else:
            normal = self._within_trucks(design, values)
            shipments = None if normal.short.any() else shipped(design.links, normal.carried)
        standby = design.links if problem.damage_weight else design.links[:0]
        if len(standby) and not problem.link_cost:
            worst = worst_damage(problem, design, budget)
            standby = worst.needed if worst else standby
        return candidate(problem, standby, shipments, budget) if shipments else None

    def _within_trucks(self, design: Design, values: Floats) -> Operation:
        """HiGHS's flows, with its rounding error routed away within the same trucks."""
        assert self._trucks is not None
        problem, loads = self._problem, values[self._carried[design.links]]
        room = values[self._trucks[design.links]].round() * problem.truck_capacity
        normal = operation(problem, design)
        normal.lane_capacity[:] = room
        if problem.tonne_hours.any():  # The cheapest flow might take longer, so keep near this one.
            normal.lane_capacity[:] = np.minimum(room, loads * (1 + 1e-8))
        if normal.solve().short.any():
            normal.lane_capacity[:] = room * (1 + 1e-7)
        return normal.solve()
