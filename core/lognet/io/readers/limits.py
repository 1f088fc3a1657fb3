"""How large a file may be. Beyond this it is refused at once, before it can fill the memory."""

import stat
from pathlib import Path

from lognet.io.common.atomic import unreadable
from lognet.study.findings import InputError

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
        raise InputError(f"{path} is not a file; give the name of one.")
    if status.st_size > MOST_FILE_BYTES:
        raise InputError(
            f"{path.name} is {status.st_size / 2**20:,.0f} MB, and the limit is "
            f"{MOST_FILE_BYTES // 2**20:,} MB; cut it down to the area that you plan for."
        )


def check_unpacked(name: str, size: int) -> None:
    if size > MOST_UNPACKED_BYTES:
        raise InputError(
            f"{name} unpacks to {size / 2**20:,.0f} MB, and the limit is "
            f"{MOST_UNPACKED_BYTES // 2**20:,} MB; save only the part that you need."
        )


def check_size(name: str, rows: int, cells: int = 0) -> None:
    if rows > MOST_ROWS or cells > MOST_CELLS:
        raise InputError(
            f"{name} is beyond the limit of {MOST_ROWS:,} rows or {MOST_CELLS:,} cells; save only "
            "the part that you need."
        )


def check_roads(name: str, roads: int) -> None:
    if roads > MOST_ROADS:
        raise InputError(
            f"{name} has {roads:,} roads, and the limit is {MOST_ROADS:,}; cut it down to the area "
            "that you plan for, or to the main roads."
        )
