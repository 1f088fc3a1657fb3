"""What differs between two plans, and between the runs that they come from."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from lognet.analysis.rescoring import same_inputs
from lognet.analysis.tables import SHARE, site_names
from lognet.analysis.unserved import unserved_sentences
from lognet.analysis.what_if import standing
from lognet.engine.case import Case
from lognet.study.findings import InputError
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet.study.plan import Plan, difference
from lognet.study.result_table import Entry, ResultTable, change, number
from lognet.study.schema import UNSERVED
from lognet.study.units import BASE_UNITS


@dataclass(frozen=True, eq=False)
class ComparedPlan:
    name: str
    case: Case
    plans: Sequence[Plan]
    index: int

    @property
    def plan(self) -> Plan:
        return self.plans[self.index]


@dataclass(frozen=True, eq=False)
class Comparison:
    """The changes from plan A to plan B. Each plan keeps the figures of its own inputs."""

    a: ComparedPlan
    b: ComparedPlan

    def __post_init__(self) -> None:
        if self.a.case.model.name != self.b.case.model.name:
            raise InputError(msg("These plans are of different models; choose two of one model."))

    @property
    def opened(self) -> list[str]:
        return [site for site in self.b.plan.open if site not in self.a.plan.open]

    @property
    def closed(self) -> list[str]:
        return [site for site in self.a.plan.open if site not in self.b.plan.open]

    @cached_property
    def moved(self) -> dict[str, tuple[list[str], list[str]]]:
        """The sites that have other suppliers, with those of A and of B."""
        return {site: both for site, both in self._resupplied.items() if all(both)}

    @property
    def cut_off(self) -> list[str]:
        """The sites that are cut off in B, and not in A."""
        return [site for site in self.b.plan.unreachable if site not in self.a.plan.unreachable]

    @property
    def reached(self) -> list[str]:
        """The sites that are reached in B, and cut off in A."""
        return [site for site in self.a.plan.unreachable if site not in self.b.plan.unreachable]

    def verdict(self) -> list[str]:
        sentences = self._unserved_sentences()
        if self.opened:
            sentences.append(msg("B opens {sites}.", sites=self._listed(self.opened, 6)))
        if self.closed:
            sentences.append(msg("B closes {sites}.", sites=self._listed(self.closed, 6)))
        if not self.opened and not self.closed:
            sentences.append(msg("Both plans open the same facilities."))
        if self.moved:
            sentences.append(
                msg("Sites that move to another supplier: {count:,}.", count=len(self.moved))
            )
        a, b = self.a.case, self.b.case
        if not same_inputs(a, b):
            sentences.append(
                msg("They were made for different inputs, and each has its own figures.")
            )
        elif self.a.plans is not self.b.plans and len(a.model.objectives) > 1:
            sentences.append(
                msg(
                    "Run B dominates {beaten_a:,} of run A's {plans_a:,} plans, and run A "
                    "dominates {beaten_b:,} of run B's {plans_b:,}.",
                    beaten_a=_dominated_count(self.a, self.b),
                    plans_a=len(self.a.plans),
                    beaten_b=_dominated_count(self.b, self.a),
                    plans_b=len(self.b.plans),
                )
            )
        return sentences

    def figures_table(self) -> ResultTable:
        model, rows = self.a.case.model, []
        plans = self.a.plan, self.b.plan
        groups = (
            (model.headline(plans), [plan.figures for plan in plans]),
            (model.breakdown, [plan.breakdown for plan in plans]),
        )
        for quantities, (before, after) in groups:
            for quantity in (own for own in quantities if own.name in before.keys() & after.keys()):
                old, new = before[quantity.name], after[quantity.name]
                row: list[Entry] = [quantity.heading(self.a.case.study.shown_units)]
                rise = difference(new, old)
                row += [
                    number(quantity, old, self.a.case.study.shown_units),
                    number(quantity, new, self.a.case.study.shown_units),
                    change(quantity, rise, self.a.case.study.shown_units),
                ]
                row.append(change(SHARE, rise / abs(old), BASE_UNITS) if old else None)
                if row not in rows:
                    rows.append(row)
        return ResultTable(
            msg("Figures"), (msg("Figure"), "A", "B", msg("Change"), msg("Change (%)")), rows
        )

    def changes_table(self) -> ResultTable:
        names = self._names
        rows = [
            [names[site], what, *map(self._listed, self._resupplied.get(site, ([], [])))]
            for what, sites in (
                (msg("Cut off"), self.cut_off),
                (msg("No longer cut off"), self.reached),
            )
            for site in sites
        ]
        rows += [[names[site], msg("Opened"), "", ""] for site in self.opened]
        rows += [[names[site], msg("Closed"), "", ""] for site in self.closed]
        for site in (site for site in self.a.plan.open if site in self.b.plan.open):
            before, after = (_periods(side.plan, site) for side in (self.a, self.b))
            if before != after:
                rows.append([names[site], msg("Open in other periods"), before, after])
        for site in names:
            before, after = (_place(side.case, site) for side in (self.a, self.b))
            if before and after and before != after:
                rows.append([names[site], msg("Moved on the map"), before, after])
        for site, suppliers in self._resupplied.items():
            if site not in (*self.cut_off, *self.reached):
                one_sided = msg("No longer supplied") if suppliers[0] else msg("Newly supplied")
                what = msg("Moved to another supplier") if all(suppliers) else one_sided
                rows.append([names[site], what, *map(self._listed, suppliers)])
        return ResultTable(msg("Changes"), (msg("Site"), msg("Change"), "A", "B"), rows)

    def _unserved_sentences(self) -> list[str]:
        a, b, units = self.a.plan, self.b.plan, self.a.case.study.shown_units
        if not self.cut_off and not self.reached and not difference(a.unserved, b.unserved):
            return unserved_sentences(a, self._names, units)
        sentences = [
            msg(
                "Cut off in plan {letter}, and not served: {sites}.",
                letter=letter,
                sites=self._listed(sites, 6),
            )
            for letter, sites in (("A", self.reached), ("B", self.cut_off))
            if sites
        ]
        before, after = (UNSERVED.text(plan.unserved, units) for plan in (a, b))
        return [
            *sentences,
            msg(
                "Unserved demand is {before} in plan A and {after} in plan B.",
                before=before,
                after=after,
            ),
            msg(
                "A plan that serves less may drive less and cost less, but that does not make it "
                "better."
            ),
        ]

    @cached_property
    def _resupplied(self) -> dict[str, tuple[list[str], list[str]]]:
        """The sites whose suppliers differ, with those of A and of B. Either may be none."""
        before, after = _suppliers(self.a.plan), _suppliers(self.b.plan)
        switched = {*self.opened, *self.closed}
        return {
            site: (sorted(before[site]), sorted(after[site]))
            for site in self._names
            if before[site] != after[site] and site not in switched
        }

    @cached_property
    def _names(self) -> dict[str, str]:
        return {**site_names(self.a.case), **site_names(self.b.case)}

    def _listed(self, sites: Iterable[str], most: int | None = None) -> str:
        return listing((self._names[site] for site in sites), most=most) or msg("none")


def _suppliers(plan: Plan) -> defaultdict[str, set[str]]:
    suppliers = defaultdict(set)
    for route in plan.routes:
        for stop in route.stops:
            suppliers[stop.site].add(route.origin)
    for flow in plan.flows:
        suppliers[flow.destination].add(flow.origin)
    return suppliers


def _periods(plan: Plan, site: str) -> str:
    return listing(str(k) for k, opened in enumerate(plan.open_by_period, 1) if site in opened)


def _place(case: Case, site: str) -> str:
    assert case.inputs is not None
    row = case.inputs.sites.row_of.get(site)
    return "" if row is None else "{:.9g}, {:.9g}".format(*case.inputs.sites.xy[row])


def _dominated_count(side: ComparedPlan, by: ComparedPlan) -> int:
    """How many plans of one run are dominated by a plan of the other run."""
    return sum(standing(side.case.model, by.plans, plan)[0] > 0 for plan in side.plans)
