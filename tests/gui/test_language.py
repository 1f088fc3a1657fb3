"""The catalogue, the translation of finished text, and the window in Chinese."""

import re
from dataclasses import replace

import pytest
from PySide6.QtCore import QTranslator
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractButton, QLabel

from lognet.engine.case import prepare
from lognet.io.opening import open_work
from lognet_gui.base.i18n import ENGLISH, know_names, local_name, tr, use_language
from lognet_gui.base.i18n.catalogue import CONTEXT, FIELD
from lognet_gui.base.settings import Preferences
from lognet_gui.features.language.extension import LanguageMenu
from scripts import translations
from tests.gui.driver import Driver

CATALOGUES = sorted(translations.CATALOGUES.glob("*.ts"))


@pytest.fixture(autouse=True)
def back_to_english(qapp):
    yield
    use_language(ENGLISH)


@pytest.fixture
def chinese(qapp):
    use_language("zh_CN")


@pytest.fixture
def switch(qtbot):
    """Choose a language in a driver's window, and return the driver of the window that follows."""
    windows = []

    def choose(driver, name):
        driver.window.deleteLater = lambda: None  # Its fixture does that.
        driver.window.rebuilt.connect(windows.append)
        choices = driver.window.findChild(LanguageMenu).choices.actions()
        next(action for action in choices if action.text() == name).trigger()
        successor = Driver(qtbot, windows[-1]) if windows else driver
        successor.wait()
        return successor

    yield choose
    for window in windows:
        window.finish()
        window.hide()
        type(window).deleteLater(window)


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: path.stem)
def test_every_text_has_a_compiled_translation_with_the_same_fields(path):
    known, compiled = translations.read(path), QTranslator()
    assert compiled.load(str(path.with_suffix(".qm")))
    assert set(known) == set(translations.texts()), "Run scripts/translations.py."
    for source, translation in known.items():
        assert translation, source
        assert set(FIELD.findall(translation)) == set(FIELD.findall(source)), source
        assert compiled.translate(CONTEXT, source) == translation, "Run scripts/translations.py."


def test_english_and_unknown_languages_change_nothing():
    use_language("tlh")
    assert tr("Found 3 plans in 1.5 s.") == "Found 3 plans in 1.5 s."


@pytest.mark.parametrize(
    ("english", "expected"),
    [
        ("&Save", "保存(&S)"),
        ("Found 3 plans in 1.5 s.", "找到 3 个方案，用时 1.5 秒。"),
        ("Cost to build (t)", "建设成本（t）"),
        ("Plan 2 of 9 · Quickest · Fairest", "方案 2/9 · 最快 · 最公平"),
        ("Plan 1 is proven best on total cost.", "已证明方案 1 的总成本最优。"),
        ("Quickest, Safest and Fairest", "最快、最安全和最公平"),
        ("No plan found. Enter a whole number.", "未找到方案。请输入整数。"),
        ("Unknown model 'depot'. Did you mean 'town'?", "未知模型“depot”。是否想输入“town”？"),
        (
            "sites.csv, row 9: 8 has capacity '-5'; enter a number of 0 or more.",
            "sites.csv 第 9 行：8 的容量为“-5”；请输入数字（不小于 0）。",
        ),
        (
            "Scenario '1' names the unknown site '2'. Choose from '3' or '4'.",
            "情景“1”引用了未知站点“2”。请从 '3'或'4' 中选择。",
        ),
        ("Nothing left in this device", "Nothing left in this device"),
    ],
)
def test_finished_text_is_translated_part_by_part(chinese, english, expected):
    assert tr(english) == expected


def test_a_long_list_is_translated_whole(chinese):
    roads = ", ".join(f"Road {number}" for number in range(2000))
    assert tr(roads) == "、".join(f"道路 {number}" for number in range(2000))


def test_names_follow_the_language_and_are_never_looked_up(chinese):
    sites = prepare(open_work("wenchuan").study).inputs.sites
    sites = replace(sites, names=("Depot", *sites.names[1:]))
    know_names(sites, ["Worst case", "West depot"])
    assert tr("West depot and Worst case") == "West depot和Worst case"
    assert local_name(sites, 0) == "成都"
    assert tr("Depot (0) is closed, and is left out.") == "成都 (0) 已关闭，已略去。"
    assert tr("Scenario: Worst case") == "情景：Worst case"


def test_switching_keeps_the_work_and_leaves_no_english(app, switch):
    app.open("wenchuan")
    app.set_parameter("vans", "9")
    app.pick(app.window.toolbar.scenario, "Satellite A lost")
    app.solve()
    app.document.choose_plan(0)
    app.window.toolbar.seconds.setValue(7)
    work, plan = app.document.work, app.document.plan
    assert plan is not None

    zh = switch(app, "简体中文")
    assert (zh.document.work, zh.document.scenario) == (work, "Satellite A lost")
    assert zh.document.plan.objectives == plan.objectives
    assert zh.window.files.modified
    assert zh.window.toolbar.seconds.value() == 7
    assert Preferences(remember=True).get("language") == "zh_CN"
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
    assert switch(app, "简体中文") is app
    assert tr("Plan") == "Plan"
