"""Random relief studies with the proportions of the paper's test instances."""

import math
from collections.abc import Sequence

import numpy as np

from lognet.study.study import Study
from lognet.study.table import Cell, Table

_COMMODITIES = ("food", "water", "tents", "medicine", "blankets")
_SUPPLY_SHARE = 0.8
_VAN_CAPACITY = 50


def generate(size: Sequence[int], rng: np.random.Generator) -> Study:
    """Generate towns in a 100 km square, with satellites among them and factories to the north."""
    factories, satellites, towns = size
    commodities = [
        _COMMODITIES[k] if k < len(_COMMODITIES) else f"goods{k + 1}" for k in range(factories)
    ]
    largest = np.maximum(10 * 0.55 ** np.arange(factories), 3)
    demand = rng.uniform(0.1, largest, (towns, factories)).round(1)
    supply = (_SUPPLY_SHARE * demand.sum(axis=0)).round(6)

    def site(key: str, role: str, south: float, north: float) -> dict[str, Cell]:
        x, y = rng.uniform((0, south), (100, north)).round(1).tolist()
        return {"id": key, "role": role, "x": x, "y": y}

    rows = [
        site(f"F{k + 1}", "factory", 120, 180) | {"commodity": commodity, "supply": supply[k]}
        for k, commodity in enumerate(commodities)
    ]
    rows += [site(f"S{k + 1}", "satellite", 5, 115) for k in range(satellites)]
    for k, needs in enumerate(demand.tolist()):
        columns = (f"demand_{commodity}" for commodity in commodities)
        rows.append(site(f"T{k + 1}", "demand", 0, 100) | dict(zip(columns, needs, strict=True)))

    # A factory sends one truck to a satellite, so with few satellites trucks must be large.
    truck_capacity = max(125, math.ceil(1.5 * supply.max() / satellites))
    van_capacity = max(_VAN_CAPACITY, math.ceil(demand.sum(axis=1).max()))
    return Study(
        name=f"relief-{factories}-{satellites}-{towns}",
        model="relief",
        crs="plane",
        sites=Table.from_rows(rows, "sites.csv"),
        parameters={
            "trucks": factories * max(3, satellites),
            "truck_capacity": truck_capacity,
            "vans": max(6 * factories, math.ceil(1.5 * supply.sum() / van_capacity) + factories),
            "van_capacity": van_capacity,
            "speed": 40,
        },
        source="Generated at random; no real place.",
    )
