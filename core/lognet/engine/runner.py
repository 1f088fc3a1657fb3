"""Running a solver. Every plan passes the model's evaluator before anyone sees it."""

import gc
import math
import os
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from lognet.engine.case import Case, prepare
from lognet.engine.named_plans import RUNNER_UP
from lognet.engine.registry import model_named
from lognet.engine.size_limits import OUT_OF_MEMORY
from lognet.engine.stalling import StallWatch
from lognet.engine.zone_crossings import crossing_notices
from lognet.kernels.cache import cache_folder
from lognet.search.budget import Budget
from lognet.search.history import History
from lognet.search.proof import GAP
from lognet.search.solver import Outcome, PlanSource, Search
from lognet.study.findings import Findings, InputError, Severity
from lognet.study.formatting import listing, suggestion
from lognet.study.messages import msg
from lognet.study.parameters import resolve
from lognet.study.plan import Plan
from lognet.study.result import Result, Snapshot, Status
from lognet.study.schema import Objective, Parameter

DEFAULT_SECONDS = 10.0
_REPORT_SECONDS = 0.4
STALL = Parameter(
    "stall",
    msg("Stop if stalled for"),
    msg("Stop before the time limit if no better plan is found for so many seconds."),
    unit="s",
    unset=msg("never"),
    positive=True,
)
_LIMITS = (
    STALL,
    Parameter("time_limit", msg("Time limit"), "", unset=msg("default"), positive=True),
    Parameter("iterations", msg("Iterations"), "", "integer", unset=msg("no limit"), minimum=1),
    Parameter("seed", msg("Seed"), "", "integer"),
    Parameter(
        "threads", msg("Threads"), "", "integer", unset=msg("all cores"), minimum=1, maximum=256
    ),
)


@dataclass(frozen=True)
class Request:
    """How to solve. With neither limit, a search takes DEFAULT_SECONDS."""

    solver: str = "auto"
    time_limit: float | None = None
    iterations: int | None = None
    seed: int = 1
    threads: int | None = None
    settings: Mapping[str, Any] = field(default_factory=dict)
    start: Sequence[Plan] = ()
    history: bool = False  # Fill `Result.history`, which uses part of the search's time.
    stall: float | None = None  # Seconds without a better plan, after which the search ends.


@dataclass(frozen=True)
class Progress:
    fraction: float
    seconds: float
    plans: tuple[Plan, ...]
    iterations: float = 0.0  # Spent so far.


def run(
    case: Case,
    request: Request,
    on_progress: Callable[[Progress], None] | None = None,
    cancel: threading.Event | None = None,
    may_run: threading.Event | None = None,
) -> Result:
    """Solve a case. Bad input raises InputError, but finding no plan is a result.

    The search stops when `cancel` is set, and pauses between batches while `may_run` is clear.
    """
    check_request(case, request)
    if not case.findings.messages(Severity.INFEASIBLE):
        warm_up(case.model.name, request.solver)
    try:
        return _run(case, request, on_progress, cancel, may_run)
    except MemoryError:
        raise InputError(OUT_OF_MEMORY) from None


def check_request(case: Case, request: Request) -> None:
    findings = Findings(case.findings)
    resolve(_LIMITS, {limit.name: getattr(request, limit.name) for limit in _LIMITS}, findings)
    solver = case.model.solver(request.solver)
    names = [setting.name for setting in solver.settings]
    for name in request.settings:
        if name not in names:
            hint = suggestion(name, names) if names else msg("It has no settings.")
            findings.error(
                msg(
                    "Solver {solver} has no setting '{name}'. {hint}",
                    solver=solver.name,
                    name=name,
                    hint=hint,
                )
            )
    known = {name: value for name, value in request.settings.items() if name in names}
    resolve(solver.settings, known, findings)
    if case.problem is not None and (rules := solver.unknown_rules(case.problem)):
        findings.error(
            msg(
                "The solver {solver} follows its paper, which has no {rules}. Choose the automatic "
                "solver, or remove these from the study.",
                solver=solver.label,
                rules=listing(rules, choice=True),
            )
        )
    findings.raise_errors()


def is_compiled(model: str, solver: str) -> bool:
    """Whether `warm_up` will find its kernels in the cache, and so be quick."""
    return _compiled_mark(model, solver).exists()


@cache
def warm_up(model: str, solver: str) -> None:
    """Compile or load a solver's kernels by solving a tiny study, so that no time limit pays."""
    generator = model_named(model).generator
    usual = gc.get_threshold()
    gc.set_threshold(100_000)  # Compiling makes millions of objects, nearly all of which last.
    try:
        _run(prepare(generator.study(generator.tiny, 1)), Request(solver, iterations=2, threads=1))
    finally:
        gc.set_threshold(*usual)
    _compiled_mark(model, solver).touch()


def _compiled_mark(model: str, solver: str) -> Path:
    return cache_folder() / f"{model}.{solver}.compiled"


