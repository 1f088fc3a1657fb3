"""Estimation of distribution: how the probabilities of each bit learn from samples, the fittest
first.
"""

import numpy as np

from lognet.study.arrays import Flags, Floats


def towards_the_best(probabilities: Floats, ranked: Flags, selected: int, rate: float) -> Floats:
    """PBIL, and at a rate of 1 UMDA."""
    return probabilities + rate * (ranked[:selected].mean(axis=0) - probabilities)


def towards_the_winner(probabilities: Floats, ranked: Flags, steps: int) -> Floats:
    """The compact GA: one of so many steps from 0 to 1, where the first and the last differ."""
    return np.clip(probabilities + (ranked[0].astype(int) - ranked[-1]) / steps, 0, 1)
