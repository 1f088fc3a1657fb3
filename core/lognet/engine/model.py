"""What a model declares about itself, and what it is given to build its problem from."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic

import numpy as np

from lognet.geo.travel import Travel
from lognet.search.solver import Problem, Solver
from lognet.study.arrays import Floats
from lognet.study.findings import Findings, InputError
from lognet.study.formatting import listing, suggestion
from lognet.study.operating_state import OperatingState
from lognet.study.plan import Evaluation, Plan, Route
from lognet.study.schema import UNSERVED, Column, Objective, Parameter, Quantity, Role
from lognet.study.sites import Sites
from lognet.study.study import Scenario, Study


@dataclass(frozen=True, eq=False)
class Inputs:
    """A study under one variant, with all that models have in common read and checked."""

    study: Study  # With the scenario's changes made to its sites, periods and parameters.
    scenario: Scenario  # An empty one on a normal day.
    sites: Sites
    travel: Travel
    parameters: Mapping[str, Any]  # Defaults filled in.

    def line(self, origin: str, destination: str, roads: Sequence[str] | None = None) -> Floats:
        """The ground points between two sites: along these roads, or else the shortest way."""
        return self.travel.line(self.sites.row_of[origin], self.sites.row_of[destination], roads)

    def legs(self, route: Route) -> list[Floats]:
        """The ground points of each leg of a route, the way home included."""
        return [self.line(*leg) for leg in route.legs]


@dataclass(frozen=True)
class Generator:
    """Makes random studies of a size such as 2-3-30."""

    make: Callable[[Sequence[int], np.random.Generator], Study]
    parts: tuple[str, ...]  # What each number of a size counts.
    usual: str
    tiny: str  # Solving this size reaches every kernel; it is how they are compiled.
    more_parts: bool = False  # The first part may be given several times.

    def study(self, size: str, seed: int) -> Study:
        numbers = size.split("-")
        extra = len(numbers) - len(self.parts)
        if (
            extra < 0
            or (extra and not self.more_parts)
            or not all(number.isdecimal() and 1 <= int(number) <= 100_000 for number in numbers)
        ):
            raise InputError(
                f"Size '{size}' does not count {listing(self.parts)}; "
                f"write whole numbers from 1 to 100,000, such as {self.usual}."
            )
        return self.make([int(number) for number in numbers], np.random.default_rng(seed))


@dataclass(frozen=True)
class Baseline:
    """A simpler way to plan, which a plan can be compared with."""

    label: str
    parameters: Mapping[str, Any]  # What makes it so.
    figures: tuple[str, ...]  # The entries of the breakdown to compare.


@dataclass(frozen=True)
class Model(Generic[Problem]):
    name: str
    title: str
    roles: tuple[Role, ...]
    columns: tuple[Column, ...]
    parameters: tuple[Parameter, ...]
    objectives: tuple[Objective, ...]
    breakdown: tuple[Quantity, ...]  # The entries of Plan.breakdown; UNSERVED is added to them.
    site_figures: tuple[Quantity, ...]  # The entries of Plan.sites.
    # Reports what only this model can find wrong; returns None if that leaves no problem.
    # A problem has `unserved`: by site id, the demand that it leaves out as cut off or lost.
    build: Callable[[Inputs, Findings], Problem | None]
    # Trusts no figure of a solver's, and takes any plan, even one of another study.
    evaluate: Callable[[Problem, Plan], Evaluation]
    solvers: tuple[Solver[Problem], ...]
    generator: Generator
    vehicles: tuple[str, ...] = ()  # What drives the routes of each tier.
    tables: tuple[str, ...] = ()  # Those that it reads beside sites, roads and distances.
    heeds_guards: bool = False  # It designs against the scenarios that are marked guard.
    heeds_population: bool = False
    road_columns: tuple[Column, ...] = ()
    # By road id, a figure to shade the roads by, and what it is.
    road_shading: tuple[Quantity, Callable[[Problem], Mapping[str, float]]] | None = None
    # The parameters that re-score plans as they are dragged, each with the end of its slider.
    sliders: Callable[[Problem], Mapping[str, float]] | None = None
    # Sentences that explain an evaluated plan.
    remarks: Callable[[Problem, Plan], Sequence[str]] | None = None
    # The pictures of an evaluated plan of flows, normal operation first.
    operating_states: Callable[[Problem, Plan], Sequence[OperatingState]] | None = None
    state_figures: tuple[Quantity, ...] = ()
    baseline: Baseline | None = None

    def __post_init__(self) -> None:
        if UNSERVED not in self.breakdown:
            object.__setattr__(self, "breakdown", (*self.breakdown, UNSERVED))

    def solver(self, name: str) -> Solver[Problem]:
        for solver in self.solvers:
            if solver.name == name:
                return solver
        hint = suggestion(name, (solver.name for solver in self.solvers))
        raise InputError(f"The {self.name} model has no solver '{name}'. {hint}")

    @property
    def front_axes(self) -> tuple[Quantity, Quantity]:
        """Across and up: the first two objectives or, with one, the first two parts of it."""
        across, up, *_ = self.objectives if len(self.objectives) > 1 else self.breakdown
        return across, up

    def headline(self, plans: Iterable[Plan]) -> tuple[Quantity, ...]:
        """What any list of these plans must show: the objectives, and any unserved demand."""
        return (*self.objectives, *[UNSERVED] * any(plan.unreachable for plan in plans))

    def vehicle(self, tier: int) -> str:
        return self.vehicles[tier - 1] if tier <= len(self.vehicles) else f"Tier {tier}"

    def points(self, plans: Sequence[Plan]) -> Floats:
        """(plan, objective), with every objective turned so that less is better."""
        points = [[o.sign * plan.objectives[o.name] for o in self.objectives] for plan in plans]
        return np.array(points).reshape(len(plans), len(self.objectives))
