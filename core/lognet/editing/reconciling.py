"""Keeping damage where it is on the ground when sites and roads change.

A zone damages what is moved into it, and a new road renumbers the stretches that it crosses. Both
need the road network, so this step is slow and is separate from the edits.
"""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import shapely

from lognet.editing.scenarios import change_scenario
from lognet.editing.zones import Struck, restruck, struck
from lognet.engine.case import Case, prepare
from lognet.geo.roads import Roads
from lognet.study.study import Study
from lognet.study.table import Table

_PLACING = ("role", "x", "y", "from", "to", "bridge", "tunnel", "layer")
_COINCIDENT = 1e-8  # Degrees or km.


def needs_reconciling(before: Study, after: Study) -> bool:
    if _layout(before.roads) != _layout(after.roads):
        return any(s.zones or any("/" in road for road in s.roads) for s in before.scenarios)
    return _layout(before.sites) != _layout(after.sites) and any(s.zones for s in after.scenarios)


def reconciled(before: Study, after: Study) -> Study:
    if not needs_reconciling(before, after):
        return after
    old, new = prepare(before), prepare(after)
    if new.inputs is None:
        return after
    earlier = {scenario.name: scenario for scenario in before.scenarios}
    for scenario in after.scenarios:
        was, now = struck(old, scenario.zones), struck(new, scenario.zones)
        if scenario.name in earlier and _restretched(old, new):
            roads = _carried(earlier[scenario.name].roads, old, new)
            after = change_scenario(after, scenario.name, roads=roads)
            was = replace(was, roads=_carried(was.roads, old, new))
        after = restruck(after, scenario.name, _still_there(was, new), now)
    return after


def _layout(table: Table | None) -> object:
    return table and (table.geometry, [table.columns.get(name) for name in _PLACING])


def _roads(case: Case) -> Roads | None:
    return case.inputs.travel.roads if case.inputs else None


def _restretched(old: Case, new: Case) -> bool:
    before, after = _roads(old), _roads(new)
    if before is None or after is None:
        return False
    split = before.stretch_ids != before.row_ids or after.stretch_ids != after.row_ids
    return split and old.study.roads is not new.study.roads


def _still_there(was: Struck, case: Case) -> Struck:
    assert case.inputs is not None
    roads, sites = _roads(case), case.inputs.sites.row_of
    return Struck(
        {site: share for site, share in was.sites.items() if site in sites},
        {road: share for road, share in was.roads.items() if roads and road in roads.named},
    )


def _carried(shares: Mapping[str, float], old: Case, new: Case) -> dict[str, float]:
    """The same damage, under the new names of its stretches."""
    before, after = _roads(old), _roads(new)
    assert before is not None
    assert after is not None
    pairs = [(road, share) for name, share in shares.items() for road in before.named.get(name, ())]
    carried = {name: share for name, share in shares.items() if name not in before.named}
    if pairs:
        damaged = before.lines.take(np.array([road for road, _ in pairs])).shapes()
        lines = after.lines.shapes()
        overlaps = [_middles_on(damaged, lines), _middles_on(lines, damaged)[::-1]]
        for index, road in sorted(np.hstack(overlaps).T.tolist()):
            name = after.stretch_ids[road]
            if after.row_ids[road] == before.row_ids[pairs[index][0]]:
                carried[name] = max(carried.get(name, 0.0), pairs[index][1])
    return carried


def _middles_on(lines: np.ndarray, others: np.ndarray) -> np.ndarray:
    """(2, pair): each line whose middle lies on one of the others."""
    middles = shapely.line_interpolate_point(lines, 0.5, normalized=True)
    return shapely.STRtree(others).query(middles, "dwithin", _COINCIDENT)
