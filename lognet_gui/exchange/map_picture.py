"""The map as a picture: PNG, SVG or PDF."""

from dataclasses import dataclass
from pathlib import Path
from typing import Self

from PySide6.QtCore import QSize, QSizeF
from PySide6.QtGui import QImage, QImageWriter, QPageSize, QPainter
from PySide6.QtSvg import QSvgGenerator

from lognet_gui.exchange.devices import pdf_painter, saved_as, screen_dpi
from lognet_gui.exchange.lettering import LetteredScene
from lognet_gui.map.scene import Scene
from lognet_gui.map.viewport import Viewport
from lognet_gui.theme import LIGHT, Theme

_SHARPNESS = 3  # Of an image, in its pixels to one of the screen's: about 300 to the inch.


@dataclass(frozen=True)
class MapPicture:
    scene: Scene
    view: Viewport
    theme: Theme = LIGHT
    hidden: frozenset[str] = frozenset()

    @classmethod
    def fitted(cls, scene: Scene, width: int, height: int) -> Self:
        return cls(scene, scene.fit(Viewport(width=width, height=height), ()))

    def paint(self, painter: QPainter) -> None:
        """With labels as text."""
        painter.setClipRect(self.view.rect)
        self._paint(LetteredScene(self.scene), painter)

    def image(self) -> QImage:
        size = QSize(self.view.width, self.view.height) * _SHARPNESS
        image = QImage(size, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(_SHARPNESS)
        with QPainter(image) as painter:
            self._paint(self.scene, painter)
        image.setDevicePixelRatio(1)
        image.setDotsPerMeterX(image.dotsPerMeterX() * _SHARPNESS)
        image.setDotsPerMeterY(image.dotsPerMeterY() * _SHARPNESS)
        return image

    def save(self, path: Path) -> None:
        """As .svg, .pdf or else PNG."""
        title, size = self.scene.ground.case.study.name, QSize(self.view.width, self.view.height)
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
                drawing.setViewBox(self.view.rect)
                drawing.setTitle(title)
                with QPainter(drawing) as painter:
                    self.paint(painter)
        else:
            with saved_as(path) as buffer:
                QImageWriter(buffer, b"png").write(self.image())

    def _paint(self, scene: Scene, painter: QPainter) -> None:
        scene.paint_ground(painter, self.view, self.theme, self.hidden)
        scene.paint_figures(painter, self.view, self.theme, self.hidden)
