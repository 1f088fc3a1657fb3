import threading
from dataclasses import replace

import numpy as np
import pytest

import lognet
from lognet.engine import case, runner
from lognet.engine.registry import model_named, model_names
from lognet.engine.stalling import StallWatch
from lognet.study.findings import InputError, Severity
from lognet.study.table import Table


def tiny(model):
    generator = model_named(model).generator
    return generator.study(generator.tiny, 1)


@pytest.mark.parametrize("model", model_names())
def test_a_study_beyond_the_limit_is_refused_before_it_is_built(model):
    declared, study = model_named(model), tiny(model)
    limit = min(declared.size_limits, key=lambda own: own.most)
    extra = min(limit.most, 10_000)
    row = study.sites.texts("role").index(limit.roles[-1][-1])
    columns = {name: (*cells, *[cells[row]] * extra) for name, cells in study.sites.columns.items()}
    columns["id"] = (*study.sites.cells("id"), *(f"more{k}" for k in range(extra)))
    declared = replace(declared, build=None, size_limits=(replace(limit, most=extra),))
    found = case.prepare(replace(study, sites=Table(columns, "sites.csv")), model=declared)
    (error,) = found.findings.messages(Severity.ERROR)
    assert f"takes at most {extra:,}. Merge sites" in error


def test_running_out_of_memory_is_a_clear_error(monkeypatch):
    def too_large(*_):
        return np.empty(10**17)

    study = tiny("location-routing")
    found = case.prepare(study, model=replace(model_named(study.model), build=too_large))
    assert "not enough memory" in found.findings.messages(Severity.ERROR)[0]
    lognet.solve(study, iterations=1)
    monkeypatch.setattr(runner, "_run", too_large)
    with pytest.raises(InputError, match="not enough memory"):
        lognet.solve(study)


def test_only_a_notably_better_plan_postpones_a_stall():
    cancel = threading.Event()
    watch = StallWatch(cancel, 5)
    for elapsed, points in (0, [[9, 1]]), (4, [[9, 1], [1, 9]]), (8, [[0.99999, 9], [9, 9]]):
        watch.see(np.array(points, dtype=float), elapsed)
        assert not watch.is_set()
    watch.see(np.array([[9.0, 1.0]]), 9)
    assert (watch.is_set(), cancel.is_set()) == (True, False)


def test_a_stalled_search_ends_with_its_plans():
    result = lognet.solve(tiny("location-routing"), iterations=10**9, threads=1, stall=0.01)
    assert (result.status, result.stop_reason, result.threads) == ("feasible", "stalled", 1)
