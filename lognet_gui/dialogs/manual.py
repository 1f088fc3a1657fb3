"""Help: the manual that ships with LogNet, with a search."""

import re
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QUrl, Slot
from PySide6.QtGui import QDesktopServices, QImage, QTextCursor, QTextDocument, QTextTable
from PySide6.QtWidgets import QDialog, QGridLayout, QLineEdit, QListWidget, QTextBrowser, QWidget

from lognet.io.common.resources import manual
from lognet_gui.base.i18n import tr

# The contents begin and end with these; the models and any other pages come between.
_FIRST = ("quick-start", "tutorial", "workbench", "your-data", "roads", "evidence", "exporting")
_LAST = ("classroom", "commands", "formats", "papers", "benchmarks", "architecture", "credits")
_PICTURE_WIDTH = 660


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("LogNet Help"))
        self.resize(1010, 640)
        self._pages = sorted(manual().rglob("*.md"), key=_place_in_contents)
        self._texts = [page.read_text("utf-8") for page in self._pages]
        self.search = QLineEdit(placeholderText=tr("Search the manual"), clearButtonEnabled=True)
        self.contents, self.page = QListWidget(), _Page()
        self.contents.setAccessibleName(tr("Contents"))
        self.contents.setSpacing(2)
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contents.addItems([text.partition("\n")[0].lstrip("# ") for text in self._texts])
        for widget in (self.search, self.contents):
            widget.setFixedWidth(250)
        grid = QGridLayout(self)
        grid.addWidget(self.search, 0, 0)
        grid.addWidget(self.contents, 1, 0)
        grid.addWidget(self.page, 0, 1, 2, 1)
        self.contents.currentRowChanged.connect(self._show_page)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._find_next)
        self.page.anchorClicked.connect(self._follow)

    def show_topic(self, name: str, heading: str = "") -> None:
        self.search.clear()
        self.show()  # First, since a page that is not yet laid out cannot be scrolled.
        self._go_to(manual() / name, heading)
        self.raise_()

    def _go_to(self, page: Path, heading: str) -> None:
        if page in self._pages:
            self.contents.setCurrentRow(self._pages.index(page))
            self.page.scroll_to_heading(heading)

    @Slot(int)
    def _show_page(self, row: int) -> None:
        if row >= 0:
            self.page.show_markdown(self._texts[row], self._pages[row].parent)
            self._find_next()

    @Slot(str)
    def _filter(self, words: str) -> None:
        found = [words.casefold() in text.casefold() for text in self._texts]
        for row, shown in enumerate(found):
            self.contents.setRowHidden(row, not shown)
        if any(found) and not found[self.contents.currentRow()]:
            self.contents.setCurrentRow(found.index(True))
        self.page.moveCursor(QTextCursor.MoveOperation.Start)
        self._find_next()

    @Slot()
    def _find_next(self) -> None:
        if (words := self.search.text()) and not self.page.find(words):
            self.page.moveCursor(QTextCursor.MoveOperation.Start)
            self.page.find(words)

    @Slot(QUrl)
    def _follow(self, link: QUrl) -> None:
        here = self._pages[self.contents.currentRow()]
        if link.isRelative():
            page = (here.parent / link.path()).resolve() if link.path() else here
            self._go_to(page, link.fragment())
        elif link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)


def _place_in_contents(page: Path) -> tuple[int, bool, Path]:
    order = (*_FIRST, "", *_LAST)
    return order.index(page.stem if page.stem in order else ""), page.parent == manual(), page


class _Page(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self._folder = manual()
        self.setOpenLinks(False)
        self.setAccessibleName(tr("Page"))
        self.document().setDocumentMargin(18)

    def show_markdown(self, text: str, folder: Path) -> None:
        """Show a page, with more space around headings and tables than Qt gives them."""
        self._folder = folder
        self.setMarkdown(text)
        block = self.document().begin()
        while block.isValid():
            if (style := block.blockFormat()).headingLevel() > 1:
                style.setTopMargin(18)
                style.setBottomMargin(6)
                QTextCursor(block).setBlockFormat(style)
            block = block.next()
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                rules = frame.format()
                rules.setCellPadding(5)
                rules.setBorder(0)
                rules.setTopMargin(6)
                rules.setBottomMargin(10)
                frame.setFormat(rules)

    def scroll_to_heading(self, anchor: str) -> None:
        block, top = self.document().begin(), 0.0
        while anchor and block.isValid():
            slug = re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")
            if block.blockFormat().headingLevel() and slug == anchor:
                top = self.document().documentLayout().blockBoundingRect(block).top()
            block = block.next()
        self.verticalScrollBar().setValue(int(top))

    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return None
        image = QImage(str(self._folder / QUrl(name).path()))
        if image.width() > _PICTURE_WIDTH:
            ratio = self.devicePixelRatioF()
            smooth = Qt.TransformationMode.SmoothTransformation
            image = image.scaledToWidth(round(_PICTURE_WIDTH * ratio), smooth)
            image.setDevicePixelRatio(ratio)
        return image
