"""What the report finds: the plan, its alternatives and its worst case."""

from collections.abc import Mapping, Sequence

from lognet.analysis.baseline import differences
from lognet.analysis.unserved import unserved_sentences
from lognet.engine.named_plans import RUNNER_UP
from lognet.study.formatting import captioned, listing, with_note
from lognet.study.messages import join, msg
from lognet.study.operating_state import OperatingState
from lognet.study.plan import Plan
from lognet.study.result_table import Entry, Number, ResultTable, number
from lognet.study.schema import UNSERVED, Quantity
from lognet.study.units import Units
from lognet_gui.charts.fronts import Fronts
from lognet_gui.document.descriptions import site_name
from lognet_gui.document.run import Run
from lognet_gui.map.scene import Ground, Scene, Subject
from lognet_gui.report.pages import WIDTH
from lognet_gui.report.pictures import Picture
from lognet_gui.report.sections import Section

# Drawn large and shrunk, for finer labels.
_MAP_SIZE, _CHART_SIZE = (round(WIDTH * 1.25), 570), (round(WIDTH * 1.1), 310)
_MOST_NAMES, _MOST_SHORT, _RUNNERS_UP = 20, 10, 5
_SERVED = 0.9995


class PlanFindings:
    def __init__(self, run: Run, index: int, front: Picture | None) -> None:
        case, self._front = run.case, front
        assert case.inputs is not None
        self._run, self._index, self._plan = run, index, run.plans[index]
        self._case, self._model, self._inputs = case, case.model, case.inputs
        self._units, self._ground = case.study.shown_units, Ground(case)
        operating_states = case.model.operating_states
        self._operating_states = (
            operating_states(case.problem, self._plan) if operating_states else ()
        )

    def sections(self) -> list[Section]:
        return [self._overview(), *self._figures(), *self._alternatives(), *self._worst_case()]

    def _overview(self) -> Section:
        plan, first = self._plan, next(iter(self._operating_states), None)
        paragraphs = (
            [msg("The plan opens {names}.", names=self._names(plan.open))] if plan.open else []
        )
        names = {site: site_name(self._inputs, site) for site in plan.unreachable}
        paragraphs += unserved_sentences(plan, names, self._units)
        if self._run.violations and (broken := self._run.violations[self._index]):
            paragraphs += [msg("This plan breaks limits of the current study."), *broken]
        notes = (
            [msg("The map shows period {period}.", period=first.period)]
            if first and first.period
            else []
        )
        return Section("", paragraphs, self._map(first), notes=notes)

    def _figures(self) -> list[Section]:
        model, plan = self._model, self._plan
        rows = [
            (
                figure.label,
                Number(
                    plan.breakdown[figure.name],
                    figure.text(plan.breakdown[figure.name], self._units),
                ),
            )
            for figure in model.breakdown
            if figure.name in plan.breakdown and (figure != UNSERVED or plan.unreachable)
        ]
        meanings = [captioned(o.label, o.help) for o in model.objectives if o.help]
        sections = [
            Section(msg("The plan in figures"), table=ResultTable("", (), rows), notes=meanings)
        ]
        if self._run.baseline is not None and model.baseline is not None:
            lines = differences(self._case, plan, self._run.baseline)
            sections.append(
                Section(
                    msg("Compared with: {baseline}", baseline=model.baseline.label),
                    lines,
                    minor=True,
                )
            )
        facilities = [site for site in self._inputs.sites.ids if site in plan.facilities_in_use]
        return [
            *sections,
            Section(msg("Facilities in use"), table=self._sites(facilities), minor=True),
        ]

    def _alternatives(self) -> list[Section]:
        run, objectives = self._run, self._model.objectives
        plans = _alternatives_to(run, self._index)
        if len(plans) < 2:
            return []

        named = {index: names for index, names in run.highlights.items() if index < len(plans)}
        if len(objectives) == 1:
            named = {index: [] for index in range(min(_RUNNERS_UP, len(plans)))} | named
        named[self._index] = [msg("This plan"), *named.get(self._index, [])]
        shown = self._model.headline(plans)
        rows = [
            (
                str(index + 1),
                join(" · ", names),
                *_numbers(shown, plans[index].figures, self._units),
                self._names(plans[index].open),
            )
            for index, names in sorted(named.items())
        ]
        table = ResultTable(
            "", (msg("Plan"), "", *self._headings(shown), msg("Open facilities")), rows
        )
        words = msg(
            "Each dot is one of {count:,} plans. The ring marks this one.", count=len(plans)
        )

        return [
            Section(
                msg("The alternatives"),
                [words, *[RUNNER_UP] * (len(objectives) == 1)],
                self._front,
                table,
            )
        ]

    def _worst_case(self) -> list[Section]:
        model, plan, sections = self._model, self._plan, []
        remarks = model.remarks(self._case.problem, plan) if model.remarks else ()
        if paragraphs := [*remarks, *self._scenario_damage()]:
            sections.append(Section(msg("The worst case"), paragraphs, table=self._state_table()))
        if damaged := [each for each in self._operating_states if each.lost or each.cut_links]:
            periods = [each for each in damaged if each.name == damaged[0].name]
            worst = max(periods, key=lambda each: sum(1 - share for share in each.shares.values()))
            sections.append(Section(_title(worst), picture=self._map(worst), minor=bool(sections)))
        shares = dict.fromkeys(plan.unreachable, 0.0)
        shares |= {site: own["share"] for site, own in plan.sites.items() if "share" in own}
        short = sorted((site for site in shares if shares[site] < _SERVED), key=shares.__getitem__)
        if short:
            table = self._sites(short[:_MOST_SHORT])
            sections.append(
                Section(msg("The sites that receive the least"), table=table, minor=bool(sections))
            )
        return sections

    def _scenario_damage(self) -> list[str]:
        scenario, lines = self._inputs.scenario, []
        if scenario.sites:
            losses = (
                with_note(self._names([s]), f"{lost:.0%}") for s, lost in scenario.sites.items()
            )
            lines.append(
                msg(
                    "Capacity lost in this scenario: {losses}.",
                    losses=listing(losses, most=_MOST_NAMES),
                )
            )
        if scenario.roads:
            roads = listing(scenario.roads, most=_MOST_NAMES)
            lines.append(msg("Roads damaged in this scenario: {roads}.", roads=roads))
        if scenario.links:
            lanes = (join(" → ", (self._names([end]) for end in link)) for link in scenario.links)
            lines.append(
                msg("Lanes cut in this scenario: {lanes}.", lanes=listing(lanes, most=_MOST_NAMES))
            )
        return lines

    def _state_table(self) -> ResultTable:
        figures = self._model.state_figures
        rows = [
            (_title(each), *_numbers(figures, each.figures, self._units))
            for each in self._operating_states
        ]
        return ResultTable("", (msg("Situation"), *self._headings(figures)), rows)

    def _sites(self, sites: Sequence[str]) -> ResultTable:
        known = self._inputs.sites
        classes = known.classes(self._model.roles)
        labels = {row: label for label, rows in classes.items() for row in rows.tolist()}
        nothing = {site: {"share": 0.0, "received": 0.0} for site in self._plan.unreachable}
        values = [self._plan.sites.get(site, nothing.get(site, {})) for site in sites]
        figures = [f for f in self._model.site_figures if any(f.name in own for own in values)]
        rows = [
            (known.label(row), labels[row], *_numbers(figures, own, self._units))
            for row, own in zip(map(known.row_of.__getitem__, sites), values, strict=True)
        ]
        return ResultTable("", (msg("Site"), msg("Role"), *self._headings(figures)), rows)

    def _map(self, shown: OperatingState | None) -> Picture:
        normal = shown and next(
            each for each in self._operating_states if each.period == shown.period
        )
        subject = Subject(self._inputs, self._plan, self._operating_states, shown, normal)
        return Picture.of_whole_map(Scene(self._ground, subject), *_MAP_SIZE)

    def _names(self, sites: Sequence[str]) -> str:
        return listing((site_name(self._inputs, site) for site in sites), most=_MOST_NAMES)

    def _headings(self, figures: Sequence[Quantity]) -> list[str]:
        return [figure.heading(self._units) for figure in figures]


def front_picture(run: Run, index: int) -> Picture | None:
    """The plan among its alternatives. Like every chart, it is made on the window's thread."""
    model, plans, charts = run.case.model, _alternatives_to(run, index), []
    for up in model.objectives[1:] or [None]:
        fronts = Fronts(model, run.case.study, up=up)
        fronts.add("", "accent", {number: ("", plan) for number, plan in enumerate(plans)})
        charts.append(fronts.plot("", joined=False))
    return Picture.of_charts(charts, index, *_CHART_SIZE) if len(plans) > 1 else None


def _alternatives_to(run: Run, index: int) -> Sequence[Plan]:
    return run.front if index < len(run.front) else run.plans


def _numbers(figures: Sequence[Quantity], values: Mapping[str, float], units: Units) -> list[Entry]:
    return [number(f, values[f.name], units) if f.name in values else "–" for f in figures]


def _title(operating_state: OperatingState) -> str:
    return (
        msg(
            "{state}, period {period}",
            state=operating_state.name,
            period=operating_state.period,
        )
        if operating_state.period
        else operating_state.name
    )
