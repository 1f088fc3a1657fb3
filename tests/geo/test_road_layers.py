"""Layers of lines: splitting, snapping, true lengths, and the files that they come in."""

import itertools
from dataclasses import replace

import networkx as nx
import numpy as np
import pyproj
import pytest
import shapely

from lognet.engine.case import prepare
from lognet.geo.roads import numbered
from lognet.io.importing.tables import read_table
from lognet.io.opening import open_study
from lognet.io.project.study_folder import write_study
from lognet.study.findings import InputError, Severity
from lognet.study.study import RoadOptions, Scenario, Study, Variant
from lognet.study.table import Geometry, Table
from tests.studies import findings

ACROSS, UP = [(0, 1), (2, 1)], [(1, 0), (1, 2)]
FLEET = {"trucks": 1, "truck_capacity": 99, "vans": 9, "van_capacity": 99, "speed": 40}


def layer(*lines, crs=None, **columns):
    shapes = tuple(shapely.LineString(line).wkb if line else None for line in lines)
    return Table(columns, "streets.shp", geometry=Geometry(shapes, crs))


def road_study(roads, places, crs="plane", **options):
    """A factory and a satellite at the first place, and a town at each of the others."""
    goods = {"commodity": "food", "supply": "9", "demand_food": "1"}
    rows = [
        {"id": f"S{k}", "role": "demand" if k else "factory", "x": str(x), "y": str(y)} | goods
        for k, (x, y) in enumerate(places)
    ]
    rows += [row | {"id": "hub", "role": "satellite"} for row in rows[:1]]
    sites, options = Table.from_rows(rows, "sites.csv"), RoadOptions(**options)
    return Study("Roads", "relief", crs, sites, roads, parameters=FLEET, road_options=options)


def travel_of(study, scenario=None):
    return prepare(study, Variant(scenario)).inputs.travel


def there_and_back(roads, start, end, **options):
    km = travel_of(road_study(roads, [start, end], **options)).matrix(np.arange(2))
    return pytest.approx((km[0, 1], km[1, 0]), rel=1e-6)


def test_lines_are_split_where_they_cross():
    study = road_study(layer(ACROSS, UP, id=("a", "b")), [(0, 1), (1.2, 1.75)])
    travel = travel_of(study)
    assert travel.roads.ids == ("a/1", "a/2", "b/1", "b/2:1", "b/2:2")
    assert travel.roads.km == pytest.approx([1, 1, 1, 0.75, 0.25])
    assert travel.roads.part == pytest.approx([0.5, 0.5, 0.5, 0.375, 0.125])
    assert travel.line(1, 0) == pytest.approx(np.array([(1.2, 1.75), (1, 1.75), (1, 1), (0, 1)]))


@pytest.mark.parametrize(
    ("marks", "km"),
    [
        ({"bridge": ("yes", None)}, np.inf),
        ({"tunnel": ("F", "T")}, np.inf),
        ({"layer": ("0", "-1")}, np.inf),
        ({"bridge": ("no", None), "layer": ("0", None)}, 2),
    ],
)
@pytest.mark.parametrize("up", [UP, [(1, 0), (1, 1), (1, 2)]])
def test_bridges_and_tunnels_pass_without_meeting(marks, km, up):
    assert there_and_back(layer(ACROSS, up, **marks), (0, 1), (1, 2)) == (km, km)


def test_a_bridge_joins_roads_at_its_ends_only():
    roads = layer(ACROSS, [(2, 0), (2, 2)], [(1, 0), (1, 1)], bridge=("1", "0", "0"))
    assert there_and_back(roads, (0, 1), (2, 2)) == (3, 3)
    assert there_and_back(roads, (0, 1), (1, 0)) == (np.inf, np.inf)


@pytest.mark.parametrize(("gap_m", "km"), [(5, 1.997), (2, np.inf)])
def test_a_gap_is_closed_within_the_tolerance(gap_m, km):
    roads = layer(ACROSS, [(1, 0), (1, 0.997)])
    assert there_and_back(roads, (0, 1), (1, 0), gap_m=gap_m) == (km, km)


def test_four_loose_ends_make_one_crossing():
    arms = [[(x, y), (x * 4e-4, y * 4e-4)] for x, y in [(1, 0), (0, 1), (-1, 0), (0, -1)]]
    roads = travel_of(road_study(layer(*arms), [(1, 0), (0, 1)])).roads
    assert len(roads) == 4
    assert len(set(roads.ends[:, 1])) == 1


@pytest.mark.parametrize(("oneway", "km"), [("yes", (0.5, 3.5)), ("-1", (3.5, 0.5))])
def test_sites_on_a_one_way_ring(oneway, km):
    ring = layer([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)], oneway=(oneway,))
    assert there_and_back(ring, (0.25, -0.1), (0.75, 0.1)) == km


