"""Asking GDAL for a layer, with its failures told as ours."""

import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pyogrio
import pyogrio.raw

from lognet.geo.coordinates import PLANE
from lognet.io.common.plain_paths import plain_path
from lognet.io.readers import limits
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.table import Cell, Geometry, Table


@contextmanager
def reported(path: Path) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except UnboundLocalError:  # How pyogrio fails on such a coordinate system.
        raise InputError(
            msg(
                "The coordinate system of {file} is not written in UTF-8; remove its .prj file and "
                "state its crs, or export the layer again.",
                file=path.name,
            )
        ) from None
    except (RuntimeError, ValueError, LookupError) as error:  # pyogrio's own are RuntimeErrors.
        reason = str(error).partition(";")[0].rstrip(".")
        raise InputError(
            msg(
                "Cannot read {file} ({reason}); export the layer again.",
                file=path.name,
                reason=reason,
            )
        ) from None


def read_layer(path: Path, **options: Any) -> Table:
    with reported(path), plain_path(path) as plain:
        if path.suffix.lower() == ".gpkg":  # Others are counted only by reading them.
            limits.check_size(path.name, pyogrio.read_info(plain, **options)["features"])
        meta, _, shapes, fields = pyogrio.raw.read(
            plain,
            force_2d=True,
            datetime_as_string=True,
            **options,
        )
        names = meta["fields"].tolist()
    columns = {
        name: tuple(map(_cell, values.tolist())) for name, values in zip(names, fields, strict=True)
    }
    crs = meta["crs"]
    if crs and crs.startswith(("LOCAL_CS", "ENGCRS")):
        crs = PLANE if "kilomet" in crs else None
    geometry = None if shapes is None else Geometry(tuple(shapes.tolist()), crs)
    rows = len(Table(columns, geometry=geometry))
    limits.check_size(path.name, rows, rows * len(columns))
    return Table(columns, path.name, tuple(range(1, rows + 1)), geometry)


def _cell(value: Any) -> Cell:
    if isinstance(value, float):
        return None if math.isnan(value) else value
    if value is None:
        return None
    return str(int(value) if isinstance(value, bool) else value).strip(" \t\r\n") or None
