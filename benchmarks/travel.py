"""Km and hours beside Valhalla's truck routes, and the time to read large roads and matrices."""

import csv
import tempfile
from argparse import Namespace
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from itertools import pairwise
from multiprocessing import get_context
from pathlib import Path

import numpy as np
import osmium
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

import lognet
from benchmarks.harness import Verdict, at_least, at_most, peak_megabytes, timed
from lognet.editing.new_roads import with_osm_roads
from lognet.engine.case import prepare
from lognet.geo.coordinates import WGS84
from lognet.geo.polylines import Polylines
from lognet.geo.roads import Roads
from lognet.io.importing.extract_roads import roads_for
from lognet.io.importing.tables import read_table
from lognet.study.study import Study
from lognet.study.table import Table

_FLEET = {"fleet": [{"capacity": 100}]}
_TOWNS, _BLOCKS = 33, 13  # Along each side of the generated region, and of each town.
_HOUSES = 27  # For each block. Real extracts, too, are mostly buildings.


def _on_roads(sites: Table, extract: Path) -> Study:
    study = Study(extract.name, "location-routing", WGS84, sites, parameters=_FLEET)
    return with_osm_roads(study, roads_for(study, extract, lambda _: None))[0]


def _beside_valhalla(folder: Path) -> Iterator[Verdict]:
    study = _on_roads(read_table(folder / "sites.csv"), next(folder.glob("*.osm.pbf")))
    inputs, rows = prepare(study).inputs, np.arange(len(study.sites))
    km = inputs.travel.matrix(rows)
    ours = np.stack([km, inputs.travel.hours(rows, km, None)], axis=2)
    with (folder / "valhalla_truck.csv").open(encoding="utf-8", newline="") as file:
        ratios = [
            ours[inputs.sites.row_of[row["from"]], inputs.sites.row_of[row["to"]]]
            / (float(row["distance"]), float(row["time"]))
            for row in csv.DictReader(file)
        ]
    km_error, hours_error = np.abs(np.array(ratios) - 1).T
    name = folder.name.title()
    yield at_least(f"{name}: pairs with km within 10%", np.mean(km_error <= 0.1), 0.95, "{:.1%}")
    yield at_most(f"{name}: median error of hours", np.median(hours_error), 0.08, "{:.1%}")
    yield at_most(f"{name}: ninth decile", np.quantile(hours_error, 0.9), 0.2, "{:.1%}")


def _write_extract(path: Path, rng: np.random.Generator) -> None:
    """A region of 3° by 3°: towns of streets and houses, and main roads that join them."""
    side, block = _TOWNS * _BLOCKS, np.arange(_TOWNS * _BLOCKS)
    places = block // _BLOCKS * (3 / _TOWNS) + block % _BLOCKS * 0.002
    corners = np.stack(np.meshgrid(places, places), axis=2).reshape(-1, 2) + np.array([10, 48])
    grid = np.arange(side**2).reshape(side, side)
    streets = [
        (line[start : start + 3], "primary" if number % _BLOCKS == 0 else "residential")
        for lines in (grid, grid.T)
        for number, line in enumerate(lines)
        for start in range(0, side - 1)
        if (start % _BLOCKS) % 2 == 0 and start % _BLOCKS < _BLOCKS - 1
    ] + [
        (line[start : start + 2], "primary")
        for lines in (grid, grid.T)
        for line in lines[::_BLOCKS]
        for start in range(_BLOCKS - 1, side - 1, _BLOCKS)
    ]
    houses = np.repeat(corners, _HOUSES, axis=0) + rng.uniform(0, 0.002, (side**2 * _HOUSES, 2))
    outlines = np.repeat(houses, 4, axis=0) + rng.uniform(0, 2e-4, (4 * len(houses), 2))
    bends = [
        np.linspace(corners[a], corners[b], 6)[1:-1]
        for nodes, _ in streets
        for a, b in pairwise(nodes)
    ]
    points = np.vstack([corners, *bends, outlines])
    points[len(corners) :] += rng.normal(0, 2e-5, (len(points) - len(corners), 2))
    with osmium.SimpleWriter(str(path)) as writer:
        for number, point in enumerate(points, 1):
            writer.add_node(osmium.osm.mutable.Node(id=number, location=tuple(point.tolist())))
        bend = len(corners) + 1
        for number, (nodes, kind) in enumerate(streets, 1):
            along = [int(nodes[0]) + 1]
            for node in nodes[1:].tolist():
                along, bend = [*along, *range(bend, bend + 4), node + 1], bend + 4
            tags = {"highway": kind, "name": f"Street {number}"}
            writer.add_way(osmium.osm.mutable.Way(id=number, nodes=along, tags=tags))
        for number, first in enumerate(range(bend, len(points), 4), len(streets) + 1):
            along = [*range(first, first + 4), first]
            writer.add_way(osmium.osm.mutable.Way(id=number, nodes=along, tags={"building": "yes"}))


