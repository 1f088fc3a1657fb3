"""What a model's declaration adds to the window: sliders, situations, periods and a baseline."""

import pytest
from PySide6.QtCore import QPointF, Qt

from lognet.io.common.resources import samples
from lognet_gui.document.document import Feature
from lognet_gui.map.flows import links_of
from tests.gui.driver import LEFT


def legend(app):
    theme = app.window.appearance.theme
    return [key.text for key in app.window.map.scene.keys(theme, ())]


@pytest.mark.parametrize("name", samples())
def test_every_sample_solves_and_fills_every_tab(app, name):
    app.iterations = 10
    app.solve(name)
    assert "Plan 1" in app.summary or "Best compromise" in app.summary
    tables = app.window.tables
    for index in range(tables.count()):
        if tables.isTabVisible(index):
            tables.setCurrentIndex(index)
            assert not app.window.grab().isNull()
    assert app.window.minimumSizeHint().width() <= 1366


def test_dragging_gamma_rescores_the_plans_and_solve_starts_from_them(app, qtbot):
    app.solve("xifeng")
    assert {"In the worst case", "Empty"} <= set(legend(app))
    assert "Bertsimas" in app.summary
    solved, steps = app.document.run, app.document.undo_stack.count()
    slider = app.window.study_panel.parameters.sliders["gamma"]
    slider.setSliderDown(True)
    for gamma in (7, 3, 0):
        slider.setSliderPosition(gamma)
    slider.setSliderDown(False)
    app.wait()
    assert not app.document.out_of_date
    assert app.document.undo_stack.count() == steps + 1
    for plan, earlier in zip(app.document.plans, solved.plans, strict=True):
        assert plan.routes == earlier.routes
        assert plan.objectives["risk"] == pytest.approx(earlier.breakdown["nominal_risk"])
    assert "In the worst case" not in legend(app)

    rescored = app.document.plans
    app.solve()
    assert app.document.run.request.start == rescored
    safest = min(plan.objectives["risk"] for plan in rescored)
    assert app.document.plans[0].objectives["risk"] <= safest


def test_a_scenario_that_only_sets_gamma_rescores_too_and_damage_does_not(app):
    app.solve("xifeng")
    app.pick(app.window.toolbar.scenario, "Γ = 60")
    plan = app.document.plan
    assert plan.objectives["risk"] == pytest.approx(plan.breakdown["ceiling_risk"])
    app.pick(app.window.toolbar.scenario, "Road works")
    assert app.document.out_of_date
    assert {"Road closed", "Road slowed"} <= set(legend(app))


def test_a_road_is_picked_on_the_map(app):
    app.open("xifeng")
    layer = app.window.map.scene.ground.roads
    road = int(layer.roads.km.argmax())
    points = layer.lines[road]
    app.click_map(app.pixel(points[len(points) // 2 - 1 :][:2].mean(axis=0)))
    assert app.document.selection == Feature("road", layer.roads.ids[road])
    assert app.window.tables.currentWidget() is app.window.tables.roads


def test_damage_is_switched_on_and_shows_the_rerouting(app):
    app.solve("robust-network")
    assert "Carries more than normal" not in legend(app)
    state = app.window.operating_state_bar.state
    app.pick(state, state.itemText(1))
    shown = app.window.operating_states.current
    assert shown.figures["cost"] == pytest.approx(app.document.plan.breakdown["worst_cost"])
    assert {"Carries more than normal", "Closed or lost"} <= set(legend(app))
    links = links_of(app.document.plan, shown, app.window.operating_states.normal)
    assert not any(link.amount for link in links if set(link.ends) & set(shown.lost))


def test_one_click_compares_with_the_traditional_design(app, qtbot):
    app.solve("robust-network")
    app.document.choose_plan(0)
    qtbot.mouseClick(app.window.summary.compare, LEFT)
    app.wait()
    ours, theirs = app.document.plan.breakdown, app.document.run.baseline.breakdown
    assert f"Cost to build: {ours['build_cost'] / theirs['build_cost'] - 1:.1%} more" in app.summary
    assert f"worst damage: {1 - ours['worst_cost'] / theirs['worst_cost']:.1%} less" in app.summary


def test_periods_are_chosen_by_slider_and_by_chart(app, qtbot):
    app.solve("attack")
    operating_states, plan = app.window.operating_states, app.document.plan
    qtbot.keyClick(app.window.operating_state_bar.period, Qt.Key.Key_Right)
    assert operating_states.current.period == 2
    assert set(plan.open_by_period[1]) <= set(operating_states.current.open)

    chart = app.window.tables.period_chart
    app.window.tables.setCurrentWidget(chart.parent().parent())
    app.wait()
    spot = next(spot for spot in chart.spots if spot.key == 4)
    qtbot.mouseClick(chart.viewport(), LEFT, pos=spot.box.center().toPoint())
    assert app.window.operating_state_bar.period.value() == 4
    flow = operating_states.current.flows[0]
    middle = QPointF(app.site_pixel(flow.origin) + app.site_pixel(flow.destination)) / 2
    assert app.window.map.scene.hit(app.window.map.view, middle, ["Sites"]).feature.kind == "flow"


def test_a_long_unit_is_said_once(app):
    app.iterations = 5
    app.solve("helsinki")
    assert app.summary.partition("Vehicles")[0].count("people per million runs") == 1
