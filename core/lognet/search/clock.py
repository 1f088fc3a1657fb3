"""For steps that must be finished whatever the count of iterations, unless time is up."""

import math

from lognet.search.budget import Budget


def out_of_time(budget: Budget | None) -> bool:
    return budget is not None and (budget.stop_reason == "cancelled" or budget.seconds_left == 0)


def uncounted(budget: Budget) -> Budget:
    """The time that is left and the same Stop, with no limit on iterations."""
    portion = budget.portion()
    portion.iterations = math.inf
    return portion
