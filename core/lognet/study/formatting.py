"""Numbers, lists and suggestions as messages word them."""

import difflib
import math
from collections.abc import Iterable


def amount(value: float) -> str:
    """A quantity to about six digits, with thousands separators and no trailing zeros."""
    if not math.isfinite(value) or abs(value) < 1e-3:
        return f"{value:.3g}"
    decimals = max(0, 5 - math.floor(math.log10(abs(value))))
    text = f"{value:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def percent(share: float) -> str:
    return f"{amount(100 * share)}%"


def count(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listing(items: Iterable[str], joiner: str = "and", most: int | None = None) -> str:
    """'A, B and C', or with `most` 'A, B and 7 more'."""
    names = list(items)
    if most is not None and len(names) > most:
        names = [*names[:most], f"{len(names) - most:,} more"]
    if len(names) < 2:
        return "".join(names)
    return f"{', '.join(names[:-1])} {joiner} {names[-1]}"


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or else the choice of them."""
    names = {name.casefold(): name for name in known}
    nearest = difflib.get_close_matches(word.casefold(), names, n=1)
    if nearest:
        return f"Did you mean '{names[nearest[0]]}'?"
    if not names:
        return "There is none to choose from."
    return f"Choose from {listing([repr(name) for name in names.values()], 'or', most=12)}."
