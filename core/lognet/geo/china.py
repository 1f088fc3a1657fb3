"""GCJ-02 and BD-09, the shifted longitudes and latitudes of Chinese web maps.

Neither has an EPSG code. The shifts are the widely published approximations, good to a few metres.
"""

from collections.abc import Callable

import numpy as np

from lognet.study.arrays import Floats

_KRASOVSKY_RADIUS_M = 6378245.0
_KRASOVSKY_ECCENTRICITY_SQUARED = 0.00669342162296594323


def wgs84_to_gcj02(points: Floats) -> Floats:
    lon, lat = points.T
    x, y = lon - 105.0, lat - 35.0
    ripple = _waves(x, {6: 20, 2: 20})
    east_m = 300 + x + 2 * y + 0.1 * (x * x + x * y + np.sqrt(np.abs(x))) + ripple
    east_m += _waves(x, {1: 20, 1 / 3: 40, 1 / 12: 150, 1 / 30: 300})
    north_m = -100 + 2 * x + 3 * y + 0.2 * (y * y + np.sqrt(np.abs(x))) + 0.1 * x * y + ripple
    north_m += _waves(y, {1: 20, 1 / 3: 40, 1 / 12: 160, 1 / 30: 320})

    flattening = 1 - _KRASOVSKY_ECCENTRICITY_SQUARED * np.sin(np.radians(lat)) ** 2
    parallel_m = _KRASOVSKY_RADIUS_M * np.cos(np.radians(lat)) / np.sqrt(flattening)
    meridian_m = _KRASOVSKY_RADIUS_M * (1 - _KRASOVSKY_ECCENTRICITY_SQUARED) / flattening**1.5
    shift = np.degrees(np.column_stack([east_m / parallel_m, north_m / meridian_m]))
    in_china = (lon > 72.004) & (lon < 137.8347) & (lat > 0.8293) & (lat < 55.8271)
    return np.where(in_china[:, None], points + shift, points)


def wgs84_to_bd09(points: Floats) -> Floats:
    lon, lat = wgs84_to_gcj02(points).T
    frequency = np.pi * 3000 / 180
    radius = np.hypot(lon, lat) + 2e-5 * np.sin(lat * frequency)
    angle = np.arctan2(lat, lon) + 3e-6 * np.cos(lon * frequency)
    return np.column_stack([radius * np.cos(angle) + 0.0065, radius * np.sin(angle) + 0.006])


SHIFTS: dict[str, Callable[[Floats], Floats]] = {"GCJ-02": wgs84_to_gcj02, "BD-09": wgs84_to_bd09}


def unshift(points: Floats, system: str) -> Floats:
    """Convert to WGS 84. The shift changes slowly with position, so a few iterations invert it."""
    guess = points
    for _ in range(5):
        guess = guess + points - SHIFTS[system](guess)
    return guess


def _waves(value: Floats, amplitude_by_frequency: dict[float, float]) -> Floats:
    frequencies, amplitudes = np.array(list(amplitude_by_frequency.items())).T
    return 2 / 3 * np.sin(np.pi * np.outer(value, frequencies)) @ amplitudes
