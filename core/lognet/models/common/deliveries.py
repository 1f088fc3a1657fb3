"""Delivering as much as possible after damage, by a program over the tiers of routes.

A *draft* is a route whose stops say which commodities may be left there; its loads are ignored.
`loaded` finds the best loads for given drafts. `fullest_routes` also chooses the routes, which is
possible only in a small study.
"""

import itertools
import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from lognet.models.common.tiers import TierRules, cargo_of, stop_with
from lognet.search.budget import Budget
from lognet.search.milp import Program
from lognet.study.arrays import Floats
from lognet.study.plan import Route, within

_MOST_CALLS = 600  # Possible visits of possible vehicles. More take too long to choose among.
_MOST_FOR_SUBSETS = 7  # Sites; all their subsets and orders are tried.
_EFFORT = 400  # Iterations of the program.
_DUST = 1e-9  # Of what a stop could take.
_PREFERENCE = 1e-3  # How much more each part of a demand is worth than the next.


@dataclass(frozen=True)
class Needs:
    """What the lowest tier is asked for."""

    # By site and commodity, the demand in parts. Earlier parts are served first, where that costs
    # no tonnage, which spreads a shortage.
    parts: Mapping[tuple[str, str], Sequence[float]]
    most: float = math.inf  # In all.

    @property
    def total(self) -> float:
        return min(self.most, sum(map(sum, self.parts.values())))


def loaded(tiers: Sequence[TierRules], needs: Needs, drafts: Sequence[Route]) -> list[Route]:
    """The drafts with the loads that deliver most. Their visits must follow the model's rules."""
    if not drafts:
        return []
    program = _Deliveries(tiers, needs, drafts)
    values = program.solve(Budget()).values
    assert values is not None  # Delivering nothing keeps every limit.
    return program.routes(values)


def fullest_routes(tiers: Sequence[TierRules], needs: Needs) -> list[Route] | None:
    """Drafts that can deliver most, whatever they cost. None if the study is too large."""
    drafts: list[Route] = []
    for draft in _possible_routes(tiers, needs):
        drafts.append(draft)
        if sum(len(own.stops) for own in drafts) > _MOST_CALLS:
            return None
    if not drafts:
        return []
    program = _Deliveries(tiers, needs, drafts)
    program.choose_visits()
    if (values := program.solve(Budget(iterations=_EFFORT)).values) is None:
        return None
    routes = (without_idle_stops(tiers, route, reorder=True) for route in program.routes(values))
    return [route for route in routes if route.stops]


def best_attempt(
    attempts: Iterable[Sequence[Route]],
    delivered: Callable[[Sequence[Route]], float],
    target: float,
) -> tuple[Route, ...]:
    """The earliest routes that deliver most. No attempt is made after one reaches the target."""
    best: Sequence[Route] = ()
    most = 0.0
    for routes in attempts:
        if not within(amount := delivered(routes), most):
            best, most = routes, amount
        if within(target, most):
            break
    return tuple(best)


def without_idle_stops(tiers: Sequence[TierRules], route: Route, reorder: bool = False) -> Route:
    """Remove stops without a load, unless the distances table makes the route longer then."""
    rules, stops = tiers[route.tier - 1], {stop.site: stop for stop in route.stops if stop.load}
    order = _short_order(rules, route.origin, list(stops)) if reorder else stops
    direct = replace(route, stops=tuple(stops[site] for site in order))
    if reorder or not stops or within(rules.length(direct.way), rules.length(route.way)):
        return direct
    return route


def is_drivable(rules: TierRules, way: Sequence[str]) -> bool:
    km = rules.length(way)
    return km < math.inf and within(km, rules.max_km) and not rules.lateness(way)


def trimmed(rules: TierRules, route: Route) -> Route:
    """Remove the stops that make a route most late, until it is on time."""
    while route.stops and rules.lateness(route.way):
        stops = route.stops
        options = (replace(route, stops=stops[:k] + stops[k + 1 :]) for k in range(len(stops)))
        route = min(options, key=lambda own: (rules.lateness(own.way), rules.length(own.way)))
    return route


