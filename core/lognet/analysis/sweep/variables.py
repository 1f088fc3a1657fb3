"""What a sweep can vary: a model's parameters, and factors on its supplies and demands."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from lognet.engine.registry import model_named
from lognet.study.findings import InputError
from lognet.study.formatting import amount, percent, suggestion, with_note
from lognet.study.messages import msg
from lognet.study.parameters import in_record, parse_value
from lognet.study.schema import Column, Parameter
from lognet.study.study import Study
from lognet.study.table import LARGEST, Cell, Table, valid_number
from lognet.study.units import BASE_UNITS

Value = float | int | bool | str

MOST_VALUES = 200


@dataclass(frozen=True)
class SweepVariable:
    parameter: Parameter  # Under its full name, such as fleet.2.capacity.
    scales: tuple[Column, str] | None = None  # For a factor: the column, and the role.

    @property
    def name(self) -> str:
        return self.parameter.name

    @property
    def label(self) -> str:
        label = self.parameter.label
        return msg("{column}, scaled", column=label) if self.scales else label

    @property
    def short(self) -> str:
        return self.parameter.symbol or self.parameter.label

    def text(self, value: Value) -> str:
        if isinstance(value, bool | str):
            return str(value).lower()
        return percent(value) if self.parameter.unit == "%" else amount(value)


@dataclass(frozen=True)
class Axis:
    variable: SweepVariable
    values: tuple[Value, ...]  # Numbers rise, so that neighbours are next to each other.

    @property
    def numeric(self) -> bool:
        return not any(isinstance(value, bool | str) for value in self.values)


def variables(study: Study) -> dict[str, SweepVariable]:
    return {variable.name: variable for variable in (*_parameters(study), *_factors(study))}


def read_axis(study: Study, name: str, text: str) -> Axis:
    """Read values, percentages or ranges FIRST:LAST:STEP, separated by commas."""
    known = variables(study)
    if name not in known:
        raise InputError(
            msg("Cannot vary '{name}'. {hint}", name=name, hint=suggestion(name, known))
        )
    parts = [part.strip() for part in text.split(",") if part.strip()]
    if any(re.fullmatch(r"0\d\d", part) for part in parts):
        raise InputError(
            msg("Commas separate the values of {name}, so write 1000 and not 1,000.", name=name)
        )
    values = list(dict.fromkeys(value for part in parts for value in _values(name, part)))
    if not 1 <= len(values) <= MOST_VALUES:
        raise InputError(
            msg(
                "Enter from 1 to {limit} values of {name}, such as 0, 30, 60.",
                limit=MOST_VALUES,
                name=name,
            )
        )
    axis = Axis(known[name], tuple(values))
    takes_numbers = axis.variable.parameter.kind not in ("flag", "choice")
    if takes_numbers and not axis.numeric:
        raise InputError(
            msg(
                "'{text}' is not a list of numbers for {name}; write it as 0, 30, 60.",
                text=text,
                name=name,
            )
        )
    return replace(axis, values=tuple(sorted(values))) if axis.numeric else axis


def scaled(study: Study, variable: SweepVariable, factor: Any) -> Study:
    """Scale a column wherever it is given: in the sites, the periods and the scenarios."""
    assert variable.scales is not None
    if factor < 0:
        raise InputError(
            msg(
                "{variable} is {factor}; enter a number of 0 or more.",
                variable=variable.name,
                factor=factor,
            )
        )
    column, role = variable.scales
    roles = zip(study.sites.texts("id"), study.sites.texts("role"), strict=True)
    members = {site for site, own in roles if own.casefold() == role}

    def cell(site: str, name: str, value: Cell) -> Cell:
        given = valid_number(value) if site in members and column.matches(name) else None
        return value if given is None else given * factor

    def table(own: Table) -> Table:
        for name in list(filter(column.matches, own.columns)):
            cells = zip(own.texts("id"), own.cells(name), strict=True)
            own = own.with_column(name, (cell(site, name, value) for site, value in cells))
        return own

    def values(site: str, own: Mapping[str, Cell]) -> dict[str, Cell]:
        return {name: cell(site, name, value) for name, value in own.items()}

    scenarios = tuple(
        replace(day, values={site: values(site, own) for site, own in day.values.items()})
        for day in study.scenarios
    )
    periods = None if study.periods is None else table(study.periods)
    return replace(study, sites=table(study.sites), periods=periods, scenarios=scenarios)


def _parameters(study: Study) -> Iterator[SweepVariable]:
    def variable(parameter: Parameter) -> SweepVariable:
        """Values are in the stored unit. The label names it where the study shows another."""
        if study.shown_units.factor(parameter.unit) == BASE_UNITS.factor(parameter.unit):
            return SweepVariable(parameter)
        label = with_note(parameter.label, BASE_UNITS.name(parameter.unit))
        return SweepVariable(replace(parameter, label=label))

    for parameter in model_named(study.model).parameters:
        if parameter.kind != "records":
            yield variable(parameter)
            continue
        records = study.parameters.get(parameter.name)
        for number in range(1, len(records) + 1 if isinstance(records, list) else 0):
            yield from (variable(in_record(parameter, number, own)) for own in parameter.fields)


def _factors(study: Study) -> Iterator[SweepVariable]:
    model = model_named(study.model)
    for column in (column for column in model.columns if column.scales_with):
        stem = column.name.rstrip("_*")
        for role in (role for role in model.roles if role.name in column.roles):
            name = f"{role.name}_{stem}_factor" if len(column.roles) > 1 else f"{stem}_factor"
            label = (
                msg("Demand")
                if role.kind == "demand"
                else msg("{role} {column}", role=role.label, column=column.label.lower())
            )
            meaning = msg("Each site's value is multiplied by this.")
            yield SweepVariable(
                Parameter(name, label, meaning, unit="%", default=1.0), (column, role.name)
            )


def _values(name: str, part: str) -> list[Value]:
    items = [_value(item.strip()) for item in part.split(":")]
    if len(items) == 1:
        return items
    numbers = [item for item in items if not isinstance(item, bool | str)]
    if len(numbers) != 3 or len(items) != 3 or numbers[2] <= 0 or numbers[1] < numbers[0]:
        raise InputError(
            msg(
                "'{part}' is not a range of {name}; write FIRST:LAST:STEP, as in 0:60:10.",
                part=part,
                name=name,
            )
        )
    first, last, step = numbers
    steps = math.floor(min((last - first) / step + 1e-9, MOST_VALUES))
    return [round(first + index * step, 12) for index in range(steps + 1)]


def _value(text: str) -> Value:
    value = parse_value(text)
    return value if isinstance(value, int | float) and abs(value) <= LARGEST else text
