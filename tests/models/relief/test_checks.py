"""Bad input, and studies with no plan, are told by name."""

from dataclasses import replace

import pytest

import lognet
from lognet.engine.case import prepare
from lognet.study.findings import Severity
from tests.models.relief.village import SITES, village
from tests.studies import findings, table, with_cell


def edited(*cell, **parameters):
    return village(with_cell(table(SITES), *cell), **parameters)


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        (("B", "demand_food", "-6"), "sites.csv, row 7: Brook (B) has demand_food -6; enter a"),
        (("B", "demand_food", "nan"), "has demand_food 'nan'"),
        (("F", "supply", None), "row 2: F has no supply"),
        (("F", "commodity", None), "F has no commodity"),
        (("G", "commodity", "tents"), "no factory supplies 'food'"),
        (("A", "role", "demnad"), "Did you mean 'demand'?"),
        (("A", "id", "B"), "has the same id as sites.csv, row 6"),
        (("A", "x", "east"), "has x 'east'"),
        (("S", "status", "shut"), "unknown status 'shut'"),
    ],
)
def test_a_bad_cell_is_named(cell, expected):
    assert expected in findings(edited(*cell))


@pytest.mark.parametrize("column", ["x", "role", "supply", "commodity", "demand_tents"])
def test_a_missing_column_is_named(column):
    sites = table(SITES)
    sites = replace(sites, columns={k: v for k, v in sites.columns.items() if k != column})
    assert f"sites.csv has no column '{column}'" in findings(village(sites))


def test_every_fault_is_told_at_once():
    sites = with_cell(with_cell(table(SITES), "A", "demand_food", "-1"), "S", "capacity", "big")
    with pytest.raises(lognet.InputError) as raised:
        lognet.solve(village(sites, van_capcity=3, speed=0))
    assert len(raised.value.messages) == 4
    assert "Unknown parameter 'van_capcity'. Did you mean 'van_capacity'?" in str(raised.value)


def test_a_town_with_no_demand_is_left_out_with_a_notice():
    study = village(table(SITES + "    C,Cray,demand,9,9,,,,0,\n"))
    assert findings(study, Severity.NOTICE) == "Cray (C) has no demand, and is left out."
    assert prepare(study).problem.towns == ("A", "B")


def test_the_default_floor_is_nine_tenths_of_even_shares():
    assert prepare(village()).problem.min_satisfaction == pytest.approx(0.9 * 0.8)


@pytest.mark.parametrize(
    ("study", "expected"),
    [
        # 72% is 2.88 shares: 4 t and 4 of 6 t of food, 10 t of tents, then 0.2133 of 20 t.
        (
            village(vans=1, van_capacity=20),
            "1 can carry 20, and the minimum shares require 22.2667",
        ),
        (village(vans=0, min_satisfaction=0), "Too few vans"),
        (village(vans=1, consolidate=False), "each commodity needs its own van"),
        (village(trucks=1), "Too few trucks"),
        (village(trucks=9, truck_capacity=4), "Trucks are too small"),
        (village(vans=9, van_capacity=5), "Vans are too small"),
        (village(min_share=0.9), "Too little supply of tents: a minimum share of 90% requires 27"),
        (village(min_share=0.8, van_capacity=20), "Brook (B) needs 20.8 in one visit"),
        (village(min_satisfaction=0.9), "lower min_satisfaction to 84.1%"),
        (
            village(with_cell(with_cell(table(SITES), "S", "capacity", 5), "Far", "capacity", 5)),
            "Too little satellite capacity: 10 in total",
        ),
        (
            village(
                table(SITES).with_column("status", [None, None, "closed", "closed", None, None])
            ),
            "Every satellite is closed",
        ),
    ],
)
def test_an_impossible_study_names_its_cause(study, expected):
    result = lognet.solve(study, iterations=1)
    assert (result.status, result.plans) == ("infeasible", ())
    assert expected in "\n".join(result.reasons)
