"""Placing labels so that they cover no symbol and no other label, and few lines."""

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter, QPainterPath, QPen

from lognet.study.arrays import Floats
from lognet_gui.base.theme import weight
from lognet_gui.map.viewport import Viewport

_CELL = 3  # Pixels.
_TAKEN = 1000
_HALO = 2
_HALO_SHIFTS = (*itertools.product((-1, 0, 1), repeat=2), (-2, 0), (2, 0), (0, -2), (0, 2))
_LONGEST = 170
_LEADS = (0, 14, 28)  # With no room beside its symbol, a label stands off, on a thin line.
# Where a label may stand, as its direction from the symbol, in order of preference.
_SIDES = ((1, 0), (-1, 0), (0, -1), (0, 1), (0.8, -0.8), (0.8, 0.8), (-0.8, -0.8), (-0.8, 0.8))


@dataclass(frozen=True)
class Label:
    """A label that has been shortened and placed."""

    text: str
    baseline: QPointF  # Its left end.
    font: QFont
    colour: str
    halo: str


Writer = Callable[[QPainter, Label], None]


def stamp(painter: QPainter, label: Label) -> None:
    """Draw the label as a cached picture, which is the quickest way on a screen."""
    ratio = painter.device().devicePixelRatioF()
    picture = _lettering(label.text, label.font, label.colour, label.halo, ratio)
    painter.drawImage(label.baseline - QPointF(_HALO, _HALO + _ascent(label.font)), picture)


class Labels:
    def __init__(self, painter: QPainter, view: Viewport, halo: str, write: Writer = stamp) -> None:
        self._painter, self._view, self._halo, self._write = painter, view, halo, write
        self._clutter = np.zeros((view.height // _CELL + 1, view.width // _CELL + 1), np.int32)

    def reserve(self, box: QRectF) -> None:
        self._cells(box)[:] = _TAKEN

    def is_clear(self, box: QRectF) -> bool:
        return not self._cells(box).any()

    def avoid(self, lines: Sequence[Floats]) -> None:
        """Keep off these polylines where there is a choice."""
        if not lines:
            return
        starts = np.vstack([line[:-1] for line in lines])
        steps = np.vstack([line[1:] for line in lines]) - starts
        samples = np.minimum(np.hypot(*steps.T) // _CELL + 1, 2000).astype(int)
        rank = np.arange(samples.sum()) - (samples.cumsum() - samples).repeat(samples)
        along = (rank / samples.repeat(samples))[:, None]
        points = starts.repeat(samples, axis=0) + along * steps.repeat(samples, axis=0)
        column, row = (points[self._view.shows(points)] // _CELL).astype(int).T
        self._clutter[row, column] = np.maximum(self._clutter[row, column], 1)

    def place(
        self, text: str, at: QPointF, radius: float, font: QFont, colour: str, shy: bool = False
    ) -> bool:
        """Place a label beside a symbol, if there is room. A `shy` label also avoids lines."""
        text, width, height = _measured(text, font)
        radius *= weight()
        best: tuple[QRectF, int, QPointF] | None = None
        least = 1 if shy else _TAKEN
        leads = (0,) if shy else _LEADS
        for lead, (right, down) in itertools.product(leads, _SIDES):
            if best is not None and (not least or lead > best[1]):
                break
            x, y = (
                at.x() + right * (radius + lead + _CELL + 1),
                at.y() + down * (radius + lead + _CELL),
            )
            left = x - width * (1 if right < 0 else 0 if right else 0.5)
            top = y - height * (1 if down < 0 else 0 if down else 0.5)
            box = QRectF(left, top, width, height)
            if self._view.rect.contains(box) and (clutter := self._cells(box).sum()) < least:
                best, least = (box, lead, QPointF(x, y)), clutter
        if best is not None:
            box, lead, tip = best
            self.reserve(box)
            if lead:
                self._painter.setPen(QPen(QColor(colour), 0.7))
                self._painter.drawLine(at + (tip - at) * (radius / (radius + lead + _CELL)), tip)
            baseline = QPointF(round(box.x()), round(box.y()) + _ascent(font))
            self._write(self._painter, Label(text, baseline, font, colour, self._halo))
        return best is not None

    def _cells(self, box: QRectF) -> np.ndarray:
        edges = box.left(), box.top(), box.right(), box.bottom()
        left, top, right, bottom = (max(0, int(edge // _CELL)) for edge in edges)
        return self._clutter[top : bottom + 1, left : right + 1]


@lru_cache(maxsize=2000)
def _measured(text: str, font: QFont) -> tuple[str, float, float]:
    metrics = QFontMetricsF(font)
    text = metrics.elidedText(
        " ".join(text.split()), Qt.TextElideMode.ElideMiddle, _LONGEST * weight()
    )
    return text, metrics.horizontalAdvance(text), 1.5 * metrics.capHeight() + 1


def _ascent(font: QFont) -> int:
    """From the top of a label's box to its baseline."""
    return round(0.78 * _measured("", font)[2])


@lru_cache(maxsize=500)
def _lettering(text: str, font: QFont, colour: str, halo: str, ratio: float) -> QImage:
    """A cached picture of a label. Its halo is the same text, shifted in all directions."""
    _, width, height = _measured(text, font)
    across, down = (math.ceil((side + 2 * _HALO + 1) * ratio) for side in (width, height))
    image = QImage(across, down, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(Qt.GlobalColor.transparent)
    baseline = QPointF(_HALO, _HALO + _ascent(font))
    outline = QPainterPath()
    outline.addText(baseline, font, text)
    letters = image.copy()
    with QPainter(letters) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillPath(outline, QColor(colour))
    with QPainter(image) as painter:
        for right, down in _HALO_SHIFTS:
            painter.drawImage(QPointF(right, down), letters)
        painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceIn)
        painter.fillRect(image.rect(), QColor(halo))
        painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceOver)
        painter.drawImage(0, 0, letters)
    return image
