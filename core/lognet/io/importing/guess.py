"""Guessing what a file is for and how to read it. The wizard shows each guess for correction."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np
import shapely

from lognet.geo.coordinates import PLANE, WGS84, coordinate_system
from lognet.geo.shapes import read_shapes
from lognet.io.common.synonyms import KIND_WORDS, ROLE_WORDS, TABLE_NAMES, meaning
from lognet.io.importing import coordinates
from lognet.io.importing.columns import columns_for, matches
from lognet.io.importing.guess_columns import guess_columns
from lognet.io.importing.heading_words import Heading
from lognet.io.importing.layout import commodities, is_matrix_source, lay_out
from lognet.io.importing.normalise import tidy
from lognet.io.importing.road_columns import with_usual_columns
from lognet.io.importing.source import Setting, Source
from lognet.io.importing.towns import TOWN, candidates
from lognet.io.importing.vehicles import VEHICLES
from lognet.io.importing.words import role_named
from lognet.io.readers.content import FEATURE_ID, FileContent
from lognet.study.columns import ROLE
from lognet.study.findings import InputError
from lognet.study.table import Table

_SURE_ID = 2  # The rank of a match.


def likely_table(source: Source, table: Table, setting: Setting) -> str:
    """Which of a study's tables it seems to be, or "" for none."""
    title = source.part or source.path.stem
    if table.geometry is not None:
        if meaning(title, TABLE_NAMES) == "population":
            return "population"
        if (shapely.get_dimensions(read_shapes(table)) == 1).all():
            return "roads"
    elif is_matrix_source(table, replace(source, table="distances"), setting):
        return "distances"

    def found(kind: str) -> set[str]:
        return set(guessed_columns(table, replace(source, table=kind), setting))

    sites, named = found("sites"), meaning(title, TABLE_NAMES)
    if named and named not in (VEHICLES, "distances"):
        return named
    if table.geometry is not None or {"x", "y"} <= sites:
        has_people = (
            setting.model and setting.model.heeds_population and "population" in found("population")
        )
        return "population" if has_people and not sites & {"role", "demand"} else "sites"
    if {"from", "to"} <= (pairs := found("distances")):
        roads = guessed_columns(table, replace(source, table="roads"), setting)
        is_length = Heading(roads.get("length", "")).has("length len 长度") or roads.keys() & {
            "oneway",
            "risk",
            "speed",
        }
        return "roads" if is_length and not named else "distances" if len(pairs) > 2 else "links"
    vehicles = found(VEHICLES)
    if vehicles and (
        named == VEHICLES
        or ("capacity" in vehicles and len(vehicles) > 2 and not sites & {TOWN.name, "role"})
    ):
        return VEHICLES
    if "periods" in (setting.model.tables if setting.model else ()) and {"id", "period"} <= found(
        "periods"
    ):
        return "periods"
    ids = guessed_columns(table, replace(source, table="sites"), setting)
    names = {*table.texts(ids.get("id") or ids.get("name", ""))}
    is_update = bool(sites - {"id", "name"}) and 2 * len(
        names & {*setting.site_ids, *setting.ids_by_name}
    ) > len(names)
    return "sites" if is_update or TOWN.name in sites else ""


def proposed(
    source: Source, content: FileContent, setting: Setting, goods: Sequence[str] = ()
) -> Source:
    """The source with its columns, role and coordinate system guessed again."""
    table, kind = content.table, source.table
    source = Source(kind, source.path, source.part, None, source.encoding, source.decimal)
    if not kind or is_matrix_source(table, source, setting):
        return source
    columns = guessed_columns(table, source, setting, goods)
    source = replace(source, columns=columns)
    if kind == "sites":
        role = (
            ""
            if columns.get("role")
            else role_of_title(source, setting) or _role_of_columns(columns, setting)
        )
        if "role" not in columns and matches(table, kind, ROLE, [ROLE]):
            columns["role"] = ""
        ids = table.texts(columns.get("id") or columns.get("name", ""))
        numbered = "id" not in columns and (not all(ids) or len(set(ids)) < len(ids))
        is_update = (
            bool(setting.site_ids & {*ids}) and "x" not in columns and table.geometry is None
        )
        source = replace(
            source, fill={"role": role} if role and not is_update else {}, number_rows=numbered
        )
    with suppress(InputError):
        return _with_system(source, content, setting)
    return source


def swapped(source: Source, table: Table) -> Source:
    x, y = source.columns.get("x", ""), source.columns.get("y", "")
    if x and x == y:
        return replace(source, order=(source.order or coordinates.pair_order(table, x))[::-1])
    return replace(source, columns={**source.columns, "x": y, "y": x})


