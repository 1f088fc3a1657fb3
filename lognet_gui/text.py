"""Text for Qt, which would otherwise take a site named <b>x for markup."""

from collections.abc import Iterable
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel


def plain_label(text: str = "", style: str = "", wrap: bool = False) -> QLabel:
    """`style` is a name from style.qss."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setObjectName(style)
    label.setWordWrap(wrap)
    return label


def tooltip(text: str) -> str:
    return f"<qt>{escape(text)}</qt>" if text else ""


def without_shortcut(text: str) -> str:
    """For buttons and menus, where & would underline the next letter."""
    return text.replace("&", "&&")


def figure_table(rows: Iterable[tuple[str, str]], faint: str, width: str = "") -> str:
    cells = "".join(
        f'<tr><td style="color:{faint}">{escape(label)}&nbsp;&nbsp;</td>'
        f'<td align="right">{escape(value)}</td></tr>'
        for label, value in rows
    )
    return f'<table cellspacing="0" cellpadding="1" width="{width}">{cells}</table>'
