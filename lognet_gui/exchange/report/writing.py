"""Writing the report of a plan."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from PySide6.QtGui import QPageSize

from lognet import __version__
from lognet_gui.exchange.devices import pdf_painter
from lognet_gui.exchange.report.content import Content
from lognet_gui.exchange.report.pages import Pages
from lognet_gui.exchange.report.sections import Section
from lognet_gui.runs import Run


def write_report(run: Run, index: int, path: Path, extras: Sequence[Section] = ()) -> None:
    content = Content(run, index)
    sections = [*content.findings(), *extras, *content.assumptions(), *content.sheets()]
    footer = f"{content.title} · {date.today().isoformat()} · LogNet {__version__}"
    with pdf_painter(path, QPageSize(QPageSize.PageSizeId.A4), content.title) as (writer, painter):
        pages = Pages(writer, painter, footer)
        pages.title(content.title, content.subtitle)
        pages.tiles(content.figures)
        for section in sections:
            pages.section(section)
