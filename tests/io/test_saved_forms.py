"""A table gives the same study however it was saved, or a message that names the cause."""

import csv
import io
import re
import zipfile

import numpy as np
import openpyxl
import pandas
import pyogrio
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lognet
from lognet.engine.case import prepare
from lognet.io.importing.numbers import angle
from lognet.io.project.study_folder import write_study
from lognet.io.readers.encodings import decode
from lognet.study.study import Study
from lognet.study.table import Table
from tests.io.studies import CLEAN, SAMPLES, load, rows_of
from tests.studies import findings, table

ROWS = rows_of(CLEAN)


def text_of(rows, separator=",", end="\n"):
    out = io.StringIO()
    csv.writer(out, delimiter=separator, lineterminator=end).writerows(rows)
    return out.getvalue()


def changed(**columns):
    header, *body = ROWS
    return [header] + [
        [
            columns.get(name, str)(cell) if cell else ""
            for name, cell in zip(header, row, strict=True)
        ]
        for row in body
    ]


def german(text):
    return f"{float(text):,}".removesuffix(".0").translate(str.maketrans(",.", ".,"))


def sexagesimal(pattern):
    def write(text):
        minutes, seconds = divmod(round(float(text) * 3600), 60)
        return pattern.format(*divmod(minutes, 60), seconds)

    return write


CHINESE = ["编号", "名称", "类型", "经度", "纬度", "容量（吨）", "需求量"]
FORMS = {
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16": text_of(ROWS, "\t", "\r\n").encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-le"),
    "gbk": CLEAN.encode("gbk"),
    "big5": CLEAN.encode("big5"),
    "old mac": text_of(ROWS, end="\r"),
    "bars": text_of(ROWS, "|"),
    "spaces": CLEAN.replace(",", ", "),
    "stated separator": "sep=;\n" + text_of(ROWS, ";"),
    "title": "Sites, by name; 2024\n\nSource,own survey,,,,,\n" + CLEAN,
    "blank rows and total": CLEAN.replace("\n", "\n,,,,,,\n") + "Total,,,,,2500,1246.5\n",
    "header again": CLEAN + CLEAN.splitlines()[0],
    "two headers": text_of([ROWS[0], ["-", "", "", "(°)", "deg", "(t)", "tonnes"], *ROWS[1:]]),
    "two languages": text_of([CHINESE, *ROWS]),
    "decimal commas": text_of(changed(x=german, y=german, capacity=german, demand=german), ";"),
    "quoted decimal commas": text_of(changed(x=german, y=german, demand=german)),
    "thousands": text_of(changed(capacity=lambda t: f"{int(t):,}")),
    "thin spaces": text_of(changed(capacity=lambda t: f"{int(t):,}".replace(",", "\u202f"))),
    "capitals": text_of([[f" {name.upper()} " for name in ROWS[0]], *changed(role=str.title)[1:]]),
    "synonyms": text_of([["Site ID", "Site name", "Type", "lng", "Lat", "Cap.", "Qty"], *ROWS[1:]]),
    "chinese": text_of([CHINESE, *changed(role={"supply": "供应点", "demand": "客户"}.get)[1:]]),
    "kilograms": text_of(changed(demand=lambda t: str(float(t) * 1000))).replace(
        "demand\n", "Demand (kg)\n", 1
    ),
    "guarded ids": text_of(changed(id='="{}"'.format)),
    "degrees": text_of(changed(x=sexagesimal("{}°{}′{}″E"), y=sexagesimal("N {} {} {}"))),
    "chinese degrees": text_of(
        changed(x=sexagesimal("东经{}度{}分{}秒"), y=sexagesimal("{}:{}:{}"))
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_clean_table(tmp_path, form):
    assert load(tmp_path, {"sites.csv": FORMS[form]}).sites == table(CLEAN)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(("汶川县", "GBK"), ("厦门,福州", "GBK"), ("张三", "GBK"), ("理县,茂县", "GBK")),
        *(("臺北市,高雄市", "Big5"), ("新竹,台中", "Big5"), ("編號,名稱", "Big5")),
        *(("München,Köln", "Windows-1252"), ("São João,Århus", "Windows-1252")),
        *(("30°N,5 €", "Windows-1252"), ("Jyväskylä – Ääne", "Windows-1252")),
    ],
)
def test_a_few_names_tell_the_encoding(text, encoding):
    assert decode(f"id\n{text}\n".encode(encoding), "a.csv") == (f"id\n{text}\n", encoding)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Москва,Казань", "cp1251"),
        ("とうきょう,おおさか", "shift_jis"),
        ("서울,부산,대구,인천,광주,대전", "euc_kr"),
    ],
)
def test_another_encoding_is_asked_for_and_then_read(text, encoding):
    with pytest.raises(lognet.InputError, match="state its encoding"):
        decode(text.encode(encoding), "a.csv")
    assert decode(text.encode(encoding), "a.csv", encoding)[0] == text


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("33°51'36\"S", -33.86),
        ("W 0°30′", -0.5),
        ("-0 30 0", -0.5),
        ("12,5°", 12.5),
        ("1d30m36s", 1.51),
    ],
)
def test_angles(text, degrees):
    assert angle(text)[0] == pytest.approx(degrees)


