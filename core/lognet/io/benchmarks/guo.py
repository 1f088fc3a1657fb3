"""The relief instances of Guo, Zhu and Wang. The k-th depot supplies the k-th commodity."""

import json
import math
import re
from pathlib import Path
from typing import Any

from lognet.io.common.atomic import read_text
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import Study
from lognet.study.table import Cell, Table


def read_guo(path: Path) -> Study | None:
    """Read an instance. Returns None for JSON of another kind, such as a result."""
    text = read_text(path)
    if not re.search(r'"depot"\s*:', text):
        return None
    try:
        instance = json.loads(text)
        sites = _sites(instance)
        parameters = {
            "trucks": instance["vehicle1_num"],
            "truck_capacity": instance["vehicle1_cap"],
            "vans": instance["vehicle2_num"],
            "van_capacity": instance["vehicle2_cap"],
            "speed": 1,
        }
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        fault = msg("it has no {error}", error=str(error)) if isinstance(error, KeyError) else error
        raise InputError(
            msg(
                "{file} is not a relief instance of Guo, Zhu and Wang ({fault}). To open a study, "
                "choose its folder.",
                file=path.name,
                fault=fault,
            )
        ) from None
    return Study(
        name=path.stem,
        model="relief",
        crs="plane",
        sites=Table.from_rows(sites, path.name),
        parameters=parameters,
        source=msg("A benchmark instance of Guo, Zhu and Wang (2019). Time equals distance."),
        units={"t": msg("units")},
    )


def _sites(instance: Any) -> list[dict[str, Cell]]:
    commodities = [f"p{index}" for index in range(len(instance["depot"]))]
    rows: list[dict[str, Cell]] = []

    def add(site: str, role: str, place: list[float], **columns: Cell) -> None:
        x, y = place
        rows.append({"id": site, "role": role, "x": x, "y": y, **columns})

    depots = sorted(instance["depot"].items(), key=lambda depot: int(depot[0]))
    for commodity, (site, (place, supply)) in zip(commodities, depots, strict=True):
        add(site, "factory", place, commodity=commodity, supply=supply)
    for site, (place, capacity) in instance["satellite"].items():
        add(site, "satellite", place, capacity=None if capacity == math.inf else capacity)
    for site, (place, demands) in instance["customer"].items():
        columns = (f"demand_{commodity}" for commodity in commodities)
        add(site, "demand", place, **dict(zip(columns, demands, strict=True)))
    return rows
