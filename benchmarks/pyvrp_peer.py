"""A study of one tier, solved by PyVRP."""

import math
from pathlib import Path

import numpy as np

import lognet
from lognet.engine.case import prepare

_FINE = 10_000  # PyVRP takes whole numbers; this scale is for distances that are not round.
_CENTS = 100


def peer_cost(path: Path, seconds: float, seed: int) -> float:
    """Infinite if PyVRP finds no feasible plan."""
    import pyvrp

    problem = prepare(lognet.load(path)).problem
    (tier,) = problem.tiers
    is_mixed, clients = len(tier.fleet) > 1, len(tier.customers)
    lengths = tier.km if is_mixed else tier.leg_cost(tier.km, tier.fleet[0])
    scale = next(
        (own for own in (1, 10) if np.allclose(own * lengths, np.round(own * lengths), rtol=1e-12)),
        _FINE,
    )
    money = _CENTS if is_mixed else 1

    def whole(**values: float) -> dict[str, int]:
        return {name: round(scale * value) for name, value in values.items() if value < math.inf}

    # Loads are scaled as costs are, so that its penalties for them keep their usual weight.
    def load(amount: float) -> list[int]:
        return [round(scale * money * amount)]

    windows = [whole(tw_early=early, tw_late=late) for early, late, _ in tier.windows]
    services = [whole(service_duration=service) for service in tier.windows[:, 2]]
    types = [
        pyvrp.VehicleType(
            int(min(own.vehicles, clients)),
            load(own.capacity),
            depot,
            depot,
            unit_distance_cost=round(money * own.cost_per_km) if is_mixed else 1,
            **whole(
                fixed_cost=money * own.fixed_cost,
                max_distance=own.max_km,
                shift_duration=own.max_hours,
            ),
            **windows[clients + depot],
        )
        for depot in range(len(tier.facilities))
        for own in tier.fleet
    ]
    matrix = np.round(scale * lengths).astype(np.int64)
    data = pyvrp.ProblemData(
        [pyvrp.Location(0, 0) for _ in matrix],
        [
            pyvrp.Client(k, load(own), **windows[k], **services[k])
            for k, own in enumerate(problem.demand)
        ],
        [pyvrp.Depot(place, **windows[place]) for place in range(clients, len(matrix))],
        types,
        [matrix],
        [matrix * tier.is_timed],
    )
    result = pyvrp.solve(data, pyvrp.stop.MaxRuntime(seconds), seed, collect_stats=False)
    return result.cost() / (scale * money)
