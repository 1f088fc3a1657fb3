"""Text for Qt: translated, and escaped so that a site named <b>x is not taken for markup."""

from collections.abc import Iterable
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QComboBox,
    QLabel,
    QSizePolicy,
    QStyle,
    QStyleOptionComboBox,
    QStylePainter,
)

from lognet.io.common.languages import translate
from lognet.study.messages import sentences


class ElidedLabel(QLabel):
    """One line that takes what room there is, and ends in … where that is too little."""

    def __init__(self, style: str = "") -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setObjectName(style)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def paintEvent(self, event: QPaintEvent) -> None:
        room = self.contentsRect()
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, room.width())
        with QPainter(self) as painter:
            painter.drawText(room, self.alignment(), text)


class ElidedBox(QComboBox):
    """A choice that ends in … where the box is too narrow. Its list is as wide as its entries."""

    def paintEvent(self, event: QPaintEvent) -> None:
        option, control = QStyleOptionComboBox(), QStyle.ComplexControl.CC_ComboBox
        self.initStyleOption(option)
        field = QStyle.SubControl.SC_ComboBoxEditField
        room = self.style().subControlRect(control, option, field, self).width()
        elide = Qt.TextElideMode.ElideRight
        option.currentText = self.fontMetrics().elidedText(option.currentText, elide, room)
        painter = QStylePainter(self)
        with painter:
            painter.drawComplexControl(control, option)
            painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)

    def showPopup(self) -> None:
        self.view().setMinimumWidth(min(520, self.view().sizeHintForColumn(0) + 24))
        super().showPopup()


def plain_label(text: str = "", style: str = "", wrap: bool = False) -> QLabel:
    """A label that shows its text without markup. `style` is a name from style.qss."""
    label = QLabel(translate(text))
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setObjectName(style)
    label.setWordWrap(wrap)
    return label


def as_html(text: str) -> str:
    return escape(translate(text)).replace("\n", "<br>")


def one_line(text: str) -> str:
    return " ".join(translate(text).split())


def tooltip(text: str, name: str = "") -> str:
    """A tooltip. `name` is what files call the thing, in every language."""
    words = sentences(text, name and f"({name})")
    return f"<qt>{as_html(words)}</qt>" if words else ""


def without_shortcut(text: str) -> str:
    """Escape & for buttons and menus, where it would underline the next letter."""
    return text.replace("&", "&&")


def figure_table(rows: Iterable[tuple[str, str]], faint: str, width: str = "") -> str:
    cells = "".join(
        f'<tr><td style="color:{faint}">{as_html(label)}&nbsp;&nbsp;</td>'
        f'<td align="right">{as_html(value)}</td></tr>'
        for label, value in rows
    )
    return (
        f'<table cellspacing="0" cellpadding="1" width="{width}" style="margin-top:3px">'
        f"{cells}</table>"
    )
