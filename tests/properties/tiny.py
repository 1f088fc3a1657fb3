"""Tiny random studies of every model, on a few roads, with limits and bad days.

Every number is whole, so that brute force is exact. Most sites hang on one road, so that damage
often cuts some of them off.
"""

import random
from dataclasses import replace

from lognet.study.study import Scenario, Study
from lognet.study.table import Table

MONEY = ("open_cost", "run_cost", "penalty", "handling_cost", "transport_cost", "link_cost")
MONEY += ("loaded_cost", "empty_cost", "vehicle_cost", "fixed_cost", "cost_per_km")
GOODS = ("capacity", "demand", "supply", "demand_food", "demand_tents", "truck_capacity")
GOODS += ("van_capacity", "vehicle_capacity")


def tiny(model, seed):
    rng = random.Random(f"{model} {seed}")
    sites, parameters = _MAKERS[model](rng)
    sites += [{"id": f"J{k}", "role": "junction"} for k in range(3)]
    for site in sites:
        site |= {"x": rng.randint(0, 50), "y": rng.randint(0, 50)}
    ends = [("J0", "J1"), ("J1", "J2"), *[("J2", "J0")] * rng.randint(0, 1)]
    for site in sites[:-3]:
        ends += [(site["id"], f"J{k}") for k in rng.sample(range(3), rng.choice([1, 1, 2]))]
    roads = [
        {
            "id": f"{a}-{b}",
            "from": a,
            "to": b,
            "length": rng.randint(1, 12),
            "risk": rng.randint(1, 9),
        }
        for a, b in ends
    ]
    scenarios = [_bad_day(rng, f"Day {k}", model, sites, roads) for k in range(4)]
    if model == "robust-network":
        scenarios[:2] = [replace(day, guard=True) for day in scenarios[:2]]
    tables = table_of(sites, "sites.csv"), table_of(roads, "roads.csv")
    return Study(
        f"{model} {seed}",
        model,
        "plane",
        *tables,
        parameters=parameters,
        scenarios=tuple(scenarios),
    )


def table_of(rows, source):
    names = dict.fromkeys(name for row in rows for name in row)
    texts = [{n: None if row.get(n) is None else str(row[n]) for n in names} for row in rows]
    return Table.from_rows(texts, source)


def rows_of(table):
    """With whole numbers as ints, and without the empty cells."""
    rows = [{} for _ in range(len(table))]
    for name in table.columns:
        for row, text in zip(rows, table.texts(name), strict=True):
            if text:
                row[name] = text if text[0].isalpha() else _number(text)
    return rows


def scaled(study, names, factor):
    """With these columns and parameters multiplied, wherever they are given."""

    def times(values):
        return {
            name: [times(own) for own in value]
            if name == "fleet"
            else value * factor
            if name in names
            else value
            for name, value in values.items()
        }

    scenarios = [
        replace(day, values={site: times(own) for site, own in day.values.items()})
        for day in study.scenarios
    ]
    sites = table_of([times(row) for row in rows_of(study.sites)], "sites.csv")
    return replace(
        study, sites=sites, parameters=times(study.parameters), scenarios=tuple(scenarios)
    )


def _number(text):
    return int(float(text)) if float(text).is_integer() else float(text)


def _bad_day(rng, name, model, sites, roads):
    day = Scenario(name)
    towns = [site["id"] for site in sites if site["role"] in ("demand", "customer")]
    for kind in rng.sample(["road", "road", "slow", "site", "half", "demand", "more"], 2):
        if kind in ("road", "slow"):
            day = replace(
                day, roads={**day.roads, rng.choice(roads)["id"]: 1.0 if kind == "road" else 0.5}
            )
        elif kind in ("site", "half"):
            day = replace(day, sites={rng.choice(sites)["id"]: 1.0 if kind == "site" else 0.5})
        elif kind == "more":
            day = replace(day, demand_factor=2.0)
        else:
            column = "demand_food" if model == "relief" else "demand"
            day = replace(
                day, values={rng.choice([*towns, towns[-1]]): {column: rng.randint(1, 9)}}
            )
    return day


def _some(rng, role, count, **columns):
    return [
        {"id": f"{role[:2].upper()}{k}", "role": role}
        | {n: rng.choice(v) for n, v in columns.items()}
        for k in range(count)
    ]


