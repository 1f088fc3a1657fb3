"""What to protect first in the plan shown."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QDoubleSpinBox

from lognet.analysis import stress_tables
from lognet.analysis.protection import tables
from lognet.analysis.protection.assets import SPENDING, Asset, Spending
from lognet.analysis.protection.search import Protection, protect
from lognet.analysis.recourse import measures
from lognet.io.common.languages import translate
from lognet.study.formatting import captioned
from lognet.study.messages import join, msg, sentences
from lognet.study.plan import Plan
from lognet_gui.charts.bars import Bar, Bars
from lognet_gui.charts.canvas import Chart, Notice
from lognet_gui.document.run import plan_name
from lognet_gui.features.analysis.controls import fill, narrow_box, number_field
from lognet_gui.features.analysis.jobs import AnalysisJobs
from lognet_gui.features.analysis.map_pane import MapOrder
from lognet_gui.features.analysis.overlay import Highlight, MarkedScene, shapes_of
from lognet_gui.features.analysis.pages.page import AnalysisPage
from lognet_gui.features.analysis.pages.sampling_fields import SamplingFields
from lognet_gui.features.analysis.report_items import Origin

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow

_THREATS = msg("Random damage"), msg("The study's scenarios")
_TONES = {"accent": msg("In the best set"), "warning": msg("Also helps")}


class ProtectPage(AnalysisPage):
    title = msg("What to protect")
    invitation = msg(
        "Rank a plan's facilities and roads by what protecting each would save on bad days, and "
        "find the best set for a budget."
    )

    def __init__(self, window: "MainWindow", jobs: AnalysisJobs) -> None:
        super().__init__(window, jobs)
        self.found: Protection | None = None
        self.charts, self.maps = self.add_panels(45, 55, height=64)
        (self.tables,) = self.add_panels(100, height=36)
        self.add_note(msg("Current plan"), "heading")
        self._plan = self.add_note(style="")
        self.threat, self.second = narrow_box(), narrow_box()
        fill(self.threat, _THREATS)
        self.add_field(msg("Protect against"), self.threat, msg("The bad days."), wide=True)
        self.random = SamplingFields(self)
        self.threat.currentIndexChanged.connect(lambda index: self.random.set_visible(not index))
        self.add_note(msg("Spending"), "heading")
        self.spending: dict[str, QDoubleSpinBox] = {}
        labels = msg("Budget"), msg("Each facility"), msg("Each road or lane")
        for own, label in zip(SPENDING, labels, strict=True):
            field = self.spending[own.name] = number_field(getattr(Spending(), own.name), 0, 1e9, 2)
            field.setMinimumWidth(60)
            self.add_field(label, field, own.help)
        self.add_field(
            msg("Shortage counts first, then"),
            self.second,
            msg("What decides between sets that leave the same shortage."),
            wide=True,
        )
        self.add_starter(msg("Find what to protect"), self._start)
        self.add_note(
            msg(
                "What is protected takes no damage. For a price of its own, give a site or a road "
                "a protection_cost in its table."
            )
        )

    def can_start(self) -> bool:
        run = self.document.run
        return run is not None and bool(run.plans) and run.case.model.recourse is not None

    def refresh(self) -> None:
        document, run = self.document, self.document.run
        assert document.case is not None
        none = msg("There is none yet.")
        self._plan.setText(
            translate(plan_name(run, document.plan_index) if run and run.plans else none)
        )
        fill(self.second, [own.label for own in measures(document.case.model.name)[1:]])

    def forget(self) -> None:
        super().forget()
        self.found = None

    def choose(self, key: Hashable) -> None:
        if self.found is not None and isinstance(key, Asset):
            self.mark(key)
            self.maps.show_results([_map(self.found, key)])

    def _start(self) -> None:
        run, plan, study = self.document.run, self.document.plan, self.document.study
        if run is None or plan is None or study is None:
            return
        # The plan keeps the inputs that it was made for, but meets the scenarios of today.
        case = replace(run.case, study=replace(run.case.study, scenarios=study.scenarios))
        spending = Spending(**{name: field.value() for name, field in self.spending.items()})
        sampling = None if self.threat.currentIndex() else self.random.sampling()
        second = measures(study.model)[1 + self.second.currentIndex()].name
        name = plan_name(run, self.document.plan_index)

        def done(found: Protection | None) -> None:
            if found is None:
                return
            self.found = found
            subject = msg("{name}, replayed {count:,} times.", name=name, count=found.replays)
            origin = Origin(case.study, [plan])
            self.present(sentences(subject, tables.method(found)), tables.verdict(found), origin)
            self.words.append(stress_tables.method(study.model))
            self.charts.show_results([_ranking(found, 0), _ranking(found, 1)])
            self.charts.setCurrentIndex(0 if _saves(found, 0) else 1)
            self.maps.show_results([_map(found)])
            self.tables.show_results([tables.ranking_table(found), tables.sets_table(found)])
            self.mark(None)

        self.jobs.start(
            lambda job: protect(
                case, plan, spending, sampling, job.executor, job.cancel, job.on_progress, second
            ),
            done,
            self.refuse,
        )


def _saves(found: Protection, figure: int) -> dict[Asset, float]:
    """What helps by itself on this figure, the best first."""
    savings = {asset: float(own[figure]) for asset, own in found.savings.items() if own[figure] > 0}
    return dict(sorted(savings.items(), key=lambda entry: -entry[1]))


def _tone(found: Protection, asset: Asset) -> str:
    return "accent" if asset in found.chosen else "warning"


def _ranking(found: Protection, figure: int) -> Chart:
    measure, units = found.measures[figure], found.case.study.shown_units
    bars = [
        Bar(asset.name, saved, measure.number(saved, units), _tone(found, asset), asset)
        for asset, saved in _saves(found, figure).items()
    ]
    if not bars:
        return Notice(measure.label, msg("Nothing improves this by itself."))
    caption = msg("{measure} saved by protecting only this", measure=measure.heading(units))
    return Bars(measure.label, caption, bars, _TONES)


def _map(found: Protection, marked: Asset | None = None) -> MapOrder:
    plan, tones = found.plan, {**_TONES, "ink": msg("Selected")}
    bare = Plan(open=tuple(plan.facilities_in_use), unreachable=plan.unreachable)
    return MapOrder(
        msg("What to protect"),
        lambda: MarkedScene(found.case, bare, list(_highlights(found, marked)), tones),
    )


def _highlights(found: Protection, marked: Asset | None) -> Iterator[Highlight]:
    saves, units = _saves(found, 0) or _saves(found, 1), found.case.study.shown_units
    most = max(saves.values(), default=1.0)
    others = [asset for asset in reversed(saves) if asset not in found.chosen]
    for asset in dict.fromkeys(
        [*others, *tables.chosen_assets(found), *([marked] if marked else [])]
    ):
        lines = (
            captioned(msg("Saves: {measure}", measure=measure.label), measure.text(saved, units))
            for measure, saved in zip(found.measures, found.savings[asset].tolist(), strict=True)
        )
        text, tone = join("\n", [asset.name, *lines]), _tone(found, asset)
        weight = max(saves.get(asset, 0.0) / most, 0.5 * (asset in found.chosen or asset == marked))
        for points in shapes_of(found.case, asset.kind, asset.subject):
            yield Highlight(points, "ink" if asset == marked else tone, weight, text, asset)
