"""The `auto` solver for attack.

Opening everything is safest, so it shows what reliability can be had. From there the cheap end is
reached by neighbourhood search. If every set of facilities can be tabulated, a search over all
schedules proves the cheapest plan and then each further plan of the front. Otherwise a linear
program bounds the cheapest plan. Time that is left goes to neighbourhood search along the front.
"""

import math

import numpy as np

from lognet.models.attack.cuts import compile_kernel
from lognet.models.attack.evaluate import schedule_of
from lognet.models.attack.improve import Improver
from lognet.models.attack.master import master
from lognet.models.attack.plans import ScheduleCandidate, ScheduleFront, candidate
from lognet.models.attack.problem import AttackProblem
from lognet.models.attack.schedules import cheapest_schedule, subsets
from lognet.models.attack.schema import parameter_name
from lognet.models.attack.tables import Tables
from lognet.models.common.infeasibility import bottleneck
from lognet.search.budget import Budget
from lognet.search.pareto import ROUNDING
from lognet.search.proof import bounded, partial_list_notices, proves
from lognet.search.solver import Outcome, Search
from lognet.study.arrays import Flags
from lognet.study.formatting import amount
from lognet.study.messages import msg

WHOLE_FRONT = msg("The front is complete: each plan is proven cheapest for its reliability.")
_EACH_PROVEN = msg("Each plan is proven cheapest for its reliability.")
_MOST_SETS = 20_000
_MOST_FLOW_VARIABLES = 100_000  # With more, the linear program takes minutes.
_STEPS = 12
_SAFER = 1e-7  # Of all demand: the least by which one plan is more reliable than another.


def solve(problem: AttackProblem, search: Search) -> Outcome:
    explorer = begin(problem, search)
    if isinstance(explorer, Outcome):
        return explorer
    if explorer.sets <= _MOST_SETS:
        explorer.explore(share=0.1, rounds=6)
        explorer.prove(share=0.6)
        if explorer.prove_front(share=0.6):
            return explorer.outcome(whole_front=True)
    explorer.relax(share=0.3)
    explorer.explore(share=1.0)
    return explorer.outcome()


def begin(problem: AttackProblem, search: Search) -> "ScheduleSearch | Outcome":
    """Start a search with a first plan, or return the reason why there is none."""
    labels, reasons = [problem.labels[site] for site in problem.places], []
    for period, allowed in enumerate(problem.allowed):
        if (fullest := problem.operation(period, allowed).solve()).short.any():
            reasons.append(
                msg(
                    "Period {period}: {message}",
                    period=period + 1,
                    message=bottleneck(fullest, labels, problem.unit),
                )
            )
    if reasons:
        return Outcome(proven=True, reasons=reasons)
    safest = candidate(problem, problem.allowed, search.budget)
    if safest is None:
        reason = msg(
            "The worst attack could not be calculated exactly in this time; search for longer."
        )
        return Outcome(reasons=[reason])
    if safest.loss > problem.tolerable_loss:
        best = math.floor(1e4 * (1 - safest.loss / problem.total_demand) + 1e-6) / 1e4
        reason = msg(
            "A reliability of {target:.2%} cannot be reached. With every facility open, an attack "
            "budget of {budget} leaves {best:.2%} of the demand deliverable. Lower {parameter} to "
            "{best:.2%}, or add facilities.",
            target=problem.reliability,
            budget=amount(problem.attack_budget),
            best=best,
            parameter=parameter_name("reliability"),
        )
        return Outcome(proven=True, reasons=[reason])
    return ScheduleSearch(problem, search, safest)


