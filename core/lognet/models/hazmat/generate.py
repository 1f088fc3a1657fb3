"""Random hazmat studies on a street grid, with the paper's costs and range of risks."""

import math
from collections.abc import Sequence

import numpy as np

from lognet.study.arrays import Ints
from lognet.study.study import Study
from lognet.study.table import Cell, Table

_BLOCK_KM = 0.5
_SECOND_STREET_CHANCE = 0.8


def generate(size: Sequence[int], rng: np.random.Generator) -> Study:
    depots, customers, junctions = size
    nodes = sum(size)
    width = math.ceil(math.sqrt(nodes))
    cells = rng.permutation(nodes)  # Each site's place in the grid.
    corners = np.column_stack([cells % width, cells // width])
    xy = (_BLOCK_KM * (corners + rng.uniform(-0.25, 0.25, corners.shape))).round(3)
    counts = (("D", "depot", depots), ("C", "customer", customers), ("J", "junction", junctions))
    ids, roles = zip(
        *((f"{letter}{k + 1}", role) for letter, role, total in counts for k in range(total)),
        strict=True,
    )
    demand = (rng.integers(2, 9, customers) / 2).tolist()
    sites: dict[str, Sequence[Cell]] = {
        "id": ids,
        "role": roles,
        "x": xy[:, 0].tolist(),
        "y": xy[:, 1].tolist(),
        "demand": [None] * depots + demand + [None] * junctions,
    }

    start, end = np.argsort(cells)[_streets(nodes, width, rng)].T
    length = np.hypot(*(xy[start] - xy[end]).T) * rng.uniform(1.01, 1.2, len(start))
    risk = rng.integers(10, 100, len(start))
    roads: dict[str, Sequence[Cell]] = {
        "id": [f"R{k + 1}" for k in range(len(start))],
        "from": [ids[site] for site in start],
        "to": [ids[site] for site in end],
        "length": length.round(3).tolist(),
        "risk": risk.tolist(),
        "deviation": (np.floor(5 * risk * rng.random(len(risk))) / 10).tolist(),
    }
    return Study(
        name=f"hazmat-{depots}-{customers}-{junctions}",
        model="hazmat",
        crs="plane",
        sites=Table({name: tuple(cells) for name, cells in sites.items()}, "sites.csv"),
        roads=Table({name: tuple(cells) for name, cells in roads.items()}, "roads.csv"),
        parameters={
            "vehicle_capacity": 10,
            "loaded_cost": 200,
            "empty_cost": 50,
            "vehicle_cost": 400,
            "gamma": max(1, math.isqrt(nodes * customers) // 4),
        },
        source="Generated at random; no real place.",
    )


def _streets(nodes: int, width: int, rng: np.random.Generator) -> Ints:
    """(street, 2) cells. Each is joined to the west or the south, and most to both."""
    cell = np.arange(nodes)
    has_west, has_south = cell % width > 0, cell >= width
    westward = has_west & (~has_south | (rng.random(nodes) < 0.5))
    both = rng.random(nodes) < _SECOND_STREET_CHANCE
    west, south = cell[has_west & (westward | both)], cell[has_south & (~westward | both)]
    return np.vstack([np.column_stack([west - 1, west]), np.column_stack([south - width, south])])
