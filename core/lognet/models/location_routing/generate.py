"""Random location-routing studies, with the vehicles and costs of the paper's kind of case."""

import math
from collections.abc import Sequence

import numpy as np

from lognet.study.study import Study
from lognet.study.table import Cell, Table

_SIDE_KM = 300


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
