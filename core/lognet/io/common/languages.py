"""The language of the window or a command, and the catalogues that come with LogNet."""

from dataclasses import replace
from functools import cache
from gettext import GNUTranslations

from lognet.io.common.resources import resource
from lognet.study.messages import ENGLISH, Language, render

LANGUAGES = {ENGLISH.code: "English", "zh": "简体中文"}  # Each in its own words.

_current = ENGLISH


def language_code(name: str) -> str:
    """The code "zh" for "zh_CN" or "zh-Hans"."""
    return name.replace("-", "_").partition("_")[0].lower()


@cache
def language(code: str, shows_keys: bool = True) -> Language:
    """The language with this code, or English if LogNet does not have it."""
    if code == ENGLISH.code or code not in LANGUAGES:
        return ENGLISH if shows_keys else replace(ENGLISH, shows_keys=False)
    with resource(f"translations/{code}.mo").open("rb") as file:
        return Language(code, GNUTranslations(file), shows_keys)


def current_language() -> str:
    return _current.code


def use_language(name: str, shows_keys: bool = True) -> None:
    global _current
    _current = language(language_code(name), shows_keys)


def translate(text: str) -> str:
    """A message in the current language. Any other text stays as it is."""
    return render(text, _current)
