"""Replaying a siting plan: each customer goes to the nearest facility that is left."""

from dataclasses import replace

from lognet.engine.model import Inputs
from lognet.models.siting.evaluate import numbers_of, scored
from lognet.models.siting.problem import SitingProblem
from lognet.study.plan import Plan


def replay(inputs: Inputs, problem: SitingProblem, plan: Plan) -> Plan:
    """The problem has only the plan's facilities, and the customers that those can reach."""
    if not problem.customers:
        return Plan(objectives={"mean": 0.0, "worst": 0.0, "covered": 0.0})
    operation = scored(problem, Plan(open=plan.open), numbers_of(problem, plan))
    return replace(operation, open=problem.facilities)
