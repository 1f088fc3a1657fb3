"""Tiny random studies with every limit on time and vehicles, and their optimum by brute force.

Every time is a whole number of hours, so trying each whole hour of departure finds the best.
"""

import itertools
import math
import random
from collections import Counter
from functools import cache

from lognet.study.study import Study
from tests.properties.tiny import rows_of, table_of


def scheduled(seed, tiers=1, depots=2, customers=5):
    rng = random.Random(f"scheduled {seed} {tiers}")

    def vehicle(name, tier, capacity):
        return {
            "name": name,
            "tier": tier,
            "capacity": capacity,
            "vehicles": rng.randint(1, 2),
            "speed": rng.choice([1, 2]),
            "fixed_cost": rng.randint(0, 3) * capacity,
            "cost_per_km": rng.randint(0, 3),
            "cost_per_hour": rng.randint(0, 3),
            "cost_per_tonne_km": rng.choice([0, 0.25]),
            "max_hours": rng.randint(20, 36),
        } | rng.choice([{}, {"max_km": 24}])

    def stop(names):
        earliest = rng.randint(0, 20)
        return {
            "earliest": earliest,
            "latest": rng.choice([None, earliest + rng.randint(5, 14)]),
            "service_time": rng.randint(0, 3),
            "allowed_vehicles": rng.choice([None, None, None, *names]),
        }

    fleet = [vehicle("van", tiers, 6), vehicle("truck", tiers, 12)]
    sites = [
        {"id": f"D{k}", "role": "facility", "tier": tiers, "capacity": rng.randint(10, 22)}
        | {
            "open_cost": rng.randint(0, 60),
            "earliest": rng.randint(0, 3),
            "latest": rng.randint(36, 50),
        }
        for k in range(depots)
    ]
    if tiers == 2:
        fleet += [vehicle("rigid", 1, 12), vehicle("artic", 1, 25)]
        for depot in sites:
            depot |= {"service_time": 2, "allowed_vehicles": rng.choice([None, "rigid"])}
        sites.append({"id": "P", "role": "facility", "tier": 1, "open_cost": 5})
    sites += [
        {"id": f"C{k}", "role": "customer", "demand": rng.randint(1, 5)}
        | stop(["van", "truck"])
        | {"skip_cost": rng.choice([None, None, rng.randint(5, 90)])}
        for k in range(customers)
    ]
    ids = [site["id"] for site in sites]
    legs = [
        {"from": a, "to": b, "distance": 2 * rng.randint(2, 4)}
        for a, b in itertools.permutations(ids, 2)
    ]
    return Study(
        f"Scheduled {seed}",
        "location-routing",
        "plane",
        table_of([site | {"x": k, "y": k % 3} for k, site in enumerate(sites)], "sites.csv"),
        distances=table_of(legs, "distances.csv"),
        parameters={"periods": 2, "fleet": fleet},
        format=2,
    )


def _partitions(items):
    if not items:
        yield []
        return
    for rest in _partitions(items[1:]):
        yield [items[:1], *rest]
        yield from ([*rest[:i], items[:1] + part, *rest[i + 1 :]] for i, part in enumerate(rest))


def optimum(study, opened=None):
    """The least cost, from the study's tables alone. Infinite if there is no plan.

    With `opened`, only these facilities are used, and their opening costs are left out.
    """
    sites = {row["id"]: row for row in rows_of(study.sites)}
    km = {(row["from"], row["to"]): row["distance"] for row in rows_of(study.distances)}
    fleet = {own["name"]: own for own in study.parameters["fleet"]}
    periods = study.parameters["periods"]

    def hours(home, order, speed, depart):
        clock = depart
        for here, site in zip((home, *order), order, strict=False):
            clock = max(clock + km[here, site] / speed, sites[site].get("earliest", 0))
            if clock > sites[site].get("latest", math.inf):
                return math.inf
            clock += sites[site].get("service_time", 0)
        clock += km[order[-1], home] / speed
        return clock - depart if clock <= sites[home].get("latest", math.inf) else math.inf

    @cache
    def route_cost(home, name, loads):
        own, best = fleet[name], math.inf
        admitted = all(sites[site].get("allowed_vehicles", name) == name for site, _ in loads)
        if not admitted or sum(load for _, load in loads) > own["capacity"]:
            return best
        for calls in itertools.permutations(loads):
            order, amounts = zip(*calls, strict=True)
            driven = list(
                itertools.accumulate(km[leg] for leg in itertools.pairwise((home, *order, home)))
            )
            departures = range(sites[home].get("earliest", 0), 21)
            taken = min(hours(home, order, own["speed"], depart) for depart in departures)
            if taken <= own["max_hours"] and driven[-1] <= own.get("max_km", math.inf):
                carried = sum(load * far for load, far in zip(amounts, driven, strict=False))
                cost = (
                    own["fixed_cost"]
                    + own["cost_per_km"] * driven[-1]
                    + own["cost_per_hour"] * taken
                )
                best = min(best, cost + own["cost_per_tonne_km"] * carried)
        return best

    @cache
    def tier_cost(tier, loads):
        """Of bringing these loads, and of all that it takes in the tiers above."""
        if tier == 0:
            return 0
        homes = [site for site, row in sites.items() if row.get("tier") == tier]
        homes = [site for site in homes if opened is None or site in opened]
        choices = [(home, name) for home in homes for name in fleet if fleet[name]["tier"] == tier]
        best = math.inf
        for routes in _partitions(loads):
            options = [
                [own for own in choices if route_cost(*own, route) < math.inf] for route in routes
            ]
            for chosen in itertools.product(*options):
                sent = Counter()
                for (home, _), route in zip(chosen, routes, strict=True):
                    sent[home] += sum(load for _, load in route)
                if all(
                    n <= fleet[name]["vehicles"] for (_, name), n in Counter(chosen).items()
                ) and all(
                    load <= sites[home].get("capacity", math.inf) for home, load in sent.items()
                ):
                    cost = periods * sum(
                        route_cost(*own, r) for own, r in zip(chosen, routes, strict=True)
                    )
                    cost += sum(sites[home]["open_cost"] for home in sent if opened is None)
                    best = min(best, cost + tier_cost(tier - 1, tuple(sorted(sent.items()))))
        return best

    customers = [row for row in sites.values() if row["role"] == "customer"]
    lowest, costs = max(own["tier"] for own in fleet.values()), []
    for skips in itertools.product(*([0, 1] if "skip_cost" in row else [0] for row in customers)):
        pairs = list(zip(customers, skips, strict=True))
        loads = tuple((row["id"], row["demand"]) for row, skip in pairs if not skip)
        costs.append(
            tier_cost(lowest, loads) + periods * sum(r["skip_cost"] for r, skip in pairs if skip)
        )
    return min(costs)
