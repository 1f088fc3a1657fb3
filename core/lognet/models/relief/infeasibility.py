"""Proofs that a relief study has no plan, each naming the limit that is too tight.

Each proof keeps one limit and the supply, and drops the rest. A study that passes them all may
still have no plan; the solver then says that it found none.
"""

import math
from dataclasses import dataclass

import numpy as np

from lognet.models.relief.problem import ReliefProblem
from lognet.models.relief.schema import parameter_name
from lognet.study.arrays import Floats
from lognet.study.findings import Findings
from lognet.study.formatting import amount, percent
from lognet.study.messages import msg
from lognet.study.plan import within

_SATISFACTION, _SHARE = parameter_name("min_satisfaction"), parameter_name("min_share")


@dataclass(frozen=True)
class _SatisfactionCurve:
    """The highest satisfaction for each total load: above `min_share`, small demands fill first."""

    load: Floats
    satisfaction: Floats

    def load_for(self, satisfaction: float) -> float:
        return float(np.interp(satisfaction, self.satisfaction, self.load))

    def satisfaction_for(self, load: float) -> float:
        return float(np.interp(load, self.load, self.satisfaction))


def _ladder(problem: ReliefProblem, stock: Floats) -> _SatisfactionCurve:
    demand, floor = problem.demand, problem.min_share
    ranked = np.sort(demand, axis=0)
    spare = np.maximum(stock - floor * demand.sum(axis=0), 0.0)
    filled = np.minimum(np.cumsum(ranked * (1 - floor), axis=0), spare)
    added = np.diff(filled, axis=0, prepend=0.0)
    sizes, added = ranked[added > 0], added[added > 0]
    order = np.argsort(sizes)
    load = np.cumsum([floor * demand.sum(), *added[order]])
    shares = np.cumsum([np.where(demand > 0, floor, 1.0).sum(), *(added / sizes)[order]])
    return _SatisfactionCurve(load, shares / demand.size)


def highest_satisfaction(problem: ReliefProblem, stock: Floats) -> float:
    """The highest satisfaction that this stock of each commodity allows, ignoring vehicles."""
    return float(_ladder(problem, stock).satisfaction[-1])


def least_load(problem: ReliefProblem, stock: Floats) -> float:
    """The least tonnage of this stock that meets both minimums."""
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
        why = (
            msg("every town needs a visit")
            if kinds == 1
            else msg("each commodity needs its own van")
        )
        findings.infeasible(
            msg(
                "Too few vans: the study has {vans}, and {why}. Raise {parameter} to at least "
                "{needed}.",
                vans=problem.vans,
                why=why,
                parameter=parameter_name("vans"),
                needed=kinds,
            ),
            parameter="vans",
        )


def _supply_suffices(problem: ReliefProblem, findings: Findings) -> bool:
    least = problem.min_share * problem.demand.sum(axis=0)
    short = [k for k, needed in enumerate(least) if not within(needed, problem.stock[k])]
    for k in short:
        findings.infeasible(
            msg(
                "Too little supply of {commodity}: a minimum share of {share} requires {needed}, "
                "and there is {supply}. Add supply, or lower {parameter} to {limit}.",
                commodity=problem.commodities[k],
                share=percent(problem.min_share),
                needed=amount(least[k]),
                supply=amount(problem.stock[k]),
                parameter=_SHARE,
                limit=_rounded_down(problem.stock[k] / problem.demand[:, k].sum()),
            ),
            parameter="min_share",
        )
    if short:
        return False
    best = highest_satisfaction(problem, problem.stock)
    if not within(problem.min_satisfaction, best):
        findings.infeasible(
            msg(
                "Too little supply for a satisfaction of {share}. Add supply, or lower {parameter} "
                "to {limit}.",
                share=percent(problem.min_satisfaction),
                parameter=_SATISFACTION,
                limit=_rounded_down(best),
            ),
            parameter="min_satisfaction",
        )
        return False
    return True


