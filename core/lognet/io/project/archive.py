"""The .lognet file: a study's folder, with its runs, zipped."""

import shutil
import tempfile
import zipfile
from pathlib import Path, PurePosixPath, PureWindowsPath

from lognet.io.common.atomic import followed, staging, stays_inside
from lognet.io.common.fields import read_toml
from lognet.io.project.runs import Work, read_work, write_work
from lognet.io.project.study_folder import HEAD, Importer
from lognet.io.readers.archives import ZIP_DAMAGE, members_by_name
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import TABLES

SUFFIX = ".lognet"
MOST_BYTES = 4 * 2**30  # Unpacked.
MOST_FILES = 50_000
_OURS = b"Written by LogNet"  # The comment of an archive whose tables need no guessing.
_PACKING = zipfile.ZIP_DEFLATED


def write_container(work: Work, path: Path) -> None:
    """Write the file atomically: `path` holds either the whole old file or the whole new one."""
    path = followed(path)
    with staging(path.parent, path) as stage, tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        write_work(work, folder)
        with zipfile.ZipFile(stage / path.name, "w", _PACKING, compresslevel=3) as archive:
            archive.comment = _OURS
            for file in sorted(filter(Path.is_file, folder.rglob("*"))):
                archive.write(file, file.relative_to(folder))


def read_container(path: Path, importer: Importer) -> Work:
    with tempfile.TemporaryDirectory(prefix="lognet-") as scratch:
        folder = Path(scratch).resolve()
        try:
            comment = _unpack(path, folder)
            return read_work(_head_in(folder), importer, verbatim=comment == _OURS)
        except InputError as error:
            told = (message.replace(str(folder), path.name) for message in error.messages)
            raise InputError(
                msg("Cannot open {file}, which is left as it is.", file=path.name), *told
            ) from None
        except OSError as error:
            raise InputError(
                msg("Cannot open {path}: {reason}.", path=path, reason=error.strerror or error)
            ) from None


def _unpack(path: Path, folder: Path) -> bytes:
    """Return the archive's comment."""
    try:
        with zipfile.ZipFile(path) as archive:
            members = [member for member in archive.infolist() if not member.is_dir()]
            if len(members) > MOST_FILES or sum(m.file_size for m in members) > MOST_BYTES:
                raise InputError(
                    msg(
                        "It contains more than {files:,} files or {gigabytes} GB; if you trust it, "
                        "unzip it and open the folder.",
                        files=MOST_FILES,
                        gigabytes=MOST_BYTES // 2**30,
                    )
                )
            heads = (own for own in members if own.filename.endswith(HEAD))
            named = b"".join(map(archive.read, heads)).decode(errors="replace")
            for name, member in members_by_name(archive, named).items():
                target = folder / _inside(str(name))
                target.parent.mkdir(parents=True, exist_ok=True)
                with archive.open(member) as packed, target.open("wb") as unpacked:
                    shutil.copyfileobj(packed, unpacked)
            return archive.comment
    except InputError:
        raise
    except ZIP_DAMAGE as error:
        raise InputError(
            msg(
                "It is damaged, or is not a LogNet file ({error}); open an earlier copy.",
                error=str(error),
            )
        ) from None


def _inside(name: str) -> PurePosixPath:
    if not stays_inside(name) or ":" in name:
        raise InputError(
            msg("It refers to '{name}', which is outside it; ask for a valid copy.", name=name)
        )
    return PurePosixPath(*PureWindowsPath(name).parts)


def _head_in(folder: Path) -> Path:
    """Find study.toml. In a folder that was zipped by hand, it may be one level down."""
    found = [*folder.glob(HEAD)] or [*folder.glob(f"*/{HEAD}")]
    if len(found) != 1:
        raise InputError(msg("It must contain one {head}; zip the folder of one study.", head=HEAD))
    for head in map(read_toml, folder.rglob(HEAD)):
        for entry in (head.values[table] for table in TABLES if table in head.values):
            for own in entry if isinstance(entry, list) else [entry]:
                if isinstance(file := own.get("file") if isinstance(own, dict) else own, str):
                    _inside(file)
    return found[0]
