"""The tables that the user edits, and their links to the map's selection and to problems."""

from functools import partial

from PySide6.QtCore import QObject, Slot
from PySide6.QtWidgets import QMenu

from lognet.editing.grid import Grid, grid_names
from lognet.editing.tables import table_named
from lognet.io.common.languages import translate
from lognet.study.findings import Finding
from lognet.study.messages import msg
from lognet.study.study import TABLES
from lognet_gui.base.actions import Commands
from lognet_gui.base.theme import Appearance
from lognet_gui.document.descriptions import road_of
from lognet_gui.document.document import Feature
from lognet_gui.panels.grid_view import GridView
from lognet_gui.tables.grid_contents import content_of
from lognet_gui.tables.grid_model import GridContent
from lognet_gui.tools.workbench import Workbench

_TITLES = {
    "sites": msg("Sites"),
    "roads": msg("Roads"),
    "links": msg("Links"),
    "periods": msg("Periods"),
    "distances": msg("Distances"),
}
_ON_REQUEST = ("roads", "distances")  # They have no tab until they have rows, or are asked for.


class InputTables(QObject):
    def __init__(
        self, workbench: Workbench, appearance: Appearance, commands: Commands, parent: QObject
    ) -> None:
        super().__init__(parent)
        self._workbench, self._appearance, self._commands = workbench, appearance, commands
        self._document = document = workbench.editor.document
        self.views: dict[str, GridView] = {}
        self.requested: set[str] = set()
        self._choosing = False
        for name in _TITLES:
            self.view(name)
        document.opened.connect(self._reset)
        for signal in (document.study_changed, document.case_changed):
            signal.connect(self._refresh)
        document.plan_changed.connect(self.views["sites"].refresh)
        document.selection_changed.connect(self._follow_selection)

    @property
    def names(self) -> list[str]:
        """The names of the tables that the model reads."""
        case = self._document.case
        return grid_names(case.model) if case else []

    @property
    def offered(self) -> list[str]:
        study = self._document.study
        return [
            name
            for name in self.names
            if name not in _ON_REQUEST or name in self.requested or getattr(study, name)
        ]

    @property
    def choosing(self) -> bool:
        """Whether the selection is being changed from one of these tables."""
        return self._choosing

    def title(self, name: str) -> str:
        return _TITLES.get(name, name.capitalize())

    def view(self, name: str) -> GridView:
        if name not in self.views:
            make, editor = partial(self._content, name), self._workbench.editor
            view = self.views[name] = GridView(name, make, editor, self._appearance, self._commands)
            view.setAccessibleName(translate(self.title(name)))
            view.chosen.connect(partial(self._choose, name))
            view.menu_opened.connect(partial(self._extend_menu, name))
            view.refresh()
        return self.views[name]

    def commit(self) -> None:
        for view in self.views.values():
            view.commit()

    def cause_of(self, finding: Finding) -> tuple[str, int, str | None] | None:
        """The table, row and, if one cell is invalid, column."""
        case, study = self._document.case, self._document.study
        if case is None or study is None or finding.row is None:
            return None
        source, row = finding.row
        for name in (name for name in self.names if name in TABLES):
            table = table_named(study, name)
            if source == table.source and row < len(table):
                grid = Grid(case.model, study, name)
                faulty = [field.name for field in grid.fields if grid.fault(row, field)]
                named = [finding.column] if finding.column in faulty else []
                return name, row, next(iter(named or faulty), None)
        return None

    def _content(self, name: str) -> GridContent | None:
        if name not in self.names:
            return None
        return content_of(self._document, name, self.views[name].grid_model.content)

    def feature_at(self, name: str, row: int) -> Feature | None:
        if (content := self.views[name].grid_model.content) is None:
            return None
        key = content.grid.text(row, "id")
        if name == "links":
            return Feature("flow", (content.grid.text(row, "from"), content.grid.text(row, "to")))
        if name == "roads":
            return Feature("road", key or str(row + 1))
        return Feature("site", key) if key and name in ("sites", "periods") else None

    def _choose(self, name: str, row: int) -> None:
        self._choosing = True
        self._document.select(self.feature_at(name, row))
        self._choosing = False

    def _extend_menu(self, name: str, menu: QMenu) -> None:
        if name in ("sites", "roads", "links"):
            self._workbench.menu.fill(menu, self._document.selection)

    @Slot()
    def _reset(self) -> None:
        self.requested.clear()
        for view in self.views.values():
            view.reset_view()

    @Slot()
    def _refresh(self) -> None:
        for view in self.views.values():
            view.refresh()

    @Slot()
    def _follow_selection(self) -> None:
        feature, study = self._document.selection, self._document.study
        if self._choosing or study is None:
            return
        kind, key = (feature.kind, str(feature.key)) if feature else (None, "")
        site = road = None
        if kind == "site" and key in (ids := study.sites.texts("id")):
            site = ids.index(key)
        elif kind == "road" and (found := road_of(self._document.case, key)):
            road = int(found[0].row[found[1]])
        elif kind == "road" and study.roads is not None and key in study.roads.cells("id"):
            road = study.roads.cells("id").index(key)
        self.views["sites"].reveal(site)
        self.views["roads"].reveal(road)
