"""The hours of a route, and how late it is, from segments that are joined in constant time.

A *segment* sums up consecutive stops (Vidal, Crainic, Gendreau and Prins, Computers & Operations
Research 40(1), 2013). A vehicle that comes too late is taken back to the end of the window, and
the hours that this gains are its *time warp*. A route keeps every window if it has no time warp.
"""

import numpy as np

from lognet.kernels.jit import inlined, step
from lognet.study.arrays import Floats, Record, Records

# Its least duration and its time warp, then the earliest and latest start that achieve both.
Segment = tuple[float, float, float, float]


@inlined
def _larger(one: float, other: float) -> float:
    """Quicker than `max`, which looks for NaN."""
    return one if one > other else other


@inlined
def joined(first: Segment, drive: float, second: Segment) -> Segment:
    """One segment after another, with so many hours of driving between them."""
    duration, warp, earliest, latest = first
    next_duration, next_warp, next_earliest, next_latest = second
    apart = duration - warp + drive
    waiting = _larger(next_earliest - apart - latest, 0.0)
    late = _larger(earliest + apart - next_latest, 0.0)
    return (
        duration + drive + waiting + next_duration,
        warp + late + next_warp,
        _larger(next_earliest - apart, earliest) - waiting,
        late - _larger(apart - next_latest, -latest),
    )


@inlined
def alone(window: Record) -> Segment:
    return window.service, 0.0, window.earliest, window.latest


@inlined
def head(times: Record) -> Segment:
    """From the departure up to this stop, which is included."""
    return times.head_duration, times.head_warp, times.head_earliest, times.head_latest


@inlined
def tail(times: Record) -> Segment:
    """From this stop, which is included, to the return."""
    return times.tail_duration, times.tail_warp, times.tail_earliest, times.tail_latest


@step
def schedule(
    hours: Floats,
    windows: Records,
    stops: Records,
    times: Records,
    size: int,
    first: int,
    last: int,
) -> None:
    """Bring a route's `times` up to date, after its stops from `first` to `last` have changed."""
    for position in range(max(first - 1, 0), min(last, size) + 1):
        times[position].drive = hours[stops[position].node, stops[position + 1].node]

    home = alone(windows[stops[0].node])
    segment = head(times[first - 1]) if first else home
    for position in range(first, size + 2):
        own = times[np.uint64(position)]
        if position:
            visit = alone(windows[np.uint64(stops[np.uint64(position)].node)])
            segment = joined(segment, times[np.uint64(position - 1)].drive, visit)
        own.head_duration, own.head_warp, own.head_earliest, own.head_latest = segment

    segment = tail(times[last + 1]) if last <= size else home
    for position in range(last, 0, -1):
        own = times[np.uint64(position)]
        if position <= size:
            visit = alone(windows[np.uint64(stops[np.uint64(position)].node)])
            segment = joined(visit, own.drive, segment)
        own.tail_duration, own.tail_warp, own.tail_earliest, own.tail_latest = segment


@step
def whole_route(hours: Floats, windows: Records, stops: Records, size: int) -> tuple[float, float]:
    """A route's duration and time warp with these `hours`. Nothing is stored."""
    segment = alone(windows[stops[0].node])
    for position in range(size + 1):
        here, following = stops[position].node, stops[position + 1].node
        segment = joined(segment, hours[here, following], alone(windows[following]))
    return segment[0], segment[1]
