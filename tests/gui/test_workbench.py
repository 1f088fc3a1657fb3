"""Building, damaging and changing a study on the map, with real mouse and key events."""

import json
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt

from lognet.cli import main
from lognet.engine.registry import model_names
from lognet.io.opening import open_study
from tests.gui.driver import LEFT
from tests.models.relief.village import village

Key = Qt.Key


def start_empty(app, model):
    app.window.commands.new.trigger()
    dialog = app.dialog
    app.qtbot.keyClicks(dialog.name, "Harbour")
    dialog.model.setCurrentIndex(dialog.model.findData(model))
    dialog.ground.setCurrentIndex(dialog.ground.findData("plane"))
    app.qtbot.mouseClick(dialog.ok, LEFT)
    app.wait()


def open_village(app):
    app.window.adopt(village(), unsaved=False)
    app.wait()
    app.window.map.look_at(replace(app.window.map.view, x=0, y=-2, scale=30))


def test_from_nothing_to_a_saved_file_and_back(app, qtbot, tmp_path, capsys):
    window, document, commands = app.window, app.document, app.window.commands
    start_empty(app, "hazmat")
    assert commands.site_tool.isChecked()
    depot, north, south, island = (20, 50), (60, 80), (60, 20), (95, 50)
    app.click_at(depot)
    app.pick(window.workbench.toolbox.role, "Customer")
    app.click_at(north, south, island)
    for row in (1, 2, 3):
        app.type_cell(window.tables.sites, row, "demand", "3")
    assert document.study.sites.texts("id") == ("D1", "C1", "C2", "C3")

    app.take_tool(commands.road_tool)
    app.click_at(depot, north, depot, (30, 20), south, north, south, south, island)
    assert document.study.roads.texts("to") == ("C1", "C2", "C2", "C3")
    app.type_cell(window.tables.roads, 0, "risk", "10")
    app.click_cell(window.tables.roads, 0, "risk")
    app.click_cell(window.tables.roads, 3, "risk", Qt.KeyboardModifier.ShiftModifier)
    app.do(commands.fill_down)
    app.solve()
    assert "C3" in document.plan.sites

    app.take_tool(commands.circle_tool)
    app.drag_map(app.pixel(island), app.pixel((95, 60)))
    app.wait()
    app.take_tool(commands.damage_tool)
    window.workbench.toolbox.severity.setValue(50)
    app.click_at((40, 65))
    assert document.study.scenario("Bad day").roads == {"R4": 1, "R1": 0.5}
    assert window.scenario_panel.cut_off.text() == "Cut off: C3"
    assert {"Cut off", "Damage zone"} <= {
        k.text for k in window.map.scene.keys(window.appearance.theme, ())
    }
    app.solve()
    assert document.plan.unreachable == ("C3",)
    app.do(commands.star_run)
    assert app.steps == [
        *["Add site"] * 4,
        *["Change demand"] * 3,
        *["Draw road"] * 4,
        *("Change risk", "Fill down", "Damage a circle", "Damage road R1", "Star run"),
    ]

    work, plans = document.work, document.plans
    app.save_as(tmp_path / "harbour.lognet")
    app.do(commands.close)
    app.open(tmp_path / "harbour.lognet")
    assert (document.work, document.plans, document.scenario) == (work, plans, "Bad day")
    out = tmp_path / "result.json"
    arguments = ["--scenario", "Bad day", "--iterations", "5", "--out", str(out)]
    assert main(["solve", str(tmp_path / "harbour.lognet"), *arguments]) == 0
    assert json.loads(out.read_text())["plans"][0]["unreachable"] == ["C3"]


@pytest.mark.parametrize("model", model_names())
def test_every_role_of_every_model_can_be_added_and_damaged(app, model):
    start_empty(app, model)
    roles = app.window.workbench.toolbox.role
    labels = [roles.itemText(index) for index in range(roles.count())]
    for number, label in enumerate(labels):
        app.pick(roles, label)
        app.click_at((20 + 15 * number, 50))
    assert set(app.document.study.sites.texts("role")) == {
        r.name for r in app.document.case.model.roles
    }
    for name in app.window.tables.inputs.names:
        app.window.tables.show_table(name)
        assert app.window.tables.currentWidget().model().columnCount() > 2
    app.take_tool(app.window.commands.polygon_tool)
    app.click_at((10, 40), (28, 40), (20, 70), (10, 40))
    assert app.document.case.inputs.sites.closed.tolist() == [True, *[False] * (len(labels) - 1)]


def test_a_site_is_dragged_forced_and_deleted(app):
    open_village(app)
    start = app.document.study
    app.drag_map(app.site_pixel("A"), app.site_pixel("A") + QPoint(30, 0))
    assert app.document.study is start  # That panned, for it was not selected.
    app.click_at((4, 0))
    app.drag_map(app.pixel((4, 0)), app.pixel((6, 2)))
    app.wait()
    sites = app.document.case.inputs.sites
    assert sites.xy[sites.row_of["A"]] == pytest.approx((6, 2), abs=0.05)

    app.choose_in_menu(app.site_pixel("S"), "Force closed")
    assert app.document.case.inputs.sites.closed[sites.row_of["S"]]
    app.choose_in_menu(app.site_pixel("G"), "Damage in the scenario", "50%")
    assert app.document.study.scenario("Bad day").sites == {"G": 0.5}
    app.window.map.setFocus()
    app.do(app.window.commands.delete)
    assert app.steps == ["Move site A", "Force S closed", "Damage site G", "Delete site G"]
    for _ in range(4):
        app.do(app.window.commands.undo)
    assert (app.document.study, app.document.scenario) == (start, None)


