"""The chosen files, each with what it is used as and whether it needs attention."""

import qtawesome
from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Theme
from lognet_gui.base.widgets import tooltip
from lognet_gui.features.import_wizard.review import Review
from lognet_gui.features.import_wizard.source_form import TABLES


class FileList(QListWidget):
    def __init__(self, theme: Theme) -> None:
        super().__init__()
        self._theme = theme
        self.setAccessibleName(tr("Files"))
        self.setFixedHeight(4 * self.fontMetrics().lineSpacing() + 16)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def show_review(self, review: Review, row: int) -> None:
        """Without a signal. A `row` of -1 keeps the current one."""
        row, theme = self.currentRow() if row < 0 else row, self._theme
        with QSignalBlocker(self):
            self.clear()
            for index, entry in enumerate(review.entries):
                source = entry.source
                use = msg("Parameters") if entry.is_parameters else TABLES[source.table]
                icon, colour = "check", theme.accent
                if review.draft.outcomes[index].fault or review.questions[index]:
                    icon, colour = "alert-circle-outline", theme.danger
                elif not (source.table or entry.is_parameters):
                    icon, colour = "minus", theme.faint
                name = f"{source.part} ({source.path.name})" if source.part else source.path.name
                picture = qtawesome.icon(f"mdi6.{icon}", color=colour)
                item = QListWidgetItem(picture, f"{translate(use)}: {name}", self)
                item.setToolTip(tooltip(str(source.path)))
            self.setCurrentRow(min(max(row, 0), len(review.entries) - 1))
