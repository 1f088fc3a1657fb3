"""Finding the models. Each is a folder of `lognet.models` whose `model` module defines `MODEL`."""

import importlib
import pkgutil
from typing import TYPE_CHECKING, Any

from lognet.study.findings import InputError
from lognet.study.formatting import suggestion
from lognet.study.messages import msg

if TYPE_CHECKING:
    from lognet.engine.model import Model

_PACKAGE = "lognet.models"
_SHARED = "common"  # The one folder there that is not a model.


def model_names() -> list[str]:
    folders = pkgutil.iter_modules(importlib.import_module(_PACKAGE).__path__)
    return sorted(
        own.name.replace("_", "-") for own in folders if own.ispkg and own.name != _SHARED
    )


def model_named(name: str) -> "Model[Any]":
    if name not in model_names():
        raise InputError(
            msg("Unknown model '{name}'. {hint}", name=name, hint=suggestion(name, model_names()))
        )
    return importlib.import_module(f"{_PACKAGE}.{name.replace('-', '_')}.model").MODEL
