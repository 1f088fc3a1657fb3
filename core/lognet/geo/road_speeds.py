"""How fast a truck drives on each road, and which roads it may not use."""

import re
from collections.abc import Callable, Sequence

import numpy as np

from lognet.study.arrays import Flags, Floats
from lognet.study.cells import read_numbers, report_row
from lognet.study.findings import Findings
from lognet.study.formatting import amount, listing, quoted, with_note
from lognet.study.messages import msg, plural
from lognet.study.study import RoadOptions
from lognet.study.table import Table
from lognet.study.units import KM_PER_UNIT

# By class: the km/h of a truck without traffic. A speed limit may lower or raise it.
SPEEDS = {
    "motorway": 90.0,
    "trunk": 85.0,
    "primary": 75.0,
    "secondary": 60.0,
    "tertiary": 50.0,
    "unclassified": 38.0,
    "residential": 25.0,
    "living_street": 15.0,
    "service": 15.0,
    "track": 8.0,
    "ferry": 10.0,
}
MAIN_CLASSES = ("motorway", "trunk", "primary", "secondary", "tertiary")
_SAME = {
    **{"road": "unclassified", "freeway": "motorway", "expressway": "motorway"},
    **{
        "高速": "motorway",
        "高速公路": "motorway",
        "国道": "trunk",
        "省道": "primary",
        "县道": "secondary",
        "乡道": "tertiary",
    },
}
NOT_FOR_VEHICLES = frozenset(
    (
        "footway",
        "path",
        "steps",
        "cycleway",
        "pedestrian",
        "bridleway",
        "corridor",
        "platform",
        "elevator",
        "construction",
        "proposed",
        "raceway",
        "busway",
        "bus_guideway",
        "via_ferrata",
        "abandoned",
    )
)
_TOP_SPEED = 90.0
_ON_A_SLIP_ROAD = 0.7
_AT_A_JUNCTION = 0.25 / 3600  # Hours for each stretch whose speed is estimated.
_SURFACES = {
    **dict.fromkeys(("compacted", "fine_gravel", "paving_stones", "sett", "cobblestone"), 40.0),
    **dict.fromkeys(("unpaved", "gravel", "pebblestone"), 30.0),
    **dict.fromkeys(("dirt", "earth", "ground", "grass", "mud", "sand"), 20.0),
}
_ZONES = {"urban": 50.0, "zone30": 30.0, "zone20": 20.0, "walk": 6.0, "living_street": 10.0}
_NUMBER = r"(\d+(?:[.,]\d+)?)"
_TONNES = {"": 1.0, "t": 1.0, "kg": 1e-3, "st": 0.90718474, "lbs": 4.5359237e-4}


def road_classes(table: Table, column: str = "class") -> list[str]:
    """In lower case. Of a list such as "['primary', 'secondary']", the first."""
    known = {
        text: next(iter(re.findall(r"[\w ]+", text.lower())), "").strip()
        for text in {*table.texts(column)}
    }
    return [known[text] for text in table.texts(column)]


def main_class(name: str) -> str:
    """The entry of `SPEEDS` for a class such as primary_link or track_grade2."""
    name = name.removesuffix("_link").partition("_grade")[0]
    return _SAME.get(name, name)


def read_speeds(table: Table, options: RoadOptions, findings: Findings) -> tuple[Floats, Floats]:
    """By row: the speed in km/h or NaN, and the hours that each of its stretches adds.

    A row's own `speed` comes first, then the study's for its class, then ours, then the default.
    """
    speeds = read_numbers(table, "speed", findings, empty=np.nan)
    for row in np.flatnonzero(speeds == 0).tolist():
        report_row(
            table,
            row,
            msg("has speed 0; enter a higher one, or leave it empty."),
            findings,
            "speed",
        )
    rows = list(
        zip(road_classes(table), table.texts("maxspeed"), table.texts("surface"), strict=True)
    )
    stated = {name.lower(): speed for name, speed in options.speeds.items()}
    known = {row: _estimate(*row, stated) for row in set(rows)}
    estimates = np.array([known[row] for row in rows]).reshape(-1, 2)
    estimated = ~(speeds > 0)
    speeds = np.where(estimated, estimates[:, 0], speeds)
    if options.default_speed is not None:
        speeds[np.isnan(speeds)] = options.default_speed
    elif (unknown := np.isnan(speeds)).any() and (
        not unknown.all() or "class" in table.columns or options.route_by == "time"
    ):
        classes = [
            quoted(name)
            for name in dict.fromkeys(rows[row][0] for row in np.flatnonzero(unknown))
            if name
        ]
        findings.notice(
            msg(
                "{table} gives no speed for {roads}, so the vehicles' own speed is used there. "
                "Enter speeds, or set speeds or default_speed under [road_options].",
                table=table.source,
                roads=with_note(
                    plural("{n} road", "{n:,} roads", int(unknown.sum())), listing(classes, most=5)
                ),
            )
        )
    if (
        unused := stated.keys()
        - {own for name, _, _ in known for own in (name, main_class(name))}
        - SPEEDS.keys()
    ):
        findings.notice(
            msg(
                "No road has the class {classes}, so its speed is not used.",
                classes=listing(map(quoted, sorted(unused)), choice=True),
            )
        )
    return speeds, np.where(estimated, estimates[:, 1], 0.0)


