"""Each format is priced as its published values are."""

import re
from dataclasses import replace

import pytest

import lognet
from lognet.engine.case import prepare
from lognet.study.plan import Plan, Route, Stop

ONE_ECHELON = "1 1  0 0  1 1  70  140  9  500  1000  0"
TWO_ECHELONS = "1 1  5 2  0 0  1 1  70 210  140  9  500  1000 5000  0"
CORDEAU = "2 1 1 1\n0 80\n1 1 1 0 9 1 1 1\n2 0 0 0 0 0 0"
VRPLIB = """NAME : tiny
TYPE : CVRP
EDGE_WEIGHT_TYPE : EUC_2D
CAPACITY : 10
NODE_COORD_SECTION
1 0 0
2 2 3
DEMAND_SECTION
1 0
2 9
DEPOT_SECTION
1
-1
EOF"""
SOLOMON = """T1

VEHICLE
NUMBER CAPACITY
2 10

CUSTOMER
CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME

0 0 0 0 0 100 0
1 2 3 4 0 3.6 5
2 2 3 4 0 3.6 5
"""
WINDOWS = VRPLIB.replace("DEPOT_SECTION", "TIME_WINDOW_SECTION\n1 0 99\n2 5 9\nDEPOT_SECTION")
DEPOTS = (
    WINDOWS.replace("2 2 3", "2 2 3\n3 9 9")
    .replace("2 9\n", "2 9\n3 0\n")
    .replace("2 5 9", "2 5 9\n3 0 99")
    .replace("DEPOT_SECTION\n1\n-1", "VEHICLES_DEPOT_SECTION\n1 1\n2 3\nDEPOT_SECTION\n1\n3")
)
MIXED = VRPLIB.replace("CAPACITY : 10\n", "").replace(
    "DEPOT_SECTION",
    "CAPACITY_SECTION\n1 5\n2 9\n3 9\nVEHICLES_FIXED_COST_SECTION\n1 0\n2 700\n3 700\n"
    "VEHICLES_UNIT_DISTANCE_COST_SECTION\n1 100\n2 200\n3 200\nDEPOT_SECTION",
)
MATRIX = VRPLIB.replace("EUC_2D", "EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX").replace(
    "NODE_COORD_SECTION\n1 0 0\n2 2 3", "EDGE_WEIGHT_SECTION\n0 7\n11 0"
)


@pytest.mark.parametrize(
    ("name", "text", "cost"),
    [
        ("one.dat", ONE_ECHELON, 500 + 1000 + 2 * 142),
        # 200 × √29 is 1077.03, which is rounded up.
        ("two.dat", TWO_ECHELONS, 500 + 1000 + 2 * 142 + 5000 + 2 * 1078),
        ("real.dat", ONE_ECHELON[:-1] + "1", 1500 + 2 * 2**0.5),
        ("p.txt", CORDEAU, 2 * 2**0.5),
        ("x.vrp", VRPLIB, 2 * 4),
        # √13 is 3.606. Only cut off to 3.6 is it in time, and each customer needs its own vehicle.
        ("solomon.txt", SOLOMON, 4 * 3.6),
        ("windows.vrp", WINDOWS, 2 * 3.6),
        ("depots.vrp", DEPOTS, 2 * 13**0.5),
        ("mixed.vrp", MIXED, 700 + 200 * 2 * 13**0.5),
        ("mixed.vrp", "COMMENT : Pessoa\n" + MIXED, 7 + 2 * 2 * 13**0.5),
        ("matrix.vrp", MATRIX, 7 + 11),
        ("half.vrp", MATRIX.replace("FULL_MATRIX", "LOWER_ROW").replace("0 7\n11 0", "6"), 2 * 6),
    ],
)
def test_a_tiny_file_by_hand(tmp_path, name, text, cost):
    (tmp_path / name).write_text(text)
    result = lognet.solve(lognet.load(tmp_path / name), iterations=2)
    assert result.plans[0].objectives["cost"] == pytest.approx(cost)


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("two.dat", TWO_ECHELONS.replace(" 5000", ""), "it has 15 numbers"),
        ("one.dat", ONE_ECHELON.replace("70", "seventy"), "seventy"),
        ("s.txt", SOLOMON.replace("3.6 5\n2", "3.6\n2"), "seven for each site"),
        ("x.vrp", VRPLIB.replace("DEPOT_S", "BACKHAUL_SECTION\n2 1\nDEPOT_S"), "BACKHAUL_SECTION"),
        ("x.vrp", MATRIX.replace("11 0", "11"), "should have 4 numbers"),
        ("x.vrp", DEPOTS.replace("2 3\nDEPOT", "2 1\nDEPOT"), "the same ones"),
        ("p.txt", CORDEAU.rpartition("\n")[0], "1 customers and 1 depots"),
        ("x.vrp", VRPLIB.replace("EUC_2D", "GEO"), "it has EDGE_WEIGHT_TYPE GEO"),
    ],
)
def test_a_file_that_would_be_misread_is_refused(tmp_path, name, text, expected):
    (tmp_path / name).write_text(text)
    with pytest.raises(lognet.InputError, match=expected):
        lognet.load(tmp_path / name)


