"""Where compiled kernels are kept between runs.

Numba's own choice fails when the package's folder is read-only, and its cache misses an edit to a
callee in another file. So the folder is the user's, and is named after all the kernels' sources.
"""

import atexit
import hashlib
import os
import shutil
import sys
import tempfile
from functools import cache
from importlib.metadata import version
from pathlib import Path

import platformdirs


@cache
def cache_folder() -> Path:
    """A writable folder: under $LOGNET_CACHE or the user's cache, else one that lasts this run."""
    here = Path(__file__).parent
    toolchain = (sys.version, version("numba"), os.environ.get("NUMBA_BOUNDSCHECK"), str(here))
    digest = hashlib.sha256(repr(toolchain).encode())
    for source in sorted(here.rglob("*.py")):
        digest.update(source.read_bytes())
    root = os.environ.get("LOGNET_CACHE") or platformdirs.user_cache_dir("lognet", appauthor=False)
    folder = Path(root, "kernels", digest.hexdigest()[:16])
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        folder = Path(tempfile.mkdtemp(prefix="lognet-kernels-"))
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder
