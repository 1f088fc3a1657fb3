"""What a sweep shows: the best at each point, its price, and the facilities that recur."""

from collections import Counter
from collections.abc import Sequence

from lognet.analysis.knobs import knobs
from lognet.analysis.sweep import Sweep
from lognet.analysis.tabulation import COUNT, SHARE, Entry, Number, Tabulation, change, number
from lognet.files.sweep_json import Point
from lognet.models import model_named
from lognet.study.declaration import Objective
from lognet.study.phrases import listing
from lognet.study.plan import Plan

_STATES = {
    "optimal": "Optimal",
    "feasible": "Feasible",
    "infeasible": "Infeasible",
    "not_found": "None found",
}


def state(point: Point) -> str:
    return "Failed" if point.error else _STATES[point.result.status]


def best_index(point: Point, objective: Objective) -> int:
    plans = point.result.plans
    return min(
        range(len(plans)), key=lambda k: objective.sign * plans[k].objectives[objective.name]
    )


def best_plan(point: Point, objective: Objective) -> Plan:
    return point.result.plans[best_index(point, objective)]


def best_value(point: Point, objective: Objective) -> float:
    return best_plan(point, objective).objectives[objective.name]


def price(points: Sequence[Point], point: Point, objective: Objective) -> float | None:
    """How much worse the point's best is than the best anywhere in the sweep, as a share."""
    if not point.result.plans:
        return None
    least = min(objective.sign * best_value(own, objective) for own in points if own.result.plans)
    return (objective.sign * best_value(point, objective) - least) / abs(least) if least else None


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
        return ["No point has a plan."]
    solved.sort(key=lambda point: objective.sign * best_value(point, objective))
    ends = solved[0], solved[-1]
    best, worst = (objective.text(best_value(own, objective), sweep.study.units) for own in ends)
    first, last = (sweep.label(own.setting) for own in ends)
    sentences = [f"{objective.label} runs from {best} ({first}) to {worst} ({last})."]
    if best == worst:
        sentences = [f"{objective.label} is {best} at every point that has a plan."]
    if len(solved) < len(points):
        sentences.append(f"Points without a plan: {len(points) - len(solved):,}.")
    for name, value in sweep.held.items():
        knob = knobs(sweep.study)[name]
        sentences.append(f"{knob.label} is held at {knob.text(value)} at every point.")
    return sentences


def names_of(sweep: Sweep) -> dict[str, str]:
    sites = sweep.study.sites
    return {
        site: name or site for site, name in zip(*map(sites.texts, ("id", "name")), strict=True)
    }


def points_table(sweep: Sweep, points: Sequence[Point], objective: Objective) -> Tabulation:
    """The best plan on one objective at each point."""
    objectives, names = model_named(sweep.study.model).objectives, names_of(sweep)
    rows = []
    for point in points:
        plans = point.result.plans
        row = [*_setting(sweep, point), state(point), number(COUNT, len(plans))]
        if plans:
            plan, dearer = best_plan(point, objective), price(points, point, objective)
            row += [number(own, plan.objectives[own.name]) for own in objectives]
            row.append(None if dearer is None else change(SHARE, dearer))
            row.append(listing((names[site] for site in plan.open), most=6))
        else:
            row += [*[None] * (len(objectives) + 1), " ".join(point.result.reasons[:1])]
        rows.append(row)
    header = [*(axis.knob.short for axis in sweep.axes), "Status", "Plans"]
    header += [own.heading(sweep.study.units) for own in objectives]
    return Tabulation("Points", [*header, "Price (%)", "Opens, or why not"], rows)


def plans_table(sweep: Sweep, points: Sequence[Point]) -> Tabulation:
    objectives, names = model_named(sweep.study.model).objectives, names_of(sweep)
    rows = [
        [
            *_setting(sweep, point),
            number(COUNT, place),
            *(number(own, plan.objectives[own.name]) for own in objectives),
            listing(names[site] for site in plan.open),
        ]
        for point in points
        for place, plan in enumerate(point.result.plans, 1)
    ]
    header = [*(axis.knob.short for axis in sweep.axes), "Plan"]
    header += [own.heading(sweep.study.units) for own in objectives]
    return Tabulation("Plans", [*header, "Opens"], rows)


def openings_table(sweep: Sweep, points: Sequence[Point], objective: Objective) -> Tabulation:
    names = names_of(sweep)
    rows: list[list[Entry]] = [
        [names[site], *(number(SHARE, share) for share in shares)]
        for site, shares in openings(points, objective).items()
    ]
    header = ("Facility", "Open in the best plans (%)", "Open in all plans (%)")
    return Tabulation("Facilities", header, rows)


def _setting(sweep: Sweep, point: Point) -> list[Entry]:
    values = ((axis, point.setting[axis.knob.name]) for axis in sweep.axes)
    return [
        Number(100 * v if axis.knob.parameter.unit == "%" else v, axis.knob.text(v))
        if axis.numeric
        else axis.knob.text(v)
        for axis, v in values
    ]
