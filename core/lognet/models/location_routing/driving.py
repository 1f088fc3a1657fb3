"""Driving one route in one vehicle: its km, its times and its cost, and which vehicle suits it."""

import itertools
import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from lognet.models.common.timetable import measured, overrun, timed
from lognet.models.location_routing.problem import RoutingProblem, Tier, VehicleType
from lognet.study.plan import Route, within


class RouteCosts(NamedTuple):
    """For one period. The names are those of the breakdown."""

    fixed_cost: float
    distance_cost: float
    load_cost: float
    time_cost: float


def driven(tier: Tier, route: Route, vehicle: VehicleType) -> tuple[Route, RouteCosts]:
    """The route with all its figures."""
    places = [tier.place[site] for site in route.way]
    legs = places[:-1], places[1:]
    km = tier.km[legs]
    route = measured(route, km.tolist())
    if (hours := tier.hours.get(vehicle.speed)) is not None:
        home, *visits, _ = (tier.window[site] for site in route.way)
        route = timed(route, hours[legs].tolist(), home, visits)
    to_stops = zip(route.stops, itertools.accumulate(km.tolist()), strict=False)
    costs = RouteCosts(
        vehicle.fixed_cost,
        sum(tier.leg_cost(km, vehicle).tolist()),
        sum(vehicle.cost_per_tonne_km * stop.load * far for stop, far in to_stops),
        vehicle.cost_per_hour * (route.hours or 0.0),
    )
    return replace(route, vehicle=vehicle.name, cost=sum(costs)), costs


class Misfit(NamedTuple):
    """How far a route is from suiting a vehicle, whatever its load. All 0 if it does."""

    refusals: int  # The stops that do not admit it.
    km: float
    hours: float


def misfit(tier: Tier, route: Route, vehicle: VehicleType) -> Misfit:
    route, _ = driven(tier, route, vehicle)
    home, *visits, _ = (tier.window[site] for site in route.way)
    stops = [tier.place[stop.site] for stop in route.stops]
    km = route.km or 0.0
    return Misfit(
        int(np.count_nonzero(~tier.admits[stops, tier.fleet.index(vehicle)])),
        math.inf if km == math.inf else 0.0 if within(km, vehicle.max_km) else km - vehicle.max_km,
        overrun(route, home, visits, vehicle.max_hours),
    )


def with_vehicles(problem: RoutingProblem, routes: Sequence[Route]) -> tuple[Route, ...]:
    """Give each route the cheapest free vehicle type that suits it, or else the least unsuited.

    A route that has a suitable type keeps it. Then the heaviest routes choose first.
    """
    in_use: Counter[tuple[str, int]] = Counter()
    chosen: dict[int, Route] = {}

    def faults(route: Route, vehicle: VehicleType) -> tuple[float, ...]:
        tier = problem.tiers[route.tier - 1]
        overload = 0.0 if within(route.load, vehicle.capacity) else route.load - vehicle.capacity
        is_taken = in_use[route.origin, vehicle.number] >= vehicle.vehicles
        return is_taken, *misfit(tier, route, vehicle), overload

    def rank(route: Route, vehicle: VehicleType) -> tuple[float, ...]:
        found, (_, costs) = (
            faults(route, vehicle),
            driven(problem.tiers[route.tier - 1], route, vehicle),
        )
        return sum(map(bool, found)), *found, sum(costs)

    def assign(index: int, vehicle: VehicleType) -> None:
        in_use[routes[index].origin, vehicle.number] += 1
        chosen[index] = replace(routes[index], vehicle=vehicle.name)

    for index, route in enumerate(routes):
        own = problem.tiers[route.tier - 1].vehicle(route.vehicle)
        if own is not None and not any(faults(route, own)):
            assign(index, own)
    for index in sorted({*range(len(routes))} - {*chosen}, key=lambda k: (-routes[k].load, k)):
        fleet = problem.tiers[routes[index].tier - 1].fleet
        assign(index, min(fleet, key=partial(rank, routes[index])))
    return tuple(chosen[index] for index in range(len(routes)))
