"""Working the window as a user does, with real mouse and key events."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication, QDialog, QFileDialog, QLineEdit, QMenu, QMessageBox

LEFT = Qt.MouseButton.LeftButton
PATIENCE = 180_000  # Milliseconds; the first solve may have to compile.


class Driver:
    def __init__(self, qtbot, window):
        self.qtbot, self.window, self.document = qtbot, window, window.document
        self.iterations = 30
        request = window.request
        window.request = lambda: replace(request(), time_limit=3600, iterations=self.iterations)

    def wait(self, until=None):
        self.qtbot.waitUntil(until or (lambda: self.window.idle), timeout=PATIENCE)
        QApplication.processEvents()

    def open(self, source):
        self.window.open_study(str(source))
        self.wait(lambda: not self.window.workers.busy)

    def press(self, action):
        self.qtbot.mouseClick(self.window.toolbar.widgetForAction(action), LEFT)

    def solve(self, source=None):
        if source is not None:
            self.open(source)
        self.press(self.window.commands.solve)
        self.wait()

    def type_into(self, field, text):
        field.selectAll()
        self.qtbot.keyClick(field, Qt.Key.Key_Delete)
        self.qtbot.keyClicks(field, text)
        self.qtbot.keyClick(field, Qt.Key.Key_Return)
        self.wait()

    def set_parameter(self, name, text):
        self.type_into(self.window.study_panel.parameters.fields[name], text)

    def pick(self, box, text):
        box.setCurrentIndex(box.findText(text))
        box.activated.emit(box.currentIndex())
        self.wait()

    def pixel(self, point):
        """Where a point of the map's plane is in the map widget."""
        return QPoint(*self.window.map.view.to_screen(np.array(point)).round().astype(int).tolist())

    def site_pixel(self, site):
        ground = self.window.map.scene.ground
        return self.pixel(ground.points[ground.inputs.sites.row_of[site]])

    def click_map(self, pixel, button=LEFT):
        self.qtbot.mouseClick(self.window.map, button, pos=pixel)

    def drag_map(self, start, end):
        self.qtbot.mousePress(self.window.map, LEFT, pos=start)
        self.qtbot.mouseMove(self.window.map, (start + end) / 2)
        self.qtbot.mouseMove(self.window.map, end)
        self.qtbot.mouseRelease(self.window.map, LEFT, pos=end)

    def take_tool(self, action):
        self.qtbot.mouseClick(self.window.workbench.toolbox.widgetForAction(action), LEFT)

    def click_at(self, *points):
        """Click these points of the map's plane, one after another."""
        for point in points:
            self.click_map(self.pixel(point))
            self.wait()

    def choose_in_menu(self, pixel, *labels):
        """Right-click the map, and click these entries, each in the submenu of the one before."""
        target = self.window.map
        reason = QContextMenuEvent.Reason.Mouse
        QApplication.sendEvent(target, QContextMenuEvent(reason, pixel, target.mapToGlobal(pixel)))
        menu = QApplication.activePopupWidget()
        for label in labels:
            assert isinstance(menu, QMenu)
            action = next(own for own in menu.actions() if own.text().startswith(label))
            self.qtbot.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())
            if (menu := action.menu()) is not None:
                self.wait(menu.isVisible)
        self.wait()

    def cell(self, view, row, column):
        names = [field.name for field in view.grid_model.content.grid.fields]
        return view.model().index(row, names.index(column))

    def click_cell(self, view, row, column, modifier=Qt.KeyboardModifier.NoModifier):
        self.window.tables.setCurrentWidget(view)
        view.setFocus()
        view.scrollTo(index := self.cell(view, row, column))
        self.qtbot.mouseClick(view.viewport(), LEFT, modifier, view.visualRect(index).center())

    def start_typing(self, view, row, column, text):
        self.click_cell(view, row, column)
        self.qtbot.keyClick(view, text[0])
        editor = view.indexWidget(view.currentIndex())
        self.qtbot.keyClicks(editor, text[1:])
        return editor

    def type_cell(self, view, row, column, text):
        self.qtbot.keyClick(self.start_typing(view, row, column, text), Qt.Key.Key_Return)
        QApplication.processEvents()
        self.wait()

    def do(self, action):
        action.trigger()
        self.wait()

    @property
    def dialog(self):
        (dialog,) = [own for own in self.window.findChildren(QDialog) if own.isVisible()]
        return dialog

    @property
    def steps(self):
        stack = self.document.undo_stack
        return [stack.text(index) for index in range(stack.index())]

    def click_row(self, view, row, column=0):
        index = view.model().index(row, column)
        view.scrollTo(index)
        self.qtbot.mouseClick(view.viewport(), LEFT, pos=view.visualRect(index).center())

    def answer_file_dialog(self, path):
        """Type this into the next file dialog."""

        def answer():
            dialog = QApplication.activeModalWidget()
            assert isinstance(dialog, QFileDialog)
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
            dialog.accept()

        QTimer.singleShot(0, answer)

    def dismiss_error(self):
        (box,) = [box for box in self.window.findChildren(QMessageBox) if box.isVisible()]
        text = box.text()
        box.accept()
        return text

    def answer_question(self, button):
        """Press Save, Discard or Cancel, and return the question."""
        (box,) = [box for box in self.window.findChildren(QMessageBox) if box.isVisible()]
        text = box.text()
        self.qtbot.mouseClick(box.button(QMessageBox.StandardButton[button]), LEFT)
        self.wait()
        return text

    def save_as(self, path):
        self.answer_file_dialog(path)
        self.window.commands.save_as.trigger()
        self.wait()

    @property
    def summary(self):
        return f"{self.window.summary.title.text()}\n{self.window.summary.text.toPlainText()}"

    @property
    def problems(self):
        return "\n".join(finding.message for finding in self.window.tables.problems.findings)
