"""Changing a location-routing plan by hand. The tiers above follow the one that is changed."""

from lognet.models.common.route_repair import RouteRules, route_editor
from lognet.models.common.tiers import Level
from lognet.models.location_routing.problem import Echelon, RoutingProblem


def _level(echelon: Echelon, is_last: bool) -> Level:
    def km(start: str, end: str) -> float:
        return float(echelon.km[echelon.place[start], echelon.place[end]])

    fleet = echelon.fleet
    bases = dict(zip(echelon.facilities, echelon.capacity.tolist(), strict=True))
    splits = fleet.split and not is_last
    return Level(
        bases,
        km,
        fleet.capacity,
        "one base" if splits else "one",
        max_km=fleet.max_km,
        vehicles_per_base=fleet.vehicles,
    )


def levels_of(problem: RoutingProblem) -> list[Level]:
    return [_level(echelon, echelon is problem.echelons[-1]) for echelon in problem.echelons]


def _layout(problem: RoutingProblem) -> RouteRules:
    return RouteRules(levels_of(problem), problem.forced_open)


PLAN_EDITOR = route_editor(_layout)
