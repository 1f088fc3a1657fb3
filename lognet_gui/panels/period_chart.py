"""A chart of facilities by period: when each is open, and when it is put out of action."""

from PySide6.QtCore import QPointF, QRectF, Qt, Slot
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from lognet.io.common.languages import translate
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Appearance, faded, font
from lognet_gui.controllers.operating_states import OperatingStates
from lognet_gui.document.descriptions import site_name
from lognet_gui.document.document import Document
from lognet_gui.map.layer import pen
from lognet_gui.map.symbols import draw_cross

_NAMES, _WIDEST_PERIOD = 150, 110


class PeriodChart(QWidget):
    def __init__(
        self, document: Document, operating_states: OperatingStates, appearance: Appearance
    ) -> None:
        super().__init__()
        self._document, self._operating_states, self._appearance = (
            document,
            operating_states,
            appearance,
        )
        self._row = self.fontMetrics().height() - 1
        self.setToolTip(tr("A bar marks an open facility, and a cross marks one that is disabled."))
        document.plan_changed.connect(self._resize)
        operating_states.changed.connect(self.update)

    def cell(self, row: int, period: int) -> QRectF:
        """Row 0 is the heading."""
        plan = self._document.plan
        periods = len(plan.open_by_period) if plan else 0
        width = min(_WIDEST_PERIOD, (self.width() - _NAMES - 10) / max(1, periods))
        return QRectF(_NAMES + (period - 1) * width, row * self._row, width, self._row)

    def paintEvent(self, event: QPaintEvent) -> None:
        run, plan, theme = self._document.run, self._document.plan, self._appearance.theme
        if run is None or plan is None or run.case.inputs is None:
            return
        current = self._operating_states.current
        lost = {(site, each.period) for each in self._operating_states.all for site in each.lost}
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.paper))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(font(0.92))
            for period, opened in enumerate(plan.open_by_period, 1):
                heading = self.cell(0, period)
                if current is not None and current.period == period:
                    painter.fillRect(heading.adjusted(0, 0, 0, self.height()), QColor(theme.tint))
                painter.setPen(pen(theme.faint, 1))
                title = (
                    tr("Period {period}", period=period) if heading.width() > 65 else str(period)
                )
                painter.drawText(heading, Qt.AlignmentFlag.AlignCenter, title)
                for row, site in enumerate(plan.open, 1):
                    box = self.cell(row, period)
                    if site in opened:
                        painter.fillRect(box.adjusted(0, 4, 0, -4), faded(theme.routes[0], 0.8))
                    if (site, period) in lost:
                        draw_cross(painter, box.center(), 4.5, theme)
            painter.setPen(pen(theme.ink, 1))
            for row, site in enumerate(plan.open, 1):
                box = QRectF(10, row * self._row, _NAMES - 16, self._row)
                painter.drawText(
                    box, Qt.AlignmentFlag.AlignVCenter, translate(site_name(run.case.inputs, site))
                )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if (current := self._operating_states.current) is not None:
            for each in self._operating_states.all:
                if self.cell(0, each.period or 1).contains(QPointF(event.position().x(), 1)):
                    self._operating_states.choose(current.name, each.period)
                    return

    @Slot()
    def _resize(self) -> None:
        plan = self._document.plan
        self.setMinimumHeight(self._row * (1 + len(plan.open)) if plan else 0)
        self.update()
