"""The unit that a heading states, and the factor that converts its column."""

import re

from lognet.io.common.synonyms import fold, is_heading, split_heading, unit_named
from lognet.io.importing.heading_words import Heading
from lognet.io.importing.source import Setting, Source, in_toml
from lognet.study.findings import InputError
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.schema import Column
from lognet.study.units import BASE_UNITS, HOURS_PER_UNIT, KM_PER_UNIT, MONEY, TONNES_PER_UNIT

COUNTED = "counted"  # The kind of a load in pallets or boxes.
_MILE = KM_PER_UNIT["mi"]
# By the unit of a study's column: what a file's column may be in, and the size of each.
UNITS = {
    "t": TONNES_PER_UNIT,
    "km": KM_PER_UNIT,
    "h": HOURS_PER_UNIT,
    "km/h": {"km/h": 1.0, "mph": _MILE},
    MONEY: {"×1": 1.0, "×1,000": 1e3, "×10,000": 1e4, "×1,000,000": 1e6},
    "¤/km": {"/km": 1.0, "/mi": 1 / _MILE, "¢/km": 0.01, "¢/mi": 0.01 / _MILE},
    "¤/t": {"/t": 1.0, "/kg": 1e3, "/lb": 1 / TONNES_PER_UNIT["lb"]},
    "¤/t·km": {"/t·km": 1.0, "/t·mi": 1 / _MILE},
}
_CURRENCIES = {
    "£": "£ gbp pence",
    "$": "$ usd dollar cent",
    "€": "€ eur euro",
    "¥": "¥ rmb cny yuan 元",
    "₹": "₹ inr",
}
_COSTS = "cost price rent rental lease fee rate opex capex tariff 费 成本 租金 价"
_WORDS = {
    "万吨": "万吨",
    "kt": "kt kilotonne 千吨",
    "kg": "kg kilo kilogram 公斤 千克",
    "lb": "lb 磅",
    "t": "t mt ton tonne tonnage 吨",
    "mi": "mi mile mileage 英里",
    "km": "km kilometre kilometer 公里 千米",
    "m": "metre meter 米",
    "ft": "ft feet",
    "min": "min minute 分钟 (分)",
    "s": "sec second 秒",
    "h": "h hr hour hourly 小时",
}
# How many of each there are in a year.
PERIODS = {
    "day daily 日 天": 365,
    "week weekly wk 周": 52,
    "month monthly 月": 12,
    "year yearly annual annum pa yr 年": 1,
}


def currency_in(text: str) -> str:
    heading = Heading(text)
    return next((sign for sign, words in _CURRENCIES.items() if heading.has(words)), "")


def times_a_year(text: str) -> int | None:
    """Of a heading such as "Avg daily order" or "Rent p.a."."""
    heading = Heading(text)
    return next((times for words, times in PERIODS.items() if heading.has(words)), None)


def counted_in(text: str) -> str:
    """The "pallets" of "Demand (pallets/day)"."""
    words = (*re.split(r"/| per ", split_heading(text)[1])[:1], *Heading(text).words[::-1])
    return next(
        (word for word in words if unit_named(word) == "" and word not in ("unit", "item")), ""
    )


def stated_unit(text: str) -> tuple[str, str]:
    """What a heading measures, as the unit of a study's column, and the entry of `UNITS` for it.

    Either is empty where the heading does not say.
    """
    heading = Heading(text)
    found = [unit for unit, words in _WORDS.items() if heading.has(words)]
    load, length, time = (
        next((u for u in found if u in UNITS[kind]), "") for kind in ("t", "km", "h")
    )
    if currency_in(text) or heading.has(_COSTS):
        if length in ("km", "mi"):
            cents = "¢" * heading.has("pence cent p")
            return ("¤/t·km", f"/t·{length}") if load else ("¤/km", f"{cents}/{length}")
        if time or load:
            return ("¤/h", "") if time else ("¤/t", f"/{load}")
        return MONEY, _money_scale(heading)
    if heading.has("mph kph kmh speed 时速 速度") or (length and time == "h"):
        return "km/h", "mph" if heading.has("mph") or length == "mi" else ""
    for kind, unit in (("t", load), ("km", length), ("h", time)):
        if unit:
            return kind, unit
    return (COUNTED, "") if counted_in(text) else ("", "")


def _money_scale(heading: Heading) -> str:
    if heading.has("million mn m 百万"):
        return "×1,000,000"
    return "×10,000" if heading.has("万") else "×1,000" if heading.has("k 000 thousand 千") else ""


def unit_in(heading: str, column: Column) -> str | None:
    """The unit that a heading gives its column: "" for none, None for one that is unknown."""
    kind, by_words = stated_unit(heading)
    by_words = by_words if kind == column.unit and by_words in UNITS[kind] else ""
    if column.unit not in ("t", "km"):
        return by_words
    _, note = split_heading(heading)
    if (unit := unit_named(note)) in UNITS[column.unit]:
        return unit
    is_plain = not note or unit == "" or fold(note) in fold(column.name) or is_heading(note)
    if heading == column.name or (
        is_plain and fold(split_heading(heading)[0]) == fold(column.name)
    ):
        return ""
    return by_words or ("" if is_plain or kind == COUNTED or times_a_year(note) else None)


def unit_label(unit: str) -> str:
    """How the window and the account name an entry of `UNITS`."""
    if unit.startswith("¢"):
        return msg("cents {rate}", rate=unit_label(unit[1:]))
    return BASE_UNITS.name(MONEY + unit) if unit.startswith("/") else unit


def conversion(
    column: Column, heading: str, table: str, source: Source, setting: Setting
) -> tuple[float, str]:
    """The factor from the unit that a column is in to the study's, and the name of that unit."""
    wanted, units = setting.units.get(column.unit, column.unit), UNITS.get(column.unit, {})
    if (stated := source.units.get(column.name)) is not None:
        unit = stated if stated in units else unit_named(stated)
        if unit not in units:
            choice = listing(units, choice=True) or msg("no unit, because it has none")
            raise InputError(
                msg(
                    "{source}: {column} cannot be in '{stated}'; enter {choice}.",
                    source=source.label,
                    column=column.name,
                    stated=stated,
                    choice=choice,
                )
            )
    elif not units or fold(split_heading(heading)[1]) == fold(wanted) != "":
        return 1.0, ""
    elif (unit := unit_in(heading, column)) is None:
        raise InputError(
            msg(
                "{table}: the column '{heading}' may be in a unit that is unknown. Rename it, or "
                "state its unit (in study.toml, {in_toml}).",
                table=table,
                heading=heading,
                in_toml=in_toml("units", column.name, column.unit),
            )
        )
    if not unit or wanted == column.unit:
        return units.get(unit, 1.0), unit
    if (own := unit_named(wanted)) in units:
        return units[unit] / units[own], unit
    if unit == column.unit:
        return 1.0, ""
    raise InputError(
        msg(
            "{table}: the column '{heading}' is in {unit}, and the study counts in {wanted}. "
            "Convert the column, or remove that entry of [units].",
            table=table,
            heading=heading,
            unit=unit,
            wanted=wanted,
        )
    )
