"""The linear and mixed-integer programs whose optima are lower bounds on a schedule's cost."""

from collections.abc import Sequence

import numpy as np

from lognet.models.attack.problem import AttackProblem
from lognet.models.attack.tables import Tables
from lognet.search.milp import Program
from lognet.study.arrays import Flags, Ints

_ORDERS = (
    400  # Of the periods, drawn at random. Up to about nine periods, they give nearly all sets.
)


def master(problem: AttackProblem, whole: bool) -> tuple[Program, Ints]:
    """The program and its schedule. Its objective leaves out the problem's `forced_cost`."""
    program, network, forced = Program(), problem.network, problem.forced_open
    is_open = program.add(problem.run_cost * ~forced, forced, problem.allowed, whole)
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
    _outlast_the_budget(problem, program, is_open)
    return program, is_open


def withstand(tables: Tables, program: Program, is_open: Ints, attacks: Sequence[Flags]) -> None:
    """Require that each of these attacks causes a tolerable loss across the known cuts."""
    problem = tables.problem
    for hit in attacks:
        loss = program.add(np.zeros(problem.periods), upper=problem.demand.sum(axis=1))
        program.put(program.rows(1, upper=problem.tolerable_loss), loss)
        for period in range(problem.periods):
            cuts, wanted = tables.cuts(period)
            rows = program.rows(len(cuts), lower=wanted)
            program.put(rows, loss[period])
            surviving = cuts * problem.capacity[period] * ~hit[period]
            program.put(rows[:, None], is_open[period], surviving)


def _outlast_the_budget(problem: AttackProblem, program: Program, is_open: Ints) -> None:
    """Add inequalities that hold against all attacks at once.

    Take periods whose demand is more than may be lost. Let the attacker disable their facilities in
    any order, until the next is too expensive. The rest must still carry the excess demand. So for
    any `rate`, the open facilities' greater of price and rate × capacity adds up to at least the
    budget + rate × the excess, less the smaller of the two for that next facility.
    """
    demand, useful = problem.demand.sum(axis=1), problem.allowed & (problem.capacity > 0)
    orders = np.random.default_rng(0).random((_ORDERS, problem.periods))
    chosen = (orders[:, None, :] <= orders[:, :, None]).reshape(-1, problem.periods)
    chosen = np.unique(chosen, axis=0)
    excess = chosen @ demand - problem.tolerable_loss
    chosen, excess = chosen[excess > 0], excess[excess > 0]
    price = np.minimum(problem.attack_cost, problem.attack_budget) * useful
    for rate in np.unique(
        [0.0, *np.quantile(price[useful] / problem.capacity[useful], [0.2, 0.6])]
    ):
        worth = rate * problem.capacity * useful
        strength = program.add(
            np.zeros(problem.periods), upper=np.maximum(price, worth).sum(axis=1)
        )
        rows = program.rows(problem.periods, upper=0.0)
        program.put(rows, strength)
        program.put(rows[:, None], is_open, -np.maximum(price, worth))
        least = problem.attack_budget + rate * excess - np.minimum(price, worth).max()
        program.put(program.rows(len(chosen), lower=least)[:, None], strength, chosen)
