"""Zip files: opening them within the limits, and reading the layers that they hold."""

import lzma
import shutil
import tempfile
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path, PurePosixPath

from lognet.io.readers.content import FileContent, choose_part
from lognet.io.readers.encodings import decode
from lognet.io.readers.limits import check_unpacked
from lognet.study.findings import InputError
from lognet.study.formatting import captioned
from lognet.study.messages import msg

# What zipfile raises for a file that is cut short, altered, locked or packed in some other way.
ZIP_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError)
_SIDECARS = (".shx", ".dbf", ".prj", ".cpg")
_UTF8_NAME = 0x800


@contextmanager
def opened_zip(path: Path) -> Iterator[zipfile.ZipFile]:
    """zipfile never yields more than a member's stated size, so the limit holds."""
    try:
        with zipfile.ZipFile(path) as archive:
            check_unpacked(path.name, sum(member.file_size for member in archive.infolist()))
            yield archive
    except InputError:
        raise
    except ZIP_DAMAGE as error:
        raise InputError(
            msg(
                "{file} is damaged, has a password or is not a zip file ({error}); zip it again.",
                file=path.name,
                error=str(error),
            )
        ) from None


def parts(path: Path) -> list[str]:
    with opened_zip(path) as archive:
        return list(_layers(members_by_name(archive)))


def read(path: Path, part: str | None, encoding: str | None) -> FileContent:
    """A zipped shapefile or KML file. It is unpacked under a name of ours, never its own."""
    from lognet.io.readers import kml, layers

    with opened_zip(path) as archive, tempfile.TemporaryDirectory() as folder:
        members = members_by_name(archive)
        found = _layers(members)
        name = choose_part(path.name, part, list(found), msg("layer"))
        main = found[name]
        for inner, member in members.items():
            suffix = inner.suffix.lower()
            if inner == main or (suffix in _SIDECARS and _same_stem(inner, main)):
                with (
                    archive.open(member) as packed,
                    Path(folder, f"layer{suffix}").open("wb") as file,
                ):
                    shutil.copyfileobj(packed, file)
        source = path.name if len(found) == 1 else f"{path.name}#{name}"
        try:
            reader = kml if main.suffix.lower() == ".kml" else layers
            content: FileContent = reader.read(
                Path(folder, f"layer{main.suffix.lower()}"), None, encoding
            )
        except InputError as error:
            told = str(error).replace(f"{folder}/", "")
            raise InputError(captioned(source, told.replace("layer.", f"{main.stem}."))) from None
    return replace(content, table=replace(content.table, source=source))


def members_by_name(
    archive: zipfile.ZipFile, expected: str = ""
) -> dict[PurePosixPath, zipfile.ZipInfo]:
    """The files of an archive. `expected` is a text that names some of them."""
    members = {}
    for member in archive.infolist():
        name = member.filename
        if not member.flag_bits & _UTF8_NAME and not name.isascii():
            name = _decoded_name(name, expected)
        # macOS stores é as two characters, and adds files of its own.
        composed = unicodedata.normalize("NFC", name)
        inner = PurePosixPath(
            (name if PurePosixPath(name).name in expected else composed).replace("\\", "/")
        )
        if not member.is_dir() and not inner.name.startswith("._"):
            members[inner] = member
    return members


def _decoded_name(name: str, expected: str) -> str:
    """Windows writes names in its own code page, and macOS in UTF-8 without saying so."""
    with suppress(InputError, UnicodeError):
        stored = name.encode("cp437")
        for encoding in ("utf-8", "gb18030", "cp950", "cp850"):
            if PurePosixPath(text := stored.decode(encoding, "replace")).name in expected:
                return text
        return decode(stored, name)[0]
    return name


def _layers(members: dict[PurePosixPath, zipfile.ZipInfo]) -> dict[str, PurePosixPath]:
    mains = [inner for inner in members if inner.suffix.lower() in (".shp", ".kml")]
    by_stem = {inner.stem: inner for inner in mains}
    return by_stem if len(by_stem) == len(mains) else {str(inner): inner for inner in mains}


def _same_stem(one: PurePosixPath, other: PurePosixPath) -> bool:
    return one.parent == other.parent and one.stem.casefold() == other.stem.casefold()
