import inspect
from dataclasses import replace

import numpy as np
import pytest

import lognet
from lognet.study.plan import Flow
from tests.models.relief.village import village


@pytest.fixture(scope="module")
def result():
    return lognet.solve(village(), iterations=2, parameters={"vans": 3, "consolidate": True})


def test_the_released_python_names():
    assert dir(lognet) == ["InputError", "export", "load", "solve"]
    taken = {
        name: " ".join(inspect.signature(getattr(lognet, name)).parameters)
        for name in ("load", "solve", "export")
    }
    assert taken == {
        "load": "source",
        "solve": "study solver time_limit iterations seed threads scenario parameters settings "
        "stall",
        "export": "study plan path crs front",
    }


def test_numbers_may_be_numpys_and_counts_floats(result):
    parameters = {"vans": np.int64(3), "consolidate": np.True_}
    same = lognet.solve(village(), iterations=2.0, seed=np.float64(1), parameters=parameters)
    assert same.plans == result.plans


def test_a_front_may_be_any_iterable(result, tmp_path):
    (file, *_) = lognet.export(
        village(), result.plans[1], tmp_path / "a.csv", front=iter(result.plans)
    )
    assert len(file.read_text("utf-8").splitlines()) == 1 + len(result.plans)


@pytest.mark.parametrize(
    ("call", "expected"),
    [
        (lambda _: lognet.load(village()), "give a path"),
        (lambda _: lognet.load("x" * 5000), "Cannot read|no study at"),
        (lambda _: lognet.solve("wenchuan"), "from lognet.load"),
        (lambda _: lognet.solve(village(), scenario=1), "give its name"),
        (lambda _: lognet.solve(village(), parameters="vans=3"), "give a dict"),
        (lambda own: lognet.export(village(), own, "a.shp"), r"result\.plans\[0\]"),
        (lambda own: lognet.export(village(), own.plans[0], "a.shp", front=own), "give plans"),
        (lambda own: lognet.export(village(), own.plans[0], "a.shp", crs=3857), "one is a plane"),
    ],
)
def test_a_slip_is_told_with_its_remedy(result, call, expected):
    with pytest.raises(lognet.InputError, match=expected):
        call(result)


def test_a_plan_that_names_a_strange_site_is_refused(result, tmp_path):
    plan = replace(result.plans[0], flows=(Flow("F", "Nowhere", 1),))
    with pytest.raises(lognet.InputError, match="no site 'Nowhere'"):
        lognet.export(village(), plan, tmp_path / "a.csv")
