"""The analysis window, worked as a user does."""

import csv
import multiprocessing
import socket
import threading
from contextlib import nullcontext
from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from lognet.engine.registry import model_named, model_names
from lognet.parallel import dask
from lognet.parallel.factory import create_executor
from lognet.study.study import Scenario
from lognet_gui.features.analysis import jobs
from lognet_gui.features.analysis.extension import Analysis
from lognet_gui.features.analysis.map_pane import MapOrder
from lognet_gui.features.analysis.pages import sweep
from lognet_gui.report.sections import extra_sections
from lognet_gui.report.writing import prepare_report
from tests.analysis.executors import Solo
from tests.gui.driver import LEFT
from tests.models.robust_network.small import small
from tests.studies import with_cell

STRESS, PROTECT, REGRET, SWEEP, COMPARE, CHOOSE = range(6)


@pytest.fixture(autouse=True)
def no_processes(monkeypatch, tmp_path):
    monkeypatch.setattr(jobs, "create_executor", lambda _: nullcontext(Solo()))
    monkeypatch.setattr(sweep, "cache_root", lambda: tmp_path)


def load(app, study=None, solve=True):
    if study is None:
        study = small(scenarios=(Scenario("Flood", {"A": 1.0}),))
        study = replace(study, sites=with_cell(study.sites, "A", "name", "<b>Anda"))
    app.iterations = 4
    app.window.adopt(study, unsaved=False)
    app.wait()
    if solve:
        app.solve()


def tool(app, index):
    analysis = app.window.findChild(Analysis)
    analysis.menu.actions()[index].trigger()
    app.wait()
    return analysis.analysis_window.pages[index]


def start(app, page):
    app.qtbot.mouseClick(page.starter, LEFT)
    app.wait()


def click_spot(app, panel, wanted):
    view = panel.currentWidget()
    view.grab()
    spot = next(spot for spot in view.spots if wanted in spot.text)
    app.qtbot.mouseClick(view.viewport(), LEFT, pos=spot.box.center().toPoint())
    app.wait()


@pytest.mark.parametrize("model", model_names())
def test_every_tool_shows_every_model(app, model):
    generator = model_named(model).generator
    load(
        app,
        replace(
            generator.study(generator.tiny, 1), scenarios=(Scenario("Rush", demand_factor=1.1),)
        ),
    )
    tool(app, STRESS).random.samples.setValue(4)
    tool(app, PROTECT).random.samples.setValue(1)
    values = tool(app, SWEEP).values[0]
    values.setText(",".join(values.text().split(",")[:2]))
    for index in range(6):
        page = tool(app, index)
        if page.starter:
            start(app, page)
        assert page.verdict.text()
        assert not page.warning.isVisible(), page.warning.text()
        for panel in page.panels:
            assert panel.count()
            for tab in range(panel.count()):
                panel.setCurrentIndex(tab)
                panel.grab()
                assert panel.content() is not None
        least = page.window().minimumSizeHint()
        assert (least.width() <= 1366, least.height() <= 700) == (True, True)


def test_protection_against_a_scenario_is_ranked_and_shown_on_the_map(app):
    load(app)
    page = tool(app, PROTECT)
    app.pick(page.threat, "The study's scenarios")
    assert not page.random.samples.isVisible()
    start(app, page)
    assert page.verdict.text().startswith("Protect <b>Anda, for 1 of a budget of 3.")
    click_spot(app, page.charts, "<b>Anda")
    assert [halo.tone for halo in page.maps.views[0].scene.overlay._halos] == ["ink"]


def test_a_page_with_no_plan_offers_to_solve(app):
    load(app, solve=False)
    page = tool(app, STRESS)
    assert not page.starter.isEnabled()
    app.qtbot.mouseClick(page.solve, LEFT)
    app.wait()
    assert page.starter.isEnabled()
    assert not page.solve.isVisible()


def test_the_figures_of_a_heat_map_can_be_read_in_the_dark(app):
    load(app)
    app.window.appearance.set_mode("dark")
    page = tool(app, REGRET)
    start(app, page)
    view = page.charts.currentWidget()
    image = view.grab().toImage()
    corners = [spot.box.topLeft().toPoint() + QPoint(6, 6) for spot in view.spots if spot.key]
    assert max(image.pixelColor(corner).lightness() for corner in corners) < 128


