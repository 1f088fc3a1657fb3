"""Without roads, a zone closes nothing between the sites. This says where a plan crosses one."""

from collections.abc import Iterator, Sequence

import shapely

from lognet.engine.model import Inputs
from lognet.study.formatting import listing
from lognet.study.messages import msg, plural
from lognet.study.plan import Plan


def crossing_notices(inputs: Inputs, plans: Sequence[Plan]) -> Iterator[str]:
    zones = [shapely.from_wkt(zone.shape) for zone in inputs.scenario.zones if zone.severity == 1]
    if not zones or inputs.travel.roads is not None:
        return
    sites = inputs.sites
    legs = [leg[:2] for plan in plans for route in plan.routes for leg in route.legs]
    legs += [(flow.origin, flow.destination) for plan in plans for flow in plan.flows]
    crossing = [
        msg("{origin} to {destination}", origin=sites.names[a], destination=sites.names[b])
        for a, b in ((sites.row_of[start], sites.row_of[end]) for start, end in dict.fromkeys(legs))
        if shapely.intersects(zones, shapely.LineString(sites.xy[[a, b]])).any()
    ]
    if crossing:
        yield msg(
            "The plans cross a closed zone on {count}: {legs}. Without roads, a zone does not "
            "block the way; add roads, or enter longer distances.",
            count=plural("{n} leg", "{n:,} legs", len(crossing)),
            legs=listing(crossing, most=4),
        )
