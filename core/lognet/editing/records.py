"""Storing an edited table as a list of records, such as the fleet."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from lognet.engine.registry import model_named
from lognet.study.parameters import overridden, record_value
from lognet.study.study import Study
from lognet.study.table import Table, valid_number


def with_records(study: Study, name: str, table: Table, removed: Collection[int]) -> Study:
    """Set the records to the table's rows, without the removed ones.

    Scenarios keep referring to the same records, and each record stays in its tier.
    """
    model, earlier = model_named(study.model), study.parameters.get(name)
    fields = {
        field.name: field for own in model.parameters if own.name == name for field in own.fields
    }
    tier_column = next((role.tier_column for role in model.roles if role.tier_column in fields), "")
    tiers = int(
        max((valid_number(cell) or 1 for cell in study.sites.cells(tier_column)), default=1)
    )
    kept = [row for row in range(len(table)) if row not in removed]
    records = []
    for number, row in enumerate(kept, 1):
        texts = ((key, table.texts(key)[row]) for key in table.columns)
        record = {key: record_value(fields.get(key), text) for key, text in texts if text}
        # Without a tier, a record is in the tier of its number. A new one joins the lowest tier.
        is_new = row >= len(earlier if isinstance(earlier, list) else ())
        if (
            tier_column
            and (tier := min(row + 1, tiers)) != number
            and (is_new or row + 1 != number)
        ):
            record.setdefault(tier_column, tier)
        records.append(record)
    numbers = {str(row + 1): str(number) for number, row in enumerate(kept, 1)}
    scenarios = (
        replace(own, parameters=_renumbered(own.parameters, name, numbers))
        for own in study.scenarios
    )
    parameters = overridden(study.parameters, {name: records or None})
    return replace(study, parameters=parameters, scenarios=tuple(scenarios))


def _renumbered(values: Mapping[str, Any], name: str, numbers: Mapping[str, str]) -> dict[str, Any]:
    """Parameters such as fleet.3.capacity under their new numbers. Those of a removed record go."""
    found = {}
    for key, value in values.items():
        match key.split("."):
            case [listed, number, field] if listed == name and number.isdecimal():
                if number in numbers:
                    found[f"{name}.{numbers[number]}.{field}"] = value
            case _:
                found[key] = value
    return found
