"""Random location-routing studies, with the vehicles and costs of the paper's kind of case."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from lognet.study.study import Study
from lognet.study.table import Cell, Table

_SIDE_KM = 300
_SPEED = 75  # km/h


def generate(size: Sequence[int], rng: np.random.Generator) -> Study:
    """Generate sites in a square. About half of each tier's facilities can meet the demand."""
    *tiers, customers = size
    demand = rng.integers(1, 6, customers)

    def site(key: str, role: str, **columns: Cell) -> dict[str, Cell]:
        x, y = rng.uniform(0, _SIDE_KM, 2).round(1).tolist()
        return {"id": key, "role": role, "x": x, "y": y, **columns}

    rows, fleets = [], []
    for tier, facilities in enumerate(tiers, 1):
        needed = math.ceil(min(facilities / 2, 2 * math.sqrt(facilities)))
        for number in range(1, facilities + 1):
            capacity = math.ceil(demand.sum() / needed * rng.uniform(1.1, 1.5)) + 5
            open_cost = round(60_000 * math.sqrt(capacity) * rng.uniform(0.7, 1.3), -3)
            columns: dict[str, Cell] = {"tier": tier, "capacity": capacity, "open_cost": open_cost}
            rows.append(site(f"F{tier}-{number}", "facility", **columns))
        scale = 2 ** (len(tiers) - tier)  # Each tier's vehicles carry twice what the next's do.
        fleets.append(
            {
                "capacity": 10 * scale,
                "max_km": 4 * _SIDE_KM,
                "fixed_cost": 200 * scale,
                "cost_per_km": round(3 + 0.3 * scale, 2),
                "cost_per_tonne_km": 0.6 / scale,
                "split": tier < len(tiers),
            }
        )
    rows += [site(f"C{k}", "customer", demand=load) for k, load in enumerate(demand.tolist(), 1)]
    return Study(
        name=f"location-routing-{'-'.join(map(str, size))}",
        model="location-routing",
        crs="plane",
        sites=Table.from_rows(rows, "sites.csv"),
        parameters={"periods": 365, "fleet": fleets},
        source="Generated at random; no real place.",
    )


def add_schedules(study: Study, rng: np.random.Generator) -> Study:
    """Give the lowest tier a working day and a van beside its truck.

    A trip across the square and back fits in a shift, and every window ends late enough for it.
    """
    *upper, truck = study.parameters["fleet"]
    day = {"tier": len(upper) + 1, "speed": _SPEED, "max_hours": 13, "cost_per_hour": 20}
    van = {"name": "Van", "capacity": 5, "fixed_cost": 80, "cost_per_km": 2}
    fleet = [
        *(own | {"speed": _SPEED} for own in upper),
        truck | day | {"name": "Truck"},
        truck | day | van,
    ]

    def times(role: str) -> dict[str, Cell]:
        if role == "facility":
            return {"earliest": 5}
        earliest = int(rng.integers(7, 14))
        return {
            "earliest": earliest,
            "latest": max(11, earliest + int(rng.integers(2, 5))),
            "service_time": int(rng.integers(1, 4)) / 4,
            "allowed_vehicles": "Van" if rng.random() < 0.2 else None,
            "skip_cost": int(rng.integers(3, 9)) * 100 if rng.random() < 0.1 else None,
        }

    more = Table.from_rows(list(map(times, study.sites.texts("role"))), "")
    return replace(
        study,
        name=f"{study.name}-schedules",
        sites=replace(study.sites, columns={**study.sites.columns, **more.columns}),
        parameters={**study.parameters, "fleet": fleet},
    )
