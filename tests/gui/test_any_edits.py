"""Any sequence of edits, undone, gives the starting study; saved and loaded, the same study."""

from contextlib import suppress

from hypothesis import HealthCheck, Phase, given, settings
from PySide6.QtCore import QObject

from lognet.editing.reconciling import reconciled
from lognet.engine.case import check_everything, prepare
from lognet.io.opening import open_work
from lognet.io.project.saving import save_work
from lognet.study.findings import InputError
from lognet_gui.base.workers import Workers
from lognet_gui.document.document import Document
from tests.editing.gestures import edits, studies


@settings(suppress_health_check=list(HealthCheck), phases=[Phase.generate], max_examples=30)
@given(studies, edits)
def test_any_edits_are_undone_redone_saved_and_loaded(qtbot, tmp_path, start, gestures):
    owner = QObject()
    workers = Workers(owner)
    document = Document(workers, owner)
    document.open(prepare(start))
    history = [start]
    for edit, *details in gestures:
        with suppress(InputError):  # A refused edit changes nothing.
            document.edit(edit.__name__, reconciled(history[-1], edit(history[-1], *details)))
        history += [document.study] * (document.study != history[-1])
    check_everything(document.study)

    save_work(document.work, tmp_path / "edited.lognet")
    assert open_work(tmp_path / "edited.lognet").study == history[-1]
    for earlier in reversed(history[:-1]):
        document.undo_stack.undo()
        assert document.study == earlier
    assert not document.undo_stack.canUndo()
    document.undo_stack.setIndex(document.undo_stack.count())
    qtbot.waitUntil(lambda: not workers.busy)
    assert document.case.study == history[-1]
