"""How soon the flow models' solvers find the cheapest plan, and how soon a plain MILP proves it."""

import math
import statistics
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace

import lognet
from benchmarks.harness import (
    CASES,
    Verdict,
    at_least,
    print_header,
    print_row,
    referee,
    timed,
)
from benchmarks.plain_milp import Proof, cheapest_reliable_schedule, cheapest_robust_design
from lognet.engine.case import Case, prepare
from lognet.engine.registry import model_named
from lognet.engine.runner import Request, run, warm_up
from lognet.search.solver import Outcome, PlanSource, Search
from lognet.study.result import Result
from lognet.study.study import Study

# Size and Γ. The paper's sizes run from 3-3-5 to 10-10-20.
_ROBUST = (("5-10-15", 1), ("10-10-20", 1), ("5-5-10", 2), ("10-10-50", 1))
_SEEDS = 3
_OUR_SECONDS, _PEER_SECONDS = 2.0, 20.0
_SAME = 1e-4  # HiGHS's own gap.


def measure(arguments: Namespace) -> Iterator[Verdict]:
    print_header(
        "Study", "Cheapest", "LogNet finds it (s)", "The MILP's", "It proves it (s)", "Times sooner"
    )
    ratios = [_race(study, arguments) for study in _robust_studies(arguments.seed)]
    what = "Cheapest robust design, times sooner than the MILP's proof"
    yield at_least(f"{what}: median", statistics.median(ratios), 10, "{:.0f}×")
    yield at_least(f"{what}: least", min(ratios), 10, "{:.0f}×")
    for folder in sorted(CASES.glob("attack-p[1-3]")):
        _race(lognet.load(folder), arguments)


def _robust_studies(seed: int) -> Iterator[Study]:
    generator = model_named("robust-network").generator
    for size, gamma in _ROBUST:
        for own in range(seed, seed + _SEEDS):
            study = generator.study(size, own)
            name = f"robust {size}, Γ = {gamma}, seed {own}"
            yield replace(study, name=name, parameters={**study.parameters, "gamma": gamma})


def _race(study: Study, arguments: Namespace) -> float:
    """Each has one core. LogNet's time includes checking the study."""
    warm_up(study.model, "auto")
    case, checking = timed(lambda: prepare(study))
    result, finding = _solve(case, arguments.seed)
    referee(arguments.referee, study, result)
    cost, seconds = result.plans[0].objectives["cost"], checking + finding

    peer = _peer(study.model, case.problem)
    ratio = peer.seconds / seconds if cost <= peer.cost * (1 + 1e-7) else 0.0
    if peer.complete and cost < peer.cost * (1 - _SAME):
        raise AssertionError(f"{study.name}: {cost} is below the proven {peer.cost}.")
    over = "" if peer.complete else "over "
    theirs = "none" if math.isinf(peer.cost) else f"{peer.cost:,.0f}"
    times = f"{over}{peer.seconds:.2f}", f"{over}{ratio:.0f}"
    print_row([study.name, f"{cost:,.0f}", f"{seconds:.3f}", theirs, *times])
    return ratio


def _solve(case: Case, seed: int) -> tuple[Result, float]:
    """The result, and when the solver first held a plan as cheap as its cheapest.

    The solver is overheard, because progress is shown only a few times a second.
    """
    solver, held = case.model.solver("auto"), {}

    def overheard(problem: object, search: Search) -> Outcome:
        def note(source: PlanSource) -> None:
            for plan in source():
                held.setdefault(id(plan), (search.budget.elapsed, plan))

        return solver.run(problem, replace(search, report=note))

    model = replace(case.model, solvers=(replace(solver, run=overheard),))
    request = Request(time_limit=_OUR_SECONDS, seed=seed, threads=1)
    result = run(replace(case, model=model), request)
    cheapest = result.plans[0].objectives["cost"] * (1 + 1e-9)
    costs = ((at, case.evaluate(plan).plan.objectives["cost"]) for at, plan in held.values())
    return result, next((at for at, cost in costs if cost <= cheapest), result.seconds)


def _peer(model: str, problem: object) -> Proof:
    """For robust designs, the quicker of two formulations."""
    if model == "attack":
        return cheapest_reliable_schedule(problem, _PEER_SECONDS)
    weak = cheapest_robust_design(problem, _PEER_SECONDS, strong=False)
    strong = cheapest_robust_design(problem, weak.seconds, strong=True)
    return strong if strong.complete else weak
