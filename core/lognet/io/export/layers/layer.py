"""A layer, and the parts of rows that several layers have."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from lognet.engine.model import Inputs
from lognet.study.arrays import Floats
from lognet.study.result_table import Value

Row = dict[str, Value]

LAYERS = (
    *("sites", "routes", "stops", "flows", "links"),
    *("roads_used", "damaged_sites", "damaged_roads"),
)  # Those that have shapes.


@dataclass(frozen=True)
class ExportLayer:
    name: str
    kind: Literal["point", "line", "table"]
    rows: list[Row]
    shapes: list[Floats] = field(default_factory=list)  # Ground points, for each row.
    short_names: Mapping[str, str] = field(default_factory=dict)  # For formats that need them.
    meanings: Mapping[str, str] = field(default_factory=dict)

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys(name for row in self.rows for name in row))


def lane_row(inputs: Inputs, origin: str, destination: str) -> Row:
    ids: Row = {"from_id": origin, "to_id": destination}
    return ids | {"from_name": site_name(inputs, origin), "to_name": site_name(inputs, destination)}


def site_name(inputs: Inputs, site: str) -> str:
    return inputs.sites.names[inputs.sites.row_of[site]]


def site_point(inputs: Inputs, site: str) -> Floats:
    return inputs.travel.ground[[inputs.sites.row_of[site]]]
