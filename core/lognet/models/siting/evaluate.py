"""The true figures of a siting plan, and what they say."""

from dataclasses import replace

import numpy as np

from lognet.models.common.checks import PlanChecks
from lognet.models.siting.problem import SitingProblem
from lognet.study.arrays import Ints, totals
from lognet.study.formatting import listing
from lognet.study.messages import msg, plural
from lognet.study.plan import Evaluation, Flow, Plan


def evaluate(problem: SitingProblem, plan: Plan) -> Evaluation:
    """A plan decides only what is open. Its flows say which facility each customer then uses."""
    checks = PlanChecks(problem.labels)
    checks.opens_only(plan.open, problem.number_of)
    if not plan.open or not problem.customers:
        checks.add(msg("No demand site can be served."))
    if checks.violations:
        return Evaluation(plan, tuple(checks.violations))

    opened = numbers_of(problem, plan)
    checks.opens_all(
        plan.open, (problem.facilities[k] for k in np.flatnonzero(problem.forced_open))
    )
    if len(opened) > problem.most_open:
        checks.add(
            msg(
                "The plan opens {count:,} facilities, and at most {most:,} are allowed.",
                count=len(opened),
                most=problem.most_open,
            )
        )
    for customer in np.flatnonzero(np.isinf(problem.distance[opened]).all(axis=0)).tolist():
        site = checks.label(problem.customers[customer])
        checks.add(msg("No open facility can reach {site}.", site=site))
    return Evaluation(scored(problem, plan, opened), tuple(checks.violations))


def numbers_of(problem: SitingProblem, plan: Plan) -> Ints:
    """The plan's facilities, without any that this problem lacks."""
    known = {problem.number_of[site] for site in plan.open if site in problem.number_of}
    return np.array(sorted(known), dtype=np.int64)


def plan_of(problem: SitingProblem, opened: Ints) -> Plan:
    return Plan(open=tuple(problem.facilities[k] for k in np.unique(opened).tolist()))


def scored(problem: SitingProblem, plan: Plan, opened: Ints) -> Plan:
    distance, demand = problem.distance[opened], problem.demand
    nearest, away = distance.argmin(axis=0), distance.min(axis=0)
    is_covered, farthest = away <= problem.radius, np.zeros(len(opened))
    np.maximum.at(farthest, nearest, away)
    sent, names = totals(nearest, demand, len(opened)), [problem.facilities[k] for k in opened]
    served = np.bincount(nearest, minlength=len(opened))
    sites = {
        name: {"sent": float(sent[k]), "customers": int(served[k]), "farthest": float(farthest[k])}
        for k, name in enumerate(names)
    }
    flows = []
    columns = (own.tolist() for own in (nearest, away, demand, is_covered))
    for customer, (k, far, load, covered) in zip(
        problem.customers, zip(*columns, strict=True), strict=True
    ):
        sites[customer] = {"received": load, "nearest": far, "covered": float(covered)}
        flows.append(Flow(names[k], customer, load))
    return replace(
        plan,
        flows=tuple(flows),
        objectives=dict(zip(("mean", "worst", "covered"), problem.figures(opened), strict=True)),
        breakdown={
            "facilities": len(opened),
            "uncovered": int(np.count_nonzero(~is_covered)),
            "uncovered_demand": float(demand @ ~is_covered),
            "busiest": float(sent.max() / sent.sum()),
        },
        sites=sites,
    )


def remarks(problem: SitingProblem, plan: Plan) -> list[str]:
    flows = sorted(plan.flows, key=lambda flow: -plan.sites[flow.destination]["nearest"])
    customer, facility = (problem.labels[site] for site in (flows[0].destination, flows[0].origin))
    sentences = [
        msg(
            "The farthest customer is {customer}, from {facility}.",
            customer=customer,
            facility=facility,
        )
    ]
    if left := [own.destination for own in flows if not plan.sites[own.destination]["covered"]]:
        sentences.append(
            plural(
                "{n} customer is not covered: {names}.",
                "{n:,} customers are not covered: {names}.",
                len(left),
                names=listing(map(problem.labels.__getitem__, left), most=4),
            )
        )
    return sentences
