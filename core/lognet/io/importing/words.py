"""The cells that hold one of a few words: roles, statuses and one-way marks."""

from collections.abc import Mapping
from typing import Any

from lognet.engine.model import Model
from lognet.io.common.synonyms import CELL_WORDS, KIND_WORDS, ROLE_WORDS, fold, meaning


def role_named(text: str, model: Model[Any] | None, stated: Mapping[str, str]) -> str | None:
    """The model's role that a word stands for, if only one can be meant."""
    text = next((role for word, role in stated.items() if fold(word) == fold(text)), text)
    if model is None:
        return text
    for words in (
        {role.name: {fold(role.label): 0} for role in model.roles},
        {role.name: ROLE_WORDS.get(role.name, {}) for role in model.roles},
    ):
        if (name := meaning(text, words)) is not None:
            return name
    kinds = [kind for kind, own in KIND_WORDS.items() if meaning(text, {kind: own})]
    alike = [role.name for role in model.roles if role.kind in kinds]
    return alike[0] if len(alike) == 1 else None


def word_named(text: str, column: str, stated: Mapping[str, str] | None = None) -> str:
    """Our word for it in this column, or else the text itself. Signs count: -1 is not 1."""
    text = next((ours for word, ours in (stated or {}).items() if fold(word) == fold(text)), text)
    return text if text.lstrip("-+").isdecimal() else meaning(text, CELL_WORDS[column]) or text
