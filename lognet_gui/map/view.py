"""The map widget: it pans and zooms, and hands the pointer to the tool in use."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal, Slot
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QGridLayout, QToolButton, QToolTip, QWidget

from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet_gui.base.actions import Commands
from lognet_gui.base.deferred import Later, PaintLater
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Appearance
from lognet_gui.base.widgets import as_html, figure_table, plain_label
from lognet_gui.base.workers import Workers
from lognet_gui.controllers.operating_states import OperatingStates
from lognet_gui.document.document import Document
from lognet_gui.map.renderer import Painting
from lognet_gui.map.scene import Scene
from lognet_gui.map.scene_controller import SceneController
from lognet_gui.map.symbols import draw_sight
from lognet_gui.map.tool import Pointer, Tool
from lognet_gui.map.viewport import Viewport

_ZOOM_STEP = 1.5
_PAN_PIXELS, _FINE_PIXELS = 60, 6
_PLAIN_PIXELS = 40
_HEADINGS = {
    Qt.Key.Key_Left: QPointF(-1, 0),
    Qt.Key.Key_Right: QPointF(1, 0),
    Qt.Key.Key_Up: QPointF(0, -1),
    Qt.Key.Key_Down: QPointF(0, 1),
}


class MapView(QWidget):
    pointed = Signal(str)  # The coordinates under the pointer.
    scene_changed = Signal()
    menu_requested = Signal(object, QPoint)  # A Pointer, or None for the selection; and where.
    escaped = Signal()  # Esc, with no gesture to give up.

    def __init__(
        self,
        document: Document,
        operating_states: OperatingStates,
        appearance: Appearance,
        commands: Commands,
        workers: Workers,
    ) -> None:
        super().__init__()
        self._document, self._appearance = document, appearance
        self.view = Viewport()
        self.hidden: set[str] = set()
        self.tool = Tool()
        self.painting = Painting(workers, self)
        self._scenery = SceneController(document, operating_states, workers, self)
        self._updating_later = Later(2, self.update, self)  # After the panels.
        self._painting_later = PaintLater(2, self)
        self._keeps_fitting = True  # Until the user moves it.
        self._pressed: tuple[QPointF, Viewport] | None = None
        self._dragged = self._grabbed = False
        self._sighting = False  # The keyboard points at the middle of the map.
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(320, 220)
        self.setAccessibleName(tr("Map"))
        self._add_controls(commands)

        commands.zoom_in.triggered.connect(lambda: self.zoom(_ZOOM_STEP))
        commands.zoom_out.triggered.connect(lambda: self.zoom(1 / _ZOOM_STEP))
        commands.fit.triggered.connect(self.fit)
        document.opened.connect(self._start_afresh)
        document.selection_changed.connect(self._reveal_selection)
        appearance.changed.connect(self.painting.forget)
        appearance.changed.connect(self.update)
        self._scenery.changed.connect(self._show_scene)
        self.painting.changed.connect(self.update)

    @property
    def scene(self) -> Scene | None:
        return self._scenery.scene

    @Slot()
    def fit(self) -> None:
        self._keeps_fitting = True
        if self.scene is not None:
            self.view = self.scene.fit(self.view, self.hidden)
        self.update()

    def look_at(self, view: Viewport) -> None:
        if self.scene is not None and self.scene.ground.projection.on_earth:
            view = replace(view, y=float(np.clip(view.y, -170, 170)))
        self.view, self._keeps_fitting = view, False
        self.update()

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        if self.scene is not None:
            fitted = self.scene.fit(self.view, self.hidden).scale
            on_earth = self.scene.ground.projection.on_earth
            least, most = (self.width() / 360, 2e6) if on_earth else (fitted / 200, fitted * 5000)
            factor = float(np.clip(self.view.scale * factor, least, most)) / self.view.scale
            self.look_at(self.view.zoomed(factor, about or self.view.rect.center()))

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

    def switch(self, name: str, on: bool) -> None:
        self.hidden = self.hidden - {name} if on else self.hidden | {name}
        self.update()

    def use(self, tool: Tool) -> None:
        self.tool.cancel()
        self.tool, self._pressed = tool, None
        self.setCursor(tool.cursor)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        scene, view, theme = self.scene, self.view, self._appearance.theme
        with QPainter(self) as painter:
            if scene is None:
                painter.fillRect(self.rect(), QColor(theme.land))
                return
            covered = [QRectF(part.geometry()) for part in self._controls if part.isVisible()]
            selection = self._document.selection
            self.painting.paint(painter, scene, view, theme, self.hidden, selection, covered)
            self.tool.paint(painter, scene, view, theme)
            if self._sighting and self.hasFocus():
                draw_sight(painter, view.rect.center(), theme)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.view = replace(self.view, width=self.width(), height=self.height())
        if self._keeps_fitting:
            self.fit()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self.painting.forget()
        super().changeEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.25 ** (event.angleDelta().y() / 120), event.position())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, middle = Qt.Key(event.key()), self.view.rect.center()
        if key in _HEADINGS:
            fine = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            step = _HEADINGS[key] * (_FINE_PIXELS if fine else _PAN_PIXELS)
            self.look_at(self.view.panned(-step))
            self._sighting = True
            self.tool.hover(self._pointer(middle))
        elif key == Qt.Key.Key_Space and (pointer := self._pointer(middle)):
            self._sighting, self._keeps_fitting = True, False
            self.tool.click(pointer)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.tool.finish()
        elif key == Qt.Key.Key_Backspace:
            self.tool.step_back()
        elif key == Qt.Key.Key_Escape:
            self._pressed = None
            if not self.tool.cancel():
                self.escaped.emit()
        else:
            super().keyPressEvent(event)
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.RightButton:
            self._pressed = event.position(), self.view
            self._dragged = self._grabbed = self._sighting = False

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.tool.finish()
        self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed is not None:
            start, view = self._pressed
            shift = event.position() - start
            if not self._dragged and shift.manhattanLength() >= QApplication.startDragDistance():
                began, left = self._pointer(start), event.buttons() & Qt.MouseButton.LeftButton
                self._dragged, self._grabbed = True, bool(left and began and self.tool.grab(began))
            if self._dragged and not self._grabbed:
                self.setCursor(Qt.CursorShape.ClosedHandCursor)
                self.look_at(view.panned(shift))
                return
        if (pointer := self._pointer(event.position())) is not None:
            self.pointed.emit(pointer.scene.ground.projection.describe(*pointer.place))
            self.tool.hover(pointer)
            if self._pressed is None:
                self.setCursor(self.tool.cursor_at(pointer))
                self._explain(pointer, event)
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, self._pressed = self._pressed, None
        self.setCursor(self.tool.cursor)
        if pressed is None or (pointer := self._pointer(event.position())) is None:
            return
        self._keeps_fitting = False  # The map must not shift under an edit.
        if self._grabbed:
            self.tool.drop(pointer)
        elif not self._dragged and event.button() == Qt.MouseButton.LeftButton:
            self.tool.click(pointer)
        self.update()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.tool.cancel():
            self.update()
        else:
            by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
            pointer = self._pointer(QPointF(event.pos())) if by_mouse else None
            self.menu_requested.emit(pointer, event.globalPos())

    def leaveEvent(self, event: QEvent) -> None:
        self.pointed.emit("")
        self.tool.hover(None)
        self.update()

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
        grid.setContentsMargins(9, 9, 9, 20)

    def _pointer(self, pixel: QPointF) -> Pointer | None:
        return None if self.scene is None else Pointer(pixel, self.view, self.scene, self.hidden)

    def _explain(self, pointer: Pointer, event: QMouseEvent) -> None:
        if not self.tool.explains or (hit := pointer.hit) is None:
            QToolTip.hideText()
        else:
            details = figure_table(hit.details, self._appearance.theme.faint)
            text = f"<b>{as_html(hit.title)}</b>{details if hit.details else ''}"
            QToolTip.showText(event.globalPosition().toPoint(), text, self)

    def _warning(self) -> str:
        document = self._document
        if document.case is not None and document.case.inputs is None:
            return msg(
                "Some sites have no valid position, so the map is out of date. See the Problems "
                "tab."
            )
        if self._scenery.behind:
            return msg("Drawing the routes…")
        if document.out_of_date and document.plan is not None:
            return msg("The inputs have changed since this plan was made. Solve again.")
        return ""

    @Slot()
    def _start_afresh(self) -> None:
        self._keeps_fitting = True
        self.painting.forget()
        self._painting_later.start()

    @Slot()
    def _show_scene(self) -> None:
        self.banner.setText(translate(self._warning()))
        self.banner.setVisible(bool(self.banner.text()))
        if self._keeps_fitting and self.scene is not None:
            self.view = self.scene.fit(self.view, self.hidden)
        self.scene_changed.emit()
        self._updating_later.start()

    @Slot()
    def _reveal_selection(self) -> None:
        feature = self._document.selection
        centre = self.scene.centre_of(feature) if self.scene and feature else None
        if centre and not self.view.shows(self.view.to_screen(np.array([centre]))).all():
            self.look_at(replace(self.view, x=centre[0], y=centre[1]))
        self.update()
