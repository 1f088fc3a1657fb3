"""A workbook to fill in for a model, with a small study as its example."""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from lognet.engine.model import Model
from lognet.geo.coordinates import PLANE
from lognet.io.common.sheets import write_sheets
from lognet.io.importing.columns import declared
from lognet.io.importing.coordinates import points_of
from lognet.io.importing.numbers import PLAIN
from lognet.study.formatting import listing
from lognet.study.messages import msg, sentences
from lognet.study.parameters import parse_value
from lognet.study.result_table import ResultTable, Value
from lognet.study.schema import Column, Parameter
from lognet.study.study import TABLES, Study
from lognet.study.table import Table
from lognet.study.units import BASE_UNITS

GUIDE, PARAMETERS = "read me", "parameters"
_CORNER, _KM_PER_DEGREE = (112.5, 33.0), (93.4, 110.9)  # Where an example on a plane is put.
_HEADINGS = {"x": "longitude", "y": "latitude"}
_NOTES = {
    "id": msg("Any text, different in each row."),
    "name": msg("Shown on the map."),
    "status": msg("candidate, open or closed; empty is candidate."),
    "x": msg("In degrees. For a map projection, name this column x."),
    "y": msg("In degrees. For a map projection, name this column y."),
    "from": msg("The id of a site."),
    "to": msg("The id of a site."),
    "oneway": msg("1 for one-way; empty is two-way."),
}


def write_template(model: Model[Any], path: Path) -> None:
    study = _example(model)
    tables = {name: table for name in TABLES if (table := getattr(study, name)) is not None}
    rows = [
        (name, _HEADINGS.get(column.name, column.name), _needed(column), _note(column, model))
        for name in tables
        for column in declared(name, model)
    ]
    rows.append(
        ("all", "", "", msg("Replace the example's rows. Delete the sheets you do not need."))
    )
    guide = ResultTable(GUIDE, ("sheet", "column", "needed", "meaning"), rows)
    settings = list(_settings(model.parameters, study.parameters))
    sheets = [_sheet(name, table, model) for name, table in tables.items()]
    parameters = ResultTable(PARAMETERS, ("parameter", "value", "unit", "meaning"), settings)
    write_sheets([*sheets, parameters, guide], path)


def parameters_in(table: Table) -> dict[str, Any]:
    """Those of a template's sheet. They are left for the checks to judge."""
    values: dict[str, Any] = {}
    for name, text in zip(table.texts("parameter"), table.texts("value"), strict=True):
        match name.split("."):
            case _ if not text or not name:
                continue
            case [listed, number, field] if number.isdecimal() and 0 < int(number) < 100:
                records = values[listed] if isinstance(values.get(listed), list) else []
                values[listed] = records + [{} for _ in range(int(number) - len(records))]
                values[listed][int(number) - 1][field] = (
                    text if field == "name" else parse_value(text)
                )
            case _:
                values[name] = parse_value(text)
    return values


def _example(model: Model[Any]) -> Study:
    study = model.generator.study(model.generator.tiny, 1)
    if study.crs != PLANE:
        return study
    x, y = (points_of(study.sites) / _KM_PER_DEGREE + _CORNER).round(5).T.tolist()
    return replace(study, sites=study.sites.with_column("x", x).with_column("y", y))


def _sheet(name: str, table: Table, model: Model[Any]) -> ResultTable:
    columns = declared(name, model)
    spare = [column.name for column in columns if "*" not in column.name] if name == "sites" else []
    names = list(dict.fromkeys([*spare, *table.columns]))
    numeric = [any(c.numeric and c.matches(own) for c in columns) for own in names]
    cells = [
        [float(t) if is_number and PLAIN.fullmatch(t) else t or None for t in table.texts(own)]
        for own, is_number in zip(names, numeric, strict=True)
    ]
    return ResultTable(
        name, [_HEADINGS.get(own, own) for own in names], list(zip(*cells, strict=True))
    )


def _needed(column: Column) -> str:
    return "yes" if column.required else "no"


def _note(column: Column, model: Model[Any]) -> str:
    if column.name == "role":
        return msg(
            "One of {roles}.", roles=listing((role.name for role in model.roles), choice=True)
        )
    note = _NOTES.get(column.name) or f"{column.quantity.heading(BASE_UNITS)}."
    if column.roles:
        note += msg(" For the roles: {roles}.", roles=", ".join(column.roles))
    if "*" in column.name:
        note += msg(" A column for each commodity, whose name stands in place of the star.")
    if column.since > 1:
        return sentences(note, column.help)
    return note + (msg(" Empty is no limit.") if column.empty == math.inf else "")


def _settings(
    declared: Sequence[Parameter], values: Mapping[str, Any], prefix: str = ""
) -> Iterator[tuple[Value, ...]]:
    for parameter in declared:
        value = values.get(parameter.name, parameter.default)
        if parameter.kind == "records":
            for number, record in enumerate(value, 1):
                yield from _settings(parameter.fields, record, f"{parameter.name}.{number}.")
            continue
        if isinstance(value, bool | list | tuple):
            value = json.dumps(value)
        unit = msg("share, 0 to 1") if parameter.unit == "%" else parameter.unit
        yield prefix + parameter.name, value, unit or None, f"{parameter.label}. {parameter.help}"
