"""Taking typed values out of TOML or JSON, with errors that say where the fault is."""

import json
import math
import re
import tomllib
from collections.abc import Collection
from pathlib import Path
from typing import Any, NoReturn

from lognet.io.common.atomic import read_bytes, read_text
from lognet.study.findings import InputError
from lognet.study.formatting import amount, suggestion
from lognet.study.messages import msg, sentences
from lognet.study.table import LARGEST

_NEEDED: Any = object()
_LINE = re.compile(r"at line (\d+)")
_SLIPS = (
    ("[“”‘’＂]", msg("Use straight quotation marks.")),
    ("[\xa0\u3000]", msg("Retype the spaces in that line.")),
    (r"\\", msg("Write / in place of each backslash.")),
    (r"= *-?\d+(,\d|%)", msg("Write a number plainly, such as 1250.5, and 50% as 0.5.")),
)


class Fields:
    """One TOML table or JSON object. A getter without a default needs its key to be there."""

    def __init__(self, values: object, where: str) -> None:
        self.where = where
        if not isinstance(values, dict):
            self.fail(msg("expected names with values, each as NAME = VALUE"))
        self.values: dict[str, Any] = values

    def fail(self, fault: str, hint: str = "") -> NoReturn:
        """An error about an entry. `fault` has no full stop; a `hint` is a whole sentence."""
        raise InputError(sentences(msg("{place}: {fault}.", place=self.where, fault=fault), hint))

    def allow_only(self, keys: Collection[str]) -> None:
        for key in self.values:
            if key not in keys:
                self.fail(msg("unknown entry '{key}'", key=key), suggestion(key, keys))

    def check_format(self, newest: int) -> None:
        found = self.integer("format", 1)
        if found > newest:
            self.fail(msg("format {found} is from a newer LogNet; upgrade to open it", found=found))

    def text(self, key: str, default: Any = _NEEDED) -> Any:
        return self._get(key, default, str, msg("text in quotes"))

    def crs(self, key: str, default: Any = _NEEDED) -> Any:
        """Read a coordinate system. An EPSG code may be a bare number."""
        value = self.values.get(key)
        return f"EPSG:{value}" if type(value) is int else self.text(key, default)

    def flag(self, key: str, default: bool) -> bool:
        return self._get(key, default, bool, msg("true or false"))

    def integer(self, key: str, default: Any = _NEEDED) -> Any:
        value = self.values.get(key)
        if isinstance(value, float) and value.is_integer():  # As R and pandas write them.
            return int(value)
        return self._get(key, default, int, msg("a whole number"))

    def number(
        self, key: str, default: Any = _NEEDED, low: float = -math.inf, high: float = math.inf
    ) -> Any:
        wanted = msg("a number")
        if math.isfinite(low):
            bounded = math.isfinite(high)
            wanted += (
                msg(" from {low} to {high}", low=amount(low), high=amount(high))
                if bounded
                else msg(" of {low:g} or more", low=low)
            )
        value = self._get(key, default, (int, float), wanted)
        if self.values.get(key) is None:
            return value
        if not (abs(value) <= LARGEST and low <= value <= high):
            self.fail(
                msg("'{key}' is {value}; enter {wanted}", key=key, value=value, wanted=wanted)
            )
        return float(value)

    def sequence(self, key: str, default: Any = ()) -> Any:
        return self._get(key, default, list, msg("a list in [ ]"))

    def ids(self, key: str, default: Any = ()) -> Any:
        items = self.sequence(key, default)
        return None if items is None else self.as_ids(items, key)

    def as_ids(self, items: object, key: str) -> tuple[str, ...]:
        if not isinstance(items, list | tuple) or not all(isinstance(i, str | int) for i in items):
            self.fail(msg("'{key}' is {items!r}; enter a list of ids", key=key, items=items))
        return tuple(map(str, items))

    def id_pairs(self, key: str) -> tuple[tuple[str, str], ...]:
        pairs = self.sequence(key)
        if not all(isinstance(pair, list) and len(pair) == 2 for pair in pairs):
            self.fail(msg('\'{key}\' must list pairs of ids, such as [["O1", "D4"]]', key=key))
        return tuple((pair[0], pair[1]) for pair in (self.as_ids(own, key) for own in pairs))

    def section(self, key: str) -> "Fields":
        return Fields(self.values.get(key, {}), self.where + f", {key}")

    def sections(self, key: str, each: str) -> list["Fields"]:
        return [
            Fields(item, self.where + f", {each} {number}")
            for number, item in enumerate(self.sequence(key), 1)
        ]

    def numbers(self, key: str, low: float = -math.inf, high: float = math.inf) -> dict[str, float]:
        section = self.section(key)
        for name, value in section.values.items():
            if isinstance(value, dict):
                section.fail(
                    msg(
                        "'{name}' is not a number; put quotes around an id that contains a dot",
                        name=name,
                    )
                )
        return {name: section.number(name, low=low, high=high) for name in section.values}

    def _get(self, key: str, default: Any, kind: type | tuple[type, ...], wanted: str) -> Any:
        value = self.values.get(key)
        if value is None:
            if default is _NEEDED:
                self.fail(msg("'{key}' is missing; add it", key=key))
            return default
        if not isinstance(value, kind) or (isinstance(value, bool) and kind is not bool):
            self.fail(
                msg("'{key}' is {value!r}; enter {wanted}", key=key, value=value, wanted=wanted)
            )
        return value


def read_toml(path: Path) -> Fields:
    text = read_text(path)
    try:
        return Fields(tomllib.loads(text), path.name)
    except (ValueError, RecursionError) as error:
        place = _LINE.search(str(error))
        line = text.split("\n")[int(place[1]) - 1] if place else ""
        remedy = next(
            (own for slip, own in _SLIPS if re.search(slip, line)), msg("Correct that line.")
        )
        raise InputError(
            msg(
                "{file} is not valid TOML: {error}. {remedy}",
                file=path.name,
                error=str(error),
                remedy=remedy,
            )
        ) from None


def read_json(path: Path, refusal: str, where: str = "") -> Fields:
    """Read a JSON object, or raise `refusal`. Errors name `where`, or else the file."""
    content = read_bytes(path)
    try:
        values = json.loads(content)
    except json.JSONDecodeError as error:
        raise InputError(
            refusal, msg("It is not valid JSON ({error}).", error=str(error))
        ) from None
    except (ValueError, RecursionError):
        raise InputError(refusal) from None
    if not isinstance(values, dict):
        raise InputError(refusal)
    return Fields(values, where or path.name)


def read_json_of_kind(path: Path, key: str, version: int, refusal: str) -> Fields:
    """Read a JSON file and check its format. `key` is an entry that only this kind of file has."""
    fields = read_json(path, refusal)
    fields.check_format(version)
    if key not in fields.values:
        raise InputError(refusal)
    return fields
