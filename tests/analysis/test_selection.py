"""Comparing two plans, and choosing among many."""

import pytest

from lognet.analysis.compare import ComparedPlan, Comparison
from lognet.analysis.selection import Choice, ChoiceCriteria
from lognet.engine.case import prepare
from lognet.study.findings import InputError
from lognet.study.plan import Flow, Plan
from tests.models.robust_network.small import small

CASE = prepare(small())


def front(*points):
    return [
        Plan(objectives={"cost": c, "time": t}, breakdown={"links": c // 10}) for c, t in points
    ]


def test_a_comparison_names_what_opened_closed_and_moved():
    def plan(source, *more):
        flows = Flow(source, "P", 40), Flow(source, "Q", 10)
        return CASE.evaluate(Plan((source, *more), (), flows, ((source, "P"), (source, "Q")))).plan

    plans = plan("A", "H"), plan("B", "H")
    comparison = Comparison(ComparedPlan("a", CASE, plans, 0), ComparedPlan("b", CASE, plans, 1))
    assert comparison.changes_table().texts == [
        ["Beian", "Opened", "", ""],
        ["Anda", "Closed", "", ""],
        ["Puli", "Moved to another supplier", "Anda", "Beian"],
        ["Qiao", "Moved to another supplier", "Anda", "Beian"],
    ]
    figures = {row[0]: row[1:] for row in comparison.figures_table().texts}
    assert figures["Cost to build"] == ["1,300", "2,300", "+1,000", "+76.9"]


def test_runs_are_compared_by_the_plans_that_each_beats():
    a, b = front((10, 9), (20, 5), (30, 1)), front((10, 9), (19, 5), (40, 1), (50, 1))
    verdict = Comparison(ComparedPlan("a", CASE, a, 0), ComparedPlan("b", CASE, b, 0)).verdict()
    assert (
        verdict[-1] == "Run B dominates 1 of run A's 3 plans, and run A dominates 2 of run B's 4."
    )


@pytest.mark.parametrize(
    ("criteria", "ranking"),
    [
        (
            ChoiceCriteria(),
            [1, 0, 2],
        ),  # Though it lies in a hollow, where no weighted sum finds it.
        (ChoiceCriteria(weights={"time": 4}), [2, 1, 0]),
        (ChoiceCriteria({"cost": 60}, weights={"cost": 0}), [1, 0]),
        (ChoiceCriteria(at_least={"links": 7}), [2]),
    ],
)
def test_limits_filter_and_weights_rank(criteria, ranking):
    assert Choice(CASE, front((0, 10), (60, 6), (100, 0)), criteria).ranking == ranking


def test_impossible_limits_say_what_can_be_had():
    choice = Choice(CASE, front((20, 10), (60, 6)), ChoiceCriteria({"cost": 5}))
    assert choice.verdict()[1] == "Total cost ranges from 20 to 60."


@pytest.mark.parametrize(
    ("criteria", "message"),
    [
        (ChoiceCriteria({"cots": 1}), "Did you mean 'cost'"),
        (ChoiceCriteria({"cost": "low"}), "enter a number"),
        (ChoiceCriteria(weights={"cost": 0, "time": 0}), "at least one above 0"),
    ],
)
def test_bad_wishes_are_refused(criteria, message):
    with pytest.raises(InputError, match=message):
        Choice(CASE, front((1, 1)), criteria)
