"""A decorator for the smallest steps of an inner loop."""

import numba

from lognet.kernels.jit import Function, step


def inlined(function: Function) -> Function:
    """A `step` that is copied into its callers, where passing its arguments would cost more."""
    options = step(function).targetoptions  # type: ignore[attr-defined]
    return numba.jit(**options | {"forceinline": True})(function)
