"""Checking the heuristic attacker against the exact one. The result does not guide the search."""

from collections.abc import Iterable

from lognet.models.attack.cuts import compile_kernel
from lognet.models.attack.plans import ScheduleCandidate, candidate
from lognet.models.attack.problem import AttackProblem
from lognet.models.attack.published.fitness import ScheduleFitness
from lognet.search.budget import Budget
from lognet.study.formatting import amount
from lognet.study.messages import msg, plural
from lognet.study.plan import Plan

_ROUNDING = 1e-9  # Of the total demand.


class Audit:
    """Checks each schedule that passed the heuristic and would be the cheapest valid one so far."""

    def __init__(self, problem: AttackProblem, budget: Budget) -> None:
        self._problem, self._budget = problem, budget
        self._best: ScheduleCandidate | None = None
        self._checked: dict[bytes, tuple[ScheduleFitness, float]] = {}  # With the true loss.
        compile_kernel(problem)

    def offer(self, verdicts: Iterable[ScheduleFitness]) -> None:
        problem = self._problem
        for verdict in sorted(verdicts, key=lambda verdict: verdict.cost):
            key = verdict.schedule.tobytes()
            cheaper = self._best is None or verdict.cost < self._best.cost
            if verdict.violation or not cheaper or key in self._checked:
                continue
            if self._budget.out_of_time:
                return
            if found := candidate(problem, verdict.schedule, self._budget):
                self._checked[key] = verdict, found.loss
                if found.loss <= problem.tolerable_loss:
                    self._best = found
                    problem.known_attacks.hold([found.attack])

    def plans(self) -> list[Plan]:
        return [self._best.plan] if self._best else []

    def notices(self) -> list[str]:
        if not self._checked:
            return []
        total, tolerable = self._problem.total_demand, self._problem.tolerable_loss
        checked = self._checked.values()
        overstated = sum(loss > verdict.loss + _ROUNDING * total for verdict, loss in checked)
        notices = [
            msg(
                "The heuristic attacker overstated reliability for {overstated:,} of the {designs} "
                "checked exactly; {missed:,} missed the target.",
                overstated=overstated,
                designs=plural("{n} leading design", "{n:,} leading designs", len(checked)),
                missed=sum((loss > tolerable for _, loss in checked)),
            )
        ]
        default_variable, loss = min(checked, key=lambda entry: entry[0].cost)
        if loss > tolerable:
            notices.append(
                msg(
                    "Without the exact check, the method would have chosen a design that costs "
                    "{cost} and seems {claimed:.1%} reliable, but is {true:.1%}.",
                    cost=amount(default_variable.cost),
                    claimed=1 - default_variable.loss / total,
                    true=1 - loss / total,
                )
            )
        return notices
