"""Random siting studies."""

import math
from collections.abc import Sequence

import numpy as np

from lognet.study.study import Study
from lognet.study.table import Cell, Table

_SIDE_KM = 300


def generate(size: Sequence[int], rng: np.random.Generator) -> Study:
    """Generate sites in a square. A few customers are much larger than the others."""
    candidates, customers = size

    def site(key: str, role: str) -> dict[str, Cell]:
        x, y = rng.uniform(0, _SIDE_KM, 2).round(1).tolist()
        return {"id": key, "role": role, "x": x, "y": y}

    rows = [site(f"F{k + 1}", "facility") for k in range(candidates)]
    demands = np.ceil(rng.lognormal(2, 1, customers)).tolist()
    rows += [site(f"C{k}", "customer") | {"demand": own} for k, own in enumerate(demands, 1)]
    facilities = math.ceil(math.sqrt(candidates))
    return Study(
        name=f"siting-{candidates}-{customers}",
        model="siting",
        crs="plane",
        sites=Table.from_rows(rows, "sites.csv"),
        parameters={"facilities": facilities, "radius": round(_SIDE_KM / 2 / facilities**0.5)},
        source="Generated at random; no real place.",
    )
