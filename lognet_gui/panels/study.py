"""The Study panel: what the study is, its parameters, the solver's settings, the map's layers."""

from typing import Any

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QCheckBox, QGridLayout, QWidget

from lognet.engine.runner import STALL
from lognet.io.common.languages import translate
from lognet.search.solver import Solver
from lognet.study.messages import msg
from lognet.study.parameters import overridden
from lognet.study.schema import Parameter
from lognet.study.units import BASE_UNITS
from lognet_gui.base.theme import font
from lognet_gui.base.widgets import plain_label, without_shortcut
from lognet_gui.document.document import Document
from lognet_gui.map.view import MapView
from lognet_gui.panels.form import Form
from lognet_gui.panels.page import Page, swap
from lognet_gui.panels.parameters import ParameterForm

_SEED = Parameter(
    "seed",
    msg("Random seed"),
    msg("A different seed gives a different search."),
    "integer",
    default=1,
)
_OF_ALL_SOLVERS = _SEED.name, STALL.name


class StudyPanel(Page):
    def __init__(self, document: Document, map_view: MapView) -> None:
        super().__init__()
        self._document, self._map = document, map_view
        self._search: dict[str, Any] = {}
        self._title = plain_label(wrap=True)
        self._title.setFont(font(1.2, bold=True))
        self._about, self._source = plain_label(wrap=True), plain_label(style="faint", wrap=True)
        self._source.setFont(font(0.88))
        self.parameters, self._settings = ParameterForm(), Form((), {}, BASE_UNITS)
        self._layers = QWidget()
        self.switches: dict[str, QCheckBox] = {}
        self.add(self._title, self._about, self._source)
        self.add(plain_label(msg("Parameters"), "heading"), self.parameters)
        self.add(plain_label(msg("Search"), "heading"), self._settings)
        self.add(plain_label(msg("Map layers"), "heading"), self._layers)
        self.parameters.entered.connect(document.set_parameter)
        document.study_changed.connect(self._describe)
        document.case_changed.connect(self._show_values)
        map_view.scene_changed.connect(self._list_layers)

    @property
    def seed(self) -> Any:
        return self._search.get(_SEED.name, _SEED.default)

    @property
    def stall(self) -> Any:
        return self._search.get(STALL.name)

    @property
    def settings(self) -> dict[str, Any]:
        return {name: value for name, value in self._search.items() if name not in _OF_ALL_SOLVERS}

    def commit(self) -> None:
        self.parameters.form.commit()
        self._settings.commit()

    def take_over(self, other: "StudyPanel") -> None:
        """Copy the seed and the solver's settings."""
        self._search = other._search
        self._settings.show_values(self._search)

    def show_settings(self, solver: Solver[Any]) -> None:
        self._search = {
            name: self._search[name] for name in _OF_ALL_SOLVERS if name in self._search
        }
        self._settings = swap(
            self._settings, Form((*solver.settings, _SEED, STALL), self._search, BASE_UNITS)
        )
        self._settings.entered.connect(self._set_search)
        self._settings.line_up_with(self.parameters.form)

    @Slot(str)
    def focus_parameter(self, name: str) -> None:
        if (field := self.parameters.fields.get(name)) is not None:
            self.raise_requested.emit()
            self.ensureWidgetVisible(field)
            field.setFocus(Qt.FocusReason.TabFocusReason)

    @Slot()
    def _describe(self) -> None:
        study = self._document.study
        texts = (study.name, study.about, study.source) if study else ("", "", "")
        for label, text in zip((self._title, self._about, self._source), texts, strict=True):
            label.setText(translate(text))
            label.setVisible(bool(text))

    @Slot()
    def _show_values(self) -> None:
        if (case := self._document.case) is not None:
            self.parameters.show_case(case, with_sliders=True)
            self._settings.line_up_with(self.parameters.form)

    def _set_search(self, _label: str, name: str, value: Any, _drag: object) -> None:
        self._search = overridden(self._search, {name: value})
        self._settings.show_values(self._search)

    @Slot()
    def _list_layers(self) -> None:
        names = list(self._map.scene.switches()) if self._map.scene else []
        if names == list(self.switches):
            return
        layers = QWidget()
        grid = QGridLayout(layers)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        self.switches = {name: QCheckBox(without_shortcut(translate(name))) for name in names}
        for index, (name, box) in enumerate(self.switches.items()):
            box.setChecked(name not in self._map.hidden)
            box.toggled.connect(lambda on, name=name: self._map.switch(name, on))
            grid.addWidget(box, *divmod(index, 2))
        self._layers = swap(self._layers, layers)
