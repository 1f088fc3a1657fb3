"""What a model declares about itself, and what it is given to build its problem from."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic

import numpy as np

from lognet.engine.plan_editing import PlanEditor
from lognet.engine.size_limits import SizeLimit
from lognet.geo.travel import Travel
from lognet.search.solver import Problem, Solver
from lognet.study.arrays import Floats
from lognet.study.columns import COMMON_COLUMNS
from lognet.study.findings import Findings, InputError
from lognet.study.formatting import listing, suggestion
from lognet.study.messages import msg
from lognet.study.operating_state import OperatingState
from lognet.study.plan import Evaluation, Plan, Route
from lognet.study.schema import JUNCTION, UNSERVED, Column, Objective, Parameter, Quantity, Role
from lognet.study.sites import Sites, is_local_name
from lognet.study.study import FORMAT, Scenario, Study, Variant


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
        """The ground points of each leg of a route, the return trip included."""
        return [self.line(*leg) for leg in route.legs]


@dataclass(frozen=True)
class Generator:
    """Makes random studies of a size such as 2-3-30."""

    make: Callable[[Sequence[int], np.random.Generator], Study]
    parts: tuple[str, ...]  # What each number of a size counts.
    usual: str
    tiny: str  # Solving this size reaches every kernel; it is how they are compiled.
    more_parts: bool = False  # The first part may be given several times.
    # Adds time windows, shifts and a mixed fleet to a study that `make` has made.
    add_schedules: Callable[[Study, np.random.Generator], Study] | None = None

    def study(self, size: str, seed: int, schedules: bool = False) -> Study:
        numbers = size.split("-")
        extra = len(numbers) - len(self.parts)
        if (
            extra < 0
            or (extra and not self.more_parts)
            or not all(number.isdecimal() and 1 <= int(number) <= 100_000 for number in numbers)
        ):
            raise InputError(
                msg(
                    "Size '{size}' must give the numbers of {parts}; write whole numbers from 1 to "
                    "100,000, such as {usual}.",
                    size=size,
                    parts=listing(self.parts),
                    usual=self.usual,
                )
            )
        rng = np.random.default_rng(seed)
        made = self.make([int(number) for number in numbers], rng)
        if schedules:
            if self.add_schedules is None:
                raise InputError(msg("This model has no time windows; leave out --schedules."))
            made = self.add_schedules(made, rng)
        return replace(made, format=FORMAT)


@dataclass(frozen=True)
class Baseline:
    """A simpler way to plan, which a plan can be compared with."""

    label: str
    parameters: Mapping[str, Any]  # What makes it so.
    figures: tuple[str, ...]  # The objectives and the entries of the breakdown to compare.
    is_given: Callable[[Inputs], bool] = lambda _: True  # Whether the study describes it.
    saves: str | None = None  # The figure in which each plan's saving is listed.


@dataclass(frozen=True)
class Sizing(Generic[Problem]):
    """The question of how many facilities are needed, which a sweep answers."""

    parameter: str
    objective: str  # A share, which more facilities raise.
    target: float  # For that share.
    values: Callable[[Problem], Sequence[int]]  # Worth sweeping.


@dataclass(frozen=True)
class NextModel:
    """Another model, which can plan on with the facilities that this one opens."""

    name: str
    roles: Mapping[str, str]  # What each role becomes.
    parameters: Callable[[float], Mapping[str, Any]]  # Placeholders, given the largest demand.
    demand_cells: Mapping[str, float] = field(default_factory=dict)  # Likewise, by column.


@dataclass(frozen=True)
class Recourse(Generic[Problem]):
    """How a plan's facilities are run on a bad day. Stress tests and regret need it."""

    # The day's operation, with `figures` as its objectives, and what each site "received" among
    # its site figures. Those also give a site's "demand", if that is not what the sites table says.
    replay: Callable[[Inputs, Problem, Plan], Plan]
    held: tuple[str, ...]  # The roles whose sites are closed unless the plan opens them.
    figures: tuple[Objective, ...]  # What it reports beside the shortage, the cost first.
    rule: str  # What may be planned again, in sentences.
    exact: bool = False  # Whether the operation that it finds is optimal.


