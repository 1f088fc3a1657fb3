"""The .lognet file: what goes in comes out, and no failure costs an earlier file."""

import errno
import os
import random
import subprocess
import sys
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest
import shapely

import lognet
from lognet.cli import main
from lognet.engine.runner import Request
from lognet.io.common.resources import samples
from lognet.io.opening import open_study, open_work
from lognet.io.project import archive as archive_module
from lognet.io.project.runs import SavedRun, Work
from lognet.io.project.saving import save_work
from lognet.study.findings import InputError
from lognet.study.table import Geometry, Table
from tests.io.stored import FORMATS


@pytest.fixture(scope="module")
def work():
    study = open_study(FORMATS / "study-1")
    earlier = replace(study, parameters={**study.parameters, "speed": 4})
    request = Request(iterations=3, seed=7, threads=1)
    limits = {"iterations": 3, "seed": 7, "threads": 1}
    runs = (
        SavedRun("Faster", False, earlier, request, lognet.solve(earlier, **limits)),
        SavedRun("洪水", True, study, request, lognet.solve(study, scenario="Flood", **limits)),
        SavedRun("Again", False, earlier, request, lognet.solve(earlier, **limits)),
    )
    return Work(study, runs)


@pytest.fixture
def saved(work, tmp_path):
    save_work(work, tmp_path / "village.lognet")
    return tmp_path / "village.lognet"


def rewritten(path, changes):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in (members | changes(members)).items():
            archive.writestr(name, content)
    return path


def test_runs_come_back_with_their_scenario_settings_and_inputs(work, saved):
    assert open_work(saved) == work
    names = zipfile.ZipFile(saved).namelist()
    assert [name for name in names if name.endswith("distances.csv")] == ["distances.csv"]
    assert "runs/3/study.toml" not in names


def test_convert_goes_to_a_folder_and_back(work, saved, tmp_path, capsys):
    assert main(["convert", str(saved), str(tmp_path / "folder")]) == 0
    assert main(["convert", str(tmp_path / "folder"), str(tmp_path / "again.lognet")]) == 0
    assert open_work(tmp_path / "again.lognet") == work
    assert main(["convert", str(saved), str(tmp_path / "folder")]) == 2
    assert "is not empty" in capsys.readouterr().err


@pytest.mark.parametrize("sample", samples())
def test_every_sample_survives(sample, tmp_path):
    save_work(open_work(sample), tmp_path / "sample.lognet")
    assert open_study(tmp_path / "sample.lognet") == open_study(sample)


def test_a_folder_zipped_by_hand_opens(tmp_path):
    with zipfile.ZipFile(tmp_path / "mine.lognet", "w") as archive:
        for file in (FORMATS / "study-1").iterdir():
            archive.write(file, f"mine/{file.name}")
    assert open_study(tmp_path / "mine.lognet").name == "Village"


def test_a_sample_is_never_overwritten(work):
    with pytest.raises(InputError, match="one of the samples"):
        save_work(work, samples()["wenchuan"] / "mine.lognet")


def test_a_newer_file_is_refused_and_left_alone(saved):
    rewritten(saved, lambda m: {"study.toml": m["study.toml"].replace(b"= 1\n", b"= 3\n", 1)})
    before = saved.read_bytes()
    with pytest.raises(InputError, match="newer LogNet"):
        open_work(saved)
    assert saved.read_bytes() == before


def test_damage_is_told_or_harmless(work, saved):
    whole, rng, refused = saved.read_bytes(), random.Random(1), 0
    for trial in range(60):
        damaged = bytearray(whole[: rng.randrange(len(whole))] if trial % 4 == 0 else whole)
        damaged[rng.randrange(len(damaged))] ^= 1 << rng.randrange(8)
        saved.write_bytes(damaged)
        try:
            assert open_work(saved) == work
        except InputError:
            refused += 1
        assert saved.read_bytes() == damaged
    assert refused > 30


@pytest.mark.parametrize("name", ["../out.txt", "a/../../out.txt", "..\\out.txt", "{}/out.txt"])
def test_nothing_is_unpacked_outside(saved, tmp_path, monkeypatch, name):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    rewritten(saved, lambda _: {name.format(tmp_path): b"x"})
    with pytest.raises(InputError, match="outside"):
        open_work(saved)
    assert list(tmp_path.iterdir()) == [saved]


def test_no_table_is_read_from_outside(saved):
    rewritten(saved, lambda m: {"study.toml": m["study.toml"].replace(b'"sites', b'"../sites')})
    with pytest.raises(InputError, match="outside"):
        open_work(saved)


def test_too_much_is_not_unpacked(saved, monkeypatch):
    monkeypatch.setattr(archive_module, "MOST_BYTES", 100)
    with pytest.raises(InputError, match="contains more than"):
        open_work(saved)


def test_a_full_disk_leaves_the_earlier_file_whole(work, saved, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(InputError, match="No space left"):
        save_work(Work(work.study), saved)
    assert open_work(saved) == work
    assert list(saved.parent.iterdir()) == [saved]


def test_a_process_killed_during_a_save_leaves_the_earlier_file_whole(work, saved, tmp_path):
    script = f"""
import sys, tempfile, zipfile
from lognet.cli import main
tempfile.tempdir = {str(tmp_path)!r}
write = zipfile.ZipFile.write
def hang(archive, *arguments):
    write(archive, *arguments)
    archive.fp.flush()
    print("half written", flush=True)
    sys.stdin.read()
zipfile.ZipFile.write = hang
main(["convert", "wenchuan", {str(saved)!r}])
"""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script], text=True, **pipes) as process:
        assert process.stdout.readline() == "half written\n"
        process.kill()
    assert open_work(saved) == work


def test_a_very_long_road_opens_in_a_new_process(tmp_path):
    """The csv module refuses long cells until it is told otherwise."""
    line = shapely.LineString([(step / 7, step / 3) for step in range(5000)])
    roads = Table({"id": ("R",)}, geometry=Geometry((line.wkb,)))
    save_work(Work(replace(open_study(FORMATS / "study-1"), roads=roads)), tmp_path / "a.lognet")
    script = "import lognet; lognet.load('a.lognet')"
    paths = {"PYTHONPATH": str(Path(lognet.__file__).parents[1])}
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=os.environ | paths, check=True)
