"""The inputs of a study under each of its guard scenarios."""

from collections.abc import Sequence
from dataclasses import replace

from lognet.engine.model import Inputs
from lognet.geo.travel import read_travel
from lognet.study.findings import Findings, Severity, in_scenario
from lognet.study.messages import msg
from lognet.study.parameters import resolve
from lognet.study.scenarios import apply_scenario, check_scenario, lost_sites, worse_of
from lognet.study.schema import JUNCTION, Column, Parameter, Role
from lognet.study.sites import read_sites
from lognet.study.study import Scenario


def guarded_inputs(
    inputs: Inputs,
    roles: Sequence[Role],
    columns: Sequence[Column],
    declared: Sequence[Parameter],
    findings: Findings,
) -> list[Inputs]:
    """The inputs under each guard scenario, on top of the scenario that is being solved."""
    # A scenario that is being solved is in use already, and does not strike twice.
    guards = (s for s in inputs.study.scenarios if s.guard and s.name != inputs.scenario.name)
    roles = list(dict.fromkeys((*roles, JUNCTION)))
    found = (_under_guard(inputs, guard, roles, columns, declared, findings) for guard in guards)
    return [own for own in found if own]


def _under_guard(
    inputs: Inputs,
    guard: Scenario,
    roles: Sequence[Role],
    columns: Sequence[Column],
    declared: Sequence[Parameter],
    findings: Findings,
) -> Inputs | None:
    own = Findings()
    check_scenario(inputs.study, guard, columns, own)
    study = apply_scenario(inputs.study, guard, columns)
    parameters = resolve(declared, study.parameters, own)
    sites, travel = read_sites(study.sites, roles, columns, own, study.format), None
    if sites is not None and not own.has_errors:
        sites = replace(sites, lost=inputs.sites.lost | lost_sites(inputs.study, guard))
        if sites.roles != inputs.sites.roles or sites.ids != inputs.sites.ids:
            own.error(
                msg("A guard scenario cannot change a site's id or role; remove that change.")
            )
        damage = replace(guard, roads=worse_of(inputs.scenario.roads, guard.roads))
        travel = read_travel(study, damage, sites, inputs.travel.system, own)
    for message in own.messages(Severity.ERROR):
        findings.error(in_scenario(message, guard.name))
    if sites is None or travel is None or own.has_errors:
        return None
    return Inputs(study, guard, sites, travel, parameters)
