"""Time windows, shifts, mixed fleets and skipped customers.

D ─20─ A ─20─ B ─40─ E, in a line. Every vehicle drives 20 km/h.
"""

import math
from dataclasses import replace

import pytest

import lognet
from lognet.analysis.baseline import baseline_plan, savings
from lognet.analysis.recourse import operate, replay
from lognet.analysis.what_if import move_stop, switch_facility
from lognet.cli import main
from lognet.engine.case import prepare
from lognet.engine.runner import Request
from lognet.io.export.layers.build import plan_layers
from lognet.io.project.result_json import read_result, write_result
from lognet.models.location_routing.model import MODEL
from lognet.study.findings import Severity
from lognet.study.plan import Plan, Route, Stop
from lognet.study.study import Scenario, Study
from tests.models.location_routing.scheduled import optimum, scheduled
from tests.studies import findings, table, with_cell

SITES = """
    id,name,role,x,y,open_cost,demand,earliest,latest,service_time,allowed_vehicles,skip_cost,gate
    D,,facility,0,0,10,,06:00,18:00,,,,
    E,,facility,80,0,50,,06:00,,,,,
    A,Ashby,customer,20,0,,2,08:00,09:00,0:30,,,North
    B,Brook,customer,40,0,,3,12:00,14:00,0:15,,,
"""
VAN = {"name": "Van", "tier": 1, "capacity": 3, "fixed_cost": 5, "cost_per_km": 1, "speed": 20}
TRUCK = VAN | {"name": "Truck", "capacity": 9, "fixed_cost": 20, "cost_per_hour": 4}


def line(*cells, van=(), truck=(), **parameters):
    sites = table(SITES)
    for cell in cells:
        sites = with_cell(sites, *cell)
    fleet = [VAN | dict(van), TRUCK | dict(truck)]
    return Study(
        "Line",
        "location-routing",
        "plane",
        sites,
        parameters={"fleet": fleet} | parameters,
        format=2,
    )


def round_of(vehicle="Truck", order="AB"):
    stops = tuple(Stop(site, {"A": 2, "B": 3}[site]) for site in order)
    return Plan(("D",), (Route(1, "D", stops, vehicle=vehicle),))


def best(study):
    return lognet.solve(study, iterations=10, threads=1).plans[0]


def test_the_departure_is_put_off_until_the_first_window_ends():
    evaluation = prepare(line()).evaluate(round_of())
    plan, (route,) = evaluation.plan, evaluation.plan.routes
    assert not evaluation.violations
    # At Ashby by 09:00, on at 09:30, and at Brook at 10:30, where it waits until noon.
    assert (route.depart, route.back, route.hours) == (8, 14.25, 6.25)
    assert [(s.km, s.arrive, s.start, s.leave) for s in route.stops] == [
        (20, 9, 9, 9.5),
        (20, 10.5, 12, 12.25),
    ]
    assert (route.cost, plan.objectives["cost"]) == (20 + 80 + 4 * 6.25, 10 + 125)
    # The route by tonne-km, 40 and 120, and the facility by tonnes.
    assert plan.sites["A"]["cost_to_serve"] == pytest.approx(125 / 4 + 10 * 2 / 5)
    assert plan.sites["B"]["cost_to_serve"] == pytest.approx(125 * 3 / 4 + 10 * 3 / 5)


@pytest.mark.parametrize(
    ("study", "plan", "violation"),
    [
        (line(), round_of(order="BA"), "reaches Ashby (A) at 13:15, which is 4 h 15 min too late"),
        (
            line(("D", "latest", "14:00")),
            round_of(),
            "back at D at 14:15, which is 15 min too late",
        ),
        (line(truck={"max_hours": "6:00"}), round_of(), "15 min more than the longest shift"),
        (line(("B", "allowed_vehicles", "Van")), round_of(), "Brook (B), which does not admit"),
        (line(truck={"vehicles": 0}), round_of(), "D needs 1 vehicle (Truck), but has 0"),
        (line(), round_of("Van"), "carries 5, but its vehicle holds 3"),
        (line(), round_of("Barge"), "names no vehicle type"),
        (line(), round_of(order="A"), "Brook (B) receives 0, but needs 3"),
    ],
    ids=lambda own: own if isinstance(own, str) else "",
)
def test_each_broken_limit_is_named(study, plan, violation):
    (found,) = prepare(study).evaluate(plan).violations
    assert violation in found


