"""What a reader finds in a file."""

from collections.abc import Sequence
from dataclasses import dataclass

from lognet.study.findings import InputError
from lognet.study.formatting import listing, suggestion
from lognet.study.messages import msg
from lognet.study.table import Table

FEATURE_ID = "feature id"  # The column for ids that a layer keeps apart from its fields.


@dataclass(frozen=True)
class FileContent:
    table: Table  # A cell is a float where the file itself holds a number.
    encoding: str = ""  # Where it had to be guessed.
    open_notation: bool = False  # The kind of file leaves open whether 1.234 is a thousand.


def choose_part(file: str, part: str | None, names: Sequence[str], noun: str) -> str:
    """The sheet or layer that is meant, of those that a file has."""
    if not names:
        raise InputError(
            msg("{file} has no {part} with any data; choose another file.", file=file, part=noun)
        )
    if part is None and len(names) > 1:
        raise InputError(
            msg(
                '{file} has more than one {part}: {names}. Choose one, as in "{file}#{first}".',
                file=file,
                part=noun,
                names=listing(names, most=12),
                first=names[0],
            )
        )
    if part is not None and part not in names:
        raise InputError(
            msg(
                "{file} has no {part} '{name}'. {hint}",
                file=file,
                part=noun,
                name=part,
                hint=suggestion(part, names),
            )
        )
    return names[0] if part is None else part
