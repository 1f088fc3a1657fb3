"""Asking GDAL for a layer, with its failures told as ours."""

import csv
import json
import math
import tempfile
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import pyogrio
import pyogrio.raw

from lognet.geo.coordinates import PLANE
from lognet.io.common.plain_paths import plain_path
from lognet.io.readers import limits
from lognet.io.readers.content import FEATURE_ID
from lognet.study.arrays import Ints, Records
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.table import Cell, Cells, Geometry, Table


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
        meta, keys, shapes, fields = pyogrio.raw.read(
            plain,
            return_fids=True,
            force_2d=True,
            datetime_as_string=True,
            **options,
        )
        columns = _key_column(plain, keys, meta["fields"].tolist(), options)
        for name, kind, values in zip(meta["fields"].tolist(), meta["dtypes"], fields, strict=True):
            # pyogrio gives whole numbers as floats if any is missing, which rounds long ones.
            if kind == "int64" and values.dtype != kind and (np.abs(values) >= 1e15).any():
                values = _long_integers(plain, name, keys, options)
            columns[name] = tuple(map(_cell, values.tolist()))
    crs = meta["crs"]
    if crs and crs.startswith(("LOCAL_CS", "ENGCRS")):
        crs = PLANE if "kilomet" in crs else None
    geometry = None if shapes is None else Geometry(tuple(shapes.tolist()), crs)
    rows = len(Table(columns, geometry=geometry))
    limits.check_size(path.name, rows, rows * len(columns))
    return Table(columns, path.name, tuple(range(1, rows + 1)), geometry)


def _key_column(path: Path, keys: Ints, names: Sequence[str], options: Any) -> dict[str, Cells]:
    """A GeoPackage's key column or the ids of GeoJSON features, which GDAL keeps apart."""
    suffix, name = path.suffix.lower(), ""
    if suffix == ".gpkg":
        name = pyogrio.read_info(path, **options)["fid_column"]
        if name.lower() in ("", "fid", "ogc_fid"):  # The usual names. It may be only a row number.
            name = "" if np.array_equal(keys, np.arange(1, len(keys) + 1)) else FEATURE_ID
    elif suffix.endswith("json") and "id" not in names:
        features = json.loads(path.read_bytes()).get("features") or ()
        ids = tuple(_cell(own.get("id")) for own in features if isinstance(own, dict))
        return {FEATURE_ID: ids} if any(ids) and len(ids) == len(keys) else {}
    return {name: tuple(map(str, keys.tolist()))} if name else {}


def _long_integers(path: Path, name: str, keys: Ints, options: Any) -> Records:
    where = '"{}" IS NOT NULL'.format(name.replace('"', '""'))
    _, own, _, (values,) = pyogrio.raw.read(
        path, columns=[name], where=where, read_geometry=False, return_fids=True, **options
    )
    by_key = dict(zip(own.tolist(), values.tolist(), strict=True))
    return np.array([by_key.get(key) for key in keys.tolist()], dtype=object)


def straightened(texts: Sequence[str]) -> list[bytes | None]:
    """Well-known texts with curves, such as CIRCULARSTRING, as shapes of straight segments."""
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        path = Path(folder, "curves.csv")
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([("row", "WKT"), *enumerate(texts)])
        return list(pyogrio.raw.read(path, force_2d=True)[2].tolist())


def _cell(value: Any) -> Cell:
    if isinstance(value, float):
        return None if math.isnan(value) else value
    if value is None:
        return None
    return str(int(value) if isinstance(value, bool) else value).strip(" \t\r\n") or None
