"""A relief study small enough to work out by hand.

F ─3─ S ─4─ A        Tents leave F, and food leaves G, 6 km south of S.
      │     │3
      G     B        S to B is 5.
"""

from lognet.study.plan import Plan, Route, Stop
from lognet.study.study import Study
from tests.studies import table

SITES = """
    id,name,role,x,y,commodity,supply,capacity,demand_tents,demand_food
    F,,factory,-3,0,tents,24,,,
    G,,factory,0,-6,food,8,,,
    S,,satellite,0,0,,,,,
    Far,,satellite,50,50,,,,,
    A,Ashby,demand,4,0,,,,10,4
    B,Brook,demand,4,-3,,,,20,6
"""


def village(sites=None, scenarios=(), **parameters):
    usual = {"trucks": 2, "truck_capacity": 100, "vans": 2, "van_capacity": 40, "speed": 2}
    sites = table(SITES) if sites is None else sites
    return Study(
        "Village", "relief", "plane", sites, parameters=usual | parameters, scenarios=scenarios
    )


def village_plan(a=(10, 4), b=(14, 4)):
    def stop(site, loads):
        return Stop(site, dict(zip(("tents", "food"), loads, strict=True)))

    return Plan(
        open=("S",),
        routes=(
            Route(1, "F", (Stop("S", {"tents": a[0] + b[0]}),)),
            Route(1, "G", (Stop("S", {"food": a[1] + b[1]}),)),
            Route(2, "S", (stop("A", a), stop("B", b))),
        ),
    )
