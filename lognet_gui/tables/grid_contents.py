"""What each editable table holds, with the figures that are calculated beside it."""

from collections.abc import Mapping
from functools import cache, partial

import numpy as np

from lognet.editing.grid import Grid
from lognet.editing.references import joins_sites
from lognet.engine.case import Case
from lognet.study.arrays import Floats, totals
from lognet.study.messages import msg
from lognet.study.plan import Plan
from lognet.study.schema import Quantity
from lognet_gui.document.descriptions import site_state
from lognet_gui.document.document import Document
from lognet_gui.tables.grid_model import Figure, GridContent

_COUNTED = Quantity("km", msg("Length used"), "km", 3)
_DAMAGE = Quantity("damage", msg("Damage"), "%", 0)


def content_of(document: Document, name: str, earlier: GridContent | None) -> GridContent | None:
    """The content of a table of the current study, even while its case is being checked."""
    case, study = document.case, document.study
    if case is None or study is None:
        return None
    same = earlier is not None and earlier.grid.study is study
    grid = earlier.grid if earlier and same else Grid(case.model, study, name)
    if name == "sites":
        return GridContent(grid, _site_figures(grid, case, document.plan))
    if name == "roads":
        return GridContent(grid, _road_figures(grid, case), joins_sites(study))
    return GridContent(grid)


def _site_figures(grid: Grid, case: Case, plan: Plan | None) -> list[Figure]:
    inputs, in_use = case.inputs, plan.facilities_in_use if plan else set()
    by_site: Mapping[str, Mapping[str, float]] = plan.sites if plan else {}

    def state(row: int) -> str | None:
        own = inputs.sites.row_of.get(grid.text(row, "id")) if inputs else None
        return None if inputs is None or own is None else site_state(inputs, plan, in_use, own)

    def figure(quantity: Quantity) -> Figure:
        return Figure(
            quantity.heading(grid.study.shown_units),
            lambda row: by_site.get(grid.text(row, "id"), {}).get(quantity.name),
            partial(quantity.number, units=grid.study.shown_units),
        )

    return [
        Figure(msg("State"), state),
        *map(figure, case.model.site_figures_of(plan) if plan else ()),
    ]


def _road_figures(grid: Grid, case: Case) -> list[Figure]:
    roads = case.inputs.travel.roads if case.inputs else None
    current = roads if case.study.roads is grid.table else None
    shading = case.model.road_shading

    @cache
    def by_row(name: str) -> Floats:
        values = np.full(len(grid), np.nan)
        if current is not None and name == _DAMAGE.name:
            np.fmax.at(values, current.row, np.where(current.damage > 0, current.damage, np.nan))
        elif current is not None and name == _COUNTED.name:
            values = totals(current.row, current.km, len(grid))
        elif current is not None and shading is not None and case.problem is not None:
            figures = shading[1](case.problem)
            own = np.array([figures.get(road, 0.0) for road in current.ids])
            values = totals(current.row, own, len(grid))
        return values

    def figure(quantity: Quantity) -> Figure:
        def value(row: int) -> float | None:
            own = by_row(quantity.name)[row]
            return None if np.isnan(own) else float(own)

        return Figure(
            quantity.heading(grid.study.shown_units),
            value,
            partial(quantity.number, units=grid.study.shown_units),
        )

    return [*map(figure, (_COUNTED, _DAMAGE, *(shading[:1] if shading else ())))]
