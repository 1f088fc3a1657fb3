"""What a sweep shows: the best at each point, its price, and the facilities that recur."""

from collections import Counter
from collections.abc import Sequence

from lognet.analysis.sweep.runner import Sweep
from lognet.analysis.sweep.variables import variables
from lognet.analysis.tables import COUNT, OPEN_FACILITIES, SHARE
from lognet.analysis.unserved import serves_less, unserved_sentences
from lognet.io.project.sweep_json import Point
from lognet.study.formatting import listing
from lognet.study.messages import msg, reworded
from lognet.study.plan import Plan, within
from lognet.study.result_table import Entry, Number, ResultTable, change, number
from lognet.study.schema import Objective, Quantity
from lognet.study.sites import site_names
from lognet.study.units import BASE_UNITS

SITES_CUT_OFF = msg("Sites cut off")

_STATES = {
    "optimal": msg("Optimal"),
    "feasible": msg("Feasible"),
    "infeasible": msg("Infeasible"),
    "not_found": msg("None found"),
}


def state(point: Point) -> str:
    if point.result.plans and point.result.plans[0].unreachable:
        return SITES_CUT_OFF
    return msg("Failed") if point.error else _STATES[point.result.status]


def best_index(point: Point, objective: Objective) -> int:
    plans = point.result.plans
    return min(
        range(len(plans)), key=lambda k: objective.sign * plans[k].objectives[objective.name]
    )


def best_plan(point: Point, objective: Objective) -> Plan:
    return point.result.plans[best_index(point, objective)]


def best_value(point: Point, objective: Objective) -> float:
    return best_plan(point, objective).objectives[objective.name]


def comparable(points: Sequence[Point]) -> list[Point]:
    """The points that have a plan, without those that serve fewer sites than another point."""
    solved = [point for point in points if point.result.plans]
    kinds = {point.result.plans[0].unreachable: point.result.plans[0] for point in solved}
    return [
        point
        for point in solved
        if not any(serves_less(point.result.plans[0], other) for other in kinds.values())
    ]


def prices(points: Sequence[Point], objective: Objective) -> list[float | None]:
    """By point: how much worse its best is than the best in the sweep, as a share.

    A point that serves fewer sites has no price, and sets none.
    """
    badness = {id(own): objective.sign * best_value(own, objective) for own in comparable(points)}
    least = min(badness.values(), default=0.0)
    return [
        (badness[id(point)] - least) / abs(least) if least and id(point) in badness else None
        for point in points
    ]


def openings(points: Sequence[Point], objective: Objective) -> dict[str, tuple[float, float]]:
    """By facility, the share of the points' best plans that open it, and of all their plans."""
    solved = [point for point in points if point.result.plans]
    plans = [plan for point in solved for plan in point.result.plans]
    best = Counter(site for point in solved for site in best_plan(point, objective).open)
    every = Counter(site for plan in plans for site in plan.open)
    shares = {site: (best[site] / len(solved), every[site] / len(plans)) for site in every}
    return dict(sorted(shares.items(), key=lambda entry: entry[1], reverse=True))


def verdict(sweep: Sweep, points: Sequence[Point], objective: Objective) -> list[str]:
    solved = [point for point in points if point.result.plans]
    if not solved:
        return [msg("No point has a plan.")]
    priced = comparable(points)
    sentences = _span(sweep, priced, objective, len(priced) == len(solved))
    sentences += _fewest(sweep, solved)
    if fewer := [point for point in solved if not any(point is own for own in priced)]:
        labels = listing((sweep.label(point.setting) for point in fewer), most=4)
        sentences.append(
            msg("These points leave demand unserved, and have no price: {labels}.", labels=labels)
        )
    worst = max(fewer or solved, key=lambda point: point.result.plans[0].unserved)
    if cut_off := unserved_sentences(
        worst.result.plans[0], names_of(sweep), sweep.study.shown_units
    ):
        where = (
            [msg("The unserved demand is largest at {point}.", point=sweep.label(worst.setting))]
            if fewer[1:]
            else []
        )
        sentences += [*where, *cut_off]
    if len(solved) < len(points):
        sentences.append(msg("Points without a plan: {count:,}.", count=len(points) - len(solved)))
    for name, value in sweep.held.items():
        variable = variables(sweep.study)[name]
        sentences.append(
            msg(
                "{variable} is held at {value} at every point.",
                variable=variable.label,
                value=variable.text(value),
            )
        )
    return sentences