def _check_total_loads(problem: ReliefProblem, findings: Findings) -> None:
    ladder = _ladder(problem, problem.stock)
    needed = ladder.load_for(problem.min_satisfaction)

    def floor_remedy(load: float) -> str:
        if load < ladder.load[0]:
            return msg("lower {parameter}", parameter=_SHARE)
        limit = _rounded_down(ladder.satisfaction_for(load))
        return msg("lower {parameter} to {limit} or less", parameter=_SATISFACTION, limit=limit)

    for noun, label, number, capacity in (
        ("van", msg("vans"), problem.vans, problem.van_capacity),
        ("truck", msg("trucks"), problem.trucks, problem.truck_capacity),
    ):
        if not within(needed, number * capacity):
            findings.infeasible(
                msg(
                    "Too few {vehicles}: {number:,} can carry {load}, and the minimum shares "
                    "require {needed}. Raise {fleet} to at least {enough}, raise {capacity}, or "
                    "{remedy}.",
                    vehicles=label,
                    number=number,
                    load=amount(number * capacity),
                    needed=amount(needed),
                    fleet=parameter_name(f"{noun}s"),
                    enough=math.ceil(needed / capacity - 1e-9),
                    capacity=parameter_name(f"{noun}_capacity"),
                    remedy=floor_remedy(number * capacity),
                ),
                parameter=f"{noun}s",
            )
    room = problem.capacity.sum()
    if not within(needed, room):
        findings.infeasible(
            msg(
                "Too little satellite capacity: {room} in total, and the minimum shares require at "
                "least {needed}. Add capacity, or {remedy}.",
                room=amount(room),
                needed=amount(needed),
                remedy=floor_remedy(room),
            )
        )


def _check_single_visits(problem: ReliefProblem, findings: Findings) -> None:
    """Check that each town can be served by one van, or by one for each commodity."""
    demand = problem.demand
    least = problem.min_share * (demand.sum(axis=1) if problem.consolidate else demand.max(axis=1))
    for town, load in zip(problem.towns, least, strict=True):
        if not within(load, problem.van_capacity):
            findings.infeasible(
                msg(
                    "{site} needs {load} in one visit to get its minimum share, and a van carries "
                    "{van}. Raise {capacity}, or lower {share}.",
                    site=problem.labels[town],
                    load=amount(load),
                    van=amount(problem.van_capacity),
                    capacity=parameter_name("van_capacity"),
                    share=_SHARE,
                ),
                site=town,
            )
    if not within(problem.min_satisfaction, _satisfaction_by_one_van(problem)):
        findings.infeasible(
            msg(
                "Vans are too small: one visit of {van} to each town cannot give a satisfaction of "
                "{share}. Raise {capacity}, or lower {satisfaction}.",
                van=amount(problem.van_capacity),
                share=percent(problem.min_satisfaction),
                capacity=parameter_name("van_capacity"),
                satisfaction=_SATISFACTION,
            ),
            parameter="van_capacity",
        )


def _check_trucks(problem: ReliefProblem, findings: Findings) -> None:
    """Check the trucks. Each carries one commodity, and a satellite gets one from each factory."""
    kinds, satellites = len(problem.commodities), len(problem.satellites)
    if not meets_floors(problem, problem.hauled(satellites)):
        findings.infeasible(
            msg(
                "Trucks are too small: a factory sends one truck of {truck} to each satellite, "
                "which is too little for the minimum shares. Raise {capacity}, add satellites, or "
                "lower {satisfaction} and {share}.",
                truck=amount(problem.truck_capacity),
                capacity=parameter_name("truck_capacity"),
                satisfaction=_SATISFACTION,
                share=_SHARE,
            ),
            parameter="truck_capacity",
        )
    worth = [_ladder(problem, problem.stock * only).satisfaction[-1] for only in np.eye(kinds)]
    ranked = np.lexsort((worth, problem.demand.any(axis=0)))[::-1]
    stock = problem.stock.copy()
    stock[ranked[problem.trucks :]] = 0.0
    if problem.trucks and not meets_floors(problem, stock):
        findings.infeasible(
            msg(
                "Too few trucks: each carries one commodity, so {trucks:,} cannot deliver the "
                "minimum shares. Raise {fleet}, or lower {satisfaction} and {share}.",
                trucks=problem.trucks,
                fleet=parameter_name("trucks"),
                satisfaction=_SATISFACTION,
                share=_SHARE,
            ),
            parameter="trucks",
        )


def _satisfaction_by_one_van(problem: ReliefProblem) -> float:
    demand = np.sort(problem.demand, axis=1)
    ahead = np.cumsum(demand, axis=1) - demand if problem.consolidate else 0.0
    delivered = np.clip(problem.van_capacity - ahead, 0.0, demand)
    return float(np.divide(delivered, demand, out=np.ones_like(demand), where=demand > 0).mean())


def _rounded_down(share: float) -> str:
    return percent(math.floor(share * 1000 + 1e-6) / 1000)
