"""The map widget: pan, zoom, hover and select."""

from dataclasses import replace
from html import escape

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal, Slot
from PySide6.QtGui import (
    QColor,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QGridLayout, QToolButton, QToolTip, QWidget

from lognet_gui.commands import Commands
from lognet_gui.document import Document
from lognet_gui.map.backdrop import Backdrop
from lognet_gui.map.layer import Hit
from lognet_gui.map.scene import Ground, Scene, Subject
from lognet_gui.map.viewport import Viewport
from lognet_gui.situations import Situations
from lognet_gui.text import figure_table, plain_label
from lognet_gui.theme import Appearance

_ZOOM_STEP = 1.5
_PAN_KEYS = {
    Qt.Key.Key_Left: QPointF(60, 0),
    Qt.Key.Key_Right: QPointF(-60, 0),
    Qt.Key.Key_Up: QPointF(0, 60),
    Qt.Key.Key_Down: QPointF(0, -60),
}


class MapView(QWidget):
    pointed = Signal(str)  # The coordinates under the pointer.
    scene_changed = Signal()

    def __init__(
        self, document: Document, situations: Situations, appearance: Appearance, commands: Commands
    ) -> None:
        super().__init__()
        self._document, self._situations, self._appearance = document, situations, appearance
        self.scene: Scene | None = None
        self.view = Viewport()
        self.hidden: set[str] = set()
        self._keeps_fitting = True  # Until the user moves it.
        self._pressed: tuple[QPointF, Viewport] | None = None
        self._dragged = False
        self._backdrop = Backdrop(self)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(320, 220)
        self.setAccessibleName("Map")
        self._add_controls(commands)

        commands.zoom_in.triggered.connect(lambda: self.zoom(_ZOOM_STEP))
        commands.zoom_out.triggered.connect(lambda: self.zoom(1 / _ZOOM_STEP))
        commands.fit.triggered.connect(self.fit)
        document.opened.connect(self._forget)
        document.case_changed.connect(self._rebuild)
        document.plan_changed.connect(self._rebuild)
        situations.changed.connect(self._rebuild)
        document.selection_changed.connect(self._reveal_selection)
        appearance.changed.connect(self.update)
        self._backdrop.settled.connect(self.update)

    @Slot()
    def fit(self) -> None:
        self._keeps_fitting = True
        if self.scene is not None:
            self.view = self.scene.fit(self.view, self.hidden)
        self.update()

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        if self.scene is not None:
            fitted = self.scene.fit(self.view, self.hidden).scale
            on_earth = self.scene.ground.projection.on_earth
            least, most = (self.width() / 360, 2e6) if on_earth else (fitted / 20, fitted * 5000)
            factor = float(np.clip(self.view.scale * factor, least, most)) / self.view.scale
            self._move(self.view.zoomed(factor, about or self.view.rect.center()))

    def switch(self, name: str, on: bool) -> None:
        self.hidden = self.hidden - {name} if on else self.hidden | {name}
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = self._appearance.theme
        with QPainter(self) as painter:
            if self.scene is None:
                painter.fillRect(self.rect(), QColor(theme.land))
                return
            self._backdrop.paint(painter, self.scene, self.view, theme, self.hidden)
            covered = [QRectF(part.geometry()) for part in self._controls if part.isVisible()]
            selection = self._document.selection
            self.scene.paint_figures(painter, self.view, theme, self.hidden, selection, covered)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.view = replace(self.view, width=self.width(), height=self.height())
        if self._keeps_fitting:
            self.fit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.25 ** (event.angleDelta().y() / 120), event.position())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if (step := _PAN_KEYS.get(Qt.Key(event.key()))) is None:
            super().keyPressEvent(event)
        else:
            self._move(self.view.panned(step))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed, self._dragged = (event.position(), self.view), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed is not None:
            start, view = self._pressed
            shift = event.position() - start
            self._dragged |= shift.manhattanLength() >= QApplication.startDragDistance()
            if self._dragged:
                self.setCursor(Qt.CursorShape.ClosedHandCursor)
                self._move(view.panned(shift))
        elif self.scene is not None:
            place = self.view.to_map(event.position())
            self.pointed.emit(self.scene.ground.projection.describe(*place))
            self._hover(self._hit(event), event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._pressed = None
        self.unsetCursor()
        if not self._dragged and event.button() == Qt.MouseButton.LeftButton:
            hit = self._hit(event)
            self._document.select(hit.feature if hit else None)

    def leaveEvent(self, event: QEvent) -> None:
        self.pointed.emit("")

    def _add_controls(self, commands: Commands) -> None:
        self.banner = plain_label(style="banner")
        self._controls: list[QWidget] = [self.banner]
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

    def _subject(self) -> Subject | None:
        run, plan, situations = self._document.run, self._document.plan, self._situations
        if run is None or run.case.inputs is None or plan is None:
            return None
        return Subject(run.case.inputs, plan, situations.all, situations.current, situations.normal)

    def _hit(self, event: QMouseEvent) -> Hit | None:
        return self.scene.hit(self.view, event.position(), self.hidden) if self.scene else None

    def _hover(self, hit: Hit | None, event: QMouseEvent) -> None:
        if hit is None:
            self.unsetCursor()
            QToolTip.hideText()
        else:
            self.setCursor(Qt.CursorShape.PointingHandCursor)
            details = figure_table(hit.details, self._appearance.theme.faint)
            text = f"<b>{escape(hit.title)}</b>{details if hit.details else ''}"
            QToolTip.showText(event.globalPosition().toPoint(), text, self)

    def _move(self, view: Viewport) -> None:
        if self.scene is not None and self.scene.ground.projection.on_earth:
            view = replace(view, y=float(np.clip(view.y, -170, 170)))
        self.view, self._keeps_fitting = view, False
        self.update()

    @Slot()
    def _forget(self) -> None:
        self.scene, self._keeps_fitting = None, True

    @Slot()
    def _rebuild(self) -> None:
        document, case = self._document, self._document.case
        if case is None or case.inputs is None:
            self.scene, warning = None, "The sites cannot be drawn; see Problems."
        else:
            ground = self.scene.ground if self.scene else None
            if ground is None or ground.case is not case:
                ground = Ground(case)
            self.scene = Scene(ground, self._subject())
            stale = document.out_of_date and document.plan is not None
            warning = "The inputs have changed since this plan was made. Solve again." * stale
        self.banner.setText(warning)
        self.banner.setVisible(bool(warning))
        if self._keeps_fitting:
            self.fit()
        self.scene_changed.emit()
        self.update()

    @Slot()
    def _reveal_selection(self) -> None:
        feature = self._document.selection
        centre = self.scene.centre_of(feature) if self.scene and feature else None
        if centre and not self.view.shows(self.view.to_screen(np.array([centre]))).all():
            self._move(replace(self.view, x=centre[0], y=centre[1]))
        self.update()
