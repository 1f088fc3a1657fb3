"""A layer's style for QGIS (.qml)."""

from collections.abc import Mapping
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from lognet.io.export.layers.layer import ExportLayer
from lognet.io.export.writers.context import ExportContext
from lognet.io.export.writers.styles import INK, PAPER, Look, looks_of

_Options = Mapping[str, "str | bool | _Options"]


def style_of(context: ExportContext, layer: ExportLayer) -> str:
    labelled = layer.name == "sites"
    root = Element("qgis", version="3.28.0", styleCategories="Symbology|Labeling")
    root.set("labelsEnabled", str(int(labelled)))
    renderer = SubElement(root, "renderer-v2", type="RuleRenderer")
    rules, symbols = SubElement(renderer, "rules", key="all"), SubElement(renderer, "symbols")
    for number, look in enumerate(looks_of(context, layer)):
        test = " AND ".join(f'"{name}" = {value!r}' for name, value in look.where.items())
        name = str(number)
        SubElement(rules, "rule", key=f"rule{name}", symbol=name, label=look.label, filter=test)
        symbols.append(_marker(name, look) if layer.kind == "point" else _line(name, look))
    if labelled:
        root.append(_labels())
    indent(root)
    return f"<!DOCTYPE qgis>\n{tostring(root, 'unicode')}\n"


def _marker(name: str, look: Look) -> Element:
    symbol = Element("symbol", name=name, type="marker", alpha="1")
    options = {
        "name": look.shape,
        "size": f"{look.size:g}",
        "color": _colour(PAPER if look.hollow else look.colour),
        "outline_color": _colour(look.colour),
        "outline_width": "0.4",
    }
    _add(SubElement(symbol, "layer", {"class": "SimpleMarker", "enabled": "1"}), options)
    return symbol


def _line(name: str, look: Look) -> Element:
    symbol = Element("symbol", name=name, type="line", alpha="1")
    stroke = SubElement(symbol, "layer", {"class": "SimpleLine", "enabled": "1"})
    options = {
        "line_color": _colour(look.colour),
        "line_width": f"{look.size:g}",
        "line_style": "dash" if look.hollow else "solid",
        "capstyle": "round",
        "joinstyle": "round",
    }
    _add(stroke, options)
    if field := look.grows_with:
        width = f'0.25 + {look.size - 0.25:g} * "{field}" / maximum("{field}")'
        rule: _Options = {"active": True, "expression": width, "type": "3"}
        defined: _Options = {"properties": {"outlineWidth": rule}, "type": "collection"}
        _add(SubElement(stroke, "data_defined_properties"), defined)
    return symbol


def _labels() -> Element:
    labeling = Element("labeling", type="simple")
    settings = SubElement(labeling, "settings")
    text = SubElement(settings, "text-style", fontSize="9", textColor=_colour(INK), allowHtml="0")
    text.attrib |= {"isExpression": "1", "fieldName": 'if("role" = \'junction\', NULL, "name")'}
    SubElement(text, "text-buffer", bufferDraw="1", bufferSize="0.8", bufferColor=_colour(PAPER))
    SubElement(settings, "placement", placement="6", dist="2", distUnits="MM")
    SubElement(settings, "rendering", drawLabels="1")
    return labeling


def _add(parent: Element, options: _Options, name: str | None = None) -> None:
    holder = SubElement(parent, "Option", {"name": name} if name else {}, type="Map")
    for key, value in options.items():
        if isinstance(value, bool):
            SubElement(holder, "Option", name=key, type="bool", value=str(value).lower())
        elif isinstance(value, str):
            SubElement(holder, "Option", name=key, type="QString", value=value)
        else:
            _add(holder, value, key)


def _colour(code: str) -> str:
    return ",".join(map(str, (*bytes.fromhex(code[1:]), 255)))
