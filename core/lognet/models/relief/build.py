"""From a study's inputs to the problem, with the checks that only this model needs."""

import numpy as np

from lognet.engine.model import Inputs
from lognet.models.common.travel_notes import note_missing_distances, tier_legs
from lognet.models.relief.infeasibility import report_shortfalls
from lognet.models.relief.problem import ReliefProblem
from lognet.models.relief.schema import ROLES
from lognet.models.relief.times import report_short_shifts
from lognet.study.arrays import Flags, Floats
from lognet.study.cells import require_columns
from lognet.study.findings import Findings
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.sites import Sites

_DEMAND = "demand_"


def build(inputs: Inputs, findings: Findings) -> ReliefProblem | None:
    sites, parameters = inputs.sites, inputs.parameters
    commodities = _commodities(sites, findings)
    if findings.has_errors:
        return None
    demand = np.column_stack([sites.numbers[_DEMAND + commodity] for commodity in commodities])
    with_demand = sites.in_need(sites.with_role("demand"), (demand > 0).sum(axis=1) > 0, findings)
    if findings.has_errors:
        return None

    factories, satellites = sites.usable("factory"), sites.usable("satellite")
    rows = np.concatenate([factories, satellites, with_demand])
    km = inputs.travel.matrix(rows)
    speed, travel = parameters["speed"], inputs.travel
    timed_km = speed * travel.hours(rows, km, speed) if travel.has_hours else km
    is_factory, is_satellite = np.isin(rows, factories), np.isin(rows, satellites)
    legs = tier_legs(is_satellite, is_factory) | tier_legs(
        ~is_factory & ~is_satellite, is_satellite
    )
    note_missing_distances(inputs, rows, legs, findings)
    taking_part = _connected(km, len(factories), len(satellites))
    for row in rows[~taking_part].tolist():
        if len(factories) and len(satellites):
            message = msg("{site} is cut off, and is left out of the plans.", site=sites.label(row))
            findings.notice(message, site=sites.ids[row])
    factories, satellites, towns = (
        np.intersect1d(group, rows[taking_part]) for group in (factories, satellites, with_demand)
    )
    goods = sites.table.texts("commodity")
    unserved = sites.demands(np.setdiff1d(sites.with_role("demand"), towns), demand.sum(axis=1))
    problem = ReliefProblem(
        commodities=commodities,
        factories=sites.ids_of(factories),
        satellites=sites.ids_of(satellites),
        towns=sites.ids_of(towns),
        km=km[np.ix_(taking_part, taking_part)],
        timed_km=timed_km[np.ix_(taking_part, taking_part)],
        service=sites.numbers["service_time"][rows[taking_part]],
        commodity_of=np.array([commodities.index(goods[row]) for row in factories], dtype=np.int64),
        supply=sites.numbers["supply"][factories],
        capacity=sites.numbers["capacity"][satellites],
        demand=demand[towns],
        forced_open=sites.ids_of(satellites[sites.forced_open[satellites]]),
        unserved=unserved,
        unserved_shares=1.0 * (demand[[sites.row_of[town] for town in unserved]] == 0),
        labels={site: sites.label(row) for row, site in enumerate(sites.ids)},
        trucks=parameters["trucks"],
        truck_capacity=parameters["truck_capacity"],
        vans=parameters["vans"],
        van_capacity=parameters["van_capacity"],
        speed=parameters["speed"],
        max_hours=parameters["max_hours"] or np.inf,
        consolidate=parameters["consolidate"],
        min_share=parameters["min_share"],
        stated_min_satisfaction=parameters["min_satisfaction"],
    )
    if problem.towns:
        report_shortfalls(problem, findings)
        report_short_shifts(problem, findings)
        if unserved:
            findings.notice(
                msg(
                    "Satisfaction and inequity count the towns that are cut off as getting "
                    "nothing. The minimum satisfaction and the minimum share apply only to the "
                    "other towns."
                )
            )
    elif len(with_demand):
        _report_no_way(sites, findings)
    return problem


def _commodities(sites: Sites, findings: Findings) -> tuple[str, ...]:
    """The commodities of all factories. Each needs a demand column, and each column a factory."""
    goods = sites.table.texts("commodity")
    commodities = tuple(dict.fromkeys(goods[row] for row in sites.with_role("factory")))
    columns = [_DEMAND + commodity for commodity in commodities]
    require_columns(sites.table, columns, findings)
    for column, values in sites.numbers.items():
        if column.startswith(_DEMAND) and column not in columns and values.any():
            findings.error(
                msg(
                    "{table} has the column '{column}', but no factory supplies '{commodity}' "
                    "(they supply {commodities}); add a factory, or rename the column.",
                    table=sites.table.source,
                    column=column,
                    commodity=column.removeprefix(_DEMAND),
                    commodities=listing(commodities),
                )
            )
    return commodities


def _connected(km: Floats, factories: int, satellites: int) -> Flags:
    """Which sites lie on a chain factory ⇄ satellite ⇄ town."""
    linked = np.isfinite(km + km.T)
    top, middle = slice(0, factories), slice(factories, factories + satellites)
    bottom = slice(factories + satellites, None)
    connected = np.zeros(len(km), dtype=bool)
    connected[middle] = linked[middle, top].any(axis=1) & linked[middle, bottom].any(axis=1)
    connected[top] = (linked[top, middle] & connected[middle]).any(axis=1)
    connected[bottom] = (linked[bottom, middle] & connected[middle]).any(axis=1)
    return connected


def _report_no_way(sites: Sites, findings: Findings) -> None:
    shut = [role for role in ROLES if role.kind != "demand" and not len(sites.usable(role.name))]
    for role in shut:
        findings.infeasible(
            msg("Every {role} is closed or lost; open or add one.", role=role.label.lower())
        )
    if not shut:
        findings.infeasible(msg("No town can be reached from a factory through a satellite."))
