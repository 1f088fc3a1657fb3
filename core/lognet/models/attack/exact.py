"""The `exact` solver for attack.

Where every set of facilities can be tabulated, it searches all schedules. Where not, or where that
does not end, a mixed-integer program is made to withstand one worst attack after another.
"""

from lognet.models.attack.master import master, withstand
from lognet.models.attack.problem import AttackProblem
from lognet.models.attack.solve import ScheduleSearch, begin
from lognet.search.solver import Outcome, Search

_MOST_SETS = 100_000


def solve_exactly(problem: AttackProblem, search: Search) -> Outcome:
    explorer = begin(problem, search)
    if isinstance(explorer, Outcome):
        return explorer
    tabulated = explorer.sets <= _MOST_SETS
    explorer.explore(share=0.2, rounds=10 if tabulated else 200)
    if tabulated:
        explorer.prove(share=0.7)
    _generate_attacks(problem, search, explorer)
    if tabulated and explorer.prove_front(share=0.9):
        return explorer.outcome(whole_front=True)
    explorer.explore(share=1.0, rounds=200)
    return explorer.outcome()


def _generate_attacks(problem: AttackProblem, search: Search, explorer: ScheduleSearch) -> None:
    front = explorer.front
    attacks = [found.attack.hit for found in front.candidates[:10]]
    while not search.budget.over and not explorer.proves(explorer.bound, front.candidates[0]):
        program, is_open = master(problem, whole=True)
        withstand(explorer.tables, program, is_open, attacks)
        known = front.candidates[0].cost - problem.forced_cost
        answer = program.solve(search.budget, explorer.report, known)
        explorer.bound = max(explorer.bound, problem.forced_cost + answer.bound)
        found = None if answer.values is None else explorer.offer(answer.values[is_open] > 0.5)
        if found is None or found.loss <= problem.tolerable_loss:
            return
        attacks.append(found.attack.hit)
