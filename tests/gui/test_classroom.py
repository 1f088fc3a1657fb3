"""The lessons say what is true, and the replay, the race and the presentation mode work."""

import pytest
from PySide6.QtWidgets import QApplication

import lognet
from lognet.engine.case import prepare
from lognet.engine.registry import model_names
from lognet.search.indicators import hypervolumes
from lognet_gui.features.classroom.extension import Classroom
from lognet_gui.features.classroom.lessons import lessons
from lognet_gui.map.layer import pen
from tests.gui.driver import LEFT


@pytest.fixture
def classroom(app):
    return app.window.findChild(Classroom)


@pytest.fixture
def learn(app, qtbot, classroom):
    """Click through a sample's lesson, and return the figures of each step's plan."""

    def through(sample):
        panel = classroom.lesson
        classroom.lesson_actions[sample].trigger()
        app.wait(lambda: panel.lesson is not None and app.document.runs != () and not panel.working)
        assert len(panel.results) == 1
        for done in range(2, len(panel.lesson.steps) + 1):
            qtbot.mouseClick(panel.next, LEFT)
            app.wait(lambda: not panel.working)
            assert len(panel.results) == done
        assert panel.next.text() == "Finish"
        assert panel.lesson.steps[0].label in panel.text.toPlainText()
        assert not app.window.files.modified
        return [plan.figures for plan in panel.results]

    return through


def test_every_model_has_a_lesson():
    assert {lognet.load(lesson.sample).model for lesson in lessons()} == {*model_names()}


def test_shared_vans_drive_less(learn):
    shared, separate, lopsided, lopsided_shared = (step["time"] for step in learn("wenchuan"))
    assert shared < separate
    assert lopsided_shared < lopsided


def test_planning_depots_and_routes_together_costs_less(learn, app):
    app.iterations = 80
    alone, then_routes, together = learn("province")
    assert alone["opening_cost"] == then_routes["opening_cost"] < together["opening_cost"]
    assert together["cost"] < then_routes["cost"]


def test_robustness_has_a_price(learn, app, classroom):
    app.iterations = 300
    trusting, surprised, prepared, utmost = learn("xifeng")
    assert trusting["risk"] == trusting["nominal_risk"] == surprised["nominal_risk"]
    assert prepared["risk"] <= surprised["risk"]
    assert prepared["nominal_risk"] >= trusting["nominal_risk"]
    assert utmost["risk"] == pytest.approx(utmost["ceiling_risk"])
    slider = classroom.lesson.dial.slider
    assert slider.isVisible()
    slider.setValue(0)
    app.wait()
    assert app.document.plan.figures["risk"] == utmost["nominal_risk"]
    assert app.window.files.modified
    app.document.open(prepare(lognet.load("attack")))
    assert classroom.lesson.dial is None


def test_building_more_saves_on_the_worst_day(learn, app, classroom):
    traditional, _, robust, _ = learn("robust-network")
    assert traditional["worst_shortage"] > 0
    saving = traditional["worst_cost"] - robust["worst_cost"]
    assert 0 < robust["build_cost"] - traditional["build_cost"] < saving
    assert app.window.operating_states.current.lost
    assert "When hit" not in classroom.lesson.text.toPlainText()  # Its figures are no news.


def test_reliability_is_bought(learn):
    careless, attacked, defended, stronger = learn("attack")
    assert careless["reliability"] == 1
    assert (
        attacked["reliability"] < 0.65 <= defended["reliability"] < 0.8 <= stronger["reliability"]
    )
    assert careless["cost"] == attacked["cost"] < defended["cost"] < stronger["cost"]


def test_opening_another_study_ends_the_lesson(app, classroom):
    classroom.lesson_actions["wenchuan"].trigger()
    app.wait(lambda: bool(classroom.lesson.results))
    app.document.open(None)
    assert not classroom.lesson.isVisible()


