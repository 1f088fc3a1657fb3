"""Driving a route road by road, to see that it can be done and how far it is."""

import itertools
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from lognet.geo.roads import Roads
from lognet.models.hazmat.problem import HazmatProblem
from lognet.study.arrays import Ints
from lognet.study.messages import msg
from lognet.study.plan import Route

Legs = tuple[tuple[str, ...], ...]

_MOST_REMEMBERED = 5000


class UndrivableError(Exception):
    """A route cannot be driven. The message continues the words "Route 3"."""


@dataclass(frozen=True)
class Drive:
    legs: Legs  # The road ids of each, the return trip last.
    loaded: Ints  # The roads driven with a load, as often as they are driven.
    roads: Ints  # All that are driven, in order.
    leg_of: Ints  # The leg of each of them.
    loaded_km: float
    empty_km: float


# The plans of a front share most routes, and all are scored again at each move of a slider.
_drives: WeakKeyDictionary[Roads, dict[object, Drive]] = WeakKeyDictionary()


def drive(problem: HazmatProblem, route: Route) -> Drive:
    """Follow a route along its roads. A leg that names no roads takes the shortest way."""
    way = route.way
    legs = tuple(
        _shortest(problem, origin, end) if roads is None else tuple(roads)
        for origin, end, roads in route.legs
    )
    known = _drives.setdefault(problem.roads, {})
    if len(known) > _MOST_REMEMBERED:
        known.clear()
    return known.get((way, legs)) or known.setdefault((way, legs), _measure(problem, way, legs))


def _shortest(problem: HazmatProblem, origin: str, destination: str) -> tuple[str, ...]:
    way = problem.roads.way(problem.sites.row_of[origin], problem.sites.row_of[destination])
    if way is None:
        start, end = problem.labels[origin], problem.labels[destination]
        raise UndrivableError(msg("has no open road from {start} to {end}", start=start, end=end))
    return tuple(problem.roads.ids[road] for road in way.tolist())


def _measure(problem: HazmatProblem, way: tuple[str, ...], legs: Legs) -> Drive:
    roads = problem.roads
    try:
        driven = np.fromiter(map(roads.index.__getitem__, itertools.chain(*legs)), np.int64)
    except KeyError as unknown:
        raise UndrivableError(msg("takes the unknown road {road}", road=unknown)) from None
    _follow(problem, way, legs, driven)
    km, homeward = roads.driven_km[driven], len(driven) - len(legs[-1])
    if np.isinf(km).any():
        raise UndrivableError(
            msg("takes road {road}, which is closed", road=roads.ids[driven[km.argmax()]])
        )
    return Drive(
        legs,
        driven[:homeward],
        driven,
        np.repeat(np.arange(len(legs)), list(map(len, legs))),
        float(km[:homeward].sum()),
        float(km[homeward:].sum()),
    )


def _follow(problem: HazmatProblem, way: tuple[str, ...], legs: Legs, driven: Ints) -> None:
    roads = problem.roads
    node, *goals = problem.nodes[[problem.place[site] for site in way]].tolist()
    steps = zip(*roads.ends[driven].T.tolist(), roads.oneway[driven].tolist(), strict=True)
    for leg, site, goal in zip(legs, way[1:], goals, strict=True):
        for road, (start, end, oneway) in zip(leg, steps, strict=False):
            if node == start:
                node = end
            elif node != end:
                raise UndrivableError(
                    msg("takes road {road}, which does not join the one before", road=road)
                )
            elif oneway:
                raise UndrivableError(msg("takes the one-way road {road} the wrong way", road=road))
            else:
                node = start
        if node != goal:
            raise UndrivableError(
                msg("has roads that do not reach {site}", site=problem.labels[site])
            )
