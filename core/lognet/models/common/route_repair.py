"""The least change to a plan's routes that opens or closes a facility, or moves a stop.

Limits are kept where there is a choice. Where there is none they are broken, and the evaluator
says so.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from lognet.engine.plan_editing import Destination, PlanEditor
from lognet.models.common.tiers import TierRules, cargo_of, stop_with
from lognet.search.solver import Problem
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.plan import Plan, Route, Stop, balanced, within

_Loads = defaultdict[str, float]  # By commodity.


@dataclass(frozen=True)
class RouteRules:
    tiers: Sequence[TierRules]  # From the top.
    forced_open: Collection[str]

    def tier_of(self, depot: str) -> int:
        return next(tier for tier, rules in enumerate(self.tiers, 1) if depot in rules.depots)


def route_editor(
    rules_of: Callable[[Problem], RouteRules],
    complete: Callable[[Problem, Plan, Plan], Plan] = lambda _, __, plan: plan,
) -> PlanEditor[Problem]:
    """Make a model's plan editor. `complete` gets the plan before and after, and finishes it."""

    def facilities(problem: Problem) -> list[str]:
        return [depot for rules in rules_of(problem).tiers for depot in rules.depots]

    def switch(problem: Problem, plan: Plan, site: str, opened: bool) -> Plan:
        draft = _Draft(rules_of(problem), plan)
        (draft.open if opened else draft.close)(site)
        return complete(problem, plan, draft.finished())

    def move(problem: Problem, plan: Plan, site: str, to: Destination) -> Plan:
        draft = _Draft(rules_of(problem), plan)
        draft.move(site, to)
        return complete(problem, plan, draft.finished())

    def depots(problem: Problem, plan: Plan, site: str) -> list[str]:
        tiers = {route.tier for route in plan.routes if site in route.way[1:-1]}
        return [depot for tier in tiers for depot in rules_of(problem).tiers[tier - 1].depots]

    return PlanEditor(facilities, switch, move, depots)


