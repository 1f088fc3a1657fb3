"""Saving unsaved work aside from time to time, and offering it back after a crash.

Each window has a folder of its own, and holds a lock on it. A folder whose lock can be taken
belongs to a process that has died.
"""

import shutil
import uuid
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QDateTime, QLocale, QLockFile, QObject, QTimer, Signal, Slot
from PySide6.QtWidgets import QWidget

from lognet.io.common.atomic import write_text
from lognet.io.opening import open_work
from lognet.io.project.archive import write_container
from lognet.io.project.runs import Work
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet_gui.base.message_boxes import ask_to_recover
from lognet_gui.base.workers import Latest, Workers
from lognet_gui.controllers.files import FileController, StudySource
from lognet_gui.document.document import Document

_DELAY_MILLISECONDS = 15_000
_WORK, _NOTE = "work.lognet", "note.txt"  # The note holds the study's file, then its name.


@dataclass(frozen=True)
class _Place:
    folder: Path
    lock: QLockFile

    @classmethod
    def at(cls, folder: Path) -> "_Place":
        lock = QLockFile(str(folder.with_suffix(".lock")))
        lock.setStaleLockTime(0)  # Only a dead owner makes it stale, never its age.
        return cls(folder, lock)

    def empty(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)


class Recovery(QObject):
    status_message = Signal(object)

    def __init__(
        self,
        document: Document,
        files: FileController,
        workers: Workers,
        root: Path | None,
        window: QWidget,
    ) -> None:
        """Without a `root` it does nothing."""
        super().__init__(window)
        self._document, self._files, self._window, self._root = document, files, window, root
        self._writes = Latest(workers)
        self._place: _Place | None = None
        self.timer = QTimer(self, singleShot=True, interval=_DELAY_MILLISECONDS)
        self.timer.timeout.connect(self._write)
        files.changed.connect(self._follow)

    def offer(self) -> None:
        """Ask about the newest work that a dead process left."""
        left = self._root.glob(f"*/{_WORK}") if self._root else ()
        for file in sorted(left, key=lambda file: file.stat().st_mtime, reverse=True):
            place = _Place.at(file.parent)
            if place.lock.tryLock(0):
                self._ask(place)
                return

    def set_aside_now(self) -> None:
        if self._files.modified:
            self.timer.stop()
            self._write()

    def finish(self, discard: bool) -> None:
        """Remove this window's saved work. Call it after the workers have finished."""
        self.timer.stop()
        if self._place is not None:
            if discard or not self._files.modified:
                self._place.empty()
            self._place.lock.unlock()
            self._place = None

    def _ask(self, place: _Place) -> None:
        file, note = place.folder / _WORK, place.folder / _NOTE
        lines = note.read_text("utf-8", errors="replace") if note.is_file() else ""
        home, _, name = lines.partition("\n")
        saved = QDateTime.fromSecsSinceEpoch(int(file.stat().st_mtime))

        def take_over() -> None:
            if self._place is not None:
                self._place.empty()
                self._place.lock.unlock()
            self._place = place
            self.status_message.emit(msg("Your work was recovered. Save it to keep it."))

        def recover() -> None:
            origin = StudySource(lambda: open_work(file), Path(home) if home else None, True)
            self._files.take(origin, take_over)

        def discard() -> None:
            place.empty()
            place.lock.unlock()
            self.offer()

        when = QLocale().toString(saved, QLocale.FormatType.ShortFormat)
        ask_to_recover(self._window, name, when, recover, discard, place.lock.unlock)

    @Slot()
    def _follow(self) -> None:
        if not self._files.modified:
            self.timer.stop()
            if self._place is not None and (self._place.folder.exists() or self._writes.busy):
                self._writes.start(self._place.empty, lambda _: None)
        elif self._root is not None and not self.timer.isActive():
            self.timer.start()

    @Slot()
    def _write(self) -> None:
        if (work := self._document.work) is None or self._root is None:
            return
        if self._place is None:
            place = _Place.at(self._root / uuid.uuid4().hex)
            if not _can_make(self._root) or not place.lock.tryLock(0):
                self.status_message.emit(
                    msg("Autosave cannot write to {root}. Save your work.", root=self._root)
                )
                return
            self._place = place
        folder, home = self._place.folder, self._files.path
        self._writes.start(lambda: _set_aside(work, home, folder), self._tell_fault)

    def _tell_fault(self, fault: str) -> None:
        if fault:
            self.status_message.emit(fault)


def _can_make(folder: Path) -> bool:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return False
    return True


def _set_aside(work: Work, home: Path | None, folder: Path) -> str:
    """Save the work. A failure goes to the status bar only, since it may repeat."""
    try:
        write_container(work, folder / _WORK)
        write_text(folder / _NOTE, f"{home or ''}\n{work.study.name}")
    except InputError as error:
        return msg("Autosave failed. {error}", error=str(error))
    return ""
