"""Build the xifeng sample from the links that the paper's printed routes use.

    python scripts/samples/xifeng.py LINKS.csv sample_maps/xifeng

LINKS.csv has the columns `from` and `to`. Those links fit a street grid without a crossing, which
is GRID; its spacing and bends, three nodes, ten links and all risks are made up here.
"""

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from lognet.geo.coordinates import WGS84, coordinate_system
from lognet.geo.polylines import Polylines
from lognet.io.importing.tables import read_table
from lognet.io.project.study_folder import write_study
from lognet.study.arrays import Floats
from lognet.study.study import Scenario, Study
from lognet.study.table import Cell, Geometry, Table

GRID = """
     .  4 16  9  . 32
     . 36 23 15 25 20
     .  7 28  . 37 11
     . 31 46  6 17 26
    29 22 14 19 24 39
     .  . 35 40  1 44
     . 12 10 45 47  3
     . 27 18 43  5  .
     .  8 42 33 41 30
     . 21  2 38 13 34
"""
AVENUES_KM = (-1.95, -1.3, -0.62, 0.0, 0.55, 1.3)
STREETS_KM = (1.95, 1.45, 1.05, 0.58, 0.2, -0.15, -0.55, -1.0, -1.38, -1.9)
CENTRE, KM_PER_DEGREE = (107.64, 35.72), (90.5, 110.95)
ADDED_LINKS = (
    *((11, 26), (26, 39), (39, 44), (17, 26), (24, 39)),
    *((17, 37), (22, 31), (22, 29), (29, 31), (12, 29)),
)
BYPASS_CORNERS_KM = {(29, 31): (-1.95, 0.58), (12, 29): (-1.95, -0.55)}
# Table 1 of the paper: the name as printed, our translation, and tonnes.
CUSTOMERS = (
    ("鼎多聚超市", "Dingduoju supermarket", 3.0),
    ("金属结构库房", "Metalwork warehouse", 2.5),
    ("庆阳市客运中心", "Coach station", 1.0),
    ("兴茂建材市场", "Xingmao builders' market", 3.5),
    ("电子设备科技城", "Electronics park", 4.0),
    ("富达大厦", "Fuda tower", 2.0),
    ("农业大厦", "Agriculture tower", 4.0),
    ("昌茂木业", "Changmao timber", 3.0),
    ("中国石油公司", "PetroChina", 2.0),
    ("园林绿化公司", "Landscaping company", 2.5),
    ("九龙家具市场", "Jiulong furniture market", 1.5),
    ("工程仪器制造厂", "Instrument works", 1.5),
)
DEPOTS = (13, 14, 15)


def on_map(km: Floats) -> Floats:
    """The grid, gently bent and turned as a town's is, in longitude and latitude."""
    x, y = km.T
    east = x + 0.09 * np.sin(1.1 * y + 0.5 * x) + 0.05 * x * y - 0.1 * y
    north = y + 0.06 * np.sin(1.3 * x - 0.4 * y) + 0.1 * x
    return (CENTRE + np.column_stack([east, north]) / KM_PER_DEGREE).round(6)


def node_places() -> dict[int, Floats]:
    return {
        int(node): np.array([x, y])
        for y, row in zip(STREETS_KM, GRID.strip().splitlines(), strict=True)
        for x, node in zip(AVENUES_KM, row.split(), strict=True)
        if node != "."
    }


def sites(places: dict[int, Floats]) -> Table:
    rows = []
    for node in sorted(places):
        x, y = on_map(places[node][None])[0].tolist()
        row: dict[str, Cell] = {"id": str(node), "name": None, "role": "junction", "x": x, "y": y}
        if node <= len(CUSTOMERS):
            printed, name, demand = CUSTOMERS[node - 1]
            row |= {"name": name, "role": "customer", "demand": demand, "name_zh": printed}
        elif node in DEPOTS:
            number = DEPOTS.index(node) + 1
            row |= {"name": f"Depot {number}", "role": "depot", "name_zh": f"配送中心{number}"}
        rows.append(row)
    return Table.from_rows(rows, "sites.csv")


def street(link: tuple[int, int], places: dict[int, Floats]) -> shapely.LineString:
    """A quadratic curve, which is straight on the grid unless it rounds a corner of the bypass."""
    start, end = (places[node] for node in link)
    corner = np.array(BYPASS_CORNERS_KM.get(link, (start + end) / 2))
    t = np.linspace(0, 1, 9 if link in BYPASS_CORNERS_KM else 4)[:, None]
    return shapely.LineString(on_map((1 - t) ** 2 * start + 2 * t * (1 - t) * corner + t**2 * end))


def roads(printed: list[tuple[int, int]], places: dict[int, Floats]) -> Table:
    links, rng = sorted([*printed, *ADDED_LINKS]), np.random.default_rng(2017)
    shapes = np.array([street(link, places) for link in links])
    lengths = Polylines.of_shapes(shapes).km(coordinate_system(WGS84))
    rows: list[dict[str, Cell]] = []
    for (start, end), km in zip(links, lengths.tolist(), strict=True):
        risk = int(rng.integers(10, 100))
        row: dict[str, Cell] = {"id": f"{start}-{end}", "from": str(start), "to": str(end)}
        row |= {"length": round(km, 3), "risk": risk, "deviation": rng.integers(1, 5 * risk) / 10}
        rows.append(row | {"in_paper": int((start, end) in printed)})
    geometry = Geometry(tuple(shapely.to_wkb(shapes)))
    return replace(Table.from_rows(rows, "roads.csv"), geometry=geometry)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("links", type=Path)
    parser.add_argument("destination", type=Path)
    arguments = parser.parse_args()
    links, places = read_table(arguments.links), node_places()
    printed = [
        (int(a), int(b)) for a, b in zip(links.texts("from"), links.texts("to"), strict=True)
    ]
    costs = {"vehicle_capacity": 10, "loaded_cost": 200, "empty_cost": 50, "vehicle_cost": 400}
    study = Study(
        name="Xifeng hazardous goods",
        model="hazmat",
        crs=WGS84,
        sites=sites(places),
        roads=roads(printed, places),
        parameters=costs | {"gamma": 10},
        scenarios=(
            *(Scenario(f"Γ = {gamma}", parameters={"gamma": gamma}) for gamma in (0, 30, 60)),
            Scenario("Road works", roads={"14-19": 1.0, "13-41": 1.0, "15-23": 0.5}),
        ),
        about="Three depots send dangerous goods to twelve customers through streets whose risks "
        "are only roughly known. How much will you pay for safety, and against how bad a day?",
        source="A reconstruction of the case of Xiong and Ma (2017), so its figures differ from "
        "the paper's. The customers, demands, costs and 69 of the 79 links are the paper's. "
        "Positions, lengths, risks, three nodes, ten links and the road works are generated; "
        "these are not Xifeng's real streets.",
    )
    write_study(study, arguments.destination)


if __name__ == "__main__":
    main()
