"""Runs are kept and saved, and no change is lost unasked."""

from lognet.files.opening import open_work
from tests.models.relief.village import village


def test_runs_are_named_starred_deleted_and_saved(app, tmp_path):
    document = app.document
    app.solve("wenchuan")
    app.pick(app.window.toolbar.scenario, "Satellite A lost")
    app.solve()
    assert not app.window.isWindowModified()
    first, second = document.runs
    document.rename_run(second, "Without A")
    document.star_run(second)
    document.delete_run(first)
    assert [run.name for run in document.runs] == ["Without A"]
    app.window.commands.undo.trigger()
    assert app.window.isWindowModified()

    app.save_as(tmp_path / "mine")
    assert not app.window.isWindowModified()
    app.open("attack")
    app.open(tmp_path / "mine.lognet")
    assert [(run.name, run.starred) for run in document.runs] == [
        ("Run 1", False),
        ("Without A", True),
    ]
    assert (document.plans, document.scenario) == (second.plans, "Satellite A lost")
    assert not document.out_of_date
    assert not app.window.isWindowModified()


def test_closing_with_changes_asks_first(app, tmp_path):
    app.open("wenchuan")
    app.save_as(tmp_path / "mine.lognet")
    app.set_parameter("vans", "12")
    assert not app.window.close()
    assert "Save the changes to Wenchuan relief?" in app.answer_question("Cancel")
    assert app.window.isVisible()
    app.window.close()
    app.answer_question("Save")
    assert not app.window.isVisible()
    assert open_work(tmp_path / "mine.lognet").study.parameters["vans"] == 12


def test_an_adopted_study_is_unsaved(app):
    app.window.adopt(village())
    app.wait()
    app.open("wenchuan")
    assert app.document.study.name == village().name
    app.answer_question("Discard")
    assert app.document.study.name == "Wenchuan relief"
