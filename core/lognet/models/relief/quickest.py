"""The quickest plan of a small study, by a mixed-integer program over all its routes.

Routes are otherwise searched for shares that were fixed beforehand, and in a small study the
quickest plan may need shares that no such target foresees.
"""

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from lognet.models.relief.evaluate import TRUCKS, VANS
from lognet.models.relief.problem import ReliefProblem
from lognet.search.budget import Budget
from lognet.search.milp import Program
from lognet.search.routing.run import Routing, Tour
from lognet.study.arrays import Flags, Ints

_MOST_ROUTES, _MOST_STOPS = 800, 7


class _Way(NamedTuple):
    origin: int  # A factory or a satellite, by its number among them.
    stops: tuple[int, ...]  # Satellites or towns, likewise.
    km: float
    kind: int = -1  # The only commodity of a van that does not consolidate.


def is_small(problem: ReliefProblem) -> bool:
    towns, satellites = len(problem.towns), len(problem.satellites)
    kinds = 1 if problem.consolidate else len(problem.commodities)
    if max(towns, satellites) > _MOST_STOPS:
        return False
    return bool(
        kinds * satellites * 2**towns + len(problem.factories) * 2**satellites <= _MOST_ROUTES
    )


def quickest_routing(problem: ReliefProblem, known_km: float, budget: Budget) -> Routing | None:
    """The shortest routes that can meet the minimums, as far as the budget allows."""
    (towns, kinds), satellites = problem.demand.shape, len(problem.satellites)
    wanted = problem.demand > 0
    trucks, vans = list(_ways(problem, TRUCKS)), list(_ways(problem, VANS))
    if not problem.consolidate:
        vans = [
            way._replace(kind=kind)
            for way, kind in itertools.product(vans, range(kinds))
            if wanted[way.stops, kind].all()
        ]
    if not trucks or not vans:
        return None
    program = Program()
    hauls, drives = (program.add([own.km for own in ways], 0, 1, True) for ways in (trucks, vans))
    program.put(program.rows(1, upper=problem.trucks), hauls)
    program.put(program.rows(1, upper=problem.vans), drives)

    serves = program.add(np.zeros((satellites, towns)), upper=1, whole=True)
    program.put(program.rows(towns, 1, 1), serves)
    shares = program.add(np.zeros((satellites, towns, kinds)), upper=wanted)
    every = np.broadcast_to(serves[:, :, None], shares.shape)
    program.at_most(shares.ravel(), 1.0, every.ravel())
    program.put(program.rows(wanted.sum(), lower=problem.min_share), shares[:, wanted])
    floor = problem.min_satisfaction * wanted.size - (~wanted).sum()
    program.put(program.rows(1, lower=floor), shares)
    rows = program.rows(satellites, upper=problem.capacity)
    program.put(rows[:, None, None], shares, problem.demand)
    _add_vans(problem, program, vans, drives, serves, shares)
    _add_trucks(problem, program, trucks, hauls, shares)

    values = program.solve(budget, known=known_km).values
    if values is None:
        return None
    chosen = [
        list(itertools.compress(ways, values[own] > 0.5))
        for ways, own in ((trucks, hauls), (vans, drives))
    ]
    return _routing(problem, *chosen)


def _ways(problem: ReliefProblem, tier: int) -> Iterator[_Way]:
    """For each origin and each set of stops, the shortest order, if it fits in a shift."""
    groups = problem.factories, problem.satellites, problem.towns
    origins, ends, place = groups[tier - 1], groups[tier], problem.place
    for size in range(1, len(ends) + 1):
        for stops in itertools.combinations(range(len(ends)), size):
            orders = np.array(list(itertools.permutations(stops)))
            places = orders + place[ends[0]]
            inner = problem.timed_km[places[:, :-1], places[:, 1:]].sum(axis=1)
            for origin, site in enumerate(origins):
                out, back = problem.timed_km[place[site]], problem.timed_km[:, place[site]]
                km = out[places[:, 0]] + inner + back[places[:, -1]]
                order = orders[km.argmin()].tolist()
                way = [site, *(ends[stop] for stop in order), site]
                if km.min() < math.inf and not problem.overrun(way):
                    yield _Way(origin, tuple(order), float(km.min()))


def _add_vans(
    problem: ReliefProblem,
    program: Program,
    vans: Sequence[_Way],
    drives: Ints,
    serves: Ints,
    shares: Ints,
) -> None:
    visits: Flags = problem.demand > 0
    if problem.consolidate:
        visits = np.ones((len(visits), 1), dtype=bool)
    rows = program.rows(serves.size * visits.shape[1], 0, 0).reshape(*serves.shape, -1)
    program.put(rows, serves[:, :, None], -1.0 * visits)
    for way, drive in zip(vans, drives, strict=True):
        program.put(rows[way.origin, way.stops, way.kind], drive)
        cells = list(way.stops), slice(None) if problem.consolidate else way.kind
        if (excess := problem.demand[cells].sum() - problem.van_capacity) > 0:
            row = program.rows(1, upper=problem.van_capacity + excess)
            program.put(row, shares[way.origin][cells], problem.demand[cells])
            program.put(row, drive, excess)


def _add_trucks(
    problem: ReliefProblem, program: Program, trucks: Sequence[_Way], hauls: Ints, shares: Ints
) -> None:
    (satellites, _, kinds), factories = shares.shape, len(problem.factories)
    balance = program.rows(satellites * kinds, 0, 0).reshape(satellites, kinds)
    program.put(balance[:, None], shares, -problem.demand)
    supply = program.rows(factories, upper=problem.supply)
    once = program.rows(factories * satellites, upper=1).reshape(factories, satellites)
    for (origin, stops, _, _), haul in zip(trucks, hauls, strict=True):
        kind = problem.commodity_of[origin]
        most = min(problem.truck_capacity, problem.supply[origin], problem.demand[:, kind].sum())
        loads, row = program.add(np.zeros(len(stops)), upper=most), program.rows(1, upper=0)
        program.put(row, loads)
        program.put(row, haul, -most)
        program.put(supply[origin], loads)
        program.put(balance[stops, kind], loads)
        program.put(once[origin, stops], haul)


def _routing(problem: ReliefProblem, trucks: Sequence[_Way], vans: Sequence[_Way]) -> Routing:
    """The ways with their stops numbered as in `Routes`. The loads are solved afterwards."""
    kinds, wanted = len(problem.commodities), problem.demand > 0
    visit = np.cumsum(wanted).reshape(wanted.shape) - 1
    tours = []
    for origin, stops, _, _ in trucks:
        needs = tuple(stop * kinds + int(problem.commodity_of[origin]) for stop in stops)
        tours.append(Tour(TRUCKS, origin, needs, ()))
    for origin, stops, _, kind in vans:
        visits = stops if problem.consolidate else tuple(visit[stops, kind].tolist())
        tours.append(Tour(VANS, origin, visits, ()))
    return Routing(tuple(tours), sum(way.km for way in (*trucks, *vans)), feasible=True)
