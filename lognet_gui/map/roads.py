"""Roads on the map: plain or shaded by a figure, damaged, and those of a plan's worst case."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPen

from lognet.engine.case import Case
from lognet.geo.road_speeds import main_class, road_classes
from lognet.geo.roads import Roads
from lognet.study.arrays import Flags, Ints
from lognet.study.formatting import amount
from lognet.study.messages import msg
from lognet.study.table import Table, cell_text
from lognet_gui.base.theme import Theme, faded, font
from lognet_gui.document.descriptions import road_facts, road_name
from lognet_gui.document.document import Feature
from lognet_gui.map.layer import PICK_PIXELS, Canvas, Hit, Key, Layer, line_key, pen
from lognet_gui.map.lines import Lines
from lognet_gui.map.viewport import Projection, Viewport

ROADS, WORST_CASE = msg("Roads"), msg("Worst case")
_SHADES = 4
_CLASS_NAMES, _CLASS_WIDTHS = (
    (msg("Minor road"), msg("Main road"), msg("Motorway or trunk road")),
    (1.8, 3.2, 4.6),
)
_RANKS = {"motorway": 2, "trunk": 2, "primary": 1, "secondary": 1, "tertiary": 1}
_MOST_NAMED, _LEAST_NAMED_PIXELS = 1500, 90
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
        table = case.study.roads
        assert table is not None
        self._rank = _ranks(table)[roads.row]
        self._names = table.cells("name")
        self._is_named = np.array([name is not None for name in self._names], dtype=bool)[roads.row]
        self.named = roads.named  # Slow to build, so it is done here, off the window's thread.
        self.look = (
            roads,
            projection,
            self._shade.tobytes(),
            self._rank.tobytes(),
        )  # Equal where the picture is.

    def switches(self) -> Sequence[str]:
        return (ROADS,)

    def paint(self, canvas: Canvas) -> None:
        if ROADS in canvas.hidden:
            return
        shown = canvas.view.overlaps(self.lines.boxes)
        width = np.interp(shown.sum(), [150, _MOST_WIDE], [5.0 if self._shade_names else 2.6, 1.0])
        if self._shade_names or not self._rank.any():
            for shade, colour in enumerate(self._colours(canvas.theme)):
                self._stroke(canvas, shown & (self._shade == shade), pen(colour, float(width)))
        else:
            for rank in range(len(_CLASS_NAMES)):
                chosen = shown & (self._rank == rank)
                own = np.interp(chosen.sum(), [150, _MOST_WIDE], [_CLASS_WIDTHS[rank], 1.0])
                self._stroke(canvas, chosen, pen(_class_colour(canvas.theme, rank), float(own)))
        for chosen, _, stroke in self._damage(canvas.theme):
            self._stroke(canvas, shown & chosen, stroke)

    def label(self, canvas: Canvas) -> None:
        """Name the roads, the more important first, once few enough are in view."""
        shown = np.flatnonzero(canvas.view.overlaps(self.lines.boxes) & self._is_named)
        if ROADS in canvas.hidden or len(shown) > _MOST_NAMED:
            return
        boxes = self.lines.boxes[shown]
        pixels = canvas.view.scale * np.hypot(*(boxes[:, 2:] - boxes[:, :2]).T)
        written = set()
        for index in np.lexsort((-pixels, -self._rank[shown])).tolist():
            road = int(shown[index])
            name = road_name(cell_text(self._names[self.roads.row[road]]))
            if pixels[index] > _LEAST_NAMED_PIXELS and name not in written:
                points = self.lines[road]
                at = QPointF(
                    *canvas.view.to_screen(
                        points[[(len(points) - 1) // 2, len(points) // 2]].mean(axis=0)
                    )
                )
                if canvas.labels.place(name, at, 0, font(0.8), canvas.theme.faint, shy=True):
                    written.add(name)

    def keys(self, theme: Theme, hidden: Collection[str]) -> Sequence[Key]:
        if ROADS in hidden:
            return ()
        shades = zip(self._shade_names or [msg("Road")], self._colours(theme), strict=True)
        keys = [line_key(name, pen(colour, 4)) for name, colour in shades]
        if not self._shade_names and self._rank.any():
            ranks = np.unique(self._rank).tolist()[::-1]
            keys = [
                line_key(_CLASS_NAMES[r], pen(_class_colour(theme, r), _CLASS_WIDTHS[r]))
                for r in ranks
            ]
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


def _ranks(table: Table) -> Ints:
    """By row: 0 for a minor road or one with no class, and more for the more important."""
    classes = road_classes(table, "class" if "class" in table.columns else "highway")
    return np.array([_RANKS.get(main_class(name), 0) for name in classes], dtype=np.int64)


def _class_colour(theme: Theme, rank: int) -> QColor:
    road = QColor(theme.road)
    return road.darker(100 + 14 * rank) if road.lightness() > 127 else road.lighter(100 + 25 * rank)


def _glow(theme: Theme) -> QColor:
    return faded(theme.glow, 0.5)
