"""Runs are kept and saved, and no change is lost unasked."""

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from lognet.io.common.resources import samples
from lognet.io.opening import open_work
from lognet.io.project.runs import Work
from lognet.io.project.saving import save_work
from lognet_gui.window.main_window import MainWindow
from tests.gui.driver import LEFT, Driver
from tests.models.relief.village import village


def test_runs_are_named_starred_deleted_and_saved(app, tmp_path):
    document = app.document
    app.solve("wenchuan")
    app.pick(app.window.toolbar.scenario, "Satellite A lost")
    app.solve()
    assert not app.window.isWindowModified()
    first, second = document.runs
    assert app.window.status.label.text().startswith("Found")
    document.recall_run(first)
    assert not app.window.status.label.text()
    document.recall_run(second)
    document.rename_run(second, "Without A")
    document.star_run(second)
    document.delete_run(first)
    assert [run.name for run in document.runs] == ["Without A"]
    app.window.commands.undo.trigger()
    assert app.window.isWindowModified()

    app.save_as(tmp_path / "mine")
    assert not app.window.isWindowModified()
    app.open("attack")
    app.open(tmp_path / "mine.lognet")
    assert [(run.name, run.starred) for run in document.runs] == [
        ("Run 1", False),
        ("Without A", True),
    ]
    assert (document.plans, document.scenario) == (second.plans, "Satellite A lost")
    assert not document.out_of_date
    assert not app.window.isWindowModified()


def test_closing_with_changes_asks_first(app, tmp_path):
    app.open("wenchuan")
    app.save_as(tmp_path / "mine.lognet")
    app.set_parameter("vans", "12")
    assert not app.window.close()
    assert "Save the changes to Wenchuan relief?" in app.answer_question("Cancel")
    assert app.window.isVisible()
    app.window.close()
    app.answer_question("Save")
    assert not app.window.isVisible()
    assert open_work(tmp_path / "mine.lognet").study.parameters["vans"] == 12


def test_an_adopted_study_is_unsaved(app):
    app.window.adopt(village())
    app.wait()
    app.open("wenchuan")
    assert app.document.study.name == village().name
    app.answer_question("Discard")
    assert app.document.study.name == "Wenchuan relief"


def crash_after_an_autosave(app, tmp_path):
    app.open("wenchuan")
    app.save_as(tmp_path / "mine.lognet")
    app.window.recovery.timer.setInterval(0)
    app.set_parameter("vans", "12")
    app.wait(lambda: app.window.idle and bool(set_aside(app)))


def set_aside(app):
    return list(app.window.preferences.recovery_folder.glob("*/work.lognet"))


@pytest.fixture
def next_day(qtbot):
    window = MainWindow()
    window.show()
    yield Driver(qtbot, window)
    window.finish()
    window.hide()
    window.deleteLater()


def test_work_is_recovered_after_a_crash(app, next_day, tmp_path):
    crash_after_an_autosave(app, tmp_path)
    next_day.window.recovery.offer()
    assert not next_day.window.findChildren(QMessageBox)  # Its owner is still alive.

    app.window.finish()
    next_day.window.recovery.offer()
    assert "changes to Wenchuan relief" in next_day.answer_question("Open")
    assert next_day.document.study.parameters["vans"] == 12
    assert next_day.window.isWindowModified()
    next_day.do(next_day.window.commands.save)
    assert open_work(tmp_path / "mine.lognet").study.parameters["vans"] == 12
    assert not set_aside(app)


def test_work_that_is_let_go_is_not_offered_again(app, tmp_path):
    crash_after_an_autosave(app, tmp_path)
    app.window.close()
    app.answer_question("Discard")
    assert not set_aside(app)


def test_a_sample_is_saved_under_a_name_of_its_own(app):
    app.open(samples()["wenchuan"])
    app.answer_file_dialog(samples()["wenchuan"] / "mine.lognet")
    app.do(app.window.commands.save)
    assert "one of the samples" in app.dismiss_error()


def drop(app, *paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    how = Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier
    for event in (QDragEnterEvent(QPointF(9, 9), *how), QDropEvent(QPointF(9, 9), *how)):
        QApplication.sendEvent(app.window, event)


@pytest.mark.parametrize("name", ["sites.csv", "sites.txt", "sites.json"])
def test_dropped_tables_are_data_for_a_new_study(app, qtbot, tmp_path, name):
    paths = [tmp_path / "notes.prj", tmp_path / name]
    for path in paths:
        path.write_text("id,x,y\nA,1,2\n")
    with qtbot.waitSignal(app.window.files.data_chosen) as chosen:
        drop(app, *paths)
    app.wait()
    assert chosen.args == [paths]
    assert not app.window.findChildren(QMessageBox)


def test_a_dropped_file_opens_and_becomes_recent(app, tmp_path):
    save_work(Work(village()), tmp_path / "a&b.lognet")
    drop(app, tmp_path / "sites.csv", tmp_path / "a&b.lognet")
    app.wait(lambda: app.document.study is not None)
    menu = app.window.commands.recent_menu
    menu.aboutToShow.emit()
    assert [action.text() for action in menu.actions()] == [str(tmp_path / "a&&b.lognet")]


def test_a_window_that_takes_over_can_undo_and_redo(app):
    app.solve("wenchuan")
    app.document.star_run(app.document.run)
    for vans in ("12", "13"):
        app.set_parameter("vans", vans)
    app.do(app.window.commands.undo)
    successor = MainWindow()
    successor.files.take_over(app.window.files)
    document = successor.document
    document.undo_stack.redo()
    assert document.study.parameters["vans"] == 13
    document.undo_stack.setIndex(0)
    assert (document.study.parameters["vans"], document.starred) == (10, ())
    assert (app.document.study.parameters["vans"], len(app.document.starred)) == (12, 1)
    successor.finish()
    successor.deleteLater()
