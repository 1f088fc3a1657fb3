"""What every layer of the map can do."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from lognet_gui.base.theme import Theme, weight
from lognet_gui.document.document import Feature
from lognet_gui.map.labels import Labels, Writer, stamp
from lognet_gui.map.viewport import Viewport

PICK_PIXELS = 6


@dataclass(frozen=True)
class Canvas:
    """One painting of the map. Layers paint in pixels."""

    painter: QPainter
    view: Viewport
    theme: Theme
    labels: Labels
    hidden: Collection[str]  # Names of switches that are off.
    selection: Feature | None = None


@dataclass(frozen=True)
class Key:
    """A line of the legend; `draw` paints its symbol around a point."""

    text: str
    draw: Callable[[QPainter, QPointF], None]


@dataclass(frozen=True)
class Hit:
    """What lies under the pointer."""

    title: str
    details: Sequence[tuple[str, str]] = field(default=())
    feature: Feature | None = None


class Layer:
    def switches(self) -> Sequence[str]:
        """The names of its parts that the user may hide."""
        return ()

    def paint(self, canvas: Canvas) -> None:
        """Paint the layer. Layers are painted from the bottom up."""

    def label(self, canvas: Canvas) -> None:
        """Place labels, after all painting. Layers place theirs from the top down."""

    def keys(self, theme: Theme, hidden: Collection[str]) -> Sequence[Key]:
        return ()

    def hit(self, view: Viewport, pixel: QPointF, hidden: Collection[str]) -> Hit | None:
        return None


def canvas_on(
    painter: QPainter,
    view: Viewport,
    theme: Theme,
    hidden: Collection[str],
    selection: Feature | None = None,
    write: Writer = stamp,
) -> Canvas:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    labels = Labels(painter, view, theme.land, write)
    return Canvas(painter, view, theme, labels, hidden, selection)


def pen(colour: str | QColor, width: float, dashes: Sequence[float] = ()) -> QPen:
    """A pen. `dashes` are lengths in pixels, on and off in turn. A hairline is never thickened."""
    result = QPen(QColor(colour), width * weight() if width > 1 else width)
    result.setCapStyle(Qt.PenCapStyle.FlatCap if dashes else Qt.PenCapStyle.RoundCap)
    result.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if dashes:
        result.setDashPattern([length / max(1.0, width) for length in dashes])
    return result


def line_key(text: str, stroke: QPen) -> Key:
    def draw(painter: QPainter, at: QPointF) -> None:
        painter.setPen(stroke)
        painter.drawLine(at - QPointF(9, 0), at + QPointF(9, 0))

    return Key(text, draw)
