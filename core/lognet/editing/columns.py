"""The columns that each table offers for editing, and what each accepts."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from lognet.engine.model import Model
from lognet.geo.coordinates import coordinate_system
from lognet.study import columns
from lognet.study.formatting import amount, listing
from lognet.study.messages import msg
from lognet.study.schema import Column
from lognet.study.study import Study
from lognet.study.table import cell_number


def editable_columns(
    model: Model[Any], study: Study, table: str, joins_sites: bool
) -> list[Column]:
    """The columns of a table, or of a parameter that is a list of records, such as the fleet."""
    offered = _offered_columns(model, study, table, joins_sites)
    return [column for column in offered if column.since <= study.format]


def _offered_columns(
    model: Model[Any], study: Study, table: str, joins_sites: bool
) -> list[Column]:
    common = columns.COMMON_COLUMNS.get(table, ())
    match table:
        case "sites":
            role = replace(columns.ROLE, choices=tuple(role.name for role in model.roles))
            return [
                columns.ID,
                columns.NAME,
                role,
                *model_columns(model, study),
                columns.STATUS,
                *_position(study),
            ]
        case "roads":
            unit = study.road_options.length_unit or ("km" if joins_sites else None)
            ends = (
                [columns.ROAD_ID, *columns.ENDS]
                if joins_sites
                else [replace(columns.ROAD_ID, kind="text")]
            )
            length = [replace(columns.LENGTH, unit=unit)] if unit else []
            return [
                *ends,
                *length,
                columns.ONE_WAY,
                columns.ROAD_CLASS,
                columns.ROAD_SPEED,
                *model.road_columns,
            ]
        case "links":
            return [
                own for own in common if own != columns.LINK_PERIOD or "periods" in model.tables
            ]
        case "periods":
            own = (replace(column, required=False) for column in model_columns(model, study))
            return [*common, *own, columns.STATUS]
        case "distances":
            return list(common)
    (records,) = (parameter for parameter in model.parameters if parameter.name == table)
    return [field.column for field in records.fields]


def model_columns(model: Model[Any], study: Study) -> Iterator[Column]:
    """The model's columns. One such as demand_* is repeated for each commodity."""
    texts = [column.name for column in model.columns if column.kind == "text" and column.required]
    words = dict.fromkeys(word for name in texts for word in study.sites.texts(name) if word)
    for column in (own for own in model.columns if own.since <= study.format):
        if column.empty == math.inf and not column.help:
            column = replace(column, help=msg("If this is empty, there is no limit."))
        offered = [column.name.replace("*", word) for word in words]
        names = [*filter(column.matches, study.sites.columns), *offered]
        yield from map(column.named, dict.fromkeys(names if "*" in column.name else [column.name]))


def cell_fault(column: Column, text: str) -> str:
    """What is wrong with this text, whatever the other cells hold; empty if nothing is."""
    if not text:
        return msg("This cell needs a value.") if column.required else ""
    if column.kind == "choice" and text.casefold() not in column.choices:
        return msg("Enter {choices}.", choices=listing(column.choices, choice=True))
    if not column.numeric or (column.infinite and text.lower() == "inf"):
        return ""
    try:
        value = cell_number(text, column.takes_clock) or 0.0
    except ValueError:
        if column.takes_clock:
            return msg("Enter a time such as 07:30, or a number of hours.")
        return msg("Enter a number, such as 1250.5.")
    if column.kind == "integer" and not value.is_integer():
        return msg("Enter a whole number.")
    if value < column.minimum:
        return msg("Enter {minimum} or more.", minimum=amount(column.minimum))
    if value > column.maximum:
        return msg("Enter {maximum} or less.", maximum=amount(column.maximum))
    return msg("Enter a number above 0.") if column.positive and not value else ""


def _position(study: Study) -> list[Column]:
    x, y = columns.POSITION
    if not coordinate_system(study.crs).in_degrees:
        return [replace(x, label="x"), replace(y, label="y")]
    return [
        replace(x, label=msg("Longitude"), minimum=-360, maximum=360),
        replace(y, label=msg("Latitude"), minimum=-90, maximum=90),
    ]
