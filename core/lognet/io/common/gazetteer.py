"""The offline gazetteer: towns of GeoNames, found by their names in English or Chinese."""

import lzma
import re
import unicodedata
from collections import Counter
from functools import cache
from typing import NamedTuple

from lognet.io.common.resources import resource
from lognet.io.common.synonyms import fold

FILE = "gazetteer.tsv.xz"  # A line for each town, in order of population. See `Town`.
_SUFFIX = re.compile(r"(?<=..)(?:市|县|縣|区|區|镇|鎮|乡|鄉|city|town|county)$")


class Town(NamedTuple):
    key: str  # Its number in GeoNames.
    name: str
    region: str
    country: str  # ISO 3166 code.
    longitude: float
    latitude: float
    population: int

    @property
    def label(self) -> str:
        return ", ".join(filter(None, (self.name, self.region, self.country)))


def towns_named(name: str) -> list[Town]:
    """The largest first. Towns that have it as their main name come before all others."""
    main, other = _index()
    key = _key(name)
    for wanted in dict.fromkeys((key, _SUFFIX.sub("", key))):
        if lines := main.get(wanted) or other.get(wanted):
            return [_town(line) for line in lines]
    return []


def towns_in(west: float, south: float, east: float, north: float) -> list[Town]:
    """The largest first."""
    towns = map(_town, _text().splitlines())
    return [
        own for own in towns if west <= own.longitude <= east and south <= own.latitude <= north
    ]


@cache
def place_characters() -> Counter[str]:
    """How often each Chinese character occurs in the names of towns."""
    return Counter(re.findall("[\u4e00-\u9fff]", _text()))


@cache
def _text() -> str:
    return lzma.decompress(resource(FILE).read_bytes()).decode()


@cache
def _index() -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    main: dict[str, list[str]] = {}
    other: dict[str, list[str]] = {}
    for line in _text().splitlines():
        cells = line.split("\t")
        main.setdefault(_key(cells[1]), []).append(line)
        keys = (_key(name) for name in cells[len(Town._fields) :])
        for key in dict.fromkeys(form for own in keys for form in (own, _SUFFIX.sub("", own))):
            other.setdefault(key, []).append(line)
    return main, other


def _key(name: str) -> str:
    """Without accents, so that Zurich finds Zürich."""
    return fold.__wrapped__(unicodedata.normalize("NFKD", name)).replace("臺", "台")


def _town(line: str) -> Town:
    key, name, region, country, longitude, latitude, population = line.split("\t")[:7]
    return Town(key, name, region, country, float(longitude), float(latitude), int(population))
