"""Prodhon's one- and two-echelon files, Cordeau's multi-depot files, and VRPLIB's CVRP files.

Each opens as a location-routing study with the rounding that its published values assume.
"""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, NoReturn

from lognet.io.common.atomic import read_text
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import Study
from lognet.study.table import Cell, Table

Row = dict[str, Cell]


def read_prodhon(path: Path) -> Study:
    """Read an instance. The count of its numbers shows whether it has one tier or two."""
    numbers = _numbers(path, read_text(path).split())
    if len(numbers) < 2 or not all(count.is_integer() and count > 0 for count in numbers[:2]):
        _refuse(path, msg("a Prodhon file starts with its numbers of customers and depots"))
    customers, depots = map(int, numbers[:2])
    one_echelon = 5 + 3 * customers + 4 * depots
    if len(numbers) not in (one_echelon, one_echelon + 4):
        _refuse(
            path,
            msg(
                "it has {count:,} numbers, and a Prodhon file of this size has {one_echelon:,} for "
                "one echelon or {two_echelons:,} for two",
                count=len(numbers),
                one_echelon=one_echelon,
                two_echelons=one_echelon + 4,
            ),
        )
    tiers, rest = 1 if len(numbers) == one_echelon else 2, iter(numbers[2:])

    def take(count: int) -> list[float]:
        return [next(rest) for _ in range(count)]

    places = [take(2) for _ in range(tiers - 1 + depots + customers)]
    loads, capacities, demands, open_costs, fixed_costs = map(
        take, (tiers, depots, customers, depots, tiers)
    )
    is_real = take(1) == [1]
    rows: list[Row] = [{"id": "Main", "role": "facility", "tier": 1}] * (tiers - 1)
    rows += [
        {"id": f"D{k}", "role": "facility", "tier": tiers, "capacity": room, "open_cost": cost}
        for k, (room, cost) in enumerate(zip(capacities, open_costs, strict=True), 1)
    ]
    rows += [{"id": f"C{k}", "role": "customer", "demand": d} for k, d in enumerate(demands, 1)]
    # The file lists the lowest tier's vehicle first. A leg of the tier above costs double.
    fleets = [
        {"capacity": load, "fixed_cost": cost, "cost_per_km": level * (1 if is_real else 100)}
        for level, (load, cost) in enumerate(zip(loads, fixed_costs, strict=True), 1)
    ]
    credit = (
        msg("Prins, Prodhon and Wolfler Calvo") if tiers == 1 else msg("Nguyen, Prins and Prodhon")
    )
    return _study(path, rows, places, fleets[::-1], "no" if is_real else "up", credit)


def read_cordeau(path: Path) -> Study | None:
    """Read an instance. Returns None unless it starts with the type 2 and three counts."""
    lines = [line.split() for line in read_text(path).splitlines() if line.strip()]
    if not lines or len(lines[0]) != 4 or lines[0][0] != "2" or not "".join(lines[0]).isdecimal():
        return None
    vehicles, customers, depots = map(int, lines[0][1:])
    body = [_numbers(path, line) for line in lines[1:]]
    limits, sites = body[:depots], body[depots:]
    if len(sites) != customers + depots or min(map(len, sites), default=0) < 5:
        _refuse(
            path,
            msg(
                "it should list {customers} customers and {depots} depots in full",
                customers=customers,
                depots=depots,
            ),
        )
    if any(len(limit) != 2 or limit != limits[0] for limit in limits) or not limits:
        _unsupported(path, msg("every depot must have the same longest route and vehicle capacity"))
    max_km, capacity = limits[0]
    if max_km and any(site[3] for site in sites):
        _unsupported(
            path, msg("its route limit counts service times, which this model does not have")
        )
    rows: list[Row] = [
        {"id": f"{s[0]:g}", "role": "customer", "demand": s[4]} for s in sites[:customers]
    ]
    rows += [{"id": f"{site[0]:g}", "role": "facility", "tier": 1} for site in sites[customers:]]
    fleet = {"capacity": capacity, "vehicles": vehicles, "cost_per_km": 1}
    fleets = [fleet | ({"max_km": max_km} if max_km else {})]
    return _study(
        path, rows, [s[1:3] for s in sites], fleets, "no", msg("Cordeau, Gendreau and Laporte")
    )


