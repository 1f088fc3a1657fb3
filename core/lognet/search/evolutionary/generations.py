"""The outer loop of the published methods, for which an iteration is a generation."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from lognet.search.budget import Budget
from lognet.search.solver import Outcome, PlanSource, Search
from lognet.study.messages import msg, plural

Item = TypeVar("Item")


class Generations:
    """Counts from 1 to `total`, or until the budget is over, and reports the plans in between."""

    def __init__(self, search: Search, total: int, plans: PlanSource) -> None:
        self._search, self._total, self._plans = search, total, plans
        search.budget.iterations = min(search.budget.iterations, total)

    def __iter__(self) -> Iterator[int]:
        budget = self._search.budget
        while not budget.over:
            self._search.report(self._plans)
            yield int(budget.spent) + 1
            if not budget.out_of_time:  # Or else it may have been cut short.
                budget.spend()

    def outcome(self, notices: Sequence[str] = ()) -> Outcome:
        budget = self._search.budget
        if budget.stop_reason == "time_limit":
            done = msg(
                "{spent:,} of its {generations}",
                spent=int(budget.spent),
                generations=plural("{n} generation", "{n:,} generations", self._total),
            )
            notices = [*notices, msg("The time limit ended the method after {done}.", done=done)]
        reason = msg(
            "This method found no plan that meets every limit in {generations}; run more "
            "generations, or try the automatic solver.",
            generations=plural("{n} generation", "{n:,} generations", int(budget.spent)),
        )
        return Outcome(self._plans(), reasons=[reason], notices=notices)


def in_time(items: Iterable[Item], budget: Budget) -> Iterator[Item]:
    """The first item, and then as many as there is time to make."""
    for item in items:
        yield item
        if budget.out_of_time:
            return
