"""Opening whatever names a study: a folder, a .lognet file, a benchmark file or a sample."""

import os
from pathlib import Path

from lognet.io.benchmarks import READERS
from lognet.io.common.atomic import unreadable
from lognet.io.common.resources import samples
from lognet.io.importing.named_files import import_named_files, table_files
from lognet.io.project.archive import SUFFIX, read_container
from lognet.io.project.runs import Work, read_work
from lognet.io.project.study_folder import HEAD, read_head, read_study
from lognet.study.findings import InputError
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.study import Study


def open_study(source: str | os.PathLike[str]) -> Study:
    """Open a study. A study on disk has priority over a sample of the same name."""
    path = _located(source)
    return (
        read_study(path, import_named_files)
        if path.suffix.lower() == ".toml"
        else open_work(path).study
    )


def open_work(source: str | os.PathLike[str]) -> Work:
    """The study with the runs that were saved with it."""
    path = _located(source)
    suffix = path.suffix.lower()
    if suffix == ".toml":
        return read_work(path, import_named_files)
    if suffix == SUFFIX:
        return read_container(path, import_named_files)
    for read in READERS.get(suffix, ()):
        if (study := read(path)) is not None:
            return Work(study)
    raise InputError(
        msg(
            "{file} is not a study, or is in a layout that LogNet does not support. Open a "
            "{suffix} file, a folder that contains {head}, or a "
            "benchmark file ({readers}).",
            file=path.name,
            suffix=SUFFIX,
            head=HEAD,
            readers=listing(READERS, choice=True),
        )
    )


def files_of(source: str | os.PathLike[str]) -> list[Path]:
    """The files that the study is read from."""
    path = _located(source)
    is_head = path.suffix.lower() == ".toml"
    return [path, *(table_files(read_head(path), path.parent) if is_head else ())]


def _located(source: str | os.PathLike[str]) -> Path:
    path = Path(source)
    try:
        if found := next(filter(Path.is_file, (path / HEAD, path)), None):
            return found
    except OSError as error:
        raise unreadable(path, error) from None
    if os.fspath(source) in samples():
        return samples()[os.fspath(source)] / HEAD
    if path.is_dir():
        raise InputError(
            msg("{path} does not contain {head}; open the folder that does.", path=path, head=HEAD)
        )
    raise InputError(
        msg(
            "There is no study at '{path}'. Give a folder, a {suffix} file, a benchmark file, or "
            "the name of a sample: {samples}.",
            path=path,
            suffix=SUFFIX,
            samples=listing(samples(), choice=True),
        )
    )
