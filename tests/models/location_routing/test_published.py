import json
import math

import numpy as np
import pytest

import lognet
from lognet.engine.case import prepare
from lognet.kernels.published.allocation import NONE, Reach, repair
from lognet.kernels.published.tours import Pool
from lognet.kernels.random import random_state
from lognet.models.location_routing.published.encoding import LocationEncoding
from lognet.models.location_routing.published.quantum import published_sizes, rotated
from lognet.models.location_routing.published.routing import deliveries_of, driven
from tests.models.location_routing.depots import SITES, depots
from tests.studies import CASES, table, with_cell


def chance():
    return random_state(np.random.default_rng(1))


def test_a_study_of_the_papers_shape_has_its_122_qubits_and_its_settings():
    problem = prepare(lognet.load(CASES / "three-echelon-35")).problem
    assert LocationEncoding(problem, by_distance=True).length == 3 * 1 + 7 * 2 + 35 * 3 == 122
    assert published_sizes(122) == {"population": 2, "observations": 10, "generations": 4000}


def test_codes_select_facilities_and_name_suppliers():
    encoding = LocationEncoding(prepare(depots()).problem, by_distance=True)
    # The bits of D, E, Ashby and Brook. Second, E is not selected; third, it has no customer.
    bits = np.array([[1, 1, 0, 1], [1, 0, 0, 1], [1, 1, 0, 0]], dtype=bool)
    found = encoding.repaired(bits, chance())
    assert found.bits.tolist() == [[1, 1, 0, 1], [1, 0, 0, 0], [1, 0, 0, 0]]
    assert found.loads[0][:, 0].tolist() == [[2, 7], [9, 0], [9, 0]]


def test_a_facility_out_of_reach_is_never_a_supplier():
    encoding = LocationEncoding(prepare(depots(low={"max_km": 20})).problem, by_distance=False)
    assert encoding.repaired(np.array([[0, 1, 1, 1]], bool), chance()).bits.tolist() == [
        [1, 0, 0, 0]
    ]


def test_repair_evicts_in_proportion_to_distance_and_assigns_in_inverse_proportion():
    reach = Reach(np.array([[1.0, 3], [2, 2], [8, 8]]), np.array([1.0, 9, 9]))
    supplier = np.zeros((4000, 2), np.int64)  # Both at the first, which has room for one.
    repair(reach, np.ones((4000, 3), bool), np.ones((4000, 2)), supplier, chance())
    assert ((supplier == 0).sum(axis=1) == 1).all()
    assert NONE not in supplier
    assert (supplier[:, 1] > 0).mean() == pytest.approx(3 / 4, abs=0.02)
    assert (supplier.max(axis=1) == 1).mean() == pytest.approx((1 / 2) / (1 / 2 + 1 / 8), abs=0.02)


def test_only_qubits_seen_amiss_turn_and_never_past_certainty():
    angles, seen, best = np.array([[0.5, 0.5, 0.5, 1.5], [0, 1, 1, 0], [1, 0, 1, 1]])
    turned = rotated(angles, seen > 0, best > 0, 0.1)
    assert turned == pytest.approx([0.6, 0.4, 0.5, math.pi / 2])


@pytest.mark.parametrize(
    ("fleet", "split", "loads", "firsts", "cost"),
    [
        ({}, False, [2, 7], [1, 0], 3 + 12 + 0.5 * (2 * 4 + 7 * 7)),
        ({"capacity": 8}, False, [2, 7], [1, 1], 6 + 18 + 0.5 * (2 * 4 + 7 * 5)),
        ({"max_km": 11}, False, [2, 7], [1, 1], 6 + 18 + 0.5 * (2 * 4 + 7 * 5)),
        ({"capacity": 8}, True, [2, 6, 1], [1, 0, 1], 6 + 22 + 0.5 * (2 * 4 + 6 * 7 + 1 * 5)),
    ],
)
def test_a_vehicle_goes_home_when_load_or_range_demands(fleet, split, loads, firsts, cost):
    echelon = prepare(depots(low=fleet)).problem.tiers[-1]
    deliveries = deliveries_of(echelon, 0, np.array([2.0, 7.0]), split)
    calls, priced = driven(deliveries, Pool(np.array([[0, 1]]), np.zeros(1)))
    assert (calls.load.tolist(), calls.is_first.tolist()) == (loads, firsts)
    assert priced == pytest.approx(cost)


@pytest.mark.parametrize("rule", ["distance", "random"])
def test_it_reaches_the_proven_optimum_of_a_small_case(rule):
    folder = CASES / "three-echelon-7"
    known = json.loads((folder / "answer.json").read_text())["plans"][0]["objectives"]
    settings = {"repair": rule, "population": 4}
    result = lognet.solve(lognet.load(folder), solver="qea-ga", iterations=60, settings=settings)
    assert result.plans[0].objectives == pytest.approx(known)


def test_it_keeps_to_vehicles_and_status():
    # A vehicle cannot serve both, and each depot has one. The plant's trucks take two trips.
    sites = with_cell(table(SITES), "E", "status", "open")
    study = depots(sites, top={"capacity": 5, "split": True}, low={"capacity": 8, "vehicles": 1})
    plan = lognet.solve(study, solver="qea-ga", iterations=30).plans[0]
    assert plan.open == ("P", "D", "E")
    ways = ["".join(route.way) for route in plan.routes]
    assert (len(ways), ways[2:]) == (4, ["DBD", "EAE"])  # The lighter load goes the long way.
