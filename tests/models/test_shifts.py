"""Service times and the longest shift in the relief and hazmat models."""

from dataclasses import replace

import pytest

import lognet
from lognet.analysis.recourse import operate, replay
from lognet.engine.case import prepare
from lognet.models.hazmat.model import MODEL as HAZMAT
from lognet.models.relief.model import MODEL as RELIEF
from lognet.study.study import Scenario
from tests.models.hazmat.studies import fork, points
from tests.models.relief.village import village, village_plan
from tests.studies import findings, with_cell


def with_service(study, **hours):
    sites = study.sites
    for site, text in hours.items():
        sites = with_cell(sites, site, "service_time", text)
    return replace(study, sites=sites, format=2)


def solved(study, iterations=20):
    result = lognet.solve(study, iterations=iterations, threads=1)
    assert not any("invalid" in notice for notice in result.notices)
    return result


def test_a_van_leaves_when_its_last_truck_is_unloaded():
    plan = prepare(with_service(village(), S="1", A="0:30")).evaluate(village_plan()).plan
    # The food comes after 3 hours and takes 1 to unload. Ashby is 2 hours on, and Brook 1.5 more.
    assert (plan.routes[2].depart, plan.routes[2].hours) == (4, 6.5)
    assert (plan.sites["A"]["reached"], plan.breakdown["latest_arrival"]) == (6, 8)
    assert plan.objectives["time"] == 15  # Driving only.


def test_a_relief_shift_divides_a_route_and_names_a_town_beyond_it(referee):
    study = with_service(village(max_hours=6), A="0:30")
    assert (
        "30 min more than the longest shift"
        in prepare(study).evaluate(village_plan()).violations[0]
    )
    result = solved(study)
    referee(study, result)
    assert {plan.objectives["time"] for plan in result.plans} == {3 + 6 + 4 + 5}
    (reason,) = lognet.solve(with_service(study, B="2")).reasons
    assert "Brook (B) within a shift: the quickest round trip takes 7 h 00 min" in reason


def test_a_relief_replay_gives_a_late_town_s_goods_to_the_others():
    study = with_service(village(max_hours=6), A="0")
    plan = prepare(study).evaluate(village_plan()).plan
    outcome = replay(study, {}, plan, Scenario("Queue", values={"B": {"service_time": 2}}))
    assert outcome.short == pytest.approx({"B": 26})


def test_a_hazmat_shift_takes_the_slow_roads_out_of_the_front():
    roads = """
        id,from,to,length,risk,oneway
        trunk,D,J,1,90,0
        ring,D,J,3,1,1
        JA,J,A,2,0,0
        JB,J,B,2,0,0
    """
    free = with_service(fork(roads, speed=1, gamma=0), A="1")
    # By the trunk a trip drives 6 hours and by the ring 8. Ashby's hour of service makes that 9.
    assert points(solved(free))[:, 0].tolist() == [2, 91, 180]
    result = solved(replace(free, parameters=free.parameters | {"max_hours": 8}))
    assert points(result)[:, 0].tolist() == [91, 180]
    assert result.status == "feasible"  # The proof was of plans that are too slow.
    assert solved(replace(free, parameters=free.parameters | {"max_hours": 9})).status == "optimal"
    assert "takes 7 h 00 min" in lognet.solve(free, parameters={"max_hours": 6.5}).reasons[0]
    assert "needs the hours of every road" in findings(fork(max_hours=8))

    short = Scenario("Short", parameters={"max_hours": 6.5})
    operation = operate(free, {}, solved(free).plans[0], short)
    assert [(route.way, route.hours) for route in operation.routes] == [(("D", "B", "D"), 6)]


@pytest.mark.parametrize(
    ("model", "size", "more"), [(RELIEF, "2-3-20", {"vans": 20}), (HAZMAT, None, {"speed": 30})]
)
def test_a_shift_that_binds_is_kept_by_every_plan_and_replay(model, size, more, referee):
    study = model.generator.study(size or model.generator.usual, 1)
    study = replace(study, parameters={**study.parameters, **more})
    limit = 0.8 * max(route.hours for route in solved(study).plans[0].routes)
    study = replace(study, parameters={**study.parameters, "max_hours": limit})
    result = solved(study, 40)
    referee(study, result)
    slower = Scenario("Slow", parameters={"speed": 0.7 * study.parameters["speed"]})
    for plan in (*result.plans, operate(study, {}, result.plans[0], slower)):
        assert 0 < max(route.hours for route in plan.routes) <= limit * (1 + 1e-7)
    with pytest.raises(lognet.InputError, match="has no shifts"):
        lognet.solve(study, solver=model.solvers[1].name)
