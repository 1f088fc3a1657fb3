"""Line layers as other programs write them, through the wizard's guesses."""

import csv
from dataclasses import replace

import numpy as np
import pytest

import lognet
from lognet.engine.case import prepare
from lognet.io.project.study_folder import write_study
from tests.geo.test_travel_time import valley
from tests.io.test_guesses import FAULTS, drafted
from tests.studies import table

DIRECT, ROUND = "LINESTRING (0 0, 1 0)", "LINESTRING (0 0, 0 1, 1 1, 1 0)"
PLANE = valley(None, sites=table("id,role,x,y,demand\nD,facility,0,0,\nA,customer,1,0,1"))


def there_and_back(folder, header, *rows, study=PLANE):
    with (folder / "streets.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([["WKT", *header], *rows])
    _, draft = drafted(folder / "streets.csv", study=study)
    assert not draft.outcomes[0].fault
    write_study(draft.study, folder / "saved")
    km = prepare(lognet.load(folder / "saved")).inputs.travel.matrix(np.arange(2))
    return km[0, 1], km[1, 0]


@pytest.mark.parametrize(
    ("header", "direct", "way_round", "expected"),
    [
        (["ONE_WAY"], ["FT"], [""], (1, 3)),
        (["Oneway"], ["TF"], [""], (3, 1)),
        (["Oneway"], ["N"], ["FT"], (3, np.inf)),
        (["DIR_TRAVEL"], ["T"], ["B"], (3, 1)),
        (["direction"], ["forward"], ["both"], (1, 3)),
        (["方向"], ["单向"], ["双向"], (1, 3)),
        (["source", "target", "cost", "reverse_cost"], [1, 2, 1, -1], [1, 2, 3, 3], (1, 3)),
        (["highway", "other_tags"], ["primary", '"oneway"=>"-1"'], ["primary", ""], (3, 1)),
        (["highway", "other_tags"], ["primary", '"hgv"=>"no"'], ["primary", ""], (3, 3)),
        (["fclass", "oneway"], ["steps", "B"], ["residential", "B"], (3, 3)),
        (["fclass", "oneway"], ["primary", "F"], ["residential", "B"], (1, 3)),
    ],
    ids=str,
)
def test_directions_and_classes(tmp_path, header, direct, way_round, expected):
    assert there_and_back(tmp_path, header, [DIRECT, *direct], [ROUND, *way_round]) == expected


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        (["F_ELEV", "T_ELEV"], [(0, 1), (1, 0), (0, 0), (0, 0), (0, 0)]),
        (["u", "v"], [(1, 9), (9, 2), (3, 8), (8, 4), (2, 4)]),
    ],
)
def test_a_truck_does_not_turn_off_an_overpass(tmp_path, header, cells):
    lines = ("-1 0, 0 0", "0 0, 1 0", "0 -1, 0 0", "0 0, 0 1", "1 0, 1 1, 0 1")
    rows = [[f"LINESTRING ({line})", *own] for line, own in zip(lines, cells, strict=True)]
    study = replace(PLANE, sites=table("id,role,x,y,demand\nD,facility,-1,0,\nA,customer,0,-1,1"))
    assert there_and_back(tmp_path, header, *rows, study=study) == (6, 6)


def test_a_geofabrik_shapefile_keeps_trucks_off_the_steps():
    study = lognet.load(FAULTS / "roads/geofabrik-steps")
    _, draft = drafted(
        FAULTS / "roads/geofabrik-steps/roads.shp", study=replace(study, roads=None, format=2)
    )
    plan = lognet.solve(draft.study, iterations=3, threads=1).plans[0]
    assert plan.routes[0].km == pytest.approx(4.75, abs=0.01)