def read_vrplib(path: Path) -> Study:
    head, *parts = re.split(r"^\s*(\w+_SECTION)\b", read_text(path).split("\nEOF")[0], flags=re.M)
    entries = dict(re.findall(r"^\s*(\w+)\s*:\s*(.*?)\s*$", head, flags=re.M))
    sections = {
        name: [_numbers(path, line.split()) for line in text.splitlines() if line.strip(": \t")]
        for name, text in zip(parts[::2], parts[1::2], strict=True)
    }
    needed = {"NODE_COORD_SECTION": 3, "DEMAND_SECTION": 2, "DEPOT_SECTION": 1}
    kind = entries.get("TYPE", "CVRP"), entries.get("EDGE_WEIGHT_TYPE")
    if kind != ("CVRP", "EUC_2D") or sections.keys() != needed.keys() or "CAPACITY" not in entries:
        _unsupported(
            path, msg("only CVRP files with EUC_2D coordinates, demands and a CAPACITY are read")
        )
    if "DISTANCE" in entries and _numbers(path, [entries.get("SERVICE_TIME", "0")]) != [0]:
        _unsupported(
            path, msg("its route limit counts service times, which this model does not have")
        )
    for name, width in needed.items():
        if any(len(line) != width for line in sections[name]):
            _refuse(
                path, msg("each line of {name} should have {width} numbers", name=name, width=width)
            )
    nodes = sections["NODE_COORD_SECTION"]
    demands = {line[0]: line[1] for line in sections["DEMAND_SECTION"]}
    if [node[0] for node in nodes] != list(demands):
        _refuse(path, msg("its coordinates and its demands are not of the same nodes"))
    rows: list[Row] = [
        {"id": f"{node:g}", "role": "facility", "tier": 1}
        if [node] in sections["DEPOT_SECTION"]
        else {"id": f"{node:g}", "role": "customer", "demand": demand}
        for node, demand in demands.items()
    ]
    stated = {"capacity": entries["CAPACITY"], "max_km": entries.get("DISTANCE")}
    fleet = {name: _numbers(path, [text])[0] for name, text in stated.items() if text}
    places = [node[1:] for node in nodes]
    # Sets with real coordinates, such as CMT and Golden, are published without rounding.
    rounding = "nearest" if all(axis.is_integer() for place in places for axis in place) else "no"
    return _study(path, rows, places, [fleet | {"cost_per_km": 1}], rounding, "VRPLIB")


def _study(
    path: Path,
    rows: Sequence[Row],
    places: Sequence[Sequence[float]],
    fleets: Sequence[dict[str, Any]],
    rounding: str,
    credit: str,
) -> Study:
    sites = [row | {"x": x, "y": y} for row, (x, y) in zip(rows, places, strict=True)]
    return Study(
        name=path.stem,
        model="location-routing",
        crs="plane",
        sites=Table.from_rows(sites, path.name),
        parameters={"rounding": rounding, "fleet": list(fleets)},
        source=msg("A benchmark instance in the format of {credit}.", credit=credit),
        units={"t": msg("units")},
    )


def _numbers(path: Path, words: Iterable[str]) -> list[float]:
    try:
        return [float(word) for word in words]
    except ValueError as error:
        _refuse(path, msg("it has text where a number is expected ({error})", error=str(error)))


def _refuse(path: Path, why: str) -> NoReturn:
    raise InputError(
        msg(
            "Cannot open {file}: {why}. It is incomplete, or in a layout that LogNet does not "
            "support.",
            file=path.name,
            why=why,
        )
    )


def _unsupported(path: Path, why: str) -> NoReturn:
    raise InputError(
        msg(
            "{file} is in a layout that LogNet does not support: {why}. Enter it as a study "
            "instead.",
            file=path.name,
            why=why,
        )
    )
