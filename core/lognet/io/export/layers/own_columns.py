"""The user's own columns, which are exported again."""

import re
from collections.abc import Collection, Sequence

from lognet.study.result_table import Value
from lognet.study.table import Table, valid_number

# Such a column is text even if all its cells are digits.
_CODE = re.compile(
    r"post.?(al)?.?code|(?<![a-z])(zip|plz|tel)(?![a-z])|zipcode|phone|邮编|郵遞區號|邮政编码|电话|電話",
    re.IGNORECASE,
)


def own_columns(
    table: Table, shown: Collection[str], ours: Collection[str], numeric: Collection[str]
) -> dict[str, Sequence[Value]]:
    """The user's columns, under other names where theirs are taken."""
    own: dict[str, Sequence[Value]] = {}
    for column in table.columns:
        if column not in shown:
            name = column
            while name in ours or (name != column and name in table.columns):
                name += "_input"
            texts = table.texts(column)
            is_code = column not in numeric and _CODE.search(column)
            own[name] = (
                [text or None for text in texts] if is_code else _values(texts, column in numeric)
            )
    return own


def _values(texts: Sequence[str], numeric: bool) -> list[Value]:
    """A column's values. Whole numbers stay whole."""
    filled = list(filter(None, texts))
    if not numeric and not all(map(_is_plain_number, filled)):
        return [text or None for text in texts]
    if not numeric and all(text.removeprefix("-").isdecimal() for text in filled):
        return [int(text) if text else None for text in texts]
    return [valid_number(text, clock=True) for text in texts]


def _is_plain_number(text: str) -> bool:
    """Whether converting it to a number loses nothing. Codes such as 007 and 1.10 would change."""
    number = valid_number(text)
    return number is not None and f"{number:.11g}" == text.removesuffix(".0")