@pytest.mark.parametrize(
    ("study", "reason"),
    [
        (
            line(("A", "earliest", "6"), ("A", "latest", "6:40")),
            "there at 07:00, which is 20 min too late",
        ),
        (line(("D", "latest", "14:00"), ("E", "latest", "13:00")), "return to D at 14:15"),
        (
            line(van={"max_hours": 4}, truck={"max_hours": 3}),
            "takes 4 h 15 min, which is 15 min too long",
        ),
        (
            line(("B", "demand", "4"), ("B", "allowed_vehicles", "Van")),
            "1 more than the largest vehicle that it",
        ),
        (line(("B", "allowed_vehicles", "Van"), van={"vehicles": 0}), "Let it admit 'Truck'"),
    ],
    ids=lambda own: own if isinstance(own, str) else "",
)
def test_a_customer_that_no_vehicle_can_serve_is_named_with_the_reason(study, reason):
    result = lognet.solve(study)
    assert result.status == "infeasible"
    assert [reason in own and ("Ashby" in own or "Brook" in own) for own in result.reasons] == [
        True
    ]

    optional = replace(
        study, sites=study.sites.with_column("skip_cost", [None, None, "1e9", "1e9"])
    )
    assert "Every plan skips it." in findings(optional, Severity.NOTICE)
    assert best(optional).breakdown["skipped"] == 1


@pytest.mark.parametrize(
    ("study", "error"),
    [
        (line(("A", "latest", "02:00")), "enter 26:00"),
        (line(("A", "allowed_vehicles", "Vann")), "row 4: Ashby (A) admits 'Vann'"),
        (line(van={"speed": None}), "need the hours of every leg"),
        (line(van={"name": "Truck"}), "each needs its own name"),
        (line(van={"name": "A|B"}), "The sign |"),
        (line(van={"tier": 3}), "Tier 2 has no vehicles"),
        (line(("A", "served_by", "B")), "not the id of a facility"),
        (line(network="current"), "marked as open now"),
    ],
    ids=lambda own: own if isinstance(own, str) else "",
)
def test_bad_input_is_named(study, error):
    assert error in findings(study)


def test_in_format_1_the_same_columns_are_the_user_s_own():
    study = replace(line(("A", "latest", "whenever"), ("B", "allowed_vehicles", "none")), format=1)
    plan = best(study)
    assert plan.objectives["cost"] == 10 + 20 + 80 + 4 * 4
    sites = plan_layers(prepare(study), {1: plan})[0]
    assert [row["latest"] for row in sites.rows] == ["18:00", None, "whenever", "14:00"]


def test_the_published_method_refuses_what_its_paper_lacks():
    with pytest.raises(lognet.InputError, match="no time windows, costs per hour or mixed fleets"):
        lognet.solve(line(), solver="qea-ga")


@pytest.mark.parametrize("tiers", [1, 2])
@pytest.mark.parametrize("seed", range(10))
def test_tiny_studies_with_every_limit_match_brute_force(seed, tiers, referee):
    study = scheduled(seed, tiers)
    result, least = lognet.solve(study, iterations=30, threads=1), optimum(study)
    assert (result.plans[0].objectives["cost"] if result.plans else math.inf) == pytest.approx(
        least
    )
    assert not any("invalid" in notice for notice in result.notices)
    if result.plans and seed < 3:
        referee(study, result)


def test_a_generated_study_with_split_loads_above_passes_the_referee(referee, tmp_path):
    study = MODEL.generator.study("2-4-30", 1, schedules=True)
    result = lognet.solve(study, iterations=40, threads=1)
    referee(study, result)
    assert {route.vehicle for route in result.plans[0].routes} == {None, "Van", "Truck"}
    write_result(result, tmp_path / "result.json")
    assert read_result(tmp_path / "result.json").plans == result.plans


def test_only_a_type_that_may_split_brings_a_part_of_a_load():
    sites = table(
        """
        id,role,x,y,tier,demand
        P,facility,0,0,1,
        D,facility,9,0,2,
        A,customer,9,0,,10
        """
    )
    cheap = {"name": "cheap", "tier": 1, "capacity": 6, "cost_per_km": 1}
    fleet = [
        cheap,
        cheap | {"name": "dear", "cost_per_km": 5, "split": True},
        {"tier": 2, "capacity": 10},
    ]
    plan = best(Study("Split", "location-routing", "plane", sites, parameters={"fleet": fleet}))
    assert [route.vehicle for route in plan.routes] == ["dear", "dear", None]


