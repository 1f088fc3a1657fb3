"""The main window's map, which follows the document."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtWidgets import QGridLayout, QToolButton

from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet_gui.base.actions import Commands
from lognet_gui.base.idle_queue import idle_queue
from lognet_gui.base.theme import Appearance
from lognet_gui.base.widgets import plain_label
from lognet_gui.base.workers import Workers
from lognet_gui.controllers.operating_states import OperatingStates
from lognet_gui.document.document import Document
from lognet_gui.map.scene_controller import SceneController
from lognet_gui.map.widget import MapWidget

_ZOOM_STEP = 1.5
_PLAIN_PIXELS = 40


class MapView(MapWidget):
    scene_changed = Signal()

    def __init__(
        self,
        document: Document,
        operating_states: OperatingStates,
        appearance: Appearance,
        commands: Commands,
        workers: Workers,
    ) -> None:
        super().__init__(appearance, workers)
        self._document = document
        self.scenes = SceneController(document, operating_states, workers, self)
        self.setMinimumSize(320, 220)
        self._add_controls(commands)
        commands.zoom_in.triggered.connect(lambda: self.zoom(_ZOOM_STEP))
        commands.zoom_out.triggered.connect(lambda: self.zoom(1 / _ZOOM_STEP))
        commands.fit.triggered.connect(self.fit)
        document.opened.connect(self._reset)
        document.selection_changed.connect(self._reveal_selection)
        self.scenes.changed.connect(self._follow_scene)

    @Slot()
    def close_in(self) -> None:
        """Make a selected road large enough to see, if it is not."""
        feature = self._document.selection
        points = self.scene.outline_of(feature) if self.scene and feature else None
        pixels = 0 if points is None else np.ptp(points, axis=0).max() * self.view.scale
        if points is not None and 0 < pixels < _PLAIN_PIXELS:
            x, y = points.mean(axis=0).tolist()
            self.look_at(replace(self.view, x=x, y=y))
            self.zoom(_PLAIN_PIXELS / pixels)

    def _add_controls(self, commands: Commands) -> None:
        self.banner = plain_label(style="banner")
        self._controls.append(self.banner)
        grid = QGridLayout(self)
        grid.setSpacing(3)
        for row, action in enumerate((commands.zoom_in, commands.zoom_out, commands.fit)):
            button = QToolButton()
            button.setObjectName("onMap")
            button.setDefaultAction(action)
            grid.addWidget(button, row, 1)
            self._controls.append(button)
        below = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom
        grid.addWidget(self.banner, 3, 0, 1, 2, below)
        grid.setRowStretch(3, 1)
        grid.setColumnStretch(0, 1)
        grid.setContentsMargins(9, 9, 9, 20)

    def _warning(self) -> str:
        document = self._document
        if document.case is not None and document.case.inputs is None:
            return msg(
                "Some sites have no valid position, so the map is out of date. See the Problems "
                "tab."
            )
        if self.scenes.behind:
            return msg("Drawing the routes…")
        if document.out_of_date and document.plan is not None:
            return msg("The inputs have changed since this plan was made. Solve again.")
        return ""

    @Slot()
    def _reveal_selection(self) -> None:
        feature = self.selection = self._document.selection
        centre = self.scene.centre_of(feature) if self.scene and feature else None
        if centre and not self.view.shows(self.view.to_screen(np.array([centre]))).all():
            self.look_at(replace(self.view, x=centre[0], y=centre[1]))
        self.update()

    @Slot()
    def _reset(self) -> None:
        self.scene = self.selection = None
        self.renderer.forget()
        idle_queue().paint_later(self)
        self.fit()

    @Slot()
    def _follow_scene(self) -> None:
        self.banner.setText(translate(self._warning()))
        self.banner.setVisible(bool(self.banner.text()))
        idle_queue().paint_later(self)
        self.show_scene(self.scenes.scene)
        self.scene_changed.emit()
