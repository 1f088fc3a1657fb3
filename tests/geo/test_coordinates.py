from dataclasses import replace

import numpy as np
import pytest

from lognet import InputError
from lognet.engine.case import prepare
from lognet.geo import china
from lognet.geo.coordinates import coordinate_system
from lognet.study.study import Landmark
from tests.models.relief.village import SITES, village
from tests.studies import findings, table, with_cell


def test_distances_on_the_earth_are_geodesic():
    start, end = (
        np.array([[0.0, 0], [0, 0], [179.5, 0]]),
        np.array([[1.0, 0], [0, 90], [-179.5, 0]]),
    )
    km = coordinate_system("epsg:4326").km(start, end)
    assert km == pytest.approx([111.3195, 10001.9657, 111.3195], abs=1e-3)


def test_a_projection_in_feet_gives_true_kilometres():
    system = coordinate_system("EPSG:2263")  # New York, in survey feet.
    points = np.array([[1_000_000.0, 200_000], [1_003_000, 204_000]])
    ground = system.to_ground(points)
    assert system.km(ground[:1], ground[1:]) == pytest.approx([5000 * 0.0003048], rel=1e-3)
    assert system.to_file(ground) == pytest.approx(points)


def test_the_chinese_shifts_move_beijing_as_published_and_come_back():
    beijing = np.array([[116.404, 39.915]])
    assert china.wgs84_to_gcj02(beijing)[0] == pytest.approx([116.410244, 39.916404], abs=1e-6)
    for name, shift in china.SHIFTS.items():
        assert coordinate_system(name).to_ground(shift(beijing)) == pytest.approx(beijing, abs=1e-8)
    paris = np.array([[2.35, 48.85]])
    assert (china.wgs84_to_gcj02(paris) == paris).all()


def test_an_unknown_system_is_refused():
    with pytest.raises(InputError, match="Unknown coordinate system 'EPSG:999999'"):
        coordinate_system("EPSG:999999")


def test_a_place_off_the_earth_is_named():
    study = replace(village(with_cell(table(SITES), "A", "y", 104)), crs="EPSG:4326")
    assert "Ashby (A) is at x 4, y 104, which is not a valid position" in findings(study)
    with pytest.raises(InputError, match="Landmark 'Peak'"):
        prepare(replace(study, landmarks=(Landmark("Peak", ((31, 104),)),)))


def test_a_given_distance_comes_first_and_stands_for_its_reverse():
    given = table("from,to,distance\nS,A,7\nA,B,2\nB,A,9", "distances.csv")
    problem = prepare(replace(village(), distances=given)).problem
    s, a, b = (problem.place[site] for site in "SAB")
    assert [problem.km[leg] for leg in ((a, s), (a, b), (b, a), (s, b))] == [7, 2, 9, 5]


def test_faults_in_the_distances_are_named():
    given = table("from,to,distance\nS,Z,7\nA,B,-2\nS,A,1\nS,A,2", "distances.csv")
    told = findings(replace(village(), distances=given))
    assert "distances.csv, row 2: this row names the unknown site 'Z'" in told
    assert "row 3: this row has distance -2" in told
    assert "row 5: this row gives a second distance" in told
