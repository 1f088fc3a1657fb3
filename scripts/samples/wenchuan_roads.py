"""Makes the `wenchuan-roads` sample: the paper's case on a schematic of the region's highways.

The towns are real. The lengths and speeds are our rough estimates for trucks in 2008.
"""

from dataclasses import replace
from pathlib import Path

from lognet.io.opening import open_study
from lognet.io.project.study_folder import write_study
from lognet.study.study import FORMAT, RoadOptions, Scenario
from lognet.study.table import Cell, Table, stacked

FOLDER = Path(__file__).parents[2] / "sample_maps" / "wenchuan-roads"
JUNCTIONS = {
    "Yingxiu": ("映秀", 103.49, 31.06),
    "Qionglai": ("邛崃", 103.46, 30.41),
    "Yaan": ("雅安", 103.01, 29.98),
    "Baoxing": ("宝兴", 102.81, 30.37),
    "Jiajinshan": ("夹金山", 102.68, 30.86),
    "Xiaojin": ("小金", 102.36, 31.00),
    "Barkam": ("马尔康", 102.21, 31.90),
    "Miyaluo": ("米亚罗", 102.81, 31.66),
    "Songpan": ("松潘", 103.60, 32.65),
    "Nanba": ("南坝", 104.83, 32.21),
    "Jiange": ("剑阁", 105.52, 32.29),
    "Guanghan": ("广汉", 104.28, 30.98),
    "Suining": ("遂宁", 105.59, 30.53),
}
# Each highway: its name, class and km/h, then its sites with the km between them.
HIGHWAYS = (
    ("Chengdu–Guangyuan", "motorway", 70, "0 40 Guanghan 22 21 52 20 42 18 105 Jiange 38 19"),
    ("Chengdu–Dujiangyan", "motorway", 70, "0 56 14"),
    ("Chengdu–Ya'an", "motorway", 70, "0 22 1 55 Qionglai 72 Yaan"),
    ("Chengdu–Suining", "motorway", 70, "0 155 Suining 75 D"),
    ("Min valley", "trunk", 35, "14 26 Yingxiu 56 7"),
    ("Upper Min valley", "trunk", 35, "7 42 8 140 Songpan"),
    ("Zagunao valley", "trunk", 35, "7 56 17 62 Miyaluo 85 Barkam"),
    ("Jiajin mountain", "primary", 28, "Yaan 78 Baoxing 85 Jiajinshan 62 Xiaojin 140 Barkam"),
    ("Foothills", "primary", 45, "Qionglai 24 E 52 14 35 15 30 13 28 12 46 10 38 18"),
    ("Beichuan–Maoxian", "primary", 28, "10 16 9 98 8"),
    ("Fu valley", "primary", 32, "18 68 Nanba 50 11 165 Songpan"),
    ("Qingchuan", "secondary", 30, "Nanba 82 16 92 19"),
    ("Eastern hills", "primary", 45, "21 50 A 44 B 85 C 62 Suining"),
    ("Mianyang–Santai", "primary", 45, "10 15 20 72 B"),
    ("Chengdu–Pengzhou", "secondary", 45, "0 38 15"),
    ("Chengdu–Chongzhou", "secondary", 45, "1 40 E"),
    ("Deyang–Shifang", "secondary", 45, "21 25 13"),
    ("Deyang–Mianzhu", "secondary", 45, "21 33 12"),
)


def roads() -> Table:
    rows: list[dict[str, Cell]] = []
    for name, kind, speed, way in HIGHWAYS:
        words = way.split()
        for start, km, end in zip(words[::2], words[1::2], words[2::2], strict=False):
            ends = {"id": f"R{len(rows) + 1}", "name": name, "from": start, "to": end}
            rows.append({**ends, "length": km, "class": kind, "speed": str(speed)})
    return Table.from_rows(rows, "roads.csv")


def main() -> None:
    paper, table = open_study("wenchuan"), roads()
    junctions: list[dict[str, Cell]] = [
        {"id": name, "name": name, "name_zh": chinese, "role": "junction", "x": x, "y": y}
        for name, (chinese, x, y) in JUNCTIONS.items()
    ]
    blocked = ("Min valley", "Beichuan–Maoxian")
    closed = {
        road: 1.0
        for road, name, start, end in zip(
            *map(table.texts, ("id", "name", "from", "to")), strict=True
        )
        if (name in blocked and start != "10") or end == "Songpan"
    }
    study = replace(
        paper,
        name="Wenchuan relief by road",
        about="The same fifteen towns, on the region's highways. When landslides close the Min "
        "valley, relief reaches Wenchuan the long way, by the west.",
        source="Sites, demands and fleets: Guo, Zhu and Wang (2019). Epicentre and rupture: USGS. "
        "The roads are a schematic that we drew through real towns, with estimated lengths and "
        "speeds.",
        sites=stacked([paper.sites, Table.from_rows(junctions, "sites.csv")]),
        roads=table,
        road_options=RoadOptions(route_by="time"),
        scenarios=(Scenario("Min valley closed", roads=closed),),
        format=FORMAT,
    )
    FOLDER.mkdir(exist_ok=True)
    write_study(study, FOLDER)


if __name__ == "__main__":
    main()
