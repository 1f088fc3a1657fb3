"""Getting roads from an extract, and from a stand-in for an Overpass server on loopback."""

import threading
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, HTTPServer

import numpy as np
import pytest

import lognet
from lognet.cli import main
from lognet.editing.new_roads import with_osm_roads
from lognet.engine.case import prepare
from lognet.io.importing import overpass
from lognet.io.importing.extract_roads import roads_for
from lognet.io.project.study_folder import write_study
from lognet.study.study import Scenario, Zone
from tests.io.extracts import DIRECT, ROUND, extract, street_study
from tests.studies import with_cell


def on_roads(folder, study=None, **options):
    study = study or street_study()
    (folder / "a.osm").write_text(extract(**options))
    return with_osm_roads(study, roads_for(study, folder / "a.osm", lambda _: None))[0]


def there_and_back(study):
    km = prepare(study).inputs.travel.matrix(np.arange(2))
    return pytest.approx((km[0, 1], km[1, 0]), abs=0.02)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, (DIRECT, DIRECT)),
        ({"sign": -1}, (DIRECT, DIRECT)),
        ({"middle": "access=no"}, (ROUND, ROUND)),
        ({"middle": "access=no hgv=yes"}, (DIRECT, DIRECT)),
        ({"middle": "motor_vehicle=yes hgv=no"}, (ROUND, ROUND)),
        ({"middle": "vehicle=agricultural;delivery"}, (DIRECT, DIRECT)),
        ({"middle": "oneway=yes"}, (DIRECT, ROUND)),
        ({"middle": "oneway=-1"}, (ROUND, DIRECT)),
        ({"middle": "hgv:forward=no"}, (ROUND, DIRECT)),
        ({"middle": "junction=roundabout"}, (DIRECT, ROUND)),
        ({"middle": "highway=steps"}, (ROUND, ROUND)),
        ({"middle": "maxweight=7.5"}, (ROUND, ROUND)),
        ({"middle": "maxheight=3.2"}, (ROUND, ROUND)),
        ({"middle": "maxheight=4"}, (DIRECT, DIRECT)),
        ({"middle": "maxspeed=5"}, (ROUND, ROUND)),
        ({"middle": "hazmat=no"}, (DIRECT, DIRECT)),
        ({"node": "barrier=bollard"}, (ROUND, ROUND)),
        ({"node": "barrier=toll_booth"}, (DIRECT, DIRECT)),
        ({"node": "barrier=gate access=private"}, (ROUND, ROUND)),
        ({"restriction": "restriction=no_straight_on"}, (ROUND, DIRECT)),
        ({"restriction": "restriction=only_left_turn", "to": 14}, (ROUND, DIRECT)),
        ({"restriction": "restriction=no_straight_on except=hgv"}, (DIRECT, DIRECT)),
    ],
    ids=str,
)
def test_a_truck_obeys_the_tags(tmp_path, options, expected):
    assert there_and_back(on_roads(tmp_path, **options)) == expected


def test_the_hazmat_model_avoids_a_road_that_is_closed_to_its_cargo(tmp_path):
    study = on_roads(tmp_path, middle="hazmat=no")
    sites = with_cell(study.sites, "D", "role", "depot")
    roads = study.roads.with_column("risk", [1] * len(study.roads))
    study = replace(study, model="hazmat", sites=sites, roads=roads, parameters={})
    assert there_and_back(study) == (ROUND, ROUND)


def test_the_roads_command_writes_a_study_that_keeps_its_restrictions(tmp_path):
    write_study(street_study(), tmp_path / "a")
    (tmp_path / "a.osm").write_text(extract(restriction="restriction=no_straight_on"))
    assert main(["roads", *(str(tmp_path / name) for name in ("a", "a.osm", "b.lognet"))]) == 0
    study = lognet.load(tmp_path / "b.lognet")
    assert (study.format, study.road_options.route_by) == (2, "time")
    assert "OpenStreetMap" in study.source
    assert there_and_back(study) == (ROUND, DIRECT)


def test_a_zone_damages_the_new_roads_and_the_old_roads_damage_goes(tmp_path):
    zone = Zone("POLYGON ((10.014 49.999, 10.016 49.999, 10.015 50.001, 10.014 49.999))", 1)
    flood = Scenario("Flood", roads={"old": 1}, zones=(zone,))
    study = on_roads(tmp_path, replace(street_study(), scenarios=(flood,)))
    assert study.scenarios == (replace(flood, roads={"12": 1}),)


def test_an_extract_of_another_place_is_refused(tmp_path):
    study = street_study()
    with pytest.raises(lognet.InputError, match="no road near the study's sites"):
        on_roads(tmp_path, replace(study, sites=study.sites.with_column("y", (40, 40))))


@pytest.fixture
def server(tmp_path, monkeypatch):
    """It sends its `replies` in turn, and keeps the User-Agent of each request."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            self.rfile.read(int(self.headers["Content-Length"]))
            stand_in.agents.append(self.headers["User-Agent"])
            if (reply := stand_in.replies.pop(0)) is None:
                ended.wait(30)
                return
            code, wait, body = reply
            self.send_response(code)
            self.send_header("Retry-After", str(wait))
            self.end_headers()
            self.wfile.write(body.encode())

        def log_message(self, *_):
            pass

    monkeypatch.setattr(overpass, "cache_folder", lambda: tmp_path / "cache")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    stand_in, ended = HTTPServer(("127.0.0.1", 0), Handler), threading.Event()
    stand_in.agents, stand_in.address = [], f"http://127.0.0.1:{stand_in.server_port}/"
    threading.Thread(target=stand_in.serve_forever, args=(0.01,), daemon=True).start()
    yield stand_in
    ended.set()
    stand_in.shutdown()
    stand_in.server_close()


def test_a_busy_server_is_asked_again_and_its_answer_is_cached(server):
    server.replies = [(429, 0, ""), (200, 0, extract())]
    for _ in range(2):
        assert (
            overpass.download(street_study(), server.address, lambda: None).read_text() == extract()
        )
    assert [agent.partition("/")[0] for agent in server.agents] == ["LogNet", "LogNet"]


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        ((429, 3600, ""), "HTTP 429"),
        ((400, 0, ""), "HTTP 400"),
        ((200, 0, extract()[:-50]), "did not send all the roads"),
        (None, "timed out"),
    ],
    ids=["long wait", "refused", "cut short", "silent"],
)
def test_a_failure_is_reported_and_not_cached(server, tmp_path, monkeypatch, reply, words):
    if reply is None:
        monkeypatch.setattr(overpass, "_SERVER_SECONDS", 0)
        monkeypatch.setattr(overpass, "_EXTRA_SECONDS", 0.3)
    server.replies = [reply]
    with pytest.raises(lognet.InputError, match=words):
        overpass.download(street_study(), server.address, lambda: None)
    assert not (tmp_path / "cache").exists()


def test_a_large_area_is_not_asked_for(server):
    study = street_study()
    with pytest.raises(lognet.InputError, match="Download an extract instead"):
        overpass.download(
            replace(study, sites=study.sites.with_column("y", (40, 50)).with_column("x", (10, 12))),
            server.address,
            lambda: None,
        )
    assert not server.agents
