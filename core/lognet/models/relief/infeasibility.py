"""Proofs that a relief study has no plan, each naming the limit that is too tight.

Each proof keeps one limit and the supply, and drops the rest. A study that passes them all may
still have no plan; the solver then says that it found none.
"""

import math
from dataclasses import dataclass

import numpy as np

from lognet.models.relief.problem import ReliefProblem
from lognet.study.arrays import Floats
from lognet.study.findings import Findings
from lognet.study.formatting import amount, count
from lognet.study.plan import within


@dataclass(frozen=True)
class _Ladder:
    """The most satisfaction for each total load: above `min_share`, small demands fill first."""

    load: Floats
    satisfaction: Floats

    def load_for(self, satisfaction: float) -> float:
        return float(np.interp(satisfaction, self.satisfaction, self.load))

    def satisfaction_for(self, load: float) -> float:
        return float(np.interp(load, self.load, self.satisfaction))


def _ladder(problem: ReliefProblem, stock: Floats) -> _Ladder:
    demand, floor = problem.demand, problem.min_share
    ranked = np.sort(demand, axis=0)
    spare = np.maximum(stock - floor * demand.sum(axis=0), 0.0)
    filled = np.minimum(np.cumsum(ranked * (1 - floor), axis=0), spare)
    added = np.diff(filled, axis=0, prepend=0.0)
    sizes, added = ranked[added > 0], added[added > 0]
    order = np.argsort(sizes)
    load = np.cumsum([floor * demand.sum(), *added[order]])
    shares = np.cumsum([np.where(demand > 0, floor, 1.0).sum(), *(added / sizes)[order]])
    return _Ladder(load, shares / demand.size)


def highest_satisfaction(problem: ReliefProblem, stock: Floats) -> float:
    """The most that this stock of each commodity allows, whatever the vehicles."""
    return float(_ladder(problem, stock).satisfaction[-1])


def least_load(problem: ReliefProblem, stock: Floats) -> float:
    """The least tonnage of this stock that meets both floors."""
    return _ladder(problem, stock).load_for(problem.min_satisfaction)


def meets_floors(problem: ReliefProblem, stock: Floats) -> bool:
    least = problem.min_share * problem.demand.sum(axis=0)
    best = highest_satisfaction(problem, stock)
    return all(map(within, least, stock)) and within(problem.min_satisfaction, best)


def report_shortfalls(problem: ReliefProblem, findings: Findings) -> None:
    if _supply_suffices(problem, findings):
        _check_total_loads(problem, findings)
        _check_single_visits(problem, findings)
        _check_trucks(problem, findings)
    kinds = 1 if problem.consolidate else int(problem.demand.any(axis=0).sum())
    if problem.vans < kinds:
        why = "every town needs a visit" if kinds == 1 else "each commodity needs its own van"
        findings.infeasible(
            f"Too few vans: vans is {problem.vans}, and {why}. Raise vans to at least {kinds}.",
            parameter="vans",
        )


def _supply_suffices(problem: ReliefProblem, findings: Findings) -> bool:
    least = problem.min_share * problem.demand.sum(axis=0)
    short = [k for k, needed in enumerate(least) if not within(needed, problem.stock[k])]
    for k in short:
        findings.infeasible(
            f"Too little supply of {problem.commodities[k]}: min_share {problem.min_share:g} needs "
            f"{amount(least[k])}, and there is {amount(problem.stock[k])}. Add supply, or lower "
            f"min_share to {_rounded_down(problem.stock[k] / problem.demand[:, k].sum())}.",
            parameter="min_share",
        )
    if short:
        return False
    best = highest_satisfaction(problem, problem.stock)
    if not within(problem.min_satisfaction, best):
        findings.infeasible(
            f"Too little supply for min_satisfaction {problem.min_satisfaction:.4g}. Add supply, "
            f"or lower min_satisfaction to {_rounded_down(best)}.",
            parameter="min_satisfaction",
        )
        return False
    return True


