"""The Trade-offs panel: the front of plans, on axes of the user's choice."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
import pyqtgraph
from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QStackedLayout, QVBoxLayout, QWidget

from lognet.engine.model import Model
from lognet.io.common.languages import translate
from lognet.search.pareto import normalised
from lognet.study.arrays import Floats
from lognet.study.messages import join, msg
from lognet.study.plan import Plan
from lognet.study.schema import Quantity
from lognet.study.units import Units
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Appearance
from lognet_gui.base.widgets import ElidedBox, plain_label
from lognet_gui.charts.fronts import figure_lines
from lognet_gui.charts.plot import Mark, Plot, Series
from lognet_gui.charts.view import ChartView
from lognet_gui.document.document import Document

_SHADES = 32


@cache
def _viridis(on_dark: bool) -> list[str]:
    """The viridis colours, without the end that would vanish into the background."""
    stops = np.linspace(*((0.32, 1.0) if on_dark else (0.12, 0.92)), _SHADES)
    return [own.name() for own in pyqtgraph.colormap.get("viridis").map(stops, "qcolor")]


class _FrontChart(ChartView):
    """The chart of the front. Clicking, dragging and the left and right keys choose plans."""

    stepped = Signal(int)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)
        super().mouseMoveEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.stepped.emit(1 if event.key() == Qt.Key.Key_Right else -1)
        else:
            event.ignore()


class FrontPanel(QWidget):
    def __init__(self, document: Document, appearance: Appearance) -> None:
        super().__init__()
        self.setObjectName("sheet")
        self._document, self._appearance = (document, appearance)
        self._figures: Sequence[Quantity] = ()
        self._framed: Sequence[Plan] = ()
        self.plot = _FrontChart(appearance)

        self.across, self.up = (ElidedBox(), ElidedBox())
        self._colour_key = _ColourKey()
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self.setMinimumSize(300, 220)
        axes = QHBoxLayout()
        axes.setContentsMargins(10, 6, 10, 0)
        axes.setSpacing(5)
        for arrow, box, name in (
            ("↑", self.up, msg("Vertical")),
            ("→", self.across, msg("Horizontal")),
        ):
            box.setToolTip(tr("{name} axis", name=name))
            box.setMinimumWidth(80)
            box.activated.connect(self._show_front)
            axes.addWidget(plain_label(arrow, "faint"))
            axes.addWidget(box, 1)
        chart = QWidget()
        column = QVBoxLayout(chart)
        column.setContentsMargins(0, 0, 0, 4)
        column.setSpacing(0)
        column.addLayout(axes)
        column.addWidget(self.plot, 1)
        column.addWidget(self._colour_key)
        hint = plain_label(msg("Press Solve. Each plan found\nwill be a point here."), "faint")
        hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(hint)
        self._pages.addWidget(chart)
        self.plot.chosen.connect(document.choose_plan)
        self.plot.stepped.connect(self.step)
        document.opened.connect(self._forget_figures)
        document.run_changed.connect(self._show_front)
        document.plan_changed.connect(self._show_choice)
        appearance.changed.connect(self._colour)
        self._colour()

    @Slot(int)
    def step(self, direction: int) -> None:
        """Choose the next plan along the horizontal axis."""
        if self._document.plans:
            order = np.argsort(self._values(self.across.currentIndex()), kind="stable").tolist()
            place = order.index(self._document.plan_index) + direction
            self._document.choose_plan(order[max(0, min(place, len(order) - 1))])

    def frame_also(self, plans: Sequence[Plan]) -> None:
        """Keep the axes wide enough for these plans too, so that a change can be followed."""
        self._framed = plans

    def _values(self, figure: int, plans: Sequence[Plan] | None = None) -> Floats:
        name, plans = (self._figures[figure].name, self._document.plans if plans is None else plans)
        return np.array([plan.figures.get(name, 0.0) for plan in plans])

    @Slot()
    def _colour(self) -> None:

        self._colour_key.show_shades(_viridis(self._appearance.theme.is_dark))
        self._show_front()

    @Slot()
    def _forget_figures(self) -> None:
        self._figures = ()

    def _list_figures(self, model: Model[Any], plans: Sequence[Plan]) -> None:
        """Offer the figures that these plans have. The axes stay as chosen while those do."""
        if (figures := (*model.objectives, *model.breakdown_of(plans))) != self._figures:
            self._figures = figures
            for box, axis in zip((self.across, self.up), model.front_axes, strict=True):
                box.clear()
                box.addItems([translate(figure.label) for figure in figures])
                box.setCurrentIndex(figures.index(axis))

    @Slot()
    def _show_front(self) -> None:
        run, plans = (self._document.run, self._document.plans)

        self._pages.setCurrentIndex(1 if plans else 0)
        if run is None or not plans:
            return
        model, units = (run.case.model, run.case.study.shown_units)
        self._list_figures(model, plans)
        axes = [self.across.currentIndex(), self.up.currentIndex()]
        framed = [*plans, *self._framed]
        frame = np.column_stack(
            [self._values(i, framed) * units.factor(self._figures[i].unit) for i in axes]
        )
        third = next((i for i in range(len(model.objectives)) if i not in axes), None)
        shades = np.full(len(plans), 0.3)
        if third is not None and np.ptp(self._values(third)) > 0:
            shades = normalised(self._values(third)[:, None])[:, 0]
            self._colour_key.show_range(self._figures[third], self._values(third), units)
        self._colour_key.setVisible(bool(np.ptp(shades)))
        ramp, shown, points = (
            _viridis(self._appearance.theme.is_dark),
            model.headline(plans),
            frame.tolist(),
        )
        marks = [
            Mark(
                x,
                y,
                join(
                    "\n",
                    [
                        msg("Plan {number}", number=index + 1),
                        figure_lines(shown, plan.figures, run.case.study),
                    ],
                ),
                index,
                join(", ", run.highlights.get(index, ())),
                ramp[round(shade * (_SHADES - 1))],
            )
            for index, (plan, (x, y), shade) in enumerate(zip(plans, points, shades, strict=False))
        ]
        across, up = (self._figures[index].heading(units) for index in axes)
        series, beside = [Series("", marks)], points[len(plans) :]
        self.plot.show_chart(
            Plot(msg("Trade-offs"), across, up, series, also_spans=beside, outlines_labelled=True)
        )
        self._show_choice()

    @Slot()
    def _show_choice(self) -> None:
        self.plot.mark(self._document.plan_index)


class _ColourKey(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._name, self._low, self._high = (plain_label(style="faint") for _ in range(3))
        self._ramp = ramp = QFrame()
        ramp.setFixedHeight(7)
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 2, 10, 2)
        for widget in (self._name, self._low, ramp, self._high):
            row.addWidget(widget, int(widget is ramp))

    def show_shades(self, colours: Sequence[str]) -> None:
        stops = ", ".join(
            f"stop:{k / (len(colours) - 1):.3f} {own}" for k, own in enumerate(colours)
        )
        self._ramp.setStyleSheet(f"border-radius: 3px; background: qlineargradient(x2:1, {stops})")

    def show_range(self, figure: Quantity, values: Floats, units: Units) -> None:
        self._name.setText(tr("{figure}:", figure=figure.label))
        self._low.setText(figure.number(values.min(), units))
        self._high.setText(figure.number(values.max(), units))
