"""Writing the report of a plan."""

from collections.abc import Callable, Sequence
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtGui import QPageSize

from lognet import __version__
from lognet.study.messages import join, msg
from lognet_gui.document.descriptions import scenario_name
from lognet_gui.document.run import Run
from lognet_gui.report.assumptions import assumptions
from lognet_gui.report.devices import pdf_painter
from lognet_gui.report.findings import PlanFindings, front_picture
from lognet_gui.report.pages import Pages
from lognet_gui.report.pictures import Picture
from lognet_gui.report.sections import Section
from lognet_gui.report.sheets import sheets


def prepare_report(run: Run, index: int, extras: Sequence[Section] = ()) -> Callable[[Path], None]:
    """Call this on the window's thread. The function that it returns may run on any thread."""
    return partial(_write, run, index, front_picture(run, index), extras)


def _write(
    run: Run, index: int, front: Picture | None, extras: Sequence[Section], path: Path
) -> None:
    model, study, inputs, plan = (run.case.model, run.case.study, run.case.inputs, run.plans[index])
    assert inputs is not None
    sections = [
        *PlanFindings(run, index, front).sections(),
        *extras,
        *assumptions(run, inputs),
        *sheets(model, inputs, plan),
    ]
    tiles = [
        (q.label, q.text(plan.figures[q.name], study.shown_units)) for q in model.headline([plan])
    ]
    footer = study.name + f" · {date.today().isoformat()} · LogNet {__version__}"
    with pdf_painter(path, QPageSize(QPageSize.PageSizeId.A4), study.name) as (writer, painter):
        pages = Pages(writer, painter, footer)
        pages.title(study.name, _subtitle(run, index))
        pages.tiles(tiles)
        pages.sections(sections)


def _subtitle(run: Run, index: int) -> str:
    parts = [
        run.case.model.title,
        msg("Plan {number} of {count}", number=index + 1, count=len(run.plans)),
    ]
    parts += run.highlights.get(index, [])
    if scenario := scenario_name(run.case):
        parts.append(msg("Scenario: {scenario}", scenario=scenario))
    return join(" · ", parts)
