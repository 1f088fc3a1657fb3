"""The files chosen for the new study. They are read and reviewed off the window's thread."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from lognet.io.importing.draft import Target, entries_in, read_entry, reconciled
from lognet.io.importing.guess import proposed
from lognet.io.importing.pipeline import ImportEntry
from lognet.io.importing.source import Source
from lognet.io.importing.tables import READERS
from lognet_gui.base.workers import Latest, Workers
from lognet_gui.features.import_wizard.review import Review, review


class Sources(QObject):
    changed = Signal()  # `busy` may have.
    reviewed = Signal(int)  # `review` is new. The index is of the entry to look at, or -1 for any.

    def __init__(self, workers: Workers, parent: QObject) -> None:
        super().__init__(parent)
        self._workers, self._reviews = workers, Latest(workers)
        self._entries: Sequence[ImportEntry] = ()
        self.review: Review | None = None
        self.locked = False  # Entries are coming or going, so the review's indices may mislead.

    @property
    def busy(self) -> bool:
        return self.locked or self._reviews.busy

    def begin(self, target: Target, paths: Sequence[Path]) -> None:
        """For another model, the earlier files stay and the guesses are made again."""
        if self.review is None or target.model is not self.review.model:
            sources = [entry.source for entry in self._entries]
            self._read(
                target,
                lambda: [*(read_entry(own, target) for own in sources), *_entries(paths, target)],
                kept=(),
            )

    def add(self, paths: Sequence[Path]) -> None:
        target = self._target
        self._read(target, lambda: _entries(paths, target), self._entries)

    def remove(self, index: int) -> None:
        self.locked = True
        entries = [*self._entries[:index], *self._entries[index + 1 :]]
        self._review(self._target, entries, max(0, index - 1))

    def change(self, index: int, source: Source) -> None:
        target, entries, entry = self._target, self._entries, self._entries[index]

        def with_entry(new: ImportEntry) -> list[ImportEntry]:
            return [*entries[:index], new, *entries[index + 1 :]]

        def read_again() -> Sequence[ImportEntry]:
            if source.encoding != entry.source.encoding or entry.content is None:
                new = read_entry(source, target)
            else:
                known = (
                    self.review.draft.study.sites
                    if self.review and self.review.draft.study
                    else None
                )
                setting = (
                    target.setting
                    if source.table == "sites"
                    else replace(target.setting, sites=known)
                )
                new = ImportEntry(proposed(source, entry.content, setting), entry.content)
            return reconciled(with_entry(new), (), target)

        if (source.encoding, source.table) == (entry.source.encoding, entry.source.table):
            self._review(target, with_entry(replace(entry, source=source)), -1)
        else:
            self._wait_for(target, read_again, index)

    @property
    def _target(self) -> Target:
        assert self.review is not None
        return self.review.target

    def _read(
        self,
        target: Target,
        read: Callable[[], Sequence[ImportEntry]],
        kept: Sequence[ImportEntry],
    ) -> None:
        self._wait_for(target, lambda: reconciled(kept, read(), target), len(kept))

    def _wait_for(
        self, target: Target, work: Callable[[], Sequence[ImportEntry]], index: int
    ) -> None:
        self.locked = True
        self._workers.start(
            work, lambda entries: self._review(target, entries, index), self._unlock
        )
        self.changed.emit()

    def _review(self, target: Target, entries: Sequence[ImportEntry], index: int) -> None:
        def done(answer: Review) -> None:
            if answer.entries is self._entries:
                self.review = answer
                self.locked = self.locked and not awaited
                self.changed.emit()
                self.reviewed.emit(index)

        self._entries, awaited = entries, self.locked
        self._reviews.start(lambda: review(entries, target), done, self._unlock)
        self.changed.emit()

    def _unlock(self, _: Exception) -> None:
        """Go back to what could be reviewed."""
        self.locked, self._entries = False, self.review.entries if self.review else ()
        self.changed.emit()


def readable(paths: Sequence[Path]) -> Sequence[Path]:
    """All of a shapefile's parts are often picked, and both files of a TNTP network."""
    known = [
        p
        for p in paths
        if p.suffix.lower() in READERS
        and not re.search(r"_nodes?(_.*)?\.tntp$", p.name, re.IGNORECASE)
    ]
    return known or paths


def _entries(paths: Sequence[Path], target: Target) -> list[ImportEntry]:
    return [entry for path in readable(paths) for entry in entries_in(path, target)]
