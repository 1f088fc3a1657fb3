"""A run: plans, with the inputs that they were made or scored for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from lognet.analysis.rescoring import brought_up_to_date, can_rescore
from lognet.analysis.what_if import has_figures
from lognet.engine.case import Case, prepare
from lognet.engine.named_plans import highlights
from lognet.engine.runner import Request
from lognet.io.project.runs import SavedRun
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.plan import Evaluation, Plan
from lognet.study.result import Result
from lognet.study.study import Scenario, Study
from lognet.study.units import Display


@dataclass(frozen=True, eq=False)
class Run:
    case: Case
    request: Request
    plans: tuple[Plan, ...] = ()
    result: Result | None = None  # None during the search, and where there is an `origin`.
    baseline: Plan | None = None  # What the model's simpler way of planning chose.
    origin: "Run | None" = None  # The run whose plans these are, re-scored or with a what-if.
    violations: tuple[tuple[str, ...], ...] = ()  # By plan; a solver's own have none.
    number: int = 0  # Its place among the document's kept runs, for good; 0 if it is not kept.
    name: str = ""
    starred: bool = False
    # Where the last plan is a what-if: the index of the plan that it began as.
    drafted_from: int | None = None

    @property
    def live(self) -> bool:
        """Whether the search is still going on."""
        return self.result is None and self.origin is None

    @property
    def front(self) -> tuple[Plan, ...]:
        """The plans that a solver found."""
        return self.plans if self.drafted_from is None else self.plans[:-1]

    @cached_property
    def highlights(self) -> dict[int, list[str]]:
        """By index, what the plans that stand out are called."""
        named = highlights(self.case.model, self.front)
        return named if self.drafted_from is None else named | {len(self.front): [msg("What if")]}

    @property
    def usual_name(self) -> str:
        return msg("Run {number}", number=self.number)

    @property
    def renamed(self) -> bool:
        return self.name != self.usual_name

    @property
    def saved(self) -> SavedRun:
        assert self.result is not None
        request = replace(self.request, start=(), history=False)
        result = replace(self.result, history=())
        return SavedRun(self.name, self.starred, self.case.study, request, result)

    def fits(self, case: Case) -> bool:
        """Whether the run was made for these inputs. Names and unused scenarios do not count."""
        return self.case is case or _case_key(self.case) == _case_key(case)

    def with_draft(self, draft: Evaluation, changed: int) -> "Run":
        """Add a what-if plan.

        `changed` is the index of its original, which may be the last draft.
        """
        front = self.front
        violations = self.violations[: len(front)] or ((),) * len(front)
        return Run(
            self.case,
            self.request,
            plans=(*front, draft.plan),
            baseline=self.baseline,
            origin=self.origin or self,
            violations=(*violations, draft.violations),
            drafted_from=changed if changed < len(front) else self.drafted_from,
        )

    def shown_as(self, study: Study) -> "Run":
        case = self.case.shown_as(study)
        origin = self.origin and self.origin.shown_as(study)
        return self if case is self.case else replace(self, case=case, origin=origin)

    def without_draft(self) -> "Run":
        if self.origin is not None and self.origin.fits(self.case):
            return self.origin
        count = len(self.front)
        return replace(
            self, plans=self.front, violations=self.violations[:count], drafted_from=None
        )

    def rescored(self, case: Case) -> "Run | None":
        """The same plans in the same order under `case`, if only a slider has moved."""
        front = self._rescored_front(case)
        if front is None or self.drafted_from is None:
            return front
        draft = case.evaluate(self.plans[-1])
        return front.with_draft(draft, self.drafted_from) if has_figures(draft.plan) else None

    def _rescored_front(self, case: Case) -> "Run | None":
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
            baseline=case.evaluate(origin.baseline).plan
            if origin.baseline and case.model.baseline == origin.case.model.baseline
            else None,
            origin=origin,
            violations=tuple(evaluation.violations for evaluation in evaluations),
        )


def run_name(run: Run) -> str:
    return run.name or msg("The current run")


def plan_name(run: Run, index: int) -> str:
    names = run.highlights.get(index)
    if names:
        return msg(
            "{run}, plan {number} ({name})",
            run=run_name(run),
            number=index + 1,
            name=names[0].lower(),
        )
    return msg("{run}, plan {number}", run=run_name(run), number=index + 1)


def restored_runs(saved: Sequence[SavedRun], case: Case) -> tuple[Run, ...]:
    """Rebuild saved runs. Runs of the same inputs share a case; `case` is one that is ready."""
    cases, runs = [case], []
    for number, run in enumerate(saved, 1):
        result = run.result
        own = next((c for c in cases if c.study is run.study and c.variant == result.variant), None)
        if own is None:
            cases.append(own := prepare(run.study, result.variant))
        if result.plans and own.problem is None:
            raise InputError(
                msg("The inputs of the run '{run}' are damaged; remove that run.", run=run.name)
            )
        result = brought_up_to_date(result, own)
        restored = Run(own, run.request, result.plans, result)
        runs.append(replace(restored, number=number, name=run.name, starred=run.starred))
    return tuple(runs)


def _case_key(case: Case) -> tuple[object, ...]:
    study, name = case.study, case.variant.scenario
    scenario = Scenario("") if name is None else replace(study.scenario(name), name="", zones=())
    guards = [own for own in study.scenarios if own.guard]
    return study_data(study), scenario, guards, case.variant.parameters


def study_data(study: Study) -> Study:
    """The study without its descriptions, units, landmarks and scenarios."""
    return replace(
        study, name="", about="", source="", scenarios=(), landmarks=(), units={}, display=Display()
    )
