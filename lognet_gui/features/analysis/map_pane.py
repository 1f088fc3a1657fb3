"""A small map that pans, zooms and answers the pointer, and can move in step with another."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt, Signal, Slot
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Appearance, Theme, weight
from lognet_gui.base.widgets import as_html, figure_table, tooltip
from lognet_gui.base.workers import Latest, Workers
from lognet_gui.charts.chart import ChartPainter
from lognet_gui.features.analysis.overlay import MarkedScene
from lognet_gui.map.render_cache import RenderCache
from lognet_gui.map.scene import LEGEND
from lognet_gui.map.viewport import Viewport
from lognet_gui.report.pictures import Picture

_HIDDEN = (LEGEND,)  # It would cover half of so small a map. A picture has it.
_MARGINS = QMarginsF(36, 26, 44, 32)
_STRIP = 26  # Below the map, for what its marks mean.
_WIDTH, _HEIGHT = 850, 560  # Of a picture.


@dataclass(frozen=True)
class MapOrder:
    title: str
    make: Callable[[], MarkedScene]  # Called off the window's thread.


class MapPane(QWidget):
    chosen = Signal(object)  # A highlight's key.
    moved = Signal(object)  # A Viewport, or None for all of the study.

    def __init__(self, appearance: Appearance, workers: Workers) -> None:
        super().__init__()
        self._appearance, self._latest = appearance, Latest(workers)
        self._kept = RenderCache(0, workers, self)
        self._kept.changed.connect(self.update)
        self.scene: MarkedScene | None = None
        self._order: MapOrder | None = None
        self._moved_to: Viewport | None = None
        self._pressed: tuple[QPointF, Viewport] | None = None
        self._dragged = False
        self.setMouseTracking(True)
        self.setMinimumSize(260, 170)
        self.setAccessibleName(tr("Map"))

    @property
    def view(self) -> Viewport:
        assert self.scene is not None
        keyed = bool(self.scene.overlay.keys(self._appearance.theme, ()))
        size = Viewport(width=self.width(), height=self.height() - round(_STRIP * weight()) * keyed)
        if self._moved_to is None:
            return size.fitted(self.scene.ground.points, _MARGINS)
        return replace(self._moved_to, width=size.width, height=size.height)

    def show_map(self, order: MapOrder) -> None:
        def keep(scene: MarkedScene) -> None:
            if order is self._order:
                self.scene = scene
                self.update()

        if order is not self._order:
            self._order = order
            self._latest.start(order.make, keep)

    def discard(self) -> None:
        """Drop the work that is under way, for the pane is about to be deleted."""
        self._order = None
        self._kept.forget()

    @Slot(object)
    def follow(self, view: Viewport | None) -> None:
        self._moved_to = view
        self.update()

    def content(self) -> Picture | None:
        if self.scene is None:
            return None
        if self._moved_to is None:
            return Picture.of_whole_map(self.scene, _WIDTH, _HEIGHT)
        scale = self.view.scale * _HEIGHT / self.view.height
        view = replace(self.view, scale=scale, width=_WIDTH, height=_HEIGHT)
        return Picture.of_map(self.scene, view)

    def paintEvent(self, event: QPaintEvent) -> None:
        scene, theme = self.scene, self._appearance.theme
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.paper))
            if scene is None:
                return
            view, strip = self.view, QRectF(self.rect()).adjusted(6, 0, 0, -5)
            ChartPainter(painter, strip, theme).legend(scene.overlay.keys(theme, ())[:3])
            painter.setClipRect(view.rect)
            painter.fillRect(view.rect, QColor(theme.land))
            draw = partial(_paint_scene, scene, theme)
            self._kept.paint(painter, view, (scene, theme), draw, in_background=True)
            painter.setPen(QColor(theme.line))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(view.rect.adjusted(0.5, 0.5, -0.5, -0.5))

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.scene is not None:
            view = self.view
            whole = view.fitted(self.scene.ground.points, _MARGINS).scale
            scale = np.clip(
                view.scale * 1.25 ** (event.angleDelta().y() / 120), whole / 4, whole * 500
            )
            self._move(view.zoomed(float(scale) / view.scale, event.position()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.scene is not None:
            self._pressed, self._dragged = (event.position(), self.view), False

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._move(None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed is not None:
            shift = event.position() - self._pressed[0]
            self._dragged |= shift.manhattanLength() >= QApplication.startDragDistance()
            if self._dragged:
                self._move(self._pressed[1].panned(shift))
        elif self.scene is not None:
            text = self._tip(self.scene, event.position())
            QToolTip.showText(event.globalPosition().toPoint(), text, self)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        clicked, self._pressed = self._pressed is not None and not self._dragged, None
        if clicked and self.scene is not None and event.button() == Qt.MouseButton.LeftButton:
            highlight = self.scene.overlay.under(self.view, event.position())
            if highlight is not None and highlight.key is not None:
                self.chosen.emit(highlight.key)

    def _tip(self, scene: MarkedScene, pixel: QPointF) -> str:
        if highlight := scene.overlay.under(self.view, pixel):
            return tooltip(highlight.text)
        if hit := scene.hit(self.view, pixel, _HIDDEN):
            details = figure_table(hit.details, self._appearance.theme.faint) if hit.details else ""
            return f"<b>{as_html(hit.title)}</b>{details}"
        return ""

    def _move(self, view: Viewport | None) -> None:
        self.follow(view)
        self.moved.emit(view)


def _paint_scene(scene: MarkedScene, theme: Theme, painter: QPainter, view: Viewport) -> None:
    scene.paint_ground(painter, view, theme, _HIDDEN)
    scene.paint_figures(painter, view, theme, _HIDDEN)
