"""Sites and roads from GIS files, in whatever coordinate system they come."""

import zipfile

import geopandas
import numpy as np
import pyproj
import pytest
import shapely

import lognet
from lognet.engine.case import prepare
from lognet.io.importing.coordinates import points_of
from lognet.io.importing.tables import read_table
from lognet.io.readers import limits
from lognet.study.findings import Severity
from tests.io.studies import CLEAN, SAMPLES, load
from tests.studies import findings, table

SITES = table(CLEAN)
XY = points_of(SITES)


def frame(crs=4326):
    columns = {"编号": SITES.cells("id"), "NAME": SITES.cells("name"), "Type": SITES.cells("role")}
    columns["DEMAND"] = [None, 1234, 12.5]
    return geopandas.GeoDataFrame(columns, geometry=shapely.points(XY), crs=4326).to_crs(crs)


def assert_clean(sites):
    for column in ("id", "name", "role", "demand"):
        assert sites.cells(column) == SITES.cells(column)
    assert points_of(sites) == pytest.approx(XY, abs=1e-7)
    assert sites.geometry is None


@pytest.mark.parametrize("name", ["a.shp", "a.gpkg", "a.geojson", "a.kml"])
@pytest.mark.parametrize("crs", [4326, "+proj=utm +zone=48 +datum=WGS84 +units=ft"])
def test_a_layer_in_any_system_gives_the_clean_sites(tmp_path, name, crs):
    layer = frame(32648 if crs != 4326 and "json" in name else crs)
    layer.to_file(tmp_path / name, driver="LIBKML" if "kml" in name else None)
    assert_clean(load(tmp_path, {}, f'sites = "{name}"').sites)


def test_a_zipped_shapefile_in_gbk_with_no_cpg(tmp_path):
    (inner := tmp_path / "inner").mkdir()
    frame().to_file(inner / "a.shp", encoding="gbk")
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        for file in inner.iterdir():
            if file.suffix != ".cpg":
                archive.write(file, f"../数据/站点{file.suffix.upper()}")
                archive.writestr(f"__MACOSX/._站点{file.suffix}", "")
    assert_clean(load(tmp_path, {}, 'sites = "a.zip"').sites)


@pytest.mark.parametrize(
    ("crs", "study", "expected"),
    [
        (32648, "EPSG:4326", "not a valid position in EPSG:4326; state the crs"),
        (4326, "EPSG:32648", "looks like degrees"),
    ],
)
def test_a_missing_prj_is_asked_for(tmp_path, crs, study, expected):
    frame(crs).to_file(tmp_path / "a.shp")
    (tmp_path / "a.prj").unlink()
    with pytest.raises(lognet.InputError, match=expected):
        load(tmp_path, {}, 'sites = "a.shp"', study)
    assert_clean(load(tmp_path, {}, f'sites = "a.shp"\nsites_crs = "EPSG:{crs}"').sites)


@pytest.mark.parametrize("part", [".shp", ".shx", ".dbf"])
def test_a_shapefile_that_is_not_whole_is_refused(tmp_path, part):
    frame().to_file(tmp_path / "a.shp")
    file = tmp_path / f"a{part}"
    file.write_bytes(file.read_bytes()[:-8])
    with pytest.raises(lognet.InputError, match="is incomplete"):
        read_table(tmp_path / "a.shp")
    file.unlink()
    with pytest.raises(lognet.InputError, match=f"a{part}"):
        read_table(tmp_path / "a.shp")


def test_a_prj_in_another_encoding_is_named(tmp_path):
    frame().to_file(tmp_path / "a.shp")
    prj = tmp_path / "a.prj"
    prj.write_bytes(prj.read_bytes().replace(b"WGS_1984", "西安".encode("gbk")))
    with pytest.raises(lognet.InputError, match="not written in UTF-8"):
        read_table(tmp_path / "a.shp")


def test_a_polygon_stands_for_a_point_inside_it(tmp_path):
    ring = shapely.box(103, 30, 104, 31).difference(shapely.box(103.1, 30.1, 103.9, 30.9))
    frame().set_geometry([ring] * 3, crs=4326).to_file(tmp_path / "a.gpkg")
    assert ring.contains(shapely.Point(points_of(load(tmp_path, {}, 'sites = "a.gpkg"').sites)[0]))


def test_longitudes_in_a_projected_study_are_projected_and_on_a_plane_refused(tmp_path):
    files = {"sites.csv": CLEAN.replace("x,y", "Longitude,Latitude")}
    expected = pyproj.Transformer.from_crs(4326, 32648, always_xy=True).transform(*XY.T)
    assert (
        pytest.approx(np.array(expected))
        == points_of(load(tmp_path, files, crs="EPSG:32648").sites).T
    )
    with pytest.raises(lognet.InputError, match="lies on a plane"):
        load(tmp_path, files, crs="plane")


@pytest.mark.parametrize(
    ("crs", "x", "y"), [("GCJ-02", 116.41024, 39.91640), ("BD-09", 116.41663, 39.92270)]
)
def test_the_shifted_systems_are_undone(tmp_path, crs, x, y):
    files = {"sites.csv": f"id,role,经度（{crs}）,纬度\nA,supply,{x},{y}\n"}
    assert points_of(load(tmp_path, files).sites)[0] == pytest.approx([116.404, 39.915], abs=3e-5)


