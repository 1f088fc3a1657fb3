"""Translating finished English text, which the core has put together from templates and phrases.

A text that is not in the catalogue whole is taken apart in every way that is known: as a template
with its fields filled, as a list, or as one sentence after another. The parts are translated in
turn, and the reading that leaves the least English wins.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from PySide6.QtCore import QTranslator

CONTEXT = "LogNet"
_MARKS, _LINKS = (" · ", " → ", "; ", ": "), (", ", " and ", " or ")
JOINTS = (*_MARKS, *_LINKS)  # Each is a template, "%1 and %2".
FRAMES = ("%1 (%2)", "%1.", "%1:")
FIELD = re.compile(r"%(\d)")

_FULL_STOP = re.compile(r"(?<=[.?]) +")
# Between a site and what is said of it, and between a label and its figure.
_SEAM = re.compile(r" (?=(?:has|is|ends|names|gives|repeats|leads) |[-+−=]? ?\d)|\t")
_LETTER = re.compile(r"[A-Za-z]")
_ENGLISH = re.compile(r"[a-z] [a-z]{2}")
_PATH = re.compile(r"(/|[A-Z]:\\)[^;:]*\.\w+")
_STRAY_QUOTE = re.compile(r"[^']*\w'[ .,;].* '")
_TELLING = 8  # A template with fewer letters than this fits many texts by chance.
_MOST_WAYS = 16  # Of taking one text apart. A long list has too many to try.


class _Reading(NamedTuple):
    text: str
    left: int  # Letters that are not translated.

    @property
    def is_prose(self) -> bool:
        """Whether English is left in it, other than the user's own names."""
        return bool(self.left and _ENGLISH.search(self.text))


@dataclass(frozen=True)
class _Template:
    source: str
    literals: Sequence[str]  # Before, between and after the fields.
    longest: str
    letters: int

    @classmethod
    def of(cls, source: str) -> "_Template":
        literals = FIELD.split(source)[::2]
        return cls(source, literals, max(literals, key=len), len(_LETTER.findall(source)))


class Catalogue:
    def __init__(self, compiled: Path) -> None:
        """A .qm cannot list its texts, so they are read from the .ts beside it."""
        self._translator = QTranslator()
        self._translator.load(str(compiled))
        self._names: Mapping[str, str] = {}
        self._read = lru_cache(maxsize=20_000)(self._best_reading)
        self.samples: dict[str, str] = {}  # The samples' names, descriptions and scenarios.
        self._phrases: dict[str, str] = {}  # By their lower case, as labels stand in sentences.
        templates = []
        for message in ElementTree.parse(compiled.with_suffix(".ts")).iter("message"):
            source = message.findtext("source", "")
            if FIELD.search(source):
                templates.append(_Template.of(source))
                continue
            self._phrases[source.lower()] = self._look_up(source)
            if any("sample_maps" in at.get("filename", "") for at in message.iter("location")):
                self.samples[source] = self._look_up(source)
        self._templates = sorted(
            (own for own in templates if own.letters or own.source in FRAMES),
            key=lambda own: -len("".join(own.literals)),
        )

    def keep(self, names: Mapping[str, str]) -> None:
        """These are shown as given here, whatever the catalogue has for the same words."""
        if names != self._names:
            self._names = names
            self._read.cache_clear()

    def translate(self, text: str) -> str:
        if text in self._names:
            return self._names[text]
        return "\n".join(self._read(line).text for line in text.split("\n"))

    def _look_up(self, source: str) -> str:
        return self._translator.translate(CONTEXT, source) or source

    def _best_reading(self, text: str) -> _Reading:
        if text in self._names:
            return _Reading(self._names[text], 0)
        best = _Reading(text, _untranslated(text))
        if not best.left:
            return best
        if (bare := text.strip()) != text:
            inner = self._read(bare)
            return _Reading(text.replace(bare, inner.text), inner.left)
        if text.lower() in self._phrases:
            exact = self._translator.translate(CONTEXT, text)
            return _Reading(exact or self._phrases[text.lower()], 0)
        for reading in self._readings(text):
            if reading.left < best.left:
                best = reading
            if not best.left:
                break
        return best

    def _readings(self, text: str) -> Iterator[_Reading]:
        """The likelier come first, and so win a tie."""
        fitting = [template for template in self._templates if template.longest in text]
        for template in fitting:
            if template.letters >= _TELLING:
                yield from self._as_template(template, text)
        yield from self._as_pair(_FULL_STOP, text)
        yield from self._as_list(_MARKS, text)
        if sum(map(text.count, JOINTS)) <= _MOST_WAYS:
            for template in fitting:
                if template.letters < _TELLING:
                    yield from self._as_template(template, text)
        yield from self._as_list(_LINKS, text)
        yield from self._as_pair(_SEAM, text)

    def _as_list(self, joints: Sequence[str], text: str) -> Iterator[_Reading]:
        for joint in joints:
            if joint in text:
                parts = [self._read(part) for part in text.split(joint)]
                if not (joint[1].isalpha() and any(own.is_prose for own in parts)):
                    yield _joined(parts, FIELD.sub("", self._look_up(f"%1{joint}%2")))

    def _as_pair(self, seam: re.Pattern[str], text: str) -> Iterator[_Reading]:
        gaps = list(seam.finditer(text))
        for gap in gaps if len(gaps) <= _MOST_WAYS else ():
            parts = [self._read(text[: gap.start()]), self._read(text[gap.end() :])]
            yield _joined(parts, "" if parts[0].text.endswith("。") else gap[0])

    def _as_template(self, template: _Template, text: str) -> Iterator[_Reading]:
        first, *rest = template.literals
        if not (text.startswith(first) and text.endswith(rest[-1])):
            return
        for fields in islice(_fillings(text[len(first) :], rest), _MOST_WAYS):
            if text in fields or any(map(_is_torn, fields)):
                continue
            parts = [
                self._quoted(field) if before.endswith("'") else self._read(field)
                for before, field in zip(template.literals, fields, strict=False)
            ]
            if template.letters >= _TELLING or not any(own.is_prose for own in parts):
                yield _filled(self._look_up(template.source), parts)

    def _quoted(self, text: str) -> _Reading:
        """Messages quote what is written in the user's files."""
        return _Reading(self.samples.get(text, text), 0)


def _untranslated(text: str) -> int:
    """Its letters, and the English commas between names that are in another script."""
    if _PATH.fullmatch(text):
        return 0
    return len(_LETTER.findall(text)) + (0 if text.isascii() else text.count(", "))


def _is_torn(field: str) -> bool:
    """Whether it begins or ends inside brackets or quotation marks."""
    return field.count("(") != field.count(")") or bool(_STRAY_QUOTE.match(field))


def _fillings(text: str, literals: Sequence[str]) -> Iterator[tuple[str, ...]]:
    """Each way to read the text as a field, the first literal, a field, the second, and so on."""
    literal, *rest = literals
    if not rest:
        if text.endswith(literal):
            yield (text.removesuffix(literal),)
        return
    at = text.find(literal)
    while at >= 0:
        for others in _fillings(text[at + len(literal) :], rest):
            yield text[:at], *others
        at = text.find(literal, at + 1)


def _joined(parts: Sequence[_Reading], between: str) -> _Reading:
    return _Reading(between.join(part.text for part in parts), sum(part.left for part in parts))


def _filled(template: str, parts: Sequence[_Reading]) -> _Reading:
    text = FIELD.sub(lambda field: parts[int(field[1]) - 1].text, template)
    return _Reading(text, sum(part.left for part in parts))
