"""The files that come with LogNet: resources, sample studies and the manual."""

import importlib.resources
from functools import cache
from pathlib import Path

_TEACHING_ORDER = (
    "wenchuan",
    "sichuan",
    "province",
    "delivery-day",
    "xifeng",
    "helsinki",
    "robust-network",
    "attack",
    "wenchuan-roads",
)


@cache
def _root() -> Path:
    # An editable install copies the data only when it is built, so a checkout's own comes first.
    checkout = Path(__file__).parents[4]
    if (checkout / "sample_maps").is_dir() and (checkout / "core" / "lognet").is_dir():
        return checkout
    return Path(str(importlib.resources.files("lognet_data") / "sample_maps")).parent


def resource(name: str) -> Path:
    return _root() / "resources" / name


def manual() -> Path:
    return (_root() / "docs").resolve()


def is_shipped(path: Path) -> bool:
    """Whether this lies among the samples."""
    return path.resolve().is_relative_to((_root() / "sample_maps").resolve())


def samples() -> dict[str, Path]:
    """Each sample's folder, by the name that opens it."""
    heads = sorted((_root() / "sample_maps").glob("*/study.toml"))
    found = {head.parent.name: head.parent for head in heads}
    return {name: found[name] for name in _TEACHING_ORDER if name in found} | found
