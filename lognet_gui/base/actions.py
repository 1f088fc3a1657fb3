"""The window's actions, and the menus that hold them."""

from collections.abc import Sequence

import qtawesome
from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction, QActionGroup, QKeySequence, QUndoStack
from PySide6.QtWidgets import QMenu, QMenuBar, QWidget

from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet_gui.base.i18n import tr, without_mnemonic
from lognet_gui.base.theme import Appearance, faded

_Key = QKeySequence.StandardKey
# None is a separator.


class Commands(QObject):
    def __init__(self, undo_stack: QUndoStack, appearance: Appearance, parent: QWidget) -> None:
        super().__init__(parent)
        self._appearance = appearance
        # By title, without its &.
        self._icons: dict[QAction, str] = {}
        self.recent_menu = QMenu(tr("Open &recent"), parent)
        self.selection_menu = QMenu(tr("&Selection"), parent)
        self.tables_menu = QMenu(tr("Ta&bles"), parent)
        self._for_files()
        self._for_editing(undo_stack)
        self._for_the_map()
        self._for_scenarios()
        self._for_solving()
        self.manual = self._action(msg("&Manual"), _Key.HelpContents)
        self.shortcuts = self._action(msg("&Keyboard shortcuts"))
        self.about = self._action(msg("&About LogNet"))
        appearance.changed.connect(self._colour_icons)
        self._colour_icons()

    def fill(self, bar: QMenuBar, panels: Sequence[QAction], themes: QMenu) -> None:
        def menu(title: str, *groups: Sequence[QAction | QMenu]) -> QMenu:
            own = bar.addMenu(title)
            for index, group in enumerate(groups):
                if index:
                    own.addSeparator()
                own.addActions([e.menuAction() if isinstance(e, QMenu) else e for e in group])
            return own

        self.file_menu = menu(
            tr("&File"),
            (self.new, self.open, self.recent_menu),
            (self.save, self.save_as, self.close),
            (self.export,),
            (self.quit,),
        )
        self.edit_menu = menu(
            tr("&Edit"),
            (self.undo, self.redo),
            (self.cut, self.copy, self.paste, self.fill_down, self.delete),
            (self.select_tool, self.site_tool, self.road_tool, self.selection_menu),
            (self.tables_menu, self.find),
            (self.describe, self.units, self.upgrade),
        )
        self.view_menu = menu(
            tr("&View"),
            (self.zoom_in, self.zoom_out, self.fit, self.tiles),
            (*panels, self.next_panel, self.reset_panels),
            (themes,),
        )
        menu(
            tr("S&cenario"),
            (self.new_scenario, self.copy_scenario, self.rename_scenario, self.delete_scenario),
            (self.damage_tool, self.circle_tool, self.polygon_tool, self.zones_from_layer),
        )
        self.solve_menu = menu(
            tr("&Solve"),
            (self.solve, self.solve_onward, self.solve_all, self.stop, self.compare),
            (self.previous_plan, self.next_plan),
            (self.what_if_tool, self.keep_draft, self.discard_draft),
            (self.star_run, self.rename_run, self.delete_run, self.restore_inputs),
        )
        self.help_menu = menu(tr("&Help"), (self.manual, self.shortcuts), (self.about,))

    @property
    def needing_a_study(self) -> list[QAction]:
        return [
            *(self.save, self.save_as, self.close, self.describe, self.find, self.next_panel),
            self.units,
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
        self.new = self._action(msg("&New empty study…"), _Key.New)
        self.open = self._action(msg("&Open…"), _Key.Open, "folder-open-outline")
        self.save = self._action(msg("&Save"), _Key.Save, "content-save-outline")
        self.save_as = self._action(msg("Save &as…"), "Ctrl+Shift+S")
        self.close = self._action(msg("&Close study"), "Ctrl+W", "home-outline")
        self.export = self._action(msg("&Export plan…"), "Ctrl+E", "export-variant")
        self.quit = self._action(msg("&Quit"), "Ctrl+Q")

    def _for_editing(self, undo_stack: QUndoStack) -> None:
        self.undo = undo_stack.createUndoAction(self, tr("&Undo"))
        self.redo = undo_stack.createRedoAction(self, tr("&Redo"))
        for action, keys, icon in ((self.undo, _Key.Undo, "undo"), (self.redo, _Key.Redo, "redo")):
            action.setShortcuts(keys)
            action.setIconVisibleInMenu(False)
            self._icons[action] = icon
        self.cut = self._action(msg("Cu&t"), _Key.Cut)
        self.copy = self._action(msg("&Copy"), _Key.Copy)
        self.paste = self._action(msg("&Paste"), _Key.Paste)
        self.fill_down = self._action(msg("Fill do&wn"), "Ctrl+D")
        self.delete = self._action(msg("&Delete"), "Del")
        self.find = self._action(msg("&Filter the table"), _Key.Find)
        self.units = self._action(msg("Un&its…"))
        self.upgrade = self._action(msg("Up&grade the study"))
        self.describe = self._action(msg("&Name and description…"))

    def _for_the_map(self) -> None:
        self.zoom_in = self._action(msg("Zoom &in"), _Key.ZoomIn, "plus")
        self.zoom_out = self._action(msg("Zoom &out"), _Key.ZoomOut, "minus")
        self.fit = self._action(msg("&Fit the study"), "Ctrl+0", "fit-to-screen-outline")
        self.tiles = self._action(msg("&Map tiles…"))
        self.next_panel = self._action(msg("Go to the &next panel"), "F6")
        self.reset_panels = self._action(msg("&Reset the panels"))
        self.tools = QActionGroup(self)
        self.select_tool = self._tool(
            msg("Se&lect"),
            "cursor-default-outline",
            msg("Click to select, and drag a selected site to move it. Right-click for its menu."),
        )
        self.site_tool = self._tool(
            msg("&Add site"),
            "map-marker-plus-outline",
            msg("Click to add a site of the chosen role, and drag any site to move it. Esc ends."),
        )
        self.road_tool = self._tool(
            msg("Draw r&oad"),
            "vector-polyline",
            msg(
                "Click the start, any bends, and the end. Double-click or press Enter to end it "
                "anywhere."
            ),
        )
        self.damage_tool = self._tool(
            msg("D&amage a site or road"),
            "flash-outline",
            msg(
                "Click a site, road or lane to damage it in the scenario. A second click repairs "
                "it."
            ),
            short=msg("Damage"),
        )
        self.circle_tool = self._tool(
            msg("Damage a c&ircle"),
            "selection-ellipse",
            msg(
                "Drag from the centre. It damages the facilities in it and the roads that touch it."
            ),
            short=msg("Circle"),
        )
        self.polygon_tool = self._tool(
            msg("Damage a &polygon"),
            "vector-polygon",
            msg(
                "Click its corners, then double-click or press Enter. Backspace removes the last "
                "corner."
            ),
            short=msg("Polygon"),
        )
        self.what_if_tool = self._tool(
            msg("&What if"),
            "flask-outline",
            msg(
                "Click a facility to open or close it in a copy of the plan. Drag a stop to a "
                "route."
            ),
        )

    def _for_scenarios(self) -> None:
        self.new_scenario = self._action(msg("&New scenario"), "Ctrl+Shift+N", short=msg("New"))
        self.copy_scenario = self._action(msg("&Copy scenario"), short=msg("Copy"))
        self.rename_scenario = self._action(msg("&Rename scenario"), short=msg("Rename"))
        self.delete_scenario = self._action(msg("&Delete scenario"), short=msg("Delete"))
        self.zones_from_layer = self._action(msg("&Zones from a layer…"))

    def _for_solving(self) -> None:
        self.solve = self._action(msg("&Solve"), "F5", "play")
        self.solve_onward = self._action(msg("Solve &from these plans"), "Shift+F5")
        self.solve_all = self._action(msg("Solve &all scenarios"), "Ctrl+F5")
        self.stop = self._action(msg("S&top"), "Esc", "stop")
        self.previous_plan = self._action(msg("&Previous plan"), "Ctrl+Left", "chevron-left")
        self.next_plan = self._action(msg("&Next plan"), "Ctrl+Right", "chevron-right")
        self.compare = self._action(msg("&Compare"))
        self.keep_draft = self._action(
            msg("&Keep the what-if as a run"), short=msg("Keep as a run")
        )
        self.discard_draft = self._action(msg("D&iscard the what-if"), short=msg("Discard"))
        self.star_run = self._action(msg("Star the r&un"), "Ctrl+B", short=msg("Star"))
        self.star_run.setCheckable(True)
        self.rename_run = self._action(msg("&Rename the run"), short=msg("Rename"))
        self.delete_run = self._action(msg("&Delete the run"), short=msg("Delete"))
        self.restore_inputs = self._action(
            msg("Go &back to the run's inputs"), short=msg("Go back to its inputs")
        )

    def _tool(self, text: str, icon: str, hint: str, short: str = "") -> QAction:
        action = self._action(text, f"Ctrl+{len(self.tools.actions()) + 1}", icon, short)
        action.setCheckable(True)
        action.setData(translate(hint))
        action.setToolTip(f"<b>{action.toolTip()}</b><br>{translate(hint)}")
        return self.tools.addAction(action)

    def _action(self, text: str, keys: str | _Key = "", icon: str = "", short: str = "") -> QAction:
        """Make an action. `short` is its text on a button."""
        action = QAction(translate(text), self)
        action.setIconText(without_mnemonic(action.text()).removesuffix("…"))
        action.setShortcut(QKeySequence(keys))
        action.setIconVisibleInMenu(False)
        shortcut = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(f"{action.iconText()} ({shortcut})" if shortcut else action.iconText())
        if short:
            action.setIconText(translate(short))
        if icon:
            self._icons[action] = icon
        return action
