"""A robust-network study as arrays."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from lognet.engine.model import Inputs
from lognet.models.common.guards import guarded_inputs
from lognet.models.common.infeasibility import too_little
from lognet.models.common.lanes import NamedLanes, check_cut_links, read_lanes, towns_with_demand
from lognet.models.robust_network.conditions import (
    Conditions,
    conditions,
    guard_conditions,
)
from lognet.models.robust_network.schema import COLUMNS, FEEDS, PARAMETERS, ROLES, parameter_name
from lognet.search.flows import FlowNetwork
from lognet.search.memo import Memo
from lognet.study.arrays import Flags, Floats, Ints
from lognet.study.findings import Findings, Severity, in_scenario
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.plan import within

_SLIVER = 1e-6  # Of a truckload: rounding error calls for no extra truck.


@dataclass(frozen=True, eq=False)
class RobustProblem(NamedLanes):
    """The sites that can take part: not those that are closed, cut off or without demand."""

    facilities: tuple[str, ...]  # Supply sites, then transit sites.
    towns: tuple[str, ...]  # With demand on a normal day, or only under a guard scenario.
    network: FlowNetwork
    normal: Conditions
    guards: tuple[Conditions, ...]
    open_cost: Floats  # (facility,)
    forced_open: Flags  # (facility,)
    truck_hours: Floats  # (lane,): to drive it.
    tonne_hours: Floats  # (lane,): to handle a tonne at its end.
    truck_capacity: float
    link_cost: float
    gamma: int
    damage_level: float
    damage_weight: float
    labels: Mapping[str, str]  # How messages name each site.
    unit: str  # What messages call a tonne.
    # The worst damage to each design that is still in use somewhere, so that it is sought once.
    known_worst: Memo[Any] = field(default_factory=Memo, init=False, repr=False)

    @cached_property
    def places(self) -> tuple[str, ...]:
        return (*self.facilities, *self.towns)

    @property
    def unserved(self) -> Mapping[str, float]:
        return self.normal.unserved

    def trucks_for(self, loads: Floats) -> Floats:
        """How many trucks each load takes. Any load at all takes one."""
        return np.maximum(np.ceil(loads / self.truck_capacity - _SLIVER), loads > 0)

    @cached_property
    def damaged_capacity(self) -> Floats:
        """(facility,): what is left of each when it is hit."""
        if self.damage_level == 1:
            return np.zeros(len(self.facilities))
        return self.normal.capacity * (1 - self.damage_level)


def build(inputs: Inputs, findings: Findings) -> RobustProblem | None:
    sites, parameters = inputs.sites, inputs.parameters
    facilities = np.concatenate([sites.usable("supply"), sites.usable("transit")])
    guards = guarded_inputs(inputs, ROLES, COLUMNS, PARAMETERS, findings)
    for guard in guards:
        own = Findings()
        check_cut_links(sites, guard.scenario.name, guard.scenario.links, FEEDS, own)
        for message in own.messages(Severity.ERROR):
            findings.error(in_scenario(message, guard.scenario.name))
    guards = [] if findings.has_errors else guards
    towns = _towns(inputs, guards, findings)
    rows = np.concatenate([facilities, towns])
    lanes = read_lanes(inputs, rows, FEEDS, findings)
    if findings.has_errors:
        return None
    if parameters["max_link_km"] is not None:
        lanes = lanes.only(lanes.km <= parameters["max_link_km"])
    is_source = np.isin(facilities, sites.usable("supply"))
    kept = FlowNetwork(is_source, len(towns), lanes.tail, lanes.head).reached(lanes.exists[0])
    kept[: len(facilities)] = True
    for row in rows[~kept].tolist() if is_source.any() else ():
        message = msg("{site} is cut off, and is left out of the plans.", site=sites.label(row))
        findings.notice(message, site=sites.ids[row])
    lanes = lanes.only(kept[lanes.head])
    lanes = replace(lanes, head=np.cumsum(kept)[lanes.head] - 1)
    rows = rows[kept]
    towns, normal = rows[len(facilities) :], conditions(inputs, rows, lanes)
    problem = RobustProblem(
        facilities=sites.ids_of(facilities),
        towns=sites.ids_of(towns),
        network=FlowNetwork(is_source, len(towns), lanes.tail, lanes.head),
        normal=normal,
        guards=tuple(guard_conditions(guard, rows, lanes) for guard in guards),
        open_cost=sites.numbers["open_cost"][facilities],
        forced_open=sites.forced_open[facilities],
        truck_hours=lanes.hours,
        tonne_hours=sites.numbers["handling_time"][rows[lanes.head]],
        # A larger truck saves no trip, and would make every load look like rounding error.
        truck_capacity=min(parameters["truck_capacity"], float(normal.demand.sum()) or math.inf),
        link_cost=parameters["link_cost"],
        gamma=parameters["gamma"],
        damage_level=max(parameters["damage_levels"]),
        damage_weight=parameters["damage_weight"],
        labels={site: sites.label(row) for row, site in enumerate(sites.ids)},
        unit=inputs.study.units.get("t", "t"),
    )
    if not findings.messages(Severity.INFEASIBLE):
        _report_shortfall(problem, findings)
    _note_free_shortages(problem, findings)
    return problem


def _towns(inputs: Inputs, guards: Sequence[Inputs], findings: Findings) -> Ints:
    """The rows of the towns to plan for: those with demand on a normal day or under a guard."""
    sites, rows = inputs.sites, inputs.sites.with_role("demand")
    guarded = {
        site
        for guard in guards
        for site in guard.sites.demands(rows, guard.sites.numbers["demand"])
    }
    extra = guarded - sites.demands(rows, sites.numbers["demand"]).keys() - sites.lost
    extra_rows = rows[np.isin(sites.ids_of(rows), list(extra))]
    usual = towns_with_demand(sites, sites.numbers["demand"] > 0, findings, but=extra_rows)
    return np.union1d(usual, extra_rows)


def _report_shortfall(problem: RobustProblem, findings: Findings) -> None:
    is_source, normal = problem.network.is_source, problem.normal
    supply, demand = normal.capacity[is_source].sum(), normal.demand.sum()
    if not is_source.any():
        findings.infeasible(msg("Every supply site is closed or lost; open or add one."))
    elif not demand:
        findings.infeasible(
            msg(
                "No demand site can be reached from a supply site; add lanes, or raise "
                "{parameter}.",
                parameter=parameter_name("max_link_km"),
            )
        )
    elif not within(demand, supply):
        findings.infeasible(too_little(msg("The supply sites"), supply, demand, problem.unit))


def _note_free_shortages(problem: RobustProblem, findings: Findings) -> None:
    days = (problem.normal, *problem.guards)
    is_free = np.any([(day.penalty == 0) & (day.demand > 0) for day in days], axis=0)
    free = [problem.towns[town] for town in np.flatnonzero(is_free)]
    if free and problem.damage_weight and (problem.gamma or problem.guards):
        names = listing((problem.labels[town] for town in free), most=3)
        findings.notice(
            msg(
                "There is no penalty for a shortage at {names}, so nothing is delivered there "
                "under damage; enter one.",
                names=names,
            ),
            site=free[0],
        )
