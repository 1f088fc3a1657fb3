"""The charts, maps and tables that have been set aside for the report."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Signal, Slot

from lognet.analysis.tabulation import Tabulation
from lognet_gui.exchange.pictures import Picture
from lognet_gui.exchange.report.sections import Listing, Section

_MOST_ROWS = 60


class Cuttings(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.sections: list[Section] = []

    def add(self, heading: str, words: Sequence[str], content: Picture | Tabulation) -> None:
        """It is kept as it is now. `words` say what it is of."""
        if isinstance(content, Picture):
            section = Section(heading, words, picture=content)
        else:
            if len(content.rows) > _MOST_ROWS:
                words = [*words, f"These are the first {_MOST_ROWS} of {len(content.rows):,} rows."]
            section = Section(
                heading, words, table=Listing(content.header, content.texts[:_MOST_ROWS])
            )
        self.sections = [own for own in self.sections if not _replaces(section, own)]
        self.sections.append(section)
        self.changed.emit()

    def remove(self, section: Section) -> None:
        self.sections = [own for own in self.sections if own is not section]
        self.changed.emit()

    @Slot()
    def clear(self) -> None:
        self.sections = []
        self.changed.emit()

    def for_report(self) -> list[Section]:
        """Cuttings from one analysis do not repeat its words."""
        sections: list[Section] = []
        earlier: Sequence[str] = ()
        for own in self.sections:
            goes_on = own.paragraphs[:1] == earlier[:1]
            fresh = [text for text in own.paragraphs if not goes_on or text not in earlier]
            sections.append(Section(own.heading, fresh, own.picture, own.table))
            earlier = own.paragraphs
        return sections


def _replaces(new: Section, old: Section) -> bool:
    """Pictures cannot be compared, so one with the same words is taken to be a newer view."""
    return (new.heading, new.paragraphs, new.table) == (old.heading, old.paragraphs, old.table)
