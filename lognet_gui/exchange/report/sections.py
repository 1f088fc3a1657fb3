"""What a report is made of, and how another part of the window adds to it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QWidget


@dataclass(frozen=True)
class Picture:
    """`paint` fills `width` by `height` pixels from the origin, and runs off the window's thread.

    The report scales it to the width of its text, which is 680 pixels.
    """

    width: int
    height: int
    paint: Callable[[QPainter], None]


@dataclass(frozen=True)
class Listing:
    """A table of finished texts. A column of figures is set flush right."""

    header: Sequence[str]  # May be empty.
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True)
class Section:
    """Its parts are set in this order. No text is taken for markup."""

    heading: str
    paragraphs: Sequence[str] = ()
    picture: Picture | None = None
    table: Listing | None = None
    minor: bool = False  # A part of the section before it.


SectionSource = Callable[[], Sequence[Section]]

_SOURCES: WeakKeyDictionary[QWidget, list[SectionSource]] = WeakKeyDictionary()


def extra_sections(window: QWidget) -> list[SectionSource]:
    """Append to this list, at any time, to add sections before the report's assumptions.

    Each source is called on the window's thread whenever a report is made, and may return none.
    """
    return _SOURCES.setdefault(window, [])
