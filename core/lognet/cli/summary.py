"""A result as a few readable lines."""

from lognet.analysis.tables import COUNT, Entry, ResultTable, number
from lognet.cli.output import MOST_ROWS
from lognet.engine.case import Case
from lognet.engine.named_plans import highlights
from lognet.study.formatting import count, listing
from lognet.study.result import Result


def summarise(case: Case, result: Result) -> str:
    scenario = f" under '{result.variant.scenario}'" if result.variant.scenario else ""
    title = f"{case.study.name}{scenario}"
    if not result.plans:
        verdict = "no plan exists" if result.status == "infeasible" else "no plan was found"
        return "\n".join([f"{title}: {verdict}.", *result.reasons, *result.notices])

    first = case.model.objectives[0]
    lines = [f"{title}: {count(len(result.plans), 'plan')} in {result.seconds:.1f} s."]
    if result.status == "optimal":
        lines.append(f"Plan 1 is proven best on {first.label.lower()}.")
    elif result.bound is not None:
        bound = first.text(result.bound, case.study.units)
        lines.append(f"No plan can beat {bound} on {first.label.lower()}.")
    return "\n".join([*lines, _table(case, result).printed(), *result.notices])


def _table(case: Case, result: Result) -> ResultTable:
    """Of a long front, only the plans that have a name."""
    figures, named = case.model.headline(result.plans), highlights(case.model, result.plans)
    rows: list[list[Entry]] = [
        [
            number(COUNT, index + 1),
            *(number(own, plan.figures[own.name]) for own in figures),
            listing(plan.open, most=6),
            ", ".join(named.get(index, [])),
        ]
        for index, plan in enumerate(result.plans)
        if index in named or len(result.plans) <= MOST_ROWS
    ]
    headings = (own.heading(case.study.units) for own in figures)
    return ResultTable("", ("Plan", *headings, "Open", ""), rows)
