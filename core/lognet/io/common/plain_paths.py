"""Paths that GDAL takes as they are. pyogrio reads `!`, `;` and `?` as parts of an address."""

import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from lognet.study.findings import InputError
from lognet.study.messages import msg

_SPECIAL = re.compile(r"[!;?\t\r\n]")


@contextmanager
def plain_path(path: Path, writing: bool = False) -> Iterator[Path]:
    """The path itself, or else a copy of the file and its companions under a plain name.

    After `writing`, the files of that name are copied back.
    """
    path = path.absolute()
    if not _SPECIAL.search(str(path)):
        yield path
        return
    with tempfile.TemporaryDirectory(prefix="lognet-") as folder:
        plain = Path(folder, _SPECIAL.sub("_", path.name))
        if _SPECIAL.search(folder):
            raise InputError(
                msg(
                    "GIS files cannot be used at {path}; remove !, ; and ? from the path.",
                    path=path,
                )
            )
        _copy_namesakes(path, plain)
        yield plain
        if writing:
            _copy_namesakes(plain, path)


def _copy_namesakes(source: Path, target: Path) -> None:
    for file in source.parent.iterdir():
        if file.stem == source.stem and file.is_file():
            shutil.copyfile(file, target.with_name(target.stem + file.suffix))
