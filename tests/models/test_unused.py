from dataclasses import replace

import pytest

from lognet.engine.registry import model_named, model_names
from lognet.study.findings import Severity
from lognet.study.study import Scenario
from tests.models.location_routing.depots import depots
from tests.studies import findings, table

READERS = {"links": {"attack", "robust-network"}, "periods": {"attack"}, "population": {"hazmat"}}


@pytest.mark.parametrize("name", READERS)
@pytest.mark.parametrize("model", model_names())
def test_a_table_that_the_model_does_not_read_is_named(model, name):
    generator = model_named(model).generator
    study = replace(generator.study(generator.tiny, 1), **{name: table("a,b\n1,2", "extra.csv")})
    told = "does not use extra.csv" in findings(study, Severity.NOTICE)
    assert told == (model not in READERS[name])


def test_cut_lanes_and_guards_are_named_where_they_do_nothing():
    study = depots(scenarios=(Scenario("Flood", links=(("P", "D"),), guard=True),))
    told = findings(study, Severity.NOTICE, "Flood")
    assert "'Flood' cuts lanes, and this model has none" in told
    assert "'Flood' is marked guard, which this model ignores" in told


def test_free_driving_is_named():
    free = {"cost_per_km": 0, "cost_per_tonne_km": 0}
    notice = findings(depots(top=free, low=free), Severity.NOTICE)
    assert notice.startswith("Driving costs nothing")
    assert not findings(depots(top=free), Severity.NOTICE)


def test_endless_trips_are_refused_before_the_search_makes_room_for_them():
    error = findings(depots(top={"capacity": 1e-9, "split": True}))
    assert error.startswith("Tier 1's vehicles would need more than 20,000 trips")
