"""Update the catalogues in resources/translations from the source, and compile them."""

import ast
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path

from babel.messages import Catalog, mofile, pofile

from lognet.study.messages import SHIPPED

ROOT = Path(__file__).parents[1]
CATALOGUES = ROOT / "resources" / "translations"

_SAMPLE_WORDS = ("tents", "food")  # The commodities in the samples' tables.


def messages() -> Catalog:
    """Every message in the source, and the texts of the lessons and the samples."""
    found = Catalog()
    for path in sorted([*ROOT.glob("core/**/*.py"), *ROOT.glob("lognet_gui/**/*.py")]):
        place = [(path.relative_to(ROOT).as_posix(), 0)]
        for text in _templates(path):
            found.add(text, locations=place, flags=["python-brace-format"] * ("{" in str(text)))
    for path in sorted(
        [*ROOT.glob("resources/lessons/*.toml"), *ROOT.glob("sample_maps/*/*.toml")]
    ):
        for text in _texts(tomllib.loads(path.read_text("utf-8"))):
            found.add(text, locations=[(path.relative_to(ROOT).as_posix(), 0)], context=SHIPPED)
    for word in _SAMPLE_WORDS:
        found.add(word, context=SHIPPED)
    for message in found:
        message.flags.discard("python-format")  # Babel takes a percent sign for one.
    return found


def _templates(path: Path) -> Iterator[str | tuple[str, str]]:
    """Babel's own extraction can miss a message that has another among its arguments."""
    for call in ast.walk(ast.parse(path.read_text("utf-8"))):
        match call:
            case ast.Call(ast.Name("msg" | "tr"), [ast.Constant(str(text)), *_]):
                yield text
            case ast.Call(
                ast.Name("plural"), [ast.Constant(str(one)), ast.Constant(str(many)), *_]
            ):
                yield one, many


def _texts(table: Mapping[str, object]) -> Iterator[str]:
    for key, value in table.items():
        if isinstance(value, list) and key in ("step", "scenario", "landmark"):
            for entry in value:
                yield from _texts(entry)
        elif isinstance(value, dict) and key == "units":
            yield from value.values()
        elif key in ("name", "about", "source", "title", "label", "text"):
            yield str(value)


def read(path: Path) -> Catalog:
    with path.open("rb") as file:
        return pofile.read_po(file, locale=path.stem)


def write(catalogue: Catalog, path: Path) -> None:
    with path.open("wb") as file:
        pofile.write_po(file, catalogue, width=100, ignore_obsolete=True, include_lineno=False)
    with path.with_suffix(".mo").open("wb") as file:
        mofile.write_mo(file, catalogue)


def main() -> None:
    found = messages()
    for path in sorted(CATALOGUES.glob("*.po")):
        catalogue = read(path)
        catalogue.update(found, no_fuzzy_matching=True, update_creation_date=False)
        write(catalogue, path)
        missing = sum(
            not all(own.string if own.pluralizable else [own.string]) for own in catalogue
        )
        print(f"{path.name}: {missing} of {len(catalogue)} messages have no translation.")


if __name__ == "__main__":
    main()