def test_the_map_is_edited_by_keyboard_alone(app, qtbot):
    open_village(app)
    app.do(app.window.commands.site_tool)
    for key in (Key.Key_Left, Key.Key_Left, Key.Key_Space):
        qtbot.keyClick(app.window.map, key)
    app.wait()
    assert app.document.case.inputs.sites.xy[-1].tolist() == [-4, -2]
    qtbot.keyClick(app.window.map, Key.Key_Escape)
    assert app.window.commands.select_tool.isChecked()


def test_scenarios_are_copied_renamed_changed_and_deleted(app, qtbot):
    open_village(app)
    commands, panel, document = app.window.commands, app.window.scenario_panel, app.document
    app.do(commands.new_scenario)
    app.type_into(panel.demand.fields["demand_factor"], "150")
    app.type_into(panel.parameters.fields["vans"], "3")
    app.choose_in_menu(app.site_pixel("A"), "Change its values")
    qtbot.keyClicks(app.dialog.boxes["demand_tents"], "12")
    qtbot.mouseClick(app.dialog.ok, LEFT)
    app.do(commands.copy_scenario)
    app.do(commands.rename_scenario)
    app.type_into(panel.names.indexWidget(panel.names.currentIndex()), "<b>Flood")
    app.wait(lambda: document.case.variant.scenario == "<b>Flood")
    assert document.case.problem.demand[0, 0] == 12 * 1.5
    assert (document.case.problem.vans, document.study.parameters["vans"]) == (3, 2)

    panel.changes.setCurrentRow(0)
    panel.changes.setFocus()
    app.do(commands.delete)
    assert document.case.problem.vans == 2
    app.do(commands.delete_scenario)
    assert ([s.name for s in document.study.scenarios], document.scenario) == (["Bad day"], None)


def test_zones_come_from_a_polygon_layer(app, tmp_path):
    open_village(app)
    (tmp_path / "flood.csv").write_text(
        'severity,WKT\n0.4,"POLYGON ((-4 -1, 1 -1, 0 3, -4 1, -4 -1))"\n'
    )
    app.answer_file_dialog(tmp_path / "flood.csv")
    app.do(app.window.commands.zones_from_layer)
    app.qtbot.mouseClick(app.dialog.ok, LEFT)
    app.wait()
    assert app.document.study.scenario("Bad day").sites == {"F": 0.4, "S": 0.4}
    app.choose_in_menu(app.pixel((-1.5, 1)), "Remove this zone")
    assert app.document.study.scenario("Bad day").sites == {}


def test_what_if_on_a_copy_of_the_plan(app):
    app.solve("wenchuan")
    document, commands = app.document, app.window.commands
    found, plan = document.run, document.plan
    app.take_tool(commands.what_if_tool)
    own, other = [route for route in plan.routes if route.tier == 2][:2]
    moved, host = own.stops[0].site, other.stops[0].site
    app.drag_map(app.site_pixel(moved), app.site_pixel(host))
    app.wait()
    assert document.plans[:-1] == found.plans
    assert any({moved, host} <= set(route.way) for route in document.plan.routes)
    assert len(app.window.front.plot.spots) == len(found.plans) + 1
    assert f"{document.plan.objectives['time']:.2f} h" in app.summary

    app.do(commands.undo)
    assert document.plan is plan
    unused = next(site for site in "ABCD" if site not in plan.open)
    app.click_map(app.site_pixel(unused))
    app.wait()
    assert unused in document.plan.open
    assert "Changed from plan" in app.summary
    draft = document.plan
    app.do(commands.keep_draft)
    assert (document.runs[-1].name, document.plans) == ("What if", (draft,))
    app.do(commands.solve_onward)
    assert document.run.request.start == (draft,)


def test_a_what_if_that_breaks_a_limit_says_so_and_cannot_be_kept(app):
    app.iterations = 5
    app.solve("attack")
    app.document.choose_plan(0)
    for site in app.document.plan.open[:3]:
        app.choose_in_menu(app.site_pixel(site), "What if it were closed")
    assert "It breaks" in app.summary
    assert app.document.run.violations[-1][0] in app.summary
    assert not app.window.commands.keep_draft.isEnabled()
    app.do(app.window.commands.discard_draft)
    assert (app.document.run, app.document.plan_index) == (app.document.runs[0], 0)


def test_all_scenarios_are_queued_and_one_at_fault_is_passed_over(app):
    study = open_study("wenchuan")
    faulty = replace(study.scenarios[0], name="Faulty", parameters={"vans": "many"})
    app.window.adopt(replace(study, scenarios=(faulty, *study.scenarios[-2:])))
    app.wait()
    app.iterations = 2
    app.do(app.window.commands.solve_all)
    assert "“Vans” is 'many'" in app.dismiss_error()
    solved = [run.case.variant.scenario for run in app.document.runs]
    assert solved == [None, *(scenario.name for scenario in study.scenarios[-2:])]
    app.pick(app.window.toolbar.scenario, "As entered")
    assert app.document.run is app.document.runs[0]

    app.set_parameter("speed", "55")
    app.do(app.window.commands.restore_inputs)
    assert not app.document.out_of_date
    app.do(app.window.commands.new_scenario)
    app.pick(app.window.toolbar.scenario, "As entered")
    assert not app.document.out_of_date
