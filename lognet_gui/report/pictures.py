"""Maps and charts as pictures: for a page of the report, a file or the clipboard."""

from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from PySide6.QtCore import QPoint, QRect, QSize, QSizeF
from PySide6.QtGui import QColor, QImage, QImageWriter, QPageSize, QPainter, QPainterPath
from PySide6.QtSvg import QSvgGenerator

from lognet.study.messages import msg
from lognet_gui.base.theme import LIGHT, Theme
from lognet_gui.charts.canvas import Chart
from lognet_gui.charts.view import record
from lognet_gui.map.labels import Label
from lognet_gui.map.layer import pen
from lognet_gui.map.scene import Scene
from lognet_gui.map.viewport import Viewport
from lognet_gui.report.devices import pdf_painter, saved_as, screen_dpi

PICTURE_KINDS = {".png": msg("PNG image"), ".svg": msg("SVG drawing"), ".pdf": msg("PDF page")}
_SHARPNESS = 3  # Of an image, in its pixels to one of the screen's: about 300 to the inch.


@dataclass(frozen=True)
class Picture:
    """A picture. `paint` fills `width` by `height` pixels, on any thread and any device."""

    width: int
    height: int
    paint: Callable[[QPainter], None]

    @classmethod
    def of_map(
        cls, scene: Scene, view: Viewport, theme: Theme = LIGHT, hidden: Collection[str] = ()
    ) -> Self:
        def paint(painter: QPainter) -> None:
            painter.setClipRect(view.rect)
            scene.paint_ground(painter, view, theme, hidden)
            scene.paint_figures(painter, view, theme, hidden, write=_type)

        return cls(view.width, view.height, paint)

    @classmethod
    def of_whole_map(cls, scene: Scene, width: int, height: int) -> Self:
        return cls.of_map(scene, scene.fit(Viewport(width=width, height=height), ()))

    @classmethod
    def of_charts(cls, charts: Sequence[Chart], chosen: Hashable, width: int, height: int) -> Self:
        """Charts side by side. Call this on the window's thread, which owns pyqtgraph's items."""
        each = width // len(charts)
        recordings = {
            pixel: [record(chart, chosen, each, height, pixel) for chart in charts]
            for pixel in (1, _SHARPNESS)
        }

        def paint(painter: QPainter) -> None:
            painter.fillRect(0, 0, width, height, LIGHT.paper)
            for place, picture in enumerate(
                recordings[round(painter.device().devicePixelRatioF())]
            ):
                painter.drawPicture(place * each, 0, picture)

        return cls(width, height, paint)

    def image(self) -> QImage:
        image = QImage(QSize(self.width, self.height) * _SHARPNESS, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(_SHARPNESS)
        with QPainter(image) as painter:
            self.paint(painter)
        image.setDevicePixelRatio(1)
        image.setDotsPerMeterX(image.dotsPerMeterX() * _SHARPNESS)
        image.setDotsPerMeterY(image.dotsPerMeterY() * _SHARPNESS)
        return image

    def save(self, path: Path, title: str) -> None:
        """Save as .svg, .pdf or else PNG."""
        size = QSize(self.width, self.height)
        if path.suffix.lower() == ".pdf":
            points = QSizeF(size) * 72 / screen_dpi()
            page = QPageSize(points, QPageSize.Unit.Point, "", QPageSize.SizeMatchPolicy.ExactMatch)
            with pdf_painter(path, page, title) as (_, painter):
                self.paint(painter)
        elif path.suffix.lower() == ".svg":
            with saved_as(path) as buffer:
                drawing = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
                drawing.setOutputDevice(buffer)
                drawing.setResolution(screen_dpi())
                drawing.setSize(size)
                drawing.setViewBox(QRect(QPoint(), size))
                drawing.setTitle(title)
                with QPainter(drawing) as painter:
                    self.paint(painter)
        else:
            with saved_as(path) as buffer:
                QImageWriter(buffer, b"png").write(self.image())


def _type(painter: QPainter, label: Label) -> None:
    """Draw labels as real text, which stays sharp and can be searched and edited."""
    outline = QPainterPath()
    outline.addText(label.baseline, label.font, label.text)
    painter.strokePath(outline, pen(label.halo, 3.2))
    painter.setFont(label.font)
    painter.setPen(QColor(label.colour))
    painter.drawText(label.baseline, label.text)
