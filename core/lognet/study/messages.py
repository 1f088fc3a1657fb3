"""Messages: text for people, kept as a template with fields until it is shown.

A `Message` is a `str` that holds the English, so programs and data files need nothing more. The
window and the commands call `render` to get it in the user's language. A plain `str` is the user's
own text, or data, and is never translated.

Python's own ways of building text give a plain `str`. So use `msg` in place of an f-string, and
`join` in place of `str.join`. Only `+`, `lower`, `replace` and `str` keep a message whole.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from gettext import NullTranslations
from typing import Protocol, Self

SHIPPED = "shipped"  # The catalogue's context for the texts of the samples and the lessons.
_SPACED = tuple("。？！：；，、")  # These marks include the space that follows them.


@dataclass(frozen=True)
class Language:
    code: str  # Such as "zh".
    catalogue: NullTranslations = field(default_factory=NullTranslations)
    shows_keys: bool = True  # Whether a parameter or column is named as in files, or by its label.


ENGLISH = Language("en")  # As messages are written to files.


class _Source(Protocol):
    def render(self, language: Language) -> str: ...


class Message(str):
    source: _Source

    def __new__(cls, source: _Source) -> Self:
        message = super().__new__(cls, source.render(ENGLISH))
        message.source = source
        return message

    def __getnewargs__(self) -> tuple[_Source]:  # type: ignore[override]
        return (self.source,)

    def __str__(self) -> Self:
        return self

    def __add__(self, other: str) -> str:
        return join("", [self, other])

    def __radd__(self, other: str) -> str:
        return join("", [other, self])

    def lower(self) -> str:
        return Message(_Changed(self, "lower"))

    def replace(self, old: str, new: str, /) -> str:  # type: ignore[override]
        return Message(_Changed(self, "replace", (old, new)))


def render(text: str, language: Language) -> str:
    return text.source.render(language) if isinstance(text, Message) else text


def msg(template: str, /, **fields: object) -> str:
    """A message. `template` is a literal in the syntax of `str.format`, so that it is extracted."""
    return Message(Template(template, fields))


def plural(one: str, many: str, n: int, /, **fields: object) -> str:
    """A message whose wording depends on a number, which is the field `n`."""
    return Message(Template(one, {"n": n, **fields}, (many, n)))


def join(separator: str, parts: Iterable[str]) -> str:
    """As `str.join`. Commas, semicolons and colons become those of the language."""
    return Message(_Joined(_SEPARATORS.get(separator, separator), tuple(parts)))


def sentences(*parts: str) -> str:
    """Join the parts with spaces, leaving out empty ones."""
    return join(" ", filter(None, parts))


def field_name(label: str, key: str) -> str:
    """A parameter or column: its label in the window, and its key in files and commands."""
    return Message(_FieldName(label, key))


def reworded(message: str, in_files: str) -> str:
    """A label that programs find in our files under the wording that it had when released."""
    return Message(_Reworded(message, in_files))


def fields_of(text: object) -> Iterator[tuple[str, object]]:
    """Every field of a message and of the messages inside it. A joined part has no name."""
    found: Iterable[tuple[str, object]] = ()
    match getattr(text, "source", None):
        case Template(fields=fields):
            found = fields.items()
        case _Joined(parts=parts):
            found = (("", part) for part in parts)
        case _Changed(message=inner) | _FieldName(label=inner):
            found = [("", inner)]
    for name, value in found:
        yield (name, value)
        if isinstance(value, Message):
            yield from fields_of(value)


def shipped_text(text: str) -> str:
    """Text from a data file. It is translated only if a sample or a lesson has exactly this."""
    return text and Message(_Shipped(text))


def with_translations(text: str, translations: Mapping[str, str]) -> str:
    """Text that brings its own translations, by language code."""
    return Message(_Translated(text, translations)) if translations else text


@dataclass(frozen=True)
class Template:
    text: str
    fields: Mapping[str, object]
    plural: tuple[str, int] | None = None  # The other wording, and the number that chooses.

    def render(self, language: Language) -> str:
        look_up = language.catalogue
        text = (
            look_up.ngettext(self.text, *self.plural) if self.plural else look_up.gettext(self.text)
        )
        fields = self.fields.items()
        return text.format_map(
            {name: render(own, language) if isinstance(own, str) else own for name, own in fields}
        )


@dataclass(frozen=True)
class _Joined:
    separator: str
    parts: tuple[str, ...]

    def render(self, language: Language) -> str:
        parts = [render(part, language) for part in self.parts]
        if self.separator == " " and language is not ENGLISH:
            spaced = (part if part.endswith(_SPACED) else f"{part} " for part in parts[:-1])
            return "".join([*spaced, *parts[-1:]])
        return render(self.separator, language).join(parts)


@dataclass(frozen=True)
class _Changed:
    message: Message
    method: str  # Of `str`, applied to the rendered text.
    arguments: tuple[str, ...] = ()

    def render(self, language: Language) -> str:
        arguments = (render(own, language) for own in self.arguments)
        return getattr(str, self.method)(render(self.message, language), *arguments)


@dataclass(frozen=True)
class _FieldName:
    label: str
    key: str

    def render(self, language: Language) -> str:
        return self.key if language.shows_keys else render(self.label, language)


@dataclass(frozen=True)
class _Reworded:
    message: str
    in_files: str

    def render(self, language: Language) -> str:
        return self.in_files if language is ENGLISH else render(self.message, language)


@dataclass(frozen=True)
class _Shipped:
    text: str

    def render(self, language: Language) -> str:
        return language.catalogue.pgettext(SHIPPED, self.text)


@dataclass(frozen=True)
class _Translated:
    text: str
    translations: Mapping[str, str]

    def render(self, language: Language) -> str:
        return self.text if language is ENGLISH else self.translations.get(language.code, self.text)


_SEPARATORS = {", ": msg(", "), "; ": msg("; "), ": ": msg(": ")}
