"""Make the screenshots in the manual, and the previews. Name samples to redo only those."""

import sys
from pathlib import Path

from PySide6.QtCore import QMarginsF
from PySide6.QtGui import QImage, QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from lognet.files.shipped import samples
from lognet_gui.map import scene, sites
from lognet_gui.map.viewport import Viewport
from lognet_gui.theme import LIGHT
from lognet_gui.welcome import PREVIEW
from lognet_gui.window import MainWindow

IMAGES = Path(__file__).parents[1] / "docs" / "images"


def save_preview(window: MainWindow, path: Path) -> None:
    """Drawn at twice the card's size, which makes its symbols small."""
    shown = window.map.scene
    width, height = 2 * PREVIEW.width(), 2 * PREVIEW.height()
    view = Viewport(width=width, height=height).fitted(shown.ground.points, QMarginsF(*[16] * 4))
    hidden = {scene.LEGEND, scene.SCALE, sites.LABELS}
    image = QImage(width, height, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        shown.paint_ground(painter, view, LIGHT, hidden)
        shown.paint_figures(painter, view, LIGHT, hidden)
    image.save(str(path))


def main(names: list[str]) -> None:
    application = QApplication([])
    window = MainWindow(remember=False)
    window.appearance.set_mode("light")
    window.toolbar.seconds.setValue(5)
    window.show()
    IMAGES.mkdir(exist_ok=True)
    for name in names or samples():
        window.open_study(name, solve=True)
        for _ in range(2):
            while not window.idle:
                application.processEvents()
                application.thread().msleep(20)
            QTest.qWait(300)
        window.grab().save(str(IMAGES / f"{name}.png"))
        save_preview(window, samples()[name] / "preview.png")
    window.close()


if __name__ == "__main__":
    main(sys.argv[1:])
