"""A notice about the legs that a model uses, and that the distances table lacks."""

import numpy as np

from lognet.engine.model import Inputs
from lognet.study.arrays import Flags, Ints
from lognet.study.findings import Findings
from lognet.study.formatting import listing
from lognet.study.messages import msg, plural


def note_missing_distances(inputs: Inputs, rows: Ints, used: Flags, findings: Findings) -> None:
    """Name the sites whose `used` legs (from, to) are not in the distances table."""
    if inputs.study.distances is None:
        return
    missing = inputs.travel.not_given(rows) & (used | used.T)
    if missing.any():
        counts = missing.sum(axis=1)
        most = rows[
            np.argsort(-counts, kind="stable")[: np.count_nonzero(counts >= counts.max() / 1.5)]
        ]
        findings.notice(
            msg(
                "{table} has no distance for {pairs}, so {measure} are used there. Most are "
                "missing "
                "for {sites}. Enter them, or enter inf where there is no way.",
                table=inputs.study.distances.source,
                pairs=plural("{n} pair of sites", "{n:,} pairs of sites", int(missing.sum()) // 2),
                measure=msg("straight lines") if inputs.travel.roads is None else msg("the roads"),
                sites=listing(map(inputs.sites.label, most.tolist()), most=5),
            ),
            site=inputs.sites.ids[most[0]],
        )


def tier_legs(customers: Flags, depots: Flags) -> Flags:
    """(from, to): the legs that the routes of one tier may use."""
    return np.outer(customers, customers | depots)
