"""Each shop is supplied by its nearest store. It declares no more than it must."""

from dataclasses import dataclass, replace

import numpy as np

from lognet.engine.model import Generator, Model, Recourse
from lognet.search.solver import Outcome, Solver
from lognet.study.messages import msg
from lognet.study.plan import Evaluation, Flow, Plan
from lognet.study.schema import Column, Objective, Role
from lognet.study.study import Study
from lognet.study.table import Table

COST = Objective("tonne_km", "Tonne-kilometres")


@dataclass(frozen=True)
class Problem:
    km: dict  # By store and shop.
    demand: dict
    unserved: dict


def build(inputs, findings):
    sites = inputs.sites
    stores, shops = sites.usable("store"), sites.usable("shop")
    matrix = inputs.travel.matrix(np.arange(len(sites)))
    km = {(sites.ids[a], sites.ids[b]): float(matrix[a, b]) for a in stores for b in shops}
    demands = sites.demands(sites.with_role("shop"), sites.numbers["demand"])
    served = {shop: demands.pop(shop) for shop in {shop: None for _, shop in km}}
    return Problem(km, served, unserved=demands)


def nearest(problem):
    lanes = (min((k for k in problem.km if k[1] == s), key=problem.km.get) for s in problem.demand)
    flows = tuple(Flow(store, shop, problem.demand[shop]) for store, shop in lanes)
    return Plan(tuple(dict.fromkeys(flow.origin for flow in flows)), flows=flows)


def evaluate(problem, plan):
    cost = sum(flow.amount * problem.km[flow.origin, flow.destination] for flow in plan.flows)
    received = {flow.destination: {"received": flow.amount} for flow in plan.flows}
    return Evaluation(replace(plan, objectives={COST.name: cost}, sites=received))


def generate(size, rng):
    roles = ["store"] * size[0] + ["shop"] * size[1]
    rows = [
        {"id": f"{role} {k}", "role": role, "x": rng.random(), "y": rng.random(), "demand": 1.0}
        for k, role in enumerate(roles)
    ]
    return Study("Stores", "nearest-store", "plane", Table.from_rows(rows, "sites.csv"))


MODEL = Model(
    name="nearest-store",
    title="Nearest store",
    roles=(Role("store", "Store", "facility"), Role("shop", "Shop", "demand")),
    columns=(Column("demand", "Demand", ("shop",), "t", scales_with="demand"),),
    parameters=(),
    objectives=(COST,),
    breakdown=(),
    site_figures=(),
    build=build,
    evaluate=evaluate,
    solvers=(Solver("auto", "Automatic", "", lambda problem, _: Outcome([nearest(problem)])),),
    generator=Generator(generate, ("stores", "shops"), "3-9", tiny="1-2"),
    recourse=Recourse(
        lambda _, problem, __: evaluate(problem, nearest(problem)).plan,
        held=("store",),
        figures=(COST,),
        rule=msg("Each shop goes to the nearest store that is left."),
        exact=True,
    ),
)
