"""Results to and from JSON. Readers ignore entries that they do not know."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from lognet.io.common.atomic import write_json
from lognet.io.common.fields import Fields, read_json_of_kind
from lognet.study.messages import msg
from lognet.study.plan import Flow, Plan, Route, Stop
from lognet.study.result import Result
from lognet.study.study import Variant

FORMAT = 1
_ROUTE_FIGURES = ("km", "hours", "depart", "cost")
_STOP_FIGURES = ("km", "arrive", "start", "leave")


def write_result(result: Result, path: Path) -> None:
    write_json(path, result_to_json(result))


def result_to_json(result: Result) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "model": result.model,
        "solver": result.solver,
        "seed": result.seed,
        "seconds": result.seconds,
        "status": result.status,
        "stop_reason": result.stop_reason,
        **_stated(iterations=result.iterations, threads=result.threads),
        **_stated(bound=result.bound, scenario=result.variant.scenario),
        **_filled(set=_without_infinity(result.variant.parameters)),
        **_filled(reasons=result.reasons, notices=result.notices),
        "plans": [_plan_to_json(plan) for plan in result.plans],
    }


def _plan_to_json(plan: Plan) -> dict[str, Any]:
    flows = [
        {"from": f.origin, "to": f.destination, "amount": f.amount, **_stated(period=f.period)}
        for f in plan.flows
    ]
    return {
        "objectives": plan.objectives,
        "open": plan.open,
        **_filled(
            routes=[_route_to_json(route) for route in plan.routes],
            links=plan.links,
            open_by_period=plan.open_by_period,
            flows=flows,
            breakdown=plan.breakdown,
            sites=plan.sites,
            worst_case=plan.worst_case,
            unreachable=plan.unreachable,
        ),
    }


def _route_to_json(route: Route) -> dict[str, Any]:
    stops = [
        {
            "site": s.site,
            "deliver": s.deliver,
            **_stated(roads=s.roads),
            **_stated(**{name: getattr(s, name) for name in _STOP_FIGURES}),
        }
        for s in route.stops
    ]
    more = _stated(
        roads_back=route.roads_back,
        vehicle=route.vehicle,
        **{name: getattr(route, name) for name in _ROUTE_FIGURES},
    )
    return {"tier": route.tier, "from": route.origin, "stops": stops, **more}


def _without_infinity(value: Any) -> Any:
    """Replace infinite limits, which JSON cannot hold, by unset ones."""
    if isinstance(value, Mapping):
        return {name: _without_infinity(own) for name, own in value.items()}
    if isinstance(value, list):
        return list(map(_without_infinity, value))
    return None if value == math.inf else value


def _stated(**entries: Any) -> dict[str, Any]:
    return {key: value for key, value in entries.items() if value is not None}


def _filled(**entries: Any) -> dict[str, Any]:
    return {key: value for key, value in entries.items() if value}


def read_result(path: Path) -> Result:
    refusal = msg("{file} is not a result file; write one with lognet solve --out.", file=path.name)
    return result_from_json(read_json_of_kind(path, "status", FORMAT, refusal))


def result_from_json(fields: Fields) -> Result:
    fields.check_format(FORMAT)
    variant = Variant(fields.text("scenario", None), fields.section("set").values)
    return Result(
        model=fields.text("model"),
        solver=fields.text("solver", ""),
        seed=fields.integer("seed", 0),
        seconds=fields.number("seconds", 0.0),
        status=fields.text("status"),
        plans=tuple(_plan(plan, variant) for plan in fields.sections("plans", "plan")),
        reasons=tuple(fields.sequence("reasons")),
        notices=tuple(fields.sequence("notices")),
        bound=fields.number("bound", None),
        stop_reason=fields.text("stop_reason", "finished"),
        iterations=fields.integer("iterations", None),
        threads=fields.integer("threads", None),
        variant=variant,
    )


def _plan(fields: Fields, variant: Variant) -> Plan:
    sites = fields.section("sites")
    return Plan(
        open=fields.ids("open"),
        routes=tuple(map(_route, fields.sections("routes", "route"))),
        flows=tuple(
            Flow(f.text("from"), f.text("to"), f.number("amount"), f.integer("period", None))
            for f in fields.sections("flows", "flow")
        ),
        links=fields.id_pairs("links"),
        open_by_period=tuple(
            fields.as_ids(ids, "open_by_period") for ids in fields.sequence("open_by_period")
        ),
        objectives=fields.numbers("objectives"),
        breakdown=fields.numbers("breakdown"),
        sites={site: sites.numbers(site) for site in sites.values},
        worst_case=fields.section("worst_case").values,
        unreachable=fields.ids("unreachable"),
        variant=variant,
    )


def _route(fields: Fields) -> Route:
    return Route(
        fields.integer("tier", 1),
        fields.text("from"),
        tuple(map(_stop, fields.sections("stops", "stop"))),
        fields.ids("roads_back", None),
        vehicle=fields.text("vehicle", None),
        **{name: fields.number(name, None) for name in _ROUTE_FIGURES},
    )


def _stop(fields: Fields) -> Stop:
    by_commodity = isinstance(fields.values.get("deliver"), Mapping)
    deliver = fields.numbers("deliver") if by_commodity else fields.number("deliver", 0.0)
    figures = {name: fields.number(name, None) for name in _STOP_FIGURES}
    return Stop(fields.text("site"), deliver, fields.ids("roads", None), **figures)
