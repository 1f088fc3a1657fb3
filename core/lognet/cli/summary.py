"""A result as a few readable lines."""

from lognet.models.case import Case
from lognet.models.highlights import highlights
from lognet.study.phrases import count, listing
from lognet.study.result import Result

_MOST_ROWS = 12  # Of a longer front only the highlights are listed.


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
    return "\n".join([*lines, "", *_table(case, result), *result.notices])


def _table(case: Case, result: Result) -> list[str]:
    objectives, named = case.model.objectives, highlights(case.model, result.plans)
    rows = [
        ["Plan", *(objective.heading(case.study.units) for objective in objectives), "Open", ""]
    ]
    for index, plan in enumerate(result.plans):
        if index in named or len(result.plans) <= _MOST_ROWS:
            values = (objective.number(plan.objectives[objective.name]) for objective in objectives)
            opened = listing(plan.open, most=6)
            rows.append([str(index + 1), *values, opened, ", ".join(named.get(index, []))])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    aligns = [">"] * (1 + len(objectives)) + ["<", "<"]
    return [
        "  ".join(f"{cell:{a}{w}}" for cell, a, w in zip(row, aligns, widths, strict=True)).rstrip()
        for row in rows
    ]