@pytest.mark.parametrize("how", ["close the study", "close the window"])
def test_an_analysis_that_is_left_leaves_no_process(app, monkeypatch, how):
    monkeypatch.setattr(jobs, "create_executor", create_executor)
    load(app, solve=False)
    app.iterations = 10**9
    page = tool(app, SWEEP)
    page.seconds.setValue(600)
    app.qtbot.mouseClick(page.starter, LEFT)
    app.wait(lambda: bool(multiprocessing.active_children()))
    (app.window.files if how == "close the study" else page.window()).close()
    app.wait()
    assert not multiprocessing.active_children()


def test_a_map_that_arrives_after_its_study_was_closed_is_dropped(app):
    load(app)
    page, closed = tool(app, CHOOSE), threading.Event()
    scene = page.maps.views[0].scene
    page.maps.show_results([MapOrder("Late", lambda: closed.wait(60) and scene)])
    app.document.open(None)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    closed.set()
    app.wait()
    assert not page.maps.views


def test_a_click_on_a_loss_shows_that_day(app):
    load(app)
    page = tool(app, STRESS)
    page.random.samples.setValue(0)
    start(app, page)
    assert "“<b>Anda lost” makes cost worse by 2,300" in page.verdict.text()
    assert page.verdict.textFormat() == Qt.TextFormat.PlainText
    pane = page.maps.views[0]
    pixel = pane.view.to_screen(pane.scene.ground.points[1]).round().astype(int).tolist()
    app.qtbot.mouseClick(pane, LEFT, pos=QPoint(*pixel))
    app.wait()
    assert page.maps.titles[1] == "Beian lost"
    click_spot(app, page.charts, "Anda lost")
    assert page.maps.titles[1] == "<b>Anda lost"
    app.set_parameter("speed", "70")
    assert "has changed" in page.warning.text()


def test_starred_runs_meet_the_scenarios(app):
    load(app)
    app.document.star_run(app.document.run)
    app.set_parameter("damage_weight", "0")
    app.solve()
    app.document.star_run(app.document.run)
    page = tool(app, REGRET)
    start(app, page)
    assert {name.split(",")[0] for name in page.matrix.names} == {"Run 1", "Run 2"}
    assert page.verdict.text().startswith("Least regret: Run 1")


def test_a_click_on_a_sweep_opens_that_plan_once(app):
    load(app, solve=False)
    page = tool(app, SWEEP)
    page.values[0].setText("0, 1")
    app.pick(page.variables[1], "Demand, scaled")
    page.values[1].setText("100%, 900%")
    start(app, page)
    for _ in range(2):
        click_spot(app, page.charts, "Γ = 0, Demand = 100%")
    (run,) = app.document.runs
    assert run.case.study.parameters["gamma"] == 0
    assert run.case.evaluate(app.document.plan).plan.objectives == app.document.plan.objectives
    assert app.document.study.parameters["gamma"] == 1
    click_spot(app, page.charts, "Infeasible")
    assert "shortage is 250 t" in page.warning.text()
    page.values[0].setText("many")
    start(app, page)
    assert "not a list of numbers" in page.warning.text()
    assert len(page.record.points) == 4


def test_a_stopped_sweep_resumes_even_after_the_study_was_closed(app, monkeypatch):
    stopped = threading.Event()

    class Slow(Solo):
        def map(self, work, shared, tasks, cancel):
            for answer in super().map(work, shared, tasks, cancel):
                yield answer
                stopped.wait(60)

    monkeypatch.setattr(jobs, "create_executor", lambda _: nullcontext(Slow()))
    load(app, solve=False)
    page = tool(app, SWEEP)
    app.qtbot.mouseClick(page.starter, LEFT)
    app.wait(lambda: len(page.record.points) == 1)
    app.qtbot.mouseClick(page.window().stop, LEFT)
    stopped.set()
    app.wait()
    assert (len(page.record.points), page.record.complete) == (1, False)

    monkeypatch.setattr(jobs, "create_executor", lambda _: nullcontext(executor))
    executor = Solo()
    load(app, solve=False)
    start(app, tool(app, SWEEP))
    assert page.record.complete
    assert sum(isinstance(task, dict) for task in executor.tasks) == len(page.record.points) - 1
    assert not sweep.unfinished_file(page.sweep).exists()