def test_the_replay_shows_each_moment_and_ends_on_the_run(app, classroom, qtbot):
    app.solve("wenchuan")
    run, replay = app.document.run, classroom.replay
    app.window.tables.setCurrentWidget(replay)
    heights = [mark.y for mark in replay.chart.chart.series[0].marks]
    assert heights[0] < max(heights) == 100

    replay.slider.setValue(0)
    assert app.document.plans == run.result.history[0].plans != run.plans
    assert app.document.runs == (run,)
    replay.slider.setValue(replay.slider.maximum() - 1)
    qtbot.mouseClick(replay.play, LEFT)
    app.wait(lambda: replay.play.text() == "Replay")
    assert app.document.run is run


def test_a_race_runs_the_chosen_solvers_and_compares_them(app, classroom, qtbot):
    app.open("xifeng")
    app.iterations = 8
    classroom.race_action.trigger()
    window, race = classroom.race_window, classroom.race_window.race
    window.entrants["nsga2"].setChecked(False)
    window.seconds.setValue(600)
    qtbot.mouseClick(window.start, LEFT)
    app.wait(lambda: not race.running and window.table.model().rowCount() == 2)
    assert [run.result.solver for run in race.runs] == ["auto", "spea2"]
    assert [len(dots.marks) for dots in window.chart.chart.series] == [
        len(r.plans) for r in race.runs
    ]
    table = window.table.result_model.table
    columns = dict(zip(table.header, map(list, zip(*table.values, strict=True)), strict=True))
    fronts = [run.case.model.points(run.plans) for run in race.runs]
    assert columns["Hypervolume"] == hypervolumes(fronts)
    assert columns["Coverage (%)"][0] > columns["Coverage (%)"][1]
    app.click_row(window.table, 0)
    assert app.document.run is race.runs[0]


@pytest.mark.parametrize("how", ["stop", "close", "another study", "refusal"])
def test_a_race_that_is_broken_off_ends_and_can_start_again(app, classroom, qtbot, how):
    app.open("xifeng")
    app.iterations = 10**9
    if how == "refusal":
        app.set_parameter("gamma", "-1")
    classroom.race_action.trigger()
    window = classroom.race_window
    window.seconds.setValue(600)
    qtbot.mouseClick(window.start, LEFT)
    {
        "stop": app.window.commands.stop.trigger,
        "close": window.close,
        "another study": lambda: app.open("wenchuan"),
        "refusal": app.dismiss_error,
    }[how]()
    app.wait(lambda: app.window.idle and window.start.text() == "Start")
    assert window.start.isEnabled()
    assert len(app.document.runs) <= 1


def test_presentation_mode_enlarges_and_gives_everything_back(app, classroom):
    app.open("wenchuan")
    window, size = app.window, QApplication.font().pointSizeF()
    title = window.summary.title.font().pointSizeF()
    classroom.present_action.trigger()
    assert window.isFullScreen()
    assert not window.tables.isVisible()
    assert window.summary.title.font().pointSizeF() == pytest.approx(1.4 * title)
    assert pen("black", 3).widthF() == pytest.approx(1.4 * 3)
    classroom.present_action.trigger()
    assert window.tables.isVisible()
    assert QApplication.font().pointSizeF() == pytest.approx(size)
    assert window.summary.title.font().pointSizeF() == pytest.approx(title)


def test_presentation_mode_outlasts_a_study_and_is_not_remembered(app, classroom):
    classroom.present_action.trigger()
    app.open("wenchuan")
    assert not app.window.tables.isVisible()
    app.do(app.window.commands.close)
    classroom.present_action.trigger()
    assert not app.window.tables.isVisible()
    app.open("wenchuan")
    assert app.window.tables.isVisible()


def test_a_remembered_layout_shows_no_empty_lesson(app, classroom):
    classroom.lesson_actions["wenchuan"].trigger()
    app.wait(lambda: bool(classroom.lesson.results))
    app.do(app.window.commands.close)
    app.open("no such study")
    app.dismiss_error()
    assert not classroom.lesson.isVisible()


def test_a_hub_in_reserve_ends_the_shortage(learn):
    cheapest, safest, two_lost = learn("delivery-day")
    assert (cheapest["facilities"], cheapest["shortage"]) == (1, pytest.approx(4.59))
    assert safest["shortage"] == two_lost["shortage"] == 0
    assert 1 < safest["facilities"] < two_lost["facilities"]
