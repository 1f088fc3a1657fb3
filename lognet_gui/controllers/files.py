"""Opening, saving and closing studies, asking before any change is lost."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal, Slot
from PySide6.QtWidgets import QMenu, QWidget

from lognet.engine.case import Case, prepare
from lognet.io import benchmarks
from lognet.io.common.resources import is_shipped
from lognet.io.importing import tables
from lognet.io.opening import open_work
from lognet.io.project.archive import SUFFIX
from lognet.io.project.runs import Work
from lognet.io.project.saving import save_work
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import Study
from lognet_gui.base.file_dialogs import ask_for_destination, ask_for_study
from lognet_gui.base.i18n import tr
from lognet_gui.base.message_boxes import ask_to_save
from lognet_gui.base.settings import Preferences
from lognet_gui.base.widgets import without_shortcut
from lognet_gui.base.workers import Latest, Workers
from lognet_gui.document.document import Document
from lognet_gui.document.run import Run, restored_runs

Then = Callable[[], object]

_LONG_RUN = 30.0  # Seconds. To lose a shorter, unnamed run of a sample is not worth a question.


@dataclass(frozen=True)
class StudySource:
    """Where work comes from."""

    read: Callable[[], Work]  # Called off the window's thread.
    path: Path | None = None  # What it was opened from.
    unsaved: bool = False


class FileController(QObject):
    began = Signal()  # To open something.
    failed = Signal()  # To open it.
    changed = Signal()  # `path` or `modified` may have changed.
    status_message = Signal(object)
    committing = Signal()  # The moment to commit text that is typed but not yet entered.
    data_chosen = Signal(list)  # The paths of tables or layers, which are not yet a study.

    def __init__(
        self,
        document: Document,
        workers: Workers,
        preferences: Preferences,
        preload: Callable[[], object],
        window: QWidget,
    ) -> None:
        """`preload` runs in the worker that reads a study, to load what showing it will need."""
        super().__init__(window)
        self._preload = preload
        self._document, self._workers = document, workers
        self._preferences, self._window = preferences, window
        self._saves = Latest(workers)
        self._opening: StudySource | None = None
        self._saved: Work | None = None
        self._session = object()  # Tells a save of this study from a late one of the last.
        self.path: Path | None = None  # The .lognet file that Save writes.
        document.opened.connect(self._reset)
        document.study_changed.connect(self.changed)
        document.runs_changed.connect(self.changed)

    @property
    def modified(self) -> bool:
        work, saved = self._document.work, self._saved
        if work is None or saved is None:
            return work is not None
        if self.path is not None or work.study != saved.study or saved.runs:
            return work != saved
        return any(
            run.starred or run.renamed or (run.result and run.result.seconds >= _LONG_RUN)
            for run in self._document.runs
        )

    def open(self, source: str, then: Then | None = None) -> None:
        path = Path(source)
        own = path.resolve() if path.exists() and not is_shipped(path) else None
        self.take(StudySource(lambda: open_work(source), own), then)

    def open_any(self, paths: Sequence[Path]) -> None:
        """Open the first study among the paths. If there is none, import them as a new study."""

        self._workers.start(
            lambda: _study_among(paths),
            lambda study: self.open(str(study)) if study else self.data_chosen.emit(list(paths)),
        )

    def adopt(self, study: Study, unsaved: bool = True, then: Then | None = None) -> None:
        self.take(StudySource(lambda: Work(study), unsaved=unsaved), then)

    def take_over(self, other: "FileController") -> None:
        """Hold the work of another window, with its file and its unsaved changes."""
        self._document.take_over(other._document)
        self.path, self._saved = other.path, other._saved
        self.changed.emit()

    def regard_as_unchanged(self) -> None:
        """Mark a study with no file as unmodified, after changes such as a lesson's."""
        if self.path is None and self._document.study is not None:
            self._saved = Work(self._document.study)
            self.changed.emit()

    def take(self, origin: StudySource, then: Then | None = None) -> None:
        self.settle(lambda: self._read(origin, then))

    @Slot()
    def browse(self) -> None:
        if path := ask_for_study(self._window, self._preferences.folder):
            self.open_any([path])

    def list_recent(self, menu: QMenu) -> None:
        menu.clear()
        for path in self._preferences.recent:
            menu.addAction(without_shortcut(str(path)), partial(self.open, str(path)))
        if menu.isEmpty():
            menu.addAction(tr("Nothing has been opened yet")).setEnabled(False)

    @Slot()
    def close(self) -> None:
        self.settle(lambda: self._document.open(None))

    def settle(self, then: Then) -> None:
        """Continue once the changes are saved, or the user has discarded them."""
        self.committing.emit()
        if self._document.study is not None and self.modified:
            ask_to_save(self._window, self._document.study.name, lambda: self.save(then), then)
        else:
            then()

    def save(self, then: Then | None = None) -> None:
        if self.path is None:
            self.save_as(then)
        else:
            self._write(self.path, then)

    def save_as(self, then: Then | None = None) -> None:
        if (study := self._document.study) is not None:
            folder = self._preferences.folder
            if path := ask_for_destination(self._window, folder, study.name, self.path):
                self._write(path, then)

    def _read(self, origin: StudySource, then: Then | None) -> None:
        def read() -> tuple[Case, tuple[Run, ...]]:
            self._preload()
            work = origin.read()
            case = prepare(work.study)
            return case, restored_runs(work.runs, case)

        def show(answer: tuple[Case, tuple[Run, ...]]) -> None:
            if self._opening is not origin:
                return
            if origin.path is not None and origin.path.exists():
                self._preferences.note_opened(origin.path)
            self._document.open(*answer)
            if origin.path is not None and origin.path.suffix.lower() == SUFFIX:
                self.path = origin.path
            if origin.unsaved:
                self._saved = None
            self.changed.emit()
            if then is not None:
                then()

        def give_up(_: Exception) -> None:
            self.status_message.emit(msg("Nothing was opened."))
            self.failed.emit()

        self._opening = origin
        self.began.emit()
        self.status_message.emit(msg("Opening…"))
        self._workers.start(read, show, give_up)

    def _write(self, path: Path, then: Then | None) -> None:
        self.committing.emit()
        work, session = self._document.work, self._session
        assert work is not None

        def done(_: None) -> None:
            self._preferences.note_opened(path)
            if session is self._session:
                self.path, self._saved = path, work
                self.changed.emit()
                self.status_message.emit(msg("Saved to {path}", path=path))
                if then is not None:
                    self.settle(then)

        self.status_message.emit(msg("Saving…"))
        self._saves.start(
            lambda: save_work(work, path),
            done,
            lambda _: self.status_message.emit(msg("Nothing was saved.")),
        )

    @Slot()
    def _reset(self) -> None:
        self.path, self._saved, self._session = None, self._document.work, object()
        self.changed.emit()


def _study_among(paths: Sequence[Path]) -> Path | None:
    """The path to open as a study. If none is a study or a table, the first, to show its error."""
    data = any(path.suffix.lower() in tables.READERS for path in paths)
    return next(filter(_is_study, paths), None if data else paths[0])


def _is_study(path: Path) -> bool:
    suffix = path.suffix.lower()
    if suffix not in benchmarks.READERS or suffix not in tables.READERS:
        return path.is_dir() or suffix in (SUFFIX, ".toml", *benchmarks.READERS)
    try:  # A .txt or a .json may be either.
        open_work(path)
    except InputError:
        return False
    return True
