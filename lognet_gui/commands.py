"""The window's actions, and the menus that hold them."""

from collections.abc import Sequence

import qtawesome
from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence, QUndoStack
from PySide6.QtWidgets import QDockWidget, QMenu, QMenuBar

from lognet_gui.theme import MODES, Theme

_Key = QKeySequence.StandardKey


class Commands(QObject):
    def __init__(self, undo_stack: QUndoStack, parent: QObject) -> None:
        super().__init__(parent)
        self.menus: dict[str, QMenu] = {}  # By title, without its &.
        self._icons: dict[QAction, str] = {}
        self.open = self._action("&Open…", _Key.Open, "folder-open-outline")
        self.save = self._action("&Save", _Key.Save, "content-save-outline")
        self.save_as = self._action("Save &as…", "Ctrl+Shift+S")
        self.close = self._action("&Close study", _Key.Close, "home-outline")
        self.export = self._action("&Export plan…", "Ctrl+E", "export-variant")
        self.quit = self._action("&Quit", "Ctrl+Q")
        self.undo = undo_stack.createUndoAction(self, "&Undo")
        self.undo.setShortcuts(_Key.Undo)
        self.redo = undo_stack.createRedoAction(self, "&Redo")
        self.redo.setShortcuts(_Key.Redo)
        self.zoom_in = self._action("Zoom &in", _Key.ZoomIn, "plus")
        self.zoom_out = self._action("Zoom &out", _Key.ZoomOut, "minus")
        self.fit = self._action("&Fit the study", "Ctrl+0", "fit-to-screen-outline")
        self.solve = self._action("&Solve", "F5", "play")
        self.stop = self._action("S&top", "Esc", "stop")
        self.previous_plan = self._action("&Previous plan", "Ctrl+Left", "chevron-left")
        self.next_plan = self._action("&Next plan", "Ctrl+Right", "chevron-right")
        self.compare = self._action("&Compare")
        self.about = self._action("&About LogNet")
        self.themes = QActionGroup(self)
        for mode in MODES:
            action = self.themes.addAction(mode.capitalize())
            action.setCheckable(True)
            action.setData(mode)

    def fill(self, bar: QMenuBar, docks: Sequence[QDockWidget]) -> None:
        panels = [dock.toggleViewAction() for dock in docks]
        menus: dict[str, list[QAction | None]] = {
            "&File": [
                self.open,
                self.save,
                self.save_as,
                self.close,
                None,
                self.export,
                None,
                self.quit,
            ],
            "&Edit": [self.undo, self.redo],
            "&View": [self.zoom_in, self.zoom_out, self.fit, None, *panels],
            "&Solve": [
                self.solve,
                self.stop,
                self.compare,
                None,
                self.previous_plan,
                self.next_plan,
            ],
            "&Help": [self.about],
        }
        for title, actions in menus.items():
            menu = self.menus[title.replace("&", "")] = bar.addMenu(title)
            for action in actions:
                if action is None:
                    menu.addSeparator()
                else:
                    menu.addAction(action)
            if title == "&View":
                menu.addMenu("&Theme").addActions(self.themes.actions())

    def colour_icons(self, theme: Theme) -> None:
        for action, name in self._icons.items():
            colour = theme.on_accent if action is self.solve else theme.ink
            action.setIcon(qtawesome.icon(f"mdi6.{name}", color=colour, color_disabled=theme.faint))

    def _action(self, text: str, keys: str | _Key = "", icon: str = "") -> QAction:
        action = QAction(text, self)
        action.setShortcut(QKeySequence(keys))
        action.setIconVisibleInMenu(False)
        if shortcut := action.shortcut().toString(QKeySequence.SequenceFormat.NativeText):
            action.setToolTip(f"{action.iconText()} ({shortcut})")
        if icon:
            self._icons[action] = icon
        return action
