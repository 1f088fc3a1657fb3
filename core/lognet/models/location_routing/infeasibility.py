"""Proofs that a location-routing study has no plan, each with its shortfall."""

import numpy as np

from lognet.models.location_routing.problem import Echelon, RoutingProblem
from lognet.study.arrays import Flags, Floats
from lognet.study.findings import Findings
from lognet.study.formatting import amount
from lognet.study.plan import within


def report_shortfalls(problem: RoutingProblem, findings: Findings) -> None:
    total = problem.demand.sum()
    supplied = np.ones(len(problem.echelons[0].facilities), dtype=bool)
    for echelon, limits in zip(problem.echelons, problem.throughput, strict=True):
        if not within(total, limits[supplied].sum()):
            _report_capacity(echelon, limits[supplied].sum(), total, findings)
            return
        trips = shortest_trips(echelon, supplied)
        supplied = np.array([within(trip, echelon.fleet.max_km) for trip in trips])
        is_last = echelon is problem.echelons[-1]
        for index in np.flatnonzero(~supplied).tolist():
            site, limit = echelon.clients[index], echelon.fleet.max_km
            (findings.infeasible if is_last else findings.notice)(
                f"{problem.labels[site]} is beyond every route: the shortest round trip is "
                f"{amount(trips[index])} km, {amount(trips[index] - limit)} km over tier "
                f"{echelon.tier}'s max_km. Raise that, or add a facility nearer to it.",
                site,
                f"fleet.{echelon.tier}.max_km",
            )
    _report_heavy_customers(problem, findings)


def _report_capacity(echelon: Echelon, room: float, total: float, findings: Findings) -> None:
    cause = "Add capacity or facilities to it"
    if within(total, echelon.capacity.sum()):
        cause = (
            "Its facilities are held back by their vehicles or by what can be brought to them: "
            "allow more or larger vehicles, longer routes, or split loads in the tier above"
        )
    findings.infeasible(
        f"Tier {echelon.tier} has too little capacity: it can send {amount(room)}, and the demand "
        f"is {amount(total)}, so it is {amount(total - room)} short. {cause}."
    )


def _report_heavy_customers(problem: RoutingProblem, findings: Findings) -> None:
    last = problem.echelons[-1]
    largest = problem.throughput[-1].max()
    for site, demand in zip(last.clients, problem.demand.tolist(), strict=True):
        needs = f"{problem.labels[site]} needs {amount(demand)}"
        if not within(demand, last.fleet.capacity):
            findings.infeasible(
                f"{needs}, which is {amount(demand - last.fleet.capacity)} more than a vehicle "
                f"carries. Raise tier {last.tier}'s vehicle capacity, or divide it into two sites.",
                site,
                f"fleet.{last.tier}.capacity",
            )
        elif not within(demand, largest):
            findings.infeasible(
                f"{needs}, which is {amount(demand - largest)} more than any one facility can "
                "send. Add capacity, or divide it into two sites.",
                site,
            )


def shortest_trips(echelon: Echelon, supplied: Flags) -> Floats:
    """(client,): the shortest round trip that a route through it could be."""
    clients = len(echelon.clients)
    homes = clients + np.flatnonzero(supplied)
    out, back = echelon.km[homes, :clients], echelon.km[:clients, homes].T
    trips = (out + back).min(axis=0, initial=np.inf)
    if len(homes) and trips.max(initial=0.0) > echelon.fleet.max_km:
        # A table of distances may make the way through other clients shorter than the direct one.
        among = echelon.km[:clients, :clients]
        ways = (
            _relaxed(to, among) + _relaxed(fro, among.T) for to, fro in zip(out, back, strict=True)
        )
        trips = np.min(list(ways), axis=0)
    return trips


def _relaxed(reach: Floats, among: Floats) -> Floats:
    while ((shorter := (reach[:, None] + among).min(axis=0)) < reach * (1 - 1e-9)).any():
        reach = shorter
    return reach
