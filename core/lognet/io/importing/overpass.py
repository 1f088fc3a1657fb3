"""Downloading the roads of a small area from an Overpass server. It happens only on request."""

import hashlib
import math
import time
import urllib.error
import urllib.parse
import urllib.request
from collections.abc import Callable
from http.client import HTTPException
from importlib.metadata import version
from pathlib import Path

import platformdirs

from lognet.io.common.atomic import staging
from lognet.io.importing.extract_roads import KM_PER_DEGREE, site_ground, study_box
from lognet.io.readers.limits import MOST_FILE_BYTES
from lognet.io.readers.osm_file import Box
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import Study

MOST_KM2 = 2500
_MARGIN_KM = 3.0
_SERVER_SECONDS, _EXTRA_SECONDS = 90, 30
_ATTEMPTS, _USUAL_WAIT, _LONGEST_WAIT = 3, 30.0, 120.0  # When the server says that it is busy.
_CACHE_SECONDS = 30 * 86_400
_BUSY = (429, 503, 504)


def cache_folder() -> Path:
    return Path(platformdirs.user_cache_dir("lognet", appauthor=False)) / "overpass"


def area_km2(box: Box) -> float:
    west, south, east, north = box
    return (
        KM_PER_DEGREE**2
        * (east - west)
        * (north - south)
        * math.cos(math.radians(north + south) / 2)
    )


def download(study: Study, server: str, check: Callable[[], None]) -> Path:
    """An extract of the study's area, from the cache if it is there.

    `check` may raise, to cancel.
    """
    box = study_box(site_ground(study), _MARGIN_KM)
    if urllib.parse.urlsplit(server).scheme not in ("http", "https"):
        raise InputError(msg("The server's address must start with https:// or http://."))
    if area_km2(box) > MOST_KM2 or box[0] < -180 or box[2] > 180:
        raise InputError(
            msg(
                "The study's area is {area:,.0f} km², and LogNet asks a server for at most "
                "{most:,} km². Download an extract instead.",
                area=area_km2(box),
                most=MOST_KM2,
            )
        )
    query = _query(box)
    path = (
        cache_folder()
        / hashlib.sha256(f"{server}\n{query}".encode()).hexdigest()[:24]
        / "overpass.osm"
    )
    if not path.is_file() or time.time() - path.stat().st_mtime > _CACHE_SECONDS:
        content = _fetched(server, query, check)
        if (
            b"<osm" not in content[:1000]
            or b"</osm>" not in content[-100:]
            or b"runtime error" in content[-1000:]
        ):
            raise InputError(
                msg(
                    "{server} did not send all the roads. Try again later, or download an extract.",
                    server=server,
                )
            )
        path.parent.mkdir(parents=True, exist_ok=True)
        with staging(path.parent, path) as stage:
            (stage / path.name).write_bytes(content)
    return path


def _query(box: Box) -> str:
    west, south, east, north = (f"{edge:.4f}" for edge in box)
    return (
        f"[out:xml][timeout:{_SERVER_SECONDS}][bbox:{south},{west},{north},{east}];"
        '(way[highway][highway!~"^(footway|path|steps|cycleway|bridleway)$"];way[route=ferry];)->.roads;'
        "(.roads;node(w.roads);rel(bw.roads)[type=restriction];);out body;"
    )


def _fetched(server: str, query: str, check: Callable[[], None]) -> bytes:
    headers = {"User-Agent": f"LogNet/{version('lognet')} (logistics planning)"}
    request = urllib.request.Request(
        server, urllib.parse.urlencode({"data": query}).encode(), headers
    )
    for attempt in range(1, _ATTEMPTS + 1):
        check()
        try:
            with urllib.request.urlopen(request, timeout=_SERVER_SECONDS + _EXTRA_SECONDS) as reply:
                content = bytearray()
                while len(content) <= MOST_FILE_BYTES and (part := reply.read1(2**18)):
                    check()
                    content += part
                return bytes(content)
        except urllib.error.HTTPError as error:
            stated = error.headers.get("Retry-After", "")
            wait = float(stated) if stated.isdecimal() else _USUAL_WAIT
            error.close()
            reason = f"HTTP {error.code}"
            if error.code not in _BUSY or wait > _LONGEST_WAIT or attempt == _ATTEMPTS:
                break
            until = time.monotonic() + wait
            while time.monotonic() < until:
                check()
                time.sleep(0.05)
        except (OSError, HTTPException, ValueError) as error:
            reason = str(getattr(error, "reason", error))
            break
    raise InputError(
        msg(
            "{server} did not send the roads ({reason}). Try again later, or download an extract.",
            server=server,
            reason=reason,
        )
    )
