"""The first page: a card for each sample, Open, and recent studies."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QIcon, QPainter, QPainterPath, QPaintEvent, QPixmap, QResizeEvent
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from lognet.io.common.languages import translate
from lognet.io.common.resources import resource, samples
from lognet.io.project.study_folder import HEAD, read_head
from lognet.study.messages import msg, shipped_text
from lognet_gui.base.i18n import tr, without_mnemonic
from lognet_gui.base.theme import font
from lognet_gui.base.widgets import plain_label, tooltip, without_shortcut

PREVIEW = QSize(340, 150)
_GAP = 16


class SampleCard(QPushButton):
    def __init__(self, name: str, folder: Path) -> None:
        super().__init__()
        head = read_head(folder / HEAD)
        self.sample, self.model = name, head.text("model")
        self._picture = QPixmap(str(folder / "preview.png"))
        self.setObjectName("card")
        self.setAccessibleName(translate(shipped_text(head.text("name"))))
        self.setToolTip(tooltip(shipped_text(head.text("source", ""))))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        title = plain_label(shipped_text(head.text("name")))
        title.setFont(font(1.15, bold=True))
        about = plain_label(shipped_text(head.text("about", "")), "faint", wrap=True)
        about.setAlignment(Qt.AlignmentFlag.AlignTop)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, PREVIEW.height() + 8, 12, 8)
        layout.setSpacing(2)
        layout.addWidget(title)
        layout.addWidget(about, 1)
        self.setFixedWidth(PREVIEW.width())
        self.setMinimumHeight(layout.heightForWidth(PREVIEW.width()))
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        outline = QPainterPath()
        outline.addRoundedRect(self.rect().adjusted(1, 1, -1, -1), 7, 7)
        with QPainter(self) as painter:
            painter.setRenderHints(
                QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
            )
            painter.setClipPath(outline)
            painter.drawPixmap(0, 0, PREVIEW.width(), PREVIEW.height(), self._picture)


class WelcomePage(QScrollArea):
    study_chosen = Signal(str)
    open_requested = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.cards = [SampleCard(name, folder) for name, folder in samples().items()]
        for card in self.cards:
            source = str(samples()[card.sample])
            card.clicked.connect(lambda _=False, source=source: self.study_chosen.emit(source))
        self._grid = QGridLayout()
        self._grid.setSpacing(_GAP)
        self._recent = QHBoxLayout()

        column = QVBoxLayout()
        column.setSpacing(12)
        column.addStretch(1)
        column.addLayout(self._masthead())
        column.addLayout(self._recent)
        column.addSpacing(4)
        column.addLayout(self._grid)
        column.addStretch(2)
        page = QWidget()
        centred = QHBoxLayout(page)
        centred.addStretch()
        centred.addLayout(column)
        centred.addStretch()
        self.setWidget(page)
        self.setWidgetResizable(True)

    def add_action(self, action: QAction) -> QPushButton:
        """Offer an action as a button beside Open."""
        button = QPushButton()

        def follow() -> None:
            button.setText(without_mnemonic(action.text()))
            button.setToolTip(action.toolTip())
            button.setEnabled(action.isEnabled())

        follow()
        action.changed.connect(follow)
        button.setObjectName("secondary")
        button.clicked.connect(action.trigger)
        self._buttons.insertWidget(self._buttons.count() - 1, button)
        return button

    def show_recent(self, paths: Sequence[Path]) -> None:
        while (item := self._recent.takeAt(0)) is not None:
            if (widget := item.widget()) is not None:
                widget.deleteLater()
        if paths:
            self._recent.addWidget(plain_label(msg("Recent"), "faint"))
        for path in paths:
            name = path.parent.name if path.name == HEAD else path.name
            short = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, 140)
            button = QPushButton(without_shortcut(short))
            button.setToolTip(tooltip(str(path)))
            button.clicked.connect(lambda _=False, path=path: self.study_chosen.emit(str(path)))
            self._recent.addWidget(button)
        self._recent.addStretch()

    def resizeEvent(self, event: QResizeEvent) -> None:
        across = max(1, min(3, (self.width() - 3 * _GAP) // (PREVIEW.width() + _GAP)))
        for index, card in enumerate(self.cards):
            self._grid.removeWidget(card)
            self._grid.addWidget(card, *divmod(index, across))
        super().resizeEvent(event)

    def _masthead(self) -> QHBoxLayout:
        logo = QLabel()
        logo.setPixmap(QIcon(str(resource("icon.svg"))).pixmap(52))
        name = plain_label("LogNet")
        name.setFont(font(2.0, bold=True))
        words = QVBoxLayout()
        words.setSpacing(0)
        words.addWidget(name)
        motto = msg("Plan logistics networks that must survive a bad day. Pick a sample to begin.")
        words.addWidget(plain_label(motto, "faint"))
        self.open_button = QPushButton(tr("Open a study…"))
        self.open_button.setObjectName("primary")
        self.open_button.clicked.connect(self.open_requested)
        row = QHBoxLayout()
        row.addWidget(logo)
        row.addLayout(words, 1)
        self._buttons = QHBoxLayout()
        self._buttons.addWidget(self.open_button)
        row.addLayout(self._buttons)
        return row
