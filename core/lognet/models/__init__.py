"""The planning models. Each is a folder here whose `model` module defines `MODEL`."""

import importlib
import pkgutil
from typing import TYPE_CHECKING, Any

from lognet.study.findings import InputError
from lognet.study.phrases import suggestion

if TYPE_CHECKING:
    from lognet.models.model import Model


def model_names() -> list[str]:
    folders = pkgutil.iter_modules(__path__)
    return sorted(folder.name.replace("_", "-") for folder in folders if folder.ispkg)


def model_named(name: str) -> "Model[Any]":
    if name not in model_names():
        raise InputError(f"Unknown model '{name}'. {suggestion(name, model_names())}")
    return importlib.import_module(f"{__name__}.{name.replace('-', '_')}.model").MODEL
