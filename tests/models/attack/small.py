"""A study small enough to work out by hand, and random ones small enough to enumerate."""

from dataclasses import replace

import numpy as np

from lognet.engine.registry import model_named
from lognet.study.study import Study
from lognet.study.table import Table
from tests.studies import table

# On a line: the supply at 0, facilities at 10, 20 and -10, the towns at 30 and 40.
SITES = """
    id,name,role,x,y,capacity,handling_cost,open_cost,run_cost,attack_cost,demand
    S,Source,supply,0,0,,,,,,
    C,Chang,centre,10,0,60,1,100,10,5,
    W,Wu,warehouse,20,0,40,2,50,20,3,
    X,Xi,warehouse,-10,0,30,0,70,30,4,
    P,Puli,demand,30,0,,,,,,30
    Q,Qiao,demand,40,0,,,,,,10
"""
PERIODS = """
    id,period,demand,open_cost
    P,1,,
    P,2,50,
    W,3,,80
"""


def small(**changes):
    parameters = {"attack_budget": 5, "reliability": 0.5, "transport_cost": 1}
    periods = table(PERIODS, "periods.csv")
    study = Study("Small", "attack", "plane", table(SITES), periods=periods, parameters=parameters)
    return replace(study, **changes)


def generated(size, seed, density=1.0, **parameters):
    study = model_named("attack").generator.study(size, seed)
    kept = np.flatnonzero(np.random.default_rng(seed).random(len(study.links)) < density)
    columns = {name: tuple(cells[k] for k in kept) for name, cells in study.links.columns.items()}
    parameters = {**study.parameters, **parameters}
    return replace(study, links=Table(columns, "links.csv"), parameters=parameters)
