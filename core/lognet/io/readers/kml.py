"""KML files. They are read here because GDAL changes the names of fields and drops some places."""

from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import shapely

from lognet.geo.coordinates import WGS84
from lognet.io.readers.content import FileContent, choose_part
from lognet.io.readers.encodings import declared_xml
from lognet.io.readers.limits import check_size
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.table import Cell, Geometry, Table


def read(path: Path, part: str | None, encoding: str | None) -> FileContent:
    """A row for each placemark, with a column that names its folder."""
    places = list(_placemarks(_parsed(path, encoding), path.stem))
    if part is not None:
        folders = list(dict.fromkeys(folder for folder, _ in places))
        chosen = choose_part(path.name, part, folders, msg("folder"))
        places = [(folder, place) for folder, place in places if folder == chosen]
    if not places:
        raise InputError(
            msg("{file} has no places; choose another file or folder.", file=path.name)
        )
    check_size(path.name, len(places))
    rows = [{**_fields(place), "folder": folder} for folder, place in places]
    columns = {k: v for k, v in Table.from_rows(rows, "").columns.items() if any(v)}
    shapes = tuple(_shape(place, path, number) for number, (_, place) in enumerate(places, 1))
    return FileContent(Table(columns, path.name, range(1, len(rows) + 1), Geometry(shapes, WGS84)))


def _parsed(path: Path, encoding: str | None) -> Element:
    text = declared_xml(path.read_bytes(), path.name, encoding)
    try:
        root = ElementTree.fromstring(text) if "<!ENTITY" not in text else None
    except ElementTree.ParseError as error:
        raise InputError(
            msg(
                "Cannot read {file} ({reason}); export the layer again.",
                file=path.name,
                reason=str(error),
            )
        ) from None
    for element in root.iter() if root is not None else ():
        element.tag = element.tag.rpartition("}")[2]
    if root is None or root.tag != "kml":
        raise InputError(
            msg(
                "{file} is not a {suffix} file; export the layer again.",
                file=path.name,
                suffix=".kml",
            )
        )
    return root


def _placemarks(root: Element, name: str) -> Iterator[tuple[str, Element]]:
    waiting = [(name, root)]
    while waiting:
        folder, element = waiting.pop(0)
        folder = _text(element.findtext("name")) or folder
        yield from ((folder, place) for place in element.iterfind("Placemark"))
        waiting[:0] = [(folder, own) for own in element if own.tag in ("Document", "Folder")]


def _text(text: str | None) -> str | None:
    return (text or "").strip() or None


def _fields(place: Element) -> dict[str, Cell]:
    fields: dict[str, Cell] = {"placemark id": place.get("id")}
    fields |= {tag: _text(place.findtext(tag)) for tag in ("name", "description", "address")}
    for data in (*place.iter("Data"), *place.iter("SimpleData")):
        value = _text(data.findtext("value") if data.tag == "Data" else data.text)
        name = _text(data.get("name")) or "data"
        fields[
            f"input_{name}"
            if name == "folder" or fields.get(name, value) not in (None, value)
            else name
        ] = value
    return fields


def _shape(place: Element, path: Path, number: int) -> bytes | None:
    def points(element: Element | None) -> list[tuple[float, ...]]:
        text = element.findtext(".//coordinates") if element is not None else ""
        tuples = ",".join(part.strip() for part in (text or "").split(",")).split()
        return [tuple(map(float, own.split(",")[:2])) for own in tuples]

    try:
        parts: list[shapely.Geometry] = [
            shapely.Point(xy[0]) for own in place.iter("Point") if (xy := points(own))
        ]
        parts += [shapely.LineString(points(own)) for own in place.iter("LineString")]
        parts += [
            shapely.LineString(
                [tuple(map(float, (at.text or "").split()[:2])) for at in own.iter("coord")]
            )
            for own in place.iter("Track")
        ]
        parts += [
            shapely.Polygon(
                points(own.find("outerBoundaryIs")),
                [*map(points, own.iterfind("innerBoundaryIs/LinearRing"))],
            )
            for own in place.iter("Polygon")
        ]
    except (ValueError, TypeError, shapely.errors.ShapelyError):
        raise InputError(
            msg(
                "{file}: placemark {number} has invalid coordinates; correct them.",
                file=path.name,
                number=number,
            )
        ) from None
    alike = [
        own for own in parts if own.geom_type == parts[0].geom_type
    ]  # A point labels the rest.
    if len(alike) < 2:
        return alike[0].wkb if alike else None
    return bytes(getattr(shapely, f"Multi{alike[0].geom_type}")(alike).wkb)
