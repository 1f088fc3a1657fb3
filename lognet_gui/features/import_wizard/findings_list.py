"""What is still wrong, or worth a look."""

from collections.abc import Sequence

import qtawesome
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from lognet.io.common.languages import translate
from lognet.study.findings import Finding, Severity
from lognet.study.messages import msg
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Theme

_MOST = 50


class FindingsList(QListWidget):
    def __init__(self, theme: Theme) -> None:
        super().__init__()
        self._theme = theme
        self.setWordWrap(True)
        self.setSpacing(2)
        self.setAccessibleName(tr("Problems"))
        self.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)

    @property
    def text(self) -> str:
        return "\n".join(self.item(row).text() for row in range(self.count()))

    def show_findings(self, findings: Sequence[Finding], all_well: str) -> None:
        """`all_well` heads the list unless something must be corrected."""
        self.clear()
        ordered = sorted(findings, key=lambda found: found.severity is Severity.NOTICE)
        if all_well and all(found.severity is Severity.NOTICE for found in findings):
            self._add("check-circle-outline", self._theme.accent, all_well)
        for found in ordered[:_MOST]:
            if found.severity is Severity.NOTICE:
                self._add("information-outline", self._theme.warning, found.message)
            else:
                self._add("alert-circle-outline", self._theme.danger, found.message)
        if len(ordered) > _MOST:
            self._add(
                "dots-horizontal",
                self._theme.faint,
                msg("… and {count:,} more.", count=len(ordered) - _MOST),
            )

    def _add(self, icon: str, colour: str, text: str) -> None:
        QListWidgetItem(qtawesome.icon(f"mdi6.{icon}", color=colour), translate(text), self)
