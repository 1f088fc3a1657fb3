"""The kinds of setting that the published methods declare."""

from lognet.study.schema import Parameter

_LARGEST_POPULATION = 2000  # Selection compares all pairs.


def whole(
    name: str, label: str, meaning: str, default: int | None, least: int = 1, most: int = 10**6
) -> Parameter:
    """Without a default, the method chooses by the size of the study."""
    unset = "by size" if default is None else ""
    return Parameter(
        name, label, meaning, "integer", default=default, unset=unset, minimum=least, maximum=most
    )


def share(name: str, label: str, meaning: str, default: float) -> Parameter:
    return Parameter(name, label, meaning, unit="%", default=default, maximum=1)


def population(default: int) -> Parameter:
    meaning = "How many solutions evolve together."
    return whole("population", "Population", meaning, default, 2, _LARGEST_POPULATION)


def generations(default: int | None) -> Parameter:
    meaning = "The method ends after this many, unless the time limit comes first."
    return whole("generations", "Generations", meaning, default)
