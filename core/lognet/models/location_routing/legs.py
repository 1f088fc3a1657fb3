"""A tier's km and hours: as matrices, or in a large study measured when they are asked for."""

import numpy as np

from lognet.engine.model import Inputs
from lognet.geo.lazy_legs import LazyTravel, Legs
from lognet.models.common.travel_notes import note_missing_distances, tier_legs
from lognet.models.location_routing.fleet import Fleet
from lognet.study.arrays import Floats, Ints
from lognet.study.findings import Findings
from lognet.study.messages import msg

LARGE = 1500  # Customers. More are planned in parts.
_TABULATED = 0.1  # If a table gives this share of the pairs, a matrix is no larger than the table.


def read_legs(
    inputs: Inputs, rows: Ints, facilities: int, fleet: Fleet, findings: Findings
) -> tuple[Legs, dict[float | None, Legs]]:
    """The km, and the hours by speed. `rows` are the tier's customers, and then its facilities."""
    travel, table, customers = inputs.travel, inputs.study.distances, len(rows) - facilities
    speeds = [own for own in dict.fromkeys(own.speed for own in fleet) if own or travel.has_hours]
    given = max(len(travel.given), len(travel.given_hours))
    is_lowest = not customers or inputs.sites.roles[rows[0]] == "customer"
    if is_lowest and customers > LARGE and given < _TABULATED * customers**2:
        if table is not None:
            findings.notice(
                msg(
                    "{table} has only a few of the pairs of sites, so {measure} are used for the "
                    "others.",
                    table=table.source,
                    measure=msg("straight lines") if travel.roads is None else msg("the roads"),
                )
            )
        lazy = LazyTravel(travel, rows, facilities)
        return lazy.km(), {speed: lazy.hours(speed) for speed in speeds}

    km, is_facility = travel.matrix(rows), np.arange(len(rows)) >= customers
    if table is not None:
        note_missing_distances(inputs, rows, tier_legs(~is_facility, is_facility), findings)
    found: dict[float | None, Floats] = {}
    for speed in speeds:  # Speeds that give the same hours share one array.
        hours = travel.hours(rows, km, speed)
        found[speed] = next((own for own in found.values() if np.array_equal(own, hours)), hours)
    return km, dict(found)
