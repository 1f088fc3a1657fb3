"""Each format is priced as its published values are."""

import pytest

import lognet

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


@pytest.mark.parametrize(
    ("name", "text", "cost"),
    [
        ("one.dat", ONE_ECHELON, 500 + 1000 + 2 * 142),
        # 200 × √29 is 1077.03, which is rounded up.
        ("two.dat", TWO_ECHELONS, 500 + 1000 + 2 * 142 + 5000 + 2 * 1078),
        ("real.dat", ONE_ECHELON[:-1] + "1", 1500 + 2 * 2**0.5),
        ("p.txt", CORDEAU, 2 * 2**0.5),
        ("x.vrp", VRPLIB, 2 * 4),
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
        ("p.txt", CORDEAU.replace("0 80", "50 80").replace("1 1 1 0 9", "1 1 1 5 9"), "service"),
        ("p.txt", CORDEAU.rpartition("\n")[0], "1 customers and 1 depots"),
        ("x.vrp", VRPLIB.replace("EUC_2D", "GEO"), "only CVRP files with EUC_2D"),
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
    assert len(plans) >= 10  # Every pair of the five depots.