class _Draft:
    """Routes that are being edited. Empty ones stay until the end, so that indices stay valid."""

    def __init__(self, route_rules: RouteRules, plan: Plan) -> None:
        self._route_rules = route_rules
        self._routes = [
            Route(
                route.tier,
                route.origin,
                tuple(Stop(s.site, s.deliver) for s in route.stops),
                vehicle=route.vehicle,
            )
            for route in plan.routes
        ]
        self._closed: set[str] = set()
        self._kept_open = set(route_rules.forced_open)

    def open(self, site: str) -> None:
        """Open a facility. It gets the routes that are shorter from there, or at least one."""
        self._kept_open.add(site)
        groups = self._groups(self._route_rules.tier_of(site))
        detours = [(self._detour(group, site), group) for group in groups]
        for rank, (detour, group) in enumerate(sorted(detours)):
            if math.isfinite(detour) and (not rank or (detour < 0 and self._suits(group, site))):
                self._move_to_depot(group, site)

    def close(self, site: str) -> None:
        """Close a facility. Each of its routes moves to the facility from which it is shortest."""
        self._closed.add(site)
        tier = self._route_rules.tier_of(site)
        for group in self._groups(tier):
            if self._routes[group[0]].origin == site:
                in_use = self._in_use()
                options = [
                    (not self._suits(group, depot), depot not in in_use, detour, depot)
                    for depot in self._route_rules.tiers[tier - 1].depots
                    if depot != site and math.isfinite(detour := self._detour(group, depot))
                ]
                if not options:
                    raise InputError(msg("No other facility could take over its routes; add one."))
                self._move_to_depot(group, min(options)[-1])

    def move(self, site: str, to: Destination) -> None:
        if isinstance(to, str):
            self._routes.append(Route(self._route_rules.tier_of(to), to, ()))
        target = len(self._routes) - 1 if isinstance(to, str) else to
        route = self._routes[target]
        rules = self._route_rules.tiers[route.tier - 1]
        visits = [(i, stop) for i, stop in self._visits(site, route.tier) if i != target]
        moved = next(((i, stop) for i, stop in visits if _carries(rules, route, stop)), None)
        if moved is None or site in route.way:
            raise InputError(msg("That route cannot take this stop; choose one of the same tier."))
        self._remove(moved[0], site)
        self._insert(target, moved[1])
        for index, stop in visits if rules.visits != "each depot" else ():
            if index != moved[0] and self._routes[index].origin != route.origin:
                self._remove(index, site)
                self._supply(route.tier, site, cargo_of(stop))

    def finished(self) -> Plan:
        for tier in range(len(self._route_rules.tiers) - 1, 0, -1):
            self._restock(tier)
        in_use = (self._in_use() | self._kept_open) - self._closed
        depots = (depot for rules in self._route_rules.tiers for depot in rules.depots)
        routes = tuple(route for route in self._routes if route.stops)
        return Plan(tuple(depot for depot in depots if depot in in_use), routes)

    def _restock(self, tier: int) -> None:
        """Make this tier deliver to each depot below exactly what that depot sends."""
        sent: defaultdict[str, _Loads] = defaultdict(lambda: defaultdict(float))
        received: defaultdict[str, _Loads] = defaultdict(lambda: defaultdict(float))
        for route in self._routes:
            for stop in route.stops if route.tier in (tier, tier + 1) else ():
                own = received[stop.site] if route.tier == tier else sent[route.origin]
                for commodity, load in cargo_of(stop).items():
                    own[commodity] += load
        changed = [
            depot
            for depot in self._route_rules.tiers[tier].depots
            for out, come in [(sent[depot], received[depot])]
            if not all(balanced(out.get(k, 0.0), come.get(k, 0.0)) for k in out | come)
        ]
        in_use = self._in_use()
        for depot in changed:
            for index, _ in self._visits(depot, tier):
                self._remove(index, depot)
        for depot in sorted(changed, key=lambda depot: -sum(sent[depot].values())):
            for commodity, load in sent[depot].items():
                self._supply(tier, depot, {commodity: load}, in_use)

    def _supply(
        self, tier: int, site: str, cargo: Mapping[str, float], in_use: Collection[str] = ()
    ) -> None:
        """Deliver a load in one visit if there is room, or else in several if that is allowed."""
        rules, left = self._route_rules.tiers[tier - 1], sum(cargo.values())
        whole = left
        while not within(whole, whole - left):
            options = list(self._options(tier, _stop(site, cargo, 1.0), left, in_use))
            if not options:
                raise InputError(msg("No route could supply that facility; choose another."))
            *_, room, index, origin = min(options)
            others = {option[-1] for option in options} - {origin}
            may_return = rules.visits == "one depot" or (rules.visits == "each depot" and others)
            part = min(left, room) if may_return and not within(whole + room, whole) else left
            if index == len(self._routes):
                self._routes.append(Route(tier, origin, ()))
            self._insert(index, _stop(site, cargo, part / whole))
            left -= part

    def _options(
        self, tier: int, stop: Stop, load: float, in_use: Collection[str]
    ) -> Iterator[tuple[float, bool, bool, float, float, int, str]]:
        """For each route that could visit, including new ones: its penalty, free room and index."""
        rules = self._route_rules.tiers[tier - 1]
        callers = {
            self._routes[index].origin
            for index, own in self._visits(stop.site, tier)
            if rules.visits != "each depot" or cargo_of(own).keys() & cargo_of(stop).keys()
        }
        fresh = [(len(self._routes), Route(tier, depot, ())) for depot in rules.depots]
        for index, route in (*enumerate(self._routes), *fresh):
            origin = route.origin
            if route.tier != tier or origin in self._closed or stop.site in route.way:
                continue
            if callers and (origin in callers) == (rules.visits == "each depot"):
                continue
            way = _inserted(rules, route, stop).way
            longer = rules.length(way)
            if _carries(rules, route, stop) and math.isfinite(longer):
                room = min(rules.capacity(way) - route.load, self._room(origin))
                short = 0.0 if within(load, room) else load - room
                detour = longer - _length(rules, route)
                yield (
                    short,
                    longer > rules.max_km or rules.lateness(way) > 0,
                    origin not in in_use,
                    detour,
                    room,
                    index,
                    origin,
                )

    def _groups(self, tier: int) -> list[list[int]]:
        """The groups of a depot's routes that share a stop, and so must stay together."""
        groups: list[tuple[set[tuple[str, str]], list[int]]] = []
        for index, route in enumerate(self._routes):
            if route.tier == tier and route.stops:
                calls, members = {(route.origin, stop.site) for stop in route.stops}, [index]
                for joined in [group for group in groups if not calls.isdisjoint(group[0])]:
                    groups.remove(joined)
                    calls, members = calls | joined[0], members + joined[1]
                groups.append((calls, members))
        return [members for _, members in groups]

    def _detour(self, group: Sequence[int], depot: str) -> float:
        routes = [self._routes[index] for index in group]
        rules = self._route_rules.tiers[routes[0].tier - 1]
        if routes[0].origin == depot or rules.goods.get(depot) != rules.goods.get(routes[0].origin):
            return math.inf
        return sum(_length(rules, _from_depot(rules, r, depot)) - _length(rules, r) for r in routes)

    def _move_to_depot(self, group: Sequence[int], depot: str) -> None:
        for index in group:
            route = self._routes[index]
            self._routes[index] = _from_depot(self._route_rules.tiers[route.tier - 1], route, depot)

    def _suits(self, group: Sequence[int], depot: str) -> bool:
        """Whether a depot has room for these routes, and they are on time from there."""
        routes = [self._routes[index] for index in group]
        rules = self._route_rules.tiers[routes[0].tier - 1]
        is_late = any(rules.lateness(_from_depot(rules, route, depot).way) for route in routes)
        return not is_late and within(sum(route.load for route in routes), self._room(depot))

    def _room(self, depot: str) -> float:
        most = self._route_rules.tiers[self._route_rules.tier_of(depot) - 1].depots[depot]
        return most - sum(route.load for route in self._routes if route.origin == depot)

    def _in_use(self) -> set[str]:
        return {route.origin for route in self._routes if route.stops}

    def _visits(self, site: str, tier: int) -> list[tuple[int, Stop]]:
        routes = ((i, route) for i, route in enumerate(self._routes) if route.tier == tier)
        return [(i, stop) for i, route in routes for stop in route.stops if stop.site == site]

    def _remove(self, index: int, site: str) -> None:
        route = self._routes[index]
        self._routes[index] = replace(route, stops=tuple(s for s in route.stops if s.site != site))

    def _insert(self, index: int, stop: Stop) -> None:
        route = self._routes[index]
        self._routes[index] = _inserted(self._route_rules.tiers[route.tier - 1], route, stop)


