import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from hypothesis import settings

from lognet.engine.case import prepare
from lognet.io.project.result_json import write_result
from lognet.io.project.study_folder import write_study

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")

# Other people's data, and an independent checker of results. Neither is part of the project.
SHARED = Path(os.environ.get("LOGNET_SHARED", Path(__file__).parents[2] / "shared"))
REFEREE = SHARED / "tools" / "referee.py"


def pytest_terminal_summary(terminalreporter):
    if not REFEREE.is_file():
        terminalreporter.write_line("The independent referee was not at hand; set LOGNET_SHARED.")


@pytest.fixture(scope="session")
def public_data():
    if not (SHARED / "data").is_dir():
        pytest.skip("the public data are not at hand; set LOGNET_SHARED")
    return SHARED / "data"


@pytest.fixture
def referee(tmp_path):
    """referee(study, result) fails unless every plan holds as it is stated.

    The model's evaluator always checks that. So does the independent checker, where it is at hand.
    """

    def check(study, result):
        assert result.plans, result.reasons
        case = prepare(study)
        for plan in result.plans:
            evaluation = case.evaluate(plan)
            assert not evaluation.violations
            assert evaluation.plan.objectives == pytest.approx(plan.objectives)
        if not REFEREE.is_file():
            return
        folder = tmp_path / "refereed"
        write_study(study, folder)
        write_result(result, folder / "result.json")
        command = [sys.executable, REFEREE, folder, folder / "result.json"]
        verdict = subprocess.run(command, capture_output=True, text=True)
        assert verdict.returncode == 0, verdict.stderr

    return check


@pytest.fixture(autouse=True)
def no_leaked_threads():
    before = set(threading.enumerate())
    yield
    started = set(threading.enumerate()) - before
    assert not [thread for thread in started if thread.name.startswith("lognet")]
