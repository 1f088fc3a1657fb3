"""A 500 × 500 matrix on Chicago Regional beside networkx and scipy, and edits to a large layer."""

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from benchmarks.harness import print_header, print_row, timed
from benchmarks.kernels import compare, distances, print_peers_header
from lognet.engine.case import prepare
from lognet.geo.coordinates import WGS84, coordinate_system
from lognet.geo.road_network import read_roads
from lognet.geo.roads import Roads
from lognet.io.importing.tables import read_table
from lognet.models.hazmat.model import MODEL
from lognet.study.findings import Findings
from lognet.study.schema import JUNCTION
from lognet.study.sites import read_sites
from lognet.study.study import RoadOptions, Scenario, Study, Variant
from lognet.study.table import Geometry, Table

SITES = 500
ILLINOIS_EAST_FEET = "EPSG:26771"


def chicago(folder: Path, rng: np.random.Generator) -> Roads:
    """The network, with a site at each of 500 of its nodes."""
    nodes = np.loadtxt(folder / "ChicagoRegional_node.tntp", skiprows=1)
    chosen = rng.choice(nodes, SITES, replace=False).tolist()
    rows = [{"id": key, "role": JUNCTION.name, "x": x, "y": y} for key, x, y in chosen]
    findings, system = Findings(), coordinate_system(ILLINOIS_EAST_FEET)
    sites = read_sites(Table.from_rows(rows, "sites"), [JUNCTION], [], findings)
    table = read_table(folder / "ChicagoRegional_net.tntp")
    options, ground = RoadOptions(length_unit="mi"), system.to_ground(sites.xy)
    roads = read_roads(table, options, Scenario(""), sites, system, ground, findings)
    findings.raise_errors()
    return roads


def street_grid(side: int, rng: np.random.Generator) -> Study:
    """Wavy lines that cross without being split, in longitude and latitude, and 5,000 sites."""
    along, across = np.meshgrid(np.linspace(-0.001, 0.301, 3 * side), np.linspace(0, 0.3, side))
    lines = np.stack([along, across + rng.normal(0, 5e-5, along.shape)], axis=2)
    shapes = shapely.linestrings(np.vstack([lines, lines[:, :, ::-1]]) + np.array([24, 60]))
    roads = Table({"risk": (1,) * len(shapes)}, geometry=Geometry(tuple(shapely.to_wkb(shapes))))
    study = MODEL.generator.study("5-4994-1", 1)
    x, y = rng.uniform((24, 60), (24.3, 60.3), (5000, 2)).T.tolist()
    sites = study.sites.with_column("x", x).with_column("y", y)
    return replace(study, crs=WGS84, sites=sites, roads=roads)


def editing(rng: np.random.Generator) -> None:
    study = street_grid(224, rng)
    prepare(street_grid(3, rng))  # Loads the kernels.
    case, first = timed(lambda: prepare(study))
    moved = study.sites.with_column("x", [24.15, *study.sites.cells("x")[1:]])
    flood = replace(study, scenarios=(Scenario("Flood", roads={"7/9": 1}),))
    print_header(f"{len(case.inputs.travel.roads):,} roads, 5,000 sites", "Seconds")
    print_row(["Split, snap and check", f"{first:.2f}"])
    for change, work in (
        ("a parameter changes", lambda: prepare(study, Variant(None, {"gamma": 2}))),
        ("a road is damaged", lambda: prepare(flood, Variant("Flood"))),
        ("a site moves", lambda: prepare(replace(study, sites=moved))),
    ):
        print_row([f"Again after {change}", f"{timed(work)[1]:.2f}"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds ChicagoRegional_net.tntp and _node.tntp")
    roads = chicago(parser.parse_args().folder, np.random.default_rng(1))
    print_peers_header()
    compare(f"Distances among {SITES} sites", distances(roads, np.arange(SITES)))
    editing(np.random.default_rng(1))


if __name__ == "__main__":
    main()
