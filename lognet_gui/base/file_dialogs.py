"""Asking for files."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from lognet.io import benchmarks
from lognet.io.common.languages import translate
from lognet.io.importing import tables
from lognet.io.project.archive import SUFFIX
from lognet.study.messages import msg
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import tooltip


def ask_for_study(parent: QWidget, folder: Path) -> Path | None:
    kinds = {
        msg("Studies and benchmark files"): (SUFFIX, ".toml", *benchmarks.READERS),
        msg("Tables and layers, for a new study"): tables.READERS,
    }
    return _ask_for_source(parent, msg("Open a study"), folder, kinds)


def ask_for_layer(parent: QWidget, folder: Path) -> Path | None:
    kinds = {msg("Layers"): (".shp", ".zip", ".gpkg", ".geojson", ".json", ".kml", ".csv")}
    return _ask_for_source(parent, msg("Choose a layer of polygons"), folder, kinds)


def ask_for_destination(parent: QWidget, folder: Path, name: str, now: Path | None) -> Path | None:
    stem = re.sub(r"[^\w -]+", "_", name).strip("_ ") or "study"
    suggested = now or folder / f"{stem}{SUFFIX}"
    dialog = QFileDialog(
        parent,
        tr("Save the study"),
        str(suggested),
        tr("LogNet studies (*{suffix})", suffix=SUFFIX),
    )
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(SUFFIX)
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    if chosen is None or chosen.suffix.lower() == SUFFIX:
        return chosen
    path = chosen.with_name(chosen.name + SUFFIX)  # The dialog takes "plan v1.2" to have a suffix.
    if path.exists():
        answer = QMessageBox.question(
            parent, "LogNet", tooltip(msg("Replace {file}?", file=path.name))
        )
        return path if answer == QMessageBox.StandardButton.Yes else None
    return path


def _ask_for_source(
    parent: QWidget, title: str, folder: Path, kinds: Mapping[str, Iterable[str]]
) -> Path | None:
    filters = ";;".join(
        f"{translate(kind)} ({' '.join(f'*{suffix}' for suffix in suffixes)})"
        for kind, suffixes in {**kinds, msg("All files"): [""]}.items()
    )
    name, _ = QFileDialog.getOpenFileName(parent, translate(title), str(folder), filters)
    return Path(name) if name else None
