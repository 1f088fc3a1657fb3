"""A hazmat study as arrays."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from lognet.engine.model import Inputs
from lognet.geo.roads import Roads
from lognet.kernels.paths import distance_matrix
from lognet.models.common.shifts import shift_too_short
from lognet.models.hazmat.road_risk import read_risks
from lognet.models.hazmat.schema import parameter_name
from lognet.models.hazmat.shifts import Shifts
from lognet.study.arrays import Floats, Ints
from lognet.study.cache import remembered
from lognet.study.findings import Findings
from lognet.study.formatting import amount, listing
from lognet.study.messages import msg
from lognet.study.plan import within
from lognet.study.sites import Sites
from lognet.study.study import Study


@dataclass(frozen=True, eq=False)
class HazmatProblem:
    """The sites that can take part, as arrays. A *place* counts the customers, then the depots."""

    customers: tuple[str, ...]
    depots: tuple[str, ...]
    rows: Ints  # (place,) in the sites table.
    demand: Floats  # (customer,)
    roads: Roads
    risk: Floats  # (road,) for each loaded pass.
    deviation: Floats  # (road,): how much higher that may be.
    forced_open: tuple[str, ...]
    unserved: Mapping[str, float]  # The demand of the customers that are cut off or lost.
    sites: Sites
    vehicle_capacity: float
    loaded_cost: float
    empty_cost: float
    vehicle_cost: float
    gamma: float
    max_hours: float
    speed: float | None

    @cached_property
    def place(self) -> Mapping[str, int]:
        return {site: index for index, site in enumerate((*self.customers, *self.depots))}

    @cached_property
    def nodes(self) -> Ints:
        """(place,) in the road graph."""
        return self.roads.site_node[self.rows]

    @cached_property
    def road_cost(self) -> Floats:
        """(road,) for each loaded pass; 0 for a closed road, which the graph lacks."""
        return self.loaded_cost * np.where(self.roads.damage < 1, self.roads.driven_km, 0.0)

    @cached_property
    def road_hours(self) -> Floats:
        """(road,) under its damage. NaN where it has no speed, and 0 for a closed road."""
        roads = self.roads
        at_speed = np.where(roads.km > 0, roads.km / (self.speed or np.nan), 0.0)
        hours = np.where(np.isnan(roads.hours), at_speed, roads.hours)
        return np.divide(hours, 1 - roads.damage, out=np.zeros(len(roads)), where=roads.damage < 1)

    @cached_property
    def service(self) -> Floats:
        """(customer,): the hours of a stop."""
        return self.sites.numbers["service_time"][self.rows[: len(self.customers)]]

    @cached_property
    def shifts(self) -> Shifts | None:
        """None if a route may take any time."""
        if self.max_hours == np.inf:
            return None
        return Shifts(self.roads, self.rows, self.road_hours, self.service, self.max_hours)

    @cached_property
    def closing_cost(self) -> Floats:
        """(depot, customer): a vehicle, and its return trip from its last customer.

        Infinite unless the depot can serve the customer, there and back.
        """
        customers, depots = np.split(self.nodes, [len(self.customers)])
        reverse, component = self.roads.reverse_graph, self.roads.component
        km = distance_matrix(reverse, self.roads.driven_km[reverse.road], depots, customers)
        serves = component[depots, None] == component[customers]
        return np.where(
            serves, self.vehicle_cost + self.empty_cost * np.where(serves, km, 0), np.inf
        )

    @cached_property
    def uncertain_roads(self) -> int:
        return int(np.count_nonzero(self.deviation[self.roads.damage < 1]))

    @cached_property
    def labels(self) -> Mapping[str, str]:
        return {site: self.sites.label(row) for row, site in enumerate(self.sites.ids)}


def build(inputs: Inputs, findings: Findings) -> HazmatProblem | None:
    sites, parameters, roads = inputs.sites, inputs.parameters, inputs.travel.roads
    if roads is None or inputs.study.roads is None:
        findings.error(
            msg("The hazmat model chooses roads, and the study has none; add a roads table.")
        )
        return None
    if inputs.study.distances is not None:
        findings.notice(
            msg(
                "{distances} is not used, because the hazmat model drives on the roads.",
                distances=inputs.study.distances.source,
            )
        )
    if roads.by_time or len(roads.turns):
        findings.notice(
            msg("The hazmat model chooses its roads by risk and length, and allows every turn.")
        )
        roads = _by_length(roads)
    risk, deviation = read_risks(inputs, inputs.study.roads, roads, findings)
    with_demand, depots = _customers_with_demand(sites, findings), sites.usable("depot")
    if findings.has_errors:
        return None

    component = roads.component[roads.site_node]
    served = np.isin(component[with_demand], component[depots])
    customers, cut_off = with_demand[served], with_demand[~served]
    if not len(depots):
        findings.infeasible(msg("Every depot is closed or lost; open or add one."))
    elif len(cut_off):
        _report_cut_off(roads, sites, depots, cut_off, findings)
        if not len(customers):
            names = listing(map(sites.label, cut_off.tolist()), most=10)
            findings.infeasible(
                msg("No depot has open roads to and from any customer: {names}.", names=names)
            )
    _report_heavy(sites, customers, parameters["vehicle_capacity"], findings)
    problem = HazmatProblem(
        customers=sites.ids_of(customers),
        depots=sites.ids_of(depots),
        rows=np.concatenate([customers, depots]),
        demand=sites.numbers["demand"][customers],
        roads=roads,
        risk=risk,
        deviation=deviation,
        forced_open=sites.ids_of(depots[sites.forced_open[depots]]),
        unserved=sites.demands(
            np.setdiff1d(sites.with_role("customer"), customers), sites.numbers["demand"]
        ),
        sites=sites,
        vehicle_capacity=parameters["vehicle_capacity"],
        loaded_cost=parameters["loaded_cost"],
        empty_cost=parameters["empty_cost"],
        vehicle_cost=parameters["vehicle_cost"],
        gamma=parameters["gamma"],
        max_hours=parameters["max_hours"] or np.inf,
        speed=parameters["speed"],
    )
    _check_shifts(problem, findings)
    return problem


def _check_shifts(problem: HazmatProblem, findings: Findings) -> None:
    if problem.max_hours < np.inf and np.isnan(problem.road_hours).any():
        message = msg(
            "A longest shift needs the hours of every road. Enter {parameter}, or give every road "
            "a speed.",
            parameter=parameter_name("speed"),
        )
        findings.error(message, parameter="speed")
    elif problem.customers and problem.shifts:
        for site, hours in zip(problem.customers, problem.shifts.least().tolist(), strict=True):
            if not within(hours, problem.max_hours):
                label, name = problem.labels[site], parameter_name("max_hours")
                findings.infeasible(
                    shift_too_short(label, hours, problem.max_hours, name), site, "max_hours"
                )


@remembered
def _by_length(roads: Roads) -> Roads:
    return replace(roads, by_time=False, turns=roads.turns[:0])


def missing_data(study: Study) -> Iterator[tuple[str, str, str]]:
    if study.roads is None:
        yield (
            "roads",
            "",
            msg("The hazmat model chooses roads, and the study has none; add a roads table."),
        )
    elif "risk" not in study.roads.columns and study.population is None:
        yield (
            "roads",
            "risk",
            msg(
                "Choose a column of risks, enter one risk for all roads, or add a file of where "
                "people live."
            ),
        )


def _customers_with_demand(sites: Sites, findings: Findings) -> Ints:
    if_none = msg(
        "No open customer in {table} has any demand; enter some.", table=sites.table.source
    )
    return sites.in_need(
        sites.with_role("customer"), sites.numbers["demand"] > 0, findings, if_none
    )


def _report_cut_off(
    roads: Roads, sites: Sites, depots: Ints, cut_off: Ints, findings: Findings
) -> None:
    reached = np.isfinite(roads.distances(depots, cut_off).min(axis=0))
    for row, has_way_in in zip(cut_off.tolist(), reached.tolist(), strict=True):
        plight = (
            msg("can be reached, but no open road leads back to the depot")
            if has_way_in
            else msg("cannot be reached from any depot")
        )
        message = msg(
            "{site} {problem}, so it is left out of the plans.",
            site=sites.label(row),
            problem=plight,
        )
        findings.notice(message, site=sites.ids[row])


def _report_heavy(sites: Sites, customers: Ints, capacity: float, findings: Findings) -> None:
    for row, demand in zip(customers.tolist(), sites.numbers["demand"][customers], strict=True):
        if not within(demand, capacity):
            findings.infeasible(
                msg(
                    "{site} needs {demand} in one visit, which is {excess} more than a vehicle "
                    "carries. Raise {parameter}, or enter it as two customers.",
                    site=sites.label(row),
                    demand=amount(demand),
                    excess=amount(demand - capacity),
                    parameter=parameter_name("vehicle_capacity"),
                ),
                site=sites.ids[row],
                parameter="vehicle_capacity",
            )
