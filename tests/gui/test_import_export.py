"""From the user's own spreadsheet to layers, pictures and a report."""

import re
import shutil
import subprocess
import unicodedata
from dataclasses import replace
from xml.etree import ElementTree

import geopandas
import openpyxl
import pytest
from PySide6.QtGui import QGuiApplication, QImage, QPageSize
from PySide6.QtWidgets import QLabel, QPushButton

from lognet.io.export.writers import styles
from lognet.study.result_table import ResultTable
from lognet_gui.base.theme import LIGHT
from lognet_gui.features.export.dialog import ExportDialog
from lognet_gui.features.export.extension import ExportCommands
from lognet_gui.features.import_wizard.dialog import Wizard
from lognet_gui.report.devices import pdf_painter
from lognet_gui.report.pages import Pages
from lognet_gui.report.sections import Section, extra_sections
from tests.gui.driver import LEFT
from tests.models.relief.village import village
from tests.studies import with_cell

SHOPS = """\
门店清单

编号;名称;类型;纬度;经度;重量
001;厦门仓;甲类;24,48;118,08;
002;泉州店;乙类;24,87;118,67;1.500
003;漳州店;乙类;24,51;117,65;750
"""


def start(app, title):
    (button,) = [b for b in app.window.welcome.findChildren(QPushButton) if "my data" in b.text()]
    app.qtbot.mouseClick(button, LEFT)
    app.wait()
    wizard = app.window.findChild(Wizard)
    while wizard.models.model.title != title:
        wizard.models.list.setCurrentRow(wizard.models.list.currentRow() + 1)
    return wizard


def click(app, button):
    assert button.isEnabled()
    app.qtbot.mouseClick(button, LEFT)
    app.wait()


def add_file(app, wizard, path):
    click(app, wizard.next)
    app.answer_file_dialog(path)
    click(app, wizard.data.choose)


def test_from_a_chinese_spreadsheet_to_a_plan(app, qtbot, tmp_path):
    (tmp_path / "门店.csv").write_bytes(SHOPS.encode("gbk"))
    wizard = start(app, "Depots and routes")
    add_file(app, wizard, tmp_path / "门店.csv")
    page = wizard.data
    assert page.form.fields["encoding"].currentText() == "GBK (guessed)"
    assert page.map.scene.ground.inputs.travel.ground[0].tolist() == [118.08, 24.48]
    app.pick(page.form.fields["role"], "类型")
    assert "Choose what '乙类' means under '类型'." in page.findings.text

    app.pick(page.form.fields["role.甲类"], "Facility")
    app.pick(page.form.fields["role.乙类"], "Customer")
    app.pick(page.form.fields["unit.demand"], "in kg")
    app.pick(page.form.fields["crs"], "Amap, Tencent Maps (GCJ-02)")
    app.type_into(page.form.fields["fill.open_cost"], "900")
    click(app, wizard.next)
    assert wizard.settings.findings.text.startswith("Fill in the fields")
    assert wizard.focusWidget() is wizard.settings.form.fields["fleet.1.capacity"]
    app.type_into(wizard.settings.form.fields["fleet.1.capacity"], "5000")  # In kg, as the file is.
    assert "ready to solve" in wizard.settings.findings.text
    click(app, wizard.next)

    study = app.document.study
    assert (study.name, study.crs) == ("门店", "GCJ-02")
    assert study.sites.cells("id") == ("001", "002", "003")
    assert study.sites.cells("demand") == (None, "1.5", "0.75")
    assert study.sites.cells("open_cost") == ("900", None, None)
    app.solve()
    assert app.document.plan.objectives["cost"] == 900


def test_a_template_is_saved_and_read_back_with_its_parameters(app, tmp_path):
    wizard = start(app, "Disaster relief")
    app.answer_file_dialog(tmp_path / "mine")
    click(app, wizard.models.template)
    book = openpyxl.load_workbook(tmp_path / "mine.xlsx")
    next(row for row in book["parameters"] if row[0].value == "speed")[1].value = 55
    book.save(tmp_path / "mine.xlsx")
    add_file(app, wizard, tmp_path / "mine.xlsx")
    click(app, wizard.next)
    click(app, wizard.next)
    assert app.document.case.solvable
    assert app.document.study.parameters["speed"] == 55


def test_sites_at_sea_are_doubted_and_swapped(app, tmp_path):
    (tmp_path / "a.csv").write_text("id,role,x,y\nA,supply,52.5,13.4\nB,demand,53.6,10\n")
    wizard = start(app, "Damage-proof network")
    add_file(app, wizard, tmp_path / "a.csv")
    assert "far from any town" in wizard.data.findings.text
    click(app, wizard.data.form.fields["swap"])
    assert "far from any town" not in wizard.data.findings.text
    assert wizard.data.map.scene.ground.inputs.travel.ground[0].tolist() == [13.4, 52.5]


def test_a_dropped_sheet_is_read_and_each_open_question_is_asked_once(app, tmp_path):
    rows = ["Hull,depot,-0.3,53.7,", *["York,kiosk X,-1.1,54,3"] * 2]
    (tmp_path / "a.csv").write_text("\n".join(["name,role,lon,lat,Q7", *rows]))
    app.window.files.open_any([tmp_path / "a.csv"])
    app.wait()
    wizard = app.window.findChild(Wizard)
    assert "a.csv" in wizard.note.text()
    wizard.models.list.setCurrentRow(1)
    click(app, wizard.next)
    page = wizard.data
    question, repeat = page.findings.text.splitlines()
    assert question == "Choose what 'kiosk X' means under 'role'."
    assert repeat.startswith("a.csv, row 4: York is listed twice at the same position.")
    app.pick(page.form.fields["role.kiosk X"], "Customer")
    assert "or enter one value, for: Demand." in page.findings.text
    assert [label.text() for label in page.form.findChildren(QLabel, "fault")] == ["Demand"]
    app.pick(page.form.fields["demand"], "Q7")
    assert page.findings.text.startswith("Read 3 sites.")
    assert not page.form.findChildren(QLabel, "fault")

    click(app, wizard.back)
    wizard.models.list.setCurrentRow(0)
    click(app, wizard.next)
    assert page.files.count() == 1


