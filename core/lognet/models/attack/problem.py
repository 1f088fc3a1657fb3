"""An attack study as arrays."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from lognet.engine.model import Inputs
from lognet.models.attack.periods import read_periods
from lognet.models.attack.schema import COLUMNS, FACILITIES, FEEDS
from lognet.models.common.infeasibility import too_little
from lognet.models.common.lanes import NamedLanes, read_lanes, towns_with_demand
from lognet.search.flows import FlowNetwork, Operation
from lognet.search.memo import Memo
from lognet.study.arrays import Flags, Floats
from lognet.study.findings import Findings
from lognet.study.formatting import listing
from lognet.study.messages import msg, plural
from lognet.study.plan import within

RELIABILITY_SLACK = 5e-10  # Rounding error: a plan this far below the target still meets it.


@dataclass(frozen=True, eq=False)
class AttackProblem(NamedLanes):
    """The network's places are the supply sites, the facilities, then the towns.

    A schedule is (period, facility): whether it is open. Periods count from 0 here.
    """

    supplies: tuple[str, ...]
    facilities: tuple[str, ...]  # Centres, then warehouses.
    towns: tuple[str, ...]
    network: FlowNetwork
    unit_cost: Floats  # (period, lane): with handling at its end; infinite where it is missing.
    handling_cost: Floats  # (period, place)
    supply: Floats  # (period, supply site): never more than the period's demand.
    capacity: Floats  # (period, facility): likewise.
    demand: Floats  # (period, town): 0 while it is cut off.
    open_cost: Floats  # (period, facility)
    run_cost: Floats  # (period, facility)
    attack_cost: Floats  # (period, facility)
    forced_open: Flags  # (period, facility)
    allowed: Flags  # (period, facility): not forced closed.
    attack_budget: float
    reliability: float
    unserved: Mapping[str, float]  # By town, its demand while it is cut off or lost.
    unserved_by_period: Floats
    labels: Mapping[str, str]  # How messages name each site.
    unit: str  # What messages call a tonne.
    # The worst attack on each schedule that is still in use somewhere, so that it is sought once.
    known_attacks: Memo[Any] = field(default_factory=Memo, init=False, repr=False)

    @property
    def periods(self) -> int:
        return len(self.demand)

    @property
    def spendable(self) -> float:
        """The attacker's budget, with room for rounding error: 0.1 + 0.2 fits in 0.3."""
        return self.attack_budget * (1 + 1e-9)

    @cached_property
    def total_demand(self) -> float:
        """The demand of the towns that can be reached. The reliability target applies to this."""
        return float(self.demand.sum())

    def reliability_after(self, loss: float) -> float:
        """The share of all demand that is still delivered, counting the towns that are cut off."""
        unserved = float(self.unserved_by_period.sum())
        return max(0.0, 1 - (loss + unserved) / (self.total_demand + unserved))

    @cached_property
    def tolerable_loss(self) -> float:
        return self.total_demand * (1 - self.reliability + RELIABILITY_SLACK)

    @cached_property
    def forced_cost(self) -> float:
        """What every plan pays for the facilities that are forced open."""
        first_openings = self.open_cost[0] @ self.forced_open[0]
        return float(first_openings + self.run_cost[self.forced_open].sum())

    @cached_property
    def places(self) -> tuple[str, ...]:
        return (*self.supplies, *self.facilities, *self.towns)

    @cached_property
    def fully_linked(self) -> bool:
        """Whether every facility can always take from every supply site and serve every town."""
        network, first_town = self.network, self.network.facilities
        for period, unit_cost in enumerate(self.unit_cost):
            linked = np.zeros((first_town, network.places), dtype=bool)
            linked[network.tail, network.head] = np.isfinite(unit_cost)
            usable = len(self.supplies) + np.flatnonzero(self.capacity[period])
            senders = np.flatnonzero(self.supply[period])
            towns = first_town + np.flatnonzero(self.demand[period])
            if not (linked[senders][:, usable].all() and linked[usable][:, towns].all()):
                return False
        return True

    def operation(self, period: int, working: Flags | Floats) -> Operation:
        """An unsolved flow: the cheapest of those that deliver most."""
        capacity = np.append(self.supply[period], self.capacity[period] * working)
        return self.network.operation(self.unit_cost[period], capacity, self.demand[period])

    def named(self, chosen: Flags) -> tuple[str, ...]:
        return tuple(self.facilities[index] for index in np.flatnonzero(chosen))


