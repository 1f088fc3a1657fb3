"""What the files in tests/formats hold. Those files are never written again."""

from pathlib import Path

import shapely

from lognet.study.study import RoadOptions, Scenario, Study, Zone
from lognet.study.table import Geometry, Table

FORMATS = Path(__file__).parents[1] / "formats"

# Half finished: an importer would take many of these cells and headings for something else.
UNTIDY = Study(
    name="Untidy",
    model="hazmat",
    crs="EPSG:4326",
    sites=Table(
        {
            "id": ("007", "'2", "=3"),
            "role": ("depot", "客户", "Customer"),
            "x": ("103.25", "103°30′E", "103.5"),
            "y": ("30.5", "30,5", "30.75"),
            "status": ("OPEN", None, "'open"),
            "demand": (None, "1,234", "$5"),
            "Name": ("'s-Hertogenbosch", 'a "b", c', "two\nlines"),
            "Capacity (kg)": ("1 200", "=1+1", '="7"'),
        }
    ),
    roads=Table(
        {"id": ("R1", "R2"), "oneway": ("是", None), "risk": ("1,5", "2")},
        geometry=Geometry((shapely.LineString([(1 / 3, 0), (9e3, 0)]).wkb, None), "EPSG:3857"),
    ),
    distances=Table({"from": ("007",), "to": ("=3",), "distance": ("41000",)}),
    population=Table({"x": ("103.3",), "y": ("30.6",), "population": ("1.200",)}),
    road_options=RoadOptions(gap_m=5, length_unit="m"),
    parameters={"gamma": 2},
    scenarios=(
        Scenario(
            "Flood",
            sites={"007": 0.5},
            roads={"R1": 0.5},
            links=(("007", "=3"),),
            guard=True,
            zones=(Zone("POLYGON ((103 30, 104 30, 104 31, 103 30))", 0.5),),
        ),
    ),
)