def test_a_file_that_cannot_be_read_says_why_and_can_be_removed(app, tmp_path):
    (tmp_path / "a.xlsx").write_text("nothing")
    wizard = start(app, "Damage-proof network")
    add_file(app, wizard, tmp_path / "a.xlsx")
    assert "a.xlsx is damaged" in wizard.data.findings.text
    assert not wizard.next.isEnabled()
    click(app, wizard.data.remove)
    assert wizard.data.choose.isVisible()


@pytest.fixture
def solved(app):
    """The village, with names that could be taken for a formula and for markup."""
    sites = with_cell(with_cell(village().sites, "A", "name", "=1+1"), "B", "name", "<b>x")
    app.window.adopt(replace(village(sites), name="<i>汶川"), solve=True, unsaved=False)
    app.wait(lambda: app.document.plan is not None and app.window.idle)
    return app.window.findChild(ExportCommands)


def test_the_front_is_exported_and_what_cannot_be_is_explained(app, solved, tmp_path):
    app.press(app.window.commands.export)
    dialog = app.window.findChild(ExportDialog)
    dialog.formats[".kml"].click()
    assert "lies on a plane" in dialog.note.text()
    assert not dialog.export.isEnabled()
    dialog.formats[".gpkg"].click()
    dialog.whole_front.click()
    app.answer_file_dialog(tmp_path / "all")
    click(app, dialog.export)
    times = (
        geopandas.read_file(tmp_path / "all.gpkg", layer="routes").groupby("plan")["km"].sum() / 2
    )
    assert times.tolist() == pytest.approx([plan.objectives["time"] for plan in app.document.plans])


def test_the_map_as_pictures(app, solved, tmp_path):
    for name in ("map.png", "map.svg", "map.pdf"):
        app.answer_file_dialog(tmp_path / name)
        solved.save_map.trigger()
        app.wait()
    solved.copy_map.trigger()
    app.wait()
    image = QImage(str(tmp_path / "map.png"))
    assert image.size() == QGuiApplication.clipboard().image().size() == app.window.map.size() * 3
    assert image.pixelColor(app.site_pixel("S") * 3).name() == LIGHT.ink
    drawing = ElementTree.parse(tmp_path / "map.svg")
    words = {(text.text or "").split(" ")[0] for text in drawing.iterfind(".//{*}text")}
    assert {"=1+1", "<b>x", "Far"} < words
    assert not drawing.findall(".//{*}image")
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "map.pdf").read_bytes())) == 1


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler's pdftotext")
def test_the_report_has_the_plans_figures_and_any_added_section(app, solved, tmp_path):
    rows = [(f"Loss {number}", "1.0") for number in range(90)]
    added = Section("Stress test", table=ResultTable("", ("Failure", "Shortage"), rows))
    extra_sections(app.window).append(lambda *_: [added])
    app.answer_file_dialog(tmp_path / "report.pdf")
    solved.report.trigger()
    app.wait()
    text = subprocess.check_output(["pdftotext", "-layout", tmp_path / "report.pdf", "-"]).decode()
    text, plan = " ".join(unicodedata.normalize("NFKC", text).split()), app.document.plan
    headings = [
        "The plan in figures",
        "The alternatives",
        "Stress test",
        "Assumptions",
        "Route sheets",
    ]
    assert sorted(headings, key=text.index) == headings
    assert f"{plan.objectives['time']:.2f} h" in text
    assert all(f"after {route.km:.1f} km" in text for route in plan.routes)
    assert all(name in text for name in ("<i>", "=1+1 (A)", "<b>x (B)", "Loss 89"))
    assert text.count("Failure") > 1  # The header is repeated on each page.


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler's pdftotext")
def test_no_heading_ends_a_page(qapp, tmp_path):
    table = ResultTable("", ("Stop", "Site"), [("1", "Hull")] * 5)
    with pdf_painter(tmp_path / "a.pdf", QPageSize(QPageSize.PageSizeId.A4), "") as devices:
        pages = Pages(*devices, footer="")
        for lines in range(12):  # So that the headings fall at many heights.
            route = Section("Route", ["Leaves."] * (lines % 2), table=table, minor=True)
            pages.sections([Section("", ["Words."] * lines), Section("Sheets"), route] * 3)
    text = subprocess.check_output(["pdftotext", "-layout", tmp_path / "a.pdf", "-"]).decode()
    endings = {page.split()[-2] for page in text.split("\f") if page}
    assert endings <= {"Words.", "Hull"}


def test_exported_styles_have_the_maps_colours():
    assert (LIGHT.routes, LIGHT.trunks) == (styles.ROUTES, styles.TRUNKS)
    ours = LIGHT.ink, LIGHT.faint, LIGHT.paper, LIGHT.danger, LIGHT.road
    assert ours == (styles.INK, styles.FAINT, styles.PAPER, styles.DANGER, styles.ROAD)
