"""Errors and notices about a study, collected so that all are reported at once."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import StrEnum

from lognet.study.messages import fields_of, join, msg

_Id = str | None


class Severity(StrEnum):
    ERROR = "error"  # The input cannot be read as a problem.
    INFEASIBLE = "infeasible"  # It can, and provably has no plan.
    NOTICE = "notice"


@dataclass(frozen=True)
class Finding:
    """A message that names its subject and the remedy; the other fields let a view go there."""

    severity: Severity
    message: str
    site: str | None = None
    parameter: str | None = None
    row: tuple[str, int] | None = field(default=None, compare=False)  # A table's source, a row.
    column: str | None = field(default=None, compare=False)  # Of that row.
    road: str | None = None  # As a scenario would name it.


class InputError(ValueError):
    """Bad input. The message names the file, row, site or parameter, and the remedy."""

    def __init__(self, *messages: str) -> None:
        super().__init__(*messages)
        self.messages = messages

    def __str__(self) -> str:
        return join("\n", self.messages)


class Findings:
    """Collects findings in order, each once."""

    def __init__(self, findings: Iterable[Finding] = ()) -> None:
        self._found = dict.fromkeys(findings)

    def __iter__(self) -> Iterator[Finding]:
        return iter(self._found)

    def add(self, finding: Finding) -> None:
        self._found[finding] = None

    def error(
        self, message: str, site: _Id = None, parameter: _Id = None, road: _Id = None
    ) -> None:
        self.add(Finding(Severity.ERROR, message, site, parameter, road=road))

    def infeasible(self, message: str, site: _Id = None, parameter: _Id = None) -> None:
        self.add(Finding(Severity.INFEASIBLE, message, site, parameter))

    def notice(
        self, message: str, site: _Id = None, parameter: _Id = None, road: _Id = None
    ) -> None:
        self.add(Finding(Severity.NOTICE, message, site, parameter, road=road))

    def messages(self, severity: Severity) -> tuple[str, ...]:
        return tuple(found.message for found in self if found.severity is severity)

    @property
    def has_errors(self) -> bool:
        return any(found.severity is Severity.ERROR for found in self)

    def raise_errors(self) -> None:
        if self.has_errors:
            raise InputError(*self.messages(Severity.ERROR))


def in_scenario(message: str, name: str) -> str:
    """Put the scenario's name before a message, unless the message already has it."""
    if any(key == "scenario" and value == name for key, value in fields_of(message)):
        return message
    return msg("Scenario '{scenario}': {message}", scenario=name, message=message)
