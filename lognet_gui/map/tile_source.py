"""Where map tiles come from, and which of them a view needs."""

import math
from dataclasses import dataclass
from typing import NamedTuple
from urllib.parse import urlsplit

from lognet.study.messages import msg
from lognet_gui.map.viewport import Viewport

DEEPEST = 19
_TILE_PIXELS = 256


class Tile(NamedTuple):
    zoom: int
    column: int  # Beyond the 180th meridian it runs on, into the next copy of the world.
    row: int

    @property
    def wrapped(self) -> "Tile":
        return self._replace(column=self.column % 2**self.zoom)

    @property
    def parent(self) -> "Tile":
        return Tile(self.zoom - 1, self.column // 2, self.row // 2)

    @property
    def corners(self) -> list[tuple[float, float]]:
        """North-west and south-east, in the map's plane."""
        side = 360 / 2**self.zoom
        west, north = self.column * side - 180, 180 - self.row * side
        return [(west, north), (west + side, north - side)]


@dataclass(frozen=True)
class TileSource:
    address: str = "https://tile.openstreetmap.org/{z}/{x}/{y}.png"
    attribution: str = msg("© OpenStreetMap contributors")

    @property
    def fault(self) -> str:
        try:
            parts = urlsplit(self.address)
        except ValueError:
            return msg("The address cannot be read; check its host.")
        if parts.scheme not in ("http", "https") or not parts.hostname:
            return msg("The address must begin with https:// or http:// and a host.")
        if not all(mark in self.address for mark in ("{z}", "{x}", "{y}")):
            return msg("The address must contain {{z}}, {{x}} and {{y}}.")
        return ""

    def address_of(self, tile: Tile) -> str:
        address = self.address
        for mark, number in zip(("{z}", "{x}", "{y}"), tile.wrapped, strict=True):
            address = address.replace(mark, str(number))
        return address


def tiles_in(view: Viewport) -> list[Tile]:
    """The tiles that are on screen, from the middle outwards."""
    zoom = max(0, min(DEEPEST, round(math.log2(view.scale * 360 / _TILE_PIXELS))))
    side = 360 / 2**zoom
    west, south, east, north = view.bounds
    columns = range(math.floor((west + 180) / side), math.floor((east + 180) / side) + 1)
    rows = range(
        max(0, math.floor((180 - north) / side)), min(2**zoom, math.floor((180 - south) / side) + 1)
    )
    middle = (view.x + 180) / side - 0.5, (180 - view.y) / side - 0.5
    tiles = (Tile(zoom, column, row) for column in columns for row in rows)
    return sorted(tiles, key=lambda tile: math.dist(tile[1:], middle))
