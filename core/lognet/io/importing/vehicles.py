"""A sheet of vehicles, which gives a study parameters instead of a table."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from lognet.engine.model import Model
from lognet.io.common.synonyms import fold
from lognet.io.importing.heading_words import Heading
from lognet.study.columns import NAME
from lognet.study.formatting import listing, quoted
from lognet.study.messages import msg
from lognet.study.parameters import record_value
from lognet.study.schema import Column, Parameter, Quantity
from lognet.study.study import Study
from lognet.study.table import Cell, Table, cell_text, mapped_cells, valid_number
from lognet.study.units import KM_PER_UNIT

VEHICLES = "vehicles"
ALLOWED = "allowed_vehicles"
_USUAL_SPEEDS = {"km": 50.0, "mi": 30 * KM_PER_UNIT["mi"]}  # km/h, by the unit that is shown.


def vehicle_columns(model: Model[Any]) -> list[Column]:
    if (records := _fleet(model)) is not None:
        return [field.column for field in records.fields if field.kind != "flag"]
    given = {own.from_vehicles[0]: own for own in reversed(model.parameters) if own.from_vehicles}
    labels = {"capacity": msg("Capacity"), "vehicles": msg("Vehicles")}
    columns = (
        replace(own.column, name=name, label=labels.get(name, own.label), required=False)
        for name, own in given.items()
    )
    return [NAME, *columns] if given else []


def vehicle_parameters(table: Table, model: Model[Any]) -> tuple[dict[str, Any], list[str]]:
    """The parameters that the sheet gives, and sentences on how it was understood."""
    sizes = [valid_number(cell) or 0.0 for cell in table.cells("capacity")]
    ranked = sorted(range(len(table)), key=lambda row: -sizes[row])
    parameters: dict[str, Any] = {}
    used, notes = [], []
    if (records := _fleet(model)) is not None:
        used = sorted(
            range(len(table)), key=lambda row: valid_number(table.cells("tier")[row]) or 1
        )
        parameters[records.name] = [
            {"tier": 1}
            | {
                own.name: record_value(own, text)
                for own in records.fields
                if (text := table.texts(own.name)[row])
            }
            for row in used
        ]
        if any(table.cells("vehicles")):
            notes.append(
                msg(
                    "{table}: each facility is taken to have these numbers of vehicles.",
                    table=table.source,
                )
            )
    for own in model.parameters if ranked else ():
        if own.from_vehicles is not None:
            column, rank = own.from_vehicles
            used.append(row := ranked[rank])
            if text := table.texts(column)[row]:
                parameters[own.name] = record_value(own, text)
    if unused := [
        quoted(table.texts("name")[row] or str(table.number(row)))
        for row in ranked
        if row not in used
    ]:
        notes.append(
            msg(
                "{table}: this model has one type of vehicle for each tier, so it does not use "
                "{vehicles}.",
                table=table.source,
                vehicles=listing(unused),
            )
        )
    return parameters, notes


def with_usual_speed(study: Study, model: Model[Any]) -> tuple[Study, list[str]]:
    """Give a speed to the vehicles that need one, and say so."""
    records = _fleet(model)
    fleet = study.parameters.get(records.name) if records else None
    has_hours = (study.distances is not None and "time" in study.distances.columns) or (
        study.roads is not None and {"speed", "class", "maxspeed"} & study.roads.columns.keys()
    )
    if records is None or not isinstance(fleet, list) or has_hours:
        return study, []
    by_hour = any(own.get("max_hours") or own.get("cost_per_hour") for own in fleet)
    if all("speed" in own for own in fleet) or not (by_hour or any(study.sites.texts("latest"))):
        return study, []
    speed = _USUAL_SPEEDS[study.display.distance]
    parameters = {
        **study.parameters,
        records.name: [{"speed": speed} | own for own in fleet],
    }
    notice = msg(
        "The files give opening hours or shifts, but no speed, so {speed} is assumed. Enter "
        "the true speed of the vehicles, or add roads.",
        speed=Quantity("speed", "", "km/h").text(speed, study.shown_units),
    )
    return replace(study, parameters=parameters), [notice]


def with_admitted_vehicles(sites: Table, heading: str, fleet: Sequence[dict[str, Any]]) -> Table:
    """Write the vehicles that each site admits by their full names, with | between.

    Under a heading such as "Max vehicle", a cell admits every smaller vehicle too.
    """
    sizes = {
        str(own["name"]): valid_number(own.get("capacity")) or 0.0 for own in fleet if "name" in own
    }
    up_to = Heading(heading).has("max maximum largest biggest limit 最大 限")

    def full_name(text: str) -> str:
        alike = [name for name in sizes if fold(text) in (fold(name), *map(fold, name.split()))]
        alike = alike or [name for name in sizes if fold(name).startswith(fold(text))]
        return alike[0] if len(alike) == 1 else text

    def admitted(cell: Cell) -> Cell:
        text = cell_text(cell)
        if not text or fold(text) in ("any", "all", "不限", "全部"):
            return None
        names = (
            [text]
            if text in sizes
            else [full_name(part.strip()) for part in re.split(r"[|,;/、，；]", text)]
        )
        if up_to and names[0] in sizes and len(names) == 1:
            names = [name for name, size in sizes.items() if size <= sizes[names[0]]]
        return "|".join(names)

    sites = sites.with_column(ALLOWED, mapped_cells(sites.cells(ALLOWED), admitted))
    note = msg(
        "{table}: each site admits the vehicle in '{heading}' and all smaller ones.",
        table=sites.source,
        heading=heading,
    )
    return sites.noted(note) if up_to else sites


def _fleet(model: Model[Any]) -> Parameter | None:
    return next((own for own in model.parameters if own.kind == "records"), None)
