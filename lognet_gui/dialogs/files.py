"""Asking for files."""

import re
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from lognet.files.benchmarks import READERS
from lognet.files.container import SUFFIX
from lognet_gui.language import tr
from lognet_gui.text import tooltip


def ask_for_study(parent: QWidget, folder: Path) -> str | None:
    patterns = " ".join(f"*{suffix}" for suffix in (SUFFIX, ".toml", *READERS))
    kinds = f"Studies and benchmark files ({patterns});;All files (*)"
    return (
        QFileDialog.getOpenFileName(parent, tr("Open a study"), str(folder), tr(kinds))[0] or None
    )


def ask_for_destination(parent: QWidget, folder: Path, name: str, now: Path | None) -> Path | None:
    stem = re.sub(r"[^\w -]+", "_", name).strip("_ ") or "study"
    suggested = now or folder / f"{stem}{SUFFIX}"
    dialog = QFileDialog(
        parent, tr("Save the study"), str(suggested), tr(f"LogNet studies (*{SUFFIX})")
    )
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