AMBIGUOUS = "id;role;x;y;demand\nA;supply;1;2;\nB;demand;3;4;1.234\n"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (AMBIGUOUS, "row 3: demand '1.234' could be 1.234 or 1234"),
        (CLEAN.replace("12.5", "12,5"), "row 4 has more cells"),
        (CLEAN.replace("103.25", "103,25"), "row 2 has more cells"),
        (CLEAN.replace("x,y,capacity", "lon,y,lng"), "'lon' or 'lng' could be 'x'"),
        (
            CLEAN.replace("103.25", "30°N"),
            "row 2: x is '30°N', so longitude and latitude are swapped",
        ),
        (CLEAN.replace("capacity", "Capacity (m³)"), "unit that is unknown"),
        (CLEAN.replace("x,y", "lon,where"), "no column 'y' among 'where'"),
        (CLEAN.replace("成都", '"成都'), "row 2.*quotation marks"),
        (CLEAN.encode().replace(b"12.5", b"\xff"), "line 4 is not UTF-8"),
    ],
)
def test_what_is_ambiguous_is_named(tmp_path, content, expected):
    with pytest.raises(lognet.InputError, match=expected):
        load(tmp_path, {"sites.csv": content})


@pytest.mark.parametrize(("mark", "demand"), [(".", "1.234"), (",", "1234")])
def test_the_decimal_mark_can_be_stated(tmp_path, mark, demand):
    study = load(
        tmp_path, {"a.csv": AMBIGUOUS}, f'sites = {{ file = "a.csv", decimal = "{mark}" }}'
    )
    assert study.sites.cells("demand") == (None, demand)


def test_commodities_are_found_in_any_wording(tmp_path):
    text = "id,role,x,y,物资,供应量,TENTS demand (kg),食品需求量\n"
    text += "F,工厂,1,2,Tents,5,,\nA,受灾点,1,3,,,1500,2\n"
    sites = load(tmp_path, {"sites.csv": text}, model="relief").sites
    assert [sites.cells(name)[1] for name in ("role", "demand_Tents", "demand_食品")] == [
        "demand",
        "1.5",
        "2",
    ]


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return book


def typed():
    return [ROWS[0]] + [[*row[:3], *(float(c) if c else None for c in row[3:])] for row in ROWS[1:]]


def test_a_workbook_with_a_title_merged_cells_and_formatted_ids(tmp_path):
    book = workbook(
        tmp_path / "a.xlsx", Notes=[["See the next sheet"]], Data=[["Title"], [], *typed()]
    )
    book["Data"].merge_cells("C5:C6")
    book["Data"]["A4"], book["Data"]["A4"].number_format = 7, "000"
    book.save(tmp_path / "a.xlsx")
    assert load(tmp_path, {}, 'sites = "a.xlsx"').sites == table(CLEAN)


def test_a_workbooks_errors_and_uncomputed_formulas_are_not_taken_for_empty(tmp_path):
    book = workbook(tmp_path / "a.xlsx", Sites=typed())
    book["Sites"]["F2"] = "#N/A"
    book.save(tmp_path / "a.xlsx")
    assert "has capacity '#N/A'" in findings(load(tmp_path, {}, 'sites = "a.xlsx"'))
    book["Sites"]["F2"] = "=2*1250"
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(lognet.InputError, match="formula in F2"):
        load(tmp_path, {}, 'sites = "a.xlsx"')


def test_an_opendocument_sheet_as_gdal_writes_it(tmp_path):

    pyogrio.write_dataframe(pandas.DataFrame(typed()[1:], columns=ROWS[0]), tmp_path / "a.ods")
    assert load(tmp_path, {}, 'sites = "a.ods"').sites == table(CLEAN)
    with (
        zipfile.ZipFile(tmp_path / "a.ods") as sound,
        zipfile.ZipFile(tmp_path / "b.ods", "w") as bad,
    ):
        for name in sound.namelist():
            marked = b'calcext:value-type="error" office:value="2500'
            bad.writestr(name, sound.read(name).replace(b'office:value="2500', marked))
    with pytest.raises(lognet.InputError, match="error such as #N/A"):
        load(tmp_path, {}, 'sites = "b.ods"')


