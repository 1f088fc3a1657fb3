"""What the window remembers from one day to the next."""

from pathlib import Path
from typing import Any

from PySide6.QtCore import QSettings

_MOST_RECENT = 6


class Preferences:
    def __init__(self, remember: bool) -> None:
        """Without `remember`, nothing is read from earlier runs or kept for later ones."""
        self.remember = remember
        scope = QSettings.Format.IniFormat, QSettings.Scope.UserScope
        self._stored = QSettings(*scope, "lognet", "lognet") if remember else None
        self._values: dict[str, Any] = {}

    def get(self, key: str, default: Any = None) -> Any:
        stored = default if self._stored is None else self._stored.value(key, default)
        return self._values.get(key, stored)

    def set(self, key: str, value: Any) -> None:
        self._values[key] = value
        if self._stored is not None:
            self._stored.setValue(key, value)

    @property
    def folder(self) -> Path:
        """Where file dialogs start."""
        return Path(self.get("folder", str(Path.home())))

    @property
    def recovery_folder(self) -> Path | None:
        """The folder for automatic saves, beside the settings. None if nothing is remembered."""
        return None if self._stored is None else Path(self._stored.fileName()).with_name("recovery")

    @property
    def recent(self) -> list[Path]:
        paths = map(Path, filter(None, str(self.get("recent", "")).splitlines()))
        return [path for path in paths if path.exists()]

    def note_opened(self, path: Path) -> None:
        recent = list(dict.fromkeys([path.resolve(), *self.recent]))[:_MOST_RECENT]
        self.set("recent", "\n".join(map(str, recent)))
        self.set("folder", str(recent[0].parent))
