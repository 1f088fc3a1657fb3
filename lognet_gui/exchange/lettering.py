"""A scene whose labels are real text, which stays sharp and can be searched and edited."""

from dataclasses import replace
from typing import Any, cast

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPainterPath

from lognet_gui.map.labels import Labels
from lognet_gui.map.layer import Canvas, Layer, pen
from lognet_gui.map.scene import Scene

_HALO, _LONGEST = 2, 170  # As the map's labels have them.


class LetteredScene(Scene):
    def __init__(self, scene: Scene) -> None:
        vars(self).update(vars(scene))

    @property
    def _top_down(self) -> list[Layer]:
        return [cast(Layer, _Lettered(layer)) for layer in super()._top_down]


class _Lettered:
    """A layer as it is, but for its labels."""

    def __init__(self, layer: Layer) -> None:
        self._layer = layer

    def __getattr__(self, name: str) -> Any:
        return getattr(self._layer, name)

    def label(self, canvas: Canvas) -> None:
        self._layer.label(replace(canvas, labels=_TextLabels(canvas)))


class _TextLabels(Labels):
    """Shares the canvas's record of what is covered, and so places each label as it would."""

    def __init__(self, canvas: Canvas) -> None:
        vars(self).update(vars(canvas.labels))
        self._typist = _Typist(canvas.painter, canvas.theme.land)
        self._painter = cast(QPainter, self._typist)

    def place(
        self, text: str, at: QPointF, radius: float, font: QFont, colour: str, shy: bool = False
    ) -> bool:
        self._typist.label = text, font, colour
        return super().place(text, at, radius, font, colour, shy)


class _Typist:
    """Stands in for a painter, and types `label` where a picture of it would go."""

    label: tuple[str, QFont, str]

    def __init__(self, painter: QPainter, halo: str) -> None:
        self._painter, self._halo = painter, halo

    def __getattr__(self, name: str) -> Any:
        return getattr(self._painter, name)

    def drawImage(self, corner: QPointF, _: QImage) -> None:
        text, font, colour = self.label
        metrics = QFontMetricsF(font)
        text = metrics.elidedText(" ".join(text.split()), Qt.TextElideMode.ElideMiddle, _LONGEST)
        baseline = corner + QPointF(_HALO, _HALO + 1.17 * metrics.capHeight() + 1)
        outline = QPainterPath()
        outline.addText(baseline, font, text)
        self._painter.strokePath(outline, pen(self._halo, 3.2))
        self._painter.setFont(font)
        self._painter.setPen(QColor(colour))
        self._painter.drawText(baseline, text)
