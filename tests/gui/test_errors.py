"""An unexpected error is told once and logged, and the study survives it."""

import itertools
import sys
import threading
from dataclasses import replace

import platformdirs
import pytest
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QMessageBox

from lognet.engine.runner import Progress, run
from lognet.io.opening import open_work
from lognet_gui.app.errors import ErrorReporter
from lognet_gui.controllers import solve as solving
from lognet_gui.map.scene import Scene


@pytest.fixture
def log(app, monkeypatch, tmp_path):
    """Errors are caught as the application catches them, with a changed study open."""
    monkeypatch.setattr(platformdirs, "user_log_path", lambda *_, **__: tmp_path)
    app.open("wenchuan")
    app.set_parameter("vans", "12")
    return tmp_path / "errors.log"


def suffer(app, cause):
    """In a real event loop, since Qt hands an error in a direct call back to the caller."""
    hooks = sys.excepthook, threading.excepthook
    if (errors := app.window.findChild(ErrorReporter)) is None:
        errors = ErrorReporter(app.window)
        errors.error_occurred.connect(app.window.show_unexpected_error)
        errors.recurred.connect(app.window.status.tell)
    errors.catch_all()
    loop, watch, calm = QEventLoop(), QTimer(interval=5), itertools.count()
    watch.timeout.connect(lambda: app.window.idle and next(calm) > 2 and loop.quit())
    watch.start()
    QTimer.singleShot(0, cause)
    loop.exec()
    watch.stop()
    sys.excepthook, threading.excepthook = hooks
    return [box for box in app.window.findChildren(QMessageBox) if box.isVisible()]


def fail(*_):
    raise ZeroDivisionError("<b>out of luck")


def in_a_thread(_):
    thread = threading.Thread(target=fail)
    thread.start()
    thread.join()


@pytest.mark.parametrize(
    "cause",
    [fail, in_a_thread, lambda window: window.workers.start(fail, print)],
    ids=["slot", "thread", "worker"],
)
def test_an_error_is_told_and_logged_and_the_work_set_aside(app, log, cause):
    (box,) = suffer(app, lambda: cause(app.window))
    assert "ZeroDivisionError: <b>out of luck" in box.informativeText()
    assert str(log) in box.informativeText()
    assert "in fail" in log.read_text()
    (aside,) = app.window.preferences.recovery_folder.glob("*/work.lognet")
    assert open_work(aside).study.parameters["vans"] == 12


def test_an_error_in_every_painting_brings_one_dialog(app, log, monkeypatch):
    with monkeypatch.context() as broken:
        broken.setattr(Scene, "paint_decorations", fail)
        (box,) = suffer(app, app.window.map.update)
        box.accept()
        for _ in range(5):
            assert not suffer(app, app.window.map.update)
    assert "happened again" in app.window.status.label.text()
    assert log.read_text().count("Traceback") == 3
    app.do(app.window.commands.undo)
    assert app.document.study.parameters["vans"] == 10


def test_errors_that_come_together_share_a_dialog(app, log):
    def two():
        app.window.workers.start(lambda: [][0], print)
        fail()

    assert len(suffer(app, two)) == 1
    assert "IndexError" in log.read_text()


def test_a_solver_that_fails_leaves_the_plans_that_it_had_shown(app, log, monkeypatch):
    def failing(case, request, report, cancel, may_run):
        result = run(case, replace(request, iterations=5))
        report(Progress(0.5, result.seconds, result.plans))
        fail()

    with monkeypatch.context() as broken:
        broken.setattr(solving, "run", failing)
        (box,) = suffer(app, app.window.solve)
    box.accept()
    (kept,) = app.document.runs
    assert kept.plans
    assert not app.document.run.live
    app.solve()
    assert len(app.document.runs) == 2
