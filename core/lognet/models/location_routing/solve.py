"""The `auto` solver for location-routing: a search over sets of open facilities."""

from collections.abc import Sequence

from lognet.models.location_routing.guarded import GuardedProblem
from lognet.models.location_routing.large import LargeSearch
from lognet.models.location_routing.problem import RoutingProblem
from lognet.models.location_routing.routes import always_open, network_of, plan_of, tours_of
from lognet.models.location_routing.standby import StandbySearch
from lognet.search.routing.facility_search import FacilitySearch, RankedSet
from lognet.search.routing.run import Routing, Tour
from lognet.search.solver import Outcome, Search
from lognet.study.messages import msg
from lognet.study.plan import Plan

MOST_PLANS = 12
_MOST_STARTS = 4
_CHEAPEST_SHARE = 0.55  # Of a search against damage.
_HOPELESS = 2  # Times the best cost. Such a plan is no alternative.


def solve(problem: RoutingProblem, search: Search) -> Outcome:
    if not all(tier.largest_load for tier in problem.tiers):  # So every customer may be skipped.
        return Outcome([plan_of(problem, ())])
    if problem.tiers[-1].is_large:
        return _outcome(LargeSearch(problem, search).run())
    listing, network = _Listing(problem), network_of(problem)

    def report(ranking: Sequence[RankedSet]) -> None:
        search.report(lambda: listing.of(ranking))

    race = FacilitySearch(network, search, always_open(network), report)
    race.run(search.budget, _starts(problem, search))
    return _outcome(listing.of(race.alternatives))


def solve_guarded(problem: GuardedProblem, search: Search) -> Outcome:
    """First the cheapest plan, as if there were no damage, and then the rest of the front."""
    if not all(tier.largest_load for tier in problem.tiers):
        return solve(problem, search)
    network = network_of(problem)
    standby = StandbySearch(problem, problem.damages, network, search)

    def report(ranking: Sequence[RankedSet]) -> None:
        standby.adopt(entry.routing for entry in ranking)
        search.report(standby.plans)

    race = FacilitySearch(network, search, always_open(network), report)
    with search.budget.phase(share=_CHEAPEST_SHARE) as portion:
        ranking = race.run(portion, _starts(problem, search))
    if not ranking[0].routing.feasible and not search.budget.over:
        race.run(search.budget)
    standby.run(search.budget, search.start)
    return _outcome(standby.plans())


def _starts(problem: RoutingProblem, search: Search) -> list[list[Tour]]:
    return [tours_of(problem, plan) for plan in search.start[:_MOST_STARTS]]


def _outcome(plans: Sequence[Plan]) -> Outcome:
    reason = msg(
        "No plan that meets every limit was found in this time. Search for longer, or allow more "
        "capacity, more vehicles, longer routes or wider time windows."
    )
    return Outcome(plans) if plans else Outcome(reasons=[reason])


class _Listing:
    """The best plan for each of the best sets of open facilities. Each is built once."""

    def __init__(self, problem: RoutingProblem) -> None:
        self._problem = problem
        self._built: dict[Routing, Plan] = {}

    def of(self, ranking: Sequence[RankedSet]) -> list[Plan]:
        earlier, self._built = self._built, {}
        by_open: dict[tuple[str, ...], Plan] = {}
        for routing in (entry.routing for entry in ranking if entry.routing.feasible):
            if by_open and routing.cost > _HOPELESS * ranking[0].routing.cost:
                break
            plan = earlier.get(routing) or plan_of(self._problem, routing.tours)
            self._built[routing] = plan
            by_open.setdefault(plan.open, plan)
            if len(by_open) == MOST_PLANS:
                break
        return list(by_open.values())