class ScheduleSearch:
    """The phases of a search. Each takes a share of what is left of the budget."""

    def __init__(self, problem: AttackProblem, search: Search, safest: ScheduleCandidate) -> None:
        self._problem, self._search = problem, search
        self.tables, self.front, self.bound = Tables(problem), ScheduleFront(problem, safest), 0.0
        self._free = problem.allowed & ~problem.forced_open
        self.sets = sum(2 ** int(free) for free in self._free.sum(axis=1))
        self.tables.learn(safest.schedule & ~safest.attack.hit)
        self.report()
        # These steps do next to nothing, but reach the kernels that a tiny study might not.
        compile_kernel(problem)
        cheapest_schedule(self.tables, [*safest.schedule[:, None]], math.inf, 0.0, Budget())
        for plan in search.start:
            self.offer(schedule_of(problem, plan) & problem.allowed | problem.forced_open)
        for _ in range(
            10
        ):  # With lanes missing, the first schedules fail on cuts that are not yet known.
            loss = problem.tolerable_loss
            with search.budget.phase(share=0.4) as portion:
                improver = Improver(self.tables, safest.schedule, loss, search.rng, portion)
                improver.sweep()
            found = self.offer(improver.schedule)
            if found is None or found.loss <= loss or search.budget.over:
                break

    def report(self) -> None:
        self._search.report(self.front.plans)

    def outcome(self, whole_front: bool = False) -> Outcome:
        """The solver's outcome. `whole_front` says that the whole front is found and proven."""
        plans, found = self.front.plans(), self.front.candidates
        notices = partial_list_notices(len(plans), len(found))
        if whole_front:
            notices.insert(0, _EACH_PROVEN if notices else WHOLE_FRONT)
        return bounded(plans, found[0].cost, self.bound, notices, self._problem.forced_cost)

    def proves(self, bound: float, plan: ScheduleCandidate) -> bool:
        return proves(bound, plan.cost, self._problem.forced_cost)

    def offer(self, schedule: Flags) -> ScheduleCandidate | None:
        """Evaluate a schedule against the exact attacker, and add the cuts of its attack."""
        budget = self._search.budget
        found = None if budget.out_of_time else candidate(self._problem, schedule, budget)
        budget.spend()
        if found is not None:
            self.tables.learn(schedule & ~found.attack.hit)
            self.front.add([found])
            self.report()
        return found

    def explore(self, share: float, rounds: float = math.inf) -> None:
        search, portion = self._search, self._search.budget.portion(share=share)
        while rounds > 0 and not portion.over and not search.budget.over:
            for schedule, cost, loss, spent in search.map(
                self._vary, search.rng.spawn(search.threads)
            ):
                portion.spend(1 + spent)
                search.budget.spend(1 + spent)
                rival = self.front.cheapest_within(loss + self._problem.total_demand * 1e-10)
                if cost < rival.cost * (1 - ROUNDING):
                    self.offer(schedule)
            self.report()
            rounds -= 1

    def prove(self, share: float) -> None:
        self.bound = max(self.bound, self._bound_within(self._problem.tolerable_loss, share))

    def relax(self, share: float) -> None:
        """Bound the cheapest plan by a linear program, and try the facilities that it uses."""
        problem, cheapest = self._problem, self.front.candidates[0]
        if self.proves(self.bound, cheapest) or problem.unit_cost.size > _MOST_FLOW_VARIABLES:
            return
        with self._search.budget.phase(share=share) as budget:
            if budget.over:
                return
            program, is_open = master(problem, whole=False)
            answer = program.solve(budget, self.report, cheapest.cost - problem.forced_cost)
        self.bound = max(self.bound, problem.forced_cost + answer.bound)
        if answer.values is not None:
            self.offer(answer.values[is_open] > 1e-6)

    def prove_front(self, share: float) -> bool:
        """Walk up the front from a proven cheapest plan. Returns whether the top was reached."""
        budget, front = self._search.budget, self.front
        portion, current = budget.portion(share=share), front.candidates[0]
        if not self.proves(self.bound, current):
            return False
        # Below the safest plan's loss lies nothing; the plan itself may yet be made cheaper.
        step = _SAFER * self._problem.total_demand
        while (loss := current.loss - step) >= front.candidates[-1].loss:
            spent = budget.spent
            bound = self._bound_within(loss, 1.0, portion)
            portion.spend(budget.spent - spent)
            current = front.cheapest_within(loss)
            if not self.proves(bound, current):
                return False
        return True

    def _bound_within(self, loss: float, share: float, limit: Budget | None = None) -> float:
        """Search all schedules that lose no more than this, for a lower bound on their cost."""
        problem, bound = self._problem, 0.0
        menu = [subsets(*rows) for rows in zip(problem.forced_open, self._free, strict=True)]
        budget = (limit or self._search.budget).portion(share=share)
        while not budget.over:
            ceiling = self.front.cheapest_within(loss).cost * (1 - ROUNDING)
            found = cheapest_schedule(self.tables, menu, loss, ceiling, budget)
            bound = max(bound, found.bound)
            checked = None if found.schedule is None else self.offer(found.schedule)
            if checked is None or checked.loss <= loss:
                break
        self._search.budget.spend(budget.spent)
        return bound

    def _vary(self, rng: np.random.Generator) -> tuple[Flags, float, float, float]:
        """A schedule, its cost, its tabulated loss, and the iterations spent."""
        problem, front = self._problem, self.front.candidates
        budget = self._search.budget.portion(share=0.5)  # The rest is for checking what it finds.
        loss = self._loss_to_aim_for(rng)
        place = front.index(self.front.cheapest_within(loss))
        start = front[min(len(front) - 1, place + rng.geometric(0.7) - 1)]
        improver = Improver(self.tables, start.schedule, loss, rng, budget)
        if start is not front[place] or start.loss < loss - 0.02 * problem.total_demand:
            improver.sweep()
        elif rng.random() < 0.5:
            improver.kick(_STEPS)
        improver.steps(_STEPS)
        if not self._search.budget.out_of_time:  # Else it is too late to be offered.
            loss = self.tables.loss(improver.schedule)
        return improver.schedule, improver.cost, loss, budget.spent

    def _loss_to_aim_for(self, rng: np.random.Generator) -> float:
        """Choose a limit on loss: often the target, until that is proven; else a plan's own, or
        any.
        """
        problem, front, draw = self._problem, self.front.candidates, rng.random()
        if draw < 0.5 and not self.proves(self.bound, front[0]):
            return problem.tolerable_loss
        if draw < 0.75:
            return rng.uniform(front[-1].loss, problem.tolerable_loss)
        kept = front[-1 if draw > 0.92 else rng.integers(len(front))]
        return kept.loss + 1e-10 * problem.total_demand