def _estimate(
    name: str, limit_text: str, surface: str, stated: dict[str, float]
) -> tuple[float, float]:
    kind, limit = main_class(name), speed_limit(limit_text)
    if (speed := stated.get(name) or stated.get(kind)) is not None:
        return min(speed, limit or speed), 0.0
    if kind not in SPEEDS and not limit:
        return np.nan, 0.0
    usual = SPEEDS.get(kind, _TOP_SPEED) * (_ON_A_SLIP_ROAD if name.endswith("_link") else 1)
    speed = min(limit, _TOP_SPEED, 1.5 * usual) if limit else usual
    return min(speed, _SURFACES.get(surface, speed)), _AT_A_JUNCTION


def speed_limit(text: str) -> float | None:
    """The km/h of "50", "30 mph" or "DE:urban". Of several, the lowest."""
    factor = KM_PER_UNIT["mi"] if "mph" in text else 1.0
    numbers = [float(own.replace(",", ".")) * factor for own in re.findall(_NUMBER, text)]
    return min(filter(None, numbers), default=None) or _ZONES.get(text.rpartition(":")[2])


def weight_limit(text: str) -> float | None:
    """The tonnes of "7.5", "7500 kg" or "5 st"."""
    found = re.fullmatch(rf"{_NUMBER} ?(t|kg|st|lbs|)", text.lower())
    return float(found[1].replace(",", ".")) * _TONNES[found[2]] or None if found else None


def height_limit(text: str) -> float | None:
    """The metres of "3.8", "3.8 m" or 12'6"."""
    if feet := re.fullmatch(r"(\d+) ?(?:'|ft) ?(?:(\d+) ?(?:\"|in)?)?", text):
        return 0.3048 * int(feet[1]) + 0.0254 * int(feet[2] or 0)
    found = re.fullmatch(rf"{_NUMBER} ?m?", text)
    return float(found[1].replace(",", ".")) or None if found else None


def barred_rows(
    table: Table, options: RoadOptions, cargo: Sequence[str], findings: Findings
) -> Flags:
    """The rows that a truck may not drive. Each of `cargo` is a column that may say no."""

    def under(column: str, read: Callable[[str], float | None], size: float) -> list[bool]:
        limits = {text: read(text) for text in {*table.texts(column)}}
        return [(limits[text] or size) < size for text in table.texts(column)]

    reasons = {
        msg("not for vehicles"): [name in NOT_FOR_VEHICLES for name in road_classes(table)],
        msg("limited to under {weight} t", weight=amount(options.weight_t)): under(
            "maxweight", weight_limit, options.weight_t
        ),
        msg("lower than {height} m", height=amount(options.height_m)): under(
            "maxheight", height_limit, options.height_m
        ),
        **{
            msg("closed to this cargo"): [
                text.lower() in ("no", "0", "false") for text in table.texts(column)
            ]
            for column in cargo
        },
    }
    counts = [
        with_note(plural("{n} road", "{n:,} roads", sum(own)), why)
        for why, own in reasons.items()
        if any(own)
    ]
    if counts:
        findings.notice(
            msg("In {table}, trucks do not use {roads}.", table=table.source, roads=listing(counts))
        )
    return np.array(list(reasons.values()), dtype=bool).sum(axis=0) > 0
