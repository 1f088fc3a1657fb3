"""Panning and switching plans with 100,000 road segments and 5,000 sites. It needs a display."""

import argparse
import itertools
import math
import time
from collections.abc import Callable
from dataclasses import replace

import numpy as np
import shapely
from PySide6.QtCore import QEventLoop, QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from benchmarks.harness import print_header, print_row
from lognet.engine.case import Case, prepare
from lognet.engine.registry import model_named
from lognet.engine.runner import Request
from lognet.engine.runner import run as solve
from lognet.study.plan import Plan, Route, Stop
from lognet.study.result import Result
from lognet.study.study import Study
from lognet.study.table import Geometry, Table
from lognet_gui.app.launch import start_application
from lognet_gui.document.run import Run
from lognet_gui.window.main_window import MainWindow

_DEPOTS, _STOPS_A_ROUTE, _FRAMES = 20, 20, 90


def large_study(side: int, customers: int, plans: int) -> tuple[Case, Run]:
    """A crooked grid of streets, and plans that each serve every customer in strips."""
    rng = np.random.default_rng(1)
    steps = np.stack(np.meshgrid(np.arange(side), np.arange(side)), axis=-1)
    nodes = (104.0, 30.5) + (steps + rng.uniform(-0.3, 0.3, steps.shape)) / 500
    pairs = (nodes[:, :-1], nodes[:, 1:]), (nodes[:-1], nodes[1:])
    lines = shapely.linestrings(np.vstack([np.stack(p, axis=2).reshape(-1, 2, 2) for p in pairs]))
    risks = tuple(map(str, rng.integers(10, 99, len(lines))))
    roads = Table({"risk": risks}, "roads", geometry=Geometry(tuple(shapely.to_wkb(lines))))
    places = rng.permutation(nodes.reshape(-1, 2))[: _DEPOTS + customers]
    rows = [
        {"id": str(row), "role": "depot" if row < _DEPOTS else "customer", "x": x, "y": y}
        | {"demand": None if row < _DEPOTS else 1.0}
        for row, (x, y) in enumerate(places.tolist())
    ]
    parameters = {"gamma": 0, "vehicle_capacity": _STOPS_A_ROUTE}
    parameters |= {"loaded_cost": 2, "empty_cost": 1, "vehicle_cost": 10}
    sites = Table.from_rows(rows, "sites")
    case = prepare(Study("Large", "hazmat", "EPSG:4326", sites, roads, parameters=parameters))
    found = tuple(case.evaluate(_strips(places, 14 + own)).plan for own in range(plans))
    return case, Run(case, Request(), found, Result("hazmat", "auto", 1, 0.0, "feasible", found))


def many_sites() -> tuple[Case, Run]:
    case = prepare(model_named("location-routing").generator.study("20-100000", 1))
    results = [solve(case, Request(iterations=1, seed=seed)) for seed in (1, 2)]
    found = tuple(result.plans[0] for result in results)
    return case, Run(case, Request(), found, replace(results[0], plans=found))


def _strips(places: np.ndarray, strips: int) -> Plan:
    x, y = places[_DEPOTS:].T
    strip = ((y - y.min()) / np.ptp(y) * strips * 0.999).astype(int)
    order = _DEPOTS + np.lexsort((np.where(strip % 2, -x, x), strip))
    routes = []
    for stops in np.array_split(order, math.ceil(len(order) / _STOPS_A_ROUTE)):
        depot = np.hypot(*(places[:_DEPOTS] - places[stops[0]]).T).argmin()
        routes.append(Route(1, str(depot), tuple(Stop(str(stop), 1.0) for stop in stops)))
    return Plan(tuple(map(str, range(_DEPOTS))), tuple(routes))


def _wait(seconds: float, until: Callable[[], bool] = lambda: True) -> float:
    """Run the event loop for at least so long, and return how long it took."""
    begun, loop, watch = time.perf_counter(), QEventLoop(), QTimer(interval=2)
    watch.timeout.connect(lambda: time.perf_counter() - begun > seconds and until() and loop.quit())
    watch.start()
    loop.exec()
    return time.perf_counter() - begun


def _pan(window: MainWindow) -> list[float]:
    """The seconds of each frame of one drag, from the mouse's move to the finished painting."""
    left, middle, frames = Qt.MouseButton.LeftButton, window.map.rect().center(), []
    QTest.mousePress(window.map, left, pos=middle)
    for frame in range(_FRAMES):
        begun, turn = time.perf_counter(), 2 * math.pi * frame / (_FRAMES - 1)
        QTest.mouseMove(window.map, middle + QPoint(int(150 * math.sin(turn)), 20))
        window.map.repaint()
        _wait(0)
        frames.append(time.perf_counter() - begun)
    QTest.mouseRelease(window.map, left, pos=middle)
    return frames


def _switch(window: MainWindow) -> list[float]:
    """The seconds from choosing each plan until the whole window has painted it."""
    times = []
    for index in (*range(1, len(window.document.plans)), 0):
        begun = time.perf_counter()
        window.document.choose_plan(index)
        _wait(0, lambda: not window.map.banner.isVisible())
        for _ in range(6):  # The map and the tables paint in turns of their own.
            QApplication.processEvents()
        times.append(time.perf_counter() - begun)
        _wait(0.2)
    return times


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sites", action="store_true", help="100,000 sites and no roads instead")
    many = parser.parse_args().sites
    case, run = many_sites() if many else large_study(side=225, customers=5000 - _DEPOTS, plans=4)
    application = start_application()
    window = MainWindow(remember=False)
    window.show()
    _wait(0.3)
    pulses, pulse = (
        [time.perf_counter()],
        QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer),
    )
    pulse.timeout.connect(lambda: pulses.append(time.perf_counter()))
    pulse.start()
    window.adopt(case.study)
    _wait(0.5, lambda: not window.workers.busy)
    window.document.show_run(run, 0)
    first = _wait(0, lambda: not window.map.banner.isVisible())
    _wait(0.3, lambda: not window.workers.busy)
    stall = max(b - a for a, b in itertools.pairwise(pulses))
    pulse.stop()

    print(f"{len(case.study.roads or ()):,} roads, {len(case.study.sites):,} sites")
    print(f"First tracing of a plan: {first:.2f} s. Longest stall so far: {1000 * stall:.0f} ms\n")
    print_header("View", "Frames a second", "Slowest frame (ms)", "Slowest switch (ms)")
    for name, factor in (("Whole study", 1), ("Zoomed in 4×", 4), ("Zoomed in 16×", 4)):
        window.map.zoom(factor)
        _wait(0.4, lambda: not window.workers.busy)
        frames = _pan(window)
        _wait(0.4, lambda: not window.workers.busy)
        figures = len(frames) / sum(frames), 1000 * max(frames), 1000 * max(_switch(window))
        print_row([name, *(f"{figure:.0f}" for figure in figures)])
    window.finish()
    application.quit()


if __name__ == "__main__":
    main()
