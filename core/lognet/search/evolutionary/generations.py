"""The outer loop of the published methods, for which an iteration is a generation."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from lognet.search.budget import Budget
from lognet.search.solver import Outcome, PlanSource, Search
from lognet.study.formatting import count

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
            done = f"{int(budget.spent):,} of its {count(self._total, 'generation')}"
            notices = [*notices, f"The time limit ended the method after {done}."]
        reason = (
            f"This method met no plan that keeps every limit in "
            f"{count(int(budget.spent), 'generation')}; run more, or try the solver auto."
        )
        return Outcome(self._plans(), reasons=[reason], notices=notices)


def in_time(items: Iterable[Item], budget: Budget) -> Iterator[Item]:
    """The first item, and then as many as there is time to make."""
    for item in items:
        yield item
        if budget.out_of_time:
            return
