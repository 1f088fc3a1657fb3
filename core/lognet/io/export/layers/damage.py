"""The layers of what is damaged: by the scenario, or in a plan's worst case."""

from collections.abc import Sequence

import numpy as np

from lognet.engine.model import Inputs
from lognet.io.export.layers.layer import ExportLayer, Row, lane_row, site_name, site_point
from lognet.study.messages import msg
from lognet.study.operating_state import OperatingState
from lognet.study.plan import Plan


def damaged_sites_layer(inputs: Inputs, operating_states: Sequence[OperatingState]) -> ExportLayer:
    planned: Row = {"cause": inputs.scenario.name}
    causes = [(planned, inputs.scenario.sites)]
    rows: list[Row] = [
        {"id": site, "name": site_name(inputs, site), **cause, "lost": float(share)}
        for cause, lost in [*causes, *((_cause(each), each.lost) for each in operating_states)]
        for site, share in lost.items()
        if share > 0
    ]
    shapes = [site_point(inputs, str(row["id"])) for row in rows]
    return ExportLayer("damaged_sites", "point", rows, shapes)


def damaged_roads_layer(
    inputs: Inputs, plan: Plan, operating_states: Sequence[OperatingState]
) -> ExportLayer:
    rows: list[Row] = []
    shapes = []
    if (roads := inputs.travel.roads) is not None:
        for road in np.flatnonzero(roads.damage).tolist():
            row: Row = {
                "kind": "road",
                "id": roads.ids[road],
                "cause": inputs.scenario.name or None,
            }
            rows.append(row | {"lost": float(roads.damage[road])})
            shapes.append(roads.lines[road])
        for name, extra in plan.worst_case.get("roads", {}).items():
            rows.append(
                {"kind": "road", "id": name, "cause": msg("Worst case"), "extra": float(extra)}
            )
            shapes.append(roads.lines[roads.index[name]])
    planned: Row = {"cause": inputs.scenario.name}
    causes = [(planned, inputs.scenario.links)]
    for cause, links in [*causes, *((_cause(each), each.cut_links) for each in operating_states)]:
        for link in links:
            rows.append({"kind": "link", **lane_row(inputs, *link), **cause, "lost": 1.0})
            shapes.append(inputs.line(*link))
    return ExportLayer("damaged_roads", "line", rows, shapes)


def _cause(operating_state: OperatingState) -> Row:
    return {"cause": operating_state.name} | (
        {"period": operating_state.period} if operating_state.period else {}
    )
