"""The routing kernels against brute force, and against their own results priced afresh."""

import itertools
import math
from collections import Counter
from dataclasses import fields

import numpy as np
import pytest

from lognet.kernels.routing.state import SAME_DEPOT
from lognet.search.budget import Budget
from lognet.search.routing.network import build_network
from lognet.search.routing.run import RoutingRun
from lognet.search.routing.tiers import RoutingTier, RoutingVehicle


def random_tier(rng, customers, depots, **options):
    """Asymmetric, so that a swapped index fails."""
    places = rng.uniform(0, 50, (customers + depots, 2))
    km = np.linalg.norm(places[:, None] - places, axis=2) + rng.uniform(0, 5, (len(places),) * 2)
    np.fill_diagonal(km, 0)
    own = {field.name for field in fields(RoutingVehicle)} & options.keys()
    vehicle = RoutingVehicle(**{name: options.pop(name) for name in own})
    return RoutingTier(customers, 2 * km, [vehicle], km=km, **options)


def route_cost(tier, depot, customers, amounts):
    way = [tier.customers + depot, *customers, tier.customers + depot]
    driven = np.cumsum([tier.km[leg] for leg in itertools.pairwise(way)])
    (vehicle,) = tier.vehicles
    if sum(amounts) > vehicle.capacity + 1e-9 or driven[-1] > vehicle.max_km:
        return math.inf
    return vehicle.fixed_cost + 2 * driven[-1] + vehicle.tonne_km_cost * (driven[:-1] @ amounts)


def partitions(items):
    if not items:
        yield []
        return
    for rest in partitions(items[1:]):
        yield [items[:1], *rest]
        yield from ([*rest[:i], items[:1] + part, *rest[i + 1 :]] for i, part in enumerate(rest))


def brute_force(tier, demand):
    best = math.inf
    for routes in partitions(list(range(tier.customers))):
        costs = [
            [
                min(
                    route_cost(tier, depot, order, demand[list(order)])
                    for order in itertools.permutations(route)
                )
                for depot in range(tier.depots)
            ]
            for route in routes
        ]
        for depots in itertools.product(range(tier.depots), repeat=len(routes)):
            sent = np.bincount(depots, [demand[route].sum() for route in routes])
            fits = (
                sent.max() <= tier.depot_capacity
                and max(Counter(depots).values()) <= tier.vehicles[0].per_depot
            )
            if fits and len(routes) <= tier.fleet:
                running = sum(cost[depot] for cost, depot in zip(costs, depots, strict=True))
                best = min(best, running + tier.open_cost * len(set(depots)))
    return best


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"fixed_cost": 30, "open_cost": 80},
        {"tonne_km_cost": 0.7},
        {"max_km": 105, "capacity": 100},
        {"depot_capacity": 17, "per_depot": 2},
        {"fleet": 2, "capacity": 16},
    ],
    ids=str,
)
def test_one_tier_reaches_the_optimum(options, seed):
    rng = np.random.default_rng(seed)
    tier = random_tier(rng, 6, 2, **{"capacity": 12} | options)
    demand = rng.permutation([2.0, 3, 4, 5, 6, 7])
    run = RoutingRun(build_network([tier], demand[:, None]), rng)
    run.anneal(Budget(iterations=10), hot=1)
    assert run.routing.feasible
    assert run.routing.cost == pytest.approx(brute_force(tier, demand))


@pytest.mark.parametrize("seed", range(5))
def test_three_tiers_stay_in_balance_and_are_priced_truly(seed):
    rng = np.random.default_rng(seed)
    upper = {"split": SAME_DEPOT, "extra_trips": 20, "tonne_km_cost": 0.1, "fixed_cost": 9}
    tiers = [
        random_tier(rng, 30, 5, capacity=12, open_cost=40, depot_capacity=60),
        random_tier(rng, 5, 3, capacity=25, open_cost=90, source=np.arange(5), **upper),
        random_tier(rng, 3, 1, capacity=70, source=np.arange(3), **upper),
    ]
    demand = rng.uniform(1, 6, 30)
    run = RoutingRun(build_network(tiers[::-1], demand[:, None]), rng)
    run.anneal(Budget(iterations=10))
    assert run.routing.feasible

    cost, wanted = 0.0, demand
    for number, tier in zip((3, 2, 1), tiers, strict=True):
        got, sent, suppliers = np.zeros(tier.customers), np.zeros(tier.depots), {}
        for tour in (tour for tour in run.routing.tours if tour.tier == number):
            cost += route_cost(tier, tour.depot, tour.customers, tour.amounts)
            got[list(tour.customers)] += tour.amounts
            sent[tour.depot] += sum(tour.amounts)
            assert all(
                suppliers.setdefault(customer, tour.depot) == tour.depot
                for customer in tour.customers
            )
        assert got == pytest.approx(wanted)
        cost, wanted = cost + tier.open_cost * np.count_nonzero(sent), sent
    assert run.routing.cost == pytest.approx(cost)


def test_a_run_keeps_its_start_and_only_the_depots_it_may_use():
    rng = np.random.default_rng(1)
    network = build_network([random_tier(rng, 20, 3, capacity=9)], np.ones((20, 1)))
    first = RoutingRun(network, rng)
    first.anneal(Budget(iterations=3))
    assert RoutingRun(network, rng, start=first.routing.tours).routing.cost == pytest.approx(
        first.routing.cost
    )
    assert RoutingRun(network, rng, {1}, first.routing.tours).routing.depots(1) == {1}


def test_a_local_run_uses_a_new_depot_and_leaves_far_routes_alone():
    """Two towns 1,000 km apart. The second gains a depot at its centre."""
    rng = np.random.default_rng(1)
    east = np.array([1000, 0])
    customers = rng.uniform(0, 50, (300, 2)) + np.repeat([0 * east, east], 150, axis=0)
    places = np.vstack([customers, [25, 25], east + 200, east + 25])
    tier = RoutingTier(300, np.linalg.norm(places[:, None] - places, axis=2), [RoutingVehicle(4)])
    network = build_network([tier], np.ones((300, 1)))
    first = RoutingRun(network, rng, depots={0, 1})
    first.anneal(Budget(iterations=2))
    second = RoutingRun(network, rng, start=first.routing.tours, local=True)
    second.anneal(Budget(iterations=2))

    before, after = ({t for t in run.routing.tours if t.depot == 0} for run in (first, second))
    assert len(before & after) > 0.7 * len(before)
    assert second.routing.depots(1) == {0, 2}
    assert sorted(c for tour in second.routing.tours for c in tour.customers) == list(range(300))
