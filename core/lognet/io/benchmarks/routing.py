"""Prodhon's one- and two-echelon files, Cordeau's multi-depot files, and Solomon's files.

Each opens as a location-routing study with the rounding that its published values assume.
"""

import re
from pathlib import Path

from lognet.io.benchmarks.instance import (
    Row,
    in_tenths,
    numbers_in,
    refuse,
    routing_study,
    unsupported,
)
from lognet.io.common.atomic import read_text
from lognet.study.messages import msg
from lognet.study.study import Study


def read_prodhon(path: Path) -> Study:
    """Read an instance. The count of its numbers shows whether it has one tier or two."""
    numbers = numbers_in(path, read_text(path).split())
    if len(numbers) < 2 or not all(count.is_integer() and count > 0 for count in numbers[:2]):
        refuse(path, msg("a Prodhon file starts with its numbers of customers and depots"))
    customers, depots = map(int, numbers[:2])
    one_echelon = 5 + 3 * customers + 4 * depots
    if len(numbers) not in (one_echelon, one_echelon + 4):
        refuse(
            path,
            msg(
                "it has {count:,} numbers, and a Prodhon file of this size has {one_echelon:,} for "
                "one echelon or {two_echelons:,} for two",
                count=len(numbers),
                one_echelon=one_echelon,
                two_echelons=one_echelon + 4,
            ),
        )
    tiers, rest = 1 if len(numbers) == one_echelon else 2, iter(numbers[2:])

    def take(count: int) -> list[float]:
        return [next(rest) for _ in range(count)]

    places = [take(2) for _ in range(tiers - 1 + depots + customers)]
    loads, capacities, demands, open_costs, fixed_costs = map(
        take, (tiers, depots, customers, depots, tiers)
    )
    is_real = take(1) == [1]
    rows: list[Row] = [{"id": "Main", "role": "facility", "tier": 1}] * (tiers - 1)
    rows += [
        {"id": f"D{k}", "role": "facility", "tier": tiers, "capacity": room, "open_cost": cost}
        for k, (room, cost) in enumerate(zip(capacities, open_costs, strict=True), 1)
    ]
    rows += [{"id": f"C{k}", "role": "customer", "demand": d} for k, d in enumerate(demands, 1)]
    # The file lists the lowest tier's vehicle first. A leg of the tier above costs double.
    fleets = [
        {"capacity": load, "fixed_cost": cost, "cost_per_km": level * (1 if is_real else 100)}
        for level, (load, cost) in enumerate(zip(loads, fixed_costs, strict=True), 1)
    ]
    credit = (
        msg("Prins, Prodhon and Wolfler Calvo") if tiers == 1 else msg("Nguyen, Prins and Prodhon")
    )
    return routing_study(path, rows, places, fleets[::-1], "no" if is_real else "up", credit)


def read_cordeau(path: Path) -> Study | None:
    """Read an instance. Returns None unless it starts with the type 2 and three counts."""
    lines = [line.split() for line in read_text(path).splitlines() if line.strip()]
    if not lines or len(lines[0]) != 4 or lines[0][0] != "2" or not "".join(lines[0]).isdecimal():
        return None
    vehicles, customers, depots = map(int, lines[0][1:])
    body = [numbers_in(path, line) for line in lines[1:]]
    limits, sites = body[:depots], body[depots:]
    if len(sites) != customers + depots or min(map(len, sites), default=0) < 5:
        refuse(
            path,
            msg(
                "it should list {customers} customers and {depots} depots in full",
                customers=customers,
                depots=depots,
            ),
        )
    if any(len(limit) != 2 or limit != limits[0] for limit in limits) or not limits:
        unsupported(path, msg("every depot must have the same longest route and vehicle capacity"))
    max_km, capacity = limits[0]
    is_timed = bool(max_km) and any(site[3] for site in sites)  # The limit counts service too.
    rows: list[Row] = [
        {"id": f"{s[0]:g}", "role": "customer", "demand": s[4]} for s in sites[:customers]
    ]
    for row, site in zip(rows, sites if is_timed else (), strict=False):
        row["service_time"] = site[3]
    rows += [{"id": f"{site[0]:g}", "role": "facility", "tier": 1} for site in sites[customers:]]
    fleet = {"capacity": capacity, "vehicles": vehicles, "cost_per_km": 1}
    limit = {"max_hours": max_km, "speed": 1} if is_timed else {"max_km": max_km}
    fleets = [fleet | (limit if max_km else {})]
    return routing_study(
        path, rows, [s[1:3] for s in sites], fleets, "no", msg("Cordeau, Gendreau and Laporte")
    )


def read_solomon(path: Path) -> Study | None:
    """Read an instance with time windows. Returns None unless it has Solomon's two headings."""
    parts = re.split(r"^\s*(?:VEHICLE|CUSTOMER)\s*$", read_text(path), flags=re.M)
    if len(parts) != 3:
        return None
    fleet, sites = (
        [numbers_in(path, line.split()) for line in part.strip().splitlines()[1:] if line.strip()]
        for part in parts[1:]
    )
    if [len(line) for line in fleet] != [2] or len(sites) < 2 or {len(s) for s in sites} != {7}:
        refuse(path, msg("it should give two numbers for the vehicles, and seven for each site"))
    names = ("demand", "earliest", "latest", "service_time")
    rows: list[Row] = [
        {"id": f"{site[0]:g}", "role": "customer", **dict(zip(names, site[3:], strict=True))}
        for site in sites
    ]
    rows[0] |= {"role": "facility", "demand": None, "service_time": None}
    (vehicles, capacity), places = fleet[0], [site[1:3] for site in sites]
    fleets = [{"capacity": capacity, "vehicles": vehicles, "cost_per_km": 1, "speed": 1}]
    return routing_study(path, rows, places, fleets, "no", "Solomon", in_tenths(places))
