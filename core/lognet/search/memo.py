"""Costly answers, shared between a solver and the evaluator that checks its plans."""

from collections.abc import Iterable
from typing import Generic, TypeVar
from weakref import WeakValueDictionary

Answer = TypeVar("Answer")


class Memo(Generic[Answer]):
    """Remembers an answer for as long as it is in use somewhere, or is held here."""

    def __init__(self) -> None:
        self.answers: WeakValueDictionary[bytes, Answer] = WeakValueDictionary()
        self._held: list[Answer] = []

    def hold(self, answers: Iterable[Answer]) -> None:
        """Keep these, in place of those held before, even when their solver has ended."""
        self._held = list(answers)
