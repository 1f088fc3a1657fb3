"""When each relief vehicle is where, counted from the moment that the trucks leave."""

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from lognet.models.common.shifts import shift_too_short, with_shortcuts
from lognet.models.common.tiers import cargo_of
from lognet.models.common.timetable import Window, measured, timed
from lognet.models.relief.problem import ReliefProblem
from lognet.models.relief.schema import parameter_name
from lognet.study.findings import Findings
from lognet.study.plan import Route, within


def with_times(problem: ReliefProblem, routes: Sequence[Route]) -> tuple[Route, ...]:
    """A satellite holds no stock, so a van waits for the last truck that brings its goods."""
    ready: defaultdict[tuple[str, str], float] = defaultdict(float)
    found = list(routes)
    for index, route in sorted(enumerate(routes), key=lambda pair: pair[1].tier):
        places = [problem.place[site] for site in route.way]
        legs = places[:-1], places[1:]
        goods = (good for stop in route.stops for good, load in cargo_of(stop).items() if load)
        home = Window(max((ready[route.origin, good] for good in goods), default=0.0))
        visits = [Window(service=hours) for hours in problem.service[places[1:-1]].tolist()]
        drives = (problem.timed_km[legs] / problem.speed).tolist()
        found[index] = timed(measured(route, problem.km[legs].tolist()), drives, home, visits)
        for stop in found[index].stops:
            for good in (good for good, load in cargo_of(stop).items() if load):
                ready[stop.site, good] = max(ready[stop.site, good], stop.leave or 0.0)
    return tuple(found)


def report_short_shifts(problem: ReliefProblem, findings: Findings) -> None:
    """Name the satellites and the towns that no route can serve within a shift."""
    if problem.max_hours == math.inf:
        return
    hours, sites = problem.timed_km / problem.speed, list(problem.place)
    homes, first = np.arange(len(problem.factories)), len(problem.factories)
    for stops in problem.satellites, problem.towns:
        own = first + np.arange(len(stops))
        among = hours[np.ix_(own, own)]
        trips = with_shortcuts(hours[np.ix_(homes, own)], among)
        trips += with_shortcuts(hours[np.ix_(own, homes)].T, among.T)
        quickest = trips.min(axis=0) + problem.service[own]
        fits = np.array([within(trip, problem.max_hours) for trip in quickest])
        report = (
            findings.infeasible if stops is problem.towns or not fits.any() else findings.notice
        )
        for place, trip in zip(own[~fits].tolist(), quickest[~fits].tolist(), strict=True):
            label, name = problem.labels[sites[place]], parameter_name("max_hours")
            report(shift_too_short(label, trip, problem.max_hours, name), sites[place], "max_hours")
        if not fits.any():
            return
        homes, first = own[fits], first + len(stops)
