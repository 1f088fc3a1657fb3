"""The main window, which puts the parts together and connects their commands."""

import importlib
import pkgutil
from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Signal, Slot
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QVBoxLayout, QWidget

from lognet.engine.runner import Request
from lognet.io.common.languages import translate
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import Study
from lognet_gui.base.actions import Commands
from lognet_gui.base.idle_queue import idle_queue
from lognet_gui.base.message_boxes import show_error, show_unexpected_error
from lognet_gui.base.settings import Preferences
from lognet_gui.base.theme import Appearance
from lognet_gui.base.workers import Workers
from lognet_gui.controllers.autosave import Recovery
from lognet_gui.controllers.files import FileController
from lognet_gui.controllers.operating_states import OperatingStates
from lognet_gui.controllers.precompile import Compiler
from lognet_gui.controllers.run_queue import RunQueue
from lognet_gui.controllers.solve import Solving
from lognet_gui.dialogs.about import show_about
from lognet_gui.document.document import Document
from lognet_gui.map.base_data import base_data
from lognet_gui.map.view import MapView
from lognet_gui.panels.front import FrontPanel
from lognet_gui.panels.operating_state_bar import OperatingStateBar
from lognet_gui.panels.runs import RunsPanel
from lognet_gui.panels.scenarios import ScenarioPanel
from lognet_gui.panels.study import StudyPanel
from lognet_gui.panels.summary import SummaryPanel
from lognet_gui.panels.tables import TablesPanel
from lognet_gui.tools.workbench import Workbench
from lognet_gui.window.availability import Availability
from lognet_gui.window.docks import Docks
from lognet_gui.window.drag_drop import DropTarget
from lognet_gui.window.status_bar import StatusBar
from lognet_gui.window.theme_menu import ThemeMenu
from lognet_gui.window.tile_menu import TileMenu
from lognet_gui.window.toolbar import SolveBar
from lognet_gui.window.welcome import WelcomePage

_FEATURES = "lognet_gui.features"


