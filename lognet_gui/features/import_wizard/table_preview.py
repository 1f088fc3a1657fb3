"""The first rows of a file's table."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem

from lognet.io.common.languages import translate
from lognet.io.importing.pipeline import ImportEntry, ImportOutcome
from lognet.study.table import cell_text
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Theme

_MOST_ROWS, _MOST_COLUMNS, _MOST_CHARACTERS = 100, 40, 200


class TablePreview(QTableWidget):
    def __init__(self, theme: Theme) -> None:
        super().__init__()
        self._faint = QColor(theme.faint)
        self.setObjectName("grid")
        self.setAccessibleName(tr("The table as it is read"))
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.horizontalHeader().setMaximumSectionSize(220)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().lineSpacing() + 5)

    def show_entry(self, entry: ImportEntry, outcome: ImportOutcome) -> None:
        """As it is read or, until it can be, as the file has it. Columns not used are faint."""
        table, labels = outcome.table, {}
        if table is not None and outcome.layout is not None:
            ours = (column for column in outcome.layout.columns if column.name in table.columns)
            labels = {c.name: translate(c.label) for c in ours}
        elif entry.content is not None:
            table = entry.content.table
        self.setColumnCount(0)
        self.setRowCount(0 if table is None else min(len(table), _MOST_ROWS))
        if table is None:
            return
        names = list(dict.fromkeys([*labels, *table.columns]))[:_MOST_COLUMNS]
        self.setColumnCount(len(names))
        self.setHorizontalHeaderLabels([labels.get(name, name) for name in names])
        self.setVerticalHeaderLabels(list(map(str, table.lines[:_MOST_ROWS])))
        for column, name in enumerate(names):
            for row, cell in enumerate(table.cells(name)[:_MOST_ROWS]):
                item = QTableWidgetItem(cell_text(cell)[:_MOST_CHARACTERS])
                if labels and name not in (*labels, "x", "y"):  # A layer's points give those.
                    item.setForeground(self._faint)
                self.setItem(row, column, item)
        self.resizeColumnsToContents()
