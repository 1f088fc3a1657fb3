"""What a report is made of, and how another part of the window adds to it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from PySide6.QtWidgets import QWidget

from lognet.study.result_table import ResultTable
from lognet_gui.document.run import Run
from lognet_gui.report.pictures import Picture


@dataclass(frozen=True)
class Section:
    """A section of the report. Its parts are set in this order. No text is read as markup."""

    heading: str
    paragraphs: Sequence[str] = ()
    picture: Picture | None = None  # It is scaled to the width of the text.
    table: ResultTable | None = None
    notes: Sequence[str] = ()  # In small print.
    minor: bool = False  # A part of the section before it.
    warning: str = ""  # Set first, in a way that cannot be missed.
    row_notes: Sequence[str] = ()  # By row of the table: set under it, across the page.


SectionSource = Callable[[Run, int], Sequence[Section]]  # Given the report's run and plan.

_SOURCES: WeakKeyDictionary[QWidget, list[SectionSource]] = WeakKeyDictionary()


def extra_sections(window: QWidget) -> list[SectionSource]:
    """Append to this list, at any time, to add sections before the report's assumptions.

    Each source is called on the window's thread whenever a report is made, and may return none.
    """
    return _SOURCES.setdefault(window, [])
