"""Bring the catalogues in resources/translations up to date with the source, and compile them.

Every literal and f-string that reads as prose is a text; the fields of an f-string become %1, %2.
"""

import ast
import re
import subprocess
import sys
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

from lognet_gui.base.i18n.catalogue import CONTEXT, FRAMES, JOINTS

ROOT = Path(__file__).parents[1]
CATALOGUES = ROOT / "resources" / "translations"

# What is written there is not read in the window: it goes to a terminal or into data files.
_UNSEEN = re.compile(
    r"lognet/(cli|kernels)/|lognet/api|/generate\.py|writers/(kml|qgis|styles|geojson)"
    r"|app/(main|system_libraries)\.py|base/theme\.py|base/i18n/"
    r"|fingerprint\.py|common/synonyms|tables/clipboard|lognet/__init__|precompile\.py"
)
_FAULTS = {"AssertionError", "KeyError", "NotImplementedError", "RuntimeError", "TypeError"}
_CODE_CALLS = {"compile", "sub", "split", "fullmatch", "execute", "setStyleSheet", "TypeVar"}
_BREAK = re.compile(r"</?[a-z][^<>]*>|\n|&nbsp;")
_PROSE = re.compile(r"^&?[A-Z]&?[a-z]|[A-Za-z]{2}[,.:;']? | '?\(?[A-Za-z]{2}")
_CODE = re.compile(r"^(Ctrl|Shift|Alt)\+|^[A-Z][a-z]+[A-Z]\w+$|[{}]| \| |^\+proj|^(Del|Esc)$")
_FIELD = "\0"

# Texts that the source does not hold in one piece, or that look like names in code.
_UNSPELT = (
    *FRAMES,
    *(f"%1{joint}%2" for joint in JOINTS),
    *("Found %1 in %2 s.", "Stopped with %1 in %2 s.", "Demand for %1", "%1 s", "%1 units"),
    *("%1 of %2 stand by for damage.", "%1 of %2 stands by for damage.", "%1 in periods %2"),
    *("%1 people per million runs", "people per million runs", "units", "tents", "food"),
    *("System", "Light", "Dark", "default", "no", "up", "nearest", "one-way", "s"),
    *("(none)", "prefix", "choose…", "measure", "unit…", "%1 people", "Delivery", "yes"),
    "Fleet",
)


def texts(root: Path = ROOT) -> dict[str, str]:
    """Each text, and a file that has it."""
    found = dict.fromkeys(_UNSPELT, "scripts/translations.py")
    for pattern in ("lognet_gui/**/*.py", "core/lognet/**/*.py", "resources/lessons/*.toml"):
        for path in sorted(root.glob(pattern)):
            name = path.relative_to(root).as_posix()
            if not _UNSEEN.search(name):
                for text in _in_file(path):
                    found.setdefault(text, name)
    for path in sorted(root.glob("sample_maps/*/study.toml")):
        found |= dict.fromkeys(_in_file(path), path.relative_to(root).as_posix())
    return found


def read(path: Path) -> dict[str, str]:
    """The translation of each text; empty where there is none yet."""
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(path).iter("message")
    }


def write(path: Path, found: Mapping[str, str], known: Mapping[str, str]) -> None:
    catalogue = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2])
    context = ElementTree.SubElement(catalogue, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in found.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../../{file}")
        ElementTree.SubElement(message, "source").text = text
        translation = ElementTree.SubElement(message, "translation")
        translation.text = known.get(text)
        if not translation.text:
            translation.set("type", "unfinished")
    ElementTree.indent(catalogue, "")
    body = ElementTree.tostring(catalogue, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', "utf-8")


def _in_file(path: Path) -> Iterator[str]:
    source = path.read_text("utf-8")
    if path.suffix == ".py":
        yield from _in_code(ast.parse(source))
    else:
        yield from _in_data(tomllib.loads(source))


def _in_data(table: Mapping[str, object]) -> Iterator[str]:
    for key, value in table.items():
        if isinstance(value, list) and key in ("step", "scenario", "landmark"):
            for entry in value:
                yield from _in_data(entry)
        elif key in ("name", "about", "source", "title", "label", "text"):
            yield from _prose(str(value))


def _in_code(node: ast.AST) -> Iterator[str]:
    match node:
        case ast.Expr(value=ast.Constant()) | ast.Compare() | ast.Assert() | ast.arg():
            return
        case ast.Subscript(value=container, slice=ast.Constant()):
            yield from _in_code(container)
            return
        case ast.FunctionDef(name="_contract_faults"):  # Only a model's author reads those.
            return
        case ast.FunctionDef(args=arguments, body=body):
            for child in (arguments, *body):
                yield from _in_code(child)
            return
        case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name)) if (
            name in _FAULTS | _CODE_CALLS
        ):
            return
        case ast.Call(func=ast.Name(id="count"), args=[_, ast.Constant(value=str(noun)), *plural]):
            yield f"%1 {noun}"
            yield f"%1 {ast.unparse(plural[0]).strip(chr(39)) if plural else noun + 's'}"
            return
        case ast.Call(func=ast.Name(id="tr"), args=[ast.Constant(value=str(text))]):
            yield text.strip()
        case ast.Constant(value=str(text)):
            yield from _prose(text)
        case ast.JoinedStr(values=parts):
            yield from _prose(
                "".join(str(p.value) if isinstance(p, ast.Constant) else _FIELD for p in parts)
            )
            for part in parts:
                if isinstance(part, ast.FormattedValue):
                    yield from _in_code(part.value)
            return
    for inner in ast.iter_child_nodes(node):
        yield from _in_code(inner)


def _prose(text: str) -> Iterator[str]:
    """Markup and line ends divide a text, as they do when it is translated."""
    for piece in _BREAK.split(text):
        if _PROSE.search(piece) and not _CODE.search(piece):
            first, *rest = piece.strip().split(_FIELD)
            yield first + "".join(f"%{k}{words}" for k, words in enumerate(rest, 1))


def main() -> None:
    found = texts()
    for path in sorted(CATALOGUES.glob("*.ts")):
        write(path, found, read(path))
        subprocess.run([Path(sys.executable).with_name("pyside6-lrelease"), path], check=True)


if __name__ == "__main__":
    main()
