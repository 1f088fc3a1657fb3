"""Dividing a large study: customers among depots, and places into compact groups."""

import numpy as np

from lognet.study.arrays import Flags, Floats, Ints

_PRICINGS = 60
_ONWARD, _BACK = 1.2, 0.5  # A price's step grows while its direction stays, and else shrinks.


def compact_groups(
    points: Floats, sizes: Floats | Ints, count: int, rng: np.random.Generator
) -> list[Ints]:
    """Up to `count` groups of about equal size, by cuts across the longer side of each."""
    groups, waiting = [], [(np.arange(len(points)), count)]
    while waiting:
        members, parts = waiting.pop()
        if parts == 1 or len(members) < 2:
            groups.append(members)
            continue
        angles = rng.uniform(0, np.pi, 2)
        along = points[members] @ [np.cos(angles), np.sin(angles)]
        members = members[np.argsort(along[:, along.std(axis=0).argmax()], kind="stable")]
        fewer, total = parts // 2, np.cumsum(sizes[members])
        fewer -= int(parts > 3 and rng.random() < 0.5)  # Else one cut would always halve it.
        cut = np.clip(np.searchsorted(total, total[-1] * fewer / parts), 1, len(members) - 1)
        waiting += [(members[:cut], fewer), (members[cut:], parts - fewer)]
    return groups


def assign(round_trips: Floats, demand: Floats, capacity: Floats, is_open: Flags) -> Ints:
    """(customer,): a near depot that has room for it. `round_trips` is (customer, depot).

    A depot that is not open is used only where no other will do.
    """
    finite = np.isfinite(round_trips)
    barred = 1e3 * (round_trips.max(initial=0.0, where=finite) or 1.0)
    offers = np.where(finite, round_trips + barred * ~is_open, np.inf)
    offers[:, is_open] += _prices(offers[:, is_open], demand, capacity[is_open])
    ranked = np.argsort(offers, axis=1, kind="stable")
    if (np.bincount(ranked[:, 0], demand, len(capacity)) <= capacity).all():
        return ranked[:, 0]
    two = np.take_along_axis(np.minimum(offers, 3 * barred), ranked[:, :2], axis=1)
    chosen, room, loads = ranked[:, 0].copy(), capacity.tolist(), demand.tolist()
    for customer in np.argsort(two[:, 0] - two[:, -1], kind="stable").tolist():  # By regret.
        for depot in ranked[customer, : finite[customer].sum()].tolist():
            if loads[customer] <= room[depot]:
                chosen[customer] = depot
                break
        room[chosen[customer]] -= loads[customer]
    return chosen


def _prices(offers: Floats, demand: Floats, capacity: Floats) -> Floats:
    """(depot,): surcharges at which about no depot is overfull."""
    nearest = offers.min(axis=1)
    price, was_over = np.zeros(len(capacity)), np.ones(len(capacity), dtype=bool)
    step = np.full(len(capacity), 0.1 * np.mean(nearest, where=np.isfinite(nearest)))
    for _ in range(_PRICINGS):
        is_over = np.bincount((offers + price).argmin(axis=1), demand, len(capacity)) > capacity
        if not (active := is_over | (price > 0)).any():
            break
        step[active] *= np.where(is_over == was_over, _ONWARD, _BACK)[active]
        price, was_over = np.maximum(price + np.where(is_over, step, -step), 0.0), is_over
        price -= price.min()
    return price


def shared_out(total: int, weights: Floats, rng: np.random.Generator) -> Ints:
    """Whole shares of a total, in proportion to the weights on average."""
    marks = np.floor(total * np.cumsum(weights) / weights.sum() + 0.999 * rng.random())
    return np.diff(np.minimum(marks, total), prepend=0).astype(np.int64)
