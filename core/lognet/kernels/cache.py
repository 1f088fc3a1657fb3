"""Where compiled kernels are kept between runs.

Numba's own choice fails when the package's folder is read-only, and its cache misses an edit to a
callee in another file. So the folder is the user's, and is named after a module's source
and the sources of its callees.
"""

import atexit
import hashlib
import os
import re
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
def cache_folder(module: str | None = None) -> Path:
    """The folder for one module's kernels or, with none named, for notes about all of them."""
    package = Path(__file__).parent
    sources = set(package.rglob("*.py")) if module is None else _sources(module)
    toolchain = sys.version, version("numba"), os.environ.get("NUMBA_BOUNDSCHECK"), str(package)
    digest = hashlib.sha256(repr(toolchain).encode())
    for source in sorted(sources):
        digest.update(source.read_bytes())
    folder = cache_root() / "kernels" / digest.hexdigest()[:16]
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def _sources(module: str) -> set[Path]:
    """A module's file, and those of the kernel modules that it imports from, however indirectly."""
    path = Path(str(sys.modules[module].__file__))
    imported = re.findall(r"^from (lognet\.kernels[\w.]*) import", path.read_text("utf-8"), re.M)
    return {path}.union(*map(_sources, imported))
