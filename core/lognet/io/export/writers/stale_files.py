"""The files of an earlier export under the same name, which could be mistaken for new ones."""

import csv
from pathlib import Path

from lognet.io.export.layers.layer import LAYERS
from lognet.io.export.writers.context import KEY_HEADER, key_path

# With the indexes that GIS programs add, which are wrong once the shapes change.
_PARTS = {
    ".shp": (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qml", ".qix", ".sbn", ".sbx"),
    ".csv": (".csv", ".csvt", ".prj"),
}


def stale_files(path: Path, stage: Path) -> list[str]:
    """The files to remove. Only layers that an earlier export's key lists are included."""
    suffix = path.suffix.lower()
    if suffix not in _PARTS:
        return []
    fresh = {file.name for file in stage.iterdir()}
    layers = _listed(key_path(path)) | _listed(key_path(stage / path.name))
    names = {f"{path.stem}_{layer}{part}" for layer in layers for part in _PARTS[suffix]}
    return sorted(name for name in names - fresh if not _shared(path.with_name(name), suffix))


def _listed(key: Path) -> set[str]:
    try:
        with key.open(encoding="utf-8-sig", newline="") as file:
            header, *rows = csv.reader(file)
    except (OSError, ValueError, csv.Error):
        return set()
    ours = tuple(header) == KEY_HEADER
    return {row[0] for row in rows if ours and row and row[0] in LAYERS}


def _shared(file: Path, suffix: str) -> bool:
    """Whether it is the .prj of a layer in the other format as well."""
    others = (file.with_suffix(other) for other in _PARTS if other != suffix)
    return file.suffix == ".prj" and any(other.exists() for other in others)
