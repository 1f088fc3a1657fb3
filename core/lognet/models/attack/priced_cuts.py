"""Cuts that are found by putting a price on the attacker's money.

If a unit of money is worth `rate` tonnes, a facility is disabled when its capacity is worth more
than its price. The best attack is then a minimum cut in each period, with no budget to tie the
periods together. This Lagrangian relaxation bounds the harm of every attack within the budget.
"""

from dataclasses import dataclass

import numpy as np

from lognet.models.attack.cuts import Cuts, tightest_cut
from lognet.models.attack.problem import AttackProblem
from lognet.study.arrays import Flags, Floats

_BISECTIONS = 9
_LINE_STEPS = 400


@dataclass(frozen=True, eq=False)
class Relaxation:
    cuts: list[Cuts]  # By period: those met at any rate.
    rate: float
    gain: Floats  # (period,): the most harm less rate × price that any attack has.
    bound: float  # On the harm of all attacks within the budget.

    def too_little(self, period: int, known_harm: float, most_price: float) -> Floats:
        """A staircase below which a period's attack is no part of one above `known_harm`."""
        prices = np.linspace(0.0, most_price, _LINE_STEPS)
        harms = self.gain[period] + self.rate * prices - (self.bound * (1 + 1e-9) - known_harm)
        return np.column_stack([prices, harms])


def relax(problem: AttackProblem, schedule: Flags) -> Relaxation:
    """Search for the rate with the lowest bound: that at which the attacker spends the budget."""
    price, capacity = problem.attack_cost, problem.capacity * schedule
    rates = capacity[price * capacity > 0] / price[price * capacity > 0]
    low, high = (rates.min() / len(problem.facilities), 2 * rates.max()) if len(rates) else (1, 1)
    met: list[dict[tuple[bytes, float], Flags]] = [{} for _ in schedule]
    tried = []
    for _ in range(_BISECTIONS):
        rate, spent, gain = float(np.sqrt(low * high)), 0.0, np.zeros(problem.periods)
        hit = (rate * price < capacity) & (price <= problem.spendable)
        for period, left in enumerate(np.where(hit, rate * price, capacity)):
            members, wanted = tightest_cut(problem, period, left)
            met[period][members.tobytes(), wanted] = members
            gain[period] = wanted - left @ members
            spent += price[period] @ (members & hit[period])
        tried.append((rate * problem.spendable + float(gain.sum()), rate, gain))
        low, high = (rate, high) if spent > problem.spendable else (low, rate)
    bound, rate, gain = min(tried, key=lambda entry: entry[0])
    cuts = [Cuts(np.array([*own.values()]), np.array([key[1] for key in own])) for own in met]
    return Relaxation(cuts, rate, gain, bound)
