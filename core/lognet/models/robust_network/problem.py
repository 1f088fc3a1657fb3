"""A robust-network study as arrays."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from lognet.geo.travel import read_travel
from lognet.models.lanes import Lanes, NamedLanes, check_cut_links, needy_towns, read_lanes
from lognet.models.model import Inputs
from lognet.models.robust_network.terms import COLUMNS, FEEDS, PARAMETERS, ROLES
from lognet.models.shortfall import too_little
from lognet.search.flows import Network
from lognet.search.memo import Memo
from lognet.study.arrays import Flags, Floats, Ints
from lognet.study.findings import Findings, Severity
from lognet.study.parameters import resolve
from lognet.study.phrases import listing
from lognet.study.plan import within
from lognet.study.scenarios import apply_scenario, check_scenario
from lognet.study.sites import read_sites
from lognet.study.study import Scenario


@dataclass(frozen=True, eq=False)
class Conditions:
    """A normal day, or a guard scenario."""

    scenario: Scenario
    unit_cost: Floats  # (lane,): with handling; infinite where the lane is cut.
    capacity: Floats  # (facility,)
    demand: Floats  # (town,)
    penalty: Floats  # (town,)


@dataclass(frozen=True, eq=False)
class RobustProblem(NamedLanes):
    """Only the sites that can take part: none that is closed, needs nothing or is cut off."""

    facilities: tuple[str, ...]  # Supply sites, then transit sites.
    towns: tuple[str, ...]
    network: Network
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
    unreachable: tuple[str, ...]
    labels: Mapping[str, str]  # How messages name each site.
    unit: str  # What messages call a tonne.
    # The worst damage to each design that is still in use somewhere, so that it is sought once.
    known_worst: Memo[Any] = field(default_factory=Memo, init=False, repr=False)

    @cached_property
    def places(self) -> tuple[str, ...]:
        return (*self.facilities, *self.towns)

    @cached_property
    def damaged_capacity(self) -> Floats:
        """(facility,): what is left of each when it is hit."""
        if self.damage_level == 1:
            return np.zeros(len(self.facilities))
        return self.normal.capacity * (1 - self.damage_level)


def build(inputs: Inputs, findings: Findings) -> RobustProblem | None:
    sites, parameters = inputs.sites, inputs.parameters
    facilities = np.concatenate([sites.usable("supply"), sites.usable("transit")])
    towns = needy_towns(sites, sites.numbers["demand"] > 0, findings)
    rows = np.concatenate([facilities, towns])
    lanes = read_lanes(inputs, rows, FEEDS, findings)
    if findings.has_errors:
        return None
    if parameters["max_link_km"] is not None:
        lanes = lanes.only(lanes.km <= parameters["max_link_km"])
    is_source = np.isin(facilities, sites.usable("supply"))
    kept = Network(is_source, len(towns), lanes.tail, lanes.head).reached(lanes.exists[0])
    kept[: len(facilities)] = True
    for row in rows[~kept].tolist() if is_source.any() else ():
        message = f"{sites.label(row)} is cut off, and is left out of the plans."
        findings.notice(message, site=sites.ids[row])
    lanes = lanes.only(kept[lanes.head])
    lanes = replace(lanes, head=np.cumsum(kept)[lanes.head] - 1)
    unreachable, rows = sites.ids_of(rows[~kept]), rows[kept]
    towns = rows[len(facilities) :]

    # A scenario that is being solved is in force already, and does not strike twice.
    guards = [s for s in inputs.study.scenarios if s.guard and s.name != inputs.scenario.name]
    guarded = [_guarded(inputs, guard, rows, lanes, findings) for guard in guards]
    problem = RobustProblem(
        facilities=sites.ids_of(facilities),
        towns=sites.ids_of(towns),
        network=Network(is_source, len(towns), lanes.tail, lanes.head),
        normal=_conditions(inputs, rows, lanes),
        guards=tuple(conditions for conditions in guarded if conditions),
        open_cost=sites.numbers["open_cost"][facilities],
        forced_open=sites.forced_open[facilities],
        truck_hours=lanes.km / parameters["speed"],
        tonne_hours=sites.numbers["handling_time"][rows[lanes.head]],
        truck_capacity=parameters["truck_capacity"],
        link_cost=parameters["link_cost"],
        gamma=parameters["gamma"],
        damage_level=max(parameters["damage_levels"]),
        damage_weight=parameters["damage_weight"],
        unreachable=unreachable,
        labels={site: sites.label(row) for row, site in enumerate(sites.ids)},
        unit=inputs.study.units.get("t", "t"),
    )
    _report_shortfall(problem, findings)
    _note_free_shortages(problem, findings)
    return problem


def _conditions(inputs: Inputs, rows: Ints, lanes: Lanes) -> Conditions:
    sites, parameters = inputs.sites, inputs.parameters
    is_town = np.array(sites.roles)[rows] == "demand"
    facilities, towns = rows[~is_town], rows[is_town]
    trunk, passable = ~is_town[lanes.head], np.isfinite(lanes.km)
    rate = (parameters["transport_cost"] or 0.0) * np.where(trunk, parameters["trunk_factor"], 1)
    stated = lanes.stated_cost[0]
    carriage = np.where(np.isnan(stated), rate * np.where(passable, lanes.km, 0.0), stated)
    return Conditions(
        scenario=inputs.scenario,
        unit_cost=np.where(passable, carriage + trunk * parameters["handling_cost"], np.inf),
        capacity=np.where(sites.closed[facilities], 0.0, sites.numbers["capacity"][facilities]),
        demand=np.where(sites.closed[towns], 0.0, sites.numbers["demand"][towns]),
        penalty=sites.numbers["penalty"][towns],
    )


def _guarded(
    inputs: Inputs, guard: Scenario, rows: Ints, lanes: Lanes, findings: Findings
) -> Conditions | None:
    """The conditions under a guard scenario, on top of the scenario that is in force."""
    own = Findings()
    check_scenario(inputs.study, guard, COLUMNS, own)
    study = apply_scenario(inputs.study, guard, COLUMNS)
    parameters = resolve(PARAMETERS, study.parameters, own)
    sites = read_sites(study.sites, ROLES, COLUMNS, own)
    travel = inputs.travel
    if guard.roads and not own.has_errors:
        roads = dict(inputs.scenario.roads)
        roads |= {road: max(share, roads.get(road, 0.0)) for road, share in guard.roads.items()}
        damage = replace(guard, roads=roads)
        travel = read_travel(study, damage, inputs.sites, travel.system, own) or travel
    if not own.has_errors:
        check_cut_links(inputs.sites, guard.name, guard.links, FEEDS, own)
    for message in own.messages(Severity.ERROR):
        named = f"'{guard.name}'" in message
        findings.error(message if named else f"Scenario '{guard.name}': {message}")
    if sites is None or own.has_errors:
        return None

    km = travel.matrix(rows)[lanes.tail, lanes.head] if guard.roads else lanes.km.copy()
    for origin, destination in guard.links:
        ends = sites.row_of[origin], sites.row_of[destination]
        km[(rows[lanes.tail] == ends[0]) & (rows[lanes.head] == ends[1])] = np.inf
    damaged = replace(inputs, scenario=guard, sites=sites, parameters=parameters)
    return _conditions(damaged, rows, replace(lanes, km=km))


def _report_shortfall(problem: RobustProblem, findings: Findings) -> None:
    is_source, normal = problem.network.is_source, problem.normal
    supply, demand = normal.capacity[is_source].sum(), normal.demand.sum()
    if not is_source.any():
        findings.infeasible("Every supply site is closed or lost; open or add one.")
    elif not problem.towns:
        findings.infeasible(
            "No demand site can be reached from a supply site; add lanes, or raise max_link_km."
        )
    elif not within(demand, supply):
        findings.infeasible(too_little("The supply sites", supply, demand, problem.unit))


def _note_free_shortages(problem: RobustProblem, findings: Findings) -> None:
    free = [problem.towns[town] for town in np.flatnonzero(problem.normal.penalty == 0)]
    if free and problem.damage_weight and (problem.gamma or problem.guards):
        names = listing((problem.labels[town] for town in free), most=3)
        findings.notice(
            f"There is no penalty for a shortage at {names}, so nothing is delivered there under "
            "damage; enter one.",
            site=free[0],
        )
