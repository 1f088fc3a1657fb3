"""Roads on the map: plain or shaded by a figure, damaged, and those of a plan's worst case."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPen

from lognet.engine.case import Case
from lognet.geo.roads import Roads
from lognet.study.arrays import Flags
from lognet.study.formatting import amount
from lognet.study.messages import msg
from lognet_gui.base.theme import Theme, faded
from lognet_gui.document.descriptions import road_facts
from lognet_gui.document.document import Feature
from lognet_gui.map.layer import PICK_PIXELS, Canvas, Hit, Key, Layer, line_key, pen
from lognet_gui.map.lines import Lines
from lognet_gui.map.viewport import Projection, Viewport

ROADS, WORST_CASE = msg("Roads"), msg("Worst case")
_SHADES = 4
_MOST_WIDE = 2500  # Roads in view. A pen wider than a pixel is many times slower.
_THIN_BATCH, _WIDE_BATCH = 1500, 40


class RoadLayer(Layer):
    def __init__(self, case: Case, roads: Roads, projection: Projection) -> None:
        self._case, self.roads = case, roads
        self.lines = Lines(projection.project(roads.lines.points), roads.lines.starts)
        self._shade = np.zeros(len(roads), dtype=np.int64)
        self._shade_names: list[str] = []
        self._figures: Mapping[str, float] = {}
        if case.model.road_shading is not None and case.problem is not None and len(roads):
            quantity, figures_of = case.model.road_shading
            self._figures = figures_of(case.problem)
            values = np.array([self._figures.get(road, 0.0) for road in roads.ids])
            steps = np.quantile(
                values,
                np.arange(1, _SHADES) / _SHADES,
                method="inverted_cdf",
                weights=roads.km + 1e-9,
            )
            steps = np.unique([float(f"{step:.2g}") for step in steps if step > values.min()])
            self._shade = np.searchsorted(steps, values, side="right")
            if len(steps):
                name = quantity.short
                self._shade_names = [msg("{name} below {step}", name=name, step=amount(steps[0]))]
                self._shade_names += [
                    msg("{name} from {step}", name=name, step=amount(step)) for step in steps
                ]
        self.named = roads.named  # Slow to build, so it is done here, off the window's thread.
        self.look = roads, projection, self._shade.tobytes()  # Equal where the picture is.

    def switches(self) -> Sequence[str]:
        return (ROADS,)

    def paint(self, canvas: Canvas) -> None:
        if ROADS in canvas.hidden:
            return
        shown = canvas.view.overlaps(self.lines.boxes)
        width = np.interp(shown.sum(), [150, _MOST_WIDE], [5.0 if self._shade_names else 2.6, 1.0])
        for shade, colour in enumerate(self._colours(canvas.theme)):
            self._stroke(canvas, shown & (self._shade == shade), pen(colour, float(width)))
        for chosen, _, stroke in self._damage(canvas.theme):
            self._stroke(canvas, shown & chosen, stroke)

    def keys(self, theme: Theme, hidden: Collection[str]) -> Sequence[Key]:
        if ROADS in hidden:
            return ()
        shades = zip(self._shade_names or [msg("Road")], self._colours(theme), strict=True)
        keys = [line_key(name, pen(colour, 4)) for name, colour in shades]
        return keys + [line_key(name, stroke) for _, name, stroke in self._damage(theme)]

    def hit(self, view: Viewport, pixel: QPointF, hidden: Collection[str]) -> Hit | None:
        if ROADS in hidden:
            return None
        road = self.lines.nearest(*view.to_map(pixel), PICK_PIXELS / view.scale)
        if road is None:
            return None
        facts = road_facts(self._case, self.roads, road, self._figures.get(self.roads.ids[road]))
        return Hit(
            msg("Road {road}", road=self.roads.stretch_ids[road]),
            facts,
            Feature("road", self.roads.ids[road]),
        )

    def _stroke(self, canvas: Canvas, chosen: Flags, stroke: QPen) -> None:
        """Stroke a few lines at a time, because Qt holds the GIL while it strokes."""
        roads, batch = np.flatnonzero(chosen), _THIN_BATCH if stroke.widthF() <= 1 else _WIDE_BATCH
        for first in range(0, len(roads), batch):
            path = self.lines.take(roads[first : first + batch]).path(canvas.view)
            canvas.painter.strokePath(path, stroke)

    def _colours(self, theme: Theme) -> list[str]:
        if not self._shade_names:
            return [theme.road]
        chosen = np.linspace(0, _SHADES - 1, len(self._shade_names)).round().astype(int)
        return [theme.shades[index] for index in chosen]

    def _damage(self, theme: Theme) -> list[tuple[np.ndarray, str, QPen]]:
        damage = self.roads.damage
        kinds = (
            ((damage > 0) & (damage < 1), msg("Road slowed"), pen(theme.warning, 2.2, (6, 3))),
            (damage == 1, msg("Road closed"), pen(theme.danger, 2.8, (3, 3))),
        )
        return [kind for kind in kinds if kind[0].any()]


class RoadHighlights(Layer):
    """A glow under the roads of a plan's worst case, and under the selected road."""

    def __init__(self, layer: RoadLayer, worst: Collection[str]) -> None:
        self._lines, self._index = layer.lines, layer.named
        self._worst = self._among(worst)

    def switches(self) -> Sequence[str]:
        return (WORST_CASE,) if self._worst.any() else ()

    def paint(self, canvas: Canvas) -> None:
        if WORST_CASE not in canvas.hidden and self._worst.any():
            path = self._lines.path(canvas.view, self._worst)
            canvas.painter.strokePath(path, pen(_glow(canvas.theme), 14))
        if canvas.selection is not None and canvas.selection.kind == "road":
            path = self._lines.path(canvas.view, self._among([str(canvas.selection.key)]))
            canvas.painter.strokePath(path, pen(faded(canvas.theme.accent, 0.5), 11))

    def keys(self, theme: Theme, hidden: Collection[str]) -> Sequence[Key]:
        shown = WORST_CASE not in hidden and self._worst.any()
        return [line_key(msg("In the worst case"), pen(_glow(theme), 10))] if shown else ()

    def _among(self, roads: Collection[str]) -> np.ndarray:
        chosen = np.zeros(len(self._lines), dtype=bool)
        chosen[[index for road in roads for index in self._index.get(road, ())]] = True
        return chosen


def _glow(theme: Theme) -> QColor:
    return faded(theme.glow, 0.5)
