import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from benchmarks.large_map import large_study
from lognet.geo.coordinates import WGS84, CoordinateSystem
from lognet_gui.base.theme import DARK, LIGHT, font
from lognet_gui.map.base import BaseLayer, round_length
from lognet_gui.map.labels import Labels
from lognet_gui.map.layer import Canvas
from lognet_gui.map.routes import _lanes
from lognet_gui.map.viewport import Projection, Viewport


def test_the_projection_keeps_shapes_and_the_scale_is_true():
    projection = Projection(True)
    ground = np.array([[20.0, 60.0], [20.02, 60.0], [20.0, 60.01]])
    here, east, north = projection.project(ground)
    true_km = CoordinateSystem(WGS84).km(ground[[0, 0]], ground[1:])
    drawn = np.array([east[0] - here[0], north[1] - here[1]]) * projection.km_per_unit(here[1])
    assert drawn == pytest.approx(true_km, rel=0.005)
    assert projection.ground(*here) == pytest.approx((20, 60))


def test_a_study_across_the_180th_meridian_stays_in_one_piece():
    ground = np.array([[179.0, -17.0], [-179.0, -17.0]])
    west, east = Projection.around(ground, True).project(ground)
    assert east[0] - west[0] == pytest.approx(2)


@pytest.mark.parametrize("scale", [15, 300])
@pytest.mark.parametrize(
    ("place", "colour"),
    [((104, 33), LIGHT.land), ((130, 20), LIGHT.water), ((33, -1.2), LIGHT.water)],
    ids=["Sichuan", "the Pacific", "Lake Victoria"],
)
def test_the_base_map_has_land_sea_and_lakes(qapp, place, colour, scale):
    view = Viewport(*Projection(True).project(np.array([place]))[0], scale, 40, 40)
    image = QImage(40, 40, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        canvas = Canvas(painter, view, LIGHT, Labels(painter, view, LIGHT.land), ())
        BaseLayer(Projection(True)).paint(canvas)
    assert image.pixelColor(20, 20) == QColor(colour)


def test_labels_never_overlap(qapp):
    boxes = []

    class Recorder(Labels):
        def reserve(self, box):
            boxes.append(QRectF(box))
            super().reserve(box)

    image = QImage(300, 200, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        labels = Recorder(painter, Viewport(width=300, height=200), "white")
        for x, y in np.random.default_rng(1).uniform(0, 200, (80, 2)):
            labels.place("Dujiangyan", QPointF(x, y), 4, font(), "black")
    assert 10 < len(boxes) < 80
    assert not any(a.intersects(b) for i, a in enumerate(boxes) for b in boxes[:i])


def test_routes_that_share_a_stretch_get_their_own_lanes():
    a, b, c = (0, 0), (1, 0), (1, 1)
    lanes = _lanes([np.array(line, float) for line in ([a, b, c], [a, b], [b, a])])
    assert [lane.tolist() for lane in lanes] == [[0.5, 0], [1.5], [0.5]]


def test_round_lengths():
    assert [round_length(most) for most in (0.07, 1, 19.9, 20, 999)] == [0.05, 1, 10, 20, 500]


def test_pan_zoom_and_fit(app):
    app.open("wenchuan")
    map_view, start = app.window.map, app.site_pixel("7")
    app.drag_map(QPoint(300, 300), QPoint(340, 280))
    assert app.site_pixel("7") == start + QPoint(40, -20)
    assert app.document.selection is None

    anchor, other = app.site_pixel("7"), app.site_pixel("8")
    map_view.zoom(2, QPointF(anchor))
    assert (app.site_pixel("7") - anchor).manhattanLength() <= 2
    assert (app.site_pixel("8") - anchor - 2 * (other - anchor)).manhattanLength() <= 4
    app.window.commands.fit.trigger()
    assert app.site_pixel("7") == start


def test_hovering_tells_what_a_town_gets(app):
    app.solve("wenchuan")
    map_view = app.window.map
    hit = map_view.scene.hit(map_view.view, QPointF(app.site_pixel("17")), ())
    details = dict(hit.details)
    assert hit.title == "Lixian (17)"
    assert details["Demand for tents"] == "280 units"
    assert details["Share met"] == f"{app.document.plan.sites['17']['share']:.1%}"


def test_layers_and_themes_change_the_picture(app):
    app.solve("wenchuan")
    map_view = app.window.map
    shown = map_view.grab().toImage()
    app.window.study_panel.switches["Van routes"].click()
    assert map_view.grab().toImage() != shown
    app.window.study_panel.switches["Van routes"].click()
    assert map_view.grab().toImage() == shown
    app.window.appearance.set_mode("dark")
    dark = map_view.grab().toImage()
    assert dark.pixelColor(3, dark.height() // 2).lightness() < QColor(DARK.faint).lightness()


def test_a_large_plan_is_traced_in_the_background_and_drawn_thinly(app):
    case, run = large_study(side=60, customers=800, plans=2)
    app.document.open(case)
    app.wait(lambda: not app.window.workers.busy)
    bare = app.window.map.grab().toImage()
    app.document.show_run(run)
    assert app.window.map.banner.text() == "Drawing the routes…"
    app.wait(lambda: not app.window.workers.busy)
    first = app.window.map.grab().toImage()
    app.document.choose_plan(1)
    assert not app.window.map.banner.isVisible()
    assert bare != first != app.window.map.grab().toImage()
