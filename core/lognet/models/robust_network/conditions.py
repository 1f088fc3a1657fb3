"""The costs, capacities and demands of a normal day and of each guard scenario."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from lognet.engine.model import Inputs
from lognet.geo.travel import read_travel
from lognet.models.common.lanes import Lanes, check_cut_links
from lognet.models.robust_network.schema import COLUMNS, FEEDS, PARAMETERS, ROLES
from lognet.study.arrays import Floats, Ints
from lognet.study.findings import Findings, Severity, in_scenario
from lognet.study.messages import msg
from lognet.study.parameters import resolve
from lognet.study.scenarios import apply_scenario, check_scenario, lost_sites, worse_of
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
    unserved: Mapping[str, float]  # The demand of the sites to which no lane can be built.
    unserved_penalty: float  # For all of that demand.


def guarded_inputs(inputs: Inputs, findings: Findings) -> list[Inputs]:
    """The inputs under each guard scenario, on top of the scenario that is being solved."""
    # A scenario that is being solved is in use already, and does not strike twice.
    guards = (s for s in inputs.study.scenarios if s.guard and s.name != inputs.scenario.name)
    return [found for guard in guards if (found := _under_guard(inputs, guard, findings))]


def _under_guard(inputs: Inputs, guard: Scenario, findings: Findings) -> Inputs | None:
    own = Findings()
    check_scenario(inputs.study, guard, COLUMNS, own)
    study = apply_scenario(inputs.study, guard, COLUMNS)
    parameters = resolve(PARAMETERS, study.parameters, own)
    sites, travel = read_sites(study.sites, ROLES, COLUMNS, own, study.format), None
    if sites is not None and not own.has_errors:
        sites = replace(sites, lost=inputs.sites.lost | lost_sites(inputs.study, guard))
        if sites.roles != inputs.sites.roles or sites.ids != inputs.sites.ids:
            own.error(
                msg("A guard scenario cannot change a site's id or role; remove that change.")
            )
        damage = replace(guard, roads=worse_of(inputs.scenario.roads, guard.roads))
        travel = read_travel(study, damage, sites, inputs.travel.system, own)
        check_cut_links(inputs.sites, guard.name, guard.links, FEEDS, own)
    for message in own.messages(Severity.ERROR):
        findings.error(in_scenario(message, guard.name))
    if sites is None or travel is None or own.has_errors:
        return None
    return Inputs(study, guard, sites, travel, parameters)


def guard_conditions(guarded: Inputs, rows: Ints, lanes: Lanes) -> Conditions:
    """The conditions under each guard scenario. Built lanes may become longer or be cut."""
    sites, tail, head = guarded.sites, rows[lanes.tail], rows[lanes.head]
    km = guarded.travel.matrix(rows)[lanes.tail, lanes.head]
    km[sites.closed[head]] = np.inf
    for origin, destination in guarded.scenario.links:
        km[(tail == sites.row_of[origin]) & (head == sites.row_of[destination])] = np.inf
    return conditions(guarded, rows, replace(lanes, km=km))


def conditions(inputs: Inputs, rows: Ints, lanes: Lanes) -> Conditions:
    """The conditions of these inputs. `rows` are those of the network's places."""
    sites, parameters = inputs.sites, inputs.parameters
    demand, penalty = sites.numbers["demand"], sites.numbers["penalty"]
    is_town = np.array(sites.roles)[rows] == "demand"
    facilities, towns = rows[~is_town], rows[is_town]
    trunk, passable = ~is_town[lanes.head], np.isfinite(lanes.km)
    rate = (parameters["transport_cost"] or 0.0) * np.where(trunk, parameters["trunk_factor"], 1)
    stated = lanes.stated_cost[0]
    carriage = np.where(np.isnan(stated), rate * np.where(passable, lanes.km, 0.0), stated)
    unserved = sites.demands(np.setdiff1d(sites.with_role("demand"), towns), demand)
    return Conditions(
        scenario=inputs.scenario,
        unit_cost=np.where(passable, carriage + trunk * parameters["handling_cost"], np.inf),
        capacity=np.where(sites.closed[facilities], 0.0, sites.numbers["capacity"][facilities]),
        demand=np.where(sites.excluded[towns], 0.0, demand[towns]),
        penalty=penalty[towns],
        unserved=unserved,
        unserved_penalty=float(sum(penalty[sites.row_of[s]] * unserved[s] for s in unserved)),
    )