def test_a_street_drawn_once_each_way_is_joined_in_both():
    roads = layer(ACROSS, ACROSS[::-1], oneway=("1", "1"))
    assert there_and_back(roads, (0.3, 1), (1.1, 1.1)) == (0.8, 0.8)


def test_stated_nodes_alone_say_where_lines_meet():
    roads = layer(ACROSS, UP, [(2, 1), (1, 0)], from_node=("a", "c", "b"), to_node=("b", "d", "c"))
    assert there_and_back(roads, (0, 1), (1, 2)) == (4 + 2**0.5,) * 2


@pytest.mark.parametrize("seed", range(5))
def test_random_lines_match_the_noding_of_geos(seed):
    lines = np.random.default_rng(seed).uniform(0, 10, (12, 3, 2))
    graph = nx.Graph()
    for piece in shapely.node(shapely.MultiLineString(lines.tolist())).geoms:
        points = list(piece.coords)
        for start, end in itertools.pairwise(points):
            graph.add_edge(start, end, weight=np.hypot(*np.subtract(start, end)))
    places = [tuple(point) for point in lines[:, 1].tolist()]
    found = travel_of(road_study(layer(*lines.tolist()), places, gap_m=0)).matrix(np.arange(12))
    reach = nx.single_source_dijkstra_path_length(graph, places[0])
    assert found[0] == pytest.approx([reach.get(place, np.inf) for place in places])


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:2263"])
def test_lengths_are_true_whatever_the_units(crs):
    corner = [(-74.0, 40.7), (-73.9, 40.7), (-73.9, 40.8)]
    own = list(pyproj.Transformer.from_crs(4326, crs, always_xy=True).itransform(corner))
    km = pyproj.Geod(ellps="WGS84").line_length(*zip(*corner, strict=True)) / 1000
    assert there_and_back(layer(own, crs=crs), corner[0], corner[2], crs="EPSG:4326") == (km, km)


def test_roads_across_the_180th_meridian():
    roads = layer([(179.9, 0), (-179.9, 0)], [(-179.95, 0), (-179.95, 0.1)])
    km = 0.1 * 111.319491 + 0.1 * 110.574276
    assert there_and_back(roads, (179.95, 0), (-179.95, 0.1), crs="EPSG:4326") == (km, km)


def test_a_length_column_counts_only_with_its_unit():
    roads = layer(ACROSS, length=("3",))
    assert there_and_back(roads, (0, 1), (1, 1)) == (1, 1)
    assert "set length_unit" in findings(road_study(roads, ACROSS), Severity.NOTICE)
    assert there_and_back(roads, (0, 1), (1, 1), length_unit="km") == (1.5, 1.5)


@pytest.mark.parametrize("name", ["b", "b/2", "b/2:1"])
def test_a_site_stays_on_its_road_when_that_is_closed(name):
    study = road_study(layer(ACROSS, UP, id=("a", "b")), [(0, 1), (1.1, 1.2)])
    study = replace(study, scenarios=(Scenario("Flood", roads={name: 1}),))
    assert travel_of(study, "Flood").matrix(np.arange(2))[0, 1] == np.inf
    assert "S1 cannot be reached" in findings(study, Severity.NOTICE, "Flood")


def test_far_snaps_are_reported_and_farther_sites_get_no_distance():
    study = road_study(layer(ACROSS), [(0, 1.1), (1, 1.4), (2, 9)], max_snap_m=5000)
    notices = findings(study, Severity.NOTICE)
    assert "S0 is" not in notices
    assert "S1 is 400 m from the nearest road" in notices
    assert "S2 is 8 km from the nearest road, too far" in notices
    assert travel_of(study).matrix(np.arange(3))[0] == pytest.approx([0, 1, np.inf])


@pytest.mark.parametrize(
    ("roads", "crs", "message"),
    [
        (layer([(50, 50), (51, 50)]), "EPSG:4326", "do not overlap"),
        (layer([(5e5, 4e6), (6e5, 4e6)]), "EPSG:4326", "set roads_crs"),
        (layer(ACROSS, crs="EPSG:3857"), "plane", "lies on the Earth and the sites on a plane"),
        (layer(ACROSS, crs="Mars"), "plane", "unknown coordinate system"),
        (layer(None), "plane", "has no lines"),
        (layer(ACROSS, oneway=("T",)), "plane", "has oneway 't'"),
    ],
)
def test_a_layer_at_fault_says_what_it_needs(roads, crs, message):
    assert message in findings(road_study(roads, ACROSS, crs))


