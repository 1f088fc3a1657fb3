"""The least change to a plan's routes that opens or closes a facility, or moves a stop.

Limits are kept where there is a choice. Where there is none they are broken, and the evaluator
says so.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from lognet.engine.plan_editing import Destination, PlanEditor
from lognet.models.common.tiers import Level, cargo_of, stop_with
from lognet.search.solver import Problem
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.plan import Plan, Route, Stop, balanced, within

_Loads = defaultdict[str, float]  # By commodity.


@dataclass(frozen=True)
class RouteRules:
    levels: Sequence[Level]  # From the top.
    forced_open: Collection[str]

    def tier_of(self, base: str) -> int:
        return next(tier for tier, level in enumerate(self.levels, 1) if base in level.bases)


def route_editor(
    layout_of: Callable[[Problem], RouteRules],
    complete: Callable[[Problem, Plan, Plan], Plan] = lambda _, __, plan: plan,
) -> PlanEditor[Problem]:
    """`complete` takes the plan before and after, and decides what else the model must."""

    def facilities(problem: Problem) -> list[str]:
        return [base for level in layout_of(problem).levels for base in level.bases]

    def switch(problem: Problem, plan: Plan, site: str, opened: bool) -> Plan:
        draft = _Draft(layout_of(problem), plan)
        (draft.open if opened else draft.close)(site)
        return complete(problem, plan, draft.finished())

    def move(problem: Problem, plan: Plan, site: str, to: Destination) -> Plan:
        draft = _Draft(layout_of(problem), plan)
        draft.move(site, to)
        return complete(problem, plan, draft.finished())

    def bases(problem: Problem, plan: Plan, site: str) -> list[str]:
        tiers = {route.tier for route in plan.routes if site in route.way[1:-1]}
        return [base for tier in tiers for base in layout_of(problem).levels[tier - 1].bases]

    return PlanEditor(facilities, switch, move, bases)


class _Draft:
    """Routes that are emptied keep their place until the end, so that indices stay good."""

    def __init__(self, layout: RouteRules, plan: Plan) -> None:
        self._layout = layout
        self._routes = [
            Route(route.tier, route.origin, tuple(Stop(s.site, s.deliver) for s in route.stops))
            for route in plan.routes
        ]
        self._closed: set[str] = set()
        self._kept_open = set(layout.forced_open)

    def open(self, site: str) -> None:
        """It takes the routes that are shorter from there, or else the one that loses least."""
        self._kept_open.add(site)
        groups = self._groups(self._layout.tier_of(site))
        detours = [(self._detour(group, site), group) for group in groups]
        for rank, (detour, group) in enumerate(sorted(detours)):
            if math.isfinite(detour) and (not rank or (detour < 0 and self._has_room(group, site))):
                self._rebase(group, site)

    def close(self, site: str) -> None:
        """Each of its routes goes whole to the facility from which it is shortest."""
        self._closed.add(site)
        tier = self._layout.tier_of(site)
        for group in self._groups(tier):
            if self._routes[group[0]].origin == site:
                in_use = self._in_use()
                options = [
                    (not self._has_room(group, base), base not in in_use, detour, base)
                    for base in self._layout.levels[tier - 1].bases
                    if base != site and math.isfinite(detour := self._detour(group, base))
                ]
                if not options:
                    raise InputError(msg("No other facility could take over its routes; add one."))
                self._rebase(group, min(options)[-1])

    def move(self, site: str, to: Destination) -> None:
        if isinstance(to, str):
            self._routes.append(Route(self._layout.tier_of(to), to, ()))
        target = len(self._routes) - 1 if isinstance(to, str) else to
        route = self._routes[target]
        level = self._layout.levels[route.tier - 1]
        visits = [(i, stop) for i, stop in self._visits(site, route.tier) if i != target]
        moved = next(((i, stop) for i, stop in visits if _carries(level, route, stop)), None)
        if moved is None or site in route.way:
            raise InputError(msg("That route cannot take this stop; choose one of the same tier."))
        self._remove(moved[0], site)
        self._insert(target, moved[1])
        for index, stop in visits if level.visits != "each base" else ():
            if index != moved[0] and self._routes[index].origin != route.origin:
                self._remove(index, site)
                self._supply(route.tier, site, cargo_of(stop))

    def finished(self) -> Plan:
        for tier in range(len(self._layout.levels) - 1, 0, -1):
            self._restock(tier)
        in_use = (self._in_use() | self._kept_open) - self._closed
        bases = (base for level in self._layout.levels for base in level.bases)
        routes = tuple(route for route in self._routes if route.stops)
        return Plan(tuple(base for base in bases if base in in_use), routes)

    def _restock(self, tier: int) -> None:
        """Make this tier bring each base below just what it sends."""
        sent: defaultdict[str, _Loads] = defaultdict(lambda: defaultdict(float))
        received: defaultdict[str, _Loads] = defaultdict(lambda: defaultdict(float))
        for route in self._routes:
            for stop in route.stops if route.tier in (tier, tier + 1) else ():
                own = received[stop.site] if route.tier == tier else sent[route.origin]
                for commodity, load in cargo_of(stop).items():
                    own[commodity] += load
        changed = [
            base
            for base in self._layout.levels[tier].bases
            for out, come in [(sent[base], received[base])]
            if not all(balanced(out.get(k, 0.0), come.get(k, 0.0)) for k in out | come)
        ]
        in_use = self._in_use()
        for base in changed:
            for index, _ in self._visits(base, tier):
                self._remove(index, base)
        for base in sorted(changed, key=lambda base: -sum(sent[base].values())):
            for commodity, load in sent[base].items():
                self._supply(tier, base, {commodity: load}, in_use)

    def _supply(
        self, tier: int, site: str, cargo: Mapping[str, float], in_use: Collection[str] = ()
    ) -> None:
        """In one visit where there is room for it, or else in several if that is allowed."""
        level, left = self._layout.levels[tier - 1], sum(cargo.values())
        whole = left
        while not within(whole, whole - left):
            options = list(self._options(tier, _stop(site, cargo, 1.0), left, in_use))
            if not options:
                raise InputError(msg("No route could supply that facility; choose another."))
            *_, room, index, origin = min(options)
            others = {option[-1] for option in options} - {origin}
            may_return = level.visits == "one base" or (level.visits == "each base" and others)
            part = min(left, room) if may_return and not within(whole + room, whole) else left
            if index == len(self._routes):
                self._routes.append(Route(tier, origin, ()))
            self._insert(index, _stop(site, cargo, part / whole))
            left -= part

    def _options(
        self, tier: int, stop: Stop, load: float, in_use: Collection[str]
    ) -> Iterator[tuple[float, bool, bool, float, float, int, str]]:
        """For each route that could call, new ones too: how bad it is, its room, and which."""
        level = self._layout.levels[tier - 1]
        callers = {
            self._routes[index].origin
            for index, own in self._visits(stop.site, tier)
            if level.visits != "each base" or cargo_of(own).keys() & cargo_of(stop).keys()
        }
        fresh = [(len(self._routes), Route(tier, base, ())) for base in level.bases]
        for index, route in (*enumerate(self._routes), *fresh):
            origin = route.origin
            if route.tier != tier or origin in self._closed or stop.site in route.way:
                continue
            if callers and (origin in callers) == (level.visits == "each base"):
                continue
            longer = _length(level, _inserted(level, route, stop))
            if _carries(level, route, stop) and math.isfinite(longer):
                room = min(level.vehicle_capacity - route.load, self._room(origin))
                short = 0.0 if within(load, room) else load - room
                detour = longer - _length(level, route)
                yield (
                    short,
                    longer > level.max_km,
                    origin not in in_use,
                    detour,
                    room,
                    index,
                    origin,
                )

    def _groups(self, tier: int) -> list[list[int]]:
        """Routes of one base that share a stop must stay together."""
        groups: list[tuple[set[tuple[str, str]], list[int]]] = []
        for index, route in enumerate(self._routes):
            if route.tier == tier and route.stops:
                calls, members = {(route.origin, stop.site) for stop in route.stops}, [index]
                for joined in [group for group in groups if not calls.isdisjoint(group[0])]:
                    groups.remove(joined)
                    calls, members = calls | joined[0], members + joined[1]
                groups.append((calls, members))
        return [members for _, members in groups]

    def _detour(self, group: Sequence[int], base: str) -> float:
        routes = [self._routes[index] for index in group]
        level = self._layout.levels[routes[0].tier - 1]
        if routes[0].origin == base or level.goods.get(base) != level.goods.get(routes[0].origin):
            return math.inf
        return sum(_length(level, _based_at(level, r, base)) - _length(level, r) for r in routes)

    def _rebase(self, group: Sequence[int], base: str) -> None:
        for index in group:
            route = self._routes[index]
            self._routes[index] = _based_at(self._layout.levels[route.tier - 1], route, base)

    def _has_room(self, group: Sequence[int], base: str) -> bool:
        return within(sum(self._routes[index].load for index in group), self._room(base))

    def _room(self, base: str) -> float:
        most = self._layout.levels[self._layout.tier_of(base) - 1].bases[base]
        return most - sum(route.load for route in self._routes if route.origin == base)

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
        self._routes[index] = _inserted(self._layout.levels[route.tier - 1], route, stop)


def _stop(site: str, cargo: Mapping[str, float], share: float) -> Stop:
    return stop_with(site, {commodity: load * share for commodity, load in cargo.items()})


def _carries(level: Level, route: Route, stop: Stop) -> bool:
    if route.origin in level.goods:
        return set(cargo_of(stop)) == {level.goods[route.origin]}
    return level.mixed_loads or all(
        cargo_of(s).keys() == cargo_of(stop).keys() for s in route.stops
    )


def _length(level: Level, route: Route) -> float:
    return level.length(route.way) if route.stops else 0.0


def _inserted(level: Level, route: Route, stop: Stop) -> Route:
    place = level.cheapest_gap(route.way, stop.site)
    return replace(route, stops=(*route.stops[:place], stop, *route.stops[place:]))


def _based_at(level: Level, route: Route, base: str) -> Route:
    """The same round of stops, entered where the base is nearest."""
    sites = route.way[1:-1]
    first = level.cheapest_gap((sites[-1], *sites), base)
    return Route(route.tier, base, (*route.stops[first:], *route.stops[:first]))
