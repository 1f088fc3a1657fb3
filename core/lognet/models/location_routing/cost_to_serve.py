"""Sharing one period's cost among the customers."""

import itertools
import math
from collections import defaultdict
from collections.abc import Sequence

from lognet.models.location_routing.problem import RoutingProblem, Tier
from lognet.study.plan import Route


def cost_to_serve(problem: RoutingProblem, routes: Sequence[Route]) -> dict[str, float]:
    """By customer that is visited. The routes must have their figures.

    A route's cost is shared among its stops by tonnes times the direct km from the facility. A
    facility passes on its opening cost, and what it cost to supply it, by tonnes.
    """
    costs: defaultdict[str, float] = defaultdict(float)
    for tier in problem.tiers:
        own = [route for route in routes if route.tier == tier.number]
        sent: defaultdict[str, float] = defaultdict(float)
        for route in own:
            sent[route.origin] += route.load
        for route in own:
            origin = route.origin
            overhead = costs[origin] + problem.open_cost[origin] / (problem.periods or 1.0)
            for stop, share in zip(route.stops, _shares(tier, route), strict=True):
                costs[stop.site] += share * (route.cost or 0.0)
                costs[stop.site] += overhead * stop.load / (sent[origin] or math.inf)
    return {site: costs[site] for site in problem.tiers[-1].customers if site in costs}


def _shares(tier: Tier, route: Route) -> list[float]:
    direct = tier.km[tier.place[route.origin], [tier.place[stop.site] for stop in route.stops]]
    driven = itertools.accumulate(stop.km or 0.0 for stop in route.stops)
    weights = [
        stop.load * min(km, far)
        for stop, km, far in zip(route.stops, direct.tolist(), driven, strict=True)
    ]
    total = sum(weights)
    return [weight / total if 0 < total < math.inf else 1 / len(weights) for weight in weights]
