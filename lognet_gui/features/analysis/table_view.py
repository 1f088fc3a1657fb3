"""A table of findings in the window."""

import heapq
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from lognet.analysis.tables import Number, ResultTable
from lognet.io.common.languages import translate
from lognet_gui.tables.sheet import SheetColumn, SheetData, SheetView

_WIDEST = 340
_MEASURED = 5  # Of a column's texts. The longest in English need not be the widest as shown.


@dataclass(frozen=True)
class KeyedTable:
    table: ResultTable
    keys: Sequence[Hashable] = ()  # What a click on each row chooses, if anything.

    @property
    def title(self) -> str:
        return self.table.title


class TableView(SheetView):
    def __init__(self) -> None:
        super().__init__(self._sheet, self._marked)
        self._shown = KeyedTable(ResultTable("", (), ()))
        self._key: Hashable = None

    def show_table(self, shown: KeyedTable) -> None:
        self._shown = shown
        self.setAccessibleName(translate(shown.title))
        self.refresh()

    def refresh(self) -> None:
        """A column here may hold figures of any size, so all its rows decide its width."""
        super().refresh()
        table, width = self._shown.table, self.fontMetrics().horizontalAdvance
        if table.header and self.isVisible():
            self.horizontalHeader().setStretchLastSection(not table.is_numeric(-1))
            for index, texts in enumerate(zip(table.header, *table.texts, strict=True)):
                longest = (texts[0], *heapq.nlargest(_MEASURED, texts[1:], key=len))
                self.setColumnWidth(
                    index, min(_WIDEST, max(map(width, map(translate, longest))) + 28)
                )

    def mark(self, key: Hashable) -> None:
        self._key = key
        self.follow()

    def content(self) -> ResultTable:
        return self._shown.table

    def _marked(self) -> Hashable:
        return self._key

    def _sheet(self) -> SheetData:
        table = self._shown.table
        columns = [
            SheetColumn(
                heading, [row[k] for row in table.rows], _text if table.is_numeric(k) else None
            )
            for k, heading in enumerate(table.header)
        ]
        return SheetData(self._shown.keys or [Unkeyed() for _ in table.rows], columns)


class Unkeyed:
    """The key of a row that stands for nothing."""


def _text(entry: object) -> str:
    return entry.text if isinstance(entry, Number) else str(entry)
