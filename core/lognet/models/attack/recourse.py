"""Replaying an attack plan: the same openings in each period, with new flows."""

from collections import defaultdict

import numpy as np

from lognet.engine.model import Inputs, Recourse
from lognet.models.attack.attacker import worst_attack
from lognet.models.attack.evaluate import schedule_of
from lognet.models.attack.periods import Periods, read_periods
from lognet.models.attack.plans import flows_of
from lognet.models.attack.problem import AttackProblem
from lognet.models.attack.schema import FACILITIES
from lognet.study.findings import Findings
from lognet.study.messages import msg
from lognet.study.plan import Flow, Plan
from lognet.study.schema import Objective
from lognet.study.sites import Sites
from lognet.study.units import MONEY


def replay(inputs: Inputs, problem: AttackProblem, plan: Plan) -> Plan:
    sites = inputs.sites
    periods = read_periods(inputs.study.periods, sites, Findings())
    wanted = sites.demands(sites.with_role("demand"), periods.demand.sum(axis=0))
    flows, carriage, reliability = _operate(problem, plan)
    received: defaultdict[str, float] = defaultdict(float)
    for flow in flows:
        received[flow.destination] += flow.amount
    return Plan(
        open=plan.open,
        open_by_period=plan.open_by_period,
        flows=tuple(flows),
        objectives={
            "cost": _committed(sites, periods, plan) + carriage,
            "reliability": reliability,
        },
        sites={town: {"demand": wanted[town], "received": received[town]} for town in wanted},
    )


def _operate(problem: AttackProblem, plan: Plan) -> tuple[list[Flow], float, float]:
    """The flows, their cost, and the reliability under the worst attack."""
    if not problem.total_demand:
        return [], 0.0, 0.0
    schedule = schedule_of(problem, plan) & problem.allowed
    flows: list[Flow] = []
    cost = 0.0
    for period, working in enumerate(schedule):
        solved = problem.operation(period, working).solve()
        used = solved.carried > 0
        cost += float(problem.unit_cost[period, used] @ solved.carried[used])
        flows += flows_of(problem, period, solved)
    attack = worst_attack(problem, schedule)
    assert attack is not None
    return flows, cost, problem.reliability_after(attack.loss)


def _committed(sites: Sites, periods: Periods, plan: Plan) -> float:
    """The cost of opening and running, which is paid for a lost facility too."""
    schedule = np.zeros_like(periods.closed)
    for period, opened in enumerate(plan.open_by_period[: len(periods)]):
        schedule[period] = np.isin(sites.ids, opened)
    openings = np.diff(schedule, axis=0, prepend=False) & schedule
    numbers = periods.numbers
    return float(numbers["open_cost"][openings].sum() + numbers["run_cost"][schedule].sum())


RECOURSE = Recourse(
    replay,
    held=FACILITIES,
    figures=(
        Objective(
            "cost",
            msg("Cost"),
            decimals=0,
            help=msg("Opening, running, handling and transport."),
            unit=MONEY,
        ),
        Objective(
            "reliability",
            msg("Reliability"),
            "%",
            decimals=1,
            help=msg("What can be delivered if the worst attack comes on top of the damage."),
            maximise=True,
        ),
    ),
    rule=(
        msg(
            "Each period keeps its open facilities, and damage lasts through all periods. The "
            "flows are planned again, to deliver as much as possible at the lowest cost."
        )
    ),
    exact=True,
)
