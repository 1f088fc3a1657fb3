"""The main window, which puts the parts together and connects their commands."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt, QTimer, Signal, Slot
from PySide6.QtGui import QAction, QCloseEvent
from PySide6.QtWidgets import QDockWidget, QMainWindow, QStackedWidget, QVBoxLayout, QWidget

from lognet.files.export import export_plan
from lognet.models.run import Request
from lognet.study.findings import InputError
from lognet.study.phrases import listing
from lognet.study.study import Study
from lognet_gui.commands import Commands
from lognet_gui.compiler import Compiler
from lognet_gui.dialogs.about import show_about
from lognet_gui.dialogs.files import ask_for_export
from lognet_gui.dialogs.messages import show_error
from lognet_gui.document import Document
from lognet_gui.extensions import install_extensions
from lognet_gui.filing import Filing
from lognet_gui.map.view import MapView
from lognet_gui.panels.front import FrontPanel
from lognet_gui.panels.situation_bar import SituationBar
from lognet_gui.panels.study import StudyPanel
from lognet_gui.panels.summary import SummaryPanel
from lognet_gui.panels.tables import TablesPanel
from lognet_gui.preferences import Preferences
from lognet_gui.situations import Situations
from lognet_gui.solving import Solving
from lognet_gui.status import StatusBar
from lognet_gui.theme import Appearance
from lognet_gui.toolbar import SolveBar
from lognet_gui.welcome import WelcomePage
from lognet_gui.worker import Workers

_Area = Qt.DockWidgetArea


class MainWindow(QMainWindow):
    refused = Signal(object)  # An InputError, which has been shown.

    def __init__(self, remember: bool = True) -> None:
        super().__init__()
        self.preferences = Preferences(remember)
        self.appearance = Appearance(self.preferences.get("theme", "system"), self)
        self.workers = Workers(self)
        self.document = Document(self.workers, self)
        self.compiler = Compiler(self.workers, self)
        self.solving = Solving(self.document, self.compiler, self.workers, self)
        self.situations = Situations(self.document, self.workers, self)
        self.commands = Commands(self.document.undo_stack, self)
        self.filing = Filing(self.document, self.workers, self.preferences, self)
        self._finishers: list[Callable[[], object]] = []
        self._may_close = False
        self._warming = QTimer(self, singleShot=True, interval=150)  # After the first painting.
        self._warming.timeout.connect(self._warm_up)

        self.welcome = WelcomePage()
        self.map = MapView(self.document, self.situations, self.appearance, self.commands)
        self.situation_bar = SituationBar(self.document, self.situations)
        self.toolbar = SolveBar(self.document, self.commands)
        self.status = StatusBar(self.document, self.solving, self.compiler)
        self.study_panel = StudyPanel(self.document, self.map)
        self.front = FrontPanel(self.document, self.appearance)
        self.summary = SummaryPanel(self.document, self.appearance, self.commands)
        self.tables = TablesPanel(self.document, self.situations, self.appearance)
        self._arrange()
        self._connect()
        install_extensions(self)
        self._colour()
        self._show_page()

    @property
    def idle(self) -> bool:
        return not (self.workers.busy or self.solving.busy)

    def open_study(self, source: str, solve: bool = False) -> None:
        """Like `adopt`, it asks first about unsaved changes."""
        self.filing.open(source, self.solve if solve else None)

    def adopt(self, study: Study, solve: bool = False, unsaved: bool = True) -> None:
        """Open a study that has no file. One that is not `unsaved` may be left without a word."""
        self.filing.adopt(study, unsaved, self.solve if solve else None)

    def add_finisher(self, finisher: Callable[[], object]) -> None:
        """`finish` calls it before waiting for the workers, so that it can cancel its jobs."""
        self._finishers.append(finisher)

    def anticipate(self) -> None:
        """While the welcome page is read, get ready for its first sample."""
        self.compiler.prepare(self.welcome.cards[0].model, Request().solver)

    def request(self) -> Request:
        """How to solve, as the toolbar and the Study panel now say."""
        self.study_panel.commit()
        self.toolbar.seconds.interpretText()
        return Request(
            self.toolbar.solver.currentData(),
            time_limit=self.toolbar.seconds.value(),
            seed=self.study_panel.seed,
            settings=self.study_panel.settings,
        )

    @Slot()
    def solve(self) -> None:
        self.solving.solve(self.request())

    def finish(self) -> None:
        """Leave no thread or process behind."""
        self._warming.stop()
        self.solving.abandon()
        self.compiler.abandon()
        for finisher in self._finishers:
            finisher()
        self.workers.finish()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.filing.committing.emit()
        if self.filing.modified and not self._may_close:
            event.ignore()
            self.filing.settle(self._close_for_good)
            return
        self._remember_docks()
        self.preferences.set("geometry", self.saveGeometry())
        self.finish()
        super().closeEvent(event)

    def _close_for_good(self) -> None:
        self._may_close = True
        self.close()

    def _arrange(self) -> None:
        self._pages = QStackedWidget()
        self._pages.addWidget(self.welcome)
        self._workspace = QWidget()
        column = QVBoxLayout(self._workspace)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.situation_bar)
        column.addWidget(self.map, 1)
        self._pages.addWidget(self._workspace)
        self.setCentralWidget(self._pages)
        self.addToolBar(self.toolbar)
        self.setStatusBar(self.status)
        self.setCorner(Qt.Corner.BottomLeftCorner, _Area.LeftDockWidgetArea)
        self.setCorner(Qt.Corner.BottomRightCorner, _Area.RightDockWidgetArea)
        self._docks = study, front, plan, tables = [
            self._dock("Study", self.study_panel, _Area.LeftDockWidgetArea),
            self._dock("Trade-offs", self.front, _Area.RightDockWidgetArea),
            self._dock("Plan", self.summary, _Area.RightDockWidgetArea),
            self._dock("Tables", self.tables, _Area.BottomDockWidgetArea),
        ]
        tables.setTitleBarWidget(QWidget())  # Its tabs say what it is.
        self.commands.fill(self.menuBar(), self._docks)
        self.resize(1366, 740)
        self.resizeDocks([study, front], [265, 350], Qt.Orientation.Horizontal)
        self.resizeDocks([front, plan, tables], [340, 310, 160], Qt.Orientation.Vertical)
        self._usual_docks = self.saveState()
        if (geometry := self.preferences.get("geometry")) is not None:
            self.restoreGeometry(geometry)

    def _dock(self, title: str, panel: QWidget, area: Qt.DockWidgetArea) -> QDockWidget:
        dock = QDockWidget(title, self)
        dock.setObjectName(title)
        dock.setWidget(panel)
        self.addDockWidget(area, dock)
        return dock

    def _connect(self) -> None:
        commands, document = self.commands, self.document
        commands.open.triggered.connect(self.filing.browse)
        commands.save.triggered.connect(lambda: self.filing.save())
        commands.save_as.triggered.connect(lambda: self.filing.save_as())
        commands.close.triggered.connect(self.filing.close)
        self.filing.began.connect(self._show_opening)
        self.filing.failed.connect(self._show_page)
        self.filing.changed.connect(self._show_title)
        self.filing.told.connect(self.status.tell)
        self.filing.committing.connect(self.study_panel.commit)
        commands.export.triggered.connect(self._export)
        commands.quit.triggered.connect(self.close)
        commands.solve.triggered.connect(self.solve)
        commands.stop.triggered.connect(self.solving.stop)
        commands.compare.triggered.connect(self.solving.compare)
        commands.previous_plan.triggered.connect(lambda: self.front.step(-1))
        commands.next_plan.triggered.connect(lambda: self.front.step(1))
        commands.about.triggered.connect(lambda: show_about(self))
        commands.themes.triggered.connect(self._choose_theme)
        self.welcome.study_chosen.connect(self.open_study)
        self.welcome.open_requested.connect(self.filing.browse)
        self.map.pointed.connect(self.status.place.setText)
        self.toolbar.solver.currentIndexChanged.connect(self._prepare_solver)
        self.tables.problems.parameter_chosen.connect(self.study_panel.focus_parameter)
        self.appearance.changed.connect(self._colour)
        self.workers.refused.connect(self._refuse)
        self.solving.refused.connect(self._refuse)
        self.solving.changed.connect(self._enable_commands)
        document.plan_changed.connect(self._enable_commands)
        document.opened.connect(self._show_page)

    @Slot()
    def _show_page(self) -> None:
        study = self.document.study
        if study is None:
            self._remember_docks()
            self.welcome.show_recent(self.preferences.recent)
            for part in (self.toolbar, *self._docks):
                part.hide()
            self._pages.setCurrentWidget(self.welcome)
        else:
            self._show_workspace()
        self._show_title()
        self.status.tell("" if study is None else "Press Solve to find plans.")
        self._enable_commands()

    @Slot()
    def _show_opening(self) -> None:
        self._show_workspace()
        self.status.tell("Opening…")

    @Slot()
    def _show_title(self) -> None:
        study = self.document.study
        self.setWindowTitle("LogNet" if study is None else f"{study.name}[*] – LogNet")
        self.setWindowModified(self.filing.modified)

    def _show_workspace(self) -> None:
        if self._pages.currentWidget() is self.welcome:
            self.restoreState(self.preferences.get("docks", self._usual_docks))
            self._pages.setCurrentWidget(self._workspace)

    def _remember_docks(self) -> None:
        if self._pages.currentWidget() is self._workspace:
            self.preferences.set("docks", self.saveState())

    @Slot()
    def _enable_commands(self) -> None:
        commands, is_open = self.commands, self.document.study is not None
        views = [dock.toggleViewAction() for dock in self._docks]
        views += [commands.zoom_in, commands.zoom_out, commands.fit]
        for action in (commands.save, commands.save_as, commands.close, *views):
            action.setEnabled(is_open)
        commands.solve.setEnabled(is_open and not self.solving.busy)
        commands.stop.setEnabled(self.solving.busy)
        commands.export.setEnabled(self.document.plan is not None)
        baseline = self.document.case.model.baseline if self.document.case else None
        commands.compare.setVisible(baseline is not None)
        commands.compare.setEnabled(self.document.plan is not None and not self.solving.busy)
        if baseline is not None:
            commands.compare.setText(f"&Compare with the {baseline.label.lower()}")
        commands.previous_plan.setEnabled(len(self.document.plans) > 1)
        commands.next_plan.setEnabled(len(self.document.plans) > 1)

    @Slot()
    def _prepare_solver(self) -> None:
        if (case := self.document.case) and (name := self.toolbar.solver.currentData()):
            self.study_panel.show_settings(case.model.solver(name))
            self._warming.start()

    @Slot()
    def _warm_up(self) -> None:
        if (case := self.document.case) is not None:
            self.compiler.prepare(case.model.name, self.toolbar.solver.currentData())

    @Slot()
    def _colour(self) -> None:
        self.commands.colour_icons(self.appearance.theme)
        for action in self.commands.themes.actions():
            action.setChecked(action.data() == self.appearance.mode)

    @Slot(QAction)
    def _choose_theme(self, action: QAction) -> None:
        self.preferences.set("theme", action.data())
        self.appearance.set_mode(action.data())

    @Slot()
    def _export(self) -> None:
        run, plan = self.document.run, self.document.plan
        assert run is not None
        assert plan is not None
        title = f"{run.case.study.name} plan {self.document.plan_index + 1}"
        if (path := ask_for_export(self, self.preferences.folder, title)) is None:
            return

        def tell(files: list[Path]) -> None:
            self.status.tell(f"Exported {listing(file.name for file in files)} to {path.parent}")

        self.preferences.set("folder", str(path.parent))
        self.status.tell("Exporting…")
        self.workers.start(
            lambda: export_plan(run.case, plan, path), tell, lambda _: self.status.tell("")
        )

    @Slot(object)
    def _refuse(self, error: InputError) -> None:
        show_error(self, "Please correct this first", str(error))
        self.refused.emit(error)
