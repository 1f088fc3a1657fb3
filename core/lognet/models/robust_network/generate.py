"""Random robust-network studies with the distributions of the paper's test instances."""

from collections.abc import Sequence

import numpy as np

from lognet.study.study import Study
from lognet.study.table import Cell, Table

_SIDE_KM = 400


def generate(size: Sequence[int], rng: np.random.Generator) -> Study:
    """Generate sites in a square. Each tier can carry about twice the demand."""
    supplies, transits, towns = size
    demand = rng.integers(50, 111, towns)

    def site(key: str, role: str, **columns: Cell) -> dict[str, Cell]:
        x, y = rng.uniform(0, _SIDE_KM, 2).round(1).tolist()
        return {"id": key, "role": role, "x": x, "y": y, **columns}

    def capacity(tier: int) -> float:
        return float(np.ceil(rng.uniform(1.5, 2.5) * demand.sum() / tier))

    rows = [
        site(f"O{k + 1}", "supply", capacity=capacity(supplies), open_cost=10_000)
        for k in range(supplies)
    ]
    rows += [
        site(
            f"T{k + 1}", "transit", capacity=capacity(transits), open_cost=8000, handling_time=0.02
        )
        for k in range(transits)
    ]
    rows += [
        site(f"D{k + 1}", "demand", demand=need, penalty=1500)
        for k, need in enumerate(demand.tolist())
    ]
    return Study(
        name=f"robust-{supplies}-{transits}-{towns}",
        model="robust-network",
        crs="plane",
        sites=Table.from_rows(rows, "sites.csv"),
        parameters={
            "transport_cost": 1.0,
            "handling_cost": 5.0,
            "trunk_factor": 0.4,
            "truck_capacity": 30,
            "speed": 80,
            "gamma": 1,
            "damage_levels": [0.3, 0.5, 1.0],
        },
        source="Generated at random; no real place.",
    )
