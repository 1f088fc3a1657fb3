"""Finding where the lines of a layer meet. Points are in km on a plane."""

import numpy as np

from lognet.geo.polylines import Polylines, Segments, place_on
from lognet.study.arrays import Flags, Floats, Ints

TOUCHING_KM = 1e-6


def find_joins(lines: Polylines, level: Ints, enclosed: Flags, gap_km: float) -> Floats:
    """(join, 2): pairs of places that are one junction. Bridges and tunnels are `enclosed`."""
    segments = Segments(lines)
    return np.vstack([_crossings(segments, level), _meetings(segments, level, enclosed, gap_km)])


def _crossings(segments: Segments, level: Ints) -> Floats:
    """The joins where two lines on the same level cross."""
    points, owner = segments.lines.points, segments.lines.owner
    one, other = segments.neighbours()
    possible = (level[owner[one]] == level[owner[other]]) & (other != one + 1)
    one, other = one[possible], other[possible]
    along, across = points[one + 1] - points[one], points[other + 1] - points[other]
    apart, turn = points[other] - points[one], _cross(along, across)
    not_parallel = np.abs(turn) > 1e-9 * np.hypot(*along.T) * np.hypot(*across.T)
    fractions = np.column_stack([_cross(apart, across), _cross(apart, along)])[not_parallel]
    fractions /= turn[not_parallel, None]
    meet = (np.abs(fractions - 0.5) <= 0.5 + 1e-9).all(axis=1)
    return place_on(np.column_stack([one, other])[not_parallel][meet], fractions[meet])


def _meetings(segments: Segments, level: Ints, enclosed: Flags, gap_km: float) -> Floats:
    """The joins of line ends: to what they touch, or else to all lines within the gap.

    Ends join on any levels, as a road runs on to a bridge. Nothing joins the middle of a bridge
    or tunnel from another level. Where roads go on at two levels, they only pass each other.
    """
    lines, reach = segments.lines, max(gap_km, TOUCHING_KM)
    tips = lines.tips.ravel()
    found, places, apart = segments.within(lines.points[tips], reach)
    tip, line = tips[found], lines.owner[places.astype(np.int64)]

    walked = np.concatenate([[0], np.hypot(*np.diff(lines.points, axis=0).T).cumsum()])
    position = np.interp(places, np.arange(len(walked)), walked)
    elsewhere = (line != lines.owner[tip]) | (np.abs(position - walked[tip]) > 3 * reach)
    touching = apart <= TOUCHING_KM
    to_ends = np.abs(walked[lines.tips[line]] - position[:, None])
    at_end = to_ends.min(axis=1) <= np.where(touching, TOUCHING_KM, reach)
    places = np.where(at_end, lines.tips[line, to_ends.argmin(axis=1)], places)
    same_level = level[line] == level[lines.owner[tip]]
    going_on = tip[elsewhere & touching & same_level]
    passing = np.isin(tip, going_on) & (~at_end | np.isin(places, going_on))
    open_to = same_level | ((at_end | ~enclosed[line]) & ~passing)

    allowed = elsewhere & open_to
    loose = ~np.isin(tip, tip[allowed & touching])
    chosen = np.flatnonzero(allowed & (touching | loose))
    chosen = chosen[np.lexsort((apart[chosen], line[chosen], tip[chosen]))]
    chosen = chosen[_changes(tip[chosen]) | _changes(line[chosen]) | touching[chosen]]
    return np.column_stack([tip[chosen], places[chosen]])


def _changes(values: Ints) -> Flags:
    return np.diff(values, prepend=-1) != 0


def _cross(one: Floats, other: Floats) -> Floats:
    return one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]
