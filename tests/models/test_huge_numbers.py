import sys
from dataclasses import replace

import pytest

import lognet
from lognet.engine.registry import model_named, model_names


@pytest.mark.parametrize("name", model_names())
def test_the_largest_number_serves_as_no_limit(name):
    model = model_named(name)
    study = model.generator.study(model.generator.tiny, 1)
    huge = {p.name: sys.float_info.max for p in model.parameters if "capacity" in p.name}
    if any(column.name == "capacity" for column in model.columns):
        sites = study.sites.with_column("capacity", [sys.float_info.max] * len(study.sites))
        study = replace(study, sites=sites)
    result = lognet.solve(study, iterations=20, parameters=huge)
    assert result.plans
    assert not [notice for notice in result.notices if "faulty" in notice]
    assert all(value < 1e9 for value in result.plans[0].objectives.values())
