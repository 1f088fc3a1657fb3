"""Proofs that a location-routing study has no plan, each with its shortfall."""

import numpy as np

from lognet.models.location_routing.problem import RoutingProblem, Tier
from lognet.models.location_routing.reach import reach_by_tier
from lognet.study.arrays import Flags
from lognet.study.findings import Findings
from lognet.study.formatting import amount
from lognet.study.messages import msg, sentences
from lognet.study.plan import within


def report_shortfalls(problem: RoutingProblem, findings: Findings) -> None:
    total = problem.demand[~problem.is_optional].sum()
    supplied = np.ones(len(problem.tiers[0].facilities), dtype=bool)
    reaches = reach_by_tier(problem, whole_loads=True)
    for tier, limits, reach in zip(problem.tiers, problem.throughput, reaches, strict=True):
        if not within(total, limits[supplied].sum()):
            _report_capacity(tier, limits[supplied].sum(), total, findings)
            return
        supplied = reach.reached
        for index in np.flatnonzero(~supplied).tolist():
            site, (reason, key) = (
                tier.customers[index],
                reach.obstacle(index, problem.labels.__getitem__),
            )
            if site in problem.skip_cost:
                findings.notice(sentences(reason, msg("Every plan skips it.")), site, key)
            elif tier is problem.tiers[-1]:
                findings.infeasible(reason, site, key)
            else:
                findings.notice(reason, site, key)
    _report_heavy_customers(problem, supplied & ~problem.is_optional, findings)


def _report_capacity(tier: Tier, room: float, total: float, findings: Findings) -> None:
    cause = msg("Add capacity or facilities to it")
    if within(total, tier.capacity.sum()):
        cause = msg(
            "Its facilities are limited by their vehicles or by what can be brought to them: allow "
            "more or larger vehicles, longer routes, or split loads in the tier above"
        )
    findings.infeasible(
        msg(
            "Tier {tier} has too little capacity: it can send {room}, and the demand is {total}, "
            "so the shortage is {shortage}. {cause}.",
            tier=tier.number,
            room=amount(room),
            total=amount(total),
            shortage=amount(total - room),
            cause=cause,
        )
    )


def _report_heavy_customers(problem: RoutingProblem, among: Flags, findings: Findings) -> None:
    largest = problem.throughput[-1].max()
    for index in np.flatnonzero(among).tolist():
        site, demand = problem.tiers[-1].customers[index], float(problem.demand[index])
        if not within(demand, largest):
            findings.infeasible(
                msg(
                    "{needs}, which is {excess} more than any one facility can send. Add capacity, "
                    "or divide it into two sites.",
                    needs=msg(
                        "{site} needs {demand}", site=problem.labels[site], demand=amount(demand)
                    ),
                    excess=amount(demand - largest),
                ),
                site,
            )
