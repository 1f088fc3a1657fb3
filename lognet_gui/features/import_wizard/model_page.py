"""The first page: which question the study asks."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from lognet.engine.model import Model
from lognet.engine.registry import model_named, model_names
from lognet.io.common.resources import samples
from lognet.io.project.study_folder import HEAD, read_head
from lognet.study.formatting import listing
from lognet.study.messages import join, msg, shipped_text
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import font
from lognet_gui.base.widgets import one_line, plain_label

_PICTURE = QSize(160, 88)


@dataclass(frozen=True)
class Offer:
    """A model, and what its first sample looks like and is about."""

    model: Model[Any]
    picture: str = ""
    example: str = ""


def offers() -> list[Offer]:
    """Slow: it imports every model."""
    found: dict[str, Offer] = {}
    for folder in samples().values():
        head = read_head(folder / HEAD)
        told = one_line(shipped_text(head.text("about", "")))
        about = re.split(r"\. |。", told)[0].rstrip(".")
        offer = Offer(model_named(head.text("model")), str(folder / "preview.png"), about)
        found.setdefault(offer.model.name, offer)
    return [*found.values(), *(Offer(model_named(n)) for n in model_names() if n not in found)]


class ModelPage(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._models: list[Model[Any]] = []
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Kinds of study"))
        self.list.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.list.currentRowChanged.connect(self.changed)
        self.template = QPushButton(tr("Save a template workbook…"), autoDefault=False)
        self.template.setEnabled(False)
        below = QHBoxLayout()
        below.addWidget(self.template)
        words = msg(
            "No table yet? The template has this kind's columns, with an example to replace."
        )
        below.addWidget(plain_label(words, "faint"), 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.list, 1)
        column.addLayout(below)

    @property
    def model(self) -> Model[Any] | None:
        return self._models[self.list.currentRow()] if self.list.currentRow() >= 0 else None

    def show_offers(self, offered: Sequence[Offer]) -> None:
        self._models = [offer.model for offer in offered]
        for offer in offered:
            item = QListWidgetItem(self.list)
            item.setData(Qt.ItemDataRole.AccessibleTextRole, offer.model.title)
            item.setSizeHint(QSize(0, _PICTURE.height() + 12))
            self.list.setItemWidget(item, self._card(offer))
        self.list.setCurrentRow(0)
        self.list.setFocus()
        self.template.setEnabled(True)

    def _card(self, offer: Offer) -> QWidget:
        model, picture, ratio = offer.model, QLabel(), self.devicePixelRatioF()
        picture.setFixedSize(_PICTURE)
        picture.setAlignment(Qt.AlignmentFlag.AlignCenter)
        if offer.picture:
            filling = Qt.AspectRatioMode.KeepAspectRatioByExpanding
            smooth = Qt.TransformationMode.SmoothTransformation
            small = QPixmap(offer.picture).scaled(_PICTURE * ratio, filling, smooth)
            small.setDevicePixelRatio(ratio)
            picture.setPixmap(small)
        title = plain_label(model.title)
        title.setFont(font(1.15, bold=True))
        chain = join(" → ", (role.label for role in model.roles if role.kind != "junction"))
        aims = listing(objective.label.lower() for objective in model.objectives)
        words = QVBoxLayout()
        words.setSpacing(3)
        words.addStretch()
        words.addWidget(title)
        words.addWidget(
            plain_label(
                msg("Goods flow {chain}. The objectives are {aims}.", chain=chain, aims=aims),
                wrap=True,
            )
        )
        if offer.example:
            words.addWidget(
                plain_label(
                    msg("For example: {example}.", example=offer.example), "faint", wrap=True
                )
            )
        words.addStretch()
        card = QWidget()
        row = QHBoxLayout(card)
        row.setContentsMargins(8, 0, 8, 0)
        row.setSpacing(16)
        row.addWidget(picture)
        row.addLayout(words, 1)
        return card