def guessed_columns(
    table: Table, source: Source, setting: Setting, goods: Sequence[str] = ()
) -> dict[str, str]:
    """Our columns to the file's: first those that it names as we do, then the likely ones."""
    kind, model = source.table, setting.model
    with suppress(InputError):
        goods = [*goods, *commodities(table, source, setting)]
    columns = columns_for(kind, setting, table, goods)
    found = dict(source.columns)
    weak: dict[str, str] = {}
    if kind == "roads" and table.geometry is not None:
        table = with_usual_columns(table)
    for column in (own for own in columns if own is not TOWN and own.name not in found):
        if match := next(
            (m for m in matches(table, kind, column, columns) if m.heading not in found.values()),
            None,
        ):
            # A "No." or "序号" column is often only the number of the row.
            (weak if column.name == "id" and match.rank > _SURE_ID else found)[column.name] = (
                match.heading
            )
    title_role = (
        source.fill.get("role") or role_of_title(source, setting) if kind == "sites" else ""
    )
    words = {*table.texts(found.get("role", ""))} - {""}
    known = {role for word in words if (role := role_named(word, model, source.roles))}
    is_doubted = (
        found.get("role") != "role" and "role" not in source.columns and known <= {title_role}
    )
    if (
        title_role
        and is_doubted
        and not all(role_named(word, model, source.roles) for word in words)
    ):
        found.pop("role", None)  # Such as "Type" for the format of each shop.
    roles = [title_role] if title_role and "role" not in found else []
    # A layer's shapes give its ends and its lengths.
    others = [
        own
        for own in columns
        if own is not TOWN and not (table.geometry and own.name in ("from", "to", "length"))
    ]
    found |= guess_columns(table, kind, others, found, model, roles, setting.site_ids)
    if (
        "commodity" in found
        and not goods
        and (held := [*dict.fromkeys(filter(None, table.texts(found["commodity"])))])
    ):
        return guessed_columns(
            table,
            replace(source, columns={**source.columns, "commodity": found["commodity"]}),
            setting,
            held,
        )
    found = {name: own for name, own in weak.items() if own not in found.values()} | found
    if (
        "id" not in found
        and kind == "sites"
        and FEATURE_ID in table.columns
        and all(table.cells(FEATURE_ID))
    ):
        found["id"] = FEATURE_ID
    if TOWN in columns and TOWN.name not in found and (town := _town_column(table, found, setting)):
        found[TOWN.name] = town
    return found


def _town_column(table: Table, found: dict[str, str], setting: Setting) -> str:
    """The column by which to look up the sites that have no position, if there are any."""
    ids = table.texts(found.get("id") or found.get("name", ""))
    rows = [
        row
        for row, (site, x, y) in enumerate(
            zip(ids, *(table.texts(found.get(a, "")) for a in "xy"), strict=True)
        )
        if not (x or y or site in setting.site_ids or site in setting.ids_by_name)
    ][:50]
    if not rows or (setting.system is not None and not setting.system.on_earth):
        return ""
    named = guess_columns(table, "sites", [TOWN], {}, None).get(TOWN.name)
    for heading in filter(None, (named, *([] if "x" in found else [found.get("name")]))):
        towns = candidates([table.texts(heading)[row] for row in rows])
        if 2 * sum(map(bool, towns.values())) > len(towns):
            return heading
    return ""


def role_of_title(source: Source, setting: Setting) -> str:
    """The role that a sheet or file is named after, as in "Depot options" or "门店信息"."""
    title = source.part or source.path.stem
    chinese = [
        w
        for words in (ROLE_WORDS, KIND_WORDS)
        for own in words.values()
        for w in own
        if not w.isascii() and w in title
    ]
    words = (title, *Heading(title).words, *chinese) if setting.model else ()
    roles = {role for word in words if (role := role_named(word, setting.model, {}))}
    return roles.pop() if len(roles) == 1 else ""


def _role_of_columns(found: dict[str, str], setting: Setting) -> str:
    """The only role that uses all the columns of the table."""
    used = [
        set(column.roles)
        for column in (setting.model.columns if setting.model else ())
        if any(column.matches(name) and heading for name, heading in found.items())
    ]
    roles = set.intersection(*used) if used else set()
    return roles.pop() if len(roles) == 1 else ""


def _with_system(source: Source, content: FileContent, setting: Setting) -> Source:
    """Propose degrees where the numbers could be that. Nothing else can be told from them."""
    table, columns = content.table, source.columns
    if table.geometry is not None:
        if table.geometry.crs is not None:
            return source
        if setting.system and not setting.system.on_earth:
            return replace(source, crs=PLANE)
        xy = shapely.get_coordinates(read_shapes(table))
    elif "x" in columns and "y" in columns:
        if stated := coordinates.system_in(columns["x"]):
            return replace(source, crs=stated)
        if columns["x"].lower().endswith("km)") or (setting.system and not setting.system.on_earth):
            return replace(source, crs=PLANE)
        degrees = replace(setting, system=coordinate_system(WGS84))
        placed = replace(
            source, columns={**columns, TOWN.name: ""} if source.table == "sites" else columns
        )
        xy = coordinates.points_of(tidy(content, lay_out(table, placed, degrees), placed, degrees))
    else:
        return replace(source, crs=WGS84) if TOWN.name in columns else source
    xy = np.abs(xy[np.isfinite(xy).all(axis=1)])
    # One swapped site is for the checks to name; here most must be swapped.
    if table.geometry is None and 2 * (xy[:, 1] > 90).sum() > len(xy) and (xy <= (90, 180)).all():
        return replace(swapped(source, table), crs=WGS84)
    if (xy <= (360, 90)).all() or coordinates.says_degrees(columns.get("x", "")):
        return replace(source, crs=WGS84)
    return (
        replace(source, crs=setting.system.name)
        if setting.system and not setting.system.in_degrees
        else source
    )
