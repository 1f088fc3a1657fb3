"""Making scenarios, and changing what happens in them."""

import itertools
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Literal

from lognet.editing.rows import as_cell
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import Scenario, Study

Target = Literal["sites", "roads"]


def unused_name(study: Study, wanted: str) -> str:
    taken = {scenario.name for scenario in study.scenarios}
    numbered = (f"{wanted} {number}" for number in itertools.count(2))
    return next(name for name in itertools.chain([wanted], numbered) if name not in taken)


def add_scenario(study: Study, name: str, like: str | None = None) -> Study:
    """Add an empty scenario, or a copy of `like`."""
    original = Scenario("") if like is None else study.scenario(like)
    return replace(study, scenarios=(*study.scenarios, replace(original, name=_free(study, name))))


def rename_scenario(study: Study, old: str, name: str) -> Study:
    return study if as_cell(name) == old else change_scenario(study, old, name=_free(study, name))


def delete_scenario(study: Study, name: str) -> Study:
    return replace(study, scenarios=tuple(s for s in study.scenarios if s.name != name))


def change_scenario(study: Study, which: str, /, **changes: Any) -> Study:
    changed = replace(study.scenario(which), **changes)
    scenarios = (changed if scenario.name == which else scenario for scenario in study.scenarios)
    return replace(study, scenarios=tuple(scenarios))


def damage(study: Study, scenario: str, target: Target, shares: Mapping[str, float]) -> Study:
    """Set the share of damage. A share of 0 removes the damage."""
    merged = {**getattr(study.scenario(scenario), target), **shares}
    return change_scenario(study, scenario, **{target: {k: v for k, v in merged.items() if v}})


def cut_link(study: Study, scenario: str, ends: tuple[str, str], cut: bool = True) -> Study:
    others = tuple(link for link in study.scenario(scenario).links if link != ends)
    return change_scenario(study, scenario, links=(*others, ends) if cut else others)


def set_scenario_parameter(study: Study, scenario: str, name: str, value: Any) -> Study:
    """Set a parameter in a scenario. None restores the study's value."""
    merged = {**study.scenario(scenario).parameters, name: value}
    parameters = {key: value for key, value in merged.items() if value is not None}
    return change_scenario(study, scenario, parameters=parameters)


def set_site_values(study: Study, scenario: str, site: str, cells: Mapping[str, Any]) -> Study:
    """Set a site's values in a scenario. None restores the study's value."""
    values = study.scenario(scenario).values
    own = {k: v for k, v in {**values.get(site, {}), **cells}.items() if v is not None}
    return change_scenario(
        study, scenario, values={k: v for k, v in {**values, site: own}.items() if v}
    )


def _free(study: Study, name: str) -> str:
    if (tidy := as_cell(name)) is None:
        raise InputError(msg("A scenario needs a name; enter one."))
    if any(scenario.name == tidy for scenario in study.scenarios):
        raise InputError(
            msg("There is already a scenario named '{name}'; choose another name.", name=tidy)
        )
    return tidy
