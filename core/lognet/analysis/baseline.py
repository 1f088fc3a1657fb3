"""Comparing a plan with what a simpler way of planning would have chosen."""

import threading
from dataclasses import replace

from lognet.engine.case import Case, prepare
from lognet.engine.runner import Request, run
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.plan import Plan


def baseline_plan(case: Case, request: Request, cancel: threading.Event | None = None) -> Plan:
    """The best plan under the model's baseline parameters, evaluated under the case's own."""
    baseline = case.model.baseline
    assert baseline is not None
    variant = replace(case.variant, parameters={**case.variant.parameters, **baseline.parameters})
    result = run(prepare(case.study, variant), replace(request, start=()), cancel=cancel)
    if not result.plans:
        raise InputError(
            msg("There is no {baseline} to compare with.", baseline=baseline.label.lower()),
            *result.reasons,
        )
    return case.evaluate(result.plans[0]).plan


def differences(case: Case, plan: Plan, other: Plan) -> list[str]:
    """A sentence for each figure that the model compares."""
    assert case.model.baseline is not None
    sentences = []
    for figure in case.model.breakdown:
        if figure.name in case.model.baseline.figures:
            ours, theirs = plan.breakdown[figure.name], other.breakdown[figure.name]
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
