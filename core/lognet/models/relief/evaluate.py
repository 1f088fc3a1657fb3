"""The true figures of a relief plan, and every limit that it breaks."""

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from lognet.models.relief.problem import ReliefProblem
from lognet.study.arrays import Floats
from lognet.study.formatting import amount
from lognet.study.plan import Evaluation, Plan, Route, Stop, balanced, within

TRUCKS, VANS = 1, 2
ROUNDING_VARIANCE = 1e-24  # What equal sums of shares leave in floating point.


def evaluate(problem: ReliefProblem, plan: Plan) -> Evaluation:
    if strays := tuple(_strays(problem, plan)):
        return Evaluation(plan, strays)

    routes = tuple(replace(route, km=_length_km(problem, route)) for route in plan.routes)
    received, sent = _movements(problem, routes)
    first_town = len(problem.factories) + len(problem.satellites)
    delivered, demand = received[first_town:], problem.demand
    shares = np.divide(delivered, demand, out=np.ones_like(demand), where=demand > 0)
    all_shares = np.vstack([shares, problem.unserved_shares])
    inequity = float(all_shares.sum(axis=1).var())
    # What a town itself sees: the mean over the commodities that it asked for.
    met = (shares * (demand > 0)).sum(axis=1) / (demand > 0).sum(axis=1)

    km = {tier: [route.km or 0.0 for route in routes if route.tier == tier] for tier in (1, 2)}
    totals = zip(problem.place, sent.sum(axis=1).tolist(), strict=True)
    figures: dict[str, dict[str, float]] = {site: {"sent": load} for site, load in totals if load}
    for town, share, load in zip(
        problem.towns, met.tolist(), delivered.sum(axis=1).tolist(), strict=True
    ):
        figures[town] = {"share": share, "received": load}
    most = problem.most_deliverable(plan.open)
    scored = replace(
        plan,
        routes=routes,
        objectives={
            "time": (sum(km[TRUCKS]) + sum(km[VANS])) / problem.speed,
            "satisfaction": math.fsum(all_shares.flat) / all_shares.size,
            "inequity": inequity if inequity > ROUNDING_VARIANCE else 0.0,
        },
        breakdown={
            "trucks": len(km[TRUCKS]),
            "truck_km": sum(km[TRUCKS]),
            "vans": len(km[VANS]),
            "van_km": sum(km[VANS]),
            "delivered": float(delivered.sum()),
            "spare": 0.0 if within(most, delivered.sum()) else most - float(delivered.sum()),
            "lowest_share": 0.0 if problem.unserved else float(met.min()),
        },
        sites=figures,
    )
    violations = (
        *_vehicle_faults(problem, routes),
        *_visit_faults(problem, plan),
        *_stock_faults(problem, received, sent),
        *_share_faults(problem, shares),
    )
    return Evaluation(scored, violations)


def _cargo(stop: Stop) -> Mapping[str, float]:
    return stop.deliver if isinstance(stop.deliver, Mapping) else {}


def _strays(problem: ReliefProblem, plan: Plan) -> Iterator[str]:
    """Faults that leave a plan with no figures at all."""
    levels = [set(problem.factories), set(problem.satellites), set(problem.towns)]
    nouns = ["a usable factory", "a usable satellite", "a town in need"]
    for site in plan.open:
        if site not in levels[0] and site not in levels[1]:
            yield f"The plan opens {problem.labels.get(site, site)}, which is not {nouns[1]}."
    for number, route in enumerate(plan.routes, 1):
        if route.tier not in (TRUCKS, VANS):
            yield f"Route {number} has tier {route.tier}; trucks are 1 and vans 2."
            continue
        calls = [(route.origin, route.tier - 1), *((s.site, route.tier) for s in route.stops)]
        for site, level in calls:
            if site not in levels[level]:
                label = problem.labels.get(site, site)
                yield f"Route {number} calls at {label}, which is not {nouns[level]}."
        for stop in route.stops:
            if not isinstance(stop.deliver, Mapping):
                yield f"Route {number} does not say which commodity it leaves at {stop.site}."
            for commodity, load in _cargo(stop).items():
                if commodity not in problem.commodities or not 0 <= load < math.inf:
                    yield f"Route {number} cannot leave {load} of {commodity} at {stop.site}."


def _length_km(problem: ReliefProblem, route: Route) -> float:
    places = [problem.place[site] for site in route.way]
    return float(sum(problem.km[leg] for leg in itertools.pairwise(places)))


