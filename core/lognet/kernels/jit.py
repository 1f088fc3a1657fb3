"""The decorators that kernels are compiled with.

Neither uses fastmath, which assumes that nothing is infinite: a closed road is.
"""

from collections.abc import Callable
from typing import Any, TypeVar

import numba

from lognet.kernels.cache import cache_folder

Function = TypeVar("Function", bound=Callable[..., Any])

_STEP_OPTIONS = {
    "error_model": "numpy",
    "no_cpython_wrapper": True,
    "no_cfunc_wrapper": True,
    "_nrt": False,
}


def kernel(function: Function) -> Function:
    """Compile a function that Python calls. It is cached on disk and releases the GIL."""
    theirs = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(cache_folder(function.__module__))  # Read just this once.
    try:
        return numba.njit(cache=True, nogil=True, error_model="numpy")(function)
    finally:
        numba.config.CACHE_DIR = theirs


def inlined(function: Function) -> Function:
    """A small `step` of an inner loop, where passing the arguments would cost more than it does."""
    return numba.njit(forceinline=True, **_STEP_OPTIONS)(function)


def step(function: Function) -> Function:
    """Compile a function that only kernels call, and that neither makes nor returns an array.

    It gets no Python wrapper and counts no references to its arguments, which makes it quicker
    both to compile and to call.
    """
    return numba.njit(**_STEP_OPTIONS)(function)
