"""What a command prints, in the user's language, and the codes with which it exits."""

import sys

from lognet.io.common.languages import translate

UNEXPECTED = 1
BAD_INPUT = 2
NO_PLAN = 3
INTERRUPTED = 130


class NoPlanError(Exception):
    """The command needs a plan, and there is none. Its arguments are the lines to tell."""


def say(*lines: str) -> None:
    """Print the answer, on standard output."""
    print(*map(translate, lines), sep="\n")


def tell(*lines: str) -> None:
    """Print progress or an error, on standard error."""
    print(*map(translate, lines), sep="\n", file=sys.stderr)
