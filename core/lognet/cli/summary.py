"""A result as a few readable lines."""

from lognet.analysis.baseline import differences, savings
from lognet.analysis.tables import COUNT, printed
from lognet.cli.output import MOST_ROWS
from lognet.engine.case import Case
from lognet.engine.named_plans import highlights
from lognet.study.formatting import captioned, listing
from lognet.study.messages import join, msg, plural
from lognet.study.plan import Plan
from lognet.study.result import Result
from lognet.study.result_table import Entry, ResultTable, number
from lognet.study.units import BASE_UNITS


def summarise(case: Case, result: Result, baseline: Plan | None = None) -> str:
    title = case.study.name
    if result.variant.scenario:
        title = msg(
            "{source} under '{scenario}'",
            source=title,
            scenario=case.study.scenario(result.variant.scenario).name,
        )
    if not result.plans:
        verdict = (
            msg("no plan exists.") if result.status == "infeasible" else msg("no plan was found.")
        )
        return join("\n", [captioned(title, verdict), *result.reasons, *result.notices])

    first = case.model.objectives[0]
    lines = [
        msg(
            "{title}: {plans} in {seconds:.1f} s.",
            title=title,
            plans=plural("{n} plan", "{n:,} plans", len(result.plans)),
            seconds=result.seconds,
        )
    ]
    if result.status == "optimal":
        lines.append(
            msg("Plan 1 is proven optimal for {objective}.", objective=first.label.lower())
        )
    elif result.bound is not None:
        bound = first.text(result.bound, case.study.shown_units)
        lines.append(
            msg(
                "No plan can be better than {bound} in {objective}.",
                bound=bound,
                objective=first.label.lower(),
            )
        )
    lines.append(printed(_table(case, result, baseline)))
    if baseline is not None and case.model.baseline is not None:
        lines.append(
            msg("Plan 1, compared with the {baseline}:", baseline=case.model.baseline.label.lower())
        )
        lines += differences(case, result.plans[0], baseline)
    return join("\n", [*lines, *result.notices])


def _table(case: Case, result: Result, baseline: Plan | None) -> ResultTable:
    """The table of plans. For a long front, it lists only the named plans."""
    figures, named = case.model.headline(result.plans), highlights(case.model, result.plans)
    saved = savings(case, result.plans, baseline)
    rows: list[list[Entry]] = [
        [
            number(COUNT, index + 1, BASE_UNITS),
            *(number(own, plan.figures[own.name], case.study.shown_units) for own in figures),
            *(column[index] for _, column in saved),
            listing(plan.open, most=6),
            join(", ", named.get(index, [])),
        ]
        for index, plan in enumerate(result.plans)
        if index in named or len(result.plans) <= MOST_ROWS
    ]
    headings = (own.heading(case.study.shown_units) for own in figures)
    return ResultTable("", (msg("Plan"), *headings, *dict(saved), msg("Open"), ""), rows)
