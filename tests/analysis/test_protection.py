import itertools
import threading
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

import lognet
from lognet.analysis.disruptions import Sampling, disruptions
from lognet.analysis.protection import search, tables
from lognet.analysis.protection.assets import Spending
from lognet.analysis.protection.search import protect
from lognet.analysis.recourse import replay
from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.study.findings import InputError
from lognet.study.study import Scenario, Study, Variant
from tests.analysis.executors import Solo
from tests.models.robust_network.small import PARAMETERS, generated
from tests.studies import table, with_cell

# P lies behind two roads in a row, and Q behind one.
SITES = """
    id,role,x,y,capacity,demand,penalty
    A,supply,0,0,100,,
    J,junction,10,0,,,
    P,demand,20,0,,40,500
    Q,demand,0,10,,10,500
"""
ROADS = """
    id,from,to,length,protection_cost
    near,A,J,10,
    far,J,P,10,
    side,A,Q,10,0.5
"""
FLOOD = Scenario("Flood", roads={"near": 1.0, "far": 1.0, "side": 1.0})


def valley(*scenarios, roads=None):
    study = Study("Valley", "robust-network", "plane", table(SITES), parameters=PARAMETERS)
    return replace(study, roads=roads or table(ROADS, "roads.csv"), scenarios=scenarios)


def protected(study, budget, sampling=None, scenario=None, **options):
    plan = lognet.solve(study, iterations=10, threads=1, scenario=scenario).plans[0]
    case = prepare(study, Variant(scenario))
    return protect(case, plan, Spending(budget), sampling, Solo(), **options)


def ids(assets):
    return sorted(asset.subject[0] for asset in assets)


@pytest.mark.parametrize(
    ("budget", "chosen", "short"),
    [(0.4, [], 50), (1.9, ["side"], 40), (2, ["far", "near"], 10), (9, ["far", "near", "side"], 0)],
)
def test_roads_in_a_row_help_only_together(budget, chosen, short):
    found = protected(valley(FLOOD), budget)
    assert (ids(found.chosen), found.protected[0], found.proven) == (chosen, short, True)
    savings = {asset.subject[0]: saved[0] for asset, saved in found.savings.items()}
    assert savings == {"side": 10, "A": 0, "near": 0, "far": 0}
    assert next(iter(savings)) == "side"
    assert (found.unprotected[0], found.invulnerable[0]) == (50, 0)


def test_damage_that_the_plan_was_made_for_is_not_undone():
    study = valley(Scenario("Slide", roads={"side": 1.0}))
    found = protected(study, 9, Sampling(10, 0.2, 0.3), scenario="Slide")
    assert found.invulnerable[0] == found.protected[0] == 10
    assert ids(found.chosen) == ["A", "far", "near"]
    struck = Counter(asset.subject[0] for day in found.days for asset in day.struck)
    assert struck == {"A": 2, "near": 3, "far": 3, "side": 3}


def mean_harm(found, spared):
    """Replayed without the search's own way of taking damage away."""
    outcomes = []
    for damage in (day.damage for day in found.days):
        sites = {site: 1.0 for site in damage.sites if (site,) not in spared}
        day = Scenario("Day", sites, links=tuple(set(damage.links) - set(spared)))
        outcomes.append(replay(found.case.study, {}, found.plan, day).figures)
    return [round(np.mean([own[name] for own in outcomes]), 5) for name in ("shortage", "cost")]


@pytest.mark.parametrize("combinations", [600, 0])
def test_the_set_is_the_best_of_all_that_the_budget_allows(combinations, monkeypatch):
    monkeypatch.setattr(search, "_MOST_COMBINATIONS", combinations)
    found = protected(generated("3-1-2", 2), 2, Sampling(5, 0.4, 0.4))
    subjects = [asset.subject for asset in found.savings]
    best = min(mean_harm(found, pair) for pair in itertools.combinations(subjects, 2))
    assert list(found.protected) == pytest.approx(best)
    assert mean_harm(found, [asset.subject for asset in found.chosen]) == best
    assert best < mean_harm(found, [])
    assert found.proven == bool(combinations)
    assert ("a better one may exist" in tables.verdict(found)[-1]) != found.proven


def test_a_protected_facility_is_spared_random_damage():
    study = model_named("location-routing").generator.study("3-8", 1)
    study = replace(study, sites=study.sites.with_column("protected", [1] * len(study.sites)))
    study, always = replace(study, format=2), Sampling(2, 1, 0)
    found = protected(study, 2, always)
    assert (found.unprotected[0], found.chosen, found.proven) == (0, frozenset(), True)
    days = disruptions(found.case, found.plan, always)
    assert [own.day.sites for own in days if own.kind == "random"] == [{}, {}]


def test_a_stop_keeps_the_ranking_once_there_is_one():
    cancel = threading.Event()

    def stop(done, total):
        if done == total:
            cancel.set()

    found = protected(valley(FLOOD), 2, cancel=cancel, on_progress=stop)
    assert (ids(found.chosen), found.proven) == (["side"], False)
    assert "stopped early" in tables.verdict(found)[-1]
    assert protected(valley(FLOOD), 2, cancel=cancel) is None


def test_bad_input_names_the_remedy():
    with pytest.raises(InputError, match="no other scenario"):
        protected(valley(), 1)
    with pytest.raises(InputError, match="draw at least one"):
        protected(valley(), 1, Sampling(0))
    roads = with_cell(table(ROADS, "roads.csv"), "far", "protection_cost", "much")
    with pytest.raises(InputError, match=r"roads\.csv.*far.*'much'; enter a number"):
        protected(valley(FLOOD, roads=roads), 1)
