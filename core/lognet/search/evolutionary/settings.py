"""The kinds of setting that the published methods declare."""

from lognet.study.messages import msg
from lognet.study.schema import Parameter

_LARGEST_POPULATION = 2000  # Selection compares all pairs.


def whole(
    name: str, label: str, meaning: str, default: int | None, least: int = 1, most: int = 10**6
) -> Parameter:
    """A whole-number setting. Without a default, the method chooses by the size of the study."""
    unset = msg("by size") if default is None else ""
    return Parameter(
        name, label, meaning, "integer", default=default, unset=unset, minimum=least, maximum=most
    )


def share(name: str, label: str, meaning: str, default: float) -> Parameter:
    return Parameter(name, label, meaning, unit="%", default=default, maximum=1)


def population(default: int) -> Parameter:
    meaning = msg("How many solutions evolve together.")
    return whole("population", msg("Population"), meaning, default, 2, _LARGEST_POPULATION)


def generations(default: int | None) -> Parameter:
    meaning = msg("The method ends after this many, unless the time limit comes first.")
    return whole("generations", msg("Generations"), meaning, default)
