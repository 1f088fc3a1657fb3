"""The columns that each table offers for editing, and what each accepts."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from lognet.engine.model import Model
from lognet.geo.coordinates import coordinate_system
from lognet.study.formatting import amount, listing
from lognet.study.messages import msg
from lognet.study.schema import Column, Parameter, Quantity
from lognet.study.sites import STATUSES
from lognet.study.study import Study
from lognet.study.table import cell_number

FLAGS = ("true", "false")


@dataclass(frozen=True)
class Field:
    name: str
    label: str
    kind: Literal["text", "key", "site", "choice", "number", "integer", "direction"] = "text"
    unit: str = ""
    help: str = ""
    required: bool = False
    minimum: float = 0.0
    maximum: float = math.inf
    positive: bool = False
    choices: tuple[str, ...] = ()
    roles: tuple[str, ...] = ()  # Those that it applies to; all, if none is named.

    @property
    def numeric(self) -> bool:
        return self.kind in ("number", "integer")

    def heading(self, units: Mapping[str, str]) -> str:
        return Quantity(self.name, self.label, self.unit).heading(units)

    def fault(self, text: str) -> str:
        """What is wrong with this text taken alone, or nothing."""
        if not text:
            return msg("This cell needs a value.") if self.required else ""
        if self.kind == "choice" and text.casefold() not in self.choices:
            return msg("Enter {choices}.", choices=listing(self.choices, choice=True))
        return self._number_fault(text) if self.numeric else ""

    def _number_fault(self, text: str) -> str:
        try:
            value = cell_number(text) or 0.0
        except ValueError:
            return msg("Enter a number, such as 1250.5.")
        if self.kind == "integer" and not value.is_integer():
            return msg("Enter a whole number.")
        if value < self.minimum:
            return msg("Enter {minimum} or more.", minimum=amount(self.minimum))
        if value > self.maximum:
            return msg("Enter {maximum} or less.", maximum=amount(self.maximum))
        return msg("Enter a number above 0.") if self.positive and not value else ""


_ENDS = (
    Field("from", msg("From"), "site", required=True),
    Field("to", msg("To"), "site", required=True),
)
_STATUS = Field(
    "status", msg("Status"), "choice", help=msg("Forces a site open or closed."), choices=STATUSES
)
_PERIOD = Field("period", msg("Period"), "integer", minimum=1)


def site_fields(model: Model[Any], study: Study) -> list[Field]:
    roles = tuple(role.name for role in model.roles)
    in_degrees = coordinate_system(study.crs).in_degrees
    axes = (("x", msg("Longitude"), 360), ("y", msg("Latitude"), 90))
    return [
        Field("id", msg("Id"), "key", required=True),
        Field("name", msg("Name")),
        Field("role", msg("Role"), "choice", required=True, choices=roles),
        *model_fields(model, study),
        _STATUS,
        *(
            Field(name, label, "number", required=True, minimum=-most, maximum=most)
            if in_degrees
            else Field(name, name, "number", required=True, minimum=-math.inf)
            for name, label, most in axes
        ),
    ]


def model_fields(model: Model[Any], study: Study) -> Iterator[Field]:
    """A column such as demand_* is offered for each word in the model's text columns."""
    texts = [column.name for column in model.columns if column.kind == "text"]
    words = dict.fromkeys(word for name in texts for word in study.sites.texts(name) if word)
    for column in model.columns:
        offered = [column.name.replace("*", word) for word in words]
        names = [*filter(column.matches, study.sites.columns), *offered]
        for name in dict.fromkeys(names if "*" in column.name else [column.name]):
            yield _of_column(column, name)


def road_fields(model: Model[Any], study: Study, joins_sites: bool) -> list[Field]:
    unit = study.road_options.length_unit or ("km" if joins_sites else None)
    measured = msg("If this is empty, the length is measured on the map.")
    directions = msg("0 or empty for both ways, 1 for one-way, -1 for one-way in reverse.")
    return [
        Field("id", msg("Id"), "key" if joins_sites else "text"),
        *(_ENDS if joins_sites else ()),
        *([Field("length", msg("Length"), "number", unit, measured)] if unit else []),
        Field("oneway", msg("One-way"), "direction", help=directions),
        *(_of_column(column, column.name) for column in model.road_columns),
    ]


def link_fields(with_periods: bool) -> list[Field]:
    cost = Field(
        "unit_cost",
        msg("Cost per unit"),
        "number",
        help=msg("If this is empty, the cost is calculated from the distance."),
    )
    return [
        *_ENDS,
        cost,
        *[replace(_PERIOD, help=msg("If this is empty, the row applies to all periods."))]
        * with_periods,
    ]


def period_fields(model: Model[Any], study: Study) -> list[Field]:
    own = (replace(field, required=False) for field in model_fields(model, study))
    site = Field("id", msg("Site"), "site", required=True)
    return [site, replace(_PERIOD, required=True), *own, _STATUS]


def distance_fields() -> list[Field]:
    return [*_ENDS, Field("distance", msg("Distance"), "number", "km", required=True)]


def record_field(parameter: Parameter) -> Field:
    required = parameter.default is None and not parameter.unset
    unit = "" if parameter.unit == "%" else parameter.unit  # Cells hold shares.
    field = Field(parameter.name, parameter.label, "text", unit, parameter.help, required)
    if parameter.kind == "number" or parameter.kind == "integer":
        ranged = replace(field, minimum=parameter.minimum, maximum=parameter.maximum)
        return replace(ranged, kind=parameter.kind, positive=parameter.positive)
    choices = FLAGS if parameter.kind == "flag" else parameter.choices
    return replace(field, kind="choice", choices=choices) if choices else field


def _of_column(column: Column, name: str) -> Field:
    return Field(
        name,
        column.quantity(name).label,
        column.kind,
        column.unit,
        msg("If this is empty, there is no limit.") if column.empty == math.inf else "",
        column.required,
        column.minimum,
        roles=column.roles,
    )
