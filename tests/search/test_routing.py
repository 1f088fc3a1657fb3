"""The routing kernels against brute force, and against their own results priced afresh."""

import itertools
import math
from collections import Counter

import numpy as np
import pytest

from lognet.kernels.routing.state import SAME_BASE
from lognet.search.budget import Budget
from lognet.search.routing.network import Tier, build_network
from lognet.search.routing.run import RoutingRun


def random_tier(rng, clients, bases, **options):
    """Asymmetric, so that a swapped index fails."""
    places = rng.uniform(0, 50, (clients + bases, 2))
    km = np.linalg.norm(places[:, None] - places, axis=2) + rng.uniform(0, 5, (len(places),) * 2)
    np.fill_diagonal(km, 0)
    return Tier(clients, 2 * km, km=km, **options)


def route_cost(tier, base, clients, amounts):
    way = [tier.clients + base, *clients, tier.clients + base]
    driven = np.cumsum([tier.km[leg] for leg in itertools.pairwise(way)])
    if sum(amounts) > tier.capacity + 1e-9 or driven[-1] > tier.max_km:
        return math.inf
    return tier.fixed_cost + 2 * driven[-1] + tier.tonne_km_cost * (driven[:-1] @ amounts)


def partitions(items):
    if not items:
        yield []
        return
    for rest in partitions(items[1:]):
        yield [items[:1], *rest]
        yield from ([*rest[:i], items[:1] + part, *rest[i + 1 :]] for i, part in enumerate(rest))


def brute_force(tier, demand):
    best = math.inf
    for routes in partitions(list(range(tier.clients))):
        costs = [
            [
                min(
                    route_cost(tier, base, order, demand[list(order)])
                    for order in itertools.permutations(route)
                )
                for base in range(tier.bases)
            ]
            for route in routes
        ]
        for bases in itertools.product(range(tier.bases), repeat=len(routes)):
            sent = np.bincount(bases, [demand[route].sum() for route in routes])
            fits = (
                sent.max() <= tier.base_capacity and max(Counter(bases).values()) <= tier.base_fleet
            )
            if fits and len(routes) <= tier.fleet:
                running = sum(cost[base] for cost, base in zip(costs, bases, strict=True))
                best = min(best, running + tier.open_cost * len(set(bases)))
    return best


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"fixed_cost": 30, "open_cost": 80},
        {"tonne_km_cost": 0.7},
        {"max_km": 105, "capacity": 100},
        {"base_capacity": 17, "base_fleet": 2},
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
    upper = {"split": SAME_BASE, "extra_trips": 20, "tonne_km_cost": 0.1, "fixed_cost": 9}
    tiers = [
        random_tier(rng, 30, 5, capacity=12, open_cost=40, base_capacity=60),
        random_tier(rng, 5, 3, capacity=25, open_cost=90, source=np.arange(5), **upper),
        random_tier(rng, 3, 1, capacity=70, source=np.arange(3), **upper),
    ]
    demand = rng.uniform(1, 6, 30)
    run = RoutingRun(build_network(tiers, demand[:, None]), rng)
    run.anneal(Budget(iterations=10))
    assert run.routing.feasible

    cost, wanted = 0.0, demand
    for level, tier in enumerate(tiers):
        got, sent, suppliers = np.zeros(tier.clients), np.zeros(tier.bases), {}
        for tour in (tour for tour in run.routing.tours if tour.level == level):
            cost += route_cost(tier, tour.base, tour.clients, tour.amounts)
            got[list(tour.clients)] += tour.amounts
            sent[tour.base] += sum(tour.amounts)
            assert all(
                suppliers.setdefault(client, tour.base) == tour.base for client in tour.clients
            )
        assert got == pytest.approx(wanted)
        cost, wanted = cost + tier.open_cost * np.count_nonzero(sent), sent
    assert run.routing.cost == pytest.approx(cost)


def test_a_run_keeps_its_start_and_only_the_bases_it_may_use():
    rng = np.random.default_rng(1)
    network = build_network([random_tier(rng, 20, 3, capacity=9)], np.ones((20, 1)))
    first = RoutingRun(network, rng)
    first.anneal(Budget(iterations=3))
    assert RoutingRun(network, rng, start=first.routing.tours).routing.cost == pytest.approx(
        first.routing.cost
    )
    assert RoutingRun(network, rng, {1}, first.routing.tours).routing.bases() == {1}


def test_a_local_run_uses_a_new_base_and_leaves_far_routes_alone():
    """Two towns 1,000 km apart. The second gains a base at its centre."""
    rng = np.random.default_rng(1)
    east = np.array([1000, 0])
    clients = rng.uniform(0, 50, (300, 2)) + np.repeat([0 * east, east], 150, axis=0)
    places = np.vstack([clients, [25, 25], east + 200, east + 25])
    tier = Tier(300, np.linalg.norm(places[:, None] - places, axis=2), capacity=4)
    network = build_network([tier], np.ones((300, 1)))
    first = RoutingRun(network, rng, bases={0, 1})
    first.anneal(Budget(iterations=2))
    second = RoutingRun(network, rng, start=first.routing.tours, local=True)
    second.anneal(Budget(iterations=2))

    before, after = ({t for t in run.routing.tours if t.base == 0} for run in (first, second))
    assert len(before & after) > 0.7 * len(before)
    assert second.routing.bases() == {0, 2}
    assert sorted(c for tour in second.routing.tours for c in tour.clients) == list(range(300))
