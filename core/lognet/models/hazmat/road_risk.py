"""Each road's risk and deviation: from its row of the roads table, or from who lives near it."""

import math

import numpy as np

from lognet.engine.model import Inputs
from lognet.geo.coordinates import CoordinateSystem
from lognet.geo.polylines import Polylines
from lognet.geo.population import people_near
from lognet.geo.roads import Roads
from lognet.models.hazmat.schema import parameter_name
from lognet.study.arrays import Floats
from lognet.study.cache import remembered, report_again
from lognet.study.cells import note_misspelt, read_numbers
from lognet.study.findings import Findings
from lognet.study.formatting import listing
from lognet.study.messages import msg, plural
from lognet.study.table import Table


def read_risks(
    inputs: Inputs, table: Table, roads: Roads, findings: Findings
) -> tuple[Floats, Floats]:
    """(road,) risks and deviations. The parts of a split row share its figures by length."""
    stated, faults = _stated(table)
    report_again(faults, findings)
    risk, deviation = stated[:, roads.row] * roads.part
    blank, parameters = np.isnan(risk), inputs.parameters
    if inputs.study.population is not None and blank.any():
        reach_km, rate = parameters["impact_distance"], parameters["accident_rate"]
        people, faults = _exposed(
            roads.lines, inputs.study.population, reach_km, inputs.travel.system
        )
        report_again(faults, findings)
        risk[blank] = (people if rate is None else rate * roads.km * people)[blank]
    elif "risk" not in table.columns:
        findings.error(
            msg(
                "{table} has no column 'risk'; add it, or give a population table to derive risks "
                "from.",
                table=table.source,
            )
        )
    elif blank.any():
        names = dict.fromkeys(roads.row_ids[road] for road in np.flatnonzero(blank).tolist())
        findings.notice(
            msg(
                "No risk is given for {roads} ({names}), so it counts as 0 there, and plans will "
                "favour them.",
                roads=plural("{n} road", "{n:,} roads", len(names)),
                names=listing(names, most=5),
            ),
            road=next(iter(names)),
        )
        risk[blank] = 0.0
    deviation = np.where(np.isnan(deviation), parameters["deviation_share"] * risk, deviation)
    if parameters["gamma"] and not deviation.any() and not findings.has_errors:
        findings.notice(
            msg(
                "No road has a deviation, so Γ changes nothing; fill the column 'deviation', or "
                "set {parameter}.",
                parameter=parameter_name("deviation_share"),
            ),
            parameter="gamma",
        )
    return risk, deviation


@remembered
def _stated(table: Table) -> tuple[Floats, Findings]:
    faults = Findings()
    note_misspelt(table, ["deviation"], faults)
    columns = [read_numbers(table, name, faults, empty=math.nan) for name in ("risk", "deviation")]
    return np.array(columns), faults


@remembered
def _exposed(
    lines: Polylines, population: Table, reach_km: float, system: CoordinateSystem
) -> tuple[Floats, Findings]:
    faults = Findings()
    return people_near(lines, population, reach_km, system, faults), faults
