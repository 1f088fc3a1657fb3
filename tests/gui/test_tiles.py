"""Map tiles, from a server on this machine."""

import threading
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from PySide6.QtCore import QBuffer
from PySide6.QtGui import QColor, QImage

from lognet_gui.map.tile_source import Tile, TileSource, tiles_in
from lognet_gui.map.viewport import Viewport
from tests.gui.driver import LEFT


@pytest.fixture
def server(qapp):
    image, png = QImage(256, 256, QImage.Format.Format_RGB32), QBuffer()
    image.fill(QColor("magenta"))
    image.save(png, "PNG")

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.server.asked.append((self.path, self.headers["User-Agent"]))
            self.send_response(404 if "missing" in self.path else 200)
            self.send_header("Cache-Control", "max-age=3600")
            self.send_header("Content-Length", str(png.size()))
            self.end_headers()
            self.wfile.write(png.data().data())

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as http:
        http.asked, http.address = [], f"http://127.0.0.1:{http.server_port}"
        thread = threading.Thread(target=http.serve_forever, args=(0.01,))
        thread.start()
        yield http
        http.shutdown()
        thread.join()


def show_tiles(app, tmp_path, address):
    app.window.preferences.set("tile_cache", str(tmp_path / "tiles"))
    app.window.commands.tiles.trigger()
    dialog = app.dialog
    dialog.address.setText(address)
    dialog.attribution.setText("Our own tiles")
    dialog.on.setChecked(True)
    app.qtbot.mouseClick(dialog.ok, LEFT)


def all_magenta(app):
    image = app.window.map.grab().toImage()
    corners = [(x, y) for x in (2, image.width() - 2) for y in (2, image.height() - 2)]
    return all(image.pixelColor(*corner).green() < 120 for corner in corners)


def test_tiles_are_off_until_asked_for_then_fetched_once(app, server, tmp_path):
    app.open("wenchuan")
    assert app.window.map.renderer.tiles is None
    show_tiles(app, tmp_path, server.address + "/{z}/{x}/{y}.png")
    wanted = {f"/{z}/{x}/{y}.png" for z, x, y in tiles_in(app.window.map.view)}
    app.wait(lambda: all_magenta(app) and len(server.asked) >= len(wanted))
    assert sorted(path for path, _ in server.asked) == sorted(wanted)
    assert all(agent.startswith("LogNet/") for _, agent in server.asked)

    tiling = app.window.tiling
    tiling.choose(False, tiling.source)
    assert not all_magenta(app)
    tiling.choose(True, tiling.source)
    app.wait(lambda: all_magenta(app))
    assert len(server.asked) == len(wanted)
    credited = app.window.map.grab().toImage()
    app.window.map.renderer.tiles.source = replace(tiling.source, attribution="")
    assert app.window.map.grab().toImage() != credited


def test_a_failing_server_is_told_and_the_base_map_stays(app, server, tmp_path):
    app.open("wenchuan")
    show_tiles(app, tmp_path, server.address + "/missing/{z}/{x}/{y}.png")
    app.wait(lambda: "The tile server failed" in app.window.status.label.text())
    assert not all_magenta(app)


@pytest.mark.parametrize("address", ["file:///{z}/{x}/{y}.png", "http://localhost/{z}.png", ""])
def test_an_address_must_be_of_tiles_on_the_web(address):
    assert TileSource(address).fault


def test_tiles_are_numbered_as_web_maps_do():
    # 24.94° E, 60.17° N, whose Mercator y is 75.8°.
    assert tiles_in(Viewport(24.94, 75.8, 256 * 2**10 / 360, 10, 10)) == [Tile(10, 582, 296)]
    assert Tile(2, 4, 1).wrapped == Tile(2, 0, 1)
