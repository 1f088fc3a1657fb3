"""The window and the report never show a bad day as a gain, or an old figure as a current one."""

from dataclasses import replace
from pathlib import Path

import pytest

import lognet
from lognet.engine.case import prepare
from lognet.engine.runner import Request
from lognet.models.location_routing import solve
from lognet.study.study import Scenario
from lognet_gui.document.run import Run
from lognet_gui.report.assumptions import assumptions
from lognet_gui.report.sections import extra_sections
from lognet_gui.report.sheets import sheets
from tests.gui.driver import LEFT
from tests.gui.test_analysis import COMPARE, REGRET, STRESS, SWEEP, load, start, tool
from tests.gui.test_analysis import no_processes as no_processes
from tests.models.hazmat.studies import fork
from tests.models.robust_network.small import small
from tests.studies import with_cell

FAULTS = Path(__file__).parents[1] / "faults"


def run_of(study, scenario=None):
    result = lognet.solve(study, iterations=10, threads=1, scenario=scenario)
    return Run(prepare(study, result.variant), Request(), result.plans, result)


def chart(panel, title):
    return panel.views[panel.titles.index(title)].chart


def warnings(app):
    run, index = app.document.run, app.document.plan_index
    return [own.warning for source in extra_sections(app.window) for own in source(run, index)]


def test_a_chart_of_another_plan_or_of_other_inputs_is_marked_in_the_report(app):
    load(app)
    page = tool(app, STRESS)
    page.random.samples.setValue(0)
    start(app, page)
    app.qtbot.mouseClick(page.charts.report_button, LEFT)
    assert warnings(app) == [""]
    study = app.document.study
    app.document.edit("Milder", replace(study, scenarios=(Scenario("Flood", {"A": 0.5}),)))
    app.wait()
    assert "different inputs" in warnings(app)[0]
    app.document.edit(
        "Unguarded", replace(study, parameters=study.parameters | {"damage_weight": 0})
    )
    app.wait()
    app.solve()
    assert "another plan" in warnings(app)[0]


@pytest.mark.parametrize(("guard", "out_of_date"), [(True, True), (False, False)])
def test_a_changed_guard_outdates_a_run_and_another_scenario_does_not(app, guard, out_of_date):
    flood = Scenario("Flood", {"A": 1.0}, guard=guard)
    load(app, small(scenarios=(flood,)))
    assert not app.document.out_of_date
    app.document.edit("Worse", small(scenarios=(replace(flood, sites={"B": 1.0}),)))
    app.wait()
    assert app.document.out_of_date == out_of_date
    assert ("Out of date" in app.summary) == out_of_date


def test_the_regret_grid_never_shades_a_greater_shortage_as_no_regret(app, monkeypatch):
    monkeypatch.setattr(solve, "_HOPELESS", 100)
    study = lognet.load(FAULTS / "stress-isolated-depot")
    days = Scenario("West lost", {"West": 1.0}), Scenario("Both lost", {"West": 1.0, "East": 1.0})
    load(app, replace(study, scenarios=(*days, Scenario("B lost", {"B": 1.0}))))
    page = tool(app, REGRET)
    start(app, page)
    app.pick(page.measure, "Cost per period")
    cells, opened = chart(page.charts, "Regret").cells, [p.open for p in page.matrix.plans]
    west, both = opened.index(("West",)), opened.index(("West", "East"))
    assert (cells[both, 0].heat, cells[both, 0].note) == (0, "")
    assert (cells[west, 1].heat, cells[west, 1].note) == (None, "Nothing delivered")
    assert all(cells[row, 2].heat is None for row in range(len(opened)))
    assert cells[both, 3].note == "Shortage: 5.0 t"


def test_runs_with_other_fleets_are_each_replayed_with_their_own(app):
    load(app, lognet.load(FAULTS / "regret-ignores-set"))
    app.document.star_run(app.document.run)
    app.document.set_parameter("Capacity", "fleet.1.capacity", 2)
    app.wait()
    page = tool(app, REGRET)
    start(app, page)
    assert page.matrix.outcomes[0][0].figures["shortage"] == 0
    assert "own parameters: fleet.1.capacity = 5" in page.verdict.text()


def sweep(app, study, label, values, objective):
    load(app, study, solve=False)
    page = tool(app, SWEEP)
    app.pick(page.variables[0], label)
    page.values[0].setText(values)
    page.seconds.setValue(0.1)
    start(app, page)
    app.pick(page.objective, objective)
    return page


def test_a_sweep_s_chart_and_table_give_the_same_price(app):
    study = lognet.load(FAULTS / "compare-rewards-cut-off")
    page = sweep(app, study, "Factory supply, scaled", "1, 2", "Satisfaction")
    table = page.tables.views[0].make()
    assert table.texts[0][table.header.index("Price (%)")] == "+50.0"
    assert chart(page.charts, "Price").series[0].marks[0].label == "Price +50.0%"


def test_a_sweep_s_point_that_serves_less_is_off_the_price_curve(app):
    study = lognet.load(FAULTS / "sweep-rewards-cut-off")
    page = sweep(app, study, "Longest link", "50, 150", "Total cost")
    curve, apart = chart(page.charts, "Price").series
    assert ([mark.x for mark in curve.marks], [mark.x for mark in apart.marks]) == ([150], [50])
    assert "Unserved at cut-off sites: 10.0 t" in apart.marks[0].text
    assert "(10.0 t unserved)" in chart(page.charts, "Trade-offs").series[0].name


def test_a_cut_off_town_is_told_beside_the_plan_and_in_a_comparison(app):
    load(app, lognet.load(FAULTS / "compare-rewards-cut-off"))
    app.document.choose_scenario("Bridge down")
    app.wait()
    app.solve()
    assert "Cut off, and not served: B. Unserved demand: 50.0 t." in app.summary
    assert tool(app, COMPARE).verdict.text().startswith("Cut off in plan B, and not served: B.")


def test_a_route_sheet_shows_small_loads_and_plain_street_names():
    study = fork()
    sites = with_cell(with_cell(study.sites, "A", "demand", 0.04), "B", "demand", 1.255)
    roads = study.roads.with_column("name", ["['High St', \"King's Rd\"]"] * len(study.roads))
    run = run_of(replace(study, sites=sites, roads=roads))
    _, *routes = sheets(run.case.model, run.case.inputs, run.plans[0])
    rows = [row for route in routes for row in route.table.texts if row[0] != "Back"]
    assert sorted(row[-1] for row in rows) == ["0.040", "1.255"]
    assert {n for route in routes for n in route.row_notes} == {"Roads taken: High St / King's Rd"}


def test_the_assumptions_name_forced_sites_and_guards():
    study = small(
        scenarios=(Scenario("Flood", {"A": 1.0}, guard=True), Scenario("Fair", demand_factor=1.5))
    )
    sites = with_cell(with_cell(study.sites, "B", "status", "open"), "H", "status", "closed")
    run = run_of(replace(study, sites=sites), "Fair")
    text = " ".join(assumptions(run, run.case.inputs)[0].paragraphs)
    assert "Forced open, regardless of cost: Beian. Closed, and so not considered: Hub." in text
    assert "multiplied by 1.5" in text
    assert "designed against these scenarios too: “Flood”" in text
