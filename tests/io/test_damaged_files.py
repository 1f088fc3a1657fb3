"""However a file is damaged, it is read or refused in words. Nothing else may be raised."""

import shutil
import zipfile

import geopandas
import networkx
import pandas
import pyogrio
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

import lognet
from lognet.engine.case import check_everything
from lognet.engine.registry import model_named
from lognet.io.common.sheets import write_sheets
from lognet.io.importing.draft import Target, assemble, entries_in, reconciled
from lognet.study.result_table import ResultTable
from tests.io.studies import CLEAN, load, rows_of

TARGET = Target(model_named("robust-network"))
TEXTS = {
    "sites.csv": CLEAN,
    "german.csv": "Titel\nNr;Type;Lon;Lat;Qty (kg)\n1;supply;8°30′E;50,5;1.200\n2;demand;8,1;5;3\n",
    "matrix.csv": ",007,A,B\n007,0,41,70\nA,42.5,-,30\n",
    "lines.csv": 'id,WKT\n1,"LINESTRING (103.25 30.5, 103.5 30.75)"\n',
    "a_net.tntp": "<NUMBER OF LINKS> 2\n1 2 9 4 ;\n2 1 9 4 ;\n",
    "a_node.tntp": "1 103.25 30.5\n2 103.5 30.75\n",
}
# The file to damage, and the entry of study.toml that reads it.
CASES = {
    **{name: ("sites", name) for name in ("sites.csv", "german.csv", "a.xlsx", "a.ods", "a.zip")},
    **{name: ("sites", name) for name in ("a.geojson", "a.kml", "a.gpkg")},
    **{f"a.{part}": ("sites", "a.shp") for part in ("shp", "shx", "dbf", "prj")},
    **{name: ("roads", name) for name in ("lines.csv", "a.graphml", "a_net.tntp")},
    "a_node.tntp": ("roads", "a_net.tntp"),
    "matrix.csv": ("distances", "matrix.csv"),
}
SNIPPETS = [b"", b'"', b",", b";", b"\n", b"\0", b"\xff", b"-", b"1e999", b"nan", b"(", b"<", b"'"]
EDITS = st.lists(
    st.tuples(
        st.floats(0, 1),
        st.sampled_from([0, 1, 3, 40, 10**6]),
        st.sampled_from(SNIPPETS) | st.binary(max_size=4),
    ),
    min_size=1,
    max_size=3,
)


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    folder = tmp_path_factory.mktemp("originals")
    for name, text in TEXTS.items():
        (folder / name).write_text(text, "utf-8")
    header, *rows = rows_of(CLEAN)
    write_sheets([ResultTable("sites", header, rows)], folder / "a.xlsx")
    plain = pandas.DataFrame(rows, columns=header)
    pyogrio.write_dataframe(plain, folder / "a.ods")
    points = shapely.points(plain[["x", "y"]].astype(float))
    for suffix in ("shp", "geojson", "kml", "gpkg"):
        geopandas.GeoDataFrame(plain, geometry=points, crs=4326).to_file(
            folder / f"a.{suffix}", driver="LIBKML" if suffix == "kml" else None
        )
    (folder / "a.cpg").unlink()
    with zipfile.ZipFile(folder / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for part in ("shp", "shx", "dbf"):
            archive.write(folder / f"a.{part}", f"a.{part}")
    graph = networkx.MultiDiGraph([("1", "2", {"geometry": "LINESTRING (103 30, 104 31)"})])
    networkx.set_node_attributes(
        graph, {"1": {"x": "103", "y": "30"}, "2": {"x": "104", "y": "31"}}
    )
    networkx.write_graphml(graph, folder / "a.graphml")
    return folder


@pytest.mark.parametrize("name", CASES)
@settings(max_examples=15)
@given(edits=EDITS)
def test_damage_gives_a_study_or_a_message(originals, tmp_path_factory, name, edits):
    folder = shutil.copytree(originals, tmp_path_factory.mktemp("damaged"), dirs_exist_ok=True)
    content = (folder / name).read_bytes()
    for place, length, snippet in edits:
        start = int(place * len(content))
        content = content[:start] + snippet + content[start + length :]
    kind, file = CASES[name]
    entries = "\n".join(f'{k} = "{v}"' for k, v in {"sites": "sites.csv", kind: file}.items())
    messages = []
    try:
        messages += [
            found.message for found in check_everything(load(folder, {name: content}, entries))
        ]
    except lognet.InputError as error:
        assert file.partition(".")[0].removesuffix("_net") in str(error)  # noqa: PT017
        messages += error.messages
    assert all(message.endswith((".", "?")) for message in messages)
    assert assemble(reconciled([], entries_in(folder / file, TARGET), TARGET), TARGET).outcomes
