from dataclasses import replace

from lognet_gui.features.analysis.extension import Analysis
from lognet_gui.features.siting.candidates import CandidatesDialog
from lognet_gui.features.siting.extension import SitingCommands
from tests.gui.test_analysis import no_processes  # noqa: F401
from tests.models.siting.test_solve import LINE


def test_from_customers_alone_to_a_study_of_routes(app):
    app.window.adopt(replace(LINE, sites=LINE.sites.take([3, 4, 5])), unsaved=False)
    app.wait()
    dialog = app.window.findChild(CandidatesDialog)
    assert dialog.count.text() == "Sites to add: 3"
    app.pick(dialog.source, "Towns in the area")
    app.wait()
    assert not dialog.ok.isEnabled()
    app.pick(dialog.source, "The customers' own places")
    app.wait()
    dialog.ok.click()
    app.wait()
    app.solve()
    assert "Service areas" in app.window.map.scene.switches()

    analysis = app.window.findChild(Analysis)
    analysis.how_many.trigger()
    app.wait()
    assert "the fewest that cover 95% is 3" in analysis.analysis_window.sweep.verdict.text()

    commands = app.window.findChild(SitingCommands)
    commands.list_models()
    commands.carry_on.actions()[0].trigger()
    app.answer_question("Discard")
    assert (app.document.study.model, app.document.case.solvable) == ("location-routing", True)