def _fewest(sweep: Sweep, points: Sequence[Point]) -> list[str]:
    """The fewest facilities that reach the model's target, if their number is what is swept."""
    sizing = sweep.model.sizing
    if sizing is None or [axis.variable.name for axis in sweep.axes] != [sizing.parameter]:
        return []
    objective = next(own for own in sweep.model.objectives if own.name == sizing.objective)
    enough = [own for own in points if within(sizing.target, best_value(own, objective))]
    if not enough:
        return [msg("None of these numbers covers {target:.0%}.", target=sizing.target)]
    return [
        msg(
            "Of these numbers, the fewest that cover {target:.0%} is {count:,}.",
            target=sizing.target,
            count=min(own.setting[sizing.parameter] for own in enough),
        )
    ]


def _span(sweep: Sweep, points: Sequence[Point], objective: Objective, whole: bool) -> list[str]:
    """Describe the range of these points. `whole` says that no other point has a plan."""
    if not points:
        return []
    ranked = sorted(points, key=lambda point: objective.sign * best_value(point, objective))
    ends = ranked[0], ranked[-1]
    best, worst = (
        objective.text(best_value(own, objective), sweep.study.shown_units) for own in ends
    )
    first, last = (sweep.label(own.setting) for own in ends)
    if best != worst:
        return [
            msg(
                "{objective} ranges from {best} ({first}) to {worst} ({last}).",
                objective=objective.label,
                best=best,
                first=first,
                worst=worst,
                last=last,
            )
        ]
    if whole:
        return [
            msg(
                "{objective} is {best} at every point that has a plan.",
                objective=objective.label,
                best=best,
            )
        ]
    return [
        msg(
            "{objective} is {best} at every point that serves the most sites.",
            objective=objective.label,
            best=best,
        )
    ]


def names_of(sweep: Sweep) -> dict[str, str]:
    sites = sweep.study.sites
    return dict(zip(sites.texts("id"), site_names(sites), strict=True))


def points_table(sweep: Sweep, points: Sequence[Point], objective: Objective) -> ResultTable:
    """The best plan on one objective at each point."""
    figures, names = _headline(sweep, points), names_of(sweep)
    rows = []
    for point, dearer in zip(points, prices(points, objective), strict=True):
        plans = point.result.plans
        row = [*_setting(sweep, point), state(point), number(COUNT, len(plans), BASE_UNITS)]
        if plans:
            plan = best_plan(point, objective)
            row += [number(own, plan.figures[own.name], sweep.study.shown_units) for own in figures]
            row.append(None if dearer is None else change(SHARE, dearer, BASE_UNITS))
            row.append(listing((names[site] for site in plan.open), most=6))
        else:
            row += [*[None] * (len(figures) + 1), next(iter(point.result.reasons), "")]
        rows.append(row)
    header = [*(axis.variable.short for axis in sweep.axes), msg("Status"), msg("Plans")]
    header += [own.heading(sweep.study.shown_units) for own in figures]
    return ResultTable(
        msg("Points"),
        [
            *header,
            msg("Price (%)"),
            reworded(msg("Open facilities, or why there is no plan"), "Opens, or why not"),
        ],
        rows,
    )


def plans_table(sweep: Sweep, points: Sequence[Point]) -> ResultTable:
    figures, names = _headline(sweep, points), names_of(sweep)
    rows = [
        [
            *_setting(sweep, point),
            number(COUNT, place, BASE_UNITS),
            *(number(own, plan.figures[own.name], sweep.study.shown_units) for own in figures),
            listing(names[site] for site in plan.open),
        ]
        for point in points
        for place, plan in enumerate(point.result.plans, 1)
    ]
    header = [*(axis.variable.short for axis in sweep.axes), msg("Plan")]
    header += [own.heading(sweep.study.shown_units) for own in figures]
    return ResultTable(msg("Plans"), [*header, OPEN_FACILITIES], rows)


def openings_table(sweep: Sweep, points: Sequence[Point], objective: Objective) -> ResultTable:
    names = names_of(sweep)
    rows: list[list[Entry]] = [
        [names[site], *(number(SHARE, share, BASE_UNITS) for share in shares)]
        for site, shares in openings(points, objective).items()
    ]
    header = (msg("Facility"), msg("Open in the best plans (%)"), msg("Open in all plans (%)"))
    return ResultTable(msg("Facilities"), header, rows)


def _headline(sweep: Sweep, points: Sequence[Point]) -> tuple[Quantity, ...]:
    plans = (plan for point in points for plan in point.result.plans[:1])
    return sweep.model.headline(plans)


def _setting(sweep: Sweep, point: Point) -> list[Entry]:
    values = ((axis, point.setting[axis.variable.name]) for axis in sweep.axes)
    return [
        Number(100 * v if axis.variable.parameter.unit == "%" else v, axis.variable.text(v))
        if axis.numeric
        else axis.variable.text(v)
        for axis, v in values
    ]
