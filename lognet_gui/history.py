"""A step that can be undone: some value, before and after."""

from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtGui import QUndoCommand

from lognet_gui.language import tr
from lognet_gui.text import without_shortcut

Value = TypeVar("Value")


class Step(QUndoCommand):
    """Steps of one `gesture`, such as the drag of a slider, merge into one."""

    def __init__(
        self,
        label: str,
        put: Callable[[Value], None],
        before: Value,
        after: Value,
        gesture: object = None,
    ) -> None:
        super().__init__(without_shortcut(tr(" ".join(label.split()))))  # It is shown in a menu.
        self._put: Callable[[Any], None] = put
        self._before: Any = before
        self._after: Any = after
        self._gesture = gesture

    def id(self) -> int:
        return -1 if self._gesture is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, Step) or other._gesture is not self._gesture:
            return False
        self._after = other._after
        return True

    def redo(self) -> None:
        self._put(self._after)

    def undo(self) -> None:
        self._put(self._before)
