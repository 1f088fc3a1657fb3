"""Work the window at random for hundreds of steps, and watch for errors, threads and memory.

The steps follow the seed, and mostly do not wait for the one before to end. After each quarter the
window is brought to the same state and measured. The first quarter fills the caches.
"""

import argparse
import gc
import random
import sys
import tempfile
import threading
import time
import traceback
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import psutil
from PySide6.QtCore import QEventLoop, QObject, QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from benchmarks.harness import print_header, print_row
from lognet.io.common.languages import LANGUAGES, current_language
from lognet.io.common.resources import samples
from lognet_gui.app.launch import start_application
from lognet_gui.base.i18n import set_window_language
from lognet_gui.window.main_window import MainWindow

_LEFT = Qt.MouseButton.LeftButton
_SHORT, _ENDLESS = 10, 10**9  # Iterations of a search.
_PATIENCE = 300  # Seconds; a solver may have to be compiled.
_ALLOWED_GROWTH = {"Threads": 0, "Qt objects": 20, "Python objects": 10_000, "Memory (MB)": 60}
# Qt itself leaves one of these small widgets behind whenever a panel is hidden and shown again.
_SPLITTER = "qt_qmainwindow_extended_splitter"
_TYPED = ("0", "1", "2", "7", "40", "900", "0.5", "-3", "many", "")


@dataclass(frozen=True)
class Usage:
    threads: int
    qt_objects: Counter[str]  # By class.
    python_objects: int
    megabytes: int

    @classmethod
    def now(cls) -> "Usage":
        gc.collect()
        _pause(20)
        windows = [widget for widget in QApplication.topLevelWidgets() if not widget.parent()]
        owned = (
            own
            for root in (QApplication.instance(), *windows)
            for own in root.findChildren(QObject)
        )
        process = psutil.Process()
        return cls(
            process.num_threads(),
            Counter(
                own.metaObject().className()
                for own in (*windows, *owned)
                if own.objectName() != _SPLITTER
            ),
            len(gc.get_objects()) + gc.get_freeze_count(),
            process.memory_info().rss >> 20,
        )

    @property
    def figures(self) -> tuple[int, ...]:
        return self.threads, self.qt_objects.total(), self.python_objects, self.megabytes