class MainWindow(QMainWindow):
    input_rejected = Signal(object)  # An InputError, which has been shown.
    rebuilt = Signal(object)  # The window that has taken this one's place.

    def __init__(self, remember: bool = True) -> None:
        super().__init__()
        self.preferences = Preferences(remember)
        self.appearance = Appearance(self.preferences.get("theme", "system"), self)
        self.workers = Workers(self)
        self.document = Document(self.workers, self)

        self.compiler = Compiler(self.workers, self)
        self.solving = Solving(self.document, self.compiler, self.workers, self)
        self.operating_states = OperatingStates(self.document, self.workers, self)
        self.commands = Commands(self.document.undo_stack, self.appearance, self)
        self.files = FileController(self.document, self.workers, self.preferences, base_data, self)
        self.queue = RunQueue(self.document, self.solving, self)
        aside = self.preferences.recovery_folder
        self.recovery = Recovery(self.document, self.files, self.workers, aside, self)
        self._finishers: list[Callable[[], object]] = []
        self._may_close = False

        self._make_parts()
        self._arrange()
        self._connect_files()
        self._connect_solving()
        self._connect_views()
        self._install_features()
        self._show_page()

    @property
    def idle(self) -> bool:
        busy = self.workers.busy or self.solving.busy or self.queue.waiting
        return not busy and idle_queue().empty.is_set()

    def open_study(self, source: str, solve: bool = False) -> None:
        """Open a study, after asking about unsaved changes."""
        self.files.open(source, self.solve if solve else None)

    def adopt(self, study: Study, solve: bool = False, unsaved: bool = True) -> None:
        """Open a study that has no file.

        Unless it is `unsaved`, it can be closed without a question.
        """
        self.files.adopt(study, unsaved, self.solve if solve else None)

    def add_finisher(self, finisher: Callable[[], object]) -> None:
        """Add a function that `finish` calls before it waits for the workers, to cancel jobs."""
        self._finishers.append(finisher)

    def show_help(self, page: str, heading: str = "") -> None:
        """Show a page of the manual, such as workbench.md."""
        from lognet_gui.dialogs.manual import Manual

        (self.findChild(Manual) or Manual(self)).show_topic(page, heading)

    def show_unexpected_error(self, message: str) -> None:
        """Tell of an unexpected error, and set unsaved work aside in case worse follows."""
        self.recovery.set_aside_now()
        show_unexpected_error(self, message)

    def anticipate(self) -> None:
        """Prepare the first sample's solver while the welcome page is shown."""
        self.compiler.prepare(self.welcome.cards[0].model, Request().solver)

    def request(self) -> Request:
        """How to solve, as the toolbar and the Study panel now say."""
        self._commit()
        self.toolbar.seconds.interpretText()
        return Request(
            self.toolbar.solver.currentData(),
            time_limit=self.toolbar.seconds.value(),
            seed=self.study_panel.seed,
            settings=self.study_panel.settings,
            history=True,
            stall=self.study_panel.stall,
        )

    @Slot()
    def solve(self) -> None:
        self.solving.solve(self.request())

    def rebuild(self) -> None:
        """Hand the work to a new window, made in the language now in use, and close."""
        request = self.request()
        self._may_close = True
        self.close()
        successor = MainWindow(self.preferences.remember)
        successor.files.take_over(self.files)
        successor.toolbar.solver.setCurrentIndex(successor.toolbar.solver.findData(request.solver))
        successor.toolbar.seconds.setValue(self.toolbar.seconds.value())
        successor.study_panel.take_over(self.study_panel)
        successor.show()
        self.rebuilt.emit(successor)
        self.deleteLater()

    def finish(self) -> None:
        """Leave no thread or process behind."""
        self.queue.clear()
        self.tiling.stop()
        self.solving.abandon()
        self.compiler.abandon()
        for finisher in self._finishers:
            finisher()
        self.workers.finish()
        self.recovery.finish(discard=self._may_close)

    def closeEvent(self, event: QCloseEvent) -> None:
        self._commit()
        if self.files.modified and not self._may_close:
            event.ignore()
            self.files.settle(self._close_for_good)
            return
        self.docks.remember()
        self.preferences.set("geometry", self.saveGeometry())
        self.finish()
        super().closeEvent(event)

    def _close_for_good(self) -> None:
        self._may_close = True
        self.close()

    def _install_features(self) -> None:
        """Let each feature add its commands and panels."""
        for feature in pkgutil.iter_modules(importlib.import_module(_FEATURES).__path__):
            importlib.import_module(f"{_FEATURES}.{feature.name}.extension").install(self)

    def _make_parts(self) -> None:
        document, workers, commands = self.document, self.workers, self.commands
        operating_states, appearance, preferences = (
            self.operating_states,
            self.appearance,
            self.preferences,
        )
        self.welcome = WelcomePage()
        self.map = MapView(document, operating_states, appearance, commands, workers)
        self.tiling = TileMenu(self.map, preferences)
        self.workbench = Workbench(document, workers, commands, self.map, self.files, preferences)
        self.operating_state_bar = OperatingStateBar(document, operating_states)
        self.toolbar = SolveBar(document, commands)
        self.status = StatusBar(document, self.solving, self.compiler)
        self.study_panel = StudyPanel(document, self.map)
        self.scenario_panel = ScenarioPanel(document, self.workbench.scenarios, commands)
        self.runs_panel = RunsPanel(document, self.queue, appearance, commands)
        self.front = FrontPanel(document, appearance)
        self.summary = SummaryPanel(document, appearance, commands)
        self.tables = TablesPanel(document, operating_states, appearance, commands, self.workbench)

    def _arrange(self) -> None:
        workspace = QWidget()
        workspace.setFocusProxy(self.map)
        column = QVBoxLayout(workspace)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.workbench.toolbox)
        column.addWidget(self.operating_state_bar)
        column.addWidget(self.map, 1)
        self.addToolBar(self.toolbar)
        self.setStatusBar(self.status)
        pages = {
            msg("Study"): self.study_panel,
            msg("Scenarios"): self.scenario_panel,
            msg("Runs"): self.runs_panel,
        }
        panels = self.front, self.summary, self.tables
        self.docks = Docks(self, self.preferences, self.welcome, workspace, pages, *panels)
        toggles = [dock.toggleViewAction() for dock in self.docks.all]
        self.commands.fill(
            self.menuBar(), toggles, ThemeMenu(self.appearance, self.preferences, self)
        )
        Availability(self.commands, toggles, self.document, self.solving)
        self.welcome.add_action(self.commands.new)

    def _connect_files(self) -> None:
        commands, files = self.commands, self.files
        commands.open.triggered.connect(files.browse)
        commands.save.triggered.connect(lambda: files.save())
        commands.save_as.triggered.connect(lambda: files.save_as())
        commands.close.triggered.connect(files.close)
        commands.quit.triggered.connect(self.close)
        commands.recent_menu.aboutToShow.connect(lambda: files.list_recent(commands.recent_menu))
        self.welcome.study_chosen.connect(self.open_study)
        self.welcome.open_requested.connect(files.browse)
        DropTarget(self).dropped.connect(files.open_any)
        files.began.connect(self.docks.show_workspace)
        files.failed.connect(self._show_page)
        files.changed.connect(self._show_title)
        files.committing.connect(self._commit)
        self.document.opened.connect(self._show_page)

    def _connect_solving(self) -> None:
        commands, solving = self.commands, self.solving
        commands.solve.triggered.connect(self.solve)
        commands.solve_onward.triggered.connect(self._solve_onward)
        commands.solve_all.triggered.connect(self._solve_all)
        commands.stop.triggered.connect(self.queue.clear)
        commands.stop.triggered.connect(solving.stop)
        commands.compare.triggered.connect(solving.compare)
        self.toolbar.solver.currentIndexChanged.connect(self._prepare_solver)
        solving.input_rejected.connect(self._refuse)
        solving.input_rejected.connect(self.tables.show_problems)

    def _connect_views(self) -> None:
        commands = self.commands
        commands.previous_plan.triggered.connect(lambda: self.front.step(-1))
        commands.next_plan.triggered.connect(lambda: self.front.step(1))
        commands.new_scenario.triggered.connect(self.scenario_panel.raise_requested)
        commands.next_panel.triggered.connect(self.docks.focus_next)
        commands.reset_panels.triggered.connect(self.docks.reset)
        commands.tiles.triggered.connect(self.tiling.ask)
        commands.manual.triggered.connect(lambda: self.show_help("quick-start.md"))
        commands.shortcuts.triggered.connect(lambda: self.show_help("workbench.md", "keyboard"))
        commands.about.triggered.connect(lambda: show_about(self))
        self.map.pointed.connect(self.status.place.setText)
        self.tables.parameter_chosen.connect(self.study_panel.focus_parameter)
        self.tables.pointed_out.connect(self.map.close_in)
        self.tables.raise_requested.connect(self.docks.tables.show)
        self.workers.input_rejected.connect(self._refuse)
        for source in (self.files, self.recovery, self.tiling, self.workbench.toolbox):
            source.status_message.connect(self.status.tell)

    @Slot()
    def _commit(self) -> None:
        """Commit text that is typed but not yet entered."""
        self.study_panel.commit()
        self.scenario_panel.commit()
        self.tables.inputs.commit()

    @Slot()
    def _solve_onward(self) -> None:
        self.solving.solve(replace(self.request(), start=self.document.plans))

    @Slot()
    def _solve_all(self) -> None:
        self.runs_panel.raise_requested.emit()
        self.queue.solve_all(self.request())

    @Slot()
    def _show_page(self) -> None:
        if self.document.study is None:
            self.welcome.show_recent(self.preferences.recent)
            self.docks.show_welcome(self.toolbar)
        else:
            self.docks.show_workspace()
        self._show_title()

    @Slot()
    def _show_title(self) -> None:
        study = self.document.study
        self.setWindowTitle("LogNet" if study is None else f"{translate(study.name)}[*] – LogNet")
        self.setWindowModified(self.files.modified)

    @Slot()
    def _prepare_solver(self) -> None:
        if (case := self.document.case) and (name := self.toolbar.solver.currentData()):
            self.study_panel.show_settings(case.model.solver(name))
            self.compiler.expect(case.model.name, name)

    @Slot(object)
    def _refuse(self, error: InputError) -> None:
        show_error(self, str(error))
        self.input_rejected.emit(error)
