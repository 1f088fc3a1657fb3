"""Stress the plan shown."""

from collections.abc import Hashable
from dataclasses import replace
from typing import TYPE_CHECKING

from lognet.analysis import stress_tables
from lognet.analysis.recourse import SHORTAGE, measures
from lognet.analysis.stress import SINGLE_LOSSES, Stress, StressReplay, stress
from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet.study.result_table import ResultTable
from lognet_gui.document.run import plan_name
from lognet_gui.features.analysis.controls import fill, narrow_box
from lognet_gui.features.analysis.jobs import AnalysisJobs
from lognet_gui.features.analysis.map_pane import MapOrder
from lognet_gui.features.analysis.pages.page import AnalysisPage
from lognet_gui.features.analysis.pages.sampling_fields import SamplingFields
from lognet_gui.features.analysis.pages.stress_views import StressViews, day_map
from lognet_gui.features.analysis.report_items import Origin

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow


class StressPage(AnalysisPage):
    title = msg("Stress test")
    invitation = msg(
        "Keep a plan's facilities fixed, and replay it under each scenario, the loss of each "
        "facility and road, and random damage."
    )

    def __init__(self, window: "MainWindow", jobs: AnalysisJobs) -> None:
        super().__init__(window, jobs)
        self.test: Stress | None = None
        self._day: MapOrder | None = None
        self.charts, self.maps = self.add_panels(50, 50, height=64)
        (self.tables,) = self.add_panels(100, height=36)
        self.add_note(msg("Current plan"), "heading")
        self._plan = self.add_note(style="")
        self.add_note(msg("Random damage"), "heading")
        self.random = SamplingFields(self)
        self.add_starter(msg("Run the stress test"), self._start)
        self.measure = narrow_box()
        self.measure.activated.connect(self._show_results)
        self.add_field(
            msg("Measure the impact by"),
            self.measure,
            msg("What the charts and the map show."),
            wide=True,
        )
        self.add_note(msg("What is planned again"), "heading")
        self._method = self.add_note()

    def can_start(self) -> bool:
        run = self.document.run
        return run is not None and bool(run.plans) and run.case.model.recourse is not None

    def refresh(self) -> None:
        document = self.document
        assert document.case is not None
        model, run = document.case.model.name, document.run
        none = msg("There is none yet.")
        self._plan.setText(
            translate(plan_name(run, document.plan_index) if run and run.plans else none)
        )
        self._method.setText(translate(stress_tables.method(model)))
        fill(self.measure, [own.label for own in measures(model)])

    def forget(self) -> None:
        super().forget()
        self.test = None

    def choose(self, key: Hashable) -> None:
        if (test := self.test) is not None and isinstance(key, int):
            self.mark(key)
            case, day = test.case, test.trials[key].event.day
            self._day = day_map(case.study, case.variant.parameters, test.plan, day)
            self.maps.show_results([self._criticality, self._day])
            self.maps.setCurrentIndex(1)

    def _start(self) -> None:
        run, plan, study = self.document.run, self.document.plan, self.document.study
        if run is None or plan is None or study is None:
            return
        # The plan keeps the inputs that it was made for, but meets the scenarios of today.
        case = replace(run.case, study=replace(run.case.study, scenarios=study.scenarios))
        sampling = self.random.sampling()
        name = plan_name(run, self.document.plan_index)

        def done(test: Stress | None) -> None:
            if test is None:
                return
            self.test, self._day = test, None
            subject = msg("{name}, replayed {count:,} times.", name=name, count=len(test.trials))
            hint = msg("Click a bar, a row or a mark on the map to see that day.")
            self.present(subject, stress_tables.verdict(test), Origin(case.study, [plan]), hint)
            self.words.append(stress_tables.method(case.model.name))
            hurts = any(test.harm(own, SHORTAGE) > 0 for own in test.of_kind(*SINGLE_LOSSES))
            self.measure.setCurrentIndex(0 if hurts else 1)
            self._show_results()
            self.mark(None)

        self.jobs.start(
            lambda job: stress(case, plan, sampling, job.executor, job.cancel, job.on_progress),
            done,
            self.refuse,
        )

    def _show_results(self) -> None:
        if (test := self.test) is None:
            return
        measure = test.measures[self.measure.currentIndex()]
        own, losses = StressViews(test, measure), test.of_kind(*SINGLE_LOSSES)
        rankings = (
            own.ranking(msg("Single losses"), losses),
            own.ranking(msg("Scenarios"), test.of_kind("scenario")),
        )
        self.charts.show_results([*rankings, own.distribution()])
        self._criticality = own.criticality()
        self.maps.show_results([self._criticality, *([self._day] if self._day else [])])

        def keyed(table: ResultTable, trials: list[StressReplay]) -> ResultTable:
            return replace(table, keys=[own.key(trial) for trial in trials])

        self.tables.show_results(
            [
                keyed(stress_tables.losses_table(test), test.ranked(losses)),
                keyed(stress_tables.scenarios_table(test), test.of_kind("normal", "scenario")),
                keyed(stress_tables.days_table(test), test.ranked(test.of_kind("random"))),
                stress_tables.spread_table(test),
                stress_tables.exposure_table(test),
            ]
        )
