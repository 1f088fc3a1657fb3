"""Allocating scarce supplies: a convex programme solved by a primal-dual interior-point method.

    minimise    cost · v + Σ_g (s_g − mean s)² / (2 softness),  s_g = offset_g + Σ_{j in g} v_j
    subject to  A v ≤ limits,  0 ≤ v ≤ 1

A softness of 0 makes all s_g equal. Each variable is in at most one group, so the groups are
eliminated one by one and only a small system over the rows of A is factorised. A search solves
thousands of these, on several threads, which is why no general solver is called.
"""

import math
from typing import NamedTuple

import numpy as np

from lognet.kernels.jit import kernel, step
from lognet.study.arrays import Floats, Ints

_MOST_ITERATIONS = 80
_TOLERANCE = 1e-10
_ACCEPTABLE = 1e-7
_DAMPING = 1e-7  # Bounds the weights of the normal equations, which keeps them accurate.


class Programme(NamedTuple):
    rows: Ints  # (variable, entry): the rows of A in which it stands.
    coefficients: Floats  # (variable, entry); 0 pads.
    group_starts: (
        Ints  # Group g is variables group_starts[g] to group_starts[g + 1]; none is empty.
    )
    offsets: Floats  # (group,)


class _Point(NamedTuple):
    """An iterate, or a direction from one."""

    v: Floats
    low: Floats  # The multipliers of v ≥ 0,
    high: Floats  # of v ≤ 1,
    price: Floats  # of the rows,
    pull: Floats  # and of the groups: (s_g − mean s) / softness.
    slack: Floats
    mean: Floats  # (1,)


class _System(NamedTuple):
    """Newton's equations, reduced to the prices and the mean."""

    weight: Floats  # (variable,)
    push: Floats  # (variable,)
    group_weight: Floats
    group_push: Floats
    matrix: Floats  # (row + 1, row + 1), the mean last.
    right: Floats


@kernel
def solve_shares(programme: Programme, cost: Floats, limits: Floats, softness: float) -> Floats:
    """The optimal v, or an empty array where the limits cannot be kept."""
    variables, rows, groups = len(cost), len(limits), len(programme.offsets)
    point, direction = _new_point(variables, rows, groups), _new_point(variables, rows, groups)
    system = _System(
        np.zeros(variables),
        np.zeros(variables),
        np.zeros(groups),
        np.zeros(groups),
        np.zeros((rows + 1, rows + 1)),
        np.zeros(rows + 1),
    )
    length, error = 0.5, math.inf
    for _ in range(_MOST_ITERATIONS):
        gap = _mean_gap(point)
        target = max(gap * min(0.5, max(0.03, (1 - length) ** 2 * 4)), 0.01 * _TOLERANCE)
        error = max(gap, _reduce(programme, cost, limits, softness, point, target, system))
        if not _TOLERANCE < error < 1e12:
            break
        _solve_symmetric(system.matrix, system.right)
        _expand(programme, point, target, system, direction)
        length = _advance(point, direction)
    return point.v if error < _ACCEPTABLE else np.zeros(0)


@kernel
def _new_point(variables: int, rows: int, groups: int) -> _Point:
    v, low, high = np.zeros(variables), np.zeros(variables), np.zeros(variables)
    price, slack = np.zeros(rows), np.zeros(rows)
    for j in range(variables):
        v[j], low[j], high[j] = 0.5, 1.0, 1.0
    for row in range(rows):
        price[row], slack[row] = 1.0, 1.0
    return _Point(v, low, high, price, np.zeros(groups), slack, np.zeros(1))


@step
def _mean_gap(at: _Point) -> float:
    total = 0.0
    for j in range(len(at.v)):
        total += at.v[j] * at.low[j] + (1 - at.v[j]) * at.high[j]
    for row in range(len(at.price)):
        total += at.price[row] * at.slack[row]
    return total / (2 * len(at.v) + len(at.price))


