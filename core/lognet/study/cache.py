"""Caching slow work on tables, which are immutable but too large to hash or compare."""

import functools
from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import Any, ParamSpec, TypeVar

import numpy as np

from lognet.study.findings import Findings
from lognet.study.study import Scenario
from lognet.study.table import Table

Arguments = ParamSpec("Arguments")
Answer = TypeVar("Answer")

_KEPT = 4


class _Key:
    """Holds an argument, which also keeps a table's id from being used again."""

    def __init__(self, value: Any) -> None:
        self.value = value
        self._mark: Hashable = value
        if isinstance(value, Table | Scenario):
            self._mark = id(value)
        elif isinstance(value, np.ndarray):
            self._mark = value.shape, value.tobytes()

    def __hash__(self) -> int:
        return hash(self._mark)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Key) and self._mark == other._mark


def remembered(function: Callable[Arguments, Answer]) -> Callable[Arguments, Answer]:
    """Cache the last few answers. Tables and scenarios count by identity, arrays by content."""

    @functools.lru_cache(_KEPT)
    def answer(*keys: _Key) -> Answer:
        return function(*(key.value for key in keys))  # type: ignore[call-arg]

    @functools.wraps(function)
    def recall(*arguments: Arguments.args, **named: Arguments.kwargs) -> Answer:
        assert not named, "pass the arguments by position"
        return answer(*map(_Key, arguments))

    return recall


def report_again(remembered_findings: Findings, findings: Findings) -> None:
    """Report cached findings again. They are about other tables, and so name no site."""
    for found in remembered_findings:
        findings.add(replace(found, site=None))
