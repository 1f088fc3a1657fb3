"""The roads for a study, cut from an OpenStreetMap extract."""

import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from lognet.geo.coordinates import WGS84, coordinate_system
from lognet.geo.road_speeds import MAIN_CLASSES, main_class
from lognet.io.common.atomic import unreadable
from lognet.io.importing.coordinates import points_of
from lognet.io.readers.osm import roads_table
from lognet.io.readers.osm_file import Box, Progress, Way, read_extract
from lognet.study.arrays import Floats
from lognet.study.findings import InputError
from lognet.study.messages import msg, plural
from lognet.study.study import Study
from lognet.study.table import Table

KM_PER_DEGREE = 111.0
_MARGIN_KM, _MARGIN_SHARE = 15.0, 0.25  # Around the sites, for ways that lead out and back.
_NEAR_KM = 3.0  # Minor roads are kept within this of a site, and farther where main roads are far.
_FEW_WAYS = 20_000  # Of so few, all are kept.


def site_ground(study: Study) -> Floats:
    system = coordinate_system(study.crs)
    if not system.on_earth:
        raise InputError(msg("This study lies on a plane, so OpenStreetMap has no roads for it."))
    ground = system.to_ground(xy) if len(xy := points_of(study.sites)) else xy
    if not (valid := system.is_valid(ground)).any():
        raise InputError(msg("The study has no site with a position; add the sites first."))
    return system.unwrapped(ground[valid])


def study_box(ground: Floats, margin_km: float = _MARGIN_KM) -> Box:
    low, high = ground.min(axis=0), ground.max(axis=0)
    km_per_degree = KM_PER_DEGREE * np.array(
        [max(math.cos(math.radians(np.abs(ground[:, 1]).max())), 0.05), 1]
    )
    margin = (
        max(margin_km, _MARGIN_SHARE * np.hypot(*((high - low) * km_per_degree))) / km_per_degree
    )
    (west, south), (east, north) = (low - margin).tolist(), (high + margin).tolist()
    return west, max(south, -90), east, min(north, 90)


def roads_for(study: Study, path: Path, progress: Progress) -> Table:
    """Main roads throughout the study's area, and minor roads near its sites."""
    ground = site_ground(study)
    try:
        extract = read_extract(path, study_box(ground), progress)
    except OSError as error:
        raise unreadable(path, error) from None
    ways = [way for way in extract.ways if not np.isnan(way.points).all()]
    if not ways:
        raise InputError(
            msg(
                "{file} has no road near the study's sites; choose an extract that covers them.",
                file=path.name,
            )
        )
    kept = _thinned(ways, ground) if len(ways) > _FEW_WAYS else ways
    progress(len(kept))
    table = roads_table(extract, kept, path.name)
    columns = {
        "class" if name == "highway" else name: cells for name, cells in table.columns.items()
    }
    table = replace(table, columns=columns)
    if left_out := len(ways) - len(kept):
        roads = plural("{n} road", "{n:,} roads", left_out)
        table = table.noted(msg("Left out as minor and far from every site: {roads}.", roads=roads))
    return table


def _thinned(ways: Sequence[Way], ground: Floats) -> list[Way]:
    flatten = coordinate_system(WGS84).flattener(ground)
    is_main = np.array(
        [main_class(str(way.cells["highway"])) in (*MAIN_CLASSES, "ferry") for way in ways]
    )
    probes = np.array([way.points[[0, len(way.points) // 2, -1]] for way in ways]).reshape(-1, 2)
    known = np.flatnonzero(~np.isnan(probes[:, 0]))
    points, way_of = shapely.points(flatten(probes[known])), known // 3
    sites, reach = shapely.points(flatten(ground)), np.full(len(ground), np.inf)
    if is_main[way_of].any():
        tree = shapely.STRtree(points[is_main[way_of]])
        reach = tree.query_nearest(sites, return_distance=True, all_matches=False)[1]
    tree, kept = shapely.STRtree(points), is_main.copy()
    for site, km in zip(sites, np.clip(2.5 * reach, _NEAR_KM, 1e5).tolist(), strict=True):
        kept[way_of[tree.query(site, "dwithin", km)]] = True
    return [way for way, keep in zip(ways, kept.tolist(), strict=True) if keep]
