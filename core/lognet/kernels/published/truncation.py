"""SPEA2's way of thinning an archive that is too full."""

from lognet.kernels.jit import kernel, step
from lognet.study.arrays import Flags, Floats, Ints


@kernel
def truncate(apart: Floats, nearest: Ints, staying: Flags, size: int) -> None:
    """Clear `staying` for the most crowded point, again and again, until `size` are left.

    `apart` is (point, point), and each row of `nearest` lists all points from near to far.
    """
    for _ in range(len(staying) - size):
        worst = -1
        for point in range(len(staying)):
            if staying[point] and (
                worst < 0 or _more_crowded(apart, nearest, staying, point, worst)
            ):
                worst = point
        staying[worst] = False


@step
def _more_crowded(apart: Floats, nearest: Ints, staying: Flags, one: int, other: int) -> bool:
    """Compare two points by their nearest neighbours, then by the second nearest, and so on."""
    if apart[one, other] == 0:
        return False
    theirs = 0
    for neighbour in nearest[one]:
        if staying[neighbour]:
            while not staying[nearest[other, theirs]]:
                theirs += 1
            gap, their_gap = apart[one, neighbour], apart[other, nearest[other, theirs]]
            if gap != their_gap:
                return gap < their_gap
            theirs += 1
    return False
