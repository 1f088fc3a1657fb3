"""Make the sample `sichuan`. Run as `python scripts/samples/sichuan.py`."""

from pathlib import Path

from lognet.io.common.gazetteer import towns_in
from lognet.io.project.study_folder import write_study
from lognet.study.study import FORMAT, Scenario, Study
from lognet.study.table import Cell, Table

FOLDER = Path(__file__).parents[2] / "sample_maps" / "sichuan"
# Towns that have a population in the gazetteer, and that are not part of a larger one.
TOWNS = {
    **{"Chengdu": "成都", "Bazhong": "巴中", "Nanchong": "南充", "Dazhou": "达州"},
    **{"Mianyang": "绵阳", "Zigong": "自贡", "Neijiang": "内江", "Meishan": "眉山"},
    **{"Luzhou": "泸州", "Ziyang": "资阳", "Guang’an": "广安", "Yibin": "宜宾"},
    **{"Panzhihua": "攀枝花", "Deyang": "德阳", "Leshan": "乐山", "Suining": "遂宁"},
    **{"Ya'an": "雅安", "Guangyuan": "广元", "Xichang": "西昌", "Pingwu County": "平武"},
    **{"Hejiang": "合江", "Jiangyou": "江油", "Gulin": "古蔺", "Xuyong": "叙永"},
    **{"Kangding": "康定", "Gengqing": "更庆", "Donghe": "东河", "Junlian": "筠连"},
    **{"Langzhong": "阆中", "Barkam": "马尔康", "Tongchuan": "潼川", "Linqiong": "临邛"},
}


def main() -> None:
    smallest_first = reversed(towns_in(97, 26, 109, 34.5))
    named = {town.name: town for town in smallest_first if town.region == "Sichuan"}
    rows: list[dict[str, Cell]] = []
    for letter, role in ("S", "facility"), ("T", "customer"):
        for number, town in enumerate(map(named.__getitem__, TOWNS), 1):
            row: dict[str, Cell] = {"id": f"{letter}{number}", "name": town.name.split(" ")[0]}
            row |= {"name_zh": TOWNS[town.name], "role": role}
            row |= {"x": town.longitude, "y": town.latitude}
            rows.append(row | {"demand": town.population if role == "customer" else None})
    study = Study(
        name="Relief stores for Sichuan",
        model="siting",
        crs="EPSG:4326",
        sites=Table.from_rows(rows, "sites.csv"),
        parameters={"facilities": 5, "radius": 120},
        scenarios=(Scenario("Chengdu's store cannot be used", {"S1": 1.0}),),
        about=(
            "Most people of Sichuan live in its eastern basin, and few in the mountains of the "
            "west. Where should five stores of relief goods stand: near most people, or near "
            "everyone?"
        ),
        source=(
            "Towns and their populations: GeoNames (CC BY 4.0). The stores and the scenario are "
            "invented, and distances are straight lines times 1.3."
        ),
        units={"t": "people"},
        detour_factor=1.3,
        format=FORMAT,
    )
    write_study(study, FOLDER)


if __name__ == "__main__":
    main()
