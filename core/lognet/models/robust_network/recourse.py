"""Replaying a robust-network plan: the cheapest flow over what is left of its links."""

import numpy as np

from lognet.engine.model import Inputs, Recourse
from lognet.models.robust_network.damage import Damage, fullest_operation
from lognet.models.robust_network.evaluate import design_of
from lognet.models.robust_network.plans import flows_of
from lognet.models.robust_network.problem import RobustProblem
from lognet.study.messages import msg
from lognet.study.plan import Plan
from lognet.study.schema import Objective
from lognet.study.units import MONEY


def replay(inputs: Inputs, problem: RobustProblem, plan: Plan) -> Plan:
    sites = inputs.sites
    design, normal = design_of(problem, plan), problem.normal
    carried, short = np.zeros(0), normal.demand
    if len(design.links):
        flow = fullest_operation(problem, design, Damage()).solve()
        carried, short = flow.carried, flow.short
    opening = sites.numbers["open_cost"][np.isin(sites.ids, plan.open)].sum()
    building = opening + problem.link_cost * len(plan.links)
    penalties = normal.penalty @ short + normal.unserved_penalty
    received = zip(problem.towns, (normal.demand - short).tolist(), strict=True)
    return Plan(
        open=plan.open,
        flows=flows_of(problem, design.links, carried),
        links=tuple(link for link in plan.links if link in problem.lane_of),
        objectives={"cost": float(building + normal.unit_cost[design.links] @ carried + penalties)},
        sites={town: {"received": load} for town, load in received},
    )


RECOURSE = Recourse(
    replay,
    held=("supply", "transit"),
    figures=(
        Objective(
            "cost",
            msg("Cost"),
            decimals=0,
            help=msg("Building, operating and penalties."),
            unit=MONEY,
        ),
    ),
    rule=(
        msg(
            "The facilities and links stay as built. The flows are planned again, to deliver as "
            "much as possible at the lowest cost, including the penalties for shortages."
        )
    ),
    exact=True,
)
