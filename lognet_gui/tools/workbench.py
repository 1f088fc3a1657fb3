"""Putting the editing parts together, and connecting their commands."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Slot
from PySide6.QtWidgets import QApplication, QWidget

from lognet.editing.blank import blank_study
from lognet.editing.coordinates import Point
from lognet.editing.zones import layer_zones
from lognet.engine.upgrade import upgraded
from lognet.io.importing.tables import read_table
from lognet.io.project.runs import Work
from lognet.study.messages import msg
from lognet.study.table import Table
from lognet_gui.base.actions import Commands
from lognet_gui.base.file_dialogs import ask_for_layer
from lognet_gui.base.settings import Preferences
from lognet_gui.base.workers import Workers
from lognet_gui.controllers.files import FileController, StudySource
from lognet_gui.document.document import Document
from lognet_gui.map.view import MapView
from lognet_gui.tools.editor import Editor
from lognet_gui.tools.feature_menu import FeatureMenu
from lognet_gui.tools.features import FeatureEdits
from lognet_gui.tools.scenario_edits import ScenarioEdits
from lognet_gui.tools.toolbox import Toolbox
from lognet_gui.tools.what_if import WhatIf

_DEGREES_AROUND_A_TOWN = 2.0


class Workbench(QObject):
    def __init__(
        self,
        document: Document,
        workers: Workers,
        commands: Commands,
        map_view: MapView,
        files: FileController,
        preferences: Preferences,
    ) -> None:
        super().__init__(map_view)
        self._document, self._workers, self._map = document, workers, map_view
        self._files, self._preferences = files, preferences
        self.editor = Editor(document, workers, self)
        self.features, self.scenarios = FeatureEdits(self.editor), ScenarioEdits(self.editor)
        self.what_if = WhatIf(document, workers, commands, self)
        parts = self.features, self.scenarios, self.what_if
        self.toolbox = Toolbox(document, commands, map_view, *parts)
        self.menu = FeatureMenu(document, map_view, *parts)

        commands.new.triggered.connect(self._ask_for_new_study)
        commands.describe.triggered.connect(self._ask_for_description)
        commands.units.triggered.connect(self._ask_for_units)
        commands.upgrade.triggered.connect(
            lambda: self.editor.apply(msg("Upgrade the study"), upgraded)
        )
        commands.new_scenario.triggered.connect(lambda: self.scenarios.create())
        commands.copy_scenario.triggered.connect(lambda: self.scenarios.copy())
        commands.delete_scenario.triggered.connect(lambda: self.scenarios.delete())
        commands.zones_from_layer.triggered.connect(self._ask_for_layer)
        selection = commands.selection_menu
        selection.aboutToShow.connect(lambda: self.menu.fill_for_selection(selection))
        for action, method in (
            (commands.cut, "cut"),
            (commands.copy, "copy"),
            (commands.paste, "paste"),
            (commands.fill_down, "fill_down"),
            (commands.delete, "delete_selected"),
        ):
            action.triggered.connect(lambda _=False, method=method: self._tell_focus(method))

    @property
    def _window(self) -> QWidget:
        return self._map.window()

    def _tell_focus(self, method: str) -> None:
        """Send an Edit command to the widget that has the focus, if it supports the command."""
        focus = QApplication.focusWidget() or self._window.focusWidget()
        if focus is self._map and method == "delete_selected":
            self.features.delete(self._document.selection)
        else:
            act: Callable[[], object] = getattr(focus, method, lambda: None)
            act()

    @Slot()
    def _ask_for_new_study(self) -> None:
        from lognet_gui.dialogs.new_study import NewStudyDialog

        dialog = NewStudyDialog(self._window)
        dialog.chosen.connect(self._start_study)
        dialog.open()

    @Slot(str, str, str, object)
    def _start_study(self, name: str, model: str, crs: str, around: Point | None) -> None:
        def look() -> None:
            view = self._map.view
            if around is not None:
                x, y = around
                self._map.look_at(
                    replace(view, x=x, y=y, scale=view.width / _DEGREES_AROUND_A_TOWN)
                )
            self.toolbox.status_message.emit(
                msg("Click the map to add sites, or paste rows into the table.")
            )

        self._files.take(StudySource(lambda: Work(blank_study(name, model, crs))), look)

    @Slot()
    def _ask_for_description(self) -> None:
        from lognet_gui.dialogs.description import DescriptionDialog

        def describe(name: str, about: str, source: str) -> None:
            change = partial(replace, name=name, about=about, source=source)
            self.editor.apply(msg("Describe the study"), change)

        assert self._document.study is not None
        dialog = DescriptionDialog(self._document.study, self._window)
        dialog.chosen.connect(describe)
        dialog.open()

    @Slot()
    def _ask_for_units(self) -> None:
        from lognet_gui.dialogs.units import UnitsDialog

        assert self._document.study is not None
        dialog = UnitsDialog(self._document.study, self._window)
        dialog.accepted.connect(
            lambda: self.editor.apply(msg("Change the units"), dialog.fields.change())
        )
        dialog.open()

    @Slot()
    def _ask_for_layer(self) -> None:
        from lognet_gui.dialogs.zones import ZoneDialog

        def ask(layer: Table) -> None:
            def add(severity: float | str) -> None:
                self.scenarios.add_zones(
                    msg("Add zones"), lambda s: layer_zones(s, layer, severity)
                )

            if self._document.study is not None:
                dialog = ZoneDialog(layer, self.toolbox.share(), self._window)
                dialog.chosen.connect(add)
                dialog.open()

        if path := ask_for_layer(self._window, self._preferences.folder):
            self._workers.start(lambda: read_table(path), ask)
