"""Line layers as other programs write them: GDAL's other_tags and pgRouting's costs."""

import re

from lognet.io.readers.osm_tags import road_cells
from lognet.study.messages import msg
from lognet.study.table import Table, valid_number

_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')


def with_usual_columns(table: Table) -> Table:
    """Add the columns that such a layer states in another form. It keeps all of its own."""
    names = {name.lower(): name for name in table.columns}
    if "other_tags" in names and "highway" in names:
        table = _from_tags(table, names["other_tags"], names["highway"])
    reverse = names.get("reverse_cost") or names.get("reverse_co")
    if reverse and "cost" in names and "oneway" not in names:
        # A negative cost closes that direction.
        pairs = zip(
            *(map(valid_number, table.cells(name)) for name in (names["cost"], reverse)),
            strict=True,
        )
        words = {
            (True, True): "0",
            (True, False): "1",
            (False, True): "-1",
            (False, False): "closed",
        }
        table = table.with_column(
            "oneway", (words[(forth or 0) >= 0, (back or 0) >= 0] for forth, back in pairs)
        )
        table = table.noted(
            msg(
                "{table}: directions are taken from the signs of cost and reverse_cost.",
                table=table.source,
            )
        )
    return table


def _from_tags(table: Table, column: str, highway: str) -> Table:
    pairs = zip(table.texts(column), table.texts(highway), strict=True)
    tags = [dict(_TAG.findall(text)) | {"highway": kind} for text, kind in pairs]
    rows = [(road_cells(own) or {"oneway": "closed"}) | {"layer": own.get("layer")} for own in tags]
    for name, cells in Table.from_rows(rows, "").columns.items():
        if name not in table.columns and any(cells):
            table = table.with_column(name, cells)
    return table.noted(
        msg("{table}: directions, access and limits are taken from other_tags.", table=table.source)
    )