def _stop(site: str, cargo: Mapping[str, float], share: float) -> Stop:
    return stop_with(site, {commodity: load * share for commodity, load in cargo.items()})


def _carries(rules: TierRules, route: Route, stop: Stop) -> bool:
    if route.origin in rules.goods:
        return set(cargo_of(stop)) == {rules.goods[route.origin]}
    return rules.mixed_loads or all(
        cargo_of(s).keys() == cargo_of(stop).keys() for s in route.stops
    )


def _length(rules: TierRules, route: Route) -> float:
    return rules.length(route.way) if route.stops else 0.0


def _inserted(rules: TierRules, route: Route, stop: Stop) -> Route:
    place = rules.best_gap(route.way, stop.site)
    return replace(route, stops=(*route.stops[:place], stop, *route.stops[place:]))


def _from_depot(rules: TierRules, route: Route, depot: str) -> Route:
    """The same cycle of stops, started where the depot is nearest, unless it is later that way."""
    sites = route.way[1:-1]
    first = rules.cheapest_gap((sites[-1], *sites), depot)
    ways = [(depot, *sites[start:], *sites[:start], depot) for start in range(len(sites))]
    if rules.lateness(ways[first]):
        first = ways.index(rules.best_way(ways))
    return replace(route, origin=depot, stops=(*route.stops[first:], *route.stops[:first]))
