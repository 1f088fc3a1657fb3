"""Changing a location-routing plan by hand. The tiers above follow the one that is changed."""

import itertools
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from lognet.models.common.route_repair import RouteRules, route_editor
from lognet.models.common.tiers import TierRules
from lognet.models.location_routing.driving import misfit, with_vehicles
from lognet.models.location_routing.problem import RoutingProblem, Tier, VehicleType
from lognet.study.plan import Plan, Route, Stop


def _rules_of(tier: Tier, is_last: bool) -> TierRules:
    def km(start: str, end: str) -> float:
        return float(tier.km[tier.place[start], tier.place[end]])

    def admitted(way: Sequence[str]) -> list[VehicleType]:
        flags = np.asarray(tier.admits[[tier.place[site] for site in way[1:-1]]].all(axis=0))
        return [own for own in itertools.compress(tier.fleet, flags.tolist()) if own.vehicles]

    def overrun(way: Sequence[str]) -> float:
        route = Route(tier.number, way[0], tuple(Stop(site, 0.0) for site in way[1:-1]))
        return min(misfit(tier, route, own).hours for own in admitted(way) or tier.fleet)

    def admitted_capacity(way: Sequence[str]) -> float:
        return max((own.capacity for own in admitted(way)), default=0.0)

    splits = any(own.split for own in tier.fleet) and not is_last
    return TierRules(
        dict(zip(tier.facilities, tier.capacity.tolist(), strict=True)),
        km,
        max(own.capacity for own in tier.fleet),
        "one depot" if splits else "one",
        max_km=max(own.max_km for own in tier.fleet),
        vehicles_per_depot=sum(own.vehicles for own in tier.fleet),
        overrun=overrun if tier.is_timed else None,
        admitted_capacity=admitted_capacity if tier.is_mixed else None,
    )


def tier_rules(problem: RoutingProblem) -> list[TierRules]:
    return [_rules_of(tier, tier is problem.tiers[-1]) for tier in problem.tiers]


def _route_rules(problem: RoutingProblem) -> RouteRules:
    return RouteRules(tier_rules(problem), problem.forced_open)


def _completed(problem: RoutingProblem, _: Plan, plan: Plan) -> Plan:
    return replace(plan, routes=with_vehicles(problem, plan.routes))


PLAN_EDITOR = route_editor(_route_rules, _completed)
