"""Telling the translator which words are the user's own, so that it leaves them alone."""

from collections.abc import Iterable, Iterator

from PySide6.QtCore import QObject, Slot

from lognet.engine.case import Case
from lognet_gui.base.i18n import know_names
from lognet_gui.document.descriptions import other_columns
from lognet_gui.document.document import Document
from lognet_gui.document.run import Run


class UserText(QObject):
    """It is made before any view, so that it hears of a change before they word it."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        for signal in (document.opened, document.case_changed, document.runs_changed):
            signal.connect(self._tell)

    @Slot()
    def _tell(self) -> None:
        case = self._document.case
        sites = case.inputs.sites if case and case.inputs else None
        know_names(sites, _written(case, self._document.runs) if case else ())


def _written(case: Case, runs: Iterable[Run]) -> Iterator[str]:
    """What the user wrote, apart from the names of sites."""
    yield case.study.name
    yield from (scenario.name for scenario in case.study.scenarios)
    yield from (run.name for run in runs if run.renamed)
    if case.inputs is not None:
        for name in other_columns(case.inputs):
            if not any(column.matches(name) for column in case.model.columns):
                yield name
                yield from case.inputs.sites.table.texts(name)
