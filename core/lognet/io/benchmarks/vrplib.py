"""VRPLIB files: with capacities, time windows, mixed fleets, several depots or a matrix.

EUC_2D is priced as each kind of file is in its published values. Time windows with one depot cut
each distance off after one decimal. Mixed fleets, several depots and real coordinates do not round.
Other files round each distance to the nearest whole number.
"""

import re
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from lognet.io.benchmarks.instance import (
    Row,
    in_tenths,
    numbers_in,
    refuse,
    routing_study,
    unsupported,
)
from lognet.io.common.atomic import read_text
from lognet.study.arrays import Floats
from lognet.study.formatting import listing
from lognet.study.messages import msg, sentences
from lognet.study.study import Study

_TYPES = ("CVRP", "DCVRP", "ACVRP", "VRPTW", "CVRPTW", "MDVRP", "MDVRPTW", "HFVRP", "HFVRPTW")
# What each may say of a vehicle: once for all as an entry, or in a section with a line for each.
_VEHICLE = {
    "CAPACITY": "capacity",
    "VEHICLES_FIXED_COST": "fixed_cost",
    "VEHICLES_UNIT_DISTANCE_COST": "cost_per_km",
    "VEHICLES_MAX_DISTANCE": "max_km",
    "VEHICLES_MAX_DURATION": "max_hours",
}
_SECTIONS = {"NODE_COORD", "DISPLAY_DATA", "EDGE_WEIGHT", "DEMAND", "DEPOT", "SERVICE_TIME"}
_SECTIONS |= {"TIME_WINDOW", "VEHICLES_DEPOT", *_VEHICLE}
_ENTRIES = {
    "NAME",
    "COMMENT",
    "TYPE",
    "DIMENSION",
    "VEHICLES",
    "DISTANCE",
    "SERVICE_TIME",
    *_VEHICLE,
}
_ENTRIES |= {"EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE"}
_CENTS = 100  # The files of mixed fleets hold 100 times their published costs.
# The cells that each layout lists, in order, for a given number of nodes.
_LAYOUTS: dict[str, Callable[[int], Any]] = {
    "FULL_MATRIX": lambda size: np.indices((size, size)).reshape(2, -1),
    "LOWER_ROW": lambda size: np.tril_indices(size, -1),
    "LOWER_DIAG_ROW": np.tril_indices,
    "UPPER_ROW": lambda size: np.triu_indices(size, 1),
    "UPPER_DIAG_ROW": np.triu_indices,
}


class _File:
    def __init__(self, path: Path) -> None:
        self.path = path
        head, *parts = re.split(
            r"^\s*(\w+)_SECTION\b", read_text(path).split("\nEOF")[0], flags=re.M
        )
        self.entries = dict(re.findall(r"^\s*(\w+)\s*:\s*(.*?)\s*$", head, flags=re.M))
        self._texts = dict(zip(parts[::2], parts[1::2], strict=True))
        self.sections = self._texts.keys()

    def number(self, entry: str) -> float:
        """0 if it is not given."""
        return numbers_in(self.path, [self.entries.get(entry, "0")])[0]

    def numbers(self, section: str) -> list[float]:
        return numbers_in(self.path, self._texts.get(section, "").replace(":", " ").split())

    def lines(
        self, section: str, width: int, keys: Mapping[float, Any] | None = None
    ) -> dict[float, list[float]]:
        """By its first number, the rest of each line. With `keys`, these must be the first."""
        texts = (line.strip(": \t") for line in self._texts.get(section, "").splitlines())
        lines = [numbers_in(self.path, text.split()) for text in texts if text]
        name = f"{section}_SECTION"
        if any(len(line) != width for line in lines):
            refuse(
                self.path,
                msg("each line of {name} should have {width} numbers", name=name, width=width),
            )
        if (
            keys is not None
            and section in self.sections
            and [own[0] for own in lines] != list(keys)
        ):
            refuse(
                self.path,
                msg(
                    "{name} should have {count:,} lines, numbered as the others are",
                    name=name,
                    count=len(keys),
                ),
            )
        return {first: rest for first, *rest in lines}


def read_vrplib(path: Path) -> Study:
    file = _File(path)
    _check_support(file)
    demands = file.lines("DEMAND", 2)
    if file.number("DIMENSION") not in (0, len(demands)):
        refuse(
            path, msg("it lists {count:,} nodes, which is not its DIMENSION", count=len(demands))
        )
    depots = [node for node in file.numbers("DEPOT") if node != -1]
    if not depots or not set(depots) <= demands.keys():
        refuse(path, msg("its DEPOT_SECTION should list some of its nodes"))
    rows, fleet = _rows(file, demands, depots), _fleet(file, depots)
    is_timed = any(own.keys() & {"latest", "max_hours"} for own in (*rows, *fleet))
    fleet = [own | {"speed": 1} for own in fleet] if is_timed else fleet
    if not is_timed:  # Then service times change nothing.
        rows = [{key: cell for key, cell in row.items() if key != "service_time"} for row in rows]
    shown = "NODE_COORD" if "NODE_COORD" in file.sections else "DISPLAY_DATA"
    places = list(file.lines(shown, 3, demands).values())

    rounding, distances = "no", None
    is_classic = len(depots) == 1 and "CAPACITY" in file.entries
    if file.entries["EDGE_WEIGHT_TYPE"] == "EXPLICIT":
        distances = _matrix(file, len(demands))
    elif is_classic and "TIME_WINDOW" in file.sections:
        distances = in_tenths(places)
    elif is_classic and not is_timed and all(axis.is_integer() for own in places for axis in own):
        rounding = "nearest"
    if places or distances is None:
        return routing_study(path, rows, places, fleet, rounding, "VRPLIB", distances)
    study = routing_study(path, rows, _sketched(distances), fleet, rounding, "VRPLIB", distances)
    note = msg("The file has no coordinates, so the positions are estimated from its distances.")
    return replace(study, source=sentences(study.source, note))


