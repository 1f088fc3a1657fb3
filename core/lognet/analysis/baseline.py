"""Comparing a plan with what a simpler way of planning would have chosen."""

import threading
from collections.abc import Sequence
from dataclasses import replace

from lognet.engine.case import Case, prepare
from lognet.engine.runner import Request, run
from lognet.study.findings import InputError
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.plan import Plan, difference
from lognet.study.result_table import Number, number


def _baseline_case(case: Case) -> Case:
    if (baseline := case.model.baseline) is None:
        raise InputError(msg("This model has no baseline to compare with."))
    parameters = {**case.variant.parameters, **baseline.parameters}
    return prepare(case.study, replace(case.variant, parameters=parameters))


def check_baseline(case: Case) -> None:
    """Raise InputError if the study does not describe its baseline."""
    _baseline_case(case).findings.raise_errors()


def baseline_plan(case: Case, request: Request, cancel: threading.Event | None = None) -> Plan:
    """The best plan under the model's baseline parameters, evaluated under the case's own."""
    baseline = case.model.baseline
    assert baseline is not None
    result = run(_baseline_case(case), replace(request, start=()), cancel=cancel)
    refusal = msg("There is no {baseline} to compare with.", baseline=baseline.label.lower())
    if not result.plans:
        raise InputError(refusal, *result.reasons)
    if left_out := [site for site in result.plans[0].unreachable if site not in case.unserved]:
        assert case.inputs is not None
        sites = case.inputs.sites
        names = listing((sites.label(sites.row_of[site]) for site in left_out), most=5)
        raise InputError(
            refusal, msg("It cannot reach {sites}, which the plans serve.", sites=names)
        )
    return case.evaluate(result.plans[0]).plan


def has_baseline(case: Case) -> bool:
    """Whether the model has a baseline, and the study describes it."""
    baseline = case.model.baseline
    return baseline is not None and case.inputs is not None and baseline.is_given(case.inputs)


def savings(
    case: Case, plans: Sequence[Plan], other: Plan | None
) -> list[tuple[str, list[Number]]]:
    """A heading, and what each plan saves against the baseline's plan. Empty if there is none."""
    name = case.model.baseline and case.model.baseline.saves
    if other is None or not name:
        return []
    figure = next(
        own for own in (*case.model.objectives, *case.model.breakdown) if own.name == name
    )
    saving, units = replace(figure, label=msg("Saving")), case.study.shown_units
    amounts = (difference(other.figures[name], plan.figures[name]) for plan in plans)
    return [(saving.heading(units), [number(saving, amount, units) for amount in amounts])]


def differences(case: Case, plan: Plan, other: Plan) -> list[str]:
    """A sentence for each figure that the model compares."""
    assert case.model.baseline is not None
    sentences = []
    for figure in (*case.model.objectives, *case.model.breakdown):
        if figure.name in case.model.baseline.figures:
            ours, theirs = plan.figures[figure.name], other.figures[figure.name]
            by = f"{abs(ours / theirs - 1):.1%} " if theirs else ""
            change = msg("{by}more", by=by) if ours > theirs else msg("{by}less", by=by)
            texts = [figure.text(value, case.study.shown_units) for value in (ours, theirs)]
            verdict = msg("the same") if texts[0] == texts[1] else change
            sentences.append(
                msg(
                    "{figure}: {verdict} ({ours} against {theirs}).",
                    figure=figure.label,
                    verdict=verdict,
                    ours=texts[0],
                    theirs=texts[1],
                )
            )
    return sentences
