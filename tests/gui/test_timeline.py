"""A delivery day in the window: the timeline, the fleet table and the current network."""

import pytest
from PySide6.QtCore import Qt

from lognet.study.units import clock_text
from lognet_gui.base.theme import LIGHT
from lognet_gui.document.document import Feature
from lognet_gui.panels.result_tables import plans_table
from lognet_gui.report.sheets import sheets


def test_the_timeline_the_sheets_and_the_savings_show_the_plan_s_own_figures(app):
    app.solve("delivery-day")
    tables, plan = app.window.tables, app.document.plan
    tables.setCurrentWidget(tables.timeline_page)
    app.wait(lambda: bool(tables.timeline.spots))
    stop = plan.routes[0].stops[0]
    (spot,) = (own for own in tables.timeline.spots if own.key == Feature("site", stop.site))
    assert f"{clock_text(stop.start)} to {clock_text(stop.leave)}" in spot.text
    at = spot.box.center().toPoint()
    app.qtbot.mouseClick(tables.timeline.viewport(), Qt.MouseButton.LeftButton, pos=at)
    assert app.document.selection == Feature("site", stop.site)
    app.document.select(Feature("route", 1))  # As a click on the map does.
    assert tables.timeline.isVisible()
    assert tables.timeline.marked == Feature("route", 1)

    case = app.document.run.case
    _, *each = sheets(case.model, case.inputs, plan)
    assert plan.routes[0].vehicle in each[0].heading
    first = dict(zip(each[0].table.header, each[0].table.texts[0], strict=True))
    assert first["Arrives"] == clock_text(stop.arrive)
    assert float(first["Leg (km)"]) == pytest.approx(stop.km, abs=0.05)
    assert any("note: Cellar steps" in note for own in each for note in own.row_notes)

    app.do(app.window.commands.compare)
    app.wait(lambda: app.document.run.baseline is not None)
    table, current = plans_table(app.document), app.document.run.baseline
    assert (current.open, table.header[2]) == (("H3",), "Saving (€)")
    assert table.values[0][2] == current.objectives["cost"] - plan.objectives["cost"]


def test_a_shift_and_a_window_are_typed_as_a_clock_shows_them(app):
    app.open("delivery-day")
    tables = app.window.tables
    tables.show_table("fleet")
    app.type_cell(tables.inputs.view("fleet"), 0, "max_hours", "4:30")
    tables.show_table("sites")
    app.type_cell(tables.sites, 0, "earliest", "6:15")
    (tier,) = app.document.case.problem.tiers
    assert (tier.fleet[0].max_hours, tier.window["H1"].earliest) == (4.5, 6.25)
    assert app.window.study_panel.parameters.fields["fleet.1.max_hours"].text() == "04:30"


def test_gamma_adds_the_shortage_and_the_switch_to_the_worst_damage(app):
    app.solve("delivery-day")
    app.set_parameter("gamma", "1")
    assert "Worst shortage" in app.summary  # The same plans, evaluated again.
    app.solve()
    app.document.choose_plan(len(app.document.plans) - 1)
    states = app.window.operating_states
    app.wait(lambda: len(states.all) > 1)
    assert app.window.front.across.currentText() == "Worst shortage"
    states.choose(states.all[1].name, None)
    app.wait()
    assert states.current.figures["shortage"] == app.document.plan.objectives["shortage"] == 0
    assert "Delivery (width shows load)" in [
        key.text for key in app.window.map.scene.keys(LIGHT, ())
    ]
    app.set_parameter("gamma", "0")
    assert "shortage" not in app.summary
