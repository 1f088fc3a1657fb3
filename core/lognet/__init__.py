"""Plan logistics networks that must survive a bad day.

Only the names exported here are public; docs/commands.md describes them.
"""

from typing import TYPE_CHECKING, Any

from lognet.study.findings import InputError

if TYPE_CHECKING:
    from lognet.api import export, load, solve

__all__ = ["InputError", "export", "load", "solve"]
__version__ = "0.1.0"


def __getattr__(name: str) -> Any:
    # Deferred, so that `lognet --help` does not wait for numpy.
    if name in __all__:
        from lognet import api

        return getattr(api, name)
    raise AttributeError(f"module 'lognet' has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
