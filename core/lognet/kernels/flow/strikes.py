"""Branch and bound for the facilities whose damage makes a flow most expensive.

A node has some facilities hit, a valid flow, and candidates that may be hit next. The candidates
are ranked by what rerouting each would cost. The least harmful are then hit all together, for as
long as the rerouted flow stays below the worst cost so far: no choice among those alone can be
worse, so only the others get a branch. A flow is optimised only when rerouting cannot rule it out.
"""

from typing import NamedTuple

from lognet.kernels.flow.cheapest import FlowGraph, Paths, State, new_paths, reoptimise
from lognet.kernels.flow.detour import Detours, reroute
from lognet.kernels.jit import kernel, step
from lognet.study.arrays import Flags, Floats, Ints

CANDIDATES, BRANCHES, TAKEN, HIT = 0, 1, 2, 3
NEW, REPORTED = -2, -1  # In place of the number of branches, until that is known.
_SOLVING = 100  # The work of optimising a flow, where rerouting one facility is 1.
_HIGH = 3  # So many levels above the leaves, a flow is always worth optimising.


class Tree(NamedTuple):
    """The path from the root, a level to a row. One more row than levels is scratch."""

    cost: Floats  # (arc,)
    demand: Floats  # (node,)
    left: Floats  # (facility,): its capacity when it is hit.
    steepest: float  # The highest penalty.
    capacity: Floats  # (row, arc)
    flow: Floats  # (row, arc)
    potential: Floats  # (row, node)
    value: Floats  # (row,): the cost of the flow.
    optimal: Flags  # (row,)
    ranked: Ints  # (row, facility): the candidates come first.
    nodes: Ints  # (row, 4): the numbers of CANDIDATES, BRANCHES and those TAKEN; the facility HIT.
    level: Ints  # (1,): below 0 when the search has ended.
    harm: Floats  # (facility,): scratch.


@kernel
def next_strike(
    graph: FlowGraph, tree: Tree, detours: Detours, worst: float, dives: int, work: int
) -> tuple[int, bool]:
    """Search on until a node's cheapest flow costs more than `worst`, or the work is done.

    Returns the work that is left, and whether the search stopped at such a node. With `dives`
    above 0, only so many branches are taken at the root, and one below it, which proves nothing.
    """
    paths, gamma = new_paths(len(tree.demand)), len(tree.value) - 2
    while work > 0 and tree.level[0] >= 0:
        level = tree.level[0]
        node = tree.nodes[level]
        if node[BRANCHES] == NEW:
            node[BRANCHES] = REPORTED
            is_high = not dives and gamma - level >= _HIGH
            if not tree.optimal[level] and (tree.value[level] > worst or is_high):
                work -= _optimise(graph, tree, detours, paths, level)
            if level and tree.value[level] > worst:
                return work, True
        elif node[BRANCHES] == REPORTED:
            node[BRANCHES] = node[TAKEN] = 0
            if level < gamma and _ruinous(tree, level) > worst:
                node[BRANCHES] = _branches(graph, tree, detours, level, worst)
                work -= node[CANDIDATES]
        elif node[TAKEN] == node[BRANCHES] or (dives and node[TAKEN] == (1 if level else dives)):
            tree.level[0] -= 1
        else:
            _descend(graph, tree, detours, level, dives > 0)
            work -= 1
    return work, False


@step
def _ruinous(tree: Tree, level: int) -> float:
    """The cost if the busiest candidates are hit, and none of their goods is delivered."""
    displaced, count = tree.harm, tree.nodes[level, CANDIDATES]
    for index in range(count):
        facility = tree.ranked[level, index]
        displaced[index] = max(tree.flow[level, facility] - tree.left[facility], 0.0)
    total = 0.0
    for _ in range(min(count, len(tree.value) - 2 - level)):
        busiest = 0
        for index in range(count):
            busiest = index if displaced[index] > displaced[busiest] else busiest
        total, displaced[busiest] = total + displaced[busiest], 0.0
    return tree.value[level] + tree.steepest * total


@step
def _branches(graph: FlowGraph, tree: Tree, detours: Detours, level: int, worst: float) -> int:
    """Rank a node's candidates, and return how many of the first need a branch."""
    ranked, harm, count = tree.ranked[level], tree.harm, tree.nodes[level, CANDIDATES]
    for index in range(count):
        facility, place = ranked[index], index
        harm[facility] = 0.0
        if tree.flow[level, facility] > tree.left[facility]:
            state = _state(tree, _copied(tree, level))
            harm[facility] = reroute(graph, state, detours, facility, tree.left[facility])
        while place and harm[ranked[place - 1]] < harm[facility]:
            ranked[place], place = ranked[place - 1], place - 1
        ranked[place] = facility
    value = tree.value[level]
    if level + 3 == len(tree.value):  # Only one more is hit.
        while count and value + harm[ranked[count - 1]] <= worst:
            count -= 1
        return count
    state = _state(tree, _copied(tree, level))
    while count:
        value += reroute(graph, state, detours, ranked[count - 1], tree.left[ranked[count - 1]])
        if value > worst:
            break
        count -= 1
    return count


@step
def _descend(graph: FlowGraph, tree: Tree, detours: Detours, level: int, dive: bool) -> None:
    node, child, ranked = tree.nodes[level], tree.nodes[level + 1], tree.ranked[level]
    facility, state = ranked[node[TAKEN]], _state(tree, _copied(tree, level))
    node[TAKEN] += 1
    child[CANDIDATES], child[BRANCHES], child[HIT] = 0, NEW, facility
    for index in range(0 if dive else node[TAKEN], node[CANDIDATES]):
        if ranked[index] != facility:
            tree.ranked[level + 1, child[CANDIDATES]] = ranked[index]
            child[CANDIDATES] += 1
    for place in range(len(tree.demand)):
        state.potential[place] = tree.potential[level, place]
    rise = reroute(graph, state, detours, facility, tree.left[facility])
    tree.value[level + 1], tree.optimal[level + 1] = tree.value[level] + rise, False
    tree.level[0] += 1


@step
def _optimise(graph: FlowGraph, tree: Tree, detours: Detours, paths: Paths, level: int) -> int:
    state = _state(tree, level)
    tree.value[level], tree.optimal[level] = reoptimise(graph, state, paths), True
    for arc in range(len(state.flow)):
        detours.used[arc] |= state.flow[arc] > detours.nothing
    return _SOLVING


@step
def _copied(tree: Tree, row: int) -> int:
    """Copy a row's flow and capacities to the next row, and return that."""
    source, target = tree.flow[row], tree.flow[row + 1]
    for arc in range(len(source)):
        target[arc] = source[arc]
    for gate in range(len(tree.left)):
        tree.capacity[row + 1, gate] = tree.capacity[row, gate]
    return row + 1


@step
def _state(tree: Tree, row: int) -> State:
    return State(tree.cost, tree.capacity[row], tree.demand, tree.flow[row], tree.potential[row])