@dataclass(frozen=True)
class Model(Generic[Problem]):
    name: str
    title: str
    roles: tuple[Role, ...]  # JUNCTION is added to them, since any study may have roads.
    columns: tuple[Column, ...]
    parameters: tuple[Parameter, ...]
    objectives: tuple[Objective, ...]
    breakdown: tuple[Quantity, ...]  # The entries of Plan.breakdown; UNSERVED is added to them.
    site_figures: tuple[Quantity, ...]  # The entries of Plan.sites.
    # Reports what only this model can find wrong; returns None if that leaves no problem.
    # A problem has `unserved`: by site id, the demand that it leaves out as cut off or lost.
    build: Callable[[Inputs, Findings], Problem | None]
    # Recalculates every figure, and accepts any plan, even one of another study.
    evaluate: Callable[[Problem, Plan], Evaluation]
    solvers: tuple[Solver[Problem], ...]
    generator: Generator
    recourse: Recourse[Problem] | None = None  # Without it, the model has no stress test.
    plan_editor: PlanEditor[Problem] | None = None  # Without it, there is no what-if.
    # The figures across and up in the Trade-offs panel. Unless given, the first two objectives.
    axes: tuple[str, str] | None = None
    vehicles: tuple[str, ...] = ()  # What drives the routes of each tier.
    size_limits: tuple[SizeLimit, ...] = ()
    tables: tuple[str, ...] = ()  # Those that it reads beside sites, roads and distances.
    heeds_guards: bool = False  # It designs against the scenarios that are marked guard.
    heeds_population: bool = False
    road_columns: tuple[Column, ...] = ()
    cargo_columns: tuple[str, ...] = ()  # Road columns in which "no" closes a road to its vehicles.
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
    # Each customer has one flow, and the figure "covered". The map draws each facility's area.
    assigns_customers: bool = False
    sizing: Sizing[Problem] | None = None
    next_models: tuple[NextModel, ...] = ()
    # Where its objectives depend on the study: the declaration for one variant of a study.
    form_for: "Callable[[Study, Variant], Model[Any]] | None" = None
    # What a study lacks that no parameter can supply: the table, its column, and a sentence.
    missing_data: Callable[[Study], Iterable[tuple[str, str, str]]] = lambda _: ()

    def __post_init__(self) -> None:
        if UNSERVED not in self.breakdown:
            object.__setattr__(self, "breakdown", (*self.breakdown, UNSERVED))
        if JUNCTION not in self.roles:
            object.__setattr__(self, "roles", (*self.roles, JUNCTION))
        if faults := list(self._contract_faults()):
            raise TypeError(f"The model '{self.name}' is declared wrongly: {'; '.join(faults)}.")

    def _contract_faults(self) -> Iterator[str]:
        """What the rest of LogNet relies on, checked when the model is first imported."""
        roles = [role.name for role in self.roles]
        figures = [own.name for own in (*self.objectives, *self.breakdown)]
        if not any(role.kind == "demand" for role in self.roles):
            yield "no role is of the kind demand"
        if not self.objectives:
            yield "it has no objective"
        if "auto" not in (solver.name for solver in self.solvers):
            yield "it has no solver named auto"
        if self.recourse and not self.recourse.figures:
            yield "its recourse reports no figure"
        for kind, names in (
            ("role", roles),
            ("figure", figures),
            ("column", [column.name for column in self.columns]),
            ("parameter", [parameter.name for parameter in self.parameters]),
        ):
            yield from (f"the {kind} {n} is declared twice" for n in {*names} if names.count(n) > 1)
        used_roles = [role for column in self.columns for role in column.roles]
        used_roles += self.recourse.held if self.recourse else ()
        used_figures = [*(self.axes or ()), *(self.baseline.figures if self.baseline else ())]
        for kind, used, known in (("role", used_roles, roles), ("figure", used_figures, figures)):
            yield from (f"there is no {kind} {name}" for name in sorted({*used} - {*known}))

    def solver(self, name: str) -> Solver[Problem]:
        for solver in self.solvers:
            if solver.name == name:
                return solver
        hint = suggestion(name, (solver.name for solver in self.solvers))
        raise InputError(
            msg(
                "The {model} model has no solver '{name}'. {hint}",
                model=self.name,
                name=name,
                hint=hint,
            )
        )

    @property
    def front_axes(self) -> tuple[Quantity, Quantity]:
        """Across and up. A single objective with no `axes` is set against the next figure."""
        figures = {own.name: own for own in (*self.objectives, *self.breakdown)}
        across, up, *_ = self.axes or figures
        return figures[across], figures[up]

    def headline(self, plans: Iterable[Plan]) -> tuple[Quantity, ...]:
        """What any list of these plans must show: the objectives, and any unserved demand."""
        return (*self.objectives, *[UNSERVED] * any(plan.unreachable for plan in plans))

    def table_columns(self, table: str) -> tuple[Column, ...]:
        """Every column that it reads in one of a study's tables."""
        own = {"sites": self.columns, "periods": self.columns, "roads": self.road_columns}
        return (*COMMON_COLUMNS[table], *own.get(table, ()))

    def own_columns(self, study: Study) -> list[str]:
        """The columns of the sites table that are the user's own."""
        ours = [own for own in self.table_columns("sites") if own.since <= study.format]
        names = (name for name in study.sites.columns if not is_local_name(name))
        return [name for name in names if not any(column.matches(name) for column in ours)]

    def vehicle(self, tier: int) -> str:
        return (
            self.vehicles[tier - 1] if tier <= len(self.vehicles) else msg("Tier {tier}", tier=tier)
        )

    def vehicle_of(self, route: Route) -> str:
        return route.vehicle or self.vehicle(route.tier)

    def breakdown_of(self, plans: Sequence[Plan]) -> tuple[Quantity, ...]:
        """The entries that all these plans have. Some exist only where the study calls for them."""
        return tuple(own for own in self.breakdown if all(own.name in p.breakdown for p in plans))

    def site_figures_of(self, plan: Plan) -> list[Quantity]:
        """Those that this plan has for some site."""
        known = {name for figures in plan.sites.values() for name in figures}
        return [figure for figure in self.site_figures if figure.name in known]

    def points(self, plans: Sequence[Plan]) -> Floats:
        """(plan, objective), with every objective turned so that less is better."""
        points = [[o.sign * plan.objectives[o.name] for o in self.objectives] for plan in plans]
        return np.array(points).reshape(len(plans), len(self.objectives))

    def best_first(self, plans: Sequence[Plan]) -> tuple[Plan, ...]:
        """In the order of a result: by the first objective, then by the next."""
        return tuple(plans[index] for index in np.lexsort(self.points(plans).T[::-1]))
