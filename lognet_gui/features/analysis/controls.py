"""The fields and buttons of the analysis window."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QLineEdit, QPushButton

from lognet.io.common.languages import translate
from lognet_gui.base.widgets import ElidedBox


def button(
    text: str, press: Callable[[], None] | None = None, style: str = "secondary"
) -> QPushButton:
    own = QPushButton(translate(text))
    own.setObjectName(style)
    if press is not None:
        own.clicked.connect(press)
    return own


def text_field(text: str = "", hint: str = "") -> QLineEdit:
    field = QLineEdit(text, placeholderText=translate(hint))
    field.setObjectName("field")
    return field


def number_field(
    value: float, least: float, most: float, decimals: int = 0, unit: str = ""
) -> QDoubleSpinBox:
    return QDoubleSpinBox(decimals=decimals, minimum=least, maximum=most, value=value, suffix=unit)


def narrow_box() -> QComboBox:
    """A combo box that long entries cannot make wider than the sidebar."""
    box = ElidedBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    return box


def fill(box: QComboBox, texts: Sequence[str]) -> None:
    """Replace the entries of a box, keeping the choice if it is still there."""
    if [box.itemData(index) for index in range(box.count())] != list(texts):
        chosen = box.currentData()
        box.clear()
        for text in texts:
            box.addItem(translate(text), text)
        box.setCurrentIndex(max(0, box.findData(chosen)))