@pytest.mark.parametrize(
    ("path", "published"),
    [
        ("clrp_prins/instances/coord20-5-1.dat", 54793),
        ("lrp2e_prodhon/instances/coord20-5-1-2e.dat", 89075),
        ("mdvrp_cordeau/instances/p01.txt", 576.87),
    ],
)
def test_a_published_value_is_reached(public_data, path, published):
    result = lognet.solve(lognet.load(public_data / "benchmarks" / path), iterations=250, threads=2)
    assert result.plans[0].objectives["cost"] == pytest.approx(published, abs=0.005)


@pytest.mark.parametrize("seed", range(3))
def test_a_depot_that_is_only_just_needed_does_not_spoil_the_screening(public_data, seed):
    # The demand is 308 and a depot holds 300, so a short run is tempted to shut the second.
    study = lognet.load(public_data / "benchmarks/clrp_prins/instances/coord20-5-1b.dat")
    plans = lognet.solve(study, iterations=80, seed=seed, threads=2).plans
    assert plans[0].objectives["cost"] == 39104
    assert len(plans) >= 4


def test_each_alternative_is_as_good_as_forcing_its_set(public_data):
    study = lognet.load(public_data / "benchmarks/clrp_prins/instances/coord20-5-1.dat")
    plans = lognet.solve(study, iterations=1200, threads=2).plans
    assert len(plans) >= 8
    for plan in plans:
        rows = zip(study.sites.texts("id"), study.sites.texts("role"), strict=True)
        status = [
            ("closed", "open")[site in plan.open] if r == "facility" else "" for site, r in rows
        ]
        forced = replace(study, sites=study.sites.with_column("status", status))
        best = lognet.solve(forced, iterations=20, threads=2).plans[0].objectives["cost"]
        assert plan.objectives["cost"] <= 1.005 * best


def test_cordeau_s_route_limit_counts_service_times(tmp_path):
    (tmp_path / "p.txt").write_text(
        CORDEAU.replace("0 80", "7 80").replace("1 1 1 0 9", "1 1 1 5 9")
    )
    assert "within a shift" in lognet.solve(lognet.load(tmp_path / "p.txt")).reasons[0]


@pytest.mark.parametrize(
    ("folder", "name", "published"),
    [
        ("vrptw", "RC105.txt", 1513.7),
        ("mdvrptw", "PR11A.vrp", 6655.548),
        ("hfvrp", "X115-HVRP.vrp", 19412.56),
    ],
)
def test_a_published_solution_is_valid_at_its_published_cost(public_data, folder, name, published):
    path = public_data / "benchmarks" / folder / "instances" / name
    case, text = prepare(lognet.load(path)), path.with_suffix(".sol").name
    (tier,) = case.problem.tiers
    lines = re.findall(r"Route #\d+:(.*)", (path.parents[1] / "solutions" / text).read_text())
    demand = dict(zip(tier.customers, case.problem.demand, strict=True))
    vehicles = [
        (d, own.name)
        for d in tier.facilities
        for own in tier.fleet
        for _ in range(int(own.vehicles))
    ]
    routes = []
    for line, (depot, vehicle) in zip(lines, vehicles, strict=False):
        if sites := [str(int(k) + name.endswith(".vrp")) for k in line.split()]:
            routes.append(
                Route(1, depot, tuple(Stop(s, demand[s]) for s in sites), vehicle=vehicle)
            )
    evaluation = case.evaluate(Plan(tier.facilities, tuple(routes)))
    assert not evaluation.violations
    assert evaluation.plan.objectives["cost"] == pytest.approx(published, abs=0.02)
