"""From points on the ground to the coordinates that a study writes."""

import numpy as np

from lognet.geo.coordinates import coordinate_system
from lognet.study.study import Study
from lognet.study.table import cell_text

Point = tuple[float, float]  # On the ground.


def position_cells(study: Study, point: Point) -> dict[str, str]:
    """The cells for a position, to about 0.1 m on the Earth and 1 m on a plane."""
    system = coordinate_system(study.crs)
    decimals = 6 if system.in_degrees else 1 if system.on_earth else 3
    x, y = system.to_file(np.array([point]))[0].round(decimals).tolist()
    return {"x": cell_text(x), "y": cell_text(y)}
