"""Changing an attack plan by hand: a facility opens or closes in all periods, and flows follow."""

from lognet.engine.plan_editing import PlanEditor
from lognet.models.attack.evaluate import schedule_of
from lognet.models.attack.plans import operate, plan_of
from lognet.models.attack.problem import AttackProblem
from lognet.study.plan import Plan


def _switch(problem: AttackProblem, plan: Plan, site: str, opened: bool) -> Plan:
    schedule, index = schedule_of(problem, plan), problem.facilities.index(site)
    schedule[:, index] = problem.allowed[:, index] & opened
    return plan_of(problem, schedule, operate(problem, schedule))


PLAN_EDITOR = PlanEditor[AttackProblem](lambda problem: problem.facilities, _switch)
