from dataclasses import replace

import pytest

import lognet
from lognet.analysis.sweep.runner import Sweep, run_sweep
from lognet.analysis.sweep.suggestions import suggested_values
from lognet.analysis.sweep.tables import verdict
from lognet.analysis.sweep.variables import read_axis, variables
from lognet.cli import main
from lognet.editing.candidates import with_candidates
from lognet.editing.carrying_on import carried_on
from lognet.engine.case import prepare
from lognet.engine.runner import Request
from lognet.io.project.study_folder import write_study
from lognet.study.findings import InputError
from lognet.study.study import Variant
from tests.analysis.executors import Solo
from tests.models.siting.test_solve import LINE
from tests.studies import table

CUSTOMERS = replace(LINE, sites=LINE.sites.take([3, 4, 5]))


def best(study):
    return lognet.solve(study, iterations=5).plans[0].objectives


def only_customers(sample):
    study = lognet.load(sample)
    roles = ["customer" if own == "customer" else None for own in study.sites.texts("role")]
    sites = study.sites.take([row for row, role in enumerate(roles) if role])
    return replace(study, model="siting", sites=sites, scenarios=(), parameters=LINE.parameters)


def test_the_largest_customers_become_candidates_once():
    study = with_candidates(CUSTOMERS, "customers", 2)
    assert study.sites.texts("x")[3:] == ("0", "20")
    assert with_candidates(study, "customers").sites.texts("x")[5:] == ("80",)
    assert best(study)["mean"] == 14


def test_a_candidate_shares_the_roads_and_distances_of_its_customer():
    roads = table("from,to,length\nP,Q,100\nQ,R,100", "roads.csv")
    distances = table("from,to,distance\nP,Q,100\nQ,R,100\nR,P,200", "distances.csv")
    for study in replace(CUSTOMERS, roads=roads), replace(CUSTOMERS, distances=distances):
        assert best(with_candidates(study, "customers"))["mean"] == (3 * 100 + 200) / 10


def test_towns_and_junctions_are_offered_where_there_are_some():
    towns = with_candidates(only_customers("sichuan"), "towns", 5)
    assert "Chengdu" in towns.sites.texts("name")[-5:]
    junctions = with_candidates(only_customers("helsinki"), "junctions", 8)
    assert len(prepare(junctions).problem.facilities) == 8
    assert best(junctions)["worst"] < 10
    for source, remedy in ("towns", "not on the Earth"), ("junctions", "has no roads"):
        with pytest.raises(InputError, match=remedy):
            with_candidates(CUSTOMERS, source)


@pytest.mark.parametrize("model", ["location-routing", "robust-network"])
def test_a_study_is_carried_on_with_the_sites_that_its_plans_open(model):
    plans = lognet.solve(LINE, iterations=1).plans[:2]
    study = carried_on(prepare(LINE), plans, model)
    assert study.sites.texts("id") == ("A", "B", "P", "Q", "R")
    assert "placeholders" in study.source
    assert lognet.solve(study, iterations=3).plans


def test_a_sweep_of_the_facilities_names_the_fewest_that_cover_enough():
    study = replace(LINE, parameters={"facilities": 1, "radius": 30})
    values = suggested_values(prepare(study), variables(study)["facilities"])
    sweep = Sweep(
        study, Variant(), Request(iterations=2), (read_axis(study, "facilities", values),)
    )
    said = verdict(sweep, run_sweep(sweep, Solo()).points, sweep.model.objectives[0])
    assert (values, said[-1]) == ("1, 2, 3", "Of these numbers, the fewest that cover 95% is 2.")


def test_the_commands_lead_from_customers_to_routes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_study(CUSTOMERS, tmp_path / "towns")
    lines = (
        "solve towns",
        "candidates towns sites",
        "solve sites --out result.json",
        "carry-on sites result.json hazmat routes",
        "carry-on sites result.json location-routing routes",
        "solve routes --iterations 2",
    )
    assert [main(line.split()) for line in lines] == [2, 0, 0, 2, 0, 0]
