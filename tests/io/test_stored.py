"""What users have stored with a released LogNet opens whole."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

import lognet
from lognet.analysis import stress_tables
from lognet.analysis.disruptions import Sampling
from lognet.analysis.rescoring import brought_up_to_date
from lognet.analysis.stress import stress
from lognet.analysis.sweep.fingerprint import fingerprint
from lognet.analysis.sweep.runner import Sweep, run_sweep
from lognet.analysis.sweep.variables import read_axis
from lognet.analysis.tables import write_tables
from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.engine.runner import Request
from lognet.io.importing.draft import Target, assemble, entries_in, reconciled
from lognet.io.importing.template import parameters_in
from lognet.io.opening import open_work
from lognet.io.project.plan_check import check_plan
from lognet.io.project.result_json import read_result
from lognet.io.project.sweep_json import read_sweep, write_sweep
from lognet.study.plan import Flow, Plan
from lognet.study.result import Result
from lognet.study.study import RoadOptions, Variant
from lognet.study.units import Display
from tests.analysis.executors import Solo
from tests.io.stored import FORMATS, UNTIDY

VILLAGE = lognet.load(FORMATS / "study-1")


def content(path):
    return json.loads(path.read_text("utf-8"))


def holds(new, old):
    """Whether JSON has all that older JSON had. Entries may be added."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], old[key]) for key in old)
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == pytest.approx(old, abs=1e-4)


def test_a_study_and_its_result():
    assert VILLAGE.sites.texts("name_zh")[5] == "汶川县"
    assert VILLAGE.scenario("Flood").sites == {"Far": 1.0}
    result = read_result(FORMATS / "result-1.json")
    evaluation = prepare(VILLAGE, result.variant).evaluate(result.plans[0])
    assert not evaluation.violations
    assert evaluation.plan.objectives == pytest.approx(result.plans[0].objectives)


def test_a_lognet_file_with_runs():
    """A recovery file is one too."""
    work = open_work(FORMATS / "study-1.lognet")
    assert work.study == VILLAGE
    faster, flood, _ = work.runs
    assert (faster.study.parameters["speed"], faster.request.seed) == (4, 7)
    assert (flood.name, flood.starred, flood.result.variant.scenario) == ("洪水", True, "Flood")
    assert flood.result.plans[0].open == ("S",)


@pytest.mark.parametrize("name", ["untidy-1", "untidy-1.lognet"])
def test_a_study_saved_with_its_faults(name):
    assert lognet.load(FORMATS / name) == UNTIDY


def test_a_template_workbook():
    target = Target(model_named("location-routing"))
    entries = reconciled([], entries_in(FORMATS / "template-1.xlsx", target), target)
    (sheet,) = [entry for entry in entries if entry.is_parameters]
    study = replace(assemble(entries, target).study, parameters=parameters_in(sheet.content.table))
    assert prepare(study).solvable
    assert (len(study.sites), len(study.parameters["fleet"])) == (7, 2)


def test_a_sweep_loses_nothing(tmp_path):
    write_sweep(read_sweep(FORMATS / "sweep-1.json"), tmp_path / "again.json")
    assert holds(content(tmp_path / "again.json"), content(FORMATS / "sweep-1.json"))


def test_a_sweep_resumes():
    """Its fingerprint must come out as it did then."""
    axis, executor = read_axis(VILLAGE, "vans", "2,3"), Solo()
    earlier = read_sweep(FORMATS / "sweep-1.json")
    record = run_sweep(Sweep(VILLAGE, Variant(), Request(iterations=3), (axis,)), executor, earlier)
    assert record.complete
    assert not [task for task in executor.tasks if isinstance(task, dict)]  # None is solved again.


def test_a_stress_file_is_still_written_with_all_its_entries(tmp_path):
    result = read_result(FORMATS / "result-1.json")
    case = prepare(VILLAGE, result.variant)
    test = stress(
        case, check_plan(case, result.plans[0]), Sampling(samples=3, site_chance=0.4), Solo()
    )
    write_tables(stress_tables.tables(test), tmp_path / "new.json", stress_tables.details(test))
    assert holds(content(tmp_path / "new.json"), content(FORMATS / "stress-1.json"))


def test_a_stored_plan_with_a_wrong_figure_is_corrected_and_loses_its_proof():
    study = lognet.load(Path(__file__).parents[1] / "faults" / "guard-lost-junction")
    flows, figures = (Flow("A", "T", 10),), {"cost": 300, "time": 0.2}
    plan = Plan(("A",), flows=flows, links=(("A", "T"),), objectives=figures)
    stored = Result(study.model, "auto", 1, 0.1, "optimal", (plan,), bound=300)
    result = brought_up_to_date(stored, prepare(study))
    assert (result.status, result.bound) == ("feasible", None)
    assert result.plans[0].objectives["cost"] == 100 + 100 + 10 * 1000
    assert "earlier version" in result.notices[-1]
    unguarded = brought_up_to_date(stored, prepare(replace(study, scenarios=())))
    assert (unguarded.status, unguarded.plans[0].breakdown["unserved"]) == ("optimal", 0)


def test_a_fingerprint_depends_on_the_inputs_alone():
    def of(study):
        return fingerprint(study, Variant(), Request(iterations=3))

    assert of(VILLAGE) == "04d9cbf1c5324b3f346182c5e29030c8"  # Stored sweeps hold it.
    reordered = {name: 1.0 * value for name, value in reversed(VILLAGE.parameters.items())}
    sites = replace(VILLAGE.sites, source="other.csv", lines=())
    assert of(replace(VILLAGE, parameters=reordered, sites=sites, about="Other words.")) == of(
        VILLAGE
    )
    assert of(replace(VILLAGE, parameters={**VILLAGE.parameters, "vans": 9})) != of(VILLAGE)
    assert of(replace(VILLAGE, sites=sites.with_column("x", sites.cells("y")))) != of(VILLAGE)


@pytest.mark.parametrize("name", ["study-2", "study-2.lognet"])
def test_a_study_of_format_2(name):
    study = lognet.load(FORMATS / name)
    assert study.road_options == RoadOptions(
        route_by="time", speeds={"lane": 20}, default_speed=50, weight_t=7.5, height_m=3
    )
    assert study.display == Display("kg", "mi", "£")
    (route,) = lognet.solve(study, iterations=3, threads=1).plans[0].routes
    assert (route.km, route.hours) == pytest.approx((85, 1.7))
