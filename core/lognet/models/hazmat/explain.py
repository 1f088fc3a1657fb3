"""What the window shows beside a plan: the roads' risks, the range of Γ, and what Γ guarantees."""

import math

from lognet.models.hazmat.problem import HazmatProblem
from lognet.study.formatting import amount
from lognet.study.messages import msg, plural
from lognet.study.plan import Plan

_SHORTEST_SLIDER = 100


def road_risks(problem: HazmatProblem) -> dict[str, float]:
    return dict(zip(problem.roads.ids, problem.risk.tolist(), strict=True))


def sliders(problem: HazmatProblem) -> dict[str, float]:
    """The slider of Γ: up to all uncertain roads, or to more than a plan is likely to use.

    A round of n customers among N junctions passes about √(nN) roads.
    """
    plenty = max(_SHORTEST_SLIDER, 2 * math.isqrt(problem.roads.nodes * len(problem.customers)))
    return {"gamma": max(1, min(problem.uncertain_roads, plenty), math.ceil(problem.gamma))}


def chance_of_exceeding(roads: int, gamma: float) -> float:
    """The bound B(n, Γ) of Bertsimas and Sim (2004), for a plan that uses n uncertain roads."""
    if gamma >= roads:
        return 0.0
    first, fraction = divmod((gamma + roads) / 2, 1)
    whole = math.lgamma(roads + 1) - roads * math.log(2)
    chances = [
        math.exp(whole - math.lgamma(heads + 1) - math.lgamma(roads - heads + 1))
        for heads in range(int(first), roads + 1)
    ]
    return math.fsum(chances) - fraction * chances[0]


def remarks(problem: HazmatProblem, plan: Plan) -> list[str]:
    roads, gamma = int(plan.breakdown["uncertain_roads"]), amount(problem.gamma)
    if not roads:
        return [msg("This plan carries no load over a road whose risk is uncertain.")]
    used = plural(
        "This plan carries loads over {n} road of uncertain risk",
        "This plan carries loads over {n:,} roads of uncertain risk",
        roads,
    )
    if problem.gamma >= roads:
        return [
            msg(
                "{used}, and Γ = {gamma} covers them all. Its worst case cannot be exceeded while "
                "each road stays within its deviation.",
                used=used,
                gamma=gamma,
            )
        ]
    # Rounded up, so that what is shown is still a bound.
    permille = math.ceil(round(1000 * chance_of_exceeding(roads, problem.gamma), 9))
    return [
        msg(
            "{used}. With Γ = {gamma}, the chance that its risk exceeds the worst case is at most "
            "{chance:.1%} (Bertsimas and Sim 2004).",
            used=used,
            gamma=gamma,
            chance=max(permille, 1) / 1000,
        ),
        msg(
            "That assumes that the error in each road's risk is independent of the others, is "
            "symmetric, and stays within the road's deviation. It does not hold if one cause, such "
            "as fog or a festival, raises the risk of many roads at once."
        ),
    ]