class _Deliveries(Program):
    """A load for each commodity at each stop of each draft, within every limit on tonnage."""

    def __init__(self, tiers: Sequence[TierRules], needs: Needs, drafts: Sequence[Route]) -> None:
        super().__init__()
        self._tiers, self._drafts = tiers, drafts
        self._cells = [
            (number, stop.site, good)
            for number, draft in enumerate(drafts)
            for stop in draft.stops
            for good in cargo_of(stop)
        ]
        asked = {key: sum(parts) for key, parts in needs.parts.items()}
        self._most = np.array(
            [
                min(self._rules_of(number).vehicle_capacity, asked.get((site, good), needs.total))
                for number, site, good in self._cells
            ]
        )
        self._loads = self.add(np.zeros(len(self._cells)), upper=self._most)
        self._visits: dict[tuple[int, str], int] = {}
        self._limit_loads()
        self._balance(needs)

    def choose_visits(self) -> None:
        """Make each visit and each vehicle a choice, under the rules for them."""
        calls = list(dict.fromkeys((number, site) for number, site, _ in self._cells))
        visits = self.add(np.zeros(len(calls)), upper=1, whole=True)
        self._visits = dict(zip(calls, visits.tolist(), strict=True))
        self.at_most(self._loads, self._most, np.array([self._visits[c[:2]] for c in self._cells]))
        used = self.add(np.zeros(len(self._drafts)), upper=1, whole=True)
        self.at_most(visits, 1.0, used[[number for number, _ in calls]])

        limited: list[tuple[Hashable, float, int]] = []
        for number, draft in enumerate(self._drafts):
            rules = self._rules_of(number)
            limited.append((("fleet", draft.tier), rules.vehicles, used[number]))
            limited.append((("own_fleet", draft.origin), rules.vehicles_per_depot, used[number]))
        suppliers: dict[tuple[str, str], int] = {}
        for (number, site), visit in self._visits.items():
            draft, rules = self._drafts[number], self._rules_of(number)
            if rules.visits == "each depot":
                limited.append((("visits", site, draft.origin), 1, visit))
                continue
            if rules.visits == "one":
                kind = None if rules.mixed_loads else next(iter(cargo_of(draft.stops[0])))
                limited.append((("visits", site, kind), 1, visit))
            if (site, draft.origin) not in suppliers:
                suppliers[site, draft.origin] = int(self.add(0.0, upper=1, whole=True))
                limited.append((("suppliers", site), 1, suppliers[site, draft.origin]))
            self.at_most(np.array([visit]), 1.0, np.array([suppliers[site, draft.origin]]))
        self._limit_sums(limited)

    def routes(self, values: Floats) -> list[Route]:
        loads = np.where(values[self._loads] > _DUST * self._most, values[self._loads], 0.0)
        cargo: defaultdict[tuple[int, str], dict[str, float]] = defaultdict(dict)
        for (number, site, good), load in zip(self._cells, loads.tolist(), strict=True):
            is_visited = not self._visits or values[self._visits[number, site]] > 0.5
            cargo[number, site][good] = load * bool(is_visited)
        return [
            replace(draft, stops=tuple(stop_with(s.site, cargo[k, s.site]) for s in draft.stops))
            for k, draft in enumerate(self._drafts)
        ]

    def _rules_of(self, draft: int) -> TierRules:
        return self._tiers[self._drafts[draft].tier - 1]

    def _limit_loads(self) -> None:
        limited: list[tuple[Hashable, float, int]] = []
        for (number, _, _), load in zip(self._cells, self._loads.tolist(), strict=True):
            rules, origin = self._rules_of(number), self._drafts[number].origin
            limited += [
                (number, rules.vehicle_capacity, load),
                (origin, rules.depots[origin], load),
            ]
        self._limit_sums(limited)

    def _balance(self, needs: Needs) -> None:
        """Add flow balance: a facility sends what it receives, and demand sites receive."""
        rows: defaultdict[tuple[str, str], int] = defaultdict(lambda: int(self.rows(1, 0, 0)[0]))
        for (number, site, good), load in zip(self._cells, self._loads.tolist(), strict=True):
            self.put(rows[site, good], load)
            if self._drafts[number].tier > 1:
                self.put(rows[self._drafts[number].origin, good], load, -1.0)
        total = self.rows(1, upper=needs.most)
        for key, parts in needs.parts.items():
            met = self.add(_PREFERENCE * np.arange(len(parts)) - 1, upper=parts)
            self.put(rows[key], met, -1.0)
            self.put(total, met)

    def _limit_sums(self, terms: Iterable[tuple[Hashable, float, int]]) -> None:
        """Add limits on sums. Each term names a sum, gives its limit, and adds a variable to it."""
        sums: defaultdict[tuple[Hashable, float], list[int]] = defaultdict(list)
        for name, limit, variable in terms:
            sums[name, limit].append(variable)
        for (_, limit), variables in sums.items():
            if limit < math.inf:
                self.put(self.rows(1, upper=limit), variables)


