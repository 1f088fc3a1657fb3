"""The disruptions that a stress test applies to a plan."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, TypeVar

import numpy as np

from lognet.analysis.recourse import as_planned
from lognet.analysis.tables import site_names
from lognet.engine.case import Case
from lognet.engine.model import Inputs
from lognet.study.findings import Findings
from lognet.study.messages import msg
from lognet.study.parameters import resolve
from lognet.study.plan import Plan
from lognet.study.scenarios import stacked
from lognet.study.schema import Parameter
from lognet.study.study import Scenario

Kind = Literal["normal", "scenario", "site", "road", "lane", "random"]
Lane = tuple[str, str]
Item = TypeVar("Item")

_SHARE: dict[str, Any] = {"unit": "%", "maximum": 1}
_SAMPLING = (
    Parameter(
        "samples",
        msg("Random days"),
        msg("How many random days to draw."),
        "integer",
        maximum=100_000,
    ),
    Parameter(
        "site_chance",
        msg("Chance for a facility"),
        msg("The probability that a facility is damaged on a random day."),
        **_SHARE,
    ),
    Parameter(
        "road_chance",
        msg("Chance for a road or lane"),
        msg("The probability that a road or lane is cut on a random day."),
        **_SHARE,
    ),
    Parameter(
        "severity",
        msg("Capacity lost"),
        msg("The share of its capacity that a damaged facility loses."),
        **_SHARE,
    ),
    Parameter("seed", msg("Seed"), msg("The same seed draws the same days."), "integer"),
)


@dataclass(frozen=True)
class Sampling:
    """Random damage, in which each facility and each road fails independently."""

    samples: int = 100
    site_chance: float = 0.1
    road_chance: float = 0.02
    severity: float = 1.0
    seed: int = 1

    def __post_init__(self) -> None:
        findings = Findings()
        resolve(_SAMPLING, vars(self), findings)
        findings.raise_errors()


@dataclass(frozen=True)
class Disruption:
    kind: Kind
    day: Scenario
    subject: tuple[str, ...] = ()  # What is lost: a site's id, a road's id, or a lane's ends.

    @property
    def name(self) -> str:
        return self.day.name


def disruptions(case: Case, plan: Plan, sampling: Sampling) -> list[Disruption]:
    """The disruptions to replay, starting with the day that the plan was made for.

    Each disruption is added to the damage of that day. A scenario replaces that damage, unless it
    is a guard scenario that the plan was designed against.
    """
    assert case.inputs is not None
    inputs, names = case.inputs, site_names(case)
    usual = usual_day(case)
    found = [Disruption("normal", usual)]
    for own in other_scenarios(case):
        day = stacked(usual, own, case.model.columns) if comes_on_top(case, own) else own
        found.append(Disruption("scenario", day))
    for site in (site for site in names if site in plan.facilities_in_use):
        found.append(
            Disruption(
                "site", _struck(usual, msg("{name} lost", name=names[site]), [site]), (site,)
            )
        )
    for road in used_roads(inputs, plan):
        found.append(
            Disruption(
                "road", _struck(usual, msg("Road {road} closed", road=road), roads=[road]), (road,)
            )
        )
    for lane in _cuttable_lanes(inputs, plan):
        name = msg(
            "Lane {origin} → {destination} cut", origin=names[lane[0]], destination=names[lane[1]]
        )
        found.append(Disruption("lane", _struck(usual, name, lanes=[lane]), lane))
    return found + list(_random_days(case, plan, usual, sampling))


def usual_day(case: Case) -> Scenario:
    """The day that the case's plans are made for."""
    assert case.inputs is not None
    usual = as_planned(case.inputs.scenario, case.variant)
    return replace(usual, name=usual.name or msg("Normal day"))


def other_scenarios(case: Case) -> list[Scenario]:
    assert case.inputs is not None
    return [own for own in case.study.scenarios if own != case.inputs.scenario]


def comes_on_top(case: Case, scenario: Scenario) -> bool:
    """Whether a scenario adds to the damage of the usual day, as a guard does, or replaces it."""
    assert case.inputs is not None
    return scenario.guard and case.model.heeds_guards and scenario.name != case.inputs.scenario.name


def used_roads(inputs: Inputs, plan: Plan) -> list[str]:
    """The stretches that the plan drives, in the order of the roads table."""
    roads, row_of = inputs.travel.roads, inputs.sites.row_of
    if roads is None:
        return []
    legs = [leg for route in plan.routes for leg in route.legs]
    used: set[int] = set()
    for origin, end, chosen in legs + [(*lane, None) for lane in _lanes(plan)]:
        pair = row_of[origin], row_of[end]
        by_road = chosen is not None or pair not in inputs.travel.given
        if by_road and (way := roads.way(*pair, chosen)) is not None:
            used.update(way.tolist())
    return list(dict.fromkeys(roads.stretch_ids[road] for road in sorted(used)))


def _lanes(plan: Plan) -> list[Lane]:
    return list(dict.fromkeys((flow.origin, flow.destination) for flow in plan.flows))


def _cuttable_lanes(inputs: Inputs, plan: Plan) -> list[Lane]:
    """The plan's lanes, which take the place of roads in a study that has none."""
    return _lanes(plan) if inputs.travel.roads is None else []


def _random_days(
    case: Case, plan: Plan, usual: Scenario, sampling: Sampling
) -> Iterator[Disruption]:
    """Sample damage for all facilities and roads, so that all plans get the same samples."""
    assert case.inputs is not None
    sites, roads = case.inputs.sites, case.inputs.travel.roads
    roles = (role.name for role in case.model.roles if role.kind in ("source", "facility"))
    facilities = sites.ids_of(sites.with_role(*roles))
    stretches = list(dict.fromkeys(roads.stretch_ids)) if roads else []
    lanes = [] if roads else list(dict.fromkeys([*_lanes(plan), *plan.links]))
    for number in range(1, sampling.samples + 1):
        rng = np.random.default_rng([sampling.seed, number])
        day = _struck(
            usual,
            msg("Random day {number}", number=number),
            [s for s in _drawn(facilities, sampling.site_chance, rng) if s not in sites.protected],
            _drawn(stretches, sampling.road_chance, rng),
            _drawn(lanes, sampling.road_chance, rng),
            sampling.severity,
        )
        yield Disruption("random", day)


def _drawn(items: Sequence[Item], chance: float, rng: np.random.Generator) -> list[Item]:
    return list(itertools.compress(items, rng.random(len(items)) < chance))


def _struck(
    day: Scenario,
    name: str,
    sites: Sequence[str] = (),
    roads: Sequence[str] = (),
    lanes: Sequence[Lane] = (),
    severity: float = 1.0,
) -> Scenario:
    return replace(
        day,
        name=name,
        sites={**day.sites, **{site: max(severity, day.sites.get(site, 0.0)) for site in sites}},
        roads={**day.roads, **dict.fromkeys(roads, 1.0)},
        links=(*day.links, *lanes),
    )
