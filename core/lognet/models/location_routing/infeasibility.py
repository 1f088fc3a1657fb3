"""Proofs that a location-routing study has no plan, each with its shortfall."""

import numpy as np

from lognet.models.location_routing.problem import RoutingProblem, Tier
from lognet.models.location_routing.schema import parameter_name
from lognet.study.arrays import Flags, Floats
from lognet.study.findings import Findings
from lognet.study.formatting import amount
from lognet.study.messages import msg
from lognet.study.plan import within


def report_shortfalls(problem: RoutingProblem, findings: Findings) -> None:
    total = problem.demand.sum()
    supplied = np.ones(len(problem.tiers[0].facilities), dtype=bool)
    for tier, limits in zip(problem.tiers, problem.throughput, strict=True):
        if not within(total, limits[supplied].sum()):
            _report_capacity(tier, limits[supplied].sum(), total, findings)
            return
        trips = shortest_trips(tier, supplied)
        supplied = np.array([within(trip, tier.fleet.max_km) for trip in trips])
        is_last = tier is problem.tiers[-1]
        for index in np.flatnonzero(~supplied).tolist():
            site, limit = tier.customers[index], tier.fleet.max_km
            (findings.infeasible if is_last else findings.notice)(
                msg(
                    "No route can reach {site}: the shortest round trip is {km} km, which is "
                    "{excess} km too long. Raise {parameter}, or add a facility nearer to it.",
                    site=problem.labels[site],
                    km=amount(trips[index]),
                    excess=amount(trips[index] - limit),
                    parameter=parameter_name(f"fleet.{tier.number}.max_km"),
                ),
                site,
                f"fleet.{tier.number}.max_km",
            )
    _report_heavy_customers(problem, findings)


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


def _report_heavy_customers(problem: RoutingProblem, findings: Findings) -> None:
    last = problem.tiers[-1]
    largest = problem.throughput[-1].max()
    for site, demand in zip(last.customers, problem.demand.tolist(), strict=True):
        needs = msg("{site} needs {demand}", site=problem.labels[site], demand=amount(demand))
        if not within(demand, last.fleet.capacity):
            findings.infeasible(
                msg(
                    "{needs}, which is {excess} more than a vehicle carries. Raise {parameter}, or "
                    "divide it into two sites.",
                    needs=needs,
                    excess=amount(demand - last.fleet.capacity),
                    parameter=parameter_name(f"fleet.{last.number}.capacity"),
                ),
                site,
                f"fleet.{last.number}.capacity",
            )
        elif not within(demand, largest):
            findings.infeasible(
                msg(
                    "{needs}, which is {excess} more than any one facility can send. Add capacity, "
                    "or divide it into two sites.",
                    needs=needs,
                    excess=amount(demand - largest),
                ),
                site,
            )


def shortest_trips(tier: Tier, supplied: Flags) -> Floats:
    """(customer,): the shortest round trip that a route through it could be."""
    customers = len(tier.customers)
    homes = customers + np.flatnonzero(supplied)
    out, back = tier.km[homes, :customers], tier.km[:customers, homes].T
    trips = (out + back).min(axis=0, initial=np.inf)
    if len(homes) and trips.max(initial=0.0) > tier.fleet.max_km:
        # A table of distances may make the way through other customers shorter than the direct one.
        among = tier.km[:customers, :customers]
        ways = (
            _relaxed(to, among) + _relaxed(fro, among.T) for to, fro in zip(out, back, strict=True)
        )
        trips = np.min(list(ways), axis=0)
    return trips


def _relaxed(reach: Floats, among: Floats) -> Floats:
    while ((shorter := (reach[:, None] + among).min(axis=0)) < reach * (1 - 1e-9)).any():
        reach = shorter
    return reach
