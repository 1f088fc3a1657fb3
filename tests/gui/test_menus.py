"""Everything is in a menu, shortcuts do not clash, and Help needs no network."""

from collections import Counter

from PySide6.QtCore import QUrl
from PySide6.QtGui import QAction


def entries(menu):
    for action in menu.actions():
        yield action
        yield from entries(action.menu()) if action.menu() else ()


def test_every_command_is_in_a_menu_under_a_key_of_its_own(app):
    offered = list(entries(app.window.menuBar()))
    own = [value for value in vars(app.window.commands).values() if isinstance(value, QAction)]
    assert [action.text() for action in own if action not in offered] == []
    keys = Counter(key.toString() for action in offered for key in action.shortcuts())
    assert [key for key, times in keys.items() if times > 1] == []


def test_f6_goes_round_the_map_and_the_panels(app):
    app.open("wenchuan")
    app.window.map.setFocus()
    app.do(app.window.commands.next_panel)
    assert app.window.docks.all[0].isAncestorOf(app.window.focusWidget())


def test_the_manual_is_read_followed_and_searched(app, qtbot):
    app.window.commands.manual.trigger()
    manual = app.dialog
    assert manual.page.toPlainText().startswith("Quick start")
    manual.page.anchorClicked.emit(QUrl("workbench.md#keyboard"))
    assert manual.page.verticalScrollBar().value() > 0
    qtbot.keyClicks(manual.search, "import-linter")
    assert manual.page.textCursor().selectedText() == "import-linter"


def test_keyboard_shortcuts_opens_at_its_heading(app):
    app.do(app.window.commands.shortcuts)
    page = app.dialog.page
    assert page.verticalScrollBar().value() > 0.8 * page.verticalScrollBar().maximum() > 0


def test_every_map_tool_is_in_sight_in_a_narrow_window(app):
    app.open("wenchuan")
    app.window.resize(1000, 640)
    app.do(app.window.commands.circle_tool)
    toolbox = app.window.workbench.toolbox
    assert all(toolbox.widgetForAction(a).isVisible() for a in app.window.commands.tools.actions())
