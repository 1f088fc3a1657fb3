import threading
from dataclasses import replace

import pytest

from lognet.analysis import stress_tables
from lognet.analysis.disruptions import Sampling, disruptions
from lognet.analysis.recourse import SHORTAGE, measures
from lognet.analysis.regret import against_scenarios
from lognet.analysis.stress import SINGLE_LOSSES, stress
from lognet.engine.case import prepare
from lognet.study.findings import InputError
from lognet.study.plan import Flow, Plan, Route, Stop
from lognet.study.study import Scenario, Variant
from tests.analysis.executors import Solo
from tests.models.hazmat.studies import fork
from tests.models.robust_network.small import small

FLOWS = Flow("A", "P", 40), Flow("A", "Q", 10)
LEAN = Plan(("A",), flows=FLOWS, links=(("A", "P"), ("A", "Q")))
HALF = Plan(("A", "B"), flows=FLOWS, links=(*LEAN.links, ("B", "Q")))
SAFE = Plan(("A", "B"), flows=FLOWS, links=(*HALF.links, ("B", "P")))
LAVISH = replace(SAFE, open=("A", "B", "H"))


def test_losses_are_ranked_by_their_harm():
    test = stress(prepare(small()), HALF, Sampling(0), Solo())
    ranked = test.ranked(test.of_kind(*SINGLE_LOSSES))
    assert [(t.event.name, *(test.harm(t, m) for m in test.measures)) for t in ranked] == [
        ("Anda lost", 40, 40 * (500 - 100) + 10 * (120 - 110)),
        ("Lane Anda → Puli cut", 40, 40 * (500 - 100)),
        ("Lane Anda → Qiao cut", 0, 10 * (120 - 110)),
        ("Beian lost", 0, 0),
    ]
    assert "“Anda lost”, which adds 40.0 t" in stress_tables.verdict(test)[0]
    assert stress_tables.exposure_table(test).texts == [["Puli", "2", "2", "", ""]]


def test_random_days_follow_their_chances():
    test = stress(prepare(small()), LEAN, Sampling(200, 0.25, 0.0), Solo())
    days = test.of_kind("random")
    assert all(d.outcome.figures["shortage"] == 50 * ("A" in d.event.day.sites) for d in days)
    mean = test.sampled(SHORTAGE).mean()
    assert mean == pytest.approx(0.25 * 50, abs=3 * 50 * (0.25 * 0.75 / 200) ** 0.5)
    shortage = stress_tables.spread_table(test).values[0]
    assert shortage == ["Shortage (t)", 0, mean, 0, 50, 50]


def test_only_driven_roads_are_closed_and_on_top_of_the_plan_s_own_scenario():
    study = replace(fork(), scenarios=(Scenario("Rush", demand_factor=1.5),))
    plan = Plan(("D",), (Route(1, "D", (Stop("A", 9, ("trunk", "JA")),), ("JA", "trunk")),))
    found = disruptions(prepare(study, Variant("Rush")), plan, Sampling(0))
    assert [own.name for own in found] == ["Rush", "D lost", "Road trunk closed", "Road JA closed"]
    assert {own.day.demand_factor for own in found} == {1.5}


def test_a_faulty_scenario_loses_no_other_replay():
    study = small(scenarios=(Scenario("Typo", {"Z": 1.0}), Scenario("Rush", demand_factor=3)))
    test = stress(prepare(study), LEAN, Sampling(0), Solo())
    assert [trial.outcome.figures["shortage"] for trial in test.of_kind("scenario")] == [150 - 100]
    assert "unknown site 'Z'" in stress_tables.verdict(test)[-1]


def test_a_test_that_is_stopped_at_once_has_no_answer():
    cancel = threading.Event()
    cancel.set()
    assert stress(prepare(small()), LEAN, Sampling(), Solo(), cancel) is None


def test_a_chance_must_be_a_share():
    with pytest.raises(InputError, match="site_chance is 1,000%; enter a share from 0% to 100%"):
        Sampling(site_chance=10)


def test_least_regret_puts_shortage_before_cost():
    study = small(scenarios=(Scenario("Flood", {"A": 1.0}), Scenario("Typo", {"Z": 1.0})))
    plans = {"Lean": LEAN, "Half": HALF, "Lavish": LAVISH, "Safe": SAFE}
    matrix, cost = against_scenarios(study, plans, Solo()), measures(study.model)[1]
    assert matrix.values(SHORTAGE).tolist() == [[0, 50], [0, 40], [0, 0], [0, 0]]
    assert matrix.regrets(cost)[2:].tolist() == [[2300, 300], [2000, 0]]
    assert matrix.least_regret(SHORTAGE) == matrix.least_regret(cost) == 3
    assert matrix.table(SHORTAGE).texts[3] == ["Safe", "0.0", "0.0", "0.0", "Least regret"]
    assert "“Typo” is left out" in matrix.verdict(cost)[-1]
