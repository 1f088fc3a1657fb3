"""Choosing a coordinate system, and a file to write."""

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QFileDialog, QMessageBox, QWidget

from lognet.geo.coordinates import PLANE, WGS84
from lognet.io.common.languages import translate
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet_gui.base.i18n import tr
from lognet_gui.base.settings import Preferences
from lognet_gui.base.widgets import tooltip

SYSTEMS = {
    WGS84: msg("Longitude and latitude (WGS 84, GPS)"),
    "GCJ-02": msg("Amap, Tencent Maps (GCJ-02)"),
    "BD-09": msg("Baidu Maps (BD-09)"),
    "EPSG:3857": msg("Web Mercator, in metres (EPSG:3857)"),
    PLANE: msg("A plane, in km"),
}


class SteadyBox(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scroll the form, and never change the box that passes under the pointer."""
        event.ignore()


class SystemBox(SteadyBox):
    """Offers the usual coordinate systems by name. Any other can be typed."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setEditable(True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.setCompleter(None)  # type: ignore[arg-type]
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setAccessibleName(tr("Coordinate system"))
        self.setToolTip(tooltip(msg("Choose one, or type an EPSG code such as EPSG:32650.")))
        self.activated.connect(self.changed)
        field = self.lineEdit()
        assert field is not None
        self._field = field
        field.setPlaceholderText(tr("Choose, or type an EPSG code"))
        field.textEdited.connect(self.changed)

    @property
    def crs(self) -> str | None:
        index = self.findText(self.currentText())
        return self.itemData(index) if index >= 0 else self.currentText().strip() or None

    def offer(self, systems: Mapping[Any, str], crs: str | None) -> None:
        self.clear()
        for name, label in systems.items():
            self.addItem(translate(label), name)
        self.setCurrentIndex(list(systems).index(crs) if crs in systems else -1)
        self.setEditText(translate(systems[crs]) if crs in systems else crs or "")
        self._field.setCursorPosition(0)


def ask_for_file(
    parent: QWidget,
    title: str,
    preferences: Preferences,
    name: str,
    kinds: Mapping[str, str],
    replaced: Callable[[Path], Sequence[Path]] = lambda path: (),
) -> Path | None:
    """Ask for a file. `kinds` are labels by suffix; `replaced` lists other files that would go."""
    filters = {f"{translate(label)} (*{suffix})": suffix for suffix, label in kinds.items()}
    stem = re.sub(r"\W+", "_", translate(name)).strip("_").lower()
    dialog = QFileDialog(
        parent,
        translate(title),
        str(preferences.folder / f"{stem}{next(iter(kinds))}"),
        ";;".join(filters),
    )
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    suffix = filters.get(dialog.selectedNameFilter(), next(iter(kinds)))
    dialog.deleteLater()
    if chosen is None:
        return None
    path = chosen if chosen.suffix.lower() in kinds else chosen.with_name(chosen.name + suffix)
    # The dialog has asked about the name that was typed, and about no other.
    if others := [
        file.name for file in (path, *replaced(path)) if file != chosen and file.exists()
    ]:
        question = tooltip(msg("Replace {others}?", others=listing(others, most=6)))
        if QMessageBox.question(parent, "LogNet", question) != QMessageBox.StandardButton.Yes:
            return None
    preferences.set("folder", str(path.parent))
    return path