def _possible_routes(tiers: Sequence[TierRules], needs: Needs) -> Iterator[Route]:
    """Enough vehicles from each depot, each with the sites among which it may choose its stops."""
    goods = list(dict.fromkeys(good for _, good in needs.parts))
    for tier, rules in enumerate(tiers, 1):
        asked = needs.parts if tier == len(tiers) else itertools.product(tiers[tier].depots, goods)
        wanted = list(asked)
        for depot in rules.depots:
            kinds = [goods] if rules.mixed_loads else [[good] for good in goods]
            for kind in [[rules.goods[depot]]] if depot in rules.goods else kinds:
                cargo: defaultdict[str, dict[str, float]] = defaultdict(dict)
                for site, good in (key for key in wanted if key[1] in kind):
                    cargo[site][good] = 0.0
                for sites in _drivable_groups(rules, depot, list(cargo)):
                    stops = tuple(stop_with(site, cargo[site]) for site in sites)
                    yield from itertools.repeat(
                        Route(tier, depot, stops), _vehicles_needed(rules, len(sites), needs.total)
                    )


def _vehicles_needed(rules: TierRules, sites: int, total: float) -> int:
    """How many vehicles can be needed. Two that are both half empty could be merged."""
    trips = math.ceil(total / rules.vehicle_capacity)
    useful = min(2 * trips - 1, trips + sites if rules.visits == "one depot" else sites)
    return int(min(useful, rules.vehicles_per_depot, rules.vehicles))


def _drivable_groups(rules: TierRules, depot: str, sites: Sequence[str]) -> list[tuple[str, ...]]:
    """The largest sets of sites that one route can visit. Among many sites, only some of them."""

    def fits(group: Sequence[str]) -> bool:
        return is_drivable(rules, (depot, *_short_order(rules, depot, group), depot))

    near = tuple(site for site in sites if fits([site]))
    if not near or len(near) > _MOST_CALLS or fits(near):
        return [near] if near else []
    groups: list[tuple[str, ...]] = []
    if len(near) <= _MOST_FOR_SUBSETS:
        for size in range(len(near) - 1, 0, -1):
            for group in itertools.combinations(near, size):
                if not any(set(group) <= set(larger) for larger in groups) and fits(group):
                    groups.append(group)
        return groups
    for seed in near:
        if not any(seed in group for group in groups):
            grown = [seed]
            for site in sorted(near, key=lambda site: rules.km(seed, site))[
                : 4 * _MOST_FOR_SUBSETS
            ]:
                if site not in grown and fits([*grown, site]):
                    grown.append(site)
            groups.append(tuple(grown))
    return groups


def _short_order(rules: TierRules, depot: str, sites: Sequence[str]) -> tuple[str, ...]:
    """Order the sites by cheapest insertion, or exactly if that is too long and they are few."""
    way = [depot, depot]
    for site in sites:
        way.insert(1 + rules.best_gap(way, site), site)
    if is_drivable(rules, way) or len(sites) > _MOST_FOR_SUBSETS - 1:
        return tuple(way[1:-1])
    return rules.best_way((depot, *order, depot) for order in itertools.permutations(sites))[1:-1]
