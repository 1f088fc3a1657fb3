"""The network as it is now, which the plans can be compared with."""

from dataclasses import replace

import numpy as np

from lognet.engine.model import Baseline
from lognet.study.arrays import Flags
from lognet.study.cells import report_row
from lognet.study.findings import Findings
from lognet.study.formatting import suggestion
from lognet.study.messages import msg
from lognet.study.sites import Sites


def _open_now(sites: Sites) -> Flags:
    """The facilities that are marked so or serve a site. If there are none, those forced open."""
    marked = (sites.numbers["open_now"] > 0) | np.isin(sites.ids, sites.texts["served_by"])
    return (marked if marked.any() else sites.forced_open) & (np.array(sites.roles) == "facility")


def _tiers_without_one(sites: Sites) -> list[float]:
    tiers = sites.numbers["tier"]
    return sorted({*tiers[sites.with_role("facility")]} - {*tiers[_open_now(sites)]})


def check_current(sites: Sites, tiers: int, findings: Findings) -> None:
    """Each site's present supplier must be a facility of the tier above."""
    facilities = sites.with_role("facility")
    tier_of = np.where(np.array(sites.roles) == "facility", sites.numbers["tier"], tiers + 1)
    for row in sites.with_role("facility", "customer").tolist():
        if supplier := sites.texts["served_by"][row]:
            possible = sites.ids_of(facilities[tier_of[facilities] == tier_of[row] - 1])
            if supplier not in possible:
                fault = msg(
                    "is served by '{supplier}', which is not the id of a facility in the tier "
                    "above. {hint}",
                    supplier=supplier,
                    hint=suggestion(supplier, possible),
                )
                report_row(sites.table, row, fault, findings, "served_by")


def as_it_is(sites: Sites, findings: Findings) -> tuple[Sites, dict[str, str]]:
    """The sites with exactly the present facilities open, and the present suppliers by site.

    A site whose supplier is lost may be served by any.
    """
    named = {
        site: own for site, own in zip(sites.ids, sites.texts["served_by"], strict=True) if own
    }
    is_facility = np.array(sites.roles) == "facility"
    for tier in _tiers_without_one(sites):
        findings.error(
            msg(
                "No facility of tier {tier:g} is marked as open now. In the column 'open_now' of "
                "{table}, enter 1 for each facility that is.",
                tier=tier,
                table=sites.table.source,
            )
        )
    is_open = _open_now(sites) & ~np.isin(sites.ids, list(sites.lost))
    current = replace(
        sites, forced_open=is_open, closed=np.where(is_facility, ~is_open, sites.closed)
    )
    return current, {site: own for site, own in named.items() if own not in sites.lost}


BASELINE = Baseline(
    msg("Current network"),
    {"network": "current"},
    ("cost", "opening_cost", "running_cost", "routes", "km"),
    is_given=lambda inputs: not _tiers_without_one(inputs.sites),
    saves="cost",
)
