"""From the welcome page to a shapefile, and the links between the views on the way."""

import geopandas
import pytest
from PySide6.QtCore import Qt

from lognet.io.project.study_folder import write_study
from lognet_gui.document.document import Feature
from lognet_gui.features.export.dialog import ExportDialog
from lognet_gui.window.main_window import MainWindow
from tests.gui.driver import LEFT
from tests.models.relief.village import village
from tests.studies import with_cell


def test_from_the_welcome_page_to_a_shapefile(app, qtbot, tmp_path):
    window = app.window
    (card,) = [card for card in window.welcome.cards if card.sample == "wenchuan"]
    qtbot.mouseClick(card, LEFT)
    app.wait(lambda: app.document.study is not None)
    assert window.map.isVisible()
    assert not window.commands.export.isEnabled()

    app.solve()
    last = len(app.document.plans) - 1
    assert last > 10
    plot = window.front.plot
    qtbot.mouseClick(plot.viewport(), LEFT, pos=plot.spots[last].box.center().toPoint())
    plan = app.document.plans[app.document.plan_index]
    assert plan.objectives == pytest.approx(app.document.plans[last].objectives, rel=0.05)
    assert f"{plan.objectives['time']:.2f} h" in app.summary

    app.press(window.commands.export)
    dialog = window.findChild(ExportDialog)
    dialog.formats[".shp"].click()
    app.answer_file_dialog(tmp_path / "chosen.shp")
    qtbot.mouseClick(dialog.export, LEFT)
    app.wait()
    routes = geopandas.read_file(tmp_path / "chosen_routes.shp")
    assert routes["km"].sum() / 40 == pytest.approx(plan.objectives["time"])
    sites = geopandas.read_file(tmp_path / "chosen_sites.shp").set_index("id")
    assert sites.loc["7", "name_zh"] == "汶川县"
    assert sites.loc["7", "share"] == pytest.approx(plan.sites["7"]["share"])
    assert "chosen_stops.shp" in window.status.label.text()


def test_the_front_the_tables_and_the_map_select_each_other(app, qtbot):
    app.solve("wenchuan")
    tables, document = app.window.tables, app.document
    tables.plans.sortByColumn(2, Qt.SortOrder.DescendingOrder)
    app.click_row(tables.plans, 0)
    best = max(plan.objectives["satisfaction"] for plan in document.plans)
    assert document.plan.objectives["satisfaction"] == best

    before = document.plan_index
    qtbot.keyClick(app.window.front.plot, Qt.Key.Key_Left)
    assert document.plan_index == before - 1
    (row,) = tables.plans.selectionModel().selectedRows()
    assert row.data() == str(before)

    app.click_map(app.site_pixel("17"))
    assert document.selection == Feature("site", "17")
    assert tables.currentWidget() is tables.sites
    assert tables.sites.selectionModel().selectedRows()[0].data() == "17"

    tables.setCurrentWidget(tables.routes)
    app.click_row(tables.routes, 2)
    assert document.selection == Feature("route", 2)


def test_a_changed_input_marks_the_plans_out_of_date_until_it_is_undone(app):
    app.solve("wenchuan")
    plans = app.document.plans
    app.set_parameter("van_capacity", "2500")
    assert app.document.plans is plans
    assert app.window.map.banner.isVisible()
    assert "Out of date" in app.summary

    app.window.commands.undo.trigger()
    app.wait()
    assert not app.window.map.banner.isVisible()
    assert app.window.study_panel.parameters.fields["van_capacity"].text() == "2000"


def test_a_scenario_is_solved_and_shown_in_the_form(app):
    app.open("wenchuan")
    app.pick(app.window.toolbar.scenario, "Separate loading")
    assert not app.window.study_panel.parameters.fields["consolidate"].isChecked()
    app.pick(app.window.toolbar.scenario, "Satellite A lost")
    app.solve()
    assert app.document.plans
    assert not any("A" in plan.open for plan in app.document.plans)


def test_a_percentage_is_typed_as_one(app):
    app.open("wenchuan")
    app.set_parameter("min_share", "25")
    assert app.document.study.parameters["min_share"] == 0.25
    app.set_parameter("min_share", "")
    assert "min_share" not in app.document.study.parameters


def test_too_few_vans_are_named(app):
    app.open("wenchuan")
    app.set_parameter("vans", "1")
    assert "Too few vans" in app.problems
    app.solve()
    assert "No plan exists" in app.summary
    assert "Raise “Vans” to at least 3" in app.summary


def test_a_mistyped_value_is_kept_marked_and_named(app):
    app.open("wenchuan")
    app.set_parameter("speed", "4o")
    field = app.window.study_panel.parameters.fields["speed"]
    assert (field.text(), field.property("faulty")) == ("4o", True)
    app.solve()
    assert "“Speed” is '4o'" in app.dismiss_error()


def test_an_unreadable_study_leaves_the_open_one_as_it_was(app, tmp_path):
    app.open("wenchuan")
    (tmp_path / "study.toml").write_text("format = ")
    app.open(tmp_path)
    assert "study.toml is not valid TOML" in app.dismiss_error()
    assert app.document.study.name == "Wenchuan relief"


def test_stop_keeps_what_was_found(app):
    app.open("wenchuan")
    app.iterations = 10**9
    app.press(app.window.commands.solve)
    app.wait(lambda: bool(app.document.plans))
    assert app.document.run.result is None
    app.press(app.window.commands.stop)
    app.wait()
    assert app.document.run.result.stop_reason == "cancelled"
    assert app.document.plans


@pytest.mark.parametrize("leave", ["close", "open another"])
def test_leaving_during_a_solve_is_clean(app, leave):
    app.open("wenchuan")
    app.iterations = 10**9
    app.press(app.window.commands.solve)
    app.wait(lambda: bool(app.document.plans))
    if leave == "close":
        app.window.close()
        assert not app.window.workers.busy
    else:
        app.window.open_study("wenchuan")
        app.wait()
        assert app.document.run is None


def test_markup_in_a_name_stays_text(app, tmp_path):
    study = village()
    sites = with_cell(study.sites, "S", "name", "<b>x &amp; <img src=y>")
    write_study(type(study)(**vars(study) | {"sites": sites}), tmp_path / "study")
    app.solve(tmp_path / "study")
    assert "Open: <b>x &amp; <img src=y>" in app.summary


def test_docks_and_recent_studies_are_remembered(app, qtbot, tmp_path):
    write_study(village(), tmp_path / "mine")
    app.open(tmp_path / "mine")
    app.window.front.parent().hide()
    app.window.close()

    later = MainWindow()
    qtbot.addWidget(later)
    later.show()
    assert later.preferences.recent == [tmp_path / "mine"]
    later.open_study("wenchuan")
    app.wait(lambda: later.document.study is not None)
    assert later.summary.isVisible()
    assert not later.front.isVisible()
