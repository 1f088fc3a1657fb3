"""Long columns held in arrays. A matrix of 2,000 sites has four million cells."""

import math
from abc import abstractmethod
from collections.abc import Iterator, Sequence
from typing import Any, Generic, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from lognet.study.arrays import Floats

Value = TypeVar("Value")

_CHUNK = 65_536


class Packed(Sequence[Value], Generic[Value]):
    """Reads and compares as the tuple of its values does."""

    def __init__(self, array: NDArray[Any]) -> None:
        self.array = array

    @abstractmethod
    def _unpacked(self, part: NDArray[Any]) -> Iterator[Value]: ...

    def __len__(self) -> int:
        return len(self.array)

    @overload
    def __getitem__(self, index: int) -> Value: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Value, ...]: ...
    def __getitem__(self, index: int | slice) -> Value | tuple[Value, ...]:
        if isinstance(index, slice):
            return tuple(self._unpacked(self.array[index]))
        return next(self._unpacked(self.array[[index]]))

    def __iter__(self) -> Iterator[Value]:
        for start in range(0, len(self), _CHUNK):
            yield from self._unpacked(self.array[start : start + _CHUNK])

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Packed | tuple) or len(other) != len(self):
            return False
        return self is other or all(a == b for a, b in zip(self, other, strict=True))

    def __repr__(self) -> str:
        return repr(tuple(self))


class Coded(Packed[Value]):
    """A few distinct values, and the index of each row's value."""

    def __init__(self, values: Sequence[Value], codes: NDArray[np.integer]) -> None:
        super().__init__(codes)
        self.values = tuple(values)

    def _unpacked(self, part: NDArray[Any]) -> Iterator[Value]:
        return map(self.values.__getitem__, part.tolist())


class Numbers(Packed[str | None]):
    """Cells that hold plain numbers. NaN is an empty cell."""

    array: Floats

    def _unpacked(self, part: NDArray[Any]) -> Iterator[str | None]:
        return (None if math.isnan(v) else repr(v).removesuffix(".0") for v in part.tolist())
