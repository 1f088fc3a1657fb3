"""The `exact` solver for attack.

Where every set of facilities can be tabulated, it searches all schedules. Where not, or where that
does not end, a mixed-integer program is made to withstand one worst attack after another.
"""

import numpy as np

from lognet.models.attack.problem import AttackProblem
from lognet.models.attack.solve import ScheduleSearch, begin
from lognet.search.milp import Program
from lognet.search.solver import Outcome, Search
from lognet.study.arrays import Flags, Ints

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
        program, is_open = _master(problem, explorer, attacks)
        known = front.candidates[0].cost - problem.forced_cost
        answer = program.solve(search.budget, explorer.report, known)
        explorer.bound = max(explorer.bound, problem.forced_cost + answer.bound)
        found = None if answer.values is None else explorer.offer(answer.values[is_open] > 0.5)
        if found is None or found.loss <= problem.tolerable_loss:
            return
        attacks.append(found.attack.hit)


def _master(
    problem: AttackProblem, explorer: ScheduleSearch, attacks: list[Flags]
) -> tuple[Program, Ints]:
    """Build the master problem. Its objective leaves out the problem's `forced_cost`."""
    program, network, forced = Program(), problem.network, problem.forced_open
    is_open = program.add(problem.run_cost * ~forced, forced, problem.allowed, whole=True)
    open_cost = problem.open_cost.copy()
    open_cost[0] *= ~forced[0]
    opening = program.rows(is_open.size, upper=0.0).reshape(is_open.shape)
    program.put(opening, is_open)
    program.put(opening[1:], is_open[:-1], -1.0)
    program.put(opening, program.add(open_cost, upper=1.0), -1.0)
    always = program.add(np.zeros(len(problem.supplies)), 1, 1)
    for period, allowed in enumerate(problem.allowed):
        flow, senders = problem.operation(period, allowed), np.append(always, is_open[period])
        carried = program.add_flow(flow, senders, weight=1.0, in_full=True)[network.places :]
        lanes = np.flatnonzero(network.head >= network.facilities)
        program.at_most(carried[lanes], flow.lane_limits[lanes], senders[network.tail[lanes]])
    for hit in attacks:
        loss = program.add(np.zeros(problem.periods), upper=problem.demand.sum(axis=1))
        program.put(program.rows(1, upper=problem.tolerable_loss), loss)
        for period in range(problem.periods):
            cuts, wanted = explorer.tables.cuts(period)
            rows = program.rows(len(cuts), lower=wanted)
            program.put(rows, loss[period])
            surviving = cuts * problem.capacity[period] * ~hit[period]
            program.put(rows[:, None], is_open[period], surviving)
    return program, is_open
