"""Numbers, lists and suggestions as messages word them."""

import difflib
import math
from collections.abc import Iterable

from lognet.study.messages import join, msg


def amount(value: float) -> str:
    """A quantity to about six digits, with thousands separators and no trailing zeros."""
    if not math.isfinite(value) or abs(value) < 1e-3:
        return f"{value:.3g}"
    decimals = max(0, 5 - math.floor(math.log10(abs(value))))
    text = f"{value:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def percent(share: float) -> str:
    return f"{amount(100 * share)}%"


def duration(hours: float) -> str:
    """Such as '2 h 05 min'. Anything above nothing is at least a minute."""
    if not math.isfinite(hours):
        return amount(hours)
    whole, minutes = divmod(max(round(60 * hours), int(hours > 0)), 60)
    if not whole:
        return msg("{minutes} min", minutes=minutes)
    return msg("{hours:,} h {minutes:02d} min", hours=whole, minutes=minutes)


def listing(items: Iterable[str], most: int | None = None, choice: bool = False) -> str:
    """'A, B and C'; with `most`, 'A, B and 7 more'; as a `choice`, 'A, B or C'."""
    names = list(items)
    if most is not None and len(names) > most:
        names = [*names[:most], msg("{count:,} more", count=len(names) - most)]
    if len(names) < 2:
        return join("", names)
    first, last = join(", ", names[:-1]), names[-1]
    if choice:
        return msg("{first} or {last}", first=first, last=last)
    return msg("{first} and {last}", first=first, last=last)


def quoted(text: str) -> str:
    return msg("'{text}'", text=text)


def captioned(caption: str, text: str) -> str:
    return join(": ", [caption, text])


def with_note(text: str, note: str) -> str:
    """'text (note)', or only the text if the note is empty."""
    return msg("{text} ({note})", text=text, note=note) if note else join("", [text])


def suggestion(word: str, known: Iterable[str], closeness: float = 0.6) -> str:
    """A sentence that offers the nearest known name, or else the choice of them."""
    names = {name.casefold(): name for name in known}
    nearest = difflib.get_close_matches(word.casefold(), names, n=1, cutoff=closeness)
    if nearest:
        return msg("Did you mean '{name}'?", name=names[nearest[0]])
    if not names:
        return msg("There is none to choose from.")
    return msg("Choose from {names}.", names=listing(map(quoted, names.values()), 12, choice=True))
