"""A study small enough to work out by hand."""

from dataclasses import replace

from lognet.engine.registry import model_named
from lognet.study.study import Study
from tests.studies import table

# On a line: A at 0, the hub at 60, the towns at 100 and 110, B at 230.
SITES = """
    id,name,role,x,y,capacity,open_cost,handling_time,demand,penalty
    A,Anda,supply,0,0,100,1000,,,
    B,Beian,supply,230,0,100,2000,,,
    H,Hub,transit,60,0,40,300,0.1,,
    P,Puli,demand,100,0,,,,40,500
    Q,Qiao,demand,110,0,,,,10,500
"""
PARAMETERS = {
    "transport_cost": 1,
    "handling_cost": 5,
    "trunk_factor": 0.5,
    "truck_capacity": 30,
    "speed": 50,
    "gamma": 1,
    "damage_levels": [0.5, 1.0],
}


def small(**changes):
    study = Study("Small", "robust-network", "plane", table(SITES), parameters=PARAMETERS)
    return replace(study, **changes)


def generated(size, seed, **parameters):
    study = model_named("robust-network").generator.study(size, seed)
    return replace(study, parameters={**study.parameters, **parameters})
