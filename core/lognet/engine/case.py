"""From a study to its model's problem, finding every fault on the way."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from lognet.engine.model import Inputs, Model
from lognet.engine.registry import model_named
from lognet.engine.size_limits import OUT_OF_MEMORY
from lognet.engine.unused_inputs import note_unused
from lognet.geo.coordinates import coordinate_system
from lognet.geo.landmarks import landmark_ground
from lognet.geo.travel import read_travel
from lognet.study.cache import remembered
from lognet.study.findings import Findings, InputError, Severity, in_scenario
from lognet.study.parameters import overridden, resolve
from lognet.study.plan import Evaluation, Plan
from lognet.study.scenarios import apply_scenario, check_scenario, lost_sites
from lognet.study.schema import UNSERVED, Column, Role
from lognet.study.sites import Sites, read_sites
from lognet.study.study import Scenario, Study, Variant
from lognet.study.table import Table

_NORMAL_DAY = Scenario("")


@dataclass(frozen=True, eq=False)
class Case:
    """One variant of a study, prepared as far as its errors allow."""

    study: Study  # As the user wrote it.
    variant: Variant
    model: Model[Any]
    findings: Findings
    inputs: Inputs | None  # None if it cannot be drawn.
    problem: Any | None  # None if it cannot be solved.

    @property
    def solvable(self) -> bool:
        """Whether nothing is known that rules out a plan."""
        return self.problem is not None and not self.findings.messages(Severity.INFEASIBLE)

    @property
    def unserved(self) -> Mapping[str, float]:
        """By site id, the demand that no plan of this case can serve."""
        return {} if self.problem is None else self.problem.unserved

    def shown_as(self, study: Study) -> "Case":
        """The same case, in the units in which this study is shown."""
        if (study.display, study.units) == (self.study.display, self.study.units):
            return self
        shown: dict[str, Any] = {"display": study.display, "units": study.units}
        inputs = self.inputs and replace(self.inputs, study=replace(self.inputs.study, **shown))
        return replace(self, study=replace(self.study, **shown), inputs=inputs)

    def evaluate(self, plan: Plan) -> Evaluation:
        """The model's evaluation, with the demand that is left out added to the plan's figures."""
        evaluation = self.model.evaluate(self.problem, replace(plan, variant=self.variant))
        breakdown = {**evaluation.plan.breakdown, UNSERVED.name: float(sum(self.unserved.values()))}
        scored = replace(evaluation.plan, breakdown=breakdown, unreachable=tuple(self.unserved))
        return replace(evaluation, plan=scored)


def model_for(study: Study, variant: Variant) -> Model[Any]:
    """The study's model, with the objectives that it has under this variant."""
    model = model_named(study.model)
    return model.form_for(study, variant) if model.form_for else model


def prepare(study: Study, variant: Variant | None = None, model: Model[Any] | None = None) -> Case:
    """Build a case, with findings for bad data. Only an unknown model, scenario or crs raises.

    `model` is another form of the study's model, so that several cases have the same objectives.
    """
    variant = variant or Variant()
    model = model or model_for(study, variant)
    inputs, findings = read_inputs(study, variant)
    problem = None
    if inputs is not None:
        for limit in model.size_limits:
            limit.check(inputs.sites, findings)
        try:
            problem = None if findings.has_errors else model.build(inputs, findings)
        except MemoryError:
            findings.error(OUT_OF_MEMORY)
    return Case(study, variant, model, findings, inputs, None if findings.has_errors else problem)


def read_inputs(study: Study, variant: Variant) -> tuple[Inputs | None, Findings]:
    """Read and check what all models have in common.

    The inputs are None if they cannot be drawn.
    """
    model = model_for(study, variant)
    system = coordinate_system(study.crs)
    landmark_ground(study)
    findings = Findings()
    scenario = _NORMAL_DAY if variant.scenario is None else study.scenario(variant.scenario)
    check_scenario(study, scenario, model.columns, findings)
    applied = apply_scenario(study, scenario, model.columns)
    applied = replace(applied, parameters=overridden(applied.parameters, variant.parameters))

    parameters = resolve(model.parameters, applied.parameters, findings)
    sites, faults = _read_sites(applied.sites, model.roles, model.columns, study.format)
    findings = Findings([*findings, *faults])
    if sites is not None and (lost := lost_sites(study, scenario)):
        sites = replace(sites, lost=lost)
    travel = (
        None
        if sites is None
        else read_travel(applied, scenario, sites, system, findings, model.cargo_columns)
    )
    if sites is None or travel is None:
        return None, findings
    note_unused(model, applied, scenario, sites, findings)
    return Inputs(applied, scenario, sites, travel, parameters), findings


def check_everything(study: Study) -> Findings:
    """The findings of a normal day, then what each scenario adds to them."""
    findings = prepare(study).findings
    usual = set(findings)
    added = []
    for scenario in study.scenarios:
        try:
            found = prepare(study, Variant(scenario.name)).findings
        except InputError as error:
            found = Findings()
            found.error(str(error))
        for finding in found:
            if finding not in usual:
                added.append(replace(finding, message=in_scenario(finding.message, scenario.name)))
    return Findings([*findings, *added])


@remembered
def _read_sites(
    table: Table, roles: tuple[Role, ...], columns: tuple[Column, ...], version: int
) -> tuple[Sites | None, Findings]:
    faults = Findings()
    return read_sites(table, roles, columns, faults, version), faults
