"""The largest studies that a model takes. A larger one is refused before it fills the memory."""

import math
from dataclasses import dataclass

from lognet.study.findings import Findings
from lognet.study.messages import msg
from lognet.study.sites import Sites

OUT_OF_MEMORY = msg(
    "There is not enough memory for a study of this size. Close other programs, merge sites that "
    "are near each other, or divide the study into regions."
)


@dataclass(frozen=True)
class SizeLimit:
    """On the number of usable sites with some roles, or on the product of several such numbers."""

    what: str  # What is counted, in the plural.
    most: int
    roles: tuple[tuple[str, ...], ...]

    def check(self, sites: Sites, findings: Findings) -> None:
        count = math.prod(len(sites.usable(*roles)) for roles in self.roles)
        if count > self.most:
            findings.error(
                msg(
                    "{table} has {count:,} {what}, and this model takes at most {most:,}. Merge "
                    "sites that are near each other, or divide the study into regions.",
                    table=sites.table.source,
                    count=count,
                    what=self.what,
                    most=self.most,
                )
            )


def most_sites(most: int, *roles: str) -> SizeLimit:
    return SizeLimit(msg("sites"), most, (roles,))


def most_pairs(most: int, facilities: tuple[str, ...], served: tuple[str, ...]) -> SizeLimit:
    what = msg("pairs of a facility and a site that it could serve")
    return SizeLimit(what, most, (facilities, served))