def _movements(problem: ReliefProblem, routes: tuple[Route, ...]) -> tuple[Floats, Floats]:
    """(site, commodity): what arrives, and what leaves."""
    received, sent = np.zeros((2, len(problem.place), len(problem.commodities)))
    for route in routes:
        for stop in route.stops:
            for commodity, load in _cargo(stop).items():
                column = problem.commodities.index(commodity)
                received[problem.place[stop.site], column] += load
                sent[problem.place[route.origin], column] += load
    return received, sent


def _vehicle_faults(problem: ReliefProblem, routes: tuple[Route, ...]) -> Iterator[str]:
    fleets = {
        TRUCKS: ("truck", problem.trucks, problem.truck_capacity),
        VANS: ("van", problem.vans, problem.van_capacity),
    }
    for tier, used in Counter(route.tier for route in routes).items():
        noun, available, _ = fleets[tier]
        if used > available:
            yield f"The plan needs {used} {noun}s, and there are {available}."
    for number, route in enumerate(routes, 1):
        noun, _, capacity = fleets[route.tier]
        if not within(route.load, capacity):
            yield f"Route {number} carries {amount(route.load)} in a {noun} of {amount(capacity)}."
        if route.km == math.inf:
            yield f"Route {number} has a leg with no open road."
        carried = {commodity for stop in route.stops for commodity in _cargo(stop)}
        if route.tier == TRUCKS:
            own = problem.commodities[problem.commodity_of[problem.place[route.origin]]]
            if carried - {own}:
                yield f"Route {number} starts at a factory that has only {own}."
        elif len(carried) > 1 and not problem.consolidate:
            yield f"Route {number} mixes commodities in one van."


def _visit_faults(problem: ReliefProblem, plan: Plan) -> Iterator[str]:
    label = problem.labels
    visits: Counter[tuple[str, str | None]] = Counter()  # By site, and by factory or commodity.
    suppliers: defaultdict[str, set[str]] = defaultdict(set)
    for route in plan.routes:
        for stop in route.stops:
            if route.tier == TRUCKS:
                visits[stop.site, route.origin] += 1
            else:
                suppliers[stop.site].add(route.origin)
                kinds = [None] if problem.consolidate else _cargo(stop)
                visits.update((stop.site, kind) for kind in kinds)
    for (site, _), times in visits.items():
        if times > 1:
            yield f"{label[site]} gets {times} visits where one is allowed."
    for town, demand in zip(problem.towns, problem.demand, strict=True):
        if len(suppliers[town]) != 1:
            yield f"{label[town]} is served from {len(suppliers[town])} satellites; it needs one."
        elif not problem.consolidate:
            for commodity in itertools.compress(problem.commodities, demand):
                if not visits[town, commodity]:
                    yield f"{label[town]} gets no visit for {commodity}."
    in_use = {route.origin for route in plan.routes if route.tier == VANS}
    for site in sorted({*in_use, *problem.forced_open} - set(plan.open)):
        yield f"{label[site]} must be open."


def _stock_faults(problem: ReliefProblem, received: Floats, sent: Floats) -> Iterator[str]:
    limits = (*problem.supply, *problem.capacity)
    for site, limit in zip((*problem.factories, *problem.satellites), limits, strict=True):
        load = sent[problem.place[site]].sum()
        if not within(load, limit):
            yield f"{problem.labels[site]} sends {amount(load)}, over its {amount(limit)}."
    for site in problem.satellites:
        row = problem.place[site]
        for commodity, come, gone in zip(
            problem.commodities, received[row], sent[row], strict=True
        ):
            if not balanced(come, gone):
                yield (
                    f"{problem.labels[site]} receives {amount(come)} of {commodity} "
                    f"and sends {amount(gone)}."
                )
    delivered = received[len(limits) :]
    for town, kind in np.argwhere(delivered > problem.demand):
        if not within(delivered[town, kind], problem.demand[town, kind]):
            site = problem.labels[problem.towns[town]]
            yield f"{site} gets more {problem.commodities[kind]} than it asked for."


def _share_faults(problem: ReliefProblem, shares: Floats) -> Iterator[str]:
    for town, kind in np.argwhere(shares < problem.min_share):
        if not within(problem.min_share, shares[town, kind]):
            yield (
                f"{problem.labels[problem.towns[town]]} gets {shares[town, kind]:.1%} of its "
                f"{problem.commodities[kind]}, below min_share."
            )
    if not within(problem.min_satisfaction, shares.mean()):
        yield f"Satisfaction is {shares.mean():.1%}, below {problem.min_satisfaction:.1%}."
