"""Readers that open published benchmark files as studies."""

from collections.abc import Callable
from pathlib import Path

from lognet.io.benchmarks.guo import read_guo
from lognet.io.benchmarks.orlib import read_orlib
from lognet.io.benchmarks.routing import read_cordeau, read_prodhon, read_solomon
from lognet.io.benchmarks.vrplib import read_vrplib
from lognet.study.study import Study

# By suffix. Where several formats share one, a reader returns None for a file of another.
READERS: dict[str, tuple[Callable[[Path], Study | None], ...]] = {
    ".json": (read_guo,),
    ".txt": (read_cordeau, read_solomon, read_orlib),
    ".dat": (read_prodhon,),
    ".vrp": (read_vrplib,),
}
