"""The form that says how one file is read. It starts from our guesses."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QGridLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QWidget,
)

from lognet.io.common.languages import translate
from lognet.io.importing.draft import Target
from lognet.io.importing.guess import swapped
from lognet.io.importing.layout import TableLayout
from lognet.io.importing.pipeline import ImportEntry
from lognet.io.importing.towns import chosen_town, town_label
from lognet.io.importing.units import UNITS, unit_in, unit_label
from lognet.study.columns import LAYER_COLUMNS
from lognet.study.messages import msg
from lognet.study.schema import Column
from lognet.study.units import MONEY
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import one_line, plain_label, tooltip
from lognet_gui.dialogs.choices import SYSTEMS, SteadyBox, SystemBox
from lognet_gui.features.import_wizard.review import town_choices, word_meanings

TABLES = {
    "sites": msg("Sites"),
    "roads": msg("Roads"),
    "distances": msg("Distances"),
    "links": msg("Allowed links"),
    "periods": msg("Values by period"),
    "population": msg("Population"),
    "vehicles": msg("Vehicle types"),
    "": msg("Not used"),
}
_ENCODINGS = (
    "UTF-8",
    "GBK",
    "Big5",
    "Windows-1252",
    "Windows-1250",
    "Windows-1251",
    "Shift_JIS",
    "EUC-KR",
)
_NOTATIONS = {None: msg("As the file shows"), ".": "1,234.5", ",": "1.234,5"}
_STATUSES = {
    "candidate": msg("The solver decides"),
    "open": msg("Always open"),
    "closed": msg("Closed"),
}
_DIRECTIONS = {
    "0": msg("Both ways"),
    "1": msg("As drawn"),
    "-1": msg("Against the drawing"),
    "closed": msg("Closed"),
}
_MOST_TOWNS = 300  # With more, only those that need a choice are listed.
_NUMBERED = "\0"  # Stands for a column of row numbers.


class SourceForm(QWidget):
    """It is made again when what it must offer changes; see `outline`."""

    changed = Signal(object)  # A Source.

    def __init__(self, entry: ImportEntry, layout: TableLayout | None, target: Target) -> None:
        super().__init__()
        self.setObjectName("sheet")
        self.source, self._model = entry.source, target.model
        self.fields: dict[str, QWidget] = {}
        self._labels: dict[QWidget, QLabel] = {}  # By field.
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(12, 10, 12, 10)
        self._grid.setVerticalSpacing(4)
        self._grid.setColumnStretch(1, 1)
        if entry.content is not None:
            self._row(
                msg("Use as"), self._box("table", TABLES, self.source.table, self._setter("table"))
            )
        if self.source.table != "sites" and getattr(target.study, self.source.table, None):
            self._check_box("replaces", msg("Replace the study's table"), "replaces")
        if layout is not None:
            self._add_towns(layout)
            self._heading(msg("Columns"))
            for column in layout.columns:
                self._add_column(column, layout)
            self._add_words(layout)
            self._add_places(layout)
        if self.source.table or entry.content is None:
            self._add_text(entry)
        self._grid.setRowStretch(self._grid.rowCount(), 1)

    @staticmethod
    def outline(entry: ImportEntry, layout: TableLayout | None) -> object:
        if layout is None:
            return entry.source.path, entry.source.part, entry.source.table, id(entry.content)
        shown = entry.source.table, entry.source.number_rows, layout.columns, layout.headings
        return id(entry.content), *shown

    def mark(self, wanting: Collection[str]) -> None:
        """Show which fields still want an answer."""
        marked = [self.fields.get(name) for name in wanting]
        for field, label in self._labels.items():
            label.setObjectName("fault" if field in marked else "")
            label.style().polish(label)

    def _add_column(self, column: Column, layout: TableLayout) -> None:
        name, source = column.name, self.source
        heading = layout.headings.get(name, "")
        options = {"": msg("(the same for all)") if name == "role" else msg("(none)")} | {
            own: own for own in layout.table.columns
        }
        is_site_id = name == "id" and source.table == "sites"
        if is_site_id:
            options[_NUMBERED] = msg("(number the rows)")
        current = _NUMBERED if is_site_id and source.number_rows else heading
        box = self._box(name, options, current, partial(self._choose_column, name))
        beside: QWidget | None = None
        if is_site_id:
            beside = self._line(
                "id_prefix", source.id_prefix, msg("prefix"), self._setter("id_prefix")
            )
            beside.setToolTip(
                tooltip(msg("A prefix for every id, so that the ids of two files differ."))
            )
        elif (
            heading and column.unit in UNITS and (column.unit != MONEY or unit_in(heading, column))
        ):
            beside = self._unit_box(column, heading, measurable=layout.table.geometry is not None)
        elif not heading and name == "role":
            roles = {"": msg("choose…")} | {role.name: role.label for role in self._model.roles}
            beside = self._box(
                "fill.role", roles, source.fill.get(name, ""), self._option_setter("fill", name)
            )
        elif (
            not heading
            and name not in ("id", "name", "x", "y", "from", "to", "town")
            and column not in LAYER_COLUMNS
        ):
            hint = (
                msg("for all ({unit})", unit=column.unit)
                if column.unit in ("t", "km", "km/h", "h")
                else msg("for all")
            )
            beside = self._line(
                f"fill.{name}", source.fill.get(name, ""), hint, self._option_setter("fill", name)
            )
            beside.setToolTip(tooltip(msg("One value for every row that this column applies to.")))
        self._row(column.label, box, beside)

    def _unit_box(self, column: Column, heading: str, measurable: bool) -> QComboBox:
        units = {
            unit: msg("in {unit}", unit=unit) if unit[0].isalpha() else unit_label(unit)
            for unit in UNITS[column.unit]
        }
        stated = self.source.units.get(column.name)
        if measurable and column.name == "length":
            units, current = {"": msg("measure")} | units, stated or ""
        elif (current := stated or unit_in(heading, column) or "") == "":
            unknown = unit_in(heading, column) is None
            units, current = (
                ({"": msg("unit…")} | units, "") if unknown else (units, next(iter(units)))
            )
        return self._box(
            f"unit.{column.name}", units, current, self._option_setter("units", column.name)
        )

    def _add_words(self, layout: TableLayout) -> None:
        roles = {role.name: role.label for role in self._model.roles}
        for column, option, title, ours in (
            ("role", "roles", msg("What the roles mean"), roles),
            ("status", "statuses", msg("What the statuses mean"), _STATUSES),
            ("oneway", "directions", msg("What the directions mean"), _DIRECTIONS),
        ):
            meanings = word_meanings(layout, self.source, self._model, column)
            if meanings.keys() - ours.keys():
                self._heading(title)
                for word, meaning in meanings.items():
                    options = {"": msg("choose…")} | ours
                    self._row(
                        word,
                        self._box(
                            f"{column}.{word}", options, meaning, self._option_setter(option, word)
                        ),
                    )

    def _add_towns(self, layout: TableLayout) -> None:
        found = town_choices(layout)
        listed = [name for name, towns in found.items() if len(towns) > (len(found) > _MOST_TOWNS)]
        if listed:
            self._heading(msg("Towns that were found"))
        for name in sorted(listed, key=lambda name: len(found[name]) == 1):
            town = chosen_town(found[name], self.source.towns.get(name))
            options = {"": msg("choose…")} if len(found[name]) > 1 else {}
            options |= {own.key: town_label(own) for own in found[name]}
            self._row(
                name,
                self._box(
                    f"town.{name}", options, town and town.key, self._option_setter("towns", name)
                ),
            )

    def _check_box(self, name: str, label: str, option: str) -> None:
        box = self.fields[name] = QCheckBox(translate(label))
        box.setChecked(getattr(self.source, option))
        box.toggled.connect(self._setter(option))
        self._wide(box)

    def _add_places(self, layout: TableLayout) -> None:
        geometry = layout.table.geometry
        if geometry is None and all(column.name != "x" for column in layout.columns):
            return
        self._heading(msg("Coordinates"))
        box = self.fields["crs"] = SystemBox()
        stated = geometry.crs if geometry else None
        own = {None: msg("As the file says ({stated})", stated=stated[:24])} if stated else {}
        box.offer(own | SYSTEMS, self.source.crs)
        box.changed.connect(lambda: self._change(crs=box.crs))
        self._wide(box)
        if geometry is None:
            swap = self.fields["swap"] = QPushButton(
                tr("Swap longitude and latitude"), autoDefault=False
            )
            swap.clicked.connect(lambda: self._change(**vars(swapped(self.source, layout.table))))
            self._wide(swap)
        if self.source.table == "sites":
            self._check_box("skip", msg("Leave out rows that have no position"), "skip_unplaced")

    def _add_text(self, entry: ImportEntry) -> None:
        self._heading(msg("Text and numbers"))
        guessed = entry.content.encoding if entry.content and not self.source.encoding else ""
        automatic = (
            msg("{guessed} (guessed)", guessed=guessed) if guessed else msg("As the file shows")
        )
        encodings = {None: automatic} | {name: name for name in _ENCODINGS}
        self._row(
            msg("Encoding"),
            self._box("encoding", encodings, self.source.encoding, self._setter("encoding")),
        )
        if entry.content is not None:
            self._row(
                msg("Numbers"),
                self._box("decimal", _NOTATIONS, self.source.decimal, self._setter("decimal")),
            )

    def _choose_column(self, name: str, heading: str) -> None:
        source = self.source
        numbered = heading == _NUMBERED if name == "id" else source.number_rows
        self._change(
            columns={**source.columns, name: "" if heading == _NUMBERED else heading},
            number_rows=numbered,
            fill={key: value for key, value in source.fill.items() if key != name},
            units={key: value for key, value in source.units.items() if key != name},
        )

    def _change(self, **changes: Any) -> None:
        self.source = replace(self.source, **changes)
        self.changed.emit(self.source)

    def _setter(self, option: str) -> Callable[[Any], None]:
        return lambda value: self._change(**{option: value})

    def _option_setter(self, option: str, key: str) -> Callable[[str], None]:
        """Sets one entry of an option, or with "" removes it."""

        def file(value: str) -> None:
            entries = {**getattr(self.source, option), key: value.strip()}
            self._change(**{option: {name: text for name, text in entries.items() if text}})

        return file

    def _box(
        self, name: str, options: Mapping[Any, str], current: Any, choose: Callable[[Any], None]
    ) -> QComboBox:
        box = self.fields[name] = SteadyBox()
        keys = list(options)
        box.addItems([one_line(label) for label in options.values()])
        box.setCurrentIndex(keys.index(current) if current in keys else 0)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.activated.connect(lambda index: choose(keys[index]))
        return box

    def _line(self, name: str, text: str, hint: str, enter: Callable[[str], None]) -> QLineEdit:
        line = self.fields[name] = QLineEdit(text)
        line.setObjectName("field")
        line.setPlaceholderText(translate(hint))
        line.textEdited.connect(enter)
        return line

    def _row(self, label: str, field: QWidget, beside: QWidget | None = None) -> None:
        row, words = self._grid.rowCount(), plain_label(translate(label)[:40], wrap=True)
        words.setFixedWidth(self.fontMetrics().horizontalAdvance(msg("Longitude or x")) + 26)
        self._labels[field] = words
        self._grid.addWidget(words, row, 0)
        self._grid.addWidget(field, row, 1, 1, 1 if beside else 2)
        field.setAccessibleName(translate(label))
        if beside is not None:
            beside.setAccessibleName(translate(label))
            beside.setFixedWidth(self.fontMetrics().horizontalAdvance(msg("Demand site")) + 36)
            self._grid.addWidget(beside, row, 2)

    def _heading(self, text: str) -> None:
        self._wide(plain_label(text, "heading"))

    def _wide(self, widget: QWidget) -> None:
        self._grid.addWidget(widget, self._grid.rowCount(), 0, 1, 3)
