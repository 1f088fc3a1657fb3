"""Where the panels stand, and showing them or the welcome page."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import QMargins, QObject, Qt, Slot
from PySide6.QtWidgets import (
    QApplication,
    QDockWidget,
    QMainWindow,
    QScrollArea,
    QStackedWidget,
    QTabWidget,
    QToolBar,
    QWidget,
)

from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet_gui.base.settings import Preferences
from lognet_gui.panels.page import Page

_Area = Qt.DockWidgetArea
_FRAME = QMargins(4, 30, 4, 4)


class Docks(QObject):
    def __init__(
        self,
        window: QMainWindow,
        preferences: Preferences,
        welcome: QWidget,
        workspace: QWidget,
        pages: Mapping[str, Page],
        front: QWidget,
        summary: QWidget,
        tables: QWidget,
    ) -> None:
        super().__init__(window)
        self._window, self._preferences = window, preferences
        self._welcome, self._workspace = welcome, workspace
        self._centre = QStackedWidget()
        self._centre.addWidget(welcome)
        self._centre.addWidget(workspace)
        window.setCentralWidget(self._centre)
        window.setCorner(Qt.Corner.BottomLeftCorner, _Area.LeftDockWidgetArea)
        window.setCorner(Qt.Corner.BottomRightCorner, _Area.RightDockWidgetArea)
        self.tabs = QTabWidget()
        for title, page in pages.items():
            self.tabs.addTab(page, translate(title))
            page.raise_requested.connect(partial(self._show_page, page))
        self.all = self.study, trade_offs, plan, self.tables = [
            self._dock(msg("Study"), self.tabs, _Area.LeftDockWidgetArea),
            self._dock(msg("Trade-offs"), front, _Area.RightDockWidgetArea),
            self._dock(msg("Plan"), summary, _Area.RightDockWidgetArea),
            self._dock(msg("Tables"), tables, _Area.BottomDockWidgetArea),
        ]
        for dock in (self.study, self.tables):
            dock.setTitleBarWidget(QWidget())  # Its tabs say what it is.
        window.resize(1366, 740)
        window.resizeDocks([self.study, trade_offs], [265, 330], Qt.Orientation.Horizontal)
        window.resizeDocks(
            [trade_offs, plan, self.tables], [320, 330, 170], Qt.Orientation.Vertical
        )
        self._usual = window.saveState()
        if (geometry := preferences.get("geometry")) is not None:
            window.restoreGeometry(geometry)

    def fit_the_screen(self) -> None:
        """Maximise the window, before it is shown, if the screen is too small for it."""
        window = self._window
        room = window.screen().availableSize().shrunkBy(_FRAME)
        if window.size().boundedTo(room) != window.size():
            window.resize(window.size().boundedTo(room))
            window.setWindowState(Qt.WindowState.WindowMaximized)

    def show_welcome(self, toolbar: QToolBar) -> None:
        self.remember()
        self.tabs.setCurrentIndex(0)
        for part in (toolbar, *self.all):
            part.hide()
        self._centre.setCurrentWidget(self._welcome)

    def show_workspace(self) -> None:
        if self._centre.currentWidget() is self._welcome:
            self._window.restoreState(self._preferences.get("docks", self._usual))
            self._centre.setCurrentWidget(self._workspace)

    def remember(self) -> None:
        if self._centre.currentWidget() is self._workspace:
            self._preferences.set("docks", self._window.saveState())

    @Slot()
    def reset(self) -> None:
        self._window.restoreState(self._usual)

    @Slot()
    def focus_next(self) -> None:
        focus = QApplication.focusWidget() or self._window.focusWidget()
        parts = [self._workspace, *(dock for dock in self.all if dock.isVisible())]
        at = next((i for i, part in enumerate(parts) if focus and part.isAncestorOf(focus)), -1)
        part = parts[(at + 1) % len(parts)]
        takers = (
            child
            for child in part.findChildren(QWidget)
            if child.isVisible()
            and child.isEnabled()
            and child.focusPolicy() & Qt.FocusPolicy.TabFocus
            and not isinstance(child, QScrollArea)
        )
        (part.focusProxy() or next(takers, part)).setFocus(Qt.FocusReason.TabFocusReason)

    def _show_page(self, page: Page) -> None:
        self.study.show()
        self.tabs.setCurrentWidget(page)

    def _dock(self, title: str, panel: QWidget, area: Qt.DockWidgetArea) -> QDockWidget:
        dock = QDockWidget(translate(title), self._window)
        dock.setObjectName(title)
        dock.setWidget(panel)
        self._window.addDockWidget(area, dock)
        return dock
