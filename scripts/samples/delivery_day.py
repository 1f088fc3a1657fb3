"""Build the delivery-day sample on the streets of the helsinki sample.

    python scripts/samples/delivery_day.py sample_maps/delivery-day

The streets are © OpenStreetMap contributors (ODbL). All else is made up here.
"""

import argparse
from pathlib import Path

import numpy as np
import shapely

import lognet
from lognet.engine.case import prepare
from lognet.io.project.study_folder import write_study
from lognet.study.study import FORMAT, Scenario, Study
from lognet.study.table import Cell, Table
from lognet.study.units import Display

BIKE, VAN, TRUCK = "Cargo bike", "Van", "Truck"
FLEET_FIELDS = (
    "name",
    "capacity",
    "vehicles",
    "fixed_cost",
    "cost_per_km",
    "cost_per_hour",
    "speed",
)
FLEET = (
    (BIKE, 0.25, 3, 6, 0.05, 26, 11),
    (VAN, 1.0, 2, 38, 0.5, 29, 14),
    (TRUCK, 3.0, 1, 70, 1.1, 33, 10),
)
# Where on the map it lies, its yearly rent, the tonnes that it can handle, and whether it is open.
HUBS = {
    "North hub": ((0.75, 1.0), 21_000, 4.0, 0),
    "West hub": ((0.0, 0.25), 17_000, 3.5, 0),
    "Harbour depot": ((1.0, 0.0), 58_000, 9.0, 1),
    "Station garage": ((0.35, 0.55), 34_000, 7.0, 0),
}
# How many, kilograms, the first hour of the window, its length, and minutes of service.
KINDS = {
    "Café": (14, (20, 70), (6, 7.5), 1.5, 8),
    "Restaurant": (12, (60, 180), (8, 10.5), 2, 12),
    "Grocer": (6, (300, 600), (6, 8), 3, 25),
    "Kiosk": (8, (10, 40), (9, 12), 3, 5),
}
NOTES = ("Ring at the side door", "Cellar steps", "Phone ten minutes ahead", *[None] * 6)


def street_points(study: Study) -> tuple[np.ndarray, np.ndarray]:
    """The middle of each longer named road, and its street's name."""
    roads, names = prepare(study).inputs.travel.roads, study.roads.texts("name")
    named = [road for road, row in enumerate(roads.row) if names[row] and roads.km[road] > 0.04]
    middles = shapely.line_interpolate_point(roads.lines.shapes()[named], 0.5, normalized=True)
    return shapely.get_coordinates(middles).round(6), np.array(names)[roads.row[named]]


def customer(kind: str, rng: np.random.Generator) -> dict[str, Cell]:
    _, kilograms, opens, length, minutes = KINDS[kind]
    earliest = round(2 * rng.uniform(*opens)) / 2
    is_narrow = kind != "Grocer" and rng.random() < 0.3
    return {
        "role": "customer",
        "demand": round(rng.uniform(*kilograms), -1) / 1000,
        "earliest": f"{int(earliest):02d}:{int(60 * earliest % 60):02d}",
        "latest": f"{int(earliest + length):02d}:{int(60 * (earliest + length) % 60):02d}",
        "service_time": f"0:{minutes:02d}",
        "allowed_vehicles": (BIKE if kind == "Café" else f"{BIKE}|{VAN}") if is_narrow else None,
        "skip_cost": 9 if kind == "Kiosk" else None,
        "note": NOTES[rng.integers(len(NOTES))],
    }


def sites(places: np.ndarray, streets: np.ndarray, rng: np.random.Generator) -> Table:
    scaled = (places - places.min(axis=0)) / np.ptp(places, axis=0)
    chosen, rows = [], []
    for name, (where, rent, capacity, is_open) in HUBS.items():
        chosen.append(int(np.hypot(*(scaled - where).T).argmin()))
        row = {"id": f"H{len(chosen)}", "name": name, "role": "facility", "capacity": capacity}
        rows.append(
            row | {"open_cost": rent, "open_now": is_open, "earliest": "05:30", "latest": "16:00"}
        )
    kinds = rng.permutation([kind for kind, (count, *_) in KINDS.items() for _ in range(count)])
    for number, kind in enumerate(kinds.tolist(), 1):
        room = np.linalg.norm(scaled[:, None] - scaled[chosen], axis=2).min(axis=1)
        room[[f"{kind}, {street}" in {row["name"] for row in rows} for street in streets]] = 0
        chosen.append(int((room * rng.uniform(0.6, 1, len(room))).argmax()))
        rows.append(
            {"id": f"C{number}", "name": f"{kind}, {streets[chosen[-1]]}"} | customer(kind, rng)
        )
    x, y = places[chosen].T.tolist()
    return Table.from_rows(rows, "sites.csv").with_column("x", x).with_column("y", y)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("destination", type=Path)
    streets = lognet.load("helsinki")
    fleet = [
        dict(zip(FLEET_FIELDS, own, strict=True)) | {"tier": 1, "max_hours": 5} for own in FLEET
    ]
    study = Study(
        name="A delivery day in Helsinki",
        model="location-routing",
        crs=streets.crs,
        sites=sites(*street_points(streets), np.random.default_rng(1)),
        roads=streets.roads,
        parameters={"periods": 300, "fleet": fleet},
        about="Cargo bikes, vans and trucks serve forty cafés and shops, each in its own hours. "
        "Today all leave from the harbour. Would other hubs cost less?",
        source="Streets © OpenStreetMap contributors, under the Open Database Licence (ODbL). The "
        "hubs, customers, hours, vehicles and costs are generated.",
        display=Display(load="kg", currency="€"),
        scenarios=(
            streets.scenario("Parade on the Esplanade"),
            Scenario(
                "Snow",
                parameters={f"fleet.{k}.speed": speed for k, speed in ((1, 5), (2, 8), (3, 6))},
            ),
            Scenario("Any one hub may be lost", parameters={"gamma": 1}),
        ),
        format=FORMAT,
    )
    write_study(study, parser.parse_args().destination)


if __name__ == "__main__":
    main()
