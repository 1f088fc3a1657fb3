"""New plans from those on the front: other facilities, another price of time, other links."""

import math

import numpy as np

from lognet.models.robust_network.damage import Design, Worst, fully_linked
from lognet.models.robust_network.links import choose_links
from lognet.models.robust_network.plans import (
    DesignCandidate,
    DesignFront,
    Shipments,
    candidate,
    cheapest_shipments,
    with_needed_links,
)
from lognet.models.robust_network.problem import RobustProblem
from lognet.models.robust_network.siting import Siting, Standby, value_of
from lognet.models.robust_network.trucks import load_trucks, with_full_trucks
from lognet.search.budget import Budget
from lognet.study.arrays import Flags, Ints

_MOVES_PER_TOWN = 150


class Variations:
    """Makes variations of plans, on several threads at once, without changing the front.

    A task's own budget limits its search; checking what it found may take from the `whole`.
    """

    def __init__(
        self,
        problem: RobustProblem,
        front: DesignFront,
        standby: Standby,
        siting: Siting,
        whole: Budget,
    ) -> None:
        self._problem, self._front, self._whole = problem, front, whole
        self._standby, self._siting = standby, siting
        first = front.candidates[0]
        # What an hour costs on average. The front is swept by multiples of it.
        self.hour_price = (first.shipments.cost(problem) or first.cost or 1) / (first.hours or 1)

    def random(self, rng: np.random.Generator, budget: Budget) -> DesignCandidate | None:
        front, draw = self._front.candidates, rng.random()
        if self._problem.link_cost and draw > 0.75:  # At the cheap end.
            parent = front[min(len(front), rng.geometric(0.6)) - 1]
            is_open = self._facilities(parent, 0.0, rng, budget)
            return self.relinked(parent, is_open, rng.uniform(4, 25), rng, budget)
        if draw < 0.15:  # At the quick end.
            parent, hour_price = front[-1], self.hour_price * 10 ** rng.uniform(1, 4)
        else:
            index = int(rng.integers(len(front)))
            parent, hour_price = front[index], self._hour_price_near(index, rng)
        is_open = self._facilities(parent, hour_price, rng, budget)
        return self.at_hour_price(parent, is_open, hour_price, rng, budget)

    def at_hour_price(
        self,
        parent: DesignCandidate,
        is_open: Flags,
        hour_price: float,
        rng: np.random.Generator,
        budget: Budget,
    ) -> DesignCandidate | None:
        """A plan of these facilities for this price of time, if it might join the front."""
        problem, worst = self._problem, self._standby.of(is_open, budget)
        if worst is None:
            return None
        links = self._inherited_links(parent, is_open, worst)
        keeps_senders = is_open[problem.network.tail[parent.shipments.lanes]].all()
        start = parent.shipments if keeps_senders and rng.random() < 0.7 else None
        moves = _MOVES_PER_TOWN * len(problem.towns)
        shipments = load_trucks(problem, is_open, links, hour_price, start, moves, rng, budget)
        to_beat = self._front.cost_within(shipments.hours(problem))
        if self._optimistic_cost(parent, is_open, worst, shipments) >= to_beat:
            return None
        budget.spend()
        if not problem.link_cost or not problem.damage_weight:
            return with_needed_links(problem, is_open, worst, shipments, self._whole)
        design = Design(is_open, np.union1d(links, shipments.lanes))
        links = choose_links(problem, design, worst.needed, shipments, 4, rng, budget)
        return candidate(problem, links, shipments, self._whole)

    def relinked(
        self,
        parent: DesignCandidate,
        is_open: Flags,
        sweeps: float,
        rng: np.random.Generator,
        budget: Budget,
    ) -> DesignCandidate | None:
        """The cheapest plan of these facilities that annealing the links finds."""
        problem, worst = self._problem, self._standby.of(is_open, budget)
        shipments = cheapest_shipments(problem, fully_linked(problem, is_open))
        if worst is None or shipments is None:
            return None
        feasible = parent.shipments if _same(parent, is_open) else shipments
        links = np.union1d(self._inherited_links(parent, is_open, worst), feasible.lanes)
        offered = np.union1d(worst.needed, shipments.lanes)
        links = choose_links(problem, Design(is_open, links), offered, None, sweeps, rng, budget)
        shipments = cheapest_shipments(problem, Design(is_open, links))
        return candidate(problem, links, shipments, self._whole) if shipments else None

    def _hour_price_near(self, index: int, rng: np.random.Generator) -> float:
        """Draw a price of time, usually near the slope of the front at this plan."""
        front = self._front.candidates
        before, after = front[max(0, index - 2)], front[min(len(front) - 1, index + 2)]
        if before is after or rng.random() < 0.2:
            return self.hour_price * 10 ** rng.uniform(-1.5, 2)
        slope = (after.cost - before.cost) / (before.hours - after.hours)
        return min(slope * rng.lognormal(0, 0.7), 1e4 * self.hour_price)

    def _facilities(
        self, parent: DesignCandidate, hour_price: float, rng: np.random.Generator, budget: Budget
    ) -> Flags:
        """Choose facilities: the parent's, or the most promising of a few similar sets."""
        chosen, least = parent.design.is_open, math.inf
        for _ in range(rng.choice([0, 0, 1, 3])):
            is_open = self._siting.neighbour(parent.design.is_open, rng)
            normal = with_full_trucks(self._problem, is_open, hour_price)
            value = value_of(self._problem, self._standby, normal, is_open, budget, least)
            budget.spend(0.5)
            if value < least:
                chosen, least = is_open, value
        return chosen

    def _inherited_links(self, parent: DesignCandidate, is_open: Flags, worst: Worst) -> Ints:
        """The parent's links; and if the facilities differ, all that damage may call for."""
        if not self._problem.link_cost or not self._problem.damage_weight:
            return worst.needed
        kept = np.intersect1d(parent.design.links, self._problem.network.lanes_among(is_open))
        return kept if _same(parent, is_open) else np.union1d(kept, worst.needed)

    def _optimistic_cost(
        self, parent: DesignCandidate, is_open: Flags, worst: Worst, shipments: Shipments
    ) -> float:
        """An optimistic cost: exact if links are free, and else with two links fewer than the
        parent.
        """
        problem = self._problem
        links = len(parent.design.links) - 2 if problem.damage_weight else len(shipments.lanes)
        damage = (parent.worst if problem.link_cost and _same(parent, is_open) else worst).bound
        build = float(problem.open_cost[is_open].sum()) + problem.link_cost * links
        return build + shipments.cost(problem) + problem.damage_weight * damage


def _same(parent: DesignCandidate, is_open: Flags) -> bool:
    return np.array_equal(parent.design.is_open, is_open)
