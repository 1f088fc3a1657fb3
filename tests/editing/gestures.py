"""Random edits. Each is drawn as plain numbers, and made sense of against the study it meets."""

from functools import cache

from hypothesis import strategies as st

from lognet.editing import scenarios, sites
from lognet.editing.blank import blank_study
from lognet.editing.grid import Grid, grid_names
from lognet.editing.roads import Waypoint, add_road
from lognet.editing.tables import delete_rows, edit_cells
from lognet.editing.zones import drawn_zone, with_zones
from lognet.engine.case import prepare
from lognet.engine.registry import model_named
from lognet.io.opening import open_study
from lognet.study.findings import InputError

_TEXTS = st.sampled_from(
    ["", "1", "2", "007", "-3.5", "1,5", "x", "=1+1", '"a"; b\t', "<b>&", "汶川", "a\nb", "nan"]
)


@cache
def starting_studies():
    named = [open_study(name) for name in ("wenchuan", "xifeng", "attack", "robust-network")]
    return [*named, blank_study("Blank", "location-routing", "EPSG:3857")]


def _pick(items, number):
    items = list(items)
    if not items:
        raise InputError("There is nothing to pick.")
    return items[number % len(items)]


def _point(study, number):
    inputs = prepare(study).inputs
    x, y = inputs.travel.ground[0] if inputs and len(inputs.sites) else (20.0, 10.0)
    return float(x + number % 7 / 300), float(y + number // 7 / 900)


def _site(study, number):
    return _pick(filter(None, study.sites.texts("id")), number)


def _scenario(study, number):
    return _pick(study.scenarios, number).name


def _grid(study, number):
    model = model_named(study.model)
    return Grid(model, study, _pick(grid_names(model), number))


def add_site(study, a, b, text):
    return sites.add_site(study, _pick(model_named(study.model).roles, a).name, _point(study, b))


def move_site(study, a, b, text):
    return sites.move_site(study, _site(study, a), _point(study, b))


def force(study, a, b, text):
    return sites.set_status(study, _site(study, a), _pick(["open", "closed", ""], b))


def draw_road(study, a, b, text):
    bends = [Waypoint(_point(study, b + 3))] * (b % 2)
    start = Waypoint(_point(study, a), _site(study, a))
    return add_road(study, [start, *bends, Waypoint(_point(study, b + 1))])


def type_cell(study, a, b, text):
    grid = _grid(study, a // 3)
    return edit_cells(study, grid.name, {(b % (len(grid) + 1), _pick(grid.fields, a).name): text})


def delete_row(study, a, b, text):
    grid = _grid(study, a)
    return delete_rows(study, grid.name, [_pick(range(len(grid)), b)])


def add_scenario(study, a, b, text):
    return scenarios.add_scenario(study, text, _scenario(study, a) if b % 2 else None)


def rename_scenario(study, a, b, text):
    return scenarios.rename_scenario(study, _scenario(study, a), text)


def delete_scenario(study, a, b, text):
    return scenarios.delete_scenario(study, _scenario(study, a))


def damage_site(study, a, b, text):
    return scenarios.damage(study, _scenario(study, a), "sites", {_site(study, b): b % 5 / 4})


def set_demand(study, a, b, text):
    return scenarios.set_site_values(study, _scenario(study, a), _site(study, b), {"demand": a})


def paint_zone(study, a, b, text):
    x, y = _point(study, b)
    zone = drawn_zone(study, [(x - 0.01, y - 0.01), (x + 0.02, y), (x, y + 0.02)], 0.5)
    name = _scenario(study, a)
    return with_zones(study, name, [*study.scenario(name).zones, zone])


KINDS = (
    *(add_site, move_site, force, draw_road, type_cell, type_cell, type_cell, delete_row),
    *(add_scenario, rename_scenario, delete_scenario, damage_site, set_demand, paint_zone),
)
_NUMBERS = st.integers(0, 60)
edits = st.lists(
    st.tuples(st.sampled_from(KINDS), _NUMBERS, _NUMBERS, _TEXTS), min_size=4, max_size=14
)
studies = st.integers(0, 4).map(lambda index: starting_studies()[index])
