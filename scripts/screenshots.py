"""Make the manual's pictures and the samples' previews. Name some to redo only those."""

import re
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from unittest.mock import patch

from PySide6.QtCore import QMarginsF, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QPushButton, QWidget

from lognet.editing.tables import edit_cells
from lognet.io.common.resources import samples
from lognet_gui.app.launch import start_application
from lognet_gui.base.i18n import set_window_language
from lognet_gui.base.theme import LIGHT
from lognet_gui.features.analysis.extension import Analysis
from lognet_gui.features.classroom.extension import Classroom
from lognet_gui.features.import_wizard.dialog import Wizard
from lognet_gui.features.import_wizard.extension import ImportCommand
from lognet_gui.map import scene, sites
from lognet_gui.map.viewport import Viewport
from lognet_gui.window.main_window import MainWindow
from lognet_gui.window.welcome import PREVIEW

DOCS = Path(__file__).parents[1] / "docs"
LORRIES = {"periods": "52", "fleet.1.capacity": "10"}
LORRIES |= {"fleet.1.fixed_cost": "120", "fleet.1.cost_per_km": "1.4"}
FLEET = ("name", "capacity", "fixed_cost", "cost_per_km", "max_hours", "speed")


def settle(window: MainWindow, until: Callable[[], object] = lambda: True) -> None:
    """Twice, since what has just finished may start some painting."""
    for _ in range(2):
        while not (window.idle and until()):
            QApplication.processEvents()
            window.thread().msleep(20)
        QTest.qWait(300)


def press(window: MainWindow, button: QPushButton) -> None:
    button.click()
    settle(window)


def save(widget: QWidget, name: str) -> None:
    widget.grab().save(str(DOCS / "images" / f"{name}.png"))


def sample(window: MainWindow, name: str) -> None:
    """Its preview is drawn at twice the card's size, which makes its symbols small."""
    window.open_study(name, solve=True)
    settle(window)
    if name == "delivery-day":
        window.tables.setCurrentWidget(window.tables.timeline_page)
        settle(window)
    save(window, name)
    shown = window.map.scene
    width, height = 2 * PREVIEW.width(), 2 * PREVIEW.height()
    view = Viewport(width=width, height=height).fitted(shown.ground.points, QMarginsF(*[16] * 4))
    hidden = {scene.LEGEND, scene.SCALE, sites.LABELS}
    image = QImage(width, height, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        shown.paint_ground(painter, view, LIGHT, hidden)
        shown.paint_figures(painter, view, LIGHT, hidden)
    image.save(str(samples()[name] / "preview.png"))


def analyse(window: MainWindow, tool: int, name: str) -> None:
    analysis = window.findChild(Analysis)
    analysis.menu.actions()[tool].trigger()
    settle(window)
    press(window, analysis.analysis_window.pages[tool].starter)
    save(analysis.analysis_window, name)
    analysis.analysis_window.close()


def tutorial(window: MainWindow) -> None:
    """Follow the tutorial, with the very file that it prints."""
    page = (DOCS / "tutorial.md").read_text("utf-8")
    with tempfile.TemporaryDirectory() as folder:
        towns = Path(folder, "towns.csv")
        towns.write_text(re.findall(r"```csv.*?\n(.*?)```", page, re.S)[0], "utf-8")
        window.files.open_any([towns])
        settle(window)
        wizard = window.findChild(Wizard)
        while wizard.models.model.name != "location-routing":
            wizard.models.list.setCurrentRow(wizard.models.list.currentRow() + 1)
        press(window, wizard.next)
        save(wizard, "tutorial-data")
        press(window, wizard.next)
    for name, text in LORRIES.items():
        field = wizard.settings.form.fields[name]
        field.selectAll()
        QTest.keyClicks(field, text)
        QTest.keyClick(field, Qt.Key.Key_Return)
        settle(window)
    press(window, wizard.next)
    window.solve()
    settle(window)
    save(window, "tutorial-plan")
    analyse(window, 0, "tutorial-stress")
    with tempfile.TemporaryDirectory() as folder:
        add_hours(window, page, Path(folder, "hours.csv"))


def add_hours(window: MainWindow, page: str, hours: Path) -> None:
    hours.write_text(re.findall(r"```csv.*?\n(.*?)```", page, re.S)[1], "utf-8")
    window.findChild(ImportCommand).add.trigger()
    settle(window)
    wizard = next(own for own in window.findChildren(Wizard) if own.isVisible())
    with patch.object(QFileDialog, "getOpenFileNames", return_value=([str(hours)], "")):
        press(window, wizard.data.choose)
    settle(window)
    for _ in range(2):
        press(window, wizard.next)
    rows = [
        line.strip("| ").split(" | ") for line in re.findall(r"^\| (?:Truck|Van) .*", page, re.M)
    ]
    cells = {
        (k, name): text for k, row in enumerate(rows) for name, text in zip(FLEET, row, strict=True)
    }
    window.document.edit("Fleet", edit_cells(window.document.study, "fleet", cells))
    settle(window)
    window.solve()
    settle(window)
    window.tables.setCurrentWidget(window.tables.timeline_page)
    settle(window)
    save(window, "tutorial-timeline")


def protect(window: MainWindow) -> None:
    window.open_study("xifeng", solve=True)
    settle(window)
    analyse(window, 1, "protect")


def sweep(window: MainWindow) -> None:
    window.open_study("xifeng", solve=True)
    settle(window)
    analyse(window, 3, "sweep")


def lesson(window: MainWindow) -> None:
    classroom = window.findChild(Classroom)
    classroom.lesson_actions["robust-network"].trigger()
    settle(window, lambda: classroom.lesson.results and not classroom.lesson.working)
    classroom.lesson.next.click()
    settle(window, lambda: not classroom.lesson.working)
    save(window, "lesson")


SCENES = {"tutorial": tutorial, "protect": protect, "sweep": sweep, "lesson": lesson}


def main(names: list[str]) -> None:
    start_application()
    set_window_language("en")
    for name in names or [*samples(), *SCENES]:
        window = MainWindow(remember=False)
        window.appearance.set_mode("light")
        window.toolbar.seconds.setValue(5)
        window.show()
        if name in SCENES:
            SCENES[name](window)
        else:
            sample(window, name)
        window.finish()
        window.hide()  # Closing would ask whether to save.


if __name__ == "__main__":
    main(sys.argv[1:])
