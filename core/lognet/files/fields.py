"""Taking typed values out of parsed TOML or JSON, with errors that say where the fault is."""

import math
from collections.abc import Collection
from typing import Any, NoReturn

from lognet.study.findings import InputError
from lognet.study.phrases import amount, suggestion

_NEEDED: Any = object()


class Fields:
    """One TOML table or JSON object. A getter without a default needs its key to be there."""

    def __init__(self, values: object, where: str) -> None:
        self.where = where
        if not isinstance(values, dict):
            self.fail("expected names with values")
        self.values: dict[str, Any] = values

    def fail(self, fault: str) -> NoReturn:
        raise InputError(f"{self.where}: {fault.rstrip('.')}{'' if fault[-1] == '?' else '.'}")

    def allow_only(self, keys: Collection[str]) -> None:
        for key in self.values:
            if key not in keys:
                self.fail(f"unknown entry '{key}'. {suggestion(key, keys)}")

    def check_format(self, newest: int) -> None:
        found = self.integer("format", 1)
        if found > newest:
            self.fail(f"format {found} is from a newer LogNet; upgrade to open it")

    def text(self, key: str, default: Any = _NEEDED) -> Any:
        return self._get(key, default, str, "text in quotes")

    def flag(self, key: str, default: bool) -> bool:
        return self._get(key, default, bool, "true or false")

    def integer(self, key: str, default: Any = _NEEDED) -> Any:
        return self._get(key, default, int, "a whole number")

    def number(
        self, key: str, default: Any = _NEEDED, low: float = -math.inf, high: float = math.inf
    ) -> Any:
        wanted = "a number"
        if math.isfinite(low):
            bounded = math.isfinite(high)
            wanted += (
                f" from {amount(low)} to {amount(high)}" if bounded else f" of {low:g} or more"
            )
        value = self._get(key, default, (int, float), wanted)
        if self.values.get(key) is None:
            return value
        if not (math.isfinite(value) and low <= value <= high):
            self.fail(f"'{key}' is {value}; enter {wanted}")
        return float(value)

    def sequence(self, key: str, default: Any = ()) -> Any:
        return self._get(key, default, list, "a list in [ ]")

    def ids(self, key: str, default: Any = ()) -> Any:
        items = self.sequence(key, default)
        return None if items is None else self.as_ids(items, key)

    def as_ids(self, items: object, key: str) -> tuple[str, ...]:
        if not isinstance(items, list | tuple) or not all(isinstance(i, str | int) for i in items):
            self.fail(f"'{key}' holds {items!r}; enter a list of ids")
        return tuple(map(str, items))

    def id_pairs(self, key: str) -> tuple[tuple[str, str], ...]:
        pairs = [self.as_ids(pair, key) for pair in self.sequence(key)]
        if any(len(pair) != 2 for pair in pairs):
            self.fail(f'\'{key}\' must list pairs of ids, such as [["O1", "D4"]]')
        return tuple((pair[0], pair[1]) for pair in pairs)

    def section(self, key: str) -> "Fields":
        return Fields(self.values.get(key, {}), f"{self.where}, {key}")

    def sections(self, key: str, each: str) -> list["Fields"]:
        return [
            Fields(item, f"{self.where}, {each} {number}")
            for number, item in enumerate(self.sequence(key), 1)
        ]

    def numbers(self, key: str, low: float = -math.inf, high: float = math.inf) -> dict[str, float]:
        section = self.section(key)
        return {name: section.number(name, low=low, high=high) for name in section.values}

    def _get(self, key: str, default: Any, kind: type | tuple[type, ...], wanted: str) -> Any:
        value = self.values.get(key)
        if value is None:
            if default is _NEEDED:
                self.fail(f"'{key}' is missing; add it")
            return default
        if not isinstance(value, kind) or (isinstance(value, bool) and kind is not bool):
            self.fail(f"'{key}' is {value!r}; enter {wanted}")
        return value
