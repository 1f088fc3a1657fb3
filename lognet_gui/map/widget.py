"""The map widget: it shows a scene, pans and zooms, and hands the pointer to the tool in use."""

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
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Appearance
from lognet_gui.base.widgets import as_html, figure_table
from lognet_gui.base.workers import Workers
from lognet_gui.document.document import Feature
from lognet_gui.map.renderer import Renderer
from lognet_gui.map.scene import Scene
from lognet_gui.map.symbols import draw_sight
from lognet_gui.map.tool import Pointer, Tool
from lognet_gui.map.viewport import Viewport

_PAN_PIXELS, _FINE_PIXELS = 60, 6
_HEADINGS = {
    Qt.Key.Key_Left: QPointF(-1, 0),
    Qt.Key.Key_Right: QPointF(1, 0),
    Qt.Key.Key_Up: QPointF(0, -1),
    Qt.Key.Key_Down: QPointF(0, 1),
}


class MapWidget(QWidget):
    pointed = Signal(str)  # The coordinates under the pointer.
    moved = Signal(object)  # The viewport that the user has chosen, or None for the whole study.
    menu_requested = Signal(object, QPoint)  # A Pointer, or None from the keyboard.
    escaped = Signal()

    def __init__(self, appearance: Appearance, workers: Workers) -> None:
        super().__init__()
        self._appearance = appearance
        self.scene: Scene | None = None
        self.selection: Feature | None = None
        self.view = Viewport()
        self.hidden: set[str] = set()
        self.tool = Tool()
        self.renderer = Renderer(workers, self)
        self._controls: list[QWidget] = []  # They lie on the map, so labels avoid them.
        self._keeps_fitting = True  # Until the user moves the map.
        self._pressed: tuple[QPointF, Viewport] | None = None
        self._dragged = self._grabbed = False
        self._sighting = False  # Whether the keyboard aims at the middle of the map.
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(260, 170)
        self.setAccessibleName(tr("Map"))
        appearance.changed.connect(self.renderer.forget)
        appearance.changed.connect(self.update)
        self.renderer.changed.connect(self.update)

    def show_scene(self, scene: Scene | None) -> None:
        self.scene = scene
        if self._keeps_fitting and scene is not None:
            self.view = scene.fit(self.view, self.hidden)
        self.update()

    @Slot(object)
    def follow(self, view: Viewport | None) -> None:
        """Move as another map has moved."""
        self._keeps_fitting = view is None
        self.view = replace(view or self.view, width=self.width(), height=self.height())
        self.show_scene(self.scene)

    @Slot()
    def fit(self) -> None:
        self.follow(None)
        self.moved.emit(None)

    def look_at(self, view: Viewport) -> None:
        if self.scene is not None and self.scene.ground.projection.on_earth:
            view = replace(view, y=float(np.clip(view.y, -170, 170)))
        self.follow(view)
        self.moved.emit(view)

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        if self.scene is not None:
            fitted = self.scene.fit(self.view, self.hidden).scale
            on_earth = self.scene.ground.projection.on_earth
            least, most = (self.width() / 360, 2e6) if on_earth else (fitted / 200, fitted * 5000)
            factor = float(np.clip(self.view.scale * factor, least, most)) / self.view.scale
            self.look_at(self.view.zoomed(factor, about or self.view.rect.center()))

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
            self.renderer.paint(painter, scene, view, theme, self.hidden, self.selection, covered)
            self.tool.paint(painter, scene, view, theme)
            if self._sighting and self.hasFocus():
                draw_sight(painter, view.rect.center(), theme)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.view = replace(self.view, width=self.width(), height=self.height())
        self.show_scene(self.scene)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self.renderer.forget()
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

    def _pointer(self, pixel: QPointF) -> Pointer | None:
        return None if self.scene is None else Pointer(pixel, self.view, self.scene, self.hidden)

    def _explain(self, pointer: Pointer, event: QMouseEvent) -> None:
        if not self.tool.explains or (hit := pointer.hit) is None:
            QToolTip.hideText()
        else:
            details = figure_table(hit.details, self._appearance.theme.faint)
            text = f"<b>{as_html(hit.title)}</b>{details if hit.details else ''}"
            QToolTip.showText(event.globalPosition().toPoint(), text, self)