def _run(
    case: Case,
    request: Request,
    on_progress: Callable[[Progress], None] | None = None,
    cancel: threading.Event | None = None,
    may_run: threading.Event | None = None,
) -> Result:
    result = Result(
        case.model.name,
        request.solver,
        request.seed,
        seconds=0.0,
        status="infeasible",
        reasons=case.findings.messages(Severity.INFEASIBLE),
        notices=case.findings.messages(Severity.NOTICE),
        variant=case.variant,
    )
    if result.reasons:
        return result

    solver = case.model.solver(request.solver)
    seconds = request.time_limit or (math.inf if request.iterations else DEFAULT_SECONDS)
    watch = StallWatch(cancel, request.stall) if request.stall else None
    budget = Budget(seconds, request.iterations or math.inf, watch or cancel, may_run)
    history = History() if request.history else None
    gate = _PlanEvaluator(case, budget, on_progress, history, watch)
    threads = request.threads or core_count()
    settings = resolve(solver.settings, request.settings, Findings())
    rng = np.random.default_rng(request.seed)
    with ThreadPoolExecutor(threads, thread_name_prefix="lognet-search") as pool:
        search = Search(settings, budget, rng, threads, gate.report, pool, request.start)
        outcome = solver.run(case.problem, search)
    result = replace(
        result,
        seconds=budget.elapsed,
        stop_reason="stalled" if watch and watch.has_stalled else budget.stop_reason or "finished",
        iterations=request.iterations or math.ceil(budget.spent),
        threads=threads,
    )
    result = _concluded(result, outcome, gate)
    assert case.inputs is not None
    result = replace(
        result, notices=(*result.notices, *crossing_notices(case.inputs, result.plans))
    )
    if history and result.plans:
        last = Snapshot(budget.spent, result.seconds, result.plans)
        result = replace(result, history=history.ending_with(last))
    return result


def _concluded(result: Result, outcome: Outcome, gate: "_PlanEvaluator") -> Result:
    plans, violations = gate.admit(outcome.plans)
    if violations:  # What the solver says about its plans cannot be trusted either.
        withheld = msg(
            "The solver found an invalid plan, which is not shown: {violation}",
            violation=violations[0],
        )
        outcome = Outcome(notices=[withheld])
    elif plans and not _bound_holds(outcome, plans[0], gate.case.model.objectives[0]):
        outcome = Outcome(
            notices=[msg("The solver's bound failed a check, so it is not reported.")]
        )
    notices, proven = (*result.notices, *outcome.notices), outcome.proven
    if len(gate.case.model.objectives) == 1 and len(plans) > 1:
        notices += (RUNNER_UP,)
    status: Status
    if plans:
        status, reasons = "optimal" if proven else "feasible", []
    else:
        status = "infeasible" if proven else "not_found"
        reasons = list(outcome.reasons) or [
            msg("No plan was found in this time; search for longer.")
        ]
    return replace(
        result,
        status=status,
        plans=plans,
        reasons=tuple(reasons),
        notices=notices,
        bound=outcome.bound,
    )


def _bound_holds(outcome: Outcome, best: Plan, objective: Objective) -> bool:
    """Whether no evaluated plan is better than the bound, and a proven plan reaches it."""
    if outcome.bound is None:
        return True
    bound, value = objective.sign * outcome.bound, objective.sign * best.objectives[objective.name]
    slack = 10 * GAP * abs(value)
    return bound <= value + slack and (not outcome.proven or value <= bound + slack)


def core_count() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class _PlanEvaluator:
    """Evaluates the plans that a solver reports. A plan that is reported again is not repeated."""

    def __init__(
        self,
        case: Case,
        budget: Budget,
        on_progress: Callable[[Progress], None] | None,
        history: History | None,
        watch: StallWatch | None,
    ) -> None:
        self.case, self._budget, self._on_progress = case, budget, on_progress
        self._history, self._watch = history, watch
        self._admitted: dict[int, tuple[Plan, Plan]] = {}  # Holding the draft keeps its id unique.
        self._next_report = 0.0
        self._reporting = 0.0  # Seconds so far.

    def admit(self, drafts: Sequence[Plan]) -> tuple[tuple[Plan, ...], list[str]]:
        """The valid plans, best first, and what was wrong with the others."""
        earlier, self._admitted = self._admitted, {}
        violations: list[str] = []
        for draft in drafts:
            if id(draft) in earlier:
                self._admitted[id(draft)] = earlier[id(draft)]
                continue
            evaluation = self.case.evaluate(draft)
            violations += evaluation.violations
            if not evaluation.violations:
                self._admitted[id(draft)] = draft, evaluation.plan
        plans = [plan for _, plan in self._admitted.values()]
        return self.case.model.best_first(plans), violations

    def report(self, source: PlanSource) -> None:
        started, budget = time.perf_counter(), self._budget
        history = self._history if self._history and self._history.wants(budget.spent) else None
        if budget.seconds < math.inf and self._reporting > 0.05 * budget.elapsed + 0.05:
            history = (
                None  # Under a time limit, recording the history must not take most of the time.
            )
        is_due = started >= self._next_report and bool(self._on_progress or self._watch)
        if not (history or is_due) or budget.over:
            return
        plans, _ = self.admit(source())
        self._reporting += time.perf_counter() - started
        if plans and history:
            history.add(Snapshot(budget.spent, budget.elapsed, plans))
        if plans and is_due:
            # Reporting may take a tenth of the search at most.
            self._next_report = started + max(_REPORT_SECONDS, 10 * (time.perf_counter() - started))
            if self._on_progress:
                self._on_progress(Progress(budget.fraction, budget.elapsed, plans, budget.spent))
            if self._watch:
                self._watch.see(self.case.model.points(plans), budget.elapsed)
