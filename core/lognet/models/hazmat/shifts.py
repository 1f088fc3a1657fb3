"""The hours of hazmat trips, which depend on the roads that they take."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from lognet.geo.roads import Roads
from lognet.kernels.legs import best_legs
from lognet.kernels.paths import distance_matrix, shortest_way
from lognet.study.arrays import Floats, Ints
from lognet.study.plan import within

_PRICES_OF_TIME = np.geomspace(0.05, 200, 13)  # As multiples of a trip's own weight per hour.


class Shifts:
    """A *place* counts the customers, then the depots. A trip is a depot and its customers."""

    def __init__(
        self, roads: Roads, rows: Ints, road_hours: Floats, service: Floats, limit: float
    ) -> None:
        self._roads, self._rows, self._road_hours = roads, rows, road_hours
        self._nodes, self._service, self._limit = roads.site_node[rows], service, limit
        self._customers = len(service)
        self._hours_home: dict[tuple[int, int], float] = {}

    @cached_property
    def quickest(self) -> Floats:
        """(place, place), on any roads."""
        graph = self._roads.graph
        return distance_matrix(graph, self._road_hours[graph.road], self._nodes, self._nodes)

    @cached_property
    def _homeward(self) -> Floats:
        """(customer, depot): the return trip, which takes the shortest way."""
        return self._along(self._roads.driven_km, *np.split(self._nodes, [self._customers]))

    def least(self) -> Floats:
        """(customer,): no route that serves it takes less time."""
        size = self._customers
        trips = self.quickest[size:, :size] + self.quickest[:size, size:].T
        return trips.min(axis=0) + self._service

    def matrix(self, weights: Floats | None = None) -> Floats:
        """(place, place), with loaded legs on the roads of least weight, or else the quickest."""
        hours, size = self.quickest.copy(), self._customers
        if weights is not None:
            hours[:, :size] = self._along(weights, self._nodes, self._nodes[:size])
        hours[:size, size:] = self._homeward
        return hours

    def _along(self, weights: Floats, sources: Ints, targets: Ints) -> Floats:
        graph = self._roads.graph
        measures = np.array([weights, self._road_hours, np.zeros_like(weights)])[:, graph.road]
        return best_legs(graph, measures, sources, targets)[1]

    def _fixed_hours(self, depot: int, customers: Sequence[int]) -> float:
        """The service and the return trip, on the very roads that the plan will name."""
        ends = customers[-1], self._customers + depot
        if ends not in self._hours_home:
            way = self._roads.way(*self._rows[list(ends)].tolist())
            self._hours_home[ends] = np.inf if way is None else float(self._road_hours[way].sum())
        return self._hours_home[ends] + float(self._service[list(customers)].sum())

    def overrun(self, depot: int, customers: Sequence[int]) -> float:
        """The hours by which a trip is too long even on the quickest roads."""
        driving = self.quickest[[self._customers + depot, *customers[:-1]], list(customers)].sum()
        hours = float(driving) + self._fixed_hours(depot, customers)
        return 0.0 if within(hours, self._limit) else hours - self._limit

    def keeps(self, depot: int, customers: Sequence[int], ways: Sequence[Ints]) -> bool:
        """Whether a trip fits a shift. `ways` are the roads that lead to each customer."""
        driving = sum(self._road_hours[ways[customer]].sum() for customer in customers)
        return within(driving + self._fixed_hours(depot, customers), self._limit)

    def hurry(
        self, depot: int, customers: Sequence[int], ways: list[Ints], weights: Floats
    ) -> None:
        """Change `ways` to quicker roads, one leg at a time, until the trip fits if it can.

        Time gets a rising price beside the `weights` of the roads.
        """
        graph, hours = self._roads.graph, self._road_hours
        driven = np.concatenate([ways[customer] for customer in customers])
        rate = weights[driven].sum() / (hours[driven].sum() or 1.0)
        legs = list(zip((self._customers + depot, *customers), customers, strict=False))
        for priced in (*(weights + price * rate * hours for price in _PRICES_OF_TIME), hours):
            for place, customer in legs:
                if self.keeps(depot, customers, ways):
                    return
                source, target = self._nodes[[place, customer]].tolist()
                way = shortest_way(graph, priced[graph.road], source, target)
                assert way is not None
                ways[customer] = way
