"""Random attack studies with the distributions of the paper's test instances."""

import itertools
from collections.abc import Sequence

import numpy as np

from lognet.models.attack.schema import FEEDS
from lognet.study.study import Study
from lognet.study.table import Cell, Table

_RANGES = {
    "supply": {"capacity": (240, 260)},
    "centre": {
        "capacity": (100, 200),
        "handling_cost": (10, 50),
        "open_cost": (300, 500),
        "run_cost": (100, 200),
        "attack_cost": (150, 200),
    },
    "warehouse": {
        "capacity": (100, 200),
        "handling_cost": (10, 50),
        "open_cost": (300, 450),
        "run_cost": (100, 150),
        "attack_cost": (100, 150),
    },
    "demand": {"demand": (40, 70)},
}
_PAPER_BUDGETS: dict[tuple[int, ...], int] = {
    (2, 3, 4, 6, 7): 800,
    (3, 2, 3, 5, 6): 1200,
    (3, 3, 4, 6, 7): 1500,
    (4, 2, 4, 6, 6): 2000,
    (4, 3, 4, 6, 7): 2300,
}
_BUDGET_PER_FACILITY_PERIOD = 50  # About the paper's, for the sizes that it lacks.


def generate(size: Sequence[int], rng: np.random.Generator) -> Study:
    """Generate a study. Lane costs are random, so the positions are only for the map."""
    periods, supplies, centres, warehouses, towns = size
    ids = {
        role: [f"{role[0].upper()}{number + 1}" for number in range(count)]
        for role, count in zip(_RANGES, size[1:], strict=True)
    }
    # The paper's capacities fit its sizes. Where they would not, they grow with the demand.
    growth = {"supply": max(1, 70 * towns / (240 * supplies))}
    growth |= dict.fromkeys(("centre", "warehouse"), max(1, towns / (centres + warehouses)))
    if tuple(size) in _PAPER_BUDGETS:
        growth = {}
    sites: list[dict[str, Cell]] = []
    by_period: list[dict[str, Cell]] = []
    for role, ranges in _RANGES.items():
        for site in ids[role]:
            x, y = rng.uniform(0, 300, 2).round(1).tolist()
            sites.append({"id": site, "role": role, "x": x, "y": y})
            for period in range(1, periods + 1):
                row = {
                    name: int(rng.integers(low, high + 1)) for name, (low, high) in ranges.items()
                }
                if role in growth:
                    row["capacity"] = int(np.ceil(row["capacity"] * growth[role]))
                by_period.append({"id": site, "period": period, **row})
    links: list[dict[str, Cell]] = [
        {"from": origin, "to": end, "period": period + 1, "unit_cost": int(rng.integers(10, 51))}
        for role, fed in FEEDS.items()
        for other in fed
        for origin, end, period in itertools.product(ids[role], ids[other], range(periods))
    ]
    budget = _BUDGET_PER_FACILITY_PERIOD * periods * (centres + warehouses)
    return Study(
        name=f"attack-{'-'.join(map(str, size))}",
        model="attack",
        crs="plane",
        sites=Table.from_rows(sites, "sites.csv"),
        links=Table.from_rows(links, "links.csv"),
        periods=Table.from_rows(by_period, "periods.csv"),
        parameters={"attack_budget": _PAPER_BUDGETS.get(tuple(size), budget), "reliability": 0.5},
        source="Generated at random; no real place.",
    )
