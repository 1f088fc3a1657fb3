"""Changing an attack plan by hand: a facility opens or closes in all periods, and flows follow."""

from lognet.models.amending import Amender
from lognet.models.attack.evaluate import schedule_of
from lognet.models.attack.plans import flows_of
from lognet.models.attack.problem import AttackProblem
from lognet.study.plan import Flow, Plan


def _switch(problem: AttackProblem, plan: Plan, site: str, opened: bool) -> Plan:
    schedule, index = schedule_of(problem, plan), problem.facilities.index(site)
    schedule[:, index] = problem.allowed[:, index] & opened
    flows: list[Flow] = []
    for period, working in enumerate(schedule):
        flows += flows_of(problem, period, problem.operation(period, working).solve())
    return Plan(
        open=problem.named(schedule.max(axis=0)),
        open_by_period=tuple(map(problem.named, schedule)),
        flows=tuple(flows),
    )


AMENDER = Amender[AttackProblem](lambda problem: problem.facilities, _switch)
