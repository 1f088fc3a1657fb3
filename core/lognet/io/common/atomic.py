"""Reading with clear errors, and writing so that a failure leaves earlier files whole."""

import codecs
import difflib
import json
import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path, PureWindowsPath

from lognet.study.findings import InputError
from lognet.study.messages import msg

_COMPANIONS = {".shp": (".shx", ".dbf", ".prj", ".cpg"), ".csv": (".csvt", ".prj")}


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None


def unreadable(path: Path, error: Exception) -> InputError:
    """The error for a file that cannot be read. It suggests a similar name, if there is one."""
    remedy = msg("Check the name.")
    if isinstance(error, FileNotFoundError):
        with suppress(OSError):
            names = {own.name.casefold(): own.name for own in path.parent.iterdir()}
            for near in difflib.get_close_matches(path.name.casefold(), names, 1, 0.85):
                remedy = msg("Did you mean '{name}'?", name=names[near])
    return InputError(
        msg(
            "Cannot read {path}: {reason}. {remedy}",
            path=path,
            reason=getattr(error, "strerror", error),
            remedy=remedy,
        )
    )


def stays_inside(name: str) -> bool:
    """Whether it is a relative path that cannot lead out of its folder, on any system."""
    path = PureWindowsPath(name)  # Which takes both kinds of slash.
    return bool(path.parts) and not path.anchor and all(part.strip(". ") for part in path.parts)


def read_text(path: Path) -> str:
    """UTF-8, or UTF-16 where a byte-order mark says so."""
    content = read_bytes(path)
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = content.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(
            msg(
                "{file}, line {line} is not UTF-8 text; save it as UTF-8.",
                file=path.name,
                line=line,
            )
        ) from None
    if "\0" in text:
        raise InputError(msg("{file} is not UTF-8 text; save it as UTF-8.", file=path.name))
    return text


def write_text(path: Path, text: str) -> None:
    if _is_stream(path):
        path.write_text(text, "utf-8")
        return
    path = followed(path)
    with staging(path.parent, path) as stage:
        (stage / path.name).write_text(text, "utf-8")


def write_json(path: Path, content: object) -> None:
    write_text(path, json.dumps(content, ensure_ascii=False, allow_nan=False) + "\n")


def check_writable(path: Path) -> None:
    """Check that a file can be written, so that a long search is not lost at its end."""
    if not _is_stream(path):
        with _scratch(followed(path).parent, path) as stage:
            if path.is_dir():
                raise InputError(
                    msg("Cannot write {path}: it is a folder. Give a file name.", path=path)
                )
            (stage / path.name).touch()


def check_not_input(path: Path, inputs: Sequence[Path], subject: Path | None = None) -> None:
    """Refuse to replace a file that is being read, or a companion that says how to read it."""
    for file in inputs:
        companions = map(file.with_suffix, _COMPANIONS.get(file.suffix.lower(), ()))
        if any(_is_same_file(path, own) for own in (file, *companions)):
            if subject in (None, path):
                raise InputError(
                    msg(
                        "Writing {path} would replace a file in use here; choose another name.",
                        path=path,
                    )
                )
            raise InputError(
                msg(
                    "Writing {subject} would replace {file}, a file in use here; choose another "
                    "name.",
                    subject=subject,
                    file=path.name,
                )
            )


def _is_same_file(one: Path, other: Path) -> bool:
    with suppress(OSError):
        return one.samefile(other)
    return os.path.realpath(one) == os.path.realpath(other)


def followed(path: Path) -> Path:
    """Where a link leads, so that the file is replaced and not the link."""
    with suppress(OSError, RuntimeError):
        return path.resolve() if path.is_symlink() else path
    return path


def _is_stream(path: Path) -> bool:
    """Whether it is a pipe or a device, which is written to and never replaced."""
    with suppress(OSError):
        return path.is_fifo() or path.is_char_device()
    return False


@contextmanager
def staging(
    folder: Path, subject: Path, outdated: Sequence[str] = (), inputs: Sequence[Path] = ()
) -> Iterator[Path]:
    """Yield an empty folder. On success its files are moved into `folder`: all or none.

    `outdated` names files to remove in the same step, and errors name `subject`. Nothing is written
    if that would replace or remove one of the `inputs`.
    """
    with _scratch(folder, subject) as stage:
        yield stage
        for name in (*(file.name for file in stage.iterdir()), *outdated):
            check_not_input(folder / name, inputs, subject)
        _move_in(stage, folder, outdated)


@contextmanager
def new_folder(path: Path) -> Iterator[Path]:
    """Yield an empty folder. On success it becomes `path`, which must be new or empty."""
    with _scratch(path.resolve().parent, path) as stage:
        if path.exists() and (path.is_file() or any(path.iterdir())):
            raise InputError(msg("{path} is not empty; choose a new or empty folder.", path=path))
        (fresh := stage / "fresh").mkdir()
        yield fresh
        if path.exists():  # Perhaps it is some shell's working folder, so it is not replaced.
            for entry in list(fresh.iterdir()):
                entry.rename(path / entry.name)
        else:
            fresh.rename(path)


@contextmanager
def _scratch(folder: Path, subject: Path) -> Iterator[Path]:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        stage = Path(tempfile.mkdtemp(prefix=".lognet-", dir=folder))
        try:
            yield stage
        finally:
            shutil.rmtree(stage, ignore_errors=True)
    except (FileExistsError, NotADirectoryError):
        raise InputError(
            msg(
                "Cannot write {subject}: a file has the name of its folder; choose another place.",
                subject=subject,
            )
        ) from None
    except OSError as error:
        raise InputError(
            msg(
                "Cannot write {subject}: {reason}. Close any program that has it open, or choose "
                "another place. Earlier files are unchanged.",
                subject=subject,
                reason=error.strerror or error,
            )
        ) from None


def _move_in(stage: Path, folder: Path, outdated: Sequence[str]) -> None:
    fresh = sorted(stage.iterdir())
    for file in fresh:
        if (folder / file.name).is_dir():
            raise OSError(msg("{file} is a folder", file=file.name))
        with file.open("r+b") as handle:
            os.fsync(handle.fileno())
    if len(fresh) == 1 and not outdated:
        fresh[0].replace(folder / fresh[0].name)
        return

    # Apart from the stage, so that the earlier files survive even if putting them back fails.
    earlier = Path(tempfile.mkdtemp(prefix=".lognet-earlier-", dir=folder))
    replaced = [folder / name for name in [*(file.name for file in fresh), *outdated]]
    moves = [(file, earlier / file.name) for file in replaced if file.is_file()]
    moves += [(file, folder / file.name) for file in fresh]
    done: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            source.replace(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.replace(source)
        earlier.rmdir()
        raise
    shutil.rmtree(earlier, ignore_errors=True)
