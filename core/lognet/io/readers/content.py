"""What a reader finds in a file."""

from collections.abc import Sequence
from dataclasses import dataclass

from lognet.study.findings import InputError
from lognet.study.formatting import listing, suggestion
from lognet.study.table import Table


@dataclass(frozen=True)
class FileContent:
    table: Table  # A cell is a float where the file itself holds a number.
    encoding: str = ""  # Where it had to be guessed.
    open_notation: bool = False  # The kind of file leaves open whether 1.234 is a thousand.


def choose_part(file: str, part: str | None, names: Sequence[str], noun: str) -> str:
    """The sheet or layer that is meant, of those that a file has."""
    if not names:
        raise InputError(f"{file} holds no {noun} with anything in it; choose another file.")
    if part is None and len(names) > 1:
        raise InputError(
            f'{file} holds the {noun}s {listing(names, most=12)}; name one, as "{file}#{names[0]}".'
        )
    if part is not None and part not in names:
        raise InputError(f"{file} has no {noun} '{part}'. {suggestion(part, names)}")
    return names[0] if part is None else part
