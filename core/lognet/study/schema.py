"""The types with which a model declares itself. Forms, tables and checks are built from them."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from lognet.study.formatting import amount, with_note
from lognet.study.messages import field_name, msg, shipped_text
from lognet.study.units import CLOCK, Units, clock_text


@dataclass(frozen=True)
class Role:
    name: str
    label: str
    kind: Literal["source", "facility", "demand", "junction"]
    optional: bool = False  # A study may have no site of this role.
    tier_column: str = ""  # A column of whole numbers that divides the role into tiers.


JUNCTION = Role("junction", msg("Junction"), "junction", optional=True)


@dataclass(frozen=True)
class Column:
    """A column of an input table. A name that ends in * stands for all that begin the same way.

    Checking, editing and importing all work from this. A `key` is a row's id, a `site` is the id of
    a site, and a `direction` says which way a road may be driven.
    """

    name: str
    label: str
    roles: tuple[str, ...] = ()  # The sites that use it. Empty if it does not depend on the role.
    unit: str = ""
    kind: Literal["number", "integer", "text", "key", "site", "choice", "direction"] = "number"
    required: bool = False  # Every row that uses it must fill it.
    empty: float = 0.0  # What an empty cell means.
    minimum: float = 0.0
    maximum: float = math.inf
    positive: bool = False  # Zero is refused.
    infinite: bool = False  # A cell may hold inf.
    choices: tuple[str, ...] = ()
    help: str = ""
    scales_with: Literal["damage", "demand"] | None = None  # How scenarios change it.
    # A text column may hold ids of "sites", or names from a list of records, with | between.
    refers_to: str = ""
    since: int = 1  # The first study format in which it has this meaning.

    @property
    def takes_clock(self) -> bool:
        """Whether a cell may be written as 07:30."""
        return self.unit in ("h", CLOCK)

    @property
    def numeric(self) -> bool:
        return self.kind in ("number", "integer")

    def matches(self, name: str) -> bool:
        return name.startswith(self.name[:-1]) if self.name.endswith("*") else name == self.name

    def named(self, name: str) -> "Column":
        """The column of this name, which it `matches`."""
        label = self.label.replace("*", shipped_text(name[len(self.name) - 1 :]))
        return replace(self, name=name, label=label)

    @property
    def quantity(self) -> "Quantity":
        return Quantity(self.name, self.label, self.unit)

    @property
    def mention(self) -> str:
        """How a message names it."""
        return field_name(self.label.lower(), self.name)


@dataclass(frozen=True)
class Parameter:
    """A setting of a model or of a solver."""

    name: str
    label: str
    help: str
    kind: Literal["number", "integer", "flag", "choice", "numbers", "records", "text"] = "number"
    unit: str = ""
    default: float | str | tuple[float, ...] | None = None
    unset: str = ""  # What leaving it out means, such as "no limit". Else it needs a value.
    minimum: float = 0.0
    maximum: float = math.inf
    positive: bool = False  # Zero is refused.
    choices: tuple[str, ...] = ()
    fields: tuple["Parameter", ...] = ()  # Of each record.
    design_only: bool = False  # It limits what may be built, so a replay does not apply it again.
    symbol: str = ""  # Such as Γ, for places with no room for the label.
    threat: bool = False  # More is a worse day. Plans that are replayed together all face the most.
    # The column of a vehicles sheet that gives it, and which row: 0 the largest, -1 the smallest.
    from_vehicles: tuple[str, int] | None = None

    @property
    def column(self) -> Column:
        """This field of a record, as a column of the table of records."""
        required = self.default is None and not self.unset
        unit = "" if self.unit == "%" else self.unit
        column = Column(self.name, self.label, (), unit, "text", required, help=self.help)
        if self.kind == "number" or self.kind == "integer":
            ranged = replace(column, minimum=self.minimum, maximum=self.maximum)
            return replace(ranged, kind=self.kind, positive=self.positive)
        choices = ("true", "false") if self.kind == "flag" else self.choices
        return replace(column, kind="choice", choices=choices) if choices else column


@dataclass(frozen=True)
class Quantity:
    """A figure that an evaluator reports. The unit "%" shows a share as a percentage."""

    name: str
    label: str
    unit: str = ""
    decimals: int | None = None  # Without it, as many as the value needs.
    short: str = ""  # For a map's legend, or for shapefiles where `name` is over ten bytes.
    help: str = ""
    significant: int = 2  # A small value gets more decimals, so that it shows this many digits.

    def shown(self, value: float, units: Units) -> float:
        return value * units.factor(self.unit)

    def number(self, value: float, units: Units) -> str:
        if self.unit == CLOCK:
            return clock_text(value)
        shown = self.shown(value, units)
        if self.decimals is None:
            return amount(shown)
        decimals = 0 if self.unit == "t" and units.factor("t") > 1 else self.decimals
        is_small = self.significant and 0 < abs(shown) < 10 ** (self.significant - decimals - 1)
        if is_small and self.unit != "%":
            return f"{shown:.{self.significant}g}"
        return f"{shown:z,.{decimals}f}"

    def text(self, value: float, units: Units) -> str:
        return units.text(self.number(value, units), self.unit)

    def heading(self, units: Units) -> str:
        return with_note(self.label, units.name(self.unit))


UNSERVED = Quantity(
    "unserved",
    msg("Unserved at cut-off sites"),
    "t",
    1,
    help=msg(
        "The demand of sites that are lost or that no facility can reach. The plan does not serve "
        "them, so its cost, time and risk leave them out."
    ),
)


@dataclass(frozen=True)
class Objective(Quantity):
    maximise: bool = False
    best: str = msg("Best")  # What the plan at this end of the front is called.

    @property
    def sign(self) -> float:
        """The factor that makes it something to minimise."""
        return -1.0 if self.maximise else 1.0
