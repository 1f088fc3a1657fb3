"""The plain chart that the replay and the race draw on."""

from html import escape

import pyqtgraph

from lognet_gui.language import tr
from lognet_gui.panels.front_plot import PlainAxis
from lognet_gui.theme import Theme, font

_SIDES = "bottom", "left"


class Chart(pyqtgraph.PlotWidget):
    def __init__(self) -> None:
        super().__init__(axisItems={side: PlainAxis(side) for side in _SIDES})
        self.setMenuEnabled(False)
        self.setMouseEnabled(False, False)
        self.hideButtons()
        self.setAntialiasing(True)
        self.getPlotItem().setContentsMargins(2, 8, 12, 2)

    def restart(self, theme: Theme, across: str, up: str) -> None:
        """Empty it, and name its axes."""
        self.getPlotItem().clear()
        self.setBackground(theme.paper)
        self.showGrid(True, True, 0.5)
        for side, heading in zip(_SIDES, (across, up), strict=True):
            axis = self.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setStyle(tickFont=font(0.85), maxTickLevel=0, maxTextLevel=0)
            axis.setPen(theme.line)
            axis.setTextPen(theme.faint)
            axis.setLabel(escape(tr(heading)) or None)
