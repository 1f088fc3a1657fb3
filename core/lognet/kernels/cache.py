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

CACHE_VARIABLE = "LOGNET_CACHE"


@cache
def cache_root() -> Path:
    """A writable folder: $LOGNET_CACHE or the user's cache, or else one that lasts for this run."""
    root = Path(os.environ.get(CACHE_VARIABLE) or platformdirs.user_cache_dir("lognet", False))
    try:
        root.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=root).close()
    except OSError:
        root = Path(tempfile.mkdtemp(prefix="lognet-cache-"))
        atexit.register(shutil.rmtree, root, ignore_errors=True)
    return root


@cache
def cache_folder() -> Path:
    here = Path(__file__).parent
    toolchain = (sys.version, version("numba"), os.environ.get("NUMBA_BOUNDSCHECK"), str(here))
    digest = hashlib.sha256(repr(toolchain).encode())
    for source in sorted(here.rglob("*.py")):
        digest.update(source.read_bytes())
    folder = cache_root() / "kernels" / digest.hexdigest()[:16]
    folder.mkdir(parents=True, exist_ok=True)
    return folder
