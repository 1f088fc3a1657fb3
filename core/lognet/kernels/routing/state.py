"""The arrays that the routing kernels share."""

from typing import NamedTuple

import numpy as np

from lognet.kernels.random import RandomState
from lognet.study.arrays import Floats, Ints, Records

NONE = -1
# How a customer may be split: not at all, over several trips from one depot, or one trip a depot.
WHOLE, SAME_DEPOT, ACROSS_DEPOTS = 0, 1, 2


class Limit(NamedTuple):
    """A limit that the search may exceed, at a penalty that adapts."""

    tolerated: float  # The share of steps that may exceed it before its penalty rises.
    # A penalty that falls freely lets routes merge, and dividing them again undoes much work. So
    # over a whole run its logarithm may change by only this much.
    drift: float
    least: float  # The lowest penalty, as a multiple of the usual one.


# To add a limit: add it here, sum its excess in `score`, charge for it in `insertion`, and give its
# typical size in `RoutingRun`.
LIMITS = (
    Limit(tolerated=0.5, drift=40.0, least=1.5),  # LOAD: of a vehicle.
    # Depots that are nearly full can exchange customers only by way of overfull states.
    Limit(tolerated=0.9, drift=400.0, least=0.01),  # STOCK: of a depot.
    Limit(tolerated=0.5, drift=40.0, least=0.01),  # LENGTH: of a route.
    Limit(tolerated=0.1, drift=40.0, least=1.0),  # LATE: hours beyond a window or a shift.
)
LOAD, STOCK, LENGTH, LATE = range(len(LIMITS))
# A score is an array: the excess over each limit, then the cost and the unassigned customers.
COST, UNASSIGNED, SCORE_SIZE = range(len(LIMITS), len(LIMITS) + 3)


def _record(integers: str = "", reals: str = "") -> np.dtype:
    fields = [(name, np.int64) for name in integers.split()]
    return np.dtype(fields + [(name, np.float64) for name in reals.split()])


# A set of vehicle types is an integer, with one bit for each.
MOST_VEHICLE_TYPES, ANY_VEHICLE = 63, -1

# Tiers are listed from the top. Each owns a range of the customers, depots, vehicle types and route
# slots. The lowest tier's come first, so that a real customer has the same index as in the model.
# `additive_cost` says that neither max_km nor tonne_km_cost applies, so legs simply add up. A leg
# that costs more than `ordinary_cost` is one that the user meant to forbid. `splitting` is the
# set of types that may bring a part of a demand. `is_mixed` says that the type of a route matters,
# `is_timed` that its hours do, and `has_windows` that the order of its stops does. With
# `only_grows`, serving one more customer can be taken never to lower the cost of a solution.
TIER = _record(
    "first_customer end_customer first_depot end_depot first_route end_route "
    "first_vehicle end_vehicle splitting additive_cost is_mixed is_timed has_windows may_skip "
    "only_grows",
    "ordinary_cost",
)
# A leg costs `rate` times the network's cost, and takes the network's hours of this `pace`.
VEHICLE = _record(
    "per_depot pace", "capacity max_km max_hours fixed_cost rate tonne_km_cost hour_cost"
)
# A route serves one `kind` of customer. A group, which is a range of customers, must share a depot.
# Above the lowest tier a customer demands commodity `kind` of what depot `source` sends.
# `remoteness` is the cost of its nearest depot. It `admits` a set of vehicle types. `home` is NONE
# or the only depot that may serve it.
CUSTOMER = _record(
    "kind split source first_in_group end_in_group admits home", "demand remoteness skip_cost"
)
# `nearest` is its closest customer.
DEPOT = _record("node nearest", "capacity open_cost")
WINDOW = _record(reals="earliest latest service")

# Position 0 and position size + 1 of a route hold its depot. `leg` is the cost to the next stop.
# Unless the tier has `additive_cost`, `driven` is the km to the stop and `delivered` the load.
STOP = _record("node", "leg amount driven delivered")
# `drive` is the hours to the next stop. The head and the tail are segments; see `timing`.
TIMES = _record(
    reals="drive head_duration head_warp head_earliest head_latest "
    "tail_duration tail_warp tail_earliest tail_latest"
)
# A slot with no stops has depot NONE. All its stops admit the types in `admitted`. From `capacity`
# on, the fields follow from the others and from its vehicle type.
ROUTE = _record(
    "depot kind size vehicle admitted",
    "load legs km tonne_km hours warp capacity cost too_long late",
)
# `route` is NONE or one that serves it; `missing` is the part of `wanted` that has no route yet.
SERVICE = _record("route unassigned", "wanted missing")
USE = _record("routes", "load")
# How one step leans: a new route of the `favoured` type seems to cost `discount` times as much, and
# skipping a customer `skip_weight` times as much. The step is given up once its insertions have
# cost more than its `room`.
CHOICES = _record("favoured", "discount skip_weight room")


class RoutingNetwork(NamedTuple):
    """What a search does not change. Nodes are the customers, then the depots."""

    cost: Floats  # (from, to)
    cost_into: Floats  # (to, from): the transpose, so that both are read along rows.
    km: Floats  # (from, to); read only in tiers without `additive_cost`.
    hours: Floats  # (pace, from, to); like `windows`, read only in tiers that are timed.
    hours_into: Floats  # (pace, to, from)
    windows: Records  # (node,)
    tiers: Records
    vehicles: Records
    customers: Records
    depots: Records
    mix: Floats  # (customer, commodity): the part of its demand that each commodity is.
    commodity_limit: Floats  # (depot, commodity), beside the depot's own capacity.
    neighbours: Ints  # (customer, rank): its tier's customers, nearest first, then NONE.


class Solution(NamedTuple):
    stops: Records  # (route, position)
    times: Records  # As `stops`, if a tier is timed. One more row is scratch.
    routes: Records
    services: Records  # (customer,)
    uses: Records  # (depot,)
    sent: Floats  # (depot, commodity)
    driving: Ints  # (depot, vehicle type): how many routes.
    slots_used: Ints  # (tier,): no route slot from here to the tier's end is in use.
    unassigned: Ints  # (1,): how many customers are not served in full.


class Workspace(NamedTuple):
    """One search's own state, and the record of the step that it is taking."""

    random: RandomState
    penalties: Floats  # (limit,): for a unit of excess.
    usable: Ints  # (depot,)
    focus: Ints  # The customers of the lowest tier around which steps start.
    depot_bias: Floats  # (depot,): for this step, added to the cost of every insertion there.
    waived: Ints  # (depot,): for this step, insertion ignores its opening cost.
    choices: Records  # (1,): for this step.
    entry: Floats  # (depot,): scratch for the cost of serving one customer from there.
    queue: Ints  # The customers taken out in this step; `counts[QUEUED]` of them.
    is_queued: Ints  # (customer,)
    touched: Ints  # The routes changed in this step; `counts[TOUCHED]` of them.
    is_touched: Ints  # (route,)
    counts: Ints
    near: Ints  # The routes that serve the neighbours of the visit that is being placed.
    listed: Ints  # (route,): equals `counts[VISITS]` where it is among those.
    keys: Floats  # (customer,): scratch for sorting the queue.
    spare: Records  # (position,): scratch for one route.


QUEUED, TOUCHED, VISITS = 0, 1, 2
