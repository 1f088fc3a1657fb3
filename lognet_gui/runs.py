"""A run: plans, with the inputs that they were made or scored for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from lognet.analysis.rescoring import can_rescore
from lognet.files.work import SavedRun
from lognet.models.case import Case, prepare
from lognet.models.run import Request
from lognet.study.findings import InputError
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
    number: int = 0  # Its place among the document's kept runs, for good; 0 if it is not kept.
    name: str = ""
    starred: bool = False

    @property
    def usual_name(self) -> str:
        return f"Run {self.number}"

    @property
    def renamed(self) -> bool:
        return self.name != self.usual_name

    @property
    def saved(self) -> SavedRun:
        assert self.result is not None
        request = replace(self.request, start=())
        return SavedRun(self.name, self.starred, self.case.study, request, self.result)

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


def restored_runs(saved: Sequence[SavedRun], case: Case) -> tuple[Run, ...]:
    """Runs of the same inputs share a case; `case` is one that is ready."""
    cases, runs = [case], []
    for number, run in enumerate(saved, 1):
        result = run.result
        own = next((c for c in cases if c.study is run.study and c.variant == result.variant), None)
        if own is None:
            cases.append(own := prepare(run.study, result.variant))
        if result.plans and own.problem is None:
            raise InputError(f"The inputs of the run '{run.name}' are damaged; remove that run.")
        restored = Run(own, run.request, result.plans, result)
        runs.append(replace(restored, number=number, name=run.name, starred=run.starred))
    return tuple(runs)
