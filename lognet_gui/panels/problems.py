"""The Problems list: every finding about the study. A click goes to its cause."""

import qtawesome
from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from lognet.io.common.languages import translate
from lognet.study.findings import Finding, Severity
from lognet.study.messages import msg
from lognet_gui.base.theme import Appearance
from lognet_gui.document.document import Document

_MOST_LISTED = 500


class ProblemList(QListWidget):
    chosen = Signal(object)  # A Finding.
    listed = Signal()

    def __init__(self, document: Document, appearance: Appearance) -> None:
        super().__init__()
        self._document, self._appearance = document, appearance
        self.findings: list[Finding] = []
        self.worst_icon = QIcon()
        self.setWordWrap(True)
        self.setSpacing(2)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._go_to_cause)
        self.itemActivated.connect(self._go_to_cause)
        for signal in (document.case_changed, document.run_changed, appearance.changed):
            signal.connect(self._refresh)

    @Slot()
    def _refresh(self) -> None:
        document, theme = self._document, self._appearance.theme
        found = list(document.case.findings) if document.case else []
        if document.run and document.run.result and not document.out_of_date:
            known, result = {finding.message for finding in found}, document.run.result
            for severity, told in (
                (Severity.INFEASIBLE, result.reasons),
                (Severity.NOTICE, result.notices),
            ):
                found += [Finding(severity, message) for message in told if message not in known]
        self.findings = sorted(found, key=lambda finding: list(Severity).index(finding.severity))
        icons = {
            Severity.ERROR: qtawesome.icon("mdi6.close-circle", color=theme.danger),
            Severity.INFEASIBLE: qtawesome.icon("mdi6.alert", color=theme.warning),
            Severity.NOTICE: qtawesome.icon("mdi6.information-outline", color=theme.faint),
        }
        self.worst_icon = icons[self.findings[0].severity] if self.findings else QIcon()
        self.clear()
        for finding in self.findings[:_MOST_LISTED]:
            self.addItem(QListWidgetItem(icons[finding.severity], translate(finding.message)))
        if not self.findings or len(self.findings) > _MOST_LISTED:
            more = msg("… and {count:,} more.", count=len(self.findings) - _MOST_LISTED)
            self.addItem(
                translate(more if self.findings else msg("Nothing is wrong with this study."))
            )
        self.listed.emit()

    @Slot(QListWidgetItem)
    def _go_to_cause(self, item: QListWidgetItem) -> None:
        if self.row(item) < min(len(self.findings), _MOST_LISTED):
            self.chosen.emit(self.findings[self.row(item)])