def _relief(rng):
    factories = _some(rng, "factory", rng.randint(2, 3), supply=range(4, 21, 2))
    for factory, commodity in zip(factories, ("food", "tents", "food"), strict=False):
        factory["commodity"] = commodity
    satellites = _some(rng, "satellite", 2, capacity=[None, 12, 20])
    towns = _some(rng, "demand", 3, demand_food=range(1, 10), demand_tents=range(7))
    return [*factories, *satellites, *towns], {
        "trucks": rng.randint(1, 3),
        "truck_capacity": rng.choice([8, 14, 40]),
        "vans": rng.randint(2, 3),
        "van_capacity": rng.choice([7, 12, 40]),
        "speed": 10,
        "consolidate": rng.random() < 0.7,
        "min_satisfaction": 0.2,
    }


def _location_routing(rng):
    def fleet(capacities, lengths):
        limits = {"max_km": rng.choice(lengths), "vehicles": rng.choice([None, 1, 2])}
        costs = {"capacity": rng.choice(capacities), "cost_per_km": 1, "fixed_cost": 5}
        return costs | {name: value for name, value in limits.items() if value}

    tiers = rng.choice([1, 1, 2])
    depots = _some(
        rng,
        "facility",
        3,
        capacity=[None, 10, 14, 20],
        open_cost=[0, 5, 30],
        tier=[tiers],
        status=["open", None],
    )
    plants = [
        {"id": f"P{k}", "role": "facility", "tier": 1, "status": "open"}
        for k in range(2 * (tiers - 1))
    ]
    customers = _some(rng, "customer", rng.randint(4, 5), demand=range(1, 8))
    fleets = [fleet([14, 30], [None, 70])] * (tiers - 1) + [fleet([8, 12, 30], [None, 45, 60])]
    return [*plants, *depots, *customers], {"fleet": fleets, "periods": rng.choice([1, 10])}


def _hazmat(rng):
    depots = _some(rng, "depot", 2, status=["open", None])
    costs = {"loaded_cost": 3, "empty_cost": 1, "vehicle_cost": rng.choice([0, 20])}
    limits = {"vehicle_capacity": rng.choice([7, 12]), "gamma": 1, "deviation_share": 0.5}
    return [*depots, *_some(rng, "customer", 4, demand=range(1, 8))], costs | limits


def _robust_network(rng):
    has_hub = rng.random() < 0.4
    supplies = _some(
        rng, "supply", 3 - has_hub, capacity=[8, 12, 20, 40], open_cost=range(0, 200, 7)
    )
    hubs = _some(rng, "transit", has_hub, capacity=[6, 30], open_cost=[0, 15])
    towns = _some(rng, "demand", 3 - has_hub, demand=range(1, 10), penalty=[400, 1000])
    towns[-1]["demand"] *= rng.random() < 0.6
    limit = {"max_link_km": rng.choice([14, 20])} if rng.random() < 0.4 else {}
    return [*supplies, *hubs, *towns], limit | {
        "transport_cost": 2,
        "trunk_factor": 0.5,
        "handling_cost": 1,
        "link_cost": rng.choice([0, 25]),
        "truck_capacity": 5,
        "speed": 10,
        "gamma": rng.choice([0, 1, 1, 2]),
        "damage_levels": [rng.choice([0.5, 1.0])],
    }


def _attack(rng):
    columns = {"capacity": [6, 10, 30], "open_cost": range(5, 90), "attack_cost": [2, 3, 5]}
    facilities = [*_some(rng, "centre", 1, **columns), *_some(rng, "warehouse", 3, **columns)]
    supplies = _some(rng, "supply", 2, capacity=[12, 30])
    parameters = {"attack_budget": rng.choice([3, 5]), "reliability": 0.3, "transport_cost": 1}
    return [*supplies, *facilities, *_some(rng, "demand", 3, demand=range(1, 8))], parameters


def _siting(rng):
    sites = [*_some(rng, "facility", 4), *_some(rng, "customer", 5, demand=range(1, 8))]
    return sites, {"facilities": 2, "radius": rng.randint(5, 20)}


_MAKERS = {
    "siting": _siting,
    "relief": _relief,
    "location-routing": _location_routing,
    "hazmat": _hazmat,
    "robust-network": _robust_network,
    "attack": _attack,
}
