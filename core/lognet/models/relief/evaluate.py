"""The true figures of a relief plan, and every limit that it breaks."""

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from lognet.models.common.checks import PlanChecks
from lognet.models.relief.problem import ReliefProblem
from lognet.models.relief.times import with_times
from lognet.study.arrays import Floats
from lognet.study.formatting import with_note
from lognet.study.messages import msg
from lognet.study.plan import Evaluation, Plan, Route, Stop, within

TRUCKS, VANS = 1, 2
ROUNDING_VARIANCE = 1e-24  # What equal sums of shares leave in floating point.


def evaluate(problem: ReliefProblem, plan: Plan) -> Evaluation:
    checks = PlanChecks(problem.labels)
    _check_decisions(problem, plan, checks)
    if checks.violations:
        return Evaluation(plan, tuple(checks.violations))

    routes = with_times(problem, plan.routes)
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
    arrivals = _arrivals(routes)
    for town, hours in arrivals.items():
        figures[town]["reached"] = hours
    most = problem.most_deliverable(plan.open)
    scored = replace(
        plan,
        routes=routes,
        objectives={
            "time": math.fsum(_driving_hours(problem, route) for route in routes),
            "satisfaction": math.fsum(all_shares.flat) / all_shares.size,
            "inequity": inequity if inequity > ROUNDING_VARIANCE else 0.0,
        },
        breakdown={
            "trucks": len(km[TRUCKS]),
            "truck_km": sum(km[TRUCKS]),
            "vans": len(km[VANS]),
            "van_km": sum(km[VANS]),
            "delivered": float(delivered.sum()),
            "latest_arrival": max(arrivals.values(), default=0.0),
            "spare": 0.0 if within(most, delivered.sum()) else most - float(delivered.sum()),
            "lowest_share": 0.0 if problem.unserved else float(met.min()),
        },
        sites=figures,
    )
    _check_vehicles(problem, routes, checks)
    _check_visits(problem, plan, checks)
    _check_stock(problem, received, sent, checks)
    _check_shares(problem, shares, checks)
    return Evaluation(scored, tuple(checks.violations))


def _cargo(stop: Stop) -> Mapping[str, float]:
    return stop.deliver if isinstance(stop.deliver, Mapping) else {}


def _check_decisions(problem: ReliefProblem, plan: Plan, checks: PlanChecks) -> None:
    """Check the decisions. A plan that fails these checks gets no figures."""
    sites = [set(problem.factories), set(problem.satellites), set(problem.towns)]
    checks.opens_only(plan.open, sites[0] | sites[1])
    for number, route in enumerate(plan.routes, 1):
        if checks.has_tier(number, route, VANS):
            checks.route_sites(number, route, sites[route.tier - 1], sites[route.tier])
        for stop in route.stops:
            if not isinstance(stop.deliver, Mapping):
                checks.add(
                    msg(
                        "Route {number} does not say which commodity it delivers to {site}.",
                        number=number,
                        site=checks.label(stop.site),
                    )
                )
            for commodity, load in _cargo(stop).items():
                if commodity not in problem.commodities or not 0 <= load < math.inf:
                    checks.cannot_deliver(number, stop.site, with_note(str(load), commodity))


def _driving_hours(problem: ReliefProblem, route: Route) -> float:
    legs = itertools.pairwise(problem.place[site] for site in route.way)
    return float(sum(problem.timed_km[leg] for leg in legs)) / problem.speed


def _arrivals(routes: Sequence[Route]) -> dict[str, float]:
    """By town: when its last van arrives."""
    stops = (stop for route in routes if route.tier == VANS for stop in route.stops)
    timed = sorted((stop.arrive, stop.site) for stop in stops if stop.arrive is not None)
    return {site: arrive for arrive, site in timed}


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


def _check_vehicles(problem: ReliefProblem, routes: tuple[Route, ...], checks: PlanChecks) -> None:
    for tier, used in Counter(route.tier for route in routes).items():
        if used > (available := problem.trucks if tier == TRUCKS else problem.vans):
            checks.add(
                msg(
                    "The plan needs {used} {vehicles}, but the study has {available}.",
                    used=used,
                    vehicles=msg("trucks") if tier == TRUCKS else msg("vans"),
                    available=available,
                )
            )
    for number, route in enumerate(routes, 1):
        capacity = problem.truck_capacity if route.tier == TRUCKS else problem.van_capacity
        checks.route_limits(number, route, capacity)
        checks.shift(number, route, problem.max_hours)
        carried = {commodity for stop in route.stops for commodity in _cargo(stop)}
        if route.tier == TRUCKS:
            own = problem.commodities[problem.commodity_of[problem.place[route.origin]]]
            if carried - {own}:
                checks.add(
                    msg(
                        "Route {number} starts at a factory that has only {commodity}.",
                        number=number,
                        commodity=own,
                    )
                )
        elif len(carried) > 1 and not problem.consolidate:
            checks.add(msg("Route {number} mixes commodities in one van.", number=number))


def _check_visits(problem: ReliefProblem, plan: Plan, checks: PlanChecks) -> None:
    visits: Counter[tuple[str, str | None]] = Counter()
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
        checks.one_visit(site, times)
    for town, demand in zip(problem.towns, problem.demand, strict=True):
        checks.one_supplier(town, len(suppliers[town]))
        if suppliers[town] and not problem.consolidate:
            for commodity in itertools.compress(problem.commodities, demand):
                if not visits[town, commodity]:
                    checks.add(
                        msg(
                            "{site} gets no visit for {commodity}.",
                            site=checks.label(town),
                            commodity=commodity,
                        )
                    )
    in_use = {route.origin for route in plan.routes if route.tier == VANS}
    checks.opens_all(plan.open, [*in_use, *problem.forced_open])


def _check_stock(
    problem: ReliefProblem, received: Floats, sent: Floats, checks: PlanChecks
) -> None:
    limits = (*problem.supply, *problem.capacity)
    for site, limit in zip((*problem.factories, *problem.satellites), limits, strict=True):
        checks.capacity(site, sent[problem.place[site]].sum(), limit)
    for site in problem.satellites:
        row = problem.place[site]
        for commodity, come, gone in zip(
            problem.commodities, received[row], sent[row], strict=True
        ):
            checks.balance(site, come, gone, commodity)
    delivered = received[len(limits) :]
    for town, kind in np.argwhere(delivered > problem.demand):
        if not within(delivered[town, kind], problem.demand[town, kind]):
            site, commodity = checks.label(problem.towns[town]), problem.commodities[kind]
            checks.add(
                msg(
                    "{site} gets more {commodity} than it asked for.",
                    site=site,
                    commodity=commodity,
                )
            )


def _check_shares(problem: ReliefProblem, shares: Floats, checks: PlanChecks) -> None:
    for town, kind in np.argwhere(shares < problem.min_share):
        if not within(problem.min_share, shares[town, kind]):
            checks.add(
                msg(
                    "{site} gets {share:.1%} of its {commodity}, which is below the minimum share.",
                    site=checks.label(problem.towns[town]),
                    share=shares[town, kind],
                    commodity=problem.commodities[kind],
                )
            )
    if not within(problem.min_satisfaction, shares.mean()):
        checks.add(
            msg(
                "Satisfaction is {mean:.1%}, below {minimum:.1%}.",
                mean=shares.mean(),
                minimum=problem.min_satisfaction,
            )
        )
