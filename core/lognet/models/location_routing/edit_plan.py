"""Changing a location-routing plan by hand. The tiers above follow the one that is changed."""

from lognet.models.common.route_repair import RouteRules, route_editor
from lognet.models.common.tiers import TierRules
from lognet.models.location_routing.problem import RoutingProblem, Tier


def _rules_of(tier: Tier, is_last: bool) -> TierRules:
    def km(start: str, end: str) -> float:
        return float(tier.km[tier.place[start], tier.place[end]])

    fleet = tier.fleet
    depots = dict(zip(tier.facilities, tier.capacity.tolist(), strict=True))
    splits = fleet.split and not is_last
    return TierRules(
        depots,
        km,
        fleet.capacity,
        "one depot" if splits else "one",
        max_km=fleet.max_km,
        vehicles_per_depot=fleet.vehicles,
    )


def tier_rules(problem: RoutingProblem) -> list[TierRules]:
    return [_rules_of(tier, tier is problem.tiers[-1]) for tier in problem.tiers]


def _route_rules(problem: RoutingProblem) -> RouteRules:
    return RouteRules(tier_rules(problem), problem.forced_open)


PLAN_EDITOR = route_editor(_route_rules)
