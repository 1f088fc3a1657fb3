"""How a command ends, when not with a plan."""

UNEXPECTED = 1
BAD_INPUT = 2
NO_PLAN = 3
INTERRUPTED = 130


class NoPlanError(Exception):
    """The command needs a plan, and there is none. Its arguments are the lines to tell."""
