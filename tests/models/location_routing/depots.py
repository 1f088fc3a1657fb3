"""A two-tier study small enough to work out by hand.

P ─10─ D ─4─ A        The plant P supplies depot D or, far to the south, E.
             │3
             B        D to B is 5.
"""

from lognet.study.plan import Plan, Route, Stop
from lognet.study.study import Study
from tests.studies import table

SITES = """
    id,name,role,x,y,tier,capacity,open_cost,demand
    P,,facility,-10,0,1,,,
    D,,facility,0,0,2,12,100,
    E,,facility,0,-40,2,12,90,
    A,Ashby,customer,4,0,,,,2
    B,Brook,customer,4,-3,,,,7
"""


def depots(sites=None, top=(), low=(), scenarios=(), **parameters):
    fleets = [
        {"capacity": 20, "fixed_cost": 8, "cost_per_km": 2, "cost_per_tonne_km": 0.1} | dict(top),
        {"capacity": 10, "fixed_cost": 3, "cost_per_km": 1, "cost_per_tonne_km": 0.5} | dict(low),
    ]
    parameters = {"periods": 10, "fleet": fleets} | parameters
    sites = table(SITES) if sites is None else sites
    return Study(
        "Depots", "location-routing", "plane", sites, parameters=parameters, scenarios=scenarios
    )


def depot_plan(trunk=(9,), order="BA"):
    stops = tuple(Stop(site, {"A": 2, "B": 7}[site]) for site in order)
    trips = (Route(1, "P", (Stop("D", load),)) for load in trunk)
    return Plan(open=("P", "D"), routes=(*trips, Route(2, "D", stops)))
