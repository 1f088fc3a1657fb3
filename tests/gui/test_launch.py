"""The lognet-gui command, in a process of its own."""

import os
import shutil
import subprocess
import sys

import pytest
from PySide6.QtGui import QImage

from lognet.io.common.resources import resource
from lognet_gui.app import system_libraries
from lognet_gui.app.main import main


def launch(*arguments, **environment):
    command = [sys.executable, "-m", "lognet_gui", *map(str, arguments)]
    kept = {k: v for k, v in os.environ.items() if k not in ("QT_QPA_PLATFORM", "DISPLAY")}
    return subprocess.run(
        command, env=kept | environment, capture_output=True, text=True, timeout=240
    )


@pytest.fixture
def display():
    if not shutil.which("Xvfb"):
        pytest.skip("Xvfb is not installed")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield f":{server.stdout.readline().strip()}"
        server.terminate()


def test_the_window_solves_on_a_real_x_server(display, tmp_path):
    picture = tmp_path / "window.png"
    done = launch(
        "wenchuan", "--solve", "--screenshot", picture, DISPLAY=display, QT_QPA_PLATFORM="xcb"
    )
    assert (done.returncode, done.stderr) == (0, "")
    image = QImage(str(picture))
    assert image.width() <= 1366
    assert image.height() <= 768
    colours = {image.pixelColor(x, y).name() for x in range(300, 1000) for y in range(100, 500, 3)}
    assert {"#0072b2", "#d55e00"} <= colours  # Those of the first two vans.


def test_a_screenshot_of_a_missing_study_says_so(tmp_path):
    done = launch("nowhere", "--screenshot", tmp_path / "window.png")
    assert done.returncode == 2
    assert "no study at 'nowhere'" in done.stderr


@pytest.mark.parametrize(
    ("manager", "command"),
    [
        ("apt-get", "sudo apt-get update && sudo apt-get install -y libegl1 xvfb"),
        ("dnf", "sudo dnf install -y 'libEGL.so.1()(64bit)' xorg-x11-server-Xvfb"),
        (None, "with your package manager"),
    ],
)
def test_missing_libraries_come_with_the_command_that_installs_them(monkeypatch, manager, command):
    monkeypatch.setattr(shutil, "which", lambda name: name == manager)
    assert command in system_libraries.advice(["libEGL.so.1", system_libraries.XVFB])


def test_the_window_starts_without_the_slow_libraries():
    script = (
        "import sys; from lognet_gui.app import launch; launch.start_application(); "
        "launch.MainWindow(remember=False); "
        "print({'numba', 'pandas', 'networkx', 'highspy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


@pytest.mark.skipif(sys.platform != "linux", reason="the menu is a Linux desktop's")
def test_the_menu_entry_is_added_and_removed(monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    monkeypatch.setattr(sys, "executable", "/my $5 tools/100%/python")
    assert main(["--add-to-menu"]) == 0
    entry = tmp_path / "applications" / "lognet.desktop"
    assert r'Exec="/my \\$5 tools/100%%/python" -P -m lognet_gui %f' in entry.read_text("utf-8")
    assert not QImage(str(tmp_path / "icons/hicolor/scalable/apps/lognet.svg")).isNull()
    if shutil.which("desktop-file-validate"):
        shipped = resource("desktop/lognet.desktop")
        assert not subprocess.check_output(["desktop-file-validate", shipped, entry])
    assert main(["--remove-from-menu"]) == 0
    assert not list(tmp_path.rglob("lognet.*"))
