"""OR-Library's capacitated warehouse location files, as robust networks without damage."""

import math
from pathlib import Path

from lognet.io.common.atomic import read_text
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import Study
from lognet.study.table import Cell, Table


def read_orlib(path: Path) -> Study | None:
    """Read an instance. Returns None unless it starts with two counts, then two numbers a line."""
    lines = [line.split() for line in read_text(path).splitlines() if line.strip()]
    if len(lines) < 2 or len(lines[0]) != 2 or len(lines[1]) != 2:
        return None
    if not all(word.isdecimal() and int(word) for word in lines[0]):
        return None
    warehouses, customers = map(int, lines[0])
    numbers = _numbers(path, [word for line in lines[1:] for word in line])
    expected = 2 * warehouses + customers * (1 + warehouses)
    widths = [len(line) for line in lines[1 : warehouses + 2]]
    is_cut_short = len(numbers) < expected and widths == [*[2] * warehouses, 1][: len(widths)]
    if len(numbers) != expected and not is_cut_short:
        return None
    if len(numbers) != expected:
        raise InputError(
            msg(
                "{file} has {count:,} numbers after its first line, and an OR-Library file of "
                "{warehouses} warehouses and {customers} customers has {expected:,}. Get a "
                "complete copy.",
                file=path.name,
                count=len(numbers),
                warehouses=warehouses,
                customers=customers,
                expected=expected,
            )
        )

    sites: list[dict[str, Cell]] = []
    distances: list[dict[str, Cell]] = []
    for index in range(warehouses):
        capacity, open_cost = numbers[2 * index : 2 * index + 2]
        site = _on_circle(f"W{index + 1}", "supply", 50, index / warehouses)
        sites.append(site | {"capacity": capacity, "open_cost": open_cost})
    for index in range(customers):
        start = 2 * warehouses + index * (1 + warehouses)
        demand, *costs = numbers[start : start + 1 + warehouses]
        customer = f"C{index + 1}"
        sites.append(_on_circle(customer, "demand", 100, index / customers) | {"demand": demand})
        distances += [
            {"from": f"W{number}", "to": customer, "distance": cost / (demand or 1)}
            for number, cost in enumerate(costs, 1)
        ]
    return Study(
        name=path.stem,
        model="robust-network",
        crs="plane",
        sites=Table.from_rows(sites, path.name),
        distances=Table.from_rows(distances, path.name),
        parameters={
            "transport_cost": 1,
            "handling_cost": 0,
            "truck_capacity": 1,
            "speed": 1,
            "gamma": 0,
            "damage_levels": [1.0],
            "damage_weight": 0,
        },
        source=(
            msg(
                "A warehouse location instance of OR-Library (Beasley 1988). It has no positions, "
                "so sites are drawn on two circles. A distance is the cost of a unit, and time "
                "equals the cost of transport."
            )
        ),
        units={"t": msg("units")},
    )


def _numbers(path: Path, words: list[str]) -> list[float]:
    try:
        return [float(word) for word in words]
    except ValueError as error:
        raise InputError(
            msg(
                "{file} must contain only numbers ({error}); enter a number there.",
                file=path.name,
                error=str(error),
            )
        ) from None


def _on_circle(site: str, role: str, radius: float, turn: float) -> dict[str, Cell]:
    x, y = (round(radius * axis(math.tau * turn), 3) for axis in (math.cos, math.sin))
    return {"id": site, "role": role, "x": x, "y": y}