class User:
    """Each step is a method, and does nothing where the window would not let it."""

    def __init__(
        self, studies: Sequence[str], languages: Sequence[str], seed: int, folder: Path
    ) -> None:
        self._languages = languages
        self._studies, self._random, self._file = studies, random.Random(seed), folder / "a.lognet"
        self._iterations = _SHORT
        self.done: list[str] = []
        self._sit_at(MainWindow(remember=False))
        self.window.show()

    def warm_up(self) -> None:
        """Load every solver."""
        for study in self._studies:
            self.window.open_study(study, solve=True)
            self.wait()

    def step(self) -> None:
        weights = {
            **{self.solve: 8, self.stop: 4, self.finish: 6, self.switch_study: 3},
            **{self.use_a_tool: 8, self.type_a_parameter: 3, self.type_a_cell: 3},
            **{self.undo: 8, self.give_a_command: 8, self.choose_scenario: 2},
            **{self.look_around: 4, self.save_and_open: 1, self.switch_looks: 1},
        }
        (act,) = self._random.choices(list(weights), list(weights.values()))
        if self.window.document.study is None:
            act = self.switch_study
        self.done.append(act.__name__)
        act()
        _pause(self._random.choice([0, 0, 10, 60]))
        self._answer()

    def rest(self) -> None:
        """Come to the same state every time: the first study, solved."""
        self.stop()
        self.wait()
        self._speak("en")
        self._iterations = _SHORT
        self.window.open_study(self._studies[0], solve=True)
        self.wait()
        self.window.commands.new_scenario.trigger()  # Its tab keeps the last scenario's form.
        self._fill_menus()
        self.wait()
        _pause(300)

    def wait(self) -> None:
        """Until the window is idle; its views must then show the study as it stands."""
        begun = time.monotonic()
        while self._answer() or not self.window.idle:
            assert time.monotonic() - begun < _PATIENCE, "The window never fell idle."
            _pause(10)
        document, scene = self.window.document, self.window.map.scene
        if (case := document.case) is not None:
            assert (case.study, case.variant.scenario) == (document.study, document.scenario)
            assert case.inputs is None or (scene is not None and scene.ground.case is case)

    def solve(self) -> None:
        commands = self.window.commands
        iterations = self._random.choice([_SHORT, _SHORT, _ENDLESS])
        if commands.solve.isEnabled():
            self._iterations = iterations
        self._random.choice(
            [*[commands.solve] * 4, commands.solve_onward, commands.solve_all]
        ).trigger()

    def stop(self) -> None:
        self.window.commands.stop.trigger()

    def finish(self) -> None:
        if self._iterations == _ENDLESS or self.window.queue.waiting:
            _pause(200)
            self.stop()
        self.wait()

    def switch_study(self) -> None:
        self.window.open_study(self._random.choice(self._studies))

    def use_a_tool(self) -> None:
        view = self.window.map
        self._random.choice(self.window.commands.tools.actions()).trigger()
        for _ in range(self._random.randint(1, 3)):
            start, end = self._pixel(), self._pixel()
            if self._random.random() < 0.7:
                QTest.mouseClick(view, _LEFT, pos=start)
            else:
                QTest.mousePress(view, _LEFT, pos=start)
                QTest.mouseMove(view, end)
                QTest.mouseRelease(view, _LEFT, pos=end)
        QTest.keyClick(view, self._random.choice([Qt.Key.Key_Return, Qt.Key.Key_Escape]))

    def type_a_parameter(self) -> None:
        field = self._random.choice(list(self.window.study_panel.parameters.fields.values()))
        QTest.keyClick(field, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        QTest.keyClicks(field, self._random.choice(_TYPED))
        QTest.keyClick(field, Qt.Key.Key_Return)

    def type_a_cell(self) -> None:
        tables = self.window.tables
        tables.show_table(name := self._random.choice(tables.inputs.offered))
        view = tables.inputs.view(name)
        model = view.model()
        row, column = (
            self._random.randrange(n or 1) for n in (model.rowCount(), model.columnCount())
        )
        view.setCurrentIndex(model.index(row, column))
        QTest.keyClick(view, Qt.Key.Key_F2)
        if (editor := view.indexWidget(view.currentIndex())) is not None:
            QTest.keyClicks(editor, self._random.choice(_TYPED))
            QTest.keyClick(editor, Qt.Key.Key_Return)
            _pause(0)  # Qt takes the text a turn later, sooner than any hand could act.

    def undo(self) -> None:
        commands = self.window.commands
        for _ in range(self._random.randint(1, 4)):
            self._random.choice([*[commands.undo] * 4, commands.redo]).trigger()

    def give_a_command(self) -> None:
        names = (
            *("new_scenario", "copy_scenario", "delete_scenario", "delete", "fill_down", "close"),
            *("star_run", "delete_run", "restore_inputs", "keep_draft", "discard_draft"),
            *("previous_plan", "next_plan", "compare"),
        )
        getattr(self.window.commands, self._random.choice(names)).trigger()

    def choose_scenario(self) -> None:
        key = self._random.choice([Qt.Key.Key_Up, Qt.Key.Key_Down])
        QTest.keyClick(self.window.toolbar.scenario, key)

    def look_around(self) -> None:
        commands = self.window.commands
        self._random.choice([commands.zoom_in, commands.zoom_out, commands.fit]).trigger()
        for tabs in (self.window.tables, self.window.docks.tabs):
            shown = [index for index in range(tabs.count()) if tabs.isTabVisible(index)]
            tabs.setCurrentIndex(self._random.choice(shown))
        self._fill_menus()

    def save_and_open(self) -> None:
        self.window.files.path = self._file
        self.window.files.save(lambda: self.window.open_study(str(self._file)))

    def switch_looks(self) -> None:
        self.window.appearance.set_mode(self._random.choice(["light", "dark"]))
        language = self._random.choice(self._languages)
        if self.window.idle:
            self._speak(language)

    def _fill_menus(self) -> None:
        commands = self.window.commands
        for menu in (commands.selection_menu, commands.tables_menu, commands.recent_menu):
            menu.aboutToShow.emit()

    def _speak(self, language: str) -> None:
        if language != current_language():
            set_window_language(language)
            self.window.rebuild()
            self.wait()

    def _sit_at(self, window: MainWindow) -> None:
        self.window, request = window, window.request
        window.request = lambda: replace(request(), time_limit=3600, iterations=self._iterations)
        window.rebuilt.connect(self._sit_at)

    def _pixel(self) -> QPoint:
        """Mostly a site's."""
        view, scene = self.window.map.view, self.window.map.scene
        x, y = self._random.randrange(view.width), self._random.randrange(view.height)
        share, on_a_site = self._random.random(), self._random.random() < 0.7
        if on_a_site and scene is not None and len(points := scene.ground.points):
            pixel = view.to_screen(points[int(share * len(points))])
            x, y = pixel.clip(0, (view.width, view.height)).round().astype(int).tolist()
        return QPoint(x, y)

    def _answer(self) -> bool:
        """Dismiss what is told, and let changes go. Returns whether anything was asked."""
        boxes = [box for box in self.window.findChildren(QMessageBox) if box.isVisible()]
        for box in boxes:
            (box.button(QMessageBox.StandardButton.Discard) or box.buttons()[0]).click()
        return bool(boxes)


def _pause(milliseconds: int) -> None:
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def soak(user: User, steps: int) -> list[str]:
    """Returns the faults."""
    faults: list[str] = []

    def note(error: BaseException | None) -> None:
        trace = "".join(traceback.format_exception(error))
        faults.append(f"Step {len(user.done)}, after {', '.join(user.done[-4:])}:\n{trace}")

    sys.excepthook = lambda _, error, __: note(error)
    threading.excepthook = lambda failure: note(failure.exc_value)
    usages = []
    print_header("Steps", *_ALLOWED_GROWTH)
    try:
        user.warm_up()
        for quarter in range(1, 5):
            while len(user.done) < steps * quarter // 4:
                user.step()
            user.rest()
            usages.append(Usage.now())
            print_row(f"{figure:,}" for figure in (len(user.done), *usages[-1].figures))
    except Exception as error:
        note(error)
    user.window.finish()
    return faults or _growth(usages)


def _growth(usages: Sequence[Usage]) -> list[str]:
    """From the most of the first half to the end."""
    first, half, _, last = usages
    rows = zip(_ALLOWED_GROWTH.items(), first.figures, half.figures, last.figures, strict=True)
    faults = [
        f"{name} grew by {end - max(earlier):,} in the second half."
        for (name, allowed), *earlier, end in rows
        if end - max(earlier) > allowed
    ]
    return faults and [*faults, f"New Qt objects: {dict(last.qt_objects - half.qt_objects)}"]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("studies", nargs="*", default=list(samples()), help="all the samples")
    parser.add_argument("--steps", type=int, default=400)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument(
        "--languages",
        action="store_true",
        help="switch them too; each new window hides the last one's leaks",
    )
    arguments = parser.parse_args()
    languages = list(LANGUAGES) if arguments.languages else ["en"]
    start_application()
    with tempfile.TemporaryDirectory() as folder:
        user = User(arguments.studies, languages, arguments.seed, Path(folder))
        faults = soak(user, arguments.steps)
    print("", *faults or ["No fault."], sep="\n")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
