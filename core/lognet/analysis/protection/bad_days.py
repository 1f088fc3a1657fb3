"""The days to protect a plan against, and what is left of their damage after protection."""

import itertools
from collections.abc import Collection, Hashable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from lognet.analysis.disruptions import Sampling, comes_on_top, other_scenarios, usual_day
from lognet.analysis.protection.assets import Asset
from lognet.engine.case import Case
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.scenarios import stacked
from lognet.study.study import Scenario


@dataclass(frozen=True, eq=False)
class BadDay:
    case: Case
    damage: Scenario  # Its roads are stretches, or pieces of them.
    is_random: bool
    struck: tuple[Asset, ...]

    def scenario(self, protected: Collection[Asset]) -> Scenario:
        left = self._left(protected)
        if self.is_random or comes_on_top(self.case, self.damage):
            return stacked(usual_day(self.case), left, self.case.model.columns)
        return left

    def key(self, protected: Collection[Asset]) -> Hashable:
        """Equal for days that come to the same."""
        if not self.is_random:
            return self.damage.name, frozenset(protected)
        left = self._left(protected)
        return tuple(left.sites), tuple(left.roads), left.links

    def _left(self, protected: Collection[Asset]) -> Scenario:
        damage, spared = self.damage, {asset.subject for asset in protected if asset.kind != "road"}
        roads = dict(damage.roads)
        for asset in protected:
            for name in _names_of(self.case, asset.subject[0]) if asset.kind == "road" else ():
                roads.pop(name, None)
        sites = {site: share for site, share in damage.sites.items() if (site,) not in spared}
        links = tuple(lane for lane in damage.links if lane not in spared)
        return replace(damage, sites=sites, roads=roads, links=links)


def scenario_days(case: Case, assets: Sequence[Asset]) -> list[BadDay]:
    days = []
    for scenario in other_scenarios(case):
        damage = replace(scenario, roads=_by_stretch(case, scenario))
        struck = tuple(asset for asset in assets if _strikes(case, damage, asset))
        days.append(BadDay(case, damage, False, struck))
    if not days:
        raise InputError(
            msg(
                "The study has no other scenario to protect the plan against; add one, or use "
                "random damage."
            )
        )
    return days


def days_struck(chance: float, sampling: Sampling) -> int:
    """On how many of the random days something with this chance fails."""
    return max(1, round(chance * sampling.samples)) if chance else 0


def random_days(case: Case, assets: Sequence[Asset], sampling: Sampling) -> Iterator[BadDay]:
    """All things of a kind fail on equally many days, so that luck does not rank them."""
    assert case.inputs is not None
    if not sampling.samples:
        raise InputError(msg("There are no random days to protect against; draw at least one."))
    sites, roads = case.inputs.sites, case.inputs.travel.roads
    rng, count = np.random.default_rng(sampling.seed), sampling.samples
    struck: list[list[Asset]] = [[] for _ in range(count)]
    for asset in assets:
        if asset.kind != "site" or asset.subject[0] not in sites.protected:
            chance = sampling.site_chance if asset.kind == "site" else sampling.road_chance
            for day in rng.choice(count, days_struck(chance, sampling), replace=False):
                struck[day].append(asset)
    tried = {asset.subject[0] for asset in assets if asset.kind == "road"}
    others = [own for own in dict.fromkeys(roads.stretch_ids if roads else ()) if own not in tried]
    for number, own in enumerate(struck, 1):
        closed = [asset.subject[0] for asset in own if asset.kind == "road"]
        closed += itertools.compress(others, rng.random(len(others)) < sampling.road_chance)
        damage = Scenario(
            msg("Random day {number}", number=number),
            {asset.subject[0]: sampling.severity for asset in own if asset.kind == "site"},
            dict.fromkeys(closed, 1.0),
            tuple((lane.subject[0], lane.subject[1]) for lane in own if lane.kind == "lane"),
        )
        yield BadDay(case, damage, True, tuple(own))


def _strikes(case: Case, damage: Scenario, asset: Asset) -> bool:
    if asset.kind == "road":
        return any(map(damage.roads.get, _names_of(case, asset.subject[0])))
    if asset.kind == "lane":
        return asset.subject in damage.links
    return bool(damage.sites.get(asset.subject[0]))


def _names_of(case: Case, stretch: str) -> list[str]:
    """The id of a stretch, and those of the pieces into which sites divide it."""
    assert case.inputs is not None
    assert case.inputs.travel.roads is not None
    roads = case.inputs.travel.roads
    return [stretch, *(roads.ids[road] for road in roads.named[stretch])]


def _by_stretch(case: Case, scenario: Scenario) -> dict[str, float]:
    """The scenario's damage to roads, with each row of the table divided into its stretches."""
    assert case.inputs is not None
    roads, shares = case.inputs.travel.roads, dict[str, float]()
    for name, share in scenario.roads.items():
        pieces = roads.named.get(name, ()) if roads else ()
        stretches = [roads.stretch_ids[k] for k in pieces if roads and roads.row_ids[k] == name]
        for own in stretches or [name]:
            shares[own] = max(share, shares.get(own, 0.0))
    return shares
