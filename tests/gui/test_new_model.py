"""A model that is added as one folder is solved, shown, stressed and exported."""

import importlib
from dataclasses import replace
from pathlib import Path

import geopandas
import pytest
from PySide6.QtWidgets import QLabel

import lognet
import lognet.models
from lognet.analysis.disruptions import Sampling
from lognet.analysis.stress import stress
from lognet.engine.registry import model_named, model_names
from lognet.study.study import Scenario, Study
from lognet_gui.features.import_wizard.extension import ImportCommand
from lognet_gui.report.writing import prepare_report
from tests.analysis.executors import Solo
from tests.gui.test_analysis import CHOOSE, COMPARE, REGRET, STRESS, SWEEP, load, start, tool
from tests.gui.test_analysis import no_processes as no_processes
from tests.studies import table

SITES = """
    id,role,x,y,demand
    West,store,0,0,
    East,store,10,0,
    A,shop,1,0,2
    B,shop,7,0,3
"""
STUDY = Study(
    "Toy", "nearest-store", "plane", table(SITES), scenarios=(Scenario("Fire", {"A": 1.0}),)
)


@pytest.fixture(autouse=True)
def toy(monkeypatch):
    folder = Path(__file__).parents[1] / "toy_models"
    monkeypatch.setattr(lognet.models, "__path__", [*lognet.models.__path__, str(folder)])
    return importlib.import_module("lognet.models.nearest_store.model")


def test_it_is_solved_shown_stressed_and_exported(app, tmp_path):
    assert "nearest-store" in model_names()
    load(app, STUDY)
    assert app.document.plan.objectives == {"tonne_km": 2 * 1 + 3 * 3}
    assert "Open: West and East" in app.summary
    assert not app.window.grab().isNull()

    page = tool(app, STRESS)
    start(app, page)
    figures = {own.event.name: own.outcome.figures for own in page.test.trials}
    assert figures["East lost"] == {"tonne_km": 2 * 1 + 3 * 7, "shortage": 0}
    assert figures["Fire"] == {"tonne_km": 3 * 3, "shortage": 2}
    for index in (REGRET, SWEEP, COMPARE, CHOOSE):
        if (page := tool(app, index)).starter:
            start(app, page)
        assert page.verdict.text()

    lognet.export(STUDY, app.document.plan, tmp_path / "plan.gpkg")
    assert geopandas.read_file(tmp_path / "plan.gpkg", layer="flows")["amount"].tolist() == [2, 3]
    prepare_report(app.document.run, 0)(tmp_path / "report.pdf")
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")


def test_it_is_offered_for_new_studies_and_can_be_edited(app):
    load(app, STUDY)
    app.take_tool(app.window.commands.site_tool)
    app.click_at((4, 2))
    assert len(app.document.study.sites) == 5
    app.do(app.window.findChild(ImportCommand).action)
    texts = [own.text() for own in app.dialog.findChildren(QLabel)]
    assert "Nearest store" in texts


def test_without_recourse_it_says_that_it_has_no_stress_test(app, toy, monkeypatch):
    monkeypatch.setattr(toy, "MODEL", replace(toy.MODEL, recourse=None))
    load(app, STUDY)
    assert not tool(app, STRESS).starter.isEnabled()
    assert not tool(app, REGRET).starter.isEnabled()
    with pytest.raises(lognet.InputError, match="cannot replay"):
        stress(app.document.case, app.document.plan, Sampling(0), Solo())


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"solvers": ()}, "no solver named auto"),
        ({"objectives": ()}, "no objective"),
        ({"roles": ()}, "no role is of the kind demand.*there is no role shop"),
        ({"axes": ("tonne_km", "speed")}, "there is no figure speed"),
    ],
)
def test_a_wrong_declaration_is_refused_at_once(change, fault):
    with pytest.raises(TypeError, match=fault):
        replace(model_named("nearest-store"), **change)
