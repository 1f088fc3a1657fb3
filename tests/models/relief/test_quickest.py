import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import linprog

import lognet
from lognet.engine.registry import model_named
from lognet.study.table import Table

SATELLITES, TOWNS = ("S1", "S2"), ("T1", "T2", "T3", "T4")


def route_sets(origins, stops):
    """Every way to visit all the stops once, as lists of (origin, order)."""
    if not stops:
        yield []
        return
    for size in range(len(stops)):
        for others in itertools.combinations(stops[1:], size):
            rest = [stop for stop in stops[1:] if stop not in others]
            orders = itertools.permutations((stops[0], *others))
            for route, more in itertools.product(
                itertools.product(origins, orders), list(route_sets(origins, rest))
            ):
                yield [route, *more]


def least_km(study, km):
    """With one commodity: all routes by their length, until some can meet the minimum."""
    p, sites = study.parameters, study.sites
    demand = np.array(sites.cells("demand_food")[-4:])

    def length(routes):
        return sum(km[leg] for a, way in routes for leg in itertools.pairwise([a, *way, a]))

    def satisfaction(trucks, vans):
        def load(routes):
            return demand * np.isin(TOWNS, [town for _, way in routes for town in way])

        hauled = [load([van for van in vans if van[0] in way]) for _, way in trucks]
        rows = [*(load([van]) for van in vans), *hauled, demand]
        limits = [p["van_capacity"]] * len(vans) + [p["truck_capacity"]] * len(trucks)
        bounds = [(0, int(supplied > 0)) for supplied in sum(hauled)]
        return -linprog(
            -np.ones(4) / 4, rows, [*limits, sites.cells("supply")[0]], bounds=bounds
        ).fun

    hauls = [own for some in (["S1"], ["S2"], SATELLITES) for own in route_sets(["F1"], some)]
    plans = itertools.product(hauls, list(route_sets(SATELLITES, TOWNS)))
    for trucks, vans in sorted(plans, key=lambda plan: length(plan[0]) + length(plan[1])):
        if satisfaction(trucks, vans) >= p["min_satisfaction"] - 1e-9:
            return length(trucks) + length(vans)
    return math.inf


@pytest.mark.parametrize("seed", range(8))
def test_a_short_run_finds_the_quickest_plan_of_enumeration(seed, referee):
    study, rng = model_named("relief").generator.study("1-2-4", seed), np.random.default_rng(seed)
    km = {
        leg: int(rng.integers(5, 99)) for leg in itertools.permutations(study.sites.texts("id"), 2)
    }
    rows = [{"from": a, "to": b, "distance": far} for (a, b), far in km.items()]
    fleets = {"van_capacity": 7, "truck_capacity": 11, "min_satisfaction": 0.6}
    study = replace(study, distances=Table.from_rows(rows, "distances.csv"))
    study = replace(study, parameters={**study.parameters, **fleets})
    result = lognet.solve(study, iterations=30, threads=1)
    assert 40 * result.plans[0].objectives["time"] == pytest.approx(least_km(study, km))
    referee(study, result)
