"""The charts, maps and tables that have been set aside for the report."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QObject, Signal, Slot

from lognet.study.messages import msg
from lognet.study.plan import Plan
from lognet.study.result_table import ResultTable
from lognet.study.study import Study
from lognet_gui.document.document import Document
from lognet_gui.document.run import Run, study_data
from lognet_gui.report.pictures import Picture
from lognet_gui.report.sections import Section

_MOST_ROWS = 60


@dataclass(frozen=True, eq=False)
class Origin:
    """What an analysis was made from."""

    study: Study | None = None  # Where it read the study, and not only finished plans.
    plans: Sequence[Plan] = ()  # Those that it is about, if any.

    def warning(self, run: Run, index: int, current: Study | None) -> str:
        """The warning for a report of this plan; empty if the analysis belongs to it."""
        if self.plans and run.plans[index] not in self.plans:
            return msg("This is about another plan, not the plan of this report.")
        if self.study is None:
            return ""
        same_data = study_data(self.study) == study_data(run.case.study)
        if same_data and current is not None and self.study.scenarios == current.scenarios:
            return ""
        return msg("This was calculated from different inputs than those of this report.")


class ReportItems(QObject):
    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._kept: list[tuple[Section, Origin]] = []

    @property
    def sections(self) -> list[Section]:
        return [section for section, _ in self._kept]

    def add(
        self, heading: str, words: Sequence[str], content: Picture | ResultTable, origin: Origin
    ) -> None:
        """Add an item as it is now. `words` say what it is about."""
        if isinstance(content, Picture):
            section = Section(heading, words, picture=content)
        else:
            if len(content.rows) > _MOST_ROWS:
                words = [
                    *words,
                    msg(
                        "These are the first {shown} of {count:,} rows.",
                        shown=_MOST_ROWS,
                        count=len(content.rows),
                    ),
                ]
            section = Section(
                heading, words, table=replace(content, rows=content.rows[:_MOST_ROWS], keys=())
            )
        self._kept = [own for own in self._kept if not _replaces(section, own[0])]
        self._kept.append((section, origin))
        self.changed.emit()

    def remove(self, section: Section) -> None:
        self._kept = [own for own in self._kept if own[0] is not section]
        self.changed.emit()

    @Slot()
    def clear(self) -> None:
        self._kept = []
        self.changed.emit()

    def for_report(self, run: Run, index: int) -> list[Section]:
        """The report's sections. Items from one analysis share its words; each has its warning."""
        sections: list[Section] = []
        earlier: Sequence[str] = ()
        for own, origin in self._kept:
            goes_on = own.paragraphs[:1] == earlier[:1]
            fresh = [text for text in own.paragraphs if not goes_on or text not in earlier]
            warning = origin.warning(run, index, self._document.study)
            sections.append(replace(own, paragraphs=fresh, warning=warning))
            earlier = own.paragraphs
        return sections


def _replaces(new: Section, old: Section) -> bool:
    """Whether an item replaces an earlier one. A picture with the same words counts as newer."""
    return (new.heading, new.paragraphs, new.table) == (old.heading, old.paragraphs, old.table)
