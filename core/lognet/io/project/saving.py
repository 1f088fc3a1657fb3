"""Saving a study with its runs, as a .lognet file or as a folder."""

from pathlib import Path

from lognet.io.common.atomic import new_folder
from lognet.io.common.resources import is_shipped
from lognet.io.project.archive import SUFFIX, write_container
from lognet.io.project.runs import Work, write_work
from lognet.study.findings import InputError
from lognet.study.messages import msg


def save_work(work: Work, path: Path) -> None:
    """Save the work. A .lognet file is replaced; any other path must be a new or empty folder."""
    if is_shipped(path):
        raise InputError(
            msg(
                "{path} is one of the samples, which cannot be changed; save it somewhere else.",
                path=path,
            )
        )
    if path.suffix.lower() == SUFFIX:
        write_container(work, path)
    else:
        with new_folder(path) as folder:
            write_work(work, folder)
