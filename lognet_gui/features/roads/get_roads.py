"""The dialog that puts OpenStreetMap's roads under a study."""

import threading
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt, QTimer, Signal, Slot
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QHBoxLayout,
    QLineEdit,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from lognet.editing.new_roads import check_upgradable, with_osm_roads
from lognet.io.common.languages import translate
from lognet.io.importing.extract_roads import roads_for
from lognet.io.importing.overpass import download
from lognet.study.findings import InputError
from lognet.study.messages import join, msg, plural
from lognet.study.study import Study
from lognet_gui.base.i18n import tr
from lognet_gui.base.settings import Preferences
from lognet_gui.base.widgets import plain_label
from lognet_gui.base.workers import Workers

_SERVER = "https://overpass-api.de/api/interpreter"
_FROM_A_FILE = msg(
    "Download the .osm.pbf file of your region from download.geofabrik.de or extract.bbbike.org. "
    "LogNet keeps the main roads of the study's area, and the minor roads near its sites."
)
_FROM_A_SERVER = msg(
    "For a town or a district, LogNet can ask an Overpass server. This sends the bounds of the "
    "study's area to that server."
)


class _CancelledError(Exception):
    pass


class GetRoadsDialog(QDialog):
    made = Signal(object)  # The Study on its new roads.

    def __init__(
        self, study: Study, workers: Workers, preferences: Preferences, parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Get roads from OpenStreetMap"))
        self.setMinimumWidth(560)
        self._study, self._workers, self._preferences = study, workers, preferences
        self._cancel, self._found, self.busy = threading.Event(), [0], False
        self.choose, self.ask = QPushButton(tr("Choose an extract…")), QPushButton(tr("Download"))
        self.server = QLineEdit(preferences.get("overpass", _SERVER))
        self.server.setAccessibleName(tr("Address of the Overpass server"))
        self._bar, self.status = QProgressBar(maximum=0), plain_label(wrap=True)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self._timer = QTimer(self, interval=300)
        row, column = QHBoxLayout(), QVBoxLayout(self)
        row.addWidget(self.server, 1)
        row.addWidget(self.ask)
        column.setContentsMargins(16, 8, 16, 12)
        column.addWidget(plain_label(msg("From a file"), "heading"))
        column.addWidget(plain_label(_FROM_A_FILE, wrap=True))
        column.addWidget(self.choose, 0, Qt.AlignmentFlag.AlignLeft)
        column.addWidget(plain_label(msg("From a server"), "heading"))
        column.addWidget(plain_label(_FROM_A_SERVER, wrap=True))
        column.addLayout(row)
        column.addSpacing(8)
        for widget in (self._bar, self.status, self._buttons):
            column.addWidget(widget)
        self._bar.hide()
        if study.roads is not None:
            self.status.setText(
                tr("The new roads will replace the study's own. You can undo that.")
            )
        self.choose.clicked.connect(self._browse)
        self.ask.clicked.connect(self._download)
        self._timer.timeout.connect(self._show_progress)
        self._buttons.rejected.connect(self.reject)
        self.finished.connect(self._leave)

    def read(self, path: Path) -> None:
        self._start(lambda _: path)

    @Slot()
    def _browse(self) -> None:
        kinds = tr("OpenStreetMap extracts ({patterns})", patterns="*.pbf *.osm")
        if name := QFileDialog.getOpenFileName(
            self, self.windowTitle(), str(self._preferences.folder), kinds
        )[0]:
            self.read(Path(name))

    @Slot()
    def _download(self) -> None:
        server, study = self.server.text().strip(), self._study
        self._preferences.set("overpass", server)
        self._start(lambda check: download(study, server, check))

    def _start(self, extract: Callable[[Callable[[], None]], Path]) -> None:
        study, cancel, found = self._study, self._cancel, self._found

        def progress(ways: int = 0) -> None:
            found[0] = ways
            if cancel.is_set():
                raise _CancelledError

        def work() -> tuple[Study, list[str]] | InputError | None:
            try:
                check_upgradable(study)
                return with_osm_roads(study, roads_for(study, extract(progress), progress))
            except InputError as error:
                return error
            except _CancelledError:
                return None

        self._set_busy(True)
        self._show_progress()
        self._workers.start(work, self._show_answer, lambda _: self._show_answer(None))

    def _set_busy(self, busy: bool) -> None:
        self.busy = busy
        self._bar.setVisible(busy)
        for widget in (self.choose, self.ask, self.server):
            widget.setEnabled(not busy)
        self._timer.start() if busy else self._timer.stop()

    @Slot()
    def _show_progress(self) -> None:
        roads = plural("{n} road", "{n:,} roads", self._found[0])
        self.status.setText(
            tr("Found {roads} so far.", roads=roads) if self._found[0] else tr("Reading…")
        )

    def _show_answer(self, answer: tuple[Study, list[str]] | InputError | None) -> None:
        self._set_busy(False)
        if self._cancel.is_set():
            self.deleteLater()
        elif isinstance(answer, tuple):
            self.made.emit(answer[0])
            self.status.setText(translate(join("\n", answer[1])))
            self._buttons.setStandardButtons(QDialogButtonBox.StandardButton.Close)
        else:
            self.status.setText(translate(str(answer or "")))
        self.adjustSize()

    @Slot()
    def _leave(self) -> None:
        self._cancel.set()
        if not self.busy:
            self.deleteLater()
