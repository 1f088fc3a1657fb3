"""Asking for files."""

import re
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from lognet.files.benchmarks import READERS
from lognet.files.container import SUFFIX
from lognet.study.phrases import listing
from lognet_gui.text import tooltip


def ask_for_study(parent: QWidget, folder: Path) -> str | None:
    patterns = " ".join(f"*{suffix}" for suffix in (SUFFIX, ".toml", *READERS))
    kinds = f"Studies and benchmark files ({patterns});;All files (*)"
    return QFileDialog.getOpenFileName(parent, "Open a study", str(folder), kinds)[0] or None


def ask_for_destination(parent: QWidget, folder: Path, name: str, now: Path | None) -> Path | None:
    stem = re.sub(r"[^\w -]+", "_", name).strip("_ ") or "study"
    suggested = now or folder / f"{stem}{SUFFIX}"
    dialog = QFileDialog(parent, "Save the study", str(suggested), f"LogNet studies (*{SUFFIX})")
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(SUFFIX)
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    if chosen is None or chosen.suffix.lower() == SUFFIX:
        return chosen
    path = chosen.with_name(chosen.name + SUFFIX)  # The dialog takes "plan v1.2" to have a suffix.
    if path.exists():
        answer = QMessageBox.question(parent, "LogNet", tooltip(f"Replace {path.name}?"))
        return path if answer == QMessageBox.StandardButton.Yes else None
    return path


def ask_for_export(parent: QWidget, folder: Path, title: str) -> Path | None:
    stem = re.sub(r"\W+", "_", title).strip("_").lower()
    name, _ = QFileDialog.getSaveFileName(
        parent, "Export the plan", str(folder / f"{stem}.shp"), "Shapefiles (*.shp)"
    )
    if not name:
        return None
    path = Path(name if name.lower().endswith(".shp") else f"{name}.shp")
    # The dialog has checked only plan.shp, but it is plan_sites.shp and its kin that are written.
    layers = (
        path.with_stem(f"{path.stem}_{name}") for name in ("sites", "routes", "stops", "flows")
    )
    if existing := [layer.name for layer in layers if layer.exists()]:
        answer = QMessageBox.question(parent, "LogNet", tooltip(f"Replace {listing(existing)}?"))
        if answer != QMessageBox.StandardButton.Yes:
            return None
    return path