def test_an_excel_97_workbook(tmp_path):
    """It has a title and a merged cell. A second sheet is hidden, and a third holds #N/A."""
    book = {"a.xls": (SAMPLES / "sites.xls").read_bytes()}
    assert load(tmp_path, book, 'sites = "a.xls#Sites"').sites == table(CLEAN)
    with pytest.raises(lognet.InputError, match="has no sheet 'Hidden'"):
        load(tmp_path, book, 'sites = "a.xls#Hidden"')
    with pytest.raises(lognet.InputError, match="error such as #N/A"):
        load(tmp_path, book, 'sites = "a.xls#Faulty"')


def test_sites_from_two_sheets_with_all_that_must_be_said_of_them(tmp_path):
    shops = [
        ["Nr", "E", "N", "Menge"],
        [1, 103.5, 31, 500],
        [2, None, None, 1],
        [3, 103.6, 31, None],
    ]
    workbook(tmp_path / "a.xlsx", Werke=[["x", "y", "Art"], [103, 30, "Werk"]], Läden=shops)
    with pytest.raises(lognet.InputError, match=r'Choose one, as in "a\.xlsx#Werke"'):
        load(tmp_path, {}, 'sites = "a.xlsx"')
    entries = """
        [[sites]]
        file = "a.xlsx#Werke"
        number_rows = true
        id_prefix = "W"
        columns = { role = "Art" }
        roles = { werk = "supply" }
        [[sites]]
        file = "a.xlsx#Läden"
        columns = { x = "E", y = "N", demand = "Menge" }
        units = { demand = "kg" }
        fill = { role = "demand", demand = 2 }
        skip_unplaced = true
    """
    assert load(tmp_path, {}, entries).sites == table(
        "id,role,x,y,demand\nW1,supply,103,30,\n1,demand,103.5,31,0.5\n3,demand,103.6,31,2"
    )


@pytest.mark.parametrize(
    "distances",
    [
        "Origin,Destination,Distance (m)\n007,A,41000\nA,007,42500\nA,B,30000\n",
        ",007,A,B\n007,0,41,\nA,42.5,-,30\n",
        "Road km\n\nfrom/to;007;A;B\n007;0;41;\nA;42,5;0;30\nB;;;0\n",
        "From / to (m),A,B\nA,,30000\n007,41000,\n",
    ],
)
def test_distances_as_a_list_or_a_matrix(tmp_path, distances):
    files = {"sites.csv": CLEAN, "d.csv": distances}
    given = prepare(
        load(tmp_path, files, 'sites = "sites.csv"\ndistances = "d.csv"')
    ).inputs.travel.given
    pairs = given.matrix(np.arange(3))[[0, 1, 1, 2, 0], [1, 0, 2, 1, 2]]
    np.testing.assert_equal(pairs, [41, 42.5 if "42" in distances else 41, 30, 30, np.nan])


def test_distances_that_must_be_metres_are_not_taken_for_km(tmp_path):
    files = {"sites.csv": CLEAN, "d.csv": "from,to,distance\n007,A,41000\n"}
    with pytest.raises(lognet.InputError, match='distance = "m"'):
        load(tmp_path, files, 'sites = "sites.csv"\ndistances = "d.csv"')


TRICKY = st.sampled_from(
    [
        *("1,5", "1,234", "1.234", "'007", "007", "=1+1", "'=x", '="7"', "-", "-3", "<b>x", "30°N"),
        *(
            "Supply",
            "客户",
            "OPEN",
            "'open",
            "'s-Hertogenbosch",
            "a;b",
            'a"b',
            "a\nb",
            "$5",
            "1 200",
        ),
        *("汶川", "Supply site", "Transit site", "12", "@x", "a\rb", "Total", "id", None),
    ]
)
OWN = st.lists(
    st.sampled_from(["Name", "WKT", "lon", "Demand (kg)", "状态", "type", "=h", "'Cap"]),
    unique=True,
)


@given(st.data(), OWN)
def test_whatever_a_study_holds_it_reads_back_the_same(tmp_path_factory, data, own):
    cells = st.lists(TRICKY, min_size=3, max_size=3).map(tuple)
    columns = {name: data.draw(cells) for name in ["role", "x", "y", "status", "capacity", *own]}
    study = Study("S", "robust-network", "EPSG:4326", Table({"id": ("1", "'2", "=3"), **columns}))
    write_study(study, folder := tmp_path_factory.mktemp("study"))
    assert lognet.load(folder) == study


def test_a_saved_table_is_imported_again_only_when_its_mark_is_removed(tmp_path):
    sites = table("id,role,x,y,demand\nA,supply,1,2,\nTotal,,,,5")
    write_study(Study("S", "robust-network", "plane", sites), tmp_path)
    with (tmp_path / "sites.csv").open("a") as file:
        file.write("B,Customer,1,3,5\n")
    assert lognet.load(tmp_path).sites.texts("role") == ("supply", "", "Customer")
    head = tmp_path / "study.toml"
    head.write_text(re.sub(r"saved_tables = \[.*?\]", "", head.read_text(), flags=re.S))
    assert lognet.load(tmp_path).sites.texts("role")[-1] == "demand"