def _check_total_loads(problem: ReliefProblem, findings: Findings) -> None:
    ladder = _ladder(problem, problem.stock)
    needed = ladder.load_for(problem.min_satisfaction)

    def floor_remedy(load: float) -> str:
        if load < ladder.load[0]:
            return "lower min_share"
        return f"lower min_satisfaction to {_rounded_down(ladder.satisfaction_for(load))} or less"

    for noun, number, capacity in (
        ("van", problem.vans, problem.van_capacity),
        ("truck", problem.trucks, problem.truck_capacity),
    ):
        if not within(needed, number * capacity):
            findings.infeasible(
                f"Too few {noun}s: {count(number, noun)} can carry {amount(number * capacity)}, "
                f"and the floors need at least {amount(needed)}. Raise {noun}s to at least "
                f"{math.ceil(needed / capacity - 1e-9)}, raise {noun}_capacity, "
                f"or {floor_remedy(number * capacity)}.",
                parameter=f"{noun}s",
            )
    room = problem.capacity.sum()
    if not within(needed, room):
        findings.infeasible(
            f"Too little satellite capacity: {amount(room)} in all, and the floors need at least "
            f"{amount(needed)}. Add capacity, or {floor_remedy(room)}."
        )


def _check_single_visits(problem: ReliefProblem, findings: Findings) -> None:
    """A town gets one van, or one for each commodity."""
    demand = problem.demand
    least = problem.min_share * (demand.sum(axis=1) if problem.consolidate else demand.max(axis=1))
    for town, load in zip(problem.towns, least, strict=True):
        if not within(load, problem.van_capacity):
            findings.infeasible(
                f"{problem.labels[town]} needs {amount(load)} in one visit to reach min_share, and "
                f"a van carries {amount(problem.van_capacity)}. Raise van_capacity, or lower "
                "min_share.",
                site=town,
            )
    if not within(problem.min_satisfaction, _satisfaction_by_one_van(problem)):
        findings.infeasible(
            f"Vans are too small: one visit of {amount(problem.van_capacity)} to each town cannot "
            f"reach min_satisfaction {problem.min_satisfaction:.4g}. Raise van_capacity, or lower "
            "min_satisfaction.",
            parameter="van_capacity",
        )


def _check_trucks(problem: ReliefProblem, findings: Findings) -> None:
    """A truck carries one commodity, and a satellite gets one truck from each factory."""
    kinds, satellites = len(problem.commodities), len(problem.satellites)
    if not meets_floors(problem, problem.hauled(satellites)):
        findings.infeasible(
            f"Trucks are too small: a factory sends one truck of {amount(problem.truck_capacity)} "
            f"to each of {count(satellites, 'satellite')}, too little for the floors. Raise "
            "truck_capacity, add satellites, or lower min_satisfaction and min_share.",
            parameter="truck_capacity",
        )
    worth = [_ladder(problem, problem.stock * only).satisfaction[-1] for only in np.eye(kinds)]
    ranked = np.lexsort((worth, problem.demand.any(axis=0)))[::-1]
    stock = problem.stock.copy()
    stock[ranked[problem.trucks :]] = 0.0
    if problem.trucks and not meets_floors(problem, stock):
        findings.infeasible(
            f"Too few trucks: each carries one commodity, so {count(problem.trucks, 'truck')} "
            "cannot meet the floors. Raise trucks, or lower min_satisfaction and min_share.",
            parameter="trucks",
        )


def _satisfaction_by_one_van(problem: ReliefProblem) -> float:
    demand = np.sort(problem.demand, axis=1)
    ahead = np.cumsum(demand, axis=1) - demand if problem.consolidate else 0.0
    delivered = np.clip(problem.van_capacity - ahead, 0.0, demand)
    return float(np.divide(delivered, demand, out=np.ones_like(demand), where=demand > 0).mean())


def _rounded_down(share: float) -> str:
    return f"{math.floor(share * 1000 + 1e-6) / 1000:g}"