def test_compared_maps_move_together(app):
    load(app)
    app.set_parameter("damage_weight", "0")
    app.solve()
    page = tool(app, COMPARE)
    assert "B closes Beian" in page.verdict.text()
    left, right = (panel.views[0] for panel in page.maps)
    before = right.view.x
    app.qtbot.mousePress(left, LEFT, pos=QPoint(60, 60))
    app.qtbot.mouseMove(left, QPoint(160, 60))
    app.qtbot.mouseRelease(left, LEFT, pos=QPoint(160, 60))
    assert right.view.x == left.view.x < before
    app.qtbot.mouseClick(page.swap, LEFT)
    assert "B opens Beian" in page.verdict.text()
    app.wait()


def test_limits_and_weights_choose_the_plan_on_show(app):
    load(app, model_named("hazmat").generator.study("2-6-20", 1))
    page, plans = tool(app, CHOOSE), app.document.plans
    page.weights["risk"].setValue(0)
    page.limits["risk", False].setText(str(plans[1].objectives["risk"]))
    app.qtbot.mouseClick(page.adopt, LEFT)
    assert (page.choice.ranking, app.document.plan_index) == ([1, 0], 1)
    assert page.words[-1] == "Weights: Worst-case risk 0, Cost 5"
    page.limits["risk", False].setText("1,000,000.5")
    assert len(page.choice.ranking) == len(plans)
    page.limits["risk", False].setText("1,5")  # Not to be taken for 15.
    assert "is not a number" in page.warning.text()
    app.wait()


def test_exhibits_export_and_go_in_the_report(app, tmp_path):
    load(app)
    page = tool(app, STRESS)
    page.random.samples.setValue(0)
    start(app, page)
    for panel, name in (
        *((page.charts, f"chart.{suffix}") for suffix in ("png", "svg", "pdf")),
        (page.maps, "map.svg"),
        (page.tables, "table.csv"),
    ):
        app.answer_file_dialog(tmp_path / name)
        app.qtbot.mouseClick(panel.export_button, LEFT)
        app.wait()
        app.qtbot.mouseClick(panel.report_button, LEFT)
    assert QImage(str(tmp_path / "chart.png")).width() == 3 * 760
    assert "Beian lost" in (tmp_path / "chart.svg").read_text("utf-8")
    assert "Puli" in (tmp_path / "map.svg").read_text("utf-8")
    assert (tmp_path / "chart.pdf").read_bytes().startswith(b"%PDF")
    rows = list(csv.DictReader((tmp_path / "table.csv").read_text("utf-8-sig").splitlines()))
    assert float(rows[0]["Cost"]) == max(t.outcome.figures["cost"] for t in page.test.trials)

    run, index = app.document.run, app.document.plan_index
    sections = [section for source in extra_sections(app.window) for section in source(run, index)]
    assert [(bool(s.picture), bool(s.table)) for s in sections] == [(1, 0), (1, 0), (0, 1)]
    for name, extras in (("plain.pdf", ()), ("full.pdf", sections)):
        prepare_report(app.document.run, 0, extras)(tmp_path / name)
    assert (tmp_path / "full.pdf").stat().st_size > (tmp_path / "plain.pdf").stat().st_size


def test_the_scheduler_is_remembered_and_its_silence_is_explained(app, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(jobs, "create_executor", create_executor)
    monkeypatch.setattr(dask, "CONNECT_SECONDS", 0.2)
    load(app, solve=False)
    page = tool(app, SWEEP)
    with socket.socket() as own:
        own.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{own.getsockname()[1]}"
        app.qtbot.keyClicks(page.window().scheduler, address)
        start(app, page)
    assert f"No Dask scheduler answers at {address}" in page.warning.text()
    assert app.window.preferences.get("scheduler") == address
    assert page.starter.isEnabled()
