"""The offline base map: land, coasts and rivers at two levels of detail, and towns.

In the file a set of lines is NAME_sizes, the points of each, and NAME_steps, (2, point): the steps
in longitude and latitude from point to point, in thousandths of a degree. Lakes are holes in the
land. Towns are in order of population, with town_steps counted from the origin.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from lognet.io.common.resources import resource
from lognet.study.arrays import Floats, Ints
from lognet_gui.map.lines import Lines
from lognet_gui.map.viewport import mercator

_STEP_DEGREES = 0.001


@dataclass(frozen=True, eq=False)
class Features:
    land: Lines
    coast: Lines
    rivers: Lines


@dataclass(frozen=True, eq=False)
class BaseData:
    rough: Features
    fine: Features
    towns: Floats
    town_names: list[str]


@cache
def base_data() -> BaseData:
    """Load the base map. This takes 0.1 s, so it is first called off the window's thread."""
    with np.load(resource("base_map.npz")) as arrays:

        def lines(name: str) -> Lines:
            points = _projected(arrays[f"{name}_steps"].cumsum(axis=1))
            found = Lines(points, np.r_[0, arrays[f"{name}_sizes"].cumsum()])
            _ = found.boxes
            return found

        rough, fine = (
            Features(*(lines(f"{detail}_{part}") for part in ("land", "coast", "rivers")))
            for detail in ("rough", "fine")
        )
        names = arrays["town_names"].tobytes().decode().split("\n")
        return BaseData(rough, fine, _projected(arrays["town_steps"]), names)


def _projected(steps: Ints) -> Floats:
    longitude, latitude = steps * _STEP_DEGREES
    return np.column_stack([longitude, mercator(latitude)])
