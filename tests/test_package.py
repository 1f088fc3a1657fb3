"""The wheel holds all that is needed."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

from lognet.io.common.resources import resource

ROOT = Path(__file__).parents[1]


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
        "import lognet; from lognet.io.common.resources import resource; "
        "base_map = resource('base_map.npz').resolve(strict=True); "
        "print(lognet.load('wenchuan').name, lognet.__file__, base_map)"
    )
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    told = subprocess.check_output(
        [sys.executable, "-c", script], cwd=tmp_path, env=environment, text=True
    )
    assert told.startswith("Wenchuan relief")
    assert told.count(str(tmp_path / "site")) == 2


def test_a_checkout_reads_its_own_resources():
    assert resource("icon.svg") == Path(__file__).parents[1] / "resources" / "icon.svg"
