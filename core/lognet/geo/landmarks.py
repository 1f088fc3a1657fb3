"""Where a study's landmarks are."""

import numpy as np

from lognet.geo.coordinates import coordinate_system
from lognet.study.arrays import Floats
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import Study


def landmark_ground(study: Study) -> list[Floats]:
    """The ground points of each landmark."""
    places = []
    for landmark in study.landmarks:
        system = coordinate_system(landmark.crs or study.crs)
        places.append(system.to_ground(np.array(landmark.points)))
        fits = system.on_earth == coordinate_system(study.crs).on_earth
        if not (fits and system.is_valid(places[-1]).all()):
            raise InputError(
                msg(
                    "Landmark '{landmark}' is not on the study's map; check its points and crs.",
                    landmark=landmark.name,
                )
            )
    return places
