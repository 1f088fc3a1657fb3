"""From points on the ground to the coordinates that a study writes."""

import numpy as np

from lognet.geo import china
from lognet.geo.coordinates import CoordinateSystem, coordinate_system
from lognet.study.arrays import Floats
from lognet.study.findings import InputError
from lognet.study.study import Study
from lognet.study.table import cell_text

Point = tuple[float, float]  # On the ground.


def from_ground(system: CoordinateSystem, ground: Floats) -> Floats:
    xy = (
        china.SHIFTS[system.name](ground) if system.name in china.SHIFTS else system.to_file(ground)
    )
    if not np.isfinite(xy).all():
        raise InputError(f"That place has no coordinates in {system.name}; choose a nearer one.")
    return xy


def position_cells(study: Study, point: Point) -> dict[str, str]:
    """To about a decimetre on the Earth, and a metre on a plane."""
    system = coordinate_system(study.crs)
    decimals = 6 if system.in_degrees else 1 if system.on_earth else 3
    x, y = from_ground(system, np.array([point]))[0].round(decimals).tolist()
    return {"x": cell_text(x), "y": cell_text(y)}