def _read_extract(path: Path) -> None:
    points = np.random.default_rng(1).uniform((10, 48), (13, 51), (200, 2)).tolist()
    rows = [
        {"id": f"S{n}", "role": "customer" if n else "facility", "x": x, "y": y}
        for n, (x, y) in enumerate(points)
    ]
    assert prepare(_on_roads(Table.from_rows(rows, "sites"), path)).inputs.travel.roads


def _write_matrix(folder: Path, rng: np.random.Generator, count: int = 2000) -> None:
    points, ids = rng.uniform(0, 100, (count, 2)), [f"S{n}" for n in range(count)]
    km = 1.3 * np.linalg.norm(points[:, None] - points, axis=2)
    sites = (
        f"{ids[n]},{'customer' if n else 'facility'},{x},{y},{min(n, 1) or ''}"
        for n, (x, y) in enumerate(points)
    )
    lines = (",".join([ids[n], *map("{:.3f}".format, km[n].tolist())]) for n in range(count))
    (folder / "sites.csv").write_text("\n".join(["id,role,x,y,demand", *sites]))
    (folder / "matrix.csv").write_text("\n".join([",".join(["", *ids]), *lines]))
    (folder / "study.toml").write_text(
        'format = 2\nname = "Matrix"\nmodel = "location-routing"\ncrs = "plane"\n'
        'sites = "sites.csv"\ndistances = "matrix.csv"\n[[parameters.fleet]]\ncapacity = 100\n'
    )


def _read_matrix(folder: Path) -> None:
    prepare(lognet.load(folder)).findings.raise_errors()


def _trial(read: Callable[[Path], None], path: Path) -> tuple[float, float]:
    return timed(lambda: read(path))[1], peak_megabytes()


def _alone(read: Callable[[Path], None], path: Path) -> tuple[float, float]:
    """The seconds and megabytes, in a process of its own."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(_trial, read, path).result()


def _large_network(rng: np.random.Generator, side: int = 708) -> Iterator[Verdict]:
    """A grid of a million roads. For the turns, one junction in twenty forbids one."""
    grid = np.arange(side**2).reshape(side, side)
    ends = np.vstack([np.c_[own[:, :-1].ravel(), own[:, 1:].ravel()] for own in (grid, grid.T)])
    count, sites = len(ends), np.arange(1000)
    km, ids = rng.uniform(0.05, 0.4, count), ("",) * count
    roads = Roads(
        *(
            ids,
            ids,
            ids,
            np.arange(count),
            np.zeros((count, 2)),
            Polylines(np.empty((0, 2)), np.zeros(1, np.int64)),
            ends,
        ),
        *(np.zeros(count, bool), km, np.zeros(count), side**2, rng.choice(side**2, len(sites))),
        hours=km / rng.choice([25, 50, 75], count),
        by_time=True,
    )
    roads.legs(sites[:1], sites[:1])  # Loads the kernel.
    seconds = timed(lambda: roads.legs(sites, sites))[1]
    graph = csr_array((roads.hours, ends.T), shape=(side**2, side**2))
    peer = 50 * timed(lambda: dijkstra(graph, False, roads.site_node[:20]))[1]
    yield at_most("1,000 × 1,000 km and hours on a million roads", seconds, 20, "{:.1f} s")
    yield at_most("... over scipy's time for the hours alone", seconds / peer, 1, "{:.2f}")
    first = rng.choice(count // 2 - 1, side**2 // 20)
    restricted = replace(roads, turns=np.c_[ends[first, 1], first, first + 1])
    ratio = timed(lambda: restricted.legs(sites, sites))[1] / seconds
    yield at_most("... with turn restrictions, over the time without", ratio, 2, "{:.2f}")


def measure(arguments: Namespace) -> Iterator[Verdict]:
    rng = np.random.default_rng(arguments.seed)
    if arguments.routes is not None:
        for reference in sorted(arguments.routes.glob("*/valhalla_truck.csv")):
            yield from _beside_valhalla(reference.parent)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if arguments.only in "matrix":
            _write_matrix(folder, rng)
            seconds, megabytes = _alone(_read_matrix, folder)
            yield at_most("Reading a 2,000 × 2,000 matrix", seconds, 5, "{:.1f} s")
            yield at_most("... its memory", megabytes, 500, "{:,.0f} MB")
        if arguments.only in "extract":
            _write_extract(extract := folder / "region.osm.pbf", rng)
            seconds, megabytes = _alone(_read_extract, extract)
            size = extract.stat().st_size / 1e6
            yield at_most(f"Roads from an extract of {size:.0f} MB", seconds, 60, "{:.1f} s")
            yield at_most("... its memory", megabytes, 2000, "{:,.0f} MB")
    if arguments.only in "network":
        yield from _large_network(rng)
