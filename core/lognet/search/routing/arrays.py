"""Making the empty arrays that one search works in."""

import math

import numpy as np

from lognet.kernels.random import random_state
from lognet.kernels.routing.state import (
    CHOICES,
    LIMITS,
    NONE,
    ROUTE,
    SERVICE,
    STOP,
    TIMES,
    USE,
    RoutingNetwork,
    Solution,
    Workspace,
)


def most_stops(network: RoutingNetwork) -> int:
    """The most stops that a route can need: the lightest customers that fill two vehicles."""
    tiers = network.tiers
    lightest = np.sort(network.customers["demand"][: tiers[-1]["end_customer"]]).cumsum()
    capacity = network.vehicles["capacity"][: tiers[-1]["end_vehicle"]].max()
    lowest = int(np.searchsorted(lightest, 2 * capacity, side="right")) + 1
    fair_share = 2 * math.ceil(len(lightest) / max(1, tiers[-1]["end_route"]))
    upper = (tiers["end_customer"] - tiers["first_customer"])[:-1]
    return int(max(min(len(lightest), max(lowest, fair_share)), *upper, 1))


def empty_solution(network: RoutingNetwork, positions: int) -> Solution:
    slots = network.tiers["end_route"][0]
    routes, services = np.zeros(slots, ROUTE), np.zeros(len(network.customers), SERVICE)
    routes["depot"] = services["route"] = NONE
    return Solution(
        stops=np.zeros((slots, positions), STOP),
        times=np.zeros((slots + 1 if len(network.windows) else 0, positions), TIMES),
        routes=routes,
        services=services,
        uses=np.zeros(len(network.depots), USE),
        sent=np.zeros(network.commodity_limit.shape),
        driving=np.zeros((len(network.depots), len(network.vehicles)), np.int64),
        slots_used=network.tiers["first_route"].copy(),
        unassigned=np.zeros(1, np.int64),
    )


def new_workspace(network: RoutingNetwork, rng: np.random.Generator, positions: int) -> Workspace:
    depots, customers, slots = (
        len(network.depots),
        len(network.customers),
        network.tiers["end_route"][0],
    )
    return Workspace(
        random=random_state(rng),
        penalties=np.zeros(len(LIMITS)),
        usable=np.ones(depots, np.int64),
        focus=np.arange(network.tiers[-1]["end_customer"]),
        depot_bias=np.zeros(depots),
        waived=np.zeros(depots, np.int64),
        choices=np.array([(NONE, 1.0, 1.0, np.inf)], CHOICES),
        entry=np.zeros(depots),
        queue=np.zeros(customers, np.int64),
        is_queued=np.zeros(customers, np.int64),
        touched=np.zeros(slots, np.int64),
        is_touched=np.zeros(slots, np.int64),
        counts=np.zeros(3, np.int64),
        near=np.zeros(slots + 1, np.int64),
        listed=np.zeros(slots, np.int64),
        keys=np.zeros(customers),
        spare=np.zeros(positions, STOP),
    )
