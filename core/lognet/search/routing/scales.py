"""The typical sizes in a routing network, which set its temperatures and penalties."""

import numpy as np

from lognet.kernels.routing.state import NONE, RoutingNetwork
from lognet.search.routing.network import with_skip_costs

_NEAR = 12  # Neighbours.
_TRIPS_FOR_A_LOAD = 300  # What a mean load is worth, if tonnage comes first.


def first_leg_guess(network: RoutingNetwork) -> float:
    """From a customer to its nearest depot, with the costs that come with a new route."""
    record = network.tiers[-1]
    homes = network.depots["node"][: record["end_depot"]]
    nearest = network.cost[homes, : record["end_customer"]].min(axis=0)
    reach = nearest[np.isfinite(nearest) & (nearest <= record["ordinary_cost"])]
    vehicles = network.vehicles[: record["end_vehicle"]]
    costs = (reach.mean() if len(reach) else 0.0) * vehicles["rate"] + vehicles["fixed_cost"]
    return float((costs + leg_hours(network) * vehicles["hour_cost"]).mean()) or 1.0


def leg_hours(network: RoutingNetwork) -> float:
    """A typical drive between customers that are near each other."""
    for record in network.tiers[network.tiers["is_timed"] == 1][::-1]:
        customers = np.arange(record["first_customer"], record["end_customer"])
        near = network.neighbours[customers, 1:_NEAR]
        first_depot = network.depots["node"][record["first_depot"]]
        drives = network.hours[0][customers[:, None], np.where(near == NONE, first_depot, near)]
        if (drives > 0).any():
            return float(np.median(drives[drives > 0]))
    return 1.0


def with_tonnage_first(network: RoutingNetwork) -> RoutingNetwork:
    """The network in which any customer may be skipped, at a cost that puts tonnage before cost."""
    demand = network.customers["demand"][: network.tiers[-1]["end_customer"]]
    return with_skip_costs(
        network, _TRIPS_FOR_A_LOAD * first_leg_guess(network) * demand / (demand.mean() or 1.0)
    )
