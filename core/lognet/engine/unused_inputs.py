"""Notices about inputs that are not used, or that are missing without being an error."""

import math
from typing import Any

from lognet.engine.model import Model
from lognet.engine.upgrade import newer_columns
from lognet.study.findings import Findings
from lognet.study.formatting import listing, quoted
from lognet.study.messages import msg
from lognet.study.schema import Column
from lognet.study.sites import Sites
from lognet.study.study import FORMAT, TABLES, Scenario, Study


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
    _note_blank_facilities(model, sites, findings)
    for table in (getattr(study, name) for name in TABLES):
        for note in table.notes if table is not None else ():
            if note.is_doubt:
                findings.notice(note.text)
    if study.format < FORMAT and (names := newer_columns(study)):
        findings.notice(
            msg(
                "This study is in format 1, so these columns are not used: {columns}. To have them "
                "used, choose Edit › Upgrade the study, or run lognet convert --upgrade.",
                columns=listing(map(quoted, names)),
            )
        )


def _note_blank_facilities(model: Model[Any], sites: Sites, findings: Findings) -> None:
    """Report a facility that is free or unlimited because its cell is empty, unlike the others."""
    for column in (own for own in model.columns if blank_meaning(own)):
        texts = sites.table.texts(column.name)
        for rows in sites.classes(
            [role for role in model.roles if role.name in column.roles]
        ).values():
            rows = rows[~sites.closed[rows]]
            blank = [row for row in rows.tolist() if not texts[row]]
            if 0 < len(blank) < len(rows):
                message = msg(
                    "No {column} is given for {sites}, unlike the other sites of that kind. An "
                    "empty cell counts as {meaning}.",
                    column=column.mention,
                    sites=listing(map(sites.label, blank), most=5),
                    meaning=blank_meaning(column),
                )
                findings.notice(message, site=sites.ids[blank[0]])


def blank_meaning(column: Column) -> str:
    """What an empty capacity or opening cost counts as. Empty for other columns."""
    if column.scales_with == "damage" and column.empty == math.inf:
        return msg("unlimited")
    return msg("free") if column.name == "open_cost" else ""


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
