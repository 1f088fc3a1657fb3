"""Real processes, and a real scheduler on loopback."""

import multiprocessing
import os
import socket
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from lognet.analysis.disruptions import Sampling
from lognet.analysis.stress import stress
from lognet.analysis.sweep.runner import Sweep, run_sweep
from lognet.analysis.sweep.variables import read_axis
from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.engine.runner import Request, warm_up
from lognet.parallel import dask
from lognet.parallel.executor import Failure
from lognet.parallel.factory import create_executor
from lognet.study.findings import InputError
from lognet.study.study import Variant
from tests.analysis.executors import obey

ROOT = Path(__file__).parents[2]


def test_a_task_that_raises_or_kills_its_process_loses_no_other(tmp_path):
    with create_executor(workers=2) as executor:
        again = dict(executor.map(obey, tmp_path, ["die once"], threading.Event()))
        answers = dict(executor.map(obey, tmp_path, [1, "die", "raise", 4], threading.Event()))
    assert again == {0: "die once" * 2}
    assert (answers[0], answers[3]) == (2, 8)
    assert "ended twice" in answers[1].message
    assert answers[2] == Failure("It failed unexpectedly (ZeroDivisionError: division by zero).")


def test_stopping_leaves_no_process(tmp_path):
    cancel, answers = threading.Event(), []
    with create_executor(workers=2) as executor:
        for answer in executor.map(obey, tmp_path, ["hang", 3, "hang"], cancel):
            answers.append(answer)
            cancel.set()
    assert answers == [(1, 6)]
    assert not multiprocessing.active_children()


@pytest.fixture
def scheduler():
    distributed = pytest.importorskip("distributed")
    options = {"host": "127.0.0.1", "scheduler_port": 0, "protocol": "tcp://"}
    http = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(
        n_workers=0, dashboard_address=None, scheduler_kwargs=http, **options
    ) as own:
        yield own


@pytest.fixture
def workers(scheduler, tmp_path):
    """Two processes, each in a folder of its own."""
    command = [sys.executable, "-m", "distributed.cli.dask_worker", scheduler.scheduler_address]
    command += ["--host", "127.0.0.1", "--nthreads", "1", "--no-nanny", "--no-dashboard"]
    command += ["--dashboard-address", "127.0.0.1:0"]
    environment = os.environ | {"PYTHONPATH": str(ROOT / "core")}
    started = []
    for name in "ab":
        (tmp_path / name).mkdir()
        started.append(
            subprocess.Popen(
                command, cwd=tmp_path / name, env=environment, stderr=subprocess.DEVNULL
            )
        )
    try:
        scheduler.wait_for_workers(2, timeout=120)
        yield started
    finally:
        for worker in started:
            worker.kill()
            worker.wait()


def test_a_cluster_agrees_with_local_cores_though_a_worker_is_killed(scheduler, workers):
    study = model_named("hazmat").generator.study("3-20-50", 2)
    warm_up("hazmat", "auto")  # Once, and not in every worker at the same time.
    axes = (read_axis(study, "gamma", "0:5:1"),)
    sweep = Sweep(study, Variant(), Request(iterations=8), axes)
    killed = []

    def kill_a_busy_worker(*_):
        busy = {
            worker.pid for worker in list(scheduler.scheduler.workers.values()) if worker.processing
        }
        for process in workers:
            if process.pid in busy and not killed:
                killed.append(process)
                process.kill()

    def findings(executor, on_point=None):
        record = run_sweep(sweep, executor, on_point=on_point)
        plan = record.points[0].result.plans[0]
        test = stress(prepare(study, plan.variant), plan, Sampling(2), executor)
        return [(p.setting, p.error, p.result.plans) for p in record.points], test.trials

    with create_executor(workers=2) as executor:
        local = findings(executor)
    with create_executor(scheduler.scheduler_address) as executor:
        assert findings(executor, kill_a_busy_worker) == local
    assert len(killed) == len(scheduler.scheduler.workers) == 1


def test_a_scheduler_without_workers_says_how_to_start_them(scheduler, monkeypatch):
    monkeypatch.setattr(dask, "_PATIENCE_SECONDS", 0.0)
    with (
        create_executor(scheduler.scheduler_address) as executor,
        pytest.raises(InputError, match="dask worker"),
    ):
        list(executor.map(pow, 2, [3], threading.Event()))


@pytest.mark.parametrize("listening", [False, True], ids=["refusing", "silent"])
def test_an_unreachable_scheduler_is_a_clear_error(listening, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(dask, "CONNECT_SECONDS", 0.3)
    with socket.socket() as own:
        own.bind(("127.0.0.1", 0))
        if listening:
            own.listen()
        address = f"tcp://127.0.0.1:{own.getsockname()[1]}"
        with pytest.raises(InputError, match=f"No Dask scheduler answers at {address}"):
            create_executor(address)


def test_an_address_needs_a_port():
    pytest.importorskip("distributed")
    with pytest.raises(InputError, match="tcp://HOST:PORT"):
        create_executor("")
