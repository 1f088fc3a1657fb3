"""Finding English that a message would keep in another language."""

import re
from functools import cache

from lognet.study.messages import Message, fields_of
from scripts import translations

# What the system or a library says stays in English, as docs/languages.md explains.
_FOREIGN_FIELDS = ("error", "reason", "cause")


def word_pairs(text):
    return set(re.findall(r"(?=\b([A-Za-z][a-z]+ [a-z]{2,})\b)", text))


@cache
def _our_word_pairs():
    catalogue = translations.read(translations.CATALOGUES / "zh.po")
    return {pair for own in catalogue if not own.context for pair in word_pairs(str(own.id))}


def untranslated(text, excused=frozenset()):
    """The parts of a text that are our own words, but have become plain strings."""
    plain = [text] if not isinstance(text, Message) else []
    plain += [
        value
        for name, value in fields_of(text)
        if type(value) is str and name not in _FOREIGN_FIELDS
    ]
    return [part for part in plain if (word_pairs(part) - excused) & _our_word_pairs()]
