"""Setting sections on the pages of a PDF file."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPdfWriter, QTextOption

from lognet.io.common.languages import translate
from lognet.study.result_table import ResultTable
from lognet_gui.base.theme import LIGHT, font
from lognet_gui.map.layer import pen
from lognet_gui.report.pictures import Picture
from lognet_gui.report.sections import Section

WIDTH = 680  # Of the text. An A4 page is 794 by 1,123 pixels.
_PAGE_WIDTH, _LEFT, _TOP, _BOTTOM = 794, 57, 56, 1056
_TALLEST_PICTURE = 760
_PAD_X, _PAD_Y = 9, 3
_AIR = 18  # More for each column, where there is room.
_MOST_CHARACTERS = 600  # Of a cell, so that a row fits on a page.

_WRAPPED = Qt.TextFlag.TextWordWrap


class Pages:
    def __init__(self, writer: QPdfWriter, painter: QPainter, footer: str) -> None:
        self._writer, self._painter, self._footer = writer, painter, footer
        self._y, self._number = float(_TOP), 1
        self._body, self._small = _lettering(13), _lettering(11.5)
        scale = writer.width() / _PAGE_WIDTH
        painter.scale(scale, scale)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint_footer()

    def title(self, text: str, subtitle: str) -> None:
        self._paragraph(text, _lettering(26, bold=True), LIGHT.ink, after=0)
        self._paragraph(subtitle, self._body, LIGHT.faint, after=12)

    def tiles(self, figures: Sequence[tuple[str, str]]) -> None:
        """A row of large figures, each under its label."""
        width = (WIDTH + 8) / len(figures)
        for index, (label, value) in enumerate(figures):
            box = QRectF(_LEFT + index * width, self._y, width - 8, 62)
            self._painter.fillRect(box, QColor(LIGHT.window))
            self._write(box.adjusted(12, 8, 0, 0), label, self._small, LIGHT.faint)
            needed = QFontMetricsF(_lettering(21, bold=True)).horizontalAdvance(translate(value))
            face = _lettering(21 * min(1.0, (box.width() - 24) / needed), bold=True)
            self._write(box.adjusted(12, 25, 0, 0), value, face, LIGHT.ink)
        self._y += 74

    def sections(self, sections: Sequence[Section]) -> None:
        for section, following in zip(sections, [*sections[1:], Section("")], strict=True):
            opening = self._opening_height(section)
            if section == Section(section.heading):  # It is only the heading of what follows.
                opening = 40 + self._opening_height(following)
            self._section(section, opening)

    def _section(self, section: Section, opening: float) -> None:
        if section.heading:
            self._y += 8 if section.minor else 16
            self._need(70 + opening)
            size, colour = (13.5, LIGHT.ink) if section.minor else (17, LIGHT.accent)
            self._paragraph(section.heading, _lettering(size, bold=True), colour, after=4)
        if section.warning:
            self._paragraph(section.warning, _lettering(13, bold=True), LIGHT.danger, after=6)
        for paragraph in section.paragraphs:
            self._paragraph(paragraph, self._body, LIGHT.ink, after=6)
        if section.picture is not None:
            self._picture(section.picture)
        if section.table is not None and section.table.rows:
            self._table(section.table, section.row_notes)
        for note in section.notes:
            self._paragraph(note, self._small, LIGHT.faint, after=2)

    def _opening_height(self, section: Section) -> float:
        """The height of what must stay on the same page as its heading."""
        texts = list(filter(None, (section.warning, *section.paragraphs)))
        words = sum(_height(text, self._body, WIDTH) + 6 for text in texts[:2])
        if section.picture is not None:
            return words + section.picture.height * _scale(section.picture) - 30
        return words + 23 * min(len(section.table.rows), 6) if section.table else words

    def _paragraph(self, text: str, face: QFont, colour: str, after: float) -> None:
        text = translate(text)
        height = _height(text, face, WIDTH)
        if height > (_BOTTOM - _TOP) / 2:
            middle = text.rfind(" ", len(text) // 4, len(text) // 2) + 1 or len(text) // 2
            self._paragraph(text[:middle], face, colour, 0)
            self._paragraph(text[middle:], face, colour, after)
            return
        self._need(height)
        self._write(QRectF(_LEFT, self._y, WIDTH, height + 2), text, face, colour)
        self._y += height + after

    def _picture(self, picture: Picture) -> None:
        scale, painter = _scale(picture), self._painter
        self._need(picture.height * scale)
        painter.save()
        painter.translate(_LEFT + (WIDTH - picture.width * scale) / 2, self._y + 2)
        painter.scale(scale, scale)
        painter.setClipRect(QRectF(0, 0, picture.width, picture.height))
        picture.paint(painter)
        painter.restore()
        self._y += picture.height * scale + 12

    def _table(self, table: ResultTable, row_notes: Sequence[str]) -> None:
        rows = [[translate(cell)[:_MOST_CHARACTERS] for cell in row] for row in table.texts]
        figures = [index > 0 and table.is_numeric(index) for index in range(len(rows[0]))]
        widths = _column_widths(table.header, rows, figures, self._small)
        notes = [translate(note)[: 3 * _MOST_CHARACTERS] for note in row_notes] or [""] * len(rows)
        heights = [
            self._row_height(row, widths) + self._note_height(note, widths)
            for row, note in zip(rows, notes, strict=True)
        ]
        for number, row in enumerate(rows):
            # Neither the first row nor the last stands alone on a page.
            height = sum(heights[number : number + (2 if number in (0, len(rows) - 2) else 1)])
            turned = self._need(height + (30 if number == 0 else 0))
            if table.header and (turned or number == 0):
                self._row(table.header, widths, figures, is_header=True)
            self._row(row, widths, figures, note=notes[number])
        self._y += 8

    def _row(
        self,
        cells: Sequence[str],
        widths: Sequence[float],
        figures: Sequence[bool],
        is_header: bool = False,
        note: str = "",
    ) -> None:
        height, x = self._row_height(cells, widths), float(_LEFT)
        if is_header:
            self._painter.fillRect(QRectF(x, self._y, WIDTH, height), QColor(LIGHT.window))
        for cell, width, right in zip(cells, widths, figures, strict=True):
            box = QRectF(x + _PAD_X, self._y + _PAD_Y, width - 2 * _PAD_X, height)
            self._write(box, cell, self._small, LIGHT.faint if is_header else LIGHT.ink, right)
            x += width
        self._y += height
        if note:
            height = self._note_height(note, widths)
            box = QRectF(
                _LEFT + widths[0] + _PAD_X, self._y, WIDTH - widths[0] - 2 * _PAD_X, height
            )
            self._write(box, note, self._small, LIGHT.faint)
            self._y += height
        self._painter.setPen(pen(LIGHT.line, 0.6))
        self._painter.drawLine(QPointF(_LEFT, self._y), QPointF(_LEFT + WIDTH, self._y))

    def _row_height(self, cells: Sequence[str], widths: Sequence[float]) -> float:
        pairs = zip(cells, widths, strict=True)
        return max(_height(cell, self._small, w - 2 * _PAD_X) for cell, w in pairs) + 2 * _PAD_Y

    def _note_height(self, note: str, widths: Sequence[float]) -> float:
        """A note starts under the second column."""
        return _height(note, self._small, WIDTH - widths[0] - 2 * _PAD_X) + _PAD_Y if note else 0.0

    def _need(self, height: float) -> bool:
        """Turn the page unless this much fits, and say whether it was turned."""
        if self._y + height <= _BOTTOM or self._y == _TOP:
            return False
        self._writer.newPage()
        self._y, self._number = _TOP, self._number + 1
        self._paint_footer()
        return True

    def _paint_footer(self) -> None:
        box, face = QRectF(_LEFT, _BOTTOM + 16, WIDTH, 20), _lettering(10)
        text = QFontMetricsF(face).elidedText(
            translate(self._footer), Qt.TextElideMode.ElideMiddle, 600
        )
        self._write(box, text, face, LIGHT.faint)
        self._write(box, str(self._number), face, LIGHT.faint, right=True)

    def _write(self, box: QRectF, text: str, face: QFont, colour: str, right: bool = False) -> None:
        option = QTextOption(Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        self._painter.setFont(face)
        self._painter.setPen(QColor(colour))
        self._painter.drawText(box, translate(text), option)


def _lettering(pixels: float, bold: bool = False) -> QFont:
    face = font(bold=bold)
    face.setPixelSize(round(pixels))
    face.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return face


def _scale(picture: Picture) -> float:
    return min(WIDTH / picture.width, _TALLEST_PICTURE / picture.height)


def _height(text: str, face: QFont, width: float) -> float:
    text, room, metrics = translate(text), QRectF(0, 0, width, 1e6), QFontMetricsF(face)
    box = metrics.boundingRect(room, _WRAPPED, text or " ")
    if box.width() > width:  # A word is longer than the line.
        return (
            metrics.boundingRect(room, Qt.TextFlag.TextWrapAnywhere, text).height()
            + metrics.height()
        )
    return box.height()


def _column_widths(
    header: Sequence[str], rows: Sequence[Sequence[str]], figures: Sequence[bool], face: QFont
) -> list[float]:
    """The widths of the columns. Text columns share the spare room, so similar tables line up.

    Where there is too little room, the widest columns give way and wrap.
    """
    measure = QFontMetricsF(face).horizontalAdvance
    columns = zip(*[*([header] if header else []), *rows], strict=True)
    wanted = [
        max(measure(translate(cell)) for cell in column) + 2 * _PAD_X + 3 for column in columns
    ]
    if sum(wanted) <= WIDTH:
        wordy = [not is_figure for is_figure in figures]
        wordy[0] = not rows[0][0].isdecimal()  # Ordinals stand at the left, but need no room.
        return _spread(wanted, wordy if any(wordy) else [True] * len(wanted))
    left = float(WIDTH)
    for done, width in enumerate(sorted(wanted)):
        if width > (widest := left / (len(wanted) - done)):
            break
        left -= width
    return [min(width, widest) for width in wanted]


def _spread(wanted: Sequence[float], stretching: Sequence[bool]) -> list[float]:
    """Fill the page's width. The stretching columns become as alike as their texts allow."""
    air = min(_AIR, (WIDTH - sum(wanted)) / len(wanted))
    widths = [width + air for width in wanted]
    growing = sorted((k for k, own in enumerate(stretching) if own), key=widths.__getitem__)
    while True:
        fixed = sum(width for k, width in enumerate(widths) if k not in growing)
        even = (WIDTH - fixed) / len(growing)
        if len(growing) == 1 or widths[growing[-1]] <= even:
            return [even if k in growing else width for k, width in enumerate(widths)]
        growing.pop()
