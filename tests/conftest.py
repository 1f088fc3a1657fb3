import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from hypothesis import settings

from lognet.engine.case import prepare
from lognet.io.common import languages
from lognet.io.project.result_json import write_result
from lognet.io.project.study_folder import write_study
from lognet.study.findings import Finding, InputError
from lognet.study.messages import Message, render
from lognet.study.plan import Evaluation
from lognet.study.result import Result
from lognet.study.table import Table
from tests.translation import untranslated, word_pairs

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")

# Other people's data, and an independent checker of results. Neither is part of the project.
SHARED = Path(os.environ.get("LOGNET_SHARED", Path(__file__).parents[2] / "shared"))
REFEREE = SHARED / "tools" / "referee.py"


def pytest_collection_modifyitems(items):
    """The bounds check compiles every kernel again. At the end, it would leave one core idle."""
    items.sort(key=lambda item: not item.name.endswith("reads_or_writes_out_of_bounds"))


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


@pytest.fixture(autouse=True)
def every_message_translates(monkeypatch):
    """Check each error, finding and broken limit that LogNet reports, and each text it shows."""
    texts, excused = [], word_pairs("Bad day")  # A new scenario is named in the current language.

    def record(kind, texts_of):
        def init(self, *arguments, original=kind.__init__, **options):
            original(self, *arguments, **options)
            maker = Path(sys._getframe(1).f_code.co_filename)
            if "tests" in maker.parts or maker.name == "result_json.py":  # These make plain text.
                excused.update(*map(word_pairs, texts_of(self)))
            else:
                texts.extend(texts_of(self))

        monkeypatch.setattr(kind, "__init__", init)

    def record_rendering(text, language):
        rendered = render(text, language)
        if untranslated(text, excused):
            texts.append(text)
        elif isinstance(text, Message):  # What is translated already may be shown again.
            excused.update(word_pairs(rendered))
        return rendered

    def excuse_headings(self, *arguments, original=Table.__init__, **options):
        original(self, *arguments, **options)
        excused.update(*map(word_pairs, self.columns))  # They are the user's own words.

    monkeypatch.setattr(Table, "__init__", excuse_headings)
    record(InputError, lambda error: error.messages)
    record(Finding, lambda finding: [finding.message])
    record(Evaluation, lambda evaluation: evaluation.violations)
    record(Result, lambda result: [*result.reasons, *result.notices])
    monkeypatch.setattr(languages, "render", record_rendering)
    yield
    languages.use_language("en")
    assert not {part for text in texts for part in untranslated(text, excused)}
