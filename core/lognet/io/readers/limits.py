"""How large a file may be. Beyond this it is refused at once, before it can fill the memory."""

import stat
from pathlib import Path

from lognet.io.common.atomic import unreadable
from lognet.study.findings import InputError
from lognet.study.messages import msg

MOST_FILE_BYTES = 500 * 2**20
MOST_UNPACKED_BYTES = 2**30
MOST_ROWS = 5_000_000
MOST_CELLS = 50_000_000
MOST_ROADS = 2_000_000


def check_file(path: Path) -> None:
    try:
        status = path.stat()
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    if not stat.S_ISREG(status.st_mode):
        raise InputError(msg("{path} is not a file; give the name of one.", path=path))
    if status.st_size > MOST_FILE_BYTES:
        raise InputError(
            msg(
                "{file} is {size:,.0f} MB, and the limit is {limit:,} MB; clip it to the area that "
                "you plan for.",
                file=path.name,
                size=status.st_size / 2**20,
                limit=MOST_FILE_BYTES // 2**20,
            )
        )


def check_unpacked(name: str, size: int) -> None:
    if size > MOST_UNPACKED_BYTES:
        raise InputError(
            msg(
                "{name} unpacks to {size:,.0f} MB, and the limit is {limit:,} MB; save only the "
                "part that you need.",
                name=name,
                size=size / 2**20,
                limit=MOST_UNPACKED_BYTES // 2**20,
            )
        )


def check_size(name: str, rows: int, cells: int = 0) -> None:
    if rows > MOST_ROWS or cells > MOST_CELLS:
        raise InputError(
            msg(
                "{name} exceeds the limit of {rows:,} rows or {cells:,} cells; save only the part "
                "that you need.",
                name=name,
                rows=MOST_ROWS,
                cells=MOST_CELLS,
            )
        )


def check_roads(name: str, roads: int) -> None:
    if roads > MOST_ROADS:
        raise InputError(
            msg(
                "{name} has {roads:,} roads, and the limit is {limit:,}; clip it to the area that "
                "you plan for, or keep only the main roads.",
                name=name,
                roads=roads,
                limit=MOST_ROADS,
            )
        )
