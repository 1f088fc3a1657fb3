"""The window in Chinese."""

import re
from dataclasses import replace

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractButton, QLabel

from lognet.io.common.languages import translate
from lognet_gui.base.i18n import set_window_language, tr
from lognet_gui.base.settings import Preferences
from lognet_gui.document.descriptions import site_facts
from lognet_gui.features.language.extension import LanguageMenu
from tests.gui.driver import PATIENCE, Driver


@pytest.fixture(autouse=True)
def back_to_english(qapp):
    yield
    set_window_language("en")


@pytest.fixture
def switch(qtbot):
    """Choose a language in a driver's window, and return the driver of the window that follows."""
    windows = []

    def choose(driver, name, when_idle=True):
        driver.window.deleteLater = lambda: None  # Its fixture does that.
        driver.window.rebuilt.connect(windows.append)
        choices = driver.window.findChild(LanguageMenu).choices.actions()
        # The window refuses while it works, and any event may start loading a solver.
        qtbot.waitUntil(lambda: driver.window.idle or not when_idle, timeout=PATIENCE)
        next(action for action in choices if action.text() == name).trigger()
        successor = Driver(qtbot, windows[-1]) if windows else driver
        successor.wait()
        return successor

    yield choose
    for window in windows:
        window.finish()
        window.hide()
        type(window).deleteLater(window)


def test_an_unknown_language_is_english(qapp):
    set_window_language("tlh")
    assert tr("Plan") == "Plan"


def test_a_cell_that_says_customer_changes_no_label(app, switch):
    app.open("helsinki")
    study = app.document.study
    app.document.edit(
        "Kind",
        replace(study, sites=study.sites.with_column("kind", ["Customer"] * len(study.sites))),
    )
    app.wait()
    window = switch(app, "简体中文").window
    case = window.document.case
    facts = site_facts(
        case.model, case.inputs, None, int(case.inputs.sites.with_role("customer")[0])
    )
    shown = {translate(label): translate(text) for label, text in facts}
    assert (shown["类型"], shown["kind"]) == ("客户", "Customer")


def test_switching_keeps_the_work_and_leaves_no_english(app, switch):
    app.open("wenchuan")
    app.set_parameter("vans", "9")
    app.pick(app.window.toolbar.scenario, "Satellite A lost")
    app.solve()
    app.document.choose_plan(0)
    app.window.toolbar.seconds.setValue(7)
    app.wait()
    work, plan = app.document.work, app.document.plan
    assert plan is not None

    zh = switch(app, "简体中文")
    assert (zh.document.work, zh.document.scenario) == (work, "Satellite A lost")
    assert zh.document.plan.objectives == plan.objectives
    assert zh.window.files.modified
    assert zh.window.toolbar.seconds.value() == 7
    assert Preferences(remember=True).get("language") == "zh"
    assert "行驶时间" in zh.summary
    kinds = QAction, QLabel, QAbstractButton
    texts = [own.text() for kind in kinds for own in zh.window.findChildren(kind)]
    visible = [re.sub("<.*?>|&nbsp;", "", text) for text in (zh.summary, *texts)]
    assert [text for text in visible if re.search("[a-z]{2} [a-z]{2}", text)] == []

    en = switch(zh, "English")
    assert "Driving time" in en.summary
    assert en.document.work == work


def test_the_language_stays_while_work_is_in_progress(app, switch):
    app.window.open_study("wenchuan")
    assert switch(app, "简体中文", when_idle=False) is app
    assert tr("Plan") == "Plan"
