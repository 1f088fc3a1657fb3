"""The costs, capacities and demands of a normal day and of each guard scenario."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from lognet.engine.model import Inputs
from lognet.models.common.lanes import Lanes
from lognet.study.arrays import Floats, Ints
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
