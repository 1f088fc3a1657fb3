"""The window's actions, and the menus that hold them."""

from collections.abc import Sequence

import qtawesome
from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction, QActionGroup, QKeySequence, QUndoStack
from PySide6.QtWidgets import QMenu, QMenuBar, QWidget

from lognet_gui.base.i18n import tr, without_mnemonic
from lognet_gui.base.theme import Appearance, faded

_Key = QKeySequence.StandardKey
_Entry = QAction | QMenu | None  # None is a separator.


class Commands(QObject):
    def __init__(self, undo_stack: QUndoStack, appearance: Appearance, parent: QWidget) -> None:
        super().__init__(parent)
        self._appearance = appearance
        self.menus: dict[str, QMenu] = {}  # By title, without its &.
        self._icons: dict[QAction, str] = {}
        self.recent_menu = QMenu(tr("Open &recent"), parent)
        self.selection_menu = QMenu(tr("&Selection"), parent)
        self.tables_menu = QMenu(tr("Ta&bles"), parent)
        self._for_files()
        self._for_editing(undo_stack)
        self._for_the_map()
        self._for_scenarios()
        self._for_solving()
        self.manual = self._action("&Manual", _Key.HelpContents)
        self.shortcuts = self._action("&Keyboard shortcuts")
        self.about = self._action("&About LogNet")
        appearance.changed.connect(self._colour_icons)
        self._colour_icons()

    def fill(self, bar: QMenuBar, panels: Sequence[QAction], themes: QMenu) -> None:
        menus: dict[str, list[_Entry]] = {
            "&File": [
                *(self.new, self.open, self.recent_menu, None),
                *(self.save, self.save_as, self.close, None),
                *(self.export, None, self.quit),
            ],
            "&Edit": [
                *(self.undo, self.redo, None),
                *(self.cut, self.copy, self.paste, self.fill_down, self.delete, None),
                *(self.select_tool, self.site_tool, self.road_tool, self.selection_menu, None),
                *(self.tables_menu, self.find, self.describe),
            ],
            "&View": [
                *(self.zoom_in, self.zoom_out, self.fit, self.tiles, None),
                *panels,
                *(self.next_panel, self.reset_panels, None, themes),
            ],
            "S&cenario": [
                *(self.new_scenario, self.copy_scenario, self.rename_scenario),
                *(self.delete_scenario, None),
                *(self.damage_tool, self.circle_tool, self.polygon_tool, self.zones_from_layer),
            ],
            "&Solve": [
                *(self.solve, self.solve_onward, self.solve_all, self.stop, self.compare, None),
                *(self.previous_plan, self.next_plan, None),
                *(self.what_if_tool, self.keep_draft, self.discard_draft, None),
                *(self.star_run, self.rename_run, self.delete_run, self.restore_inputs),
            ],
            "&Help": [self.manual, self.shortcuts, None, self.about],
        }
        for title, entries in menus.items():
            menu = self.menus[title.replace("&", "")] = bar.addMenu(tr(title))
            for entry in entries:
                if entry is None:
                    menu.addSeparator()
                else:
                    menu.addAction(entry.menuAction() if isinstance(entry, QMenu) else entry)

    @property
    def needing_a_study(self) -> list[QAction]:
        return [
            *(self.save, self.save_as, self.close, self.describe, self.find, self.next_panel),
            *(self.cut, self.copy, self.paste, self.fill_down, self.delete, self.reset_panels),
            *(self.selection_menu.menuAction(), self.tables_menu.menuAction()),
            *(self.zoom_in, self.zoom_out, self.fit, self.new_scenario, self.zones_from_layer),
            *(tool for tool in self.tools.actions() if tool is not self.what_if_tool),
        ]

    @Slot()
    def _colour_icons(self) -> None:
        theme = self._appearance.theme
        off = faded(theme.faint, 0.55)
        for action, name in self._icons.items():
            colour = theme.on_accent if action is self.solve else theme.ink
            action.setIcon(qtawesome.icon(f"mdi6.{name}", color=colour, color_disabled=off))

    def _for_files(self) -> None:
        self.new = self._action("&New empty study…", _Key.New)
        self.open = self._action("&Open…", _Key.Open, "folder-open-outline")
        self.save = self._action("&Save", _Key.Save, "content-save-outline")
        self.save_as = self._action("Save &as…", "Ctrl+Shift+S")
        self.close = self._action("&Close study", "Ctrl+W", "home-outline")
        self.export = self._action("&Export plan…", "Ctrl+E", "export-variant")
        self.quit = self._action("&Quit", "Ctrl+Q")

    def _for_editing(self, undo_stack: QUndoStack) -> None:
        self.undo = undo_stack.createUndoAction(self, tr("&Undo"))
        self.redo = undo_stack.createRedoAction(self, tr("&Redo"))
        for action, keys, icon in ((self.undo, _Key.Undo, "undo"), (self.redo, _Key.Redo, "redo")):
            action.setShortcuts(keys)
            action.setIconVisibleInMenu(False)
            self._icons[action] = icon
        self.cut = self._action("Cu&t", _Key.Cut)
        self.copy = self._action("&Copy", _Key.Copy)
        self.paste = self._action("&Paste", _Key.Paste)
        self.fill_down = self._action("Fill do&wn", "Ctrl+D")
        self.delete = self._action("&Delete", "Del")
        self.find = self._action("&Filter the table", _Key.Find)
        self.describe = self._action("&Name and description…")

    def _for_the_map(self) -> None:
        self.zoom_in = self._action("Zoom &in", _Key.ZoomIn, "plus")
        self.zoom_out = self._action("Zoom &out", _Key.ZoomOut, "minus")
        self.fit = self._action("&Fit the study", "Ctrl+0", "fit-to-screen-outline")
        self.tiles = self._action("&Map tiles…")
        self.next_panel = self._action("Go to the &next panel", "F6")
        self.reset_panels = self._action("&Reset the panels")
        self.tools = QActionGroup(self)
        self.select_tool = self._tool(
            "Se&lect",
            "cursor-default-outline",
            "Click to select, and drag a selected site to move it. Right-click for its menu.",
        )
        self.site_tool = self._tool(
            "&Add site",
            "map-marker-plus-outline",
            "Click to add a site of the chosen role, and drag any site to move it. Esc ends.",
        )
        self.road_tool = self._tool(
            "Draw r&oad",
            "vector-polyline",
            "Click the start, any bends, and the end. A double click or Enter ends it anywhere.",
        )
        self.damage_tool = self._tool(
            "D&amage a site or road",
            "flash-outline",
            "Click a site, road or lane to damage it in the scenario. A second click repairs it.",
            short="Damage",
        )
        self.circle_tool = self._tool(
            "Damage a c&ircle",
            "selection-ellipse",
            "Drag from the centre. It damages the facilities in it and the roads that touch it.",
            short="Circle",
        )
        self.polygon_tool = self._tool(
            "Damage a &polygon",
            "vector-polygon",
            "Click its corners, then double-click or press Enter. Backspace takes one back.",
            short="Polygon",
        )
        self.what_if_tool = self._tool(
            "&What if",
            "flask-outline",
            "Click a facility to open or close it in a copy of the plan. Drag a stop to a route.",
        )

    def _for_scenarios(self) -> None:
        self.new_scenario = self._action("&New scenario", "Ctrl+Shift+N", short="New")
        self.copy_scenario = self._action("&Copy scenario", short="Copy")
        self.rename_scenario = self._action("&Rename scenario", short="Rename")
        self.delete_scenario = self._action("&Delete scenario", short="Delete")
        self.zones_from_layer = self._action("&Zones from a layer…")

    def _for_solving(self) -> None:
        self.solve = self._action("&Solve", "F5", "play")
        self.solve_onward = self._action("Solve &from these plans", "Shift+F5")
        self.solve_all = self._action("Solve &all scenarios", "Ctrl+F5")
        self.stop = self._action("S&top", "Esc", "stop")
        self.previous_plan = self._action("&Previous plan", "Ctrl+Left", "chevron-left")
        self.next_plan = self._action("&Next plan", "Ctrl+Right", "chevron-right")
        self.compare = self._action("&Compare")
        self.keep_draft = self._action("&Keep the what-if as a run", short="Keep as a run")
        self.discard_draft = self._action("D&iscard the what-if", short="Discard")
        self.star_run = self._action("Star the r&un", "Ctrl+B", short="Star")
        self.star_run.setCheckable(True)
        self.rename_run = self._action("&Rename the run", short="Rename")
        self.delete_run = self._action("&Delete the run", short="Delete")
        self.restore_inputs = self._action(
            "Go &back to the run's inputs", short="Go back to its inputs"
        )

    def _tool(self, text: str, icon: str, hint: str, short: str = "") -> QAction:
        action = self._action(text, f"Ctrl+{len(self.tools.actions()) + 1}", icon, short)
        action.setCheckable(True)
        action.setData(hint)
        action.setToolTip(f"<b>{action.toolTip()}</b><br>{tr(hint)}")
        return self.tools.addAction(action)

    def _action(self, text: str, keys: str | _Key = "", icon: str = "", short: str = "") -> QAction:
        """`short` is its text on a button."""
        action = QAction(tr(text), self)
        action.setIconText(tr(without_mnemonic(action.text()).removesuffix("…")))
        action.setShortcut(QKeySequence(keys))
        action.setIconVisibleInMenu(False)
        shortcut = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(f"{action.iconText()} ({shortcut})" if shortcut else action.iconText())
        if short:
            action.setIconText(tr(short))
        if icon:
            self._icons[action] = icon
        return action
