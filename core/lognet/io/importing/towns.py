"""Positions for sites that have none, from the names of their towns."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from lognet.geo.coordinates import CoordinateSystem
from lognet.io.common.gazetteer import Town, towns_named
from lognet.io.common.synonyms import fold
from lognet.io.importing.source import in_toml
from lognet.study.findings import InputError
from lognet.study.formatting import listing, quoted
from lognet.study.messages import join, msg
from lognet.study.schema import Column
from lognet.study.table import Table

TOWN = Column(
    "town",
    msg("Town or city"),
    kind="text",
    help=msg("Sites with no position are put at this town."),
)
_PROVINCE = re.compile(r"^.{2,8}?(?:省|自治区|自治州)(?=..)")


def candidates(names: Sequence[str]) -> dict[str, list[Town]]:
    """The towns that each name may mean, the largest first.

    Where one country has more of the names than any other, towns elsewhere are a last resort.
    """
    found = {name: _named(name) for name in dict.fromkeys(names) if name}
    counts = Counter(
        country for own in found.values() for country in {town.country for town in own}
    )
    (country, most), (_, second), *_ = *counts.most_common(2), ("", 0), ("", 0)
    if most == second:
        return found
    return {
        name: [town for town in own if town.country == country] or own
        for name, own in found.items()
    }


def _named(name: str) -> list[Town]:
    """A name may be followed by its region or country, as in "York, PA"."""
    town, *where = re.split(r"[,，]", _PROVINCE.sub("", name))
    towns = towns_named(town)
    wanted = {fold(part).replace("uk", "gb").replace("usa", "us") for part in where}
    return [own for own in towns if wanted <= {fold(own.region), fold(own.country)}] or towns


def unplaced_rows(table: Table) -> list[int]:
    return [
        row
        for row, xy in enumerate(zip(table.texts("x"), table.texts("y"), strict=True))
        if not any(xy)
    ]


def chosen_town(towns: Sequence[Town], key: str | None) -> Town | None:
    return next((town for town in towns if town.key == key or len(towns) == 1), None)


def town_label(town: Town) -> str:
    return msg(
        "{town} ({latitude:.2f}, {longitude:.2f}; {people:,} people)",
        town=town.label,
        latitude=town.latitude,
        longitude=town.longitude,
        people=town.population,
    )


def located(
    table: Table,
    names: Sequence[str],
    choices: Mapping[str, str],
    system: CoordinateSystem,
    may_skip: bool,
) -> Table:
    """Give each row that has no position that of its town. Raises InputError if that is unclear."""
    rows = [row for row in unplaced_rows(table) if names[row]]
    if not rows or not system.on_earth:
        return table
    found = candidates([names[row] for row in rows])
    towns = {name: chosen_town(own, choices.get(name)) for name, own in found.items()}
    faults = [
        msg(
            "{table}: '{name}' may be {towns}. Choose one (in study.toml, {example}).",
            table=table.source,
            name=name,
            towns=listing(
                (f"{own.key} " + town_label(own) for own in found[name]), most=4, choice=True
            ),
            example=in_toml("towns", f'"{name}"', found[name][0].key),
        )
        for name, town in towns.items()
        if town is None and found[name]
    ]
    if not may_skip and (unknown := [name for name, own in found.items() if not own]):
        faults.append(
            msg(
                "{table}: the list of towns does not have {names}. Enter a position, or a larger "
                "town nearby, or leave out rows that have no position.",
                table=table.source,
                names=listing(map(quoted, unknown), most=8, choice=True),
            )
        )
    if faults:
        raise InputError(*faults)
    placed = {name: town for name, town in towns.items() if town is not None}
    if not placed:
        return table
    ground = np.array([(town.longitude, town.latitude) for town in placed.values()])
    positions = dict(zip(placed, system.from_ground(ground).round(6).tolist(), strict=True))
    for index, axis in enumerate("xy"):
        cells = list(table.cells(axis))
        for row in (row for row in rows if names[row] in positions):
            cells[row] = positions[names[row]][index]
        table = table.with_column(axis, cells)
    matches = (join(" → ", (name, town.label)) for name, town in placed.items())
    return table.noted(
        msg(
            "{table}: placed at the centres of towns from GeoNames: {matches}.",
            table=table.source,
            matches=join("; ", matches),
        )
    )
