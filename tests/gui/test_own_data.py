"""A real workbook, more data, the user's units, and roads from OpenStreetMap."""

from pathlib import Path

import openpyxl
import pytest
from PySide6.QtWidgets import QDialog

from lognet.io.project.study_folder import write_study
from lognet_gui.base.theme import LIGHT
from lognet_gui.features.import_wizard.extension import ImportCommand
from lognet_gui.features.roads.extension import RoadCommands
from tests.gui.test_import_export import add_file, click, start
from tests.io.extracts import DIRECT, ROUND, extract, street_study

WORKBOOK = Path(__file__).parents[1] / "faults" / "distributor.xlsx"


def test_from_a_distributors_workbook_to_a_plan_in_ten_clicks(app, monkeypatch):
    clicks, press = [], app.qtbot.mouseClick
    monkeypatch.setattr(
        app.qtbot, "mouseClick", lambda *own, **more: (clicks.append(own), press(*own, **more))
    )
    wizard = start(app, "Depots and routes")
    add_file(app, wizard, WORKBOOK)
    click(app, wizard.next)
    assert "no speed, so 30 mph is assumed" in wizard.settings.account.toPlainText()
    click(app, wizard.next)
    app.solve()
    assert len(clicks) + 3 <= 10  # With the model in its list, and the file and Open in the dialog.

    study, plan = app.document.study, app.document.plan
    _, *depots = openpyxl.load_workbook(WORKBOOK)["Depot options"].values
    columns = map(study.sites.texts, ("id", "capacity", "open_cost", "status"))
    assert [
        (site, float(tonnes), float(rent), status)
        for site, tonnes, rent, status in [*zip(*columns, strict=True)][60:]
    ] == [
        (site, kg / 1000, rent, {"Existing": "open", "Option": "candidate"}[status])
        for site, *_, kg, rent, status in depots
    ]
    assert (study.sites.texts("demand")[0], study.parameters["periods"]) == ("0.908", 312)
    assert study.parameters["fleet"][1]["cost_per_km"] == pytest.approx(1.2 / 1.609344, 1e-5)
    assert "D1" in plan.open
    assert plan.breakdown["opening_cost"] == sum(own[5] for own in depots if own[0] in plan.open)

    shops = {
        str(row[0]): row for row in list(openpyxl.load_workbook(WORKBOOK)["Shops"].values)[3:63]
    }
    calls = [(route, stop) for route in plan.routes for stop in route.stops]
    assert sorted(stop.site for _, stop in calls) == sorted(shops)
    assert {route.vehicle for route in plan.routes} == {"7.5t rigid", "18t rigid"}
    for route, stop in calls:
        opens, closes, minutes, largest = shops[stop.site][7:11]
        assert (
            opens.hour + opens.minute / 60 <= stop.start <= closes.hour + closes.minute / 60 + 1e-6
        )
        assert stop.leave - stop.start == pytest.approx(minutes / 60)
        assert largest == "18t" or route.vehicle == "7.5t rigid"
        assert route.hours <= 9 + 1e-6

    field = app.window.study_panel.parameters.fields["fleet.1.capacity"]
    assert "£" in app.summary
    app.type_into(field, "9,000")
    assert app.document.study.parameters["fleet"][0]["capacity"] == 9


@pytest.fixture
def street(app, tmp_path):
    write_study(street_study(), tmp_path / "street")
    app.open(tmp_path / "street")
    return app


def test_next_months_demand_is_one_undo_step(street, tmp_path):
    app, before = street, street.document.study
    (tmp_path / "june.csv").write_text("id,demand\nA,4\n")
    app.do(app.window.findChild(ImportCommand).add)
    wizard = app.dialog
    app.answer_file_dialog(tmp_path / "june.csv")
    for button in (wizard.data.choose, wizard.next, wizard.next):
        click(app, button)
    assert (app.steps, app.document.study.sites.texts("demand")[1]) == (["Add data"], "4")
    app.document.undo_stack.undo()
    assert app.document.study == before


def test_getting_roads_and_changing_the_truck(street, tmp_path):
    app, commands = street, street.window.findChild(RoadCommands)
    assert not commands.reach.isEnabled()
    (tmp_path / "a.osm").write_text(extract(middle="maxweight=7.5"))
    app.do(commands.get)
    app.answer_file_dialog(tmp_path / "a.osm")
    click(app, app.dialog.choose)
    assert "now has 4 roads" in app.dialog.status.text()
    app.dialog.reject()
    app.solve()
    assert app.document.plan.objectives["cost"] == pytest.approx(2 * ROUND, abs=0.05)

    app.do(commands.travel)
    app.type_into(app.dialog.fields.fields["weight_t"], "3.5")
    for dialog in app.window.findChildren(QDialog):
        if dialog.isVisible():
            click(app, dialog.ok)
    app.solve()
    assert app.document.plan.objectives["cost"] == pytest.approx(2 * DIRECT, abs=0.05)
    assert app.steps == ["Get roads", "Change roads and speeds"]
    assert commands.reach.isEnabled()


def test_the_wizard_asks_for_the_risks_that_hazmat_needs(app, tmp_path):
    (tmp_path / "sites.csv").write_text(
        "id,role,lon,lat,demand\nD,depot,10,50,\nA,customer,10.03,50,1\n"
    )
    (tmp_path / "a.osm").write_text(extract())
    wizard = start(app, "Hazardous materials")
    add_file(app, wizard, tmp_path / "sites.csv")
    app.answer_file_dialog(tmp_path / "a.osm")
    click(app, wizard.data.choose)
    assert "Choose a column of risks" in wizard.data.findings.text
    assert not wizard.next.isEnabled()
    app.type_into(wizard.data.form.fields["fill.risk"], "1")
    assert wizard.next.isEnabled()


def test_a_table_is_shown_and_typed_in_the_chosen_units(street):
    app = street
    app.do(app.window.commands.units)
    app.dialog.fields.load.setCurrentText("kg")
    click(app, app.dialog.ok)
    view = app.window.tables.sites
    assert app.cell(view, 1, "demand").data().replace(",", "") == "1000"
    app.type_cell(view, 1, "demand", "2,500")
    assert float(app.document.study.sites.texts("demand")[1]) == 2.5


def test_cancelling_get_roads_leaves_the_study_alone(street, tmp_path):
    (tmp_path / "a.osm").write_text(extract())
    street.do(street.window.findChild(RoadCommands).get)
    dialog = street.dialog
    dialog.read(tmp_path / "a.osm")
    dialog.reject()
    street.wait()
    assert (street.steps, street.document.study.roads) == ([], None)


def test_the_area_within_a_driving_time_shows_what_damage_takes_away(app):
    def keys():
        layer = app.window.map.scenes._reach[1]
        return len(layer.keys(LIGHT, ()))

    app.open("wenchuan-roads")
    app.do(app.window.findChild(RoadCommands).reach)
    app.dialog.minutes.setValue(240)
    click(app, app.dialog.ok)
    assert keys() == 1
    app.pick(app.window.toolbar.scenario, "Min valley closed")
    assert keys() == 2