def test_a_replay_keeps_the_windows_and_counts_the_rest_as_shortage():
    study = line()
    plan = prepare(study).evaluate(round_of()).plan
    slow = Scenario("Ice", parameters={"fleet.1.speed": 6.8, "fleet.2.speed": 6.8})
    assert replay(study, {}, plan, slow).short == {"B": 3}  # It could not be back by 18:00.
    operation = operate(
        study, {}, plan, Scenario("Early", values={"B": {"earliest": 8, "latest": 8}})
    )
    assert sorted(route.way for route in operation.routes) == [("D", "A", "D"), ("D", "B", "D")]


def test_a_replay_serves_the_heavier_customer_if_time_allows_only_one():
    study = line(van={"vehicles": 0}, truck={"vehicles": 1})
    plan = prepare(study).evaluate(round_of()).plan
    assert replay(
        study, {}, plan, Scenario("Short", parameters={"fleet.2.max_hours": 5})
    ).short == {"A": 2}


def test_a_skipped_customer_stays_skipped_and_paid_for_in_a_replay():
    study = line(("B", "skip_cost", "7"))
    plan = best(study)
    assert plan.objectives["cost"] == 10 + 5 + 40 + 7
    outcome = replay(study, {}, plan, Scenario("More", values={"A": {"demand": 4}}))
    assert (outcome.short, outcome.figures["cost"]) == ({"B": 3}, 10 + 20 + 40 + 4 * 2.5 + 7)


def test_a_moved_stop_goes_where_it_is_on_time_in_a_vehicle_that_fits():
    case = prepare(line())
    apart = Plan(("D",), (*round_of("Van", "A").routes, *round_of("Van", "B").routes))
    for site, target in ("A", 1), ("B", 0):
        evaluation = move_stop(case, apart, site, target)
        assert not evaluation.violations
        assert [(r.vehicle, r.way) for r in evaluation.plan.routes] == [
            ("Truck", ("D", "A", "B", "D"))
        ]
    # From E the shorter way is by Brook first, but only Ashby first is on time.
    evaluation = switch_facility(case, round_of(), "D", opened=False)
    assert (evaluation.violations, evaluation.plan.routes[0].way) == ((), ("E", "A", "B", "E"))


def test_exports_give_the_vehicle_the_times_the_legs_and_the_user_s_columns():
    case = prepare(line())
    sites, routes, stops, _ = plan_layers(case, {1: case.evaluate(round_of()).plan})
    assert [row["latest"] for row in sites.rows] == [18, None, 9, 14]
    assert [routes.rows[0][key] for key in ("vehicle", "depart", "back", "cost")] == [
        "Truck",
        "08:00",
        "14:15",
        125,
    ]
    assert [[row[key] for key in ("leg_km", "arrive", "start", "gate")] for row in stops.rows] == [
        [20, "09:00", "09:00", "North"],
        [20, "10:30", "12:00", None],
    ]


@pytest.mark.parametrize(
    ("cells", "cost"),
    [
        ([("E", "open_now", "1")], 50 + 20 + 120 + 4 * 8.25),
        ([("A", "served_by", "E"), ("B", "served_by", "D")], 60 + (5 + 120) + (5 + 80)),
        ([("E", "open_now", "1"), ("E", "status", "closed")], 50 + 20 + 120 + 4 * 8.25),
    ],
    ids=["depots", "suppliers", "a depot that must close"],
)
def test_each_plan_s_saving_is_against_the_current_network_with_its_best_routes(cells, cost):
    study = line(*cells)
    case, plan = prepare(study), best(study)
    current = baseline_plan(case, Request(iterations=10, threads=1))
    assert current.objectives["cost"] == cost
    ((_, (saving,)),) = savings(case, [plan], current)
    assert saving.value == cost - 135


def test_the_command_compares_with_the_current_network(capsys):
    assert main(["solve", "delivery-day", "--iterations", "20", "--baseline"]) == 0
    printed = capsys.readouterr().out
    assert "Saving (€)" in printed
    assert "against €58,000.00" in printed