def _check_support(file: _File) -> None:
    kind, weights = file.entries.get("TYPE", "CVRP"), file.entries.get("EDGE_WEIGHT_TYPE")
    unknown = [f"{name}_SECTION" for name in file.sections if name not in _SECTIONS]
    unknown += [name for name in file.entries if name not in _ENTRIES]
    unknown += [f"TYPE {kind}"] if kind not in _TYPES else []
    unknown += (
        [f"EDGE_WEIGHT_TYPE {weights}"] if weights not in ("EUC_2D", "EXPLICIT", None) else []
    )
    if unknown:
        unsupported(file.path, msg("it has {entries}", entries=listing(unknown)))
    needed = ["DEMAND", "DEPOT", "EDGE_WEIGHT" if weights == "EXPLICIT" else "NODE_COORD"]
    missing = [f"{name}_SECTION" for name in needed if name not in file.sections]
    missing += [
        name
        for name in ("CAPACITY", "EDGE_WEIGHT_TYPE")
        if name not in {*file.entries, *file.sections}
    ]
    if missing:
        refuse(file.path, msg("it has no {entries}", entries=listing(missing, choice=True)))


def _rows(file: _File, demands: Mapping[float, list[float]], depots: list[float]) -> list[Row]:
    windows, services = (
        file.lines("TIME_WINDOW", 3, demands),
        file.lines("SERVICE_TIME", 2, demands),
    )
    usual_service, rows = file.number("SERVICE_TIME"), []
    for node, (demand,) in demands.items():
        row: Row = {"id": f"{node:.0f}", "role": "facility", "tier": 1}
        if node not in depots:
            row = {"id": row["id"], "role": "customer", "demand": demand}
            if service := services.get(node, [usual_service])[0]:
                row["service_time"] = service
        rows.append(row | dict(zip(("earliest", "latest"), windows.get(node, ()), strict=False)))
    return rows


def _fleet(file: _File, depots: list[float]) -> list[dict[str, Any]]:
    """Vehicles that are alike become one type."""
    listed = [name for name in (*_VEHICLE, "VEHICLES_DEPOT") if name in file.sections]
    shared = {"cost_per_km": 1.0} | {
        _VEHICLE[k]: file.number(k) for k in _VEHICLE if k in file.entries
    }
    if limit := file.number("DISTANCE"):
        has_service = file.number("SERVICE_TIME") or "SERVICE_TIME" in file.sections
        shared["max_hours" if has_service else "max_km"] = limit
    if not listed:
        count = file.number("VEHICLES")
        if count and len(depots) > 1:
            unsupported(file.path, msg("every depot must have its own vehicles, and the same ones"))
        return [shared | ({"vehicles": count} if count else {})]

    vehicles = file.lines(listed[0], 2)
    if file.number("VEHICLES") not in (0, len(vehicles)):
        refuse(
            file.path,
            msg("it lists {count:,} vehicles, which is not its VEHICLES", count=len(vehicles)),
        )
    columns = {name: file.lines(name, 2, vehicles) for name in listed}
    homes = columns.pop("VEHICLES_DEPOT", dict.fromkeys(vehicles, depots[:1]))
    by_depot: dict[float, Counter[tuple[float, ...]]] = {depot: Counter() for depot in depots}
    for vehicle in vehicles:
        alike = by_depot.setdefault(homes[vehicle][0], Counter())
        alike[tuple(column[vehicle][0] for column in columns.values())] += 1
    if any(own != by_depot[depots[0]] for own in by_depot.values()):
        unsupported(file.path, msg("every depot must have its own vehicles, and the same ones"))
    types: list[dict[str, Any]] = [
        shared
        | dict(zip(map(_VEHICLE.__getitem__, columns), values, strict=True))
        | {"vehicles": count}
        for values, count in by_depot[depots[0]].items()
    ]
    if "Pessoa" in file.entries.get("COMMENT", ""):
        for own in types:
            own |= {
                name: own[name] / _CENTS for name in ("fixed_cost", "cost_per_km") if name in own
            }
    if len(types) == 1:
        return types
    return [{"name": f"V{number}", "tier": 1} | own for number, own in enumerate(types, 1)]


def _matrix(file: _File, size: int) -> Floats:
    layout = file.entries.get("EDGE_WEIGHT_FORMAT", "FULL_MATRIX")
    if layout not in _LAYOUTS:
        unsupported(file.path, msg("it has {entries}", entries=f"EDGE_WEIGHT_FORMAT {layout}"))
    (start, end), values = _LAYOUTS[layout](size), file.numbers("EDGE_WEIGHT")
    if len(values) != len(start):
        refuse(file.path, msg("its matrix should have {count:,} numbers", count=len(start)))
    distances = np.zeros((size, size))
    distances[end, start] = values
    distances[start, end] = values
    np.fill_diagonal(distances, 0.0)
    return distances


def _sketched(distances: Floats) -> list[list[float]]:
    """Positions that lie about so far apart, by classical multidimensional scaling."""
    squares = np.minimum(distances, distances.T) ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    spreads, axes = np.linalg.eigh(-centred / 2)
    places: list[list[float]] = (axes[:, -2:] * np.sqrt(np.abs(spreads[-2:]))).round(3).tolist()
    return places
