"""The legend, the scale bar and the credit."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QFontMetricsF

from lognet.io.common.languages import translate
from lognet.study.formatting import amount
from lognet.study.units import KM_PER_UNIT
from lognet_gui.base.theme import faded, font, weight
from lognet_gui.map.base import round_length
from lognet_gui.map.layer import Canvas, Key, pen
from lognet_gui.map.viewport import Projection, Viewport

MARGIN = 10
_PADDING, _SYMBOL = 6, 28
_SMALL = 0.88
_LONGEST_BAR = 120


def legend_size(keys: Sequence[Key]) -> QSizeF:
    metrics = QFontMetricsF(font(_SMALL))
    widest = max((metrics.horizontalAdvance(translate(key.text)) for key in keys), default=0)
    row = max(17 * weight(), 1.9 * metrics.capHeight())
    return QSizeF(
        min(widest, 190 * weight()) + _SYMBOL + 2 * _PADDING + 2, len(keys) * row + 2 * _PADDING
    )


def legend_box(keys: Sequence[Key]) -> QRectF:
    return QRectF(QPointF(MARGIN + 0.5, MARGIN + 0.5), legend_size(keys))


def decoration_boxes(view: Viewport, keys: Sequence[Key], credited: bool) -> list[QRectF]:
    """The boxes of the decorations, where no label may go."""
    scale = QRectF(MARGIN, view.height - MARGIN - 19, _LONGEST_BAR, 21)
    credit = QRectF(view.width - 340, view.height - 18, 340, 18)
    return [scale, *[credit] * credited, *[legend_box(keys)] * bool(keys)]


def paint_legend(canvas: Canvas, keys: Sequence[Key], box: QRectF) -> None:
    painter, theme = canvas.painter, canvas.theme
    painter.setPen(pen(theme.line, 1))
    painter.setBrush(faded(theme.paper, 0.92))
    painter.drawRoundedRect(box, 5, 5)
    painter.setFont(font(_SMALL))
    height = (box.height() - 2 * _PADDING) / len(keys)
    for index, key in enumerate(keys):
        row = QRectF(box.x() + _PADDING, box.y() + _PADDING + index * height, box.width(), height)
        key.draw(painter, QPointF(row.x() + _SYMBOL / 2 - 2, row.center().y()))
        painter.setPen(pen(theme.ink, 1))
        words = row.adjusted(_SYMBOL, -3, -_PADDING, 3)
        painter.drawText(words, Qt.AlignmentFlag.AlignVCenter, translate(key.text))


def paint_scale(canvas: Canvas, projection: Projection, unit: str) -> None:
    """Paint the scale bar, which is true along the middle of the view."""
    painter, view = canvas.painter, canvas.view
    km_per_pixel = projection.km_per_unit(view.y) / view.scale
    if _LONGEST_BAR * km_per_pixel < KM_PER_UNIT[unit]:
        unit = "m" if unit == "km" else "ft"
    length = round_length(_LONGEST_BAR * km_per_pixel / KM_PER_UNIT[unit])
    km = length * KM_PER_UNIT[unit]
    left, right, level = MARGIN + 0.5, MARGIN + km / km_per_pixel, view.height - MARGIN - 0.5
    corners = ((left, level - 4), (left, level), (right, level), (right, level - 4))
    painter.setPen(pen(canvas.theme.ink, 1))
    painter.drawPolyline([QPointF(x, y) for x, y in corners])
    painter.setFont(font(_SMALL))
    text = f"{amount(length)} {unit}"
    painter.drawText(QPointF(left + 5, level - 5), text)


def paint_credit(canvas: Canvas, text: str) -> None:
    canvas.painter.setFont(font(0.75))
    canvas.painter.setPen(pen(canvas.theme.faint, 1))
    corner = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom
    room = canvas.view.rect.adjusted(0, 0, -6, -3)
    canvas.painter.drawText(room, corner, text)
