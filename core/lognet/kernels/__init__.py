"""Numba kernels. They release the GIL, take their random state, and run in short batches."""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from lognet.kernels import legs as legs
    from lognet.kernels import paths as paths


def __getattr__(name: str) -> Any:
    # Roads reach their kernels as `kernels.paths`, so that the window is up before numba loads.
    if name in ("legs", "paths"):
        return importlib.import_module(f"{__name__}.{name}")
    raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
