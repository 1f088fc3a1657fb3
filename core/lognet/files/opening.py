"""Opening whatever names a study: a folder, a benchmark file or a sample."""

import os
from pathlib import Path

from lognet.files.benchmarks import READERS
from lognet.files.shipped import samples
from lognet.files.study_folder import HEAD, read_study
from lognet.study.findings import InputError
from lognet.study.phrases import listing
from lognet.study.study import Study


def open_study(source: str | os.PathLike[str]) -> Study:
    """A study on disk comes before a sample of the same name."""
    path = Path(source)
    if (path / HEAD).is_file():
        return read_study(path / HEAD)
    if path.is_file():
        suffix = path.suffix.lower()
        if suffix == ".toml":
            return read_study(path)
        for read in READERS.get(suffix, ()):
            if (study := read(path)) is not None:
                return study
        raise InputError(
            f"{path.name} is not a study. Open a folder that holds {HEAD}, or a benchmark file "
            f"({listing(READERS, 'or')})."
        )
    if os.fspath(source) in samples():
        return read_study(samples()[os.fspath(source)] / HEAD)
    if path.is_dir():
        raise InputError(f"{path} holds no {HEAD}; open the folder that does.")
    raise InputError(
        f"There is no study at '{path}'. Give a folder, a benchmark file, or the name of a sample: "
        f"{listing(samples(), 'or')}."
    )
