"""The `auto` solver for location-routing: a search over sets of open facilities."""

from collections.abc import Sequence

import numpy as np

from lognet.models.location_routing.problem import RoutingProblem
from lognet.models.location_routing.routes import network_of, plan_of, tours_of
from lognet.search.routing.facility_search import FacilitySearch, RankedSet
from lognet.search.routing.run import Routing
from lognet.search.solver import Outcome, Search
from lognet.study.messages import msg
from lognet.study.plan import Plan

MOST_PLANS = 12
_MOST_STARTS = 4
_ABSURD = 1000  # Times the best cost. Such a plan drives a forbidden leg, and is no alternative.


def solve(problem: RoutingProblem, search: Search) -> Outcome:
    if not all(tier.largest_load for tier in problem.tiers):  # So every customer may be skipped.
        return Outcome([plan_of(problem, ())])
    network, listing = network_of(problem), _Listing(problem)
    # Closing a free facility of the top tier saves nothing; below it, it saves supplying it.
    top = np.arange(network.tiers[0]["first_depot"], len(network.depots))
    always = top[network.depots["open_cost"][top] == 0].tolist()
    race = FacilitySearch(
        network, search, always, lambda ranking: search.report(lambda: listing.of(ranking))
    )
    starts = [tours_of(problem, plan) for plan in search.start[:_MOST_STARTS]]
    if plans := listing.of(race.run(search.budget, starts, runners_up=MOST_PLANS - 1)):
        return Outcome(plans)
    return Outcome(
        reasons=[
            msg(
                "No plan that meets every limit was found in this time. Search for longer, or "
                "allow more capacity, more vehicles, longer routes or wider time windows."
            )
        ]
    )


class _Listing:
    """The best plan for each of the best sets of open facilities. Each is built once."""

    def __init__(self, problem: RoutingProblem) -> None:
        self._problem = problem
        self._built: dict[Routing, Plan] = {}

    def of(self, ranking: Sequence[RankedSet]) -> list[Plan]:
        earlier, self._built = self._built, {}
        by_open: dict[tuple[str, ...], Plan] = {}
        for routing in (entry.routing for entry in ranking if entry.routing.feasible):
            if by_open and routing.cost > _ABSURD * ranking[0].routing.cost:
                break
            plan = earlier.get(routing) or plan_of(self._problem, routing.tours)
            self._built[routing] = plan
            by_open.setdefault(plan.open, plan)
            if len(by_open) == MOST_PLANS:
                break
        return list(by_open.values())