def test_swapped_axes_are_reported_and_can_be_put_right(tmp_path):
    files = {"sites.csv": CLEAN.replace("x,y", "y,x")}
    assert "longitude and latitude seem swapped" in findings(load(tmp_path, files))
    entry = 'sites = { file = "sites.csv", columns = { x = "y", y = "x" } }'
    assert load(tmp_path, files, entry).sites == SITES


def test_roads_far_from_the_sites_are_reported(tmp_path):
    files = {"sites.csv": CLEAN, "r.csv": 'geometry\n"LINESTRING (10 50, 11 50)"\n'}
    assert "do not overlap" in findings(
        load(tmp_path, files, 'sites = "sites.csv"\nroads = "r.csv"')
    )


def test_openstreetmap_roads_meet_at_nodes_and_keep_their_direction(tmp_path):
    # A ─ 2 ─ B is one-way eastward. The way back is a bridge over 2's side street, by 4 and 5.
    places = {1: (0, 0), 2: (1, 0), 3: (2, 0), 4: (2, 1), 5: (0, 1), 6: (1, 2)}
    ways = [
        ((1, 2, 3), {"highway": "primary", "oneway": "yes", "name": "长安街"}),
        ((1, 5, 4, 3), {"highway": "residential", "oneway": "-1"}),
        ((2, 6), {"highway": "tertiary"}),
        ((3, 1), {"highway": "footway"}),
        ((3, 2), {"highway": "service", "access": "private"}),
    ]
    text = '<?xml version="1.0"?><osm version="0.6">'
    text += "".join(
        f'<node id="{n}" lon="{9 + x / 100}" lat="{y / 100}"/>' for n, (x, y) in places.items()
    )
    for number, (nodes, tags) in enumerate(ways, 1):
        text += f'<way id="{number}">' + "".join(f'<nd ref="{node}"/>' for node in nodes)
        text += "".join(f'<tag k="{key}" v="{value}"/>' for key, value in tags.items()) + "</way>"
    sites = "id,role,x,y\nA,supply,9,0\nB,demand,9.02,0\nC,demand,9.01,0.02\n"
    study = load(
        tmp_path,
        {"sites.csv": sites, "a.osm": text + "</osm>"},
        'sites = "sites.csv"\nroads = "a.osm"',
    )
    assert study.roads.cells("name")[0] == "长安街"
    packed = {"a.osm.pbf": (SAMPLES / "streets.osm.pbf").read_bytes()}  # The same ways.
    assert load(tmp_path, packed, 'sites = "sites.csv"\nroads = "a.osm.pbf"') == study
    steps = prepare(study).inputs.travel.matrix(np.arange(3)) / 1.11
    assert steps == pytest.approx(np.array([[0, 2, 3], [4, 0, 7], [7, 3, 0]]), rel=0.01)


@pytest.mark.parametrize(
    ("limit", "name", "expected"),
    [
        ("MOST_FILE_BYTES", "a.csv", "MB, and the limit"),
        ("MOST_ROWS", "a.csv", "limit of 2 rows"),
        ("MOST_ROWS", "a.gpkg", "limit of 2 rows"),
        ("MOST_UNPACKED_BYTES", "a.xlsx", "unpacks to"),
        ("MOST_UNPACKED_BYTES", "a.zip", "unpacks to"),
        ("MOST_ROADS", "a.graphml", "3 roads, and the limit is 2"),
    ],
)
def test_beyond_a_limit_a_file_is_refused(tmp_path, monkeypatch, limit, name, expected):
    path = tmp_path / name
    if path.suffix in (".zip", ".xlsx"):
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("a.shp", "000")
    elif path.suffix == ".gpkg":
        frame().to_file(path)
    else:
        path.write_text("<edge />\n" * 3)
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(lognet.InputError, match=expected):
        read_table(path)


@pytest.mark.parametrize(("first", "told"), [(1, False), (2, False), (3, True)])
def test_a_tntp_zone_that_could_be_driven_through_is_pointed_out(tmp_path, first, told):
    files = {
        "sites.csv": "id,role,x,y\nA,supply,0,0\nB,demand,2,0\n",
        "a_net.tntp": f"<FIRST THRU NODE> {first}\n1 2 9 1 ;\n2 1 9 1 ;\n2 3 9 1 ;\n3 2 9 1 ;\n",
        "a_node.tntp": "1 0 0\n2 1 0\n3 2 0\n",
    }
    study = load(tmp_path, files, 'sites = "sites.csv"\nroads = "a_net.tntp"', crs="plane")
    notices = "".join(prepare(study).findings.messages(Severity.NOTICE))
    assert ("a route through 2 may be too short" in notices) == told


def test_a_row_of_a_packed_file_is_placed_in_that_file(tmp_path):
    mark = "<Placemark><name>A</name><Point><coordinates>1,2</coordinates></Point></Placemark>"
    folders = "".join(f"<Folder><name>{name}</name>{mark}</Folder>" for name in "ab")
    with zipfile.ZipFile(tmp_path / "a.kmz", "w") as archive:
        archive.writestr("doc.kml", f"<kml><Document>{folders}</Document></kml>")
    assert read_table(tmp_path / "a.kmz").place(1) == "a.kmz, row 2"
