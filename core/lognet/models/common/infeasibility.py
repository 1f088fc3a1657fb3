"""Saying why a network cannot meet its demand."""

from collections.abc import Sequence

import numpy as np

from lognet.search.flows import Operation
from lognet.study.formatting import amount, listing
from lognet.study.messages import msg


def too_little(what: str, capacity: float, demand: float, unit: str) -> str:
    return msg(
        "{what} can send {capacity} {unit} and the demand is {demand} {unit}, so the shortage is "
        "{shortage} {unit}. Add capacity or sites, or lower the demand.",
        what=what,
        capacity=amount(capacity),
        unit=unit,
        demand=amount(demand),
        shortage=amount(demand - capacity),
    )


def bottleneck(fullest: Operation, labels: Sequence[str], unit: str) -> str:
    """Explain the shortage of a solved maximum flow. `labels` are by place."""
    network, state = fullest.network, fullest.state
    # The towns that compete for the last unit, and the full gates that hold it back from them.
    starved = state.potential > state.cost[network.facilities] / 2
    graph, gates = network.graph, slice(network.facilities)
    towns = np.flatnonzero(starved[1 + network.facilities : 1 + network.places])
    full = starved[graph.head[gates]] & ~starved[graph.tail[gates]] & (fullest.sent > 0)
    names = listing((labels[network.facilities + town] for town in towns.tolist()), most=5)
    limits = listing((labels[facility] for facility in np.flatnonzero(full).tolist()), most=5)
    remedy = (
        msg("Add lanes that lead there, or capacity at {sites}.", sites=limits)
        if limits
        else msg("Add lanes that lead there, or capacity.")
    )
    return msg(
        "Even with every site open, there is a shortage of {short} {unit} at {sites}. {remedy}",
        sites=names,
        short=amount(fullest.short.sum()),
        unit=unit,
        remedy=remedy,
    )