def test_an_edge_list_is_drawn_along_its_shapes():
    ends = {"from": ("S0", "S0"), "to": ("S1", "hub")}
    travel = travel_of(road_study(layer([(8, 0), (4, 3), (0, 0)], None, **ends), [(0, 0), (8, 0)]))
    assert travel.line(0, 1).tolist() == [[0, 0], [4, 3], [8, 0]]
    assert travel.roads.km.tolist() == [10, 0]


def test_numbering_never_takes_an_id_that_is_in_use():
    assert numbered(["a", "a", "a/1", "b"], "/") == ("a/2", "a/3", "a/1", "b")


def test_a_study_with_a_layer_is_saved_whole(tmp_path):
    points = np.random.default_rng(1).normal(size=(9000, 2)) * np.logspace(-9, 7, 9000)[:, None]
    roads = layer(points.tolist(), None, UP, crs="EPSG:3857", name=("长安街, 东", None, "007"))
    study = road_study(roads, ACROSS, "EPSG:4326", gap_m=0.0, length_unit="ft")
    write_study(study, tmp_path)
    assert open_study(tmp_path) == study


@pytest.mark.parametrize("name", ["streets.shp", "streets.gpkg", "streets.geojson"])
def test_gis_files_are_read_in_their_own_system(tmp_path, name):
    import geopandas

    lines = [shapely.LineString(np.array(line) / 100) for line in (ACROSS, UP)]
    columns = {"ID": [7, 8], "ONEWAY": [True, False], "width": [None, 2.5]}
    geopandas.GeoDataFrame(columns, geometry=lines, crs=4326).to_crs(3857).to_file(tmp_path / name)
    roads = read_table(tmp_path / name)
    assert roads.columns == {"id": ("7", "8"), "oneway": ("1", "0"), "width": (None, "2.5")}
    km = 1.113195 + 1.105743
    assert there_and_back(roads, (0, 0.01), (0.01, 0), crs="EPSG:4326") == (km, np.inf)


def test_one_of_several_layers_must_be_named(tmp_path):
    import geopandas

    for name, line in (("roads", ACROSS), ("rivers", UP)):
        frame = geopandas.GeoDataFrame(geometry=[shapely.LineString(line)], crs=4326)
        frame.to_file(tmp_path / "city.gpkg", layer=name)
    with pytest.raises(InputError, match=r"Choose one, as in \"city.gpkg#"):
        read_table(tmp_path / "city.gpkg")
    assert read_table(tmp_path / "city.gpkg#rivers").geometry.shapes == layer(UP).geometry.shapes


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.shp", "text"),
        ("a.geojson", "{broken"),
        ("a.gpkg", "SQLite format 3"),
        ("a.graphml", "<graphml"),
        ("a_net.tntp", "1 2 x 4"),
        ("a.csv", "id,WKT\n1,LINESTRING (0 0"),
    ],
)
def test_a_damaged_file_is_named(tmp_path, name, content):
    (tmp_path / name).write_text(content)
    with pytest.raises(InputError, match=name):
        read_table(tmp_path / name)


@pytest.mark.parametrize("name", ["soho/Soho_Network.shp", "bubenec_streets.gpkg"])
def test_real_layers_become_one_network(public_data, name):
    roads = read_table(public_data / "geo" / "streets" / name)
    places = shapely.get_coordinates(shapely.from_wkb(roads.geometry.shapes[0]))[:2]
    network = travel_of(road_study(roads, places.tolist(), "EPSG:3857", gap_m=5)).roads
    assert nx.is_connected(nx.Graph(network.ends.tolist()))


def test_an_osmnx_graph_keeps_its_distances(public_data):
    path = public_data / "geo" / "streets" / "shenzhen_futian_osmnx.graphml"
    graph = nx.read_graphml(path)
    for *_, data in graph.edges(data=True):
        data["weight"] = float(data["length"]) / 1000
    nodes = list(graph)[::150]
    places = [(graph.nodes[node]["x"], graph.nodes[node]["y"]) for node in nodes]
    study = road_study(read_table(path), places, "EPSG:4326", length_unit="m")
    trees = [nx.single_source_dijkstra_path_length(graph, node) for node in nodes]
    expected = np.array([[tree.get(node, np.inf) for node in nodes] for tree in trees])
    assert travel_of(study).matrix(np.arange(len(nodes))) == pytest.approx(expected, rel=1e-5)


def test_sioux_falls_has_38_two_way_roads(public_data):
    roads = read_table(public_data / "geo" / "tntp" / "SiouxFalls_net.tntp")
    assert roads.texts("oneway") == ("0",) * 38
    ends = (-96.77041974, 43.61282792), (-96.71125063, 43.60581298)
    assert there_and_back(roads, *ends, crs="EPSG:4326", length_unit="km") == (6, 6)