@step
def _reduce(
    programme: Programme,
    cost: Floats,
    limits: Floats,
    softness: float,
    at: _Point,
    target: float,
    system: _System,
) -> float:
    """Set up the step towards the gap `target`; return by how much `at` misses the equations."""
    rows, coefficients, starts, offsets = programme
    weight, push, group_weight, group_push, matrix, right = system
    last, entries, error = len(limits), rows.shape[1], 0.0
    for row in range(last + 1):
        right[row] = 0.0
        for column in range(last + 1):
            matrix[row, column] = 0.0
    for j in range(len(cost)):
        for e in range(entries):
            right[rows[j, e]] += coefficients[j, e] * at.v[j]
    for row in range(last):
        error = max(error, abs(right[row] + at.slack[row] - limits[row]))
        right[row] += target / at.price[row] - limits[row]
        matrix[row, row] = at.slack[row] / at.price[row]

    group = 0
    for j in range(len(cost)):
        if group < len(offsets) and j == starts[group + 1]:
            group += 1
        slope = cost[j] + (at.pull[group] if group < len(offsets) else 0.0)
        for e in range(entries):
            slope += coefficients[j, e] * at.price[rows[j, e]]
        error = max(error, 1e-3 * abs(slope - at.low[j] + at.high[j]))
        weight[j] = 1 / (at.low[j] / at.v[j] + at.high[j] / (1 - at.v[j]) + _DAMPING)
        push[j] = weight[j] * (target / at.v[j] - target / (1 - at.v[j]) - slope)
        for e in range(entries):
            right[rows[j, e]] += coefficients[j, e] * push[j]
            for f in range(entries):
                matrix[rows[j, e], rows[j, f]] += (
                    weight[j] * coefficients[j, e] * coefficients[j, f]
                )

    for g in range(len(offsets)):
        miss = offsets[g] - at.mean[0] - softness * at.pull[g]
        total, pushed = softness, 0.0
        for j in range(starts[g], starts[g + 1]):
            miss += at.v[j]
            total += weight[j]
            pushed += push[j]
        error = max(error, abs(miss))
        group_weight[g], group_push[g] = total, pushed + miss
        matrix[last, last] -= 1 / total
        right[last] -= at.pull[g] + group_push[g] / total
        for j in range(starts[g], starts[g + 1]):
            for e in range(entries):
                row, link = rows[j, e], weight[j] * coefficients[j, e] / total
                right[row] -= link * group_push[g]
                matrix[row, last] -= link
                matrix[last, row] -= link
                for k in range(starts[g], starts[g + 1]):
                    for f in range(entries):
                        matrix[row, rows[k, f]] -= link * weight[k] * coefficients[k, f]
    return error


@step
def _solve_symmetric(matrix: Floats, right: Floats) -> None:
    """Overwrite `right` with the solution, by elimination from the last row up.

    The last pivot is negative and the rest positive, so no rows need to be exchanged.
    """
    size = len(right)
    for pivot in range(size - 1, -1, -1):
        if pivot < size - 1 and matrix[pivot, pivot] < 1e-14:
            matrix[pivot, pivot] = 1e30  # Rounding has made this row depend on the others.
        for row in range(pivot):
            factor = matrix[pivot, row] / matrix[pivot, pivot]
            if factor != 0:
                right[row] -= factor * right[pivot]
                for column in range(row + 1):
                    matrix[row, column] -= factor * matrix[pivot, column]
    for pivot in range(size):
        for column in range(pivot):
            right[pivot] -= matrix[pivot, column] * right[column]
        right[pivot] /= matrix[pivot, pivot]


@step
def _expand(programme: Programme, at: _Point, target: float, system: _System, move: _Point) -> None:
    """Recover the whole direction from the changes of price and mean in `system.right`."""
    rows, coefficients, starts, offsets = programme
    for row in range(len(at.price)):
        move.price[row] = system.right[row]
        move.slack[row] = (target - at.slack[row] * move.price[row]) / at.price[row] - at.slack[row]
    move.mean[0] = system.right[len(at.price)]
    for j in range(len(at.v)):
        move.v[j] = system.push[j]
        for e in range(rows.shape[1]):
            move.v[j] -= system.weight[j] * coefficients[j, e] * move.price[rows[j, e]]
    for g in range(len(offsets)):
        change = system.group_push[g] - move.mean[0]
        for j in range(starts[g], starts[g + 1]):
            change += move.v[j] - system.push[j]
        move.pull[g] = change / system.group_weight[g]
        for j in range(starts[g], starts[g + 1]):
            move.v[j] -= system.weight[j] * move.pull[g]
    for j in range(len(at.v)):
        move.low[j] = (target - at.low[j] * move.v[j]) / at.v[j] - at.low[j]
        move.high[j] = (target + at.high[j] * move.v[j]) / (1 - at.v[j]) - at.high[j]


@step
def _advance(at: _Point, move: _Point) -> float:
    """Go as far along `move` as stays inside the bounds, and return how far that is."""
    steepest = 0.995
    for j in range(len(at.v)):
        steepest = max(steepest, -move.v[j] / at.v[j], move.v[j] / (1 - at.v[j]))
        steepest = max(steepest, -move.low[j] / at.low[j], -move.high[j] / at.high[j])
    for row in range(len(at.price)):
        steepest = max(steepest, -move.price[row] / at.price[row], -move.slack[row] / at.slack[row])
    length = 0.995 / steepest
    for part in range(len(at)):
        values, changes = at[part], move[part]
        for index in range(len(values)):
            values[index] += length * changes[index]
    for j in range(len(at.v)):
        at.v[j] = min(at.v[j], 1 - 1e-15)
    return length
