"""The commands that write plans, maps and reports."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Slot
from PySide6.QtGui import QAction, QGuiApplication, QImage, QKeySequence

from lognet.io.common.languages import translate
from lognet.io.export.exporter import FORMATS, companions, export_plans
from lognet.study.formatting import listing
from lognet.study.messages import join, msg
from lognet_gui.base.message_boxes import show_error
from lognet_gui.dialogs.choices import ask_for_file
from lognet_gui.report.pictures import PICTURE_KINDS, Picture
from lognet_gui.report.sections import extra_sections

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow


def install(window: "MainWindow") -> None:
    ExportCommands(window)


class ExportCommands(QObject):
    """The export commands. Each imports what it needs, so that the window starts sooner."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self.report = self._action(msg("Write a re&port…"), "Ctrl+P", self._write_report)
        self.save_map = self._action(msg("Save the &map…"), "Ctrl+Shift+E", self._save_map)
        self.copy_map = self._action(msg("Cop&y the map"), "Ctrl+Shift+C", self._copy_map)

        commands, menu = window.commands, window.commands.file_menu
        after_export = menu.actions()[menu.actions().index(commands.export) + 1]
        menu.insertActions(after_export, [self.report, self.save_map, self.copy_map])
        commands.export.triggered.connect(self._export)
        window.map.scene_changed.connect(self._enable)
        window.document.plan_changed.connect(self._enable)
        self._enable()

    def _action(self, text: str, keys: str, slot: Callable[[], None]) -> QAction:
        action = QAction(translate(text), self)
        action.setShortcut(QKeySequence(keys))
        action.triggered.connect(slot)
        return action

    @Slot()
    def _enable(self) -> None:
        self.report.setEnabled(self._window.document.plan is not None)
        for action in (self.save_map, self.copy_map):
            action.setEnabled(self._window.map.scene is not None)

    @Slot()
    def _export(self) -> None:
        from lognet_gui.features.export.dialog import ExportDialog

        window = self._window
        run, index = window.document.run, window.document.plan_index
        assert run is not None
        dialog = ExportDialog(window, run, index, window.preferences.get("export_format", ""))

        def export() -> None:
            suffix, crs, whole = dialog.suffix, dialog.system.crs, dialog.whole_front.isChecked()
            plans = dict(enumerate(run.front, 1)) if whole else {index + 1: run.plans[index]}
            study = run.case.study.name
            name = (
                msg("{study} plans", study=study)
                if whole
                else msg("{study} plan {number}", study=study, number=index + 1)
            )
            kinds = {suffix: FORMATS[suffix].label}
            window.preferences.set("export_format", suffix)
            inputs = window.document.study.files if window.document.study else ()
            notices: list[str] = []

            def write(to: Path) -> list[Path]:
                return export_plans(run.case, plans, to, crs, notices.append, inputs)

            self._write(msg("Export"), name, kinds, write, notices)

        dialog.accepted.connect(export)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    @Slot()
    def _write_report(self) -> None:
        from lognet_gui.report.writing import prepare_report

        run, index = self._window.document.run, self._window.document.plan_index
        assert run is not None
        extras = [
            section for source in extra_sections(self._window) for section in source(run, index)
        ]
        name = msg("{study} report", study=run.case.study.name)
        kinds = {".pdf": "PDF"}
        self._write(msg("Write a report"), name, kinds, prepare_report(run, index, extras))

    @Slot()
    def _save_map(self) -> None:
        picture, study = self._picture(), self._window.document.study
        assert study is not None
        name = msg("{study} map", study=study.name)
        self._write(
            msg("Save the map"), name, PICTURE_KINDS, lambda to: picture.save(to, study.name)
        )

    @Slot()
    def _copy_map(self) -> None:
        def copy(image: QImage) -> None:
            QGuiApplication.clipboard().setImage(image)
            self._window.status.tell(msg("The map is on the clipboard."))

        self._window.workers.start(self._picture().image, copy)

    def _picture(self) -> Picture:
        """The map as it is on the screen."""
        shown = self._window.map
        assert shown.scene is not None
        theme = self._window.appearance.theme
        return Picture.of_map(shown.scene, shown.view, theme, frozenset(shown.hidden))

    def _write(
        self,
        title: str,
        name: str,
        kinds: dict[str, str],
        write: Callable[[Path], Sequence[Path] | None],
        notices: Sequence[str] = (),
    ) -> None:
        """Write in the background. `write` returns its files, if they are not just the chosen one.

        The `notices` that there are by then are shown.
        """
        window, status = self._window, self._window.status
        path = ask_for_file(window, title, window.preferences, name, kinds, companions)
        if path is None:
            return

        def tell(files: Sequence[Path] | None) -> None:
            names = listing((file.name for file in files or [path]), most=4)
            status.tell(msg("Saved {names} in {folder}", names=names, folder=path.parent))
            if notices:
                show_error(
                    window, join("\n", [msg("The files are saved, with these changes."), *notices])
                )

        status.tell(msg("Writing {file}…", file=path.name))
        window.workers.start(lambda: write(path), tell, lambda _: status.tell(""))
