import itertools
import threading

import numpy as np
import pytest

from lognet.search import worst_strike
from lognet.search.budget import Budget
from lognet.search.flows import FlowNetwork
from lognet.search.worst_strike import OutOfTimeError, StrikeSearch, bound_by_spare_capacity


class Random:
    """A network with missing and free lanes, cycles, low penalties and partial damage."""

    def __init__(self, seed):
        rng = np.random.default_rng(seed)
        sources, facilities, towns = rng.integers(3, 8), 9, rng.integers(2, 9)
        exists = rng.random((facilities, facilities + towns)) < rng.choice([0.4, 0.7, 1])
        exists[:, :sources] = False
        np.fill_diagonal(exists, False)
        self.network = FlowNetwork(np.arange(facilities) < sources, towns, *np.nonzero(exists))
        self.cost = rng.integers(0, rng.choice([3, 100]), exists.sum()).astype(float)
        self.demand = rng.uniform(0, 10, towns)
        self.capacity = self.demand.sum() * rng.uniform(0.1, rng.choice([0.5, 1.5]), facilities)
        self.penalty = rng.uniform(1, rng.choice([100, 1e4]), towns)
        self.left, self.gamma = self.capacity * rng.choice([0, 0, 0.4]), int(rng.integers(1, 6))

    def flow(self, hit=(), lanes=True):
        capacity = np.where(np.isin(np.arange(9), hit), self.left, self.capacity)
        cost = np.where(lanes, self.cost, np.inf)
        flow = self.network.operation(cost, capacity, self.demand, self.penalty)
        flow.fixed_cost = 7.0
        return flow.solve()

    def worst(self, lanes=True):
        choices = itertools.combinations(range(9), self.gamma)
        return max(self.flow(hit, lanes).cost for hit in choices)

    def search(self, budget=None, **options):
        return StrikeSearch(self.flow(), self.left, self.gamma, budget or Budget(), **options)


@pytest.mark.parametrize("dives", [False, True])
def test_the_worst_strike_is_that_of_trying_all_and_needs_only_the_listed_lanes(dives):
    for case in map(Random, range(60)):
        search = case.search()
        if dives:
            search.dive()
        assert search.prove() == search.worst.flow.cost == pytest.approx(case.worst())
        assert len(search.worst.hit) <= case.gamma
        assert case.flow(search.worst.hit).cost == pytest.approx(search.worst.flow.cost)
        assert case.worst(search.lanes) == pytest.approx(search.worst.flow.cost)


def test_the_bound_by_spare_capacity_holds_and_is_below_leaving_the_goods_undelivered():
    better = 0
    for case in map(Random, range(120)):
        intact = case.flow()
        bound, lanes = bound_by_spare_capacity(intact, case.left, case.gamma)
        assert case.worst(lanes | (intact.carried > 0)) <= bound * (1 + 1e-12)
        displaced = np.sort(np.maximum(intact.sent - case.left, 0))[-case.gamma :].sum()
        better += bound < intact.cost + case.penalty.min() * displaced
    assert better > 20


def test_with_too_much_work_the_answer_is_on_the_safe_side(monkeypatch):
    monkeypatch.setattr(worst_strike, "_WORK_PER_BATCH", 1)
    monkeypatch.setattr(worst_strike, "_MOST_BATCHES", 1)
    missed = 0
    for case in map(Random, range(30)):
        search = case.search()
        assert search.prove() >= case.worst(search.lanes) * (1 - 1e-12)
        missed += search.worst.flow.cost < 0.99 * case.worst()
    assert missed > 10


def test_a_search_ends_at_its_ceiling_and_when_it_is_stopped(monkeypatch):
    case, stop = Random(4), threading.Event()
    search = case.search(ceiling=case.flow().cost * 1.001)
    search.prove()
    assert len(search.found) == 2
    assert search.worst.flow.cost < case.worst()
    stop.set()
    monkeypatch.setattr(worst_strike, "_WORK_PER_BATCH", 1)
    with pytest.raises(OutOfTimeError):
        case.search(Budget(cancel=stop)).prove()
