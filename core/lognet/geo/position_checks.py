"""Notices about positions and distances that are probably mistakes."""

import numpy as np

from lognet.geo.coordinates import CoordinateSystem
from lognet.geo.distance_table import GivenPairs
from lognet.study.arrays import Floats, Ints
from lognet.study.findings import Findings
from lognet.study.formatting import amount, listing
from lognet.study.messages import msg, plural
from lognet.study.sites import Sites

_FAR_KM = 200.0  # An outlier is at least this far from the middle of the sites,
_GAP = 8.0  # and this many times as far as any of the others.
_SAMPLED = 2000  # Pairs of sites.
# The length of a typical road in each other unit, as a multiple of the straight line in km.
_RATIOS = {"mi": (0.55, 0.92), "m": (700, 2600), "ft": (2600, 9000)}
_SLOWEST, _FASTEST = 2.5, 250.0  # km/h. Beyond these, times are probably not in hours.


def report_outliers(
    sites: Sites, system: CoordinateSystem, ground: Floats, findings: Findings
) -> None:
    """Name a site at 0, 0, a site with swapped or negated coordinates, and any far outlier."""
    if len(sites) < 2:
        return
    at_zero = (np.abs(sites.xy).sum(axis=1) == 0) & system.on_earth
    others = system.unwrapped(ground[~at_zero] if not at_zero.all() else ground)
    middle = np.median(others, axis=0)

    def from_middle(points: Floats) -> Floats:
        return system.km(points, np.tile(middle, (len(points), 1)))

    km = from_middle(ground)
    rising = np.sort(km[~at_zero]) if not at_zero.all() else km
    # Outliers lie beyond a wide gap in the distances, and most sites lie before it.
    gaps = np.flatnonzero((rising[1:] > _GAP * rising[:-1]) & (rising[1:] > _FAR_KM))
    gaps = gaps[gaps + 1 > max(1, 0.6 * len(rising))]
    radius = rising[gaps[0] if len(gaps) else -1]
    usual = 3 * np.percentile(rising, 75, method="lower") + 20
    for row in np.flatnonzero(at_zero | (km > min(radius, usual))).tolist():
        x, y = sites.xy[row]
        variants = np.array([[y, x], [-x, y], [x, -y]])
        near = np.zeros(3, dtype=bool)
        if system.in_degrees:
            valid = system.is_valid(variants)
            near[valid] = from_middle(variants[valid]) < min(usual, km[row] / 4)
        if at_zero[row] and km[row] > min(2 * radius, usual):
            cause = msg("Its position is 0, 0, which usually means that it is missing.")
        elif near[0]:
            cause = msg("Its longitude and latitude seem to be swapped.")
        elif near.any():
            cause = msg("One of its coordinates seems to have the wrong sign.")
        elif km[row] > radius and not at_zero[row]:
            cause = msg("Check its position.")
        else:
            continue
        message = msg(
            "{site} is {km} km from the middle of the other sites. {cause}",
            site=sites.label(row),
            km=amount(round(km[row])),
            cause=cause,
        )
        findings.notice(message, site=sites.ids[row])


def likely_length_unit(stated: Floats, straight_km: Floats, on_earth: bool) -> str | None:
    """The unit that these lengths seem to be in. None if km are plausible, or if it is unclear."""
    usable = (stated > 0) & np.isfinite(stated) & (straight_km > 0)
    typical = np.median(stated[usable] / straight_km[usable]) if usable.any() else 1.0
    unit = next((unit for unit, (low, high) in _RATIOS.items() if low <= typical < high), None)
    return unit if on_earth or unit == "m" else None  # Positions on a plane may be a sketch.


def report_length_unit(
    source: str, stated: Floats, straight_km: Floats, on_earth: bool, findings: Findings
) -> None:
    if unit := likely_length_unit(stated, straight_km, on_earth):
        findings.notice(
            msg(
                "Compared with the map, the lengths in {table} seem to be in {unit}, but they are "
                "read as km. Convert them, or import the file with its unit.",
                table=source,
                unit={"m": msg("metres"), "mi": msg("miles"), "ft": msg("feet")}[unit],
            )
        )


def report_odd_distances(
    source: str,
    km: GivenPairs,
    hours: GivenPairs,
    sites: Sites,
    system: CoordinateSystem,
    ground: Floats,
    findings: Findings,
) -> None:
    """Report distances and times that are in another unit, or 0 between sites that are apart."""

    def straight(keys: Ints) -> Floats:
        return system.km(ground[keys // len(sites)], ground[keys % len(sites)])

    sample = slice(None, None, len(km) // _SAMPLED + 1)
    report_length_unit(
        source, km.values[sample], straight(km.keys[sample]), system.on_earth, findings
    )
    zeros = km.keys[km.values == 0][:_SAMPLED]
    if len(zeros := zeros[straight(zeros) > 1]):
        pairs = (
            msg("{origin} to {destination}", origin=sites.ids[a], destination=sites.ids[b])
            for a, b in zip(*np.divmod(zeros, len(sites)), strict=True)
        )
        findings.notice(
            msg(
                "{table} gives a distance of 0 for {count} that are more than 1 km apart: {pairs}. "
                "If 0 means unknown, leave it empty; if it means no way, enter inf.",
                table=source,
                count=plural("{n} pair of sites", "{n:,} pairs of sites", len(zeros)),
                pairs=listing(pairs, most=3),
            )
        )
    sample = slice(None, None, len(hours) // _SAMPLED + 1)
    times = hours.values[sample]
    if system.on_earth and (timed := (times > 0) & np.isfinite(times)).any():
        speed = float(np.median(straight(hours.keys[sample][timed]) / times[timed]))
        if not _SLOWEST <= speed <= _FASTEST:
            findings.notice(
                msg(
                    "The times in {table} are read as hours, which makes a typical speed of "
                    "{speed:.3g} km/h. Convert them, or import the file with its unit.",
                    table=source,
                    speed=speed,
                )
            )
