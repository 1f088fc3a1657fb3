"""A plan that comes from outside, such as from a file, is evaluated again before it is used."""

from lognet.engine.case import Case
from lognet.study.findings import InputError, Severity
from lognet.study.messages import msg
from lognet.study.plan import Plan

_MOST_REASONS = 5


def check_plan(case: Case, plan: Plan) -> Plan:
    """The plan with its true figures, provided that it is a plan of this case."""
    case.findings.raise_errors()
    reasons = case.findings.messages(Severity.INFEASIBLE)
    if case.problem is not None:
        evaluation = case.evaluate(plan)
        if not (reasons := evaluation.violations or _unknown_decisions(case, evaluation.plan)):
            return evaluation.plan
    raise InputError(
        msg(
            "The plan does not fit the study '{study}'; solve it again, or choose the study that "
            "the plan was made for.",
            study=case.study.name,
        ),
        *reasons[:_MOST_REASONS],
    )


def _unknown_decisions(case: Case, plan: Plan) -> tuple[str, ...]:
    """The decisions of kinds that this model does not make, which its evaluator would ignore."""
    assert case.inputs is not None
    ways = [*(route.way for route in plan.routes), *plan.links]
    ways += [(flow.origin, flow.destination) for flow in plan.flows]
    unknown = (site for way in ways for site in way if site not in case.inputs.sites.row_of)
    return tuple(
        msg("The study has no site '{site}'.", site=site) for site in dict.fromkeys(unknown)
    )
