"""A run: plans, with the inputs that they were made or scored for."""

from dataclasses import dataclass, replace

from lognet.analysis.rescoring import can_rescore
from lognet.models.case import Case
from lognet.models.run import Request
from lognet.study.plan import Plan
from lognet.study.result import Result


@dataclass(frozen=True, eq=False)
class Run:
    case: Case
    request: Request
    plans: tuple[Plan, ...] = ()
    result: Result | None = None  # None while the search goes on, and for re-scored plans.
    baseline: Plan | None = None  # What the model's simpler way of planning chose.
    origin: "Run | None" = None  # The run whose plans these are, re-scored for another case.
    violations: tuple[tuple[str, ...], ...] = ()  # By plan; only re-scored ones can have any.

    def rescored(self, case: Case) -> "Run | None":
        """The same plans in the same order under `case`, if only a slider has moved."""
        origin = self.origin or self
        if origin.result is None or not origin.plans or not can_rescore(origin.case, case):
            return None
        assert case.inputs is not None
        assert origin.case.inputs is not None
        if case.inputs.parameters == origin.case.inputs.parameters:
            plans = tuple(replace(plan, variant=case.variant) for plan in origin.plans)
            return replace(origin, case=case, plans=plans)
        evaluations = [case.evaluate(plan) for plan in origin.plans]
        return Run(
            case,
            origin.request,
            plans=tuple(evaluation.plan for evaluation in evaluations),
            baseline=origin.baseline and case.evaluate(origin.baseline).plan,
            origin=origin,
            violations=tuple(evaluation.violations for evaluation in evaluations),
        )