def build(inputs: Inputs, findings: Findings) -> AttackProblem | None:
    sites, parameters = inputs.sites, inputs.parameters
    periods = read_periods(inputs.study.periods, sites, findings)
    if not len(sites.with_role(*FACILITIES)):
        findings.error(
            msg(
                "{table} has no site with role 'centre' or 'warehouse'; add one.",
                table=sites.table.source,
            )
        )
    if findings.has_errors:
        return None
    numbers, usable = periods.numbers, ~periods.closed
    supplies = sites.usable("supply")
    facilities = np.concatenate([sites.usable(role) for role in FACILITIES])
    towns = towns_with_demand(sites, periods.demand.sum(axis=0) > 0, findings)
    senders = np.concatenate([supplies, facilities])
    rows = np.concatenate([senders, towns])
    lanes = read_lanes(inputs, rows, FEEDS, findings, len(periods))
    if findings.has_errors:
        return None

    network = FlowNetwork(
        np.arange(len(senders)) < len(supplies), len(towns), lanes.tail, lanes.head
    )
    exists = lanes.exists & usable[:, rows[lanes.tail]]
    reached = np.array([network.reached(open_lanes)[len(senders) :] for open_lanes in exists])
    wanted = periods.demand[:, towns]
    cut_off, demand = ~reached & (wanted > 0), wanted * reached
    left_out = periods.demand.copy()
    left_out[:, towns] -= demand
    all_towns = sites.with_role("demand")
    capacity = np.minimum(numbers["capacity"], demand.sum(axis=1, keepdims=True)) * usable
    carriage = (parameters["transport_cost"] or 0.0) * lanes.km
    carriage = np.where(np.isnan(lanes.stated_cost), carriage, lanes.stated_cost)
    handling = numbers["handling_cost"][:, rows]

    def by_facility(values: Floats | Flags) -> Any:
        return np.ascontiguousarray(values[:, facilities])

    problem = AttackProblem(
        supplies=sites.ids_of(supplies),
        facilities=sites.ids_of(facilities),
        towns=sites.ids_of(towns),
        network=network,
        unit_cost=np.where(exists, carriage + handling[:, lanes.head], np.inf),
        handling_cost=handling,
        supply=capacity[:, supplies],
        capacity=by_facility(capacity),
        demand=demand,
        open_cost=by_facility(numbers["open_cost"]),
        run_cost=by_facility(numbers["run_cost"]),
        attack_cost=by_facility(numbers["attack_cost"]),
        forced_open=by_facility(periods.forced_open),
        allowed=by_facility(usable),
        attack_budget=parameters["attack_budget"],
        reliability=parameters["reliability"],
        unserved=sites.demands(all_towns, left_out.sum(axis=0)),
        unserved_by_period=left_out[:, all_towns].sum(axis=1),
        labels={site: sites.label(row) for row, site in enumerate(sites.ids)},
        unit=inputs.study.units.get("t", "t"),
    )
    if problem.total_demand:
        _note_cut_off(problem, cut_off, findings)
        _note_free_attacks(problem, findings)
    if len(towns):
        _report_shortfalls(problem, findings)
    return problem


def _note_cut_off(problem: AttackProblem, cut_off: Flags, findings: Findings) -> None:
    for town, when in zip(problem.towns, cut_off.T, strict=True):
        site, periods = problem.labels[town], listing(map(str, 1 + np.flatnonzero(when)))
        if when.all():
            findings.notice(
                msg("{site} is cut off, and is left out of the plans.", site=site), town
            )
        elif when.any():
            findings.notice(
                plural(
                    "{site} is cut off in period {periods}, and is left out of the plans.",
                    "{site} is cut off in periods {periods}, and is left out of the plans.",
                    int(when.sum()),
                    site=site,
                    periods=periods,
                ),
                town,
            )
    if problem.unserved:
        findings.notice(
            msg(
                "Reliability counts the demand that is cut off as not delivered. The reliability "
                "target applies only to the rest of the demand."
            )
        )


def _note_free_attacks(problem: AttackProblem, findings: Findings) -> None:
    if free := problem.named(((problem.attack_cost == 0) & problem.allowed).any(axis=0)):
        names = listing((problem.labels[site] for site in free), most=3)
        findings.notice(
            plural(
                "It costs nothing to disable {n} facility ({names}); enter its {column}.",
                "It costs nothing to disable {n:,} facilities ({names}); enter their {column}.",
                len(free),
                names=names,
                column=next(own.mention for own in COLUMNS if own.name == "attack_cost"),
            ),
            site=free[0],
        )


def _report_shortfalls(problem: AttackProblem, findings: Findings) -> None:
    if not problem.supplies:
        findings.infeasible(msg("Every supply site is closed or lost; open or add one."))
    elif not problem.facilities:
        findings.infeasible(msg("Every centre and warehouse is closed or lost; open or add one."))
    elif not problem.total_demand:
        findings.infeasible(msg("No demand site can be reached through a centre or a warehouse."))
    else:
        tiers = {
            msg("supply sites"): problem.supply,
            msg("centres and warehouses"): problem.capacity,
        }
        for period, demand in enumerate(problem.demand.sum(axis=1).tolist()):
            for tier, capacity in tiers.items():
                if not within(demand, most := capacity[period].sum()):
                    what = msg("In period {period} the {tier}", period=period + 1, tier=tier)
                    findings.infeasible(too_little(what, most, demand, problem.unit))
