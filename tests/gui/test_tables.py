"""The tables that are edited as in a spreadsheet."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from lognet.editing.blank import blank_study
from lognet.study.table import Table, stacked
from lognet_gui.document.document import Feature
from tests.gui.driver import LEFT
from tests.models.relief.village import village

TIP = Qt.ItemDataRole.ToolTipRole
JUNCTIONS = [{"id": f"J{n}", "role": "junction", "x": 9 + n / 50, "y": 9} for n in (1, 2)]


@pytest.fixture
def sites(app):
    app.window.adopt(village(), unsaved=False)
    app.wait()
    return app.window.tables.sites


def shown(app, view, column):
    return [app.cell(view, row, column).data() for row in range(len(view.grid_model.rows))]


def test_a_bad_cell_is_marked_as_it_is_typed_and_its_problem_leads_back(app, qtbot, sites):
    editor = app.start_typing(sites, 4, "demand_food", "4")
    assert not editor.property("faulty")
    qtbot.keyClicks(editor, "o")
    assert editor.property("faulty")
    qtbot.keyClick(editor, Qt.Key.Key_Return)
    app.wait(lambda: "demand_food '4o'" in app.problems)
    assert "Enter a number" in app.cell(sites, 4, "demand_food").data(TIP)

    app.click_cell(sites, 0, "id")
    tables = app.window.tables
    tables.setCurrentWidget(tables.problems)
    qtbot.mouseClick(
        tables.problems.viewport(),
        LEFT,
        pos=tables.problems.visualItemRect(tables.problems.item(0)).center(),
    )
    assert (tables.currentWidget(), sites.currentIndex()) == (
        sites,
        app.cell(sites, 4, "demand_food"),
    )
    assert app.document.selection == Feature("site", "A")


def test_a_problem_in_another_table_leads_to_its_row(app):
    roads = Table({"from": ("F", "S"), "to": ("S", "Nowhere")}, "roads.csv")
    app.window.adopt(replace(village(), roads=roads))
    app.wait()
    tables = app.window.tables
    tables.problems.itemActivated.emit(tables.problems.item(0))
    assert tables.currentWidget().currentIndex() == app.cell(tables.roads, 1, "to")


def test_a_problem_about_a_road_brings_it_into_view(app):
    sites = stacked([village().sites, Table.from_rows(JUNCTIONS, "sites.csv")])
    ends = [("F", site) for site in village().sites.texts("id")[1:]] + [("J1", "J2")]
    roads = Table(dict(zip(("from", "to"), zip(*ends, strict=True), strict=True)), "roads.csv")
    app.window.adopt(replace(village(), sites=sites, roads=roads))
    app.wait()
    problems, view = app.window.tables.problems, app.window.map
    (row,) = [row for row, found in enumerate(problems.findings) if "other piece" in found.message]
    problems.itemActivated.emit(problems.item(row))
    assert app.window.tables.roads.currentIndex().row() == len(ends) - 1
    pixels = view.view.to_screen(view.scene.outline_of(app.document.selection))
    assert view.view.shows(pixels).all()
    assert pixels[1, 0] - pixels[0, 0] == pytest.approx(40)


def test_edits_reach_the_right_rows_when_sorted_and_filtered(app, qtbot, sites):
    qtbot.keyClicks(app.window.tables.filter, "DEMAND")
    sites.sortByColumn(app.cell(sites, 0, "demand_food").column(), Qt.SortOrder.DescendingOrder)
    assert shown(app, sites, "id") == ["B", "A"]
    app.type_cell(sites, 0, "demand_food", "1")
    assert app.document.study.sites.texts("demand_food")[4:] == ("4", "1")
    assert shown(app, sites, "id") == ["B", "A"]
    sites.selectRow(1)
    app.do(app.window.commands.delete)
    assert app.document.study.sites.texts("id") == ("F", "G", "S", "Far", "B")


def test_one_pasted_cell_fills_the_selection(app, sites):
    app.click_cell(sites, 4, "demand_tents")
    app.click_cell(sites, 5, "demand_food", Qt.KeyboardModifier.ShiftModifier)
    QApplication.clipboard().setText("7\r\n")
    app.do(app.window.commands.paste)
    assert app.document.case.problem.demand.tolist() == [[7, 7], [7, 7]]
    assert app.steps == ["Paste"]


def test_a_whole_table_goes_to_a_spreadsheet_and_into_an_empty_study(app, sites):
    app.type_cell(sites, 0, "name", '=1+1 "x"')
    original = app.document.study.sites
    sites.selectAll()
    app.do(app.window.commands.copy)
    assert "\\@\"'>=1+1" in QApplication.clipboard().mimeData().html()

    app.window.adopt(blank_study("", "relief", "plane"))
    app.answer_question("Discard")
    app.click_cell(sites, 0, "id")
    app.do(app.window.commands.paste)
    pasted = app.document.study.sites
    assert all(
        pasted.texts(name) == original.texts(name)
        for name in {**original.columns, **pasted.columns}
    )
    QApplication.clipboard().clear()


def test_the_map_stays_while_a_new_row_has_no_place(app, sites):
    scene = app.window.map.scene
    app.type_cell(sites, 6, "id", "New")
    assert app.window.map.scene.ground is scene.ground
    assert "map is out of date" in app.window.map.banner.text()
    for column, text in (("role", "demand"), ("x", "1"), ("y", "2")):
        app.type_cell(sites, 6, column, text)
    assert app.window.map.scene.centre_of(Feature("site", "New")) == (1, 2)


def test_links_periods_and_fleets_are_tables_too(app):
    app.open("attack")
    inputs = app.window.tables.inputs
    app.type_cell(inputs.view("links"), 0, "unit_cost", "99")
    app.type_cell(inputs.view("periods"), 0, "demand", "77")
    study = app.document.study
    assert (study.links.texts("unit_cost")[0], study.periods.texts("demand")[0]) == ("99", "77")

    app.window.adopt(blank_study("", "location-routing", "plane"))
    app.answer_question("Discard")
    app.type_cell(inputs.view("fleet"), 1, "capacity", "8")
    assert app.window.study_panel.parameters.fields["fleet.2.capacity"].text() == "8"
