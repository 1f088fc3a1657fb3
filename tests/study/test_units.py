"""Showing a study in the user's own units."""

from dataclasses import replace

import pytest

import lognet
from lognet.analysis.sweep.fingerprint import fingerprint
from lognet.analysis.sweep.variables import variables
from lognet.engine.runner import Request
from lognet.study.study import Variant
from lognet.study.units import MONEY, Display, Units

BRITISH = Display("kg", "mi", "£")


@pytest.mark.parametrize(
    ("unit", "name", "factor"),
    [
        ("t", "kg", 1000),
        ("km", "mi", 0.621371),
        ("km/h", "mph", 0.621371),
        ("¤/km", "£/mi", 1.609344),
        ("¤/t·km", "£/kg·mi", 0.001609344),
        ("h", "h", 1),
    ],
)
def test_rates_follow_their_parts(unit, name, factor):
    units = Units(display=BRITISH)
    assert (units.name(unit), units.factor(unit)) == (name, pytest.approx(factor))


def test_a_counted_unit_and_a_currency_only_name_the_numbers():
    units = Units({"t": "pallets"}, BRITISH)
    assert (units.text("3", "t"), units.factor("t")) == ("3 pallets", 1)
    assert units.text("-5", MONEY) == "-£5"


def test_a_sweep_says_which_unit_its_values_are_in():
    study = lognet.load("province")
    shown = replace(study, display=BRITISH)
    assert (
        variables(shown)["fleet.1.capacity"].label
        == f"{variables(study)['fleet.1.capacity'].label} (t)"
    )
    assert fingerprint(shown, Variant(), Request()) == fingerprint(study, Variant(), Request())
