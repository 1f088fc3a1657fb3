"""KML: a folder for each layer. It is written here because GDAL's writer has no styles by rule."""

from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement

import shapely

from lognet.io.common.sheets import printable
from lognet.io.export.layers.layer import ExportLayer, Row
from lognet.io.export.writers.context import ExportContext, field_names, field_type
from lognet.io.export.writers.styles import PAPER, Look, looks_of

_TYPES = {str: "string", int: "int", float: "double"}
_PIXELS_PER_MM = 4
# Readers take fields of these names for parts of the placemark itself.
_RESERVED = ("id", "name", "description", "timestamp", "begin", "end", "visibility", "icon")
_SHOWN = ("sites", "routes", "flows", "damaged_sites", "damaged_roads")


def write(context: ExportContext, path: Path) -> list[Path]:
    root = Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    document = SubElement(root, "Document")
    _text(document, "name", context.case.study.name)
    document.extend([_folder(context, layer, document) for layer in context.drawn])
    ElementTree(root).write(path, "utf-8", xml_declaration=True)
    return [path]


def _folder(context: ExportContext, layer: ExportLayer, document: Element) -> Element:
    """Make a layer's folder, and add its styles and schema to `document`.

    Only the first of several plans is visible.
    """
    looks = looks_of(context, layer)
    document.extend(_style(f"{layer.name}{number}", look) for number, look in enumerate(looks))
    renamed = {"id": "site_id" if layer.kind == "point" else "road_id"}
    columns = (name for name in layer.columns if name != "name")
    fields = field_names(columns, renamed, reserved=_RESERVED)
    schema = SubElement(document, "Schema", name=layer.name, id=f"{layer.name}_fields")
    for name, field in fields.items():
        SubElement(schema, "SimpleField", name=field, type=_TYPES[field_type(layer, name)])

    folder, first = Element("Folder"), min(context.plans)
    _text(folder, "name", layer.name)
    for row, shape in zip(layer.rows, context.shapes(layer), strict=True):
        mark = SubElement(folder, "Placemark")
        _text(mark, "name", _title(row))
        _text(mark, "visibility", int(layer.name in _SHOWN and row.get("plan", first) == first))
        look = next(number for number, look in enumerate(looks) if look.suits(row))
        _text(mark, "styleUrl", f"#{layer.name}{look}")
        data = SubElement(SubElement(mark, "ExtendedData"), "SchemaData")
        data.set("schemaUrl", f"#{layer.name}_fields")
        for name, field in fields.items():
            if row.get(name) is not None:
                _text(data, "SimpleData", row[name]).set("name", field)
        mark.append(_geometry(shape))
    return folder


def _title(row: Row) -> object:
    if "to_name" in row:
        return f"{row['from_name']} → {row['to_name']}"
    return row.get("name") or row.get("id") or f"Route {row['route']}"


def _style(name: str, look: Look) -> Element:
    style = Element("Style", id=name)
    icon, line = SubElement(style, "IconStyle"), SubElement(style, "LineStyle")
    _text(icon, "color", _colour(PAPER if look.hollow else look.colour))
    _text(icon, "scale", look.size / 4)
    _text(line, "color", _colour(look.colour))
    _text(line, "width", _PIXELS_PER_MM * min(look.size, 1))
    return style


def _geometry(shape: shapely.Geometry) -> Element:
    if isinstance(shape, shapely.MultiLineString):
        several = Element("MultiGeometry")
        several.extend(map(_geometry, shape.geoms))
        return several
    element = Element(shape.geom_type)
    if isinstance(shape, shapely.LineString):
        _text(element, "tessellate", 1)
    _text(element, "coordinates", " ".join(f"{x:.9f},{y:.9f}" for x, y in shape.coords))
    return element


def _text(parent: Element, tag: str, value: object) -> Element:
    element = SubElement(parent, tag)
    element.text = printable(str(value))
    return element


def _colour(code: str) -> str:
    """A colour in KML's order: opacity, blue, green, red."""
    return "ff" + bytes.fromhex(code[1:])[::-1].hex()
