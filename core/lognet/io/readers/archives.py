"""Zip files: opening them within the limits, and reading the layers that they hold."""

import lzma
import shutil
import tempfile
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
        return list(_layers(_members(archive)))


def read(path: Path, part: str | None, encoding: str | None) -> FileContent:
    """A zipped shapefile or KML file. It is unpacked under a name of ours, never its own."""
    from lognet.io.readers import layers

    with opened_zip(path) as archive, tempfile.TemporaryDirectory() as folder:
        members = _members(archive)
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
            content = layers.read(Path(folder, f"layer{main.suffix.lower()}"), None, encoding)
        except InputError as error:
            told = str(error).replace(f"{folder}/", "")
            raise InputError(captioned(source, told.replace("layer.", f"{main.stem}."))) from None
    return replace(content, table=replace(content.table, source=source))


def _members(archive: zipfile.ZipFile) -> dict[PurePosixPath, zipfile.ZipInfo]:
    members = {}
    for member in archive.infolist():
        name = member.filename
        if not member.flag_bits & _UTF8_NAME:  # Windows writes names in its own code page.
            with suppress(InputError, UnicodeError):
                name, _ = decode(name.encode("cp437"), name)
        inner = PurePosixPath(name.replace("\\", "/"))
        if not member.is_dir() and not inner.name.startswith("._"):  # Which macOS adds.
            members[inner] = member
    return members


def _layers(members: dict[PurePosixPath, zipfile.ZipInfo]) -> dict[str, PurePosixPath]:
    mains = [inner for inner in members if inner.suffix.lower() in (".shp", ".kml")]
    by_stem = {inner.stem: inner for inner in mains}
    return by_stem if len(by_stem) == len(mains) else {str(inner): inner for inner in mains}


def _same_stem(one: PurePosixPath, other: PurePosixPath) -> bool:
    return one.parent == other.parent and one.stem.casefold() == other.stem.casefold()
