"""What OpenStreetMap's tags say about driving a truck."""

import re
from collections.abc import Mapping

from lognet.geo.road_speeds import MAIN_CLASSES, SPEEDS, speed_limit
from lognet.study.table import Cell

Tags = Mapping[str, str]

DRIVABLE = frozenset(
    {*SPEEDS, "road", *(f"{kind}_link" for kind in MAIN_CLASSES)} - {"track", "ferry"}
)
_ACCESS = ("hgv", "motorcar", "motor_vehicle", "vehicle", "access")  # The most specific tag counts.
_BARRED = frozenset(
    (
        "no",
        "private",
        "agricultural",
        "forestry",
        "emergency",
        "psv",
        "bus",
        "taxi",
        "military",
        "permit",
        "restricted",
        "residents",
    )
)
_OPEN_BARRIERS = frozenset(
    (
        "no",
        "gate",
        "lift_gate",
        "swing_gate",
        "sliding_gate",
        "bump_gate",
        "hampshire_gate",
        "entrance",
        "toll_booth",
        "border_control",
        "checkpoint",
        "cattle_grid",
        "height_restrictor",
        "sally_port",
        "arch",
        "kerb",
        "spikes",
    )
)
_ONE_WAY = {"yes": 1, "true": 1, "1": 1, "-1": -1, "reverse": -1}
_NOT_ROADS = ("parking_aisle", "emergency_access", "drive-through")


def may_drive(tags: Tags, direction: str = "") -> bool | None:
    """Whether the access tags admit a truck, in general or in one direction. None if none says."""
    for key in _ACCESS:
        if (value := tags.get(f"{key}:{direction}") or tags.get(key)) is not None:
            return not {word.strip().lower() for word in re.split("[;,]", value)} <= _BARRED
    return None


def blocks(node: Tags) -> bool:
    """Whether a truck cannot pass a node that has a barrier tag."""
    allowed = may_drive(node)
    return (
        node["barrier"] not in _OPEN_BARRIERS or node.get("locked") == "yes"
        if allowed is None
        else not allowed
    )


def road_cells(tags: Tags) -> dict[str, Cell] | None:
    """The cells of a way's rows, or None if a truck cannot drive it."""
    kind = "ferry" if tags.get("route") in ("ferry", "shuttle_train") else tags.get("highway", "")
    invited = any(
        tags.get(key) in ("yes", "designated", "delivery", "destination") for key in _ACCESS[:3]
    )
    if not (kind in DRIVABLE or (kind in ("track", "ferry") and invited)):
        return None
    closed = tags.get("service") in _NOT_ROADS or tags.get("smoothness") == "impassable"
    if closed or tags.get("area") == "yes" or tags.get("oneway") == "reversible":
        return None
    implied = kind == "motorway" or tags.get("junction") in ("roundabout", "circular")
    stated = next(
        (tags[key] for key in ("oneway:hgv", "oneway:motor_vehicle", "oneway") if key in tags), None
    )
    direction = int(implied) if stated is None else _ONE_WAY.get(stated, 0)
    forward = direction >= 0 and may_drive(tags, "forward") is not False
    backward = direction <= 0 and may_drive(tags, "backward") is not False
    if not (forward or backward):
        return None
    limits = (
        tags[key]
        for key in ("maxspeed:hgv", "maxspeed", "maxspeed:forward", "maxspeed:backward")
        if key in tags
    )
    return {
        "name": tags.get("name") or tags.get("ref"),
        "highway": kind,
        "oneway": str(forward - backward),
        "maxspeed": min(
            filter(speed_limit, limits), key=lambda text: speed_limit(text) or 0, default=None
        ),
        "surface": tags.get("surface"),
        "maxweight": _first(
            tags, "maxweight:hgv", "maxweight", "maxweightrating:hgv", "maxweightrating"
        ),
        "maxheight": _first(tags, "maxheight", "maxheight:physical"),
        "hazmat": tags.get("hazmat"),
        "bridge": tags.get("bridge"),
        "tunnel": tags.get("tunnel"),
    }


def ferry_hours(tags: Tags) -> float | None:
    """The `duration` of a crossing, which is minutes or hours:minutes."""
    found = re.fullmatch(r"(?:(\d+):)?(\d+)(?::\d+)?", tags.get("duration", ""))
    return int(found[1] or 0) + int(found[2]) / 60 or None if found else None


def turn_rule(tags: Tags) -> str:
    """ "no" or "only" for a restriction that holds for trucks at all times, and else nothing."""
    if {"hgv", "motorcar"} & {*tags.get("except", "").split(";")}:
        return ""
    rule = (_first(tags, "restriction:hgv", "restriction") or "").partition("_")[0]
    return rule if rule in ("no", "only") else ""


def _first(tags: Tags, *keys: str) -> str | None:
    return next((tags[key] for key in keys if key in tags), None)
