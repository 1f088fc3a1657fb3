"""The wheel holds all that is needed, and the manual's examples run."""

import os
import re
import shlex
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from lognet.cli import main

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def test_the_wheel_runs_outside_the_checkout(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    installed = {
        path.name for path in (tmp_path / "site").iterdir() if "dist-info" not in path.name
    }
    assert installed == {"lognet", "lognet_gui", "lognet_data"}
    script = (
        "import lognet; from lognet.files.shipped import resource; "
        "base_map = resource('base_map.npz').resolve(strict=True); "
        "print(lognet.load('wenchuan').name, lognet.__file__, base_map)"
    )
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    told = subprocess.check_output(
        [sys.executable, "-c", script], cwd=tmp_path, env=environment, text=True
    )
    assert told.startswith("Wenchuan relief")
    assert told.count(str(tmp_path / "site")) == 2


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE
    )


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "python")], ids=lambda p: p.name)
def test_the_python_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in blocks(page, "python"):
        exec(re.sub(r"time_limit=\d+", "iterations=10", example), names)
    assert names["result"].plans


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "console")], ids=lambda p: p.name)
def test_the_command_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for line in re.findall(r"^\$ lognet (.*)", "".join(blocks(page, "console")), re.MULTILINE):
        assert main(shlex.split(re.sub(r"--time-limit \d+", "--iterations 10", line))) == 0, line


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8"))
    assert not [target for target in targets if not (page.parent / target).exists()]
