"""The steps that can be undone. Each holds some value, before and after."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QObject
from PySide6.QtGui import QUndoCommand, QUndoStack

from lognet_gui.base.widgets import one_line, without_shortcut

Owner = TypeVar("Owner", bound=QObject)
Value = TypeVar("Value")


@dataclass(frozen=True)
class _Change:
    label: str
    put: Callable[[Any, Any], None]
    before: Any
    after: Any


class UndoHistory(QUndoStack, Generic[Owner]):
    def __init__(self, owner: Owner) -> None:
        super().__init__(owner)
        self._owner = owner
        self._copying = False

    def record(
        self,
        label: str,
        put: Callable[[Owner, Value], None],
        before: Value,
        after: Value,
        gesture: object = None,
    ) -> None:
        """Apply `after` as a step. Steps of one `gesture`, such as a slider's drag, become one."""
        self.push(_Step(_Change(label, put, before, after), self._apply, gesture))

    def take_over(self, other: "UndoHistory[Owner]") -> None:
        """Copy the steps of another history without applying them."""
        self._copying = True
        for index in range(other.count()):
            step = other.command(index)
            assert isinstance(step, _Step)
            self.push(_Step(step.change, self._apply))
        self.setIndex(other.index())
        self._copying = False

    def _apply(self, change: _Change, value: Any) -> None:
        if not self._copying:
            change.put(self._owner, value)


class _Step(QUndoCommand):
    def __init__(
        self, change: _Change, apply: Callable[[_Change, Any], None], gesture: object = None
    ) -> None:
        super().__init__(without_shortcut(one_line(change.label)))  # For a menu.
        self.change, self._apply, self._gesture = change, apply, gesture

    def id(self) -> int:
        return -1 if self._gesture is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Step) or other._gesture is not self._gesture:
            return False
        self.change = replace(self.change, after=other.change.after)
        return True

    def redo(self) -> None:
        self._apply(self.change, self.change.after)

    def undo(self) -> None:
        self._apply(self.change, self.change.before)
