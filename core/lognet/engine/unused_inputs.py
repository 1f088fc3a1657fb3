"""Notices about inputs that cannot affect any plan."""

from typing import Any

from lognet.engine.model import Model
from lognet.study.findings import Findings
from lognet.study.messages import msg
from lognet.study.sites import Sites
from lognet.study.study import Scenario, Study


def note_unused(
    model: Model[Any], study: Study, scenario: Scenario, sites: Sites, findings: Findings
) -> None:
    for table, is_read in (
        (study.links, "links" in model.tables),
        (study.periods, "periods" in model.tables),
        (study.population, model.heeds_population),
    ):
        if table is not None and len(table) and not is_read:
            findings.notice(
                msg("This model does not use {table}, so it changes nothing.", table=table.source)
            )
    if scenario.links and "links" not in model.tables:
        findings.notice(
            msg(
                "Scenario '{scenario}' cuts lanes, and this model has none; close roads instead.",
                scenario=scenario.name,
            )
        )
    if scenario.guard and not model.heeds_guards:
        findings.notice(
            msg(
                "Scenario '{scenario}' is marked guard, which this model ignores; solve under it, "
                "or stress-test a plan.",
                scenario=scenario.name,
            )
        )
    _note_idle_damage(model, scenario, sites, findings)


def _note_idle_damage(
    model: Model[Any], scenario: Scenario, sites: Sites, findings: Findings
) -> None:
    """Report damage that has no effect, because the capacity is zero or unlimited."""
    for site, share in scenario.sites.items():
        row = sites.row_of.get(site)
        if row is not None and 0 < share < 1:
            limits = [
                column.name
                for column in model.columns
                if column.scales_with == "damage" and sites.roles[row] in column.roles
            ]
            if not any(sites.table.texts(limit)[row] for limit in limits):
                findings.notice(
                    msg(
                        "{site} has no stated capacity, so losing {share:.0%} of it changes "
                        "nothing.",
                        site=sites.label(row),
                        share=share,
                    ),
                    site=site,
                )
