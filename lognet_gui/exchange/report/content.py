"""What the report says of a plan."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from lognet.analysis.baseline import differences
from lognet.study.declaration import Parameter
from lognet.study.findings import Severity
from lognet.study.phrases import amount, listing
from lognet.study.plan import Flow, Route
from lognet.study.situation import Situation
from lognet_gui.exchange.map_picture import MapPicture
from lognet_gui.exchange.report.front_chart import Axis, front_chart
from lognet_gui.exchange.report.pages import WIDTH
from lognet_gui.exchange.report.sections import Listing, Picture, Section
from lognet_gui.facts import LENGTH, LOAD, route_title, site_name
from lognet_gui.map.scene import Ground, Scene, Subject
from lognet_gui.runs import Run

_MAP_WIDTH, _MAP_HEIGHT = round(WIDTH * 1.25), 570  # Drawn large and shrunk, for finer labels.
_MOST_NAMES, _MOST_NOTICES = 20, 8
_SERVED = 0.9995


class Content:
    def __init__(self, run: Run, index: int) -> None:
        assert run.case.inputs is not None
        self._run, self._index, self._plan = run, index, run.plans[index]
        self._case, self._model, self._inputs = run.case, run.case.model, run.case.inputs
        self._units = run.case.study.units

    @property
    def title(self) -> str:
        return self._case.study.name

    @property
    def subtitle(self) -> str:
        parts = [self._model.title, f"Plan {self._index + 1} of {len(self._run.plans)}"]
        parts += self._run.highlights.get(self._index, [])
        if scenario := self._case.variant.scenario:
            parts.append(f"Scenario: {scenario}")
        return " · ".join(parts)

    @property
    def figures(self) -> list[tuple[str, str]]:
        values = self._plan.objectives
        return [(o.label, o.text(values[o.name], self._units)) for o in self._model.objectives]

    def findings(self) -> list[Section]:
        return [self._overview(), *self._chosen_plan(), *self._front(), *self._worst_case()]

    def assumptions(self) -> list[Section]:
        study, inputs = self._case.study, self._inputs
        if study.roads is not None:
            distances = "Distances follow the open roads."
        else:
            distances = "Distances are straight lines, so real journeys will be longer."
        if study.distances is not None:
            distances = "Distances come from the study's own table, where it gives one."
        paragraphs = [study.about, study.source, distances, *self._search()]
        paragraphs += self._case.findings.messages(Severity.NOTICE)[:_MOST_NOTICES]
        classes = inputs.sites.classes(self._model.roles)
        rows = [(f"Sites: {label}", f"{len(members):,}") for label, members in classes.items()]
        rows += self._parameters(self._model.parameters, inputs.parameters)
        flowing = [" ".join(text.split()) for text in paragraphs if text]
        return [Section("Assumptions", flowing, table=Listing(("Input", "Value"), rows))]

    def sheets(self) -> list[Section]:
        """What each driver or dispatcher needs."""
        plan = self._plan
        if plan.routes:
            return [Section("Route sheets"), *map(self._route_sheet, range(len(plan.routes)))]
        by_period: dict[int | None, list[Flow]] = defaultdict(list)
        for flow in plan.flows:
            by_period[flow.period].append(flow)
        return [
            Section(
                f"Shipments in period {period}" if period else "Shipments", table=self._flows(own)
            )
            for period, own in by_period.items()
        ]

    @cached_property
    def _ground(self) -> Ground:
        return Ground(self._case)

    @cached_property
    def _situations(self) -> Sequence[Situation]:
        pictures = self._model.situations
        return pictures(self._case.problem, self._plan) if pictures else ()

    def _map(self, shown: Situation | None) -> Picture:
        normal = shown and next(each for each in self._situations if each.period == shown.period)
        subject = Subject(self._inputs, self._plan, self._situations, shown, normal)
        picture = MapPicture.fitted(Scene(self._ground, subject), _MAP_WIDTH, _MAP_HEIGHT)
        return Picture(_MAP_WIDTH, _MAP_HEIGHT, picture.paint)

    def _names(self, sites: Sequence[str]) -> str:
        return listing((site_name(self._inputs, site) for site in sites), most=_MOST_NAMES)

    def _overview(self) -> Section:
        plan, first = self._plan, next(iter(self._situations), None)
        paragraphs = [f"The plan opens {self._names(plan.open)}."] if plan.open else []
        if plan.unreachable:
            paragraphs.append(f"Cut off, and not served: {self._names(plan.unreachable)}.")
        if self._run.violations and (broken := self._run.violations[self._index]):
            paragraphs += ["This plan breaks limits of the study as it now stands.", *broken]
        if first is not None and first.period is not None:
            paragraphs.append(f"The map shows period {first.period}.")
        return Section("", paragraphs, self._map(first))

    def _chosen_plan(self) -> list[Section]:
        model, plan = self._model, self._plan
        rows = [
            (figure.label, figure.text(plan.breakdown[figure.name], self._units))
            for figure in model.breakdown
            if figure.name in plan.breakdown
        ]
        meanings = [f"{o.label}: {o.help}" for o in model.objectives if o.help]
        sections = [Section("The plan in figures", meanings, table=Listing((), rows))]
        if self._run.baseline is not None and model.baseline is not None:
            lines = differences(self._case, plan, self._run.baseline)
            sections.append(Section(f"Compared with: {model.baseline.label}", lines, minor=True))
        facilities = [site for site in self._inputs.sites.ids if site in plan.facilities_in_use]
        return [*sections, Section("Facilities in use", table=self._sites(facilities), minor=True)]

    def _sites(self, sites: Sequence[str]) -> Listing:
        known, labels = self._inputs.sites, {role.name: role.label for role in self._model.roles}
        values = [self._plan.sites.get(site, {}) for site in sites]
        figures = [f for f in self._model.site_figures if any(f.name in own for own in values)]
        rows = [
            (
                known.label(known.row_of[site]),
                labels[known.roles[known.row_of[site]]],
                *(f.number(own[f.name]) if f.name in own else "–" for f in figures),
            )
            for site, own in zip(sites, values, strict=True)
        ]
        return Listing(("Site", "Role", *(f.heading(self._units) for f in figures)), rows)

    def _front(self) -> list[Section]:
        is_draft = self._index >= len(self._run.front)
        plans, objectives = self._run.plans if is_draft else self._run.front, self._model.objectives
        if len(plans) < 2:
            return []
        axes = [
            Axis.of(o.heading(self._units), [o.shown(plan.objectives[o.name]) for plan in plans])
            for o in objectives
        ]
        if len(axes) == 1:
            axes.insert(0, Axis.of("Plan", range(1, len(plans) + 1)))
        named = {i: names for i, names in self._run.highlights.items() if i < len(plans)}
        named[self._index] = ["This plan", *named.get(self._index, [])]
        rows = [
            (
                str(index + 1),
                ", ".join(names),
                *(o.number(plans[index].objectives[o.name]) for o in objectives),
            )
            for index, names in sorted(named.items())
        ]
        header = ("Plan", "", *(o.heading(self._units) for o in objectives))
        words = f"Each dot is one of {len(plans):,} plans. The ring marks this one."
        chart = front_chart(axes[0], axes[1:], self._index)
        return [Section("The alternatives", [words], chart, Listing(header, rows))]

    def _worst_case(self) -> list[Section]:
        model, plan, scenario = self._model, self._plan, self._inputs.scenario
        paragraphs = list(model.remarks(self._case.problem, plan)) if model.remarks else []
        if scenario.sites:
            losses = [
                f"{self._names([site])} ({lost:.0%})" for site, lost in scenario.sites.items()
            ]
            paragraphs.append(
                f"Capacity lost in this scenario: {listing(losses, most=_MOST_NAMES)}."
            )
        if scenario.roads:
            roads = listing(scenario.roads, most=_MOST_NAMES)
            paragraphs.append(f"Roads damaged in this scenario: {roads}.")
        damaged = [each for each in self._situations if each.lost or each.cut_links]
        sections = [Section("The worst case", paragraphs, table=self._situation_table())]
        if damaged:
            periods = [each for each in damaged if each.name == damaged[0].name]
            worst = max(periods, key=lambda each: sum(1 - share for share in each.shares.values()))
            sections.append(Section(_title(worst), picture=self._map(worst), minor=True))
        shares = {site: own["share"] for site, own in plan.sites.items() if "share" in own}
        if short := [
            site for site in sorted(shares, key=shares.__getitem__) if shares[site] < _SERVED
        ]:
            table = self._sites(short[: _MOST_NAMES // 2])
            sections.append(Section("The sites that get least", table=table, minor=True))
        return sections if paragraphs or len(sections) > 1 else []

    def _situation_table(self) -> Listing:
        figures = self._model.situation_figures
        rows = [
            (
                _title(each),
                *(
                    f.number(each.figures[f.name]) if f.name in each.figures else "–"
                    for f in figures
                ),
            )
            for each in self._situations
        ]
        return Listing(("Situation", *(f.heading(self._units) for f in figures)), rows)

    def _search(self) -> list[str]:
        result, first = self._run.result, self._model.objectives[0]
        if result is None:
            return ["The plans were found for other settings, or by a search that had not ended."]
        lines = [
            f"Solver {result.solver} searched for {result.seconds:.1f} s with seed {result.seed}."
        ]
        if result.status == "optimal":
            lines.append(f"On {first.label.lower()}, plan 1 is proven best.")
        elif result.bound is not None:
            bound = first.text(result.bound, self._units)
            lines.append(f"On {first.label.lower()}, no plan can beat {bound}.")
        else:
            lines.append("It is not proven that no better plan exists.")
        return [" ".join(lines)]

    def _parameters(
        self, declared: Sequence[Parameter], values: Mapping[str, Any]
    ) -> list[tuple[str, str]]:
        rows = []
        for parameter in declared:
            value = values[parameter.name]
            if parameter.kind != "records":
                rows.append((parameter.label, self._setting(parameter, value)))
                continue
            for number, record in enumerate(value or (), 1):
                own = self._parameters(parameter.fields, record)
                rows += [(f"{parameter.label} {number}: {label}", text) for label, text in own]
        return rows

    def _setting(self, parameter: Parameter, value: Any) -> str:
        if value is None or isinstance(value, str):
            return value or parameter.unset
        if isinstance(value, bool):
            return "yes" if value else "no"
        numbers = value if isinstance(value, tuple) else (value,)
        if parameter.unit == "%":
            return listing(f"{amount(100 * number)}%" for number in numbers)
        unit = self._units.get(parameter.unit, parameter.unit)
        return f"{listing(map(amount, numbers))} {unit}".strip()

    def _route_sheet(self, index: int) -> Section:
        route, units = self._plan.routes[index], self._units
        start, load = self._names([route.origin]), LOAD.text(route.load, units)
        words = (
            f"Leaves {start} with {load}, and is back after {LENGTH.text(route.km or 0, units)}."
        )
        return Section(
            route_title(self._model, index, route), [words], None, self._stops(route), True
        )

    def _stops(self, route: Route) -> Listing:
        sites, tonnes = self._inputs.sites, self._units.get("t", "t")
        loads = [stop.deliver if isinstance(stop.deliver, Mapping) else {} for stop in route.stops]
        goods = list(dict.fromkeys(commodity for load in loads for commodity in load))
        header = ["Stop", "Site", f"Unload ({tonnes})", *(f"{good} ({tonnes})" for good in goods)]
        rows = [
            [
                *(str(order), sites.label(sites.row_of[stop.site]), LOAD.number(stop.load)),
                *(LOAD.number(load.get(good, 0.0)) for good in goods),
            ]
            for order, (stop, load) in enumerate(zip(route.stops, loads, strict=True), 1)
        ]
        if route.roads_back is None:
            return Listing(header, rows)
        rows.append(["Back", sites.label(sites.row_of[route.origin]), *["–"] * (1 + len(goods))])
        ways = [*(stop.roads or () for stop in route.stops), route.roads_back]
        by_way = [[*row, self._way(way)] for row, way in zip(rows, ways, strict=True)]
        return Listing([*header, "By way of"], by_way)

    def _way(self, way: Sequence[str]) -> str:
        """By the roads' names, each once in a row, or by their ids where they have none."""
        roads, table = self._inputs.travel.roads, self._inputs.study.roads
        assert roads is not None
        assert table is not None
        names = table.cells("name")
        words = [str(names[roads.row[roads.index[road]]] or road) for road in way]
        return " → ".join(
            word for word, last in zip(words, ["", *words], strict=False) if word != last
        )

    def _flows(self, flows: Sequence[Flow]) -> Listing:
        rows = [
            (self._names([flow.origin]), self._names([flow.destination]), LOAD.number(flow.amount))
            for flow in flows
        ]
        return Listing(("From", "To", LOAD.heading(self._units)), rows)


def _title(situation: Situation) -> str:
    return f"{situation.name}, period {situation.period}" if situation.period else situation.name
