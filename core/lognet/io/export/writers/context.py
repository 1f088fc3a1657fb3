"""What every writer is given, and what they all do with it."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import shapely

from lognet.engine.case import Case
from lognet.geo.coordinates import CoordinateSystem, cut_at_antimeridian
from lognet.io.export.layers.layer import ExportLayer
from lognet.study.plan import Plan
from lognet.study.result_table import ResultTable

KEY_HEADER = ("layer", "field", "full name", "meaning")


@dataclass(frozen=True)
class ExportContext:
    case: Case
    plans: Mapping[int, Plan]
    layers: Sequence[ExportLayer]
    system: CoordinateSystem  # To write in.
    notify: Callable[[str], None]  # Tells the user what a format cannot hold as it is.

    @property
    def drawn(self) -> list[ExportLayer]:
        return [layer for layer in self.layers if layer.kind != "table"]

    @property
    def figures(self) -> ExportLayer:
        return next(layer for layer in self.layers if layer.kind == "table")

    def shapes(self, layer: ExportLayer) -> list[shapely.Geometry]:
        """The layer's shapes in the output system.

        Lines in degrees are cut at the 180th meridian.
        """
        placed = [self.system.to_file(points) for points in layer.shapes]
        if layer.kind == "point":
            return [shapely.Point(xy[0]) for xy in placed]
        in_degrees = self.system.in_degrees
        lines = (cut_at_antimeridian(xy) if in_degrees else [xy] for xy in placed)
        return [
            shapely.LineString(parts[0]) if len(parts) == 1 else shapely.MultiLineString(parts)
            for parts in lines
        ]

    def key(self, fields: Mapping[str, Mapping[str, str]] | None = None) -> ResultTable:
        """What each field means. `fields` are the names written, by layer, where they differ."""
        rows = [
            (layer.name, (fields or {}).get(layer.name, {}).get(name, name), name, meaning)
            for layer in self.layers
            for name in layer.columns
            for meaning in [layer.meanings.get(name, "")]
        ]
        return ResultTable("fields", KEY_HEADER, rows)


def sheet_of(layer: ExportLayer) -> ResultTable:
    names = layer.columns
    return ResultTable(layer.name, names, [[row.get(name) for name in names] for row in layer.rows])


def key_path(path: Path) -> Path:
    """The path of the file that explains the fields. Shapefiles and CSV files each have one."""
    return path.with_name(f"{path.stem}_{'key' if path.suffix.lower() == '.shp' else 'fields'}.csv")


def field_names(
    names: Iterable[str],
    chosen: Mapping[str, str],
    most_bytes: int = 250,
    reserved: Iterable[str] = ("geometry",),
) -> dict[str, str]:
    """A legal field for each name, distinct in any letter case: cut and numbered if need be."""
    fields: dict[str, str] = {}
    taken = set(reserved)
    for name in names:
        wanted = re.sub(r"\W", "_", chosen.get(name, name))
        field, number = cut(wanted, most_bytes), 1
        while field.casefold() in taken:
            number += 1
            field = f"{cut(wanted, most_bytes - 1 - len(str(number)))}_{number}"
        taken.add(field.casefold())
        fields[name] = field
    return fields


def field_type(layer: ExportLayer, name: str) -> type:
    """str, int or float."""
    stated = [value for row in layer.rows if (value := row.get(name)) is not None]
    if not stated or any(isinstance(value, str) for value in stated):
        return str
    return int if all(isinstance(value, int) for value in stated) else float


def is_wide(layer: ExportLayer, name: str) -> bool:
    """Whether it is a field of whole numbers that need more than 32 bits."""
    values = (row.get(name) for row in layer.rows)
    return field_type(layer, name) is int and any(abs(int(own or 0)) >= 2**31 for own in values)


def cut(text: str, size: int) -> str:
    """At most `size` bytes of UTF-8, never half a character."""
    return text.encode()[:size].decode(errors="ignore")
