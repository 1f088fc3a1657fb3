"""The panel that walks through a lesson. Its steps work the document just as a user would."""

from dataclasses import replace
from html import escape
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer, Slot
from PySide6.QtWidgets import (
    QDockWidget,
    QHBoxLayout,
    QPushButton,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from lognet.files.opening import open_study
from lognet.files.shipped import samples
from lognet.study.plan import Plan
from lognet.study.study import Study
from lognet_gui.classroom.lessons import Lesson, LessonStep
from lognet_gui.language import tr
from lognet_gui.text import plain_label

if TYPE_CHECKING:
    from lognet_gui.window import MainWindow


class LessonPanel(QDockWidget):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(tr("Lesson"), window)
        self._window = window
        self.lesson: Lesson | None = None
        self.results: list[Plan] = []  # The plan that each finished step showed.
        self._sample: Study | None = None
        self._wanted: Lesson | None = None  # Its sample is being opened.
        self._step = 0
        self.text = QTextBrowser()
        self.text.document().setDocumentMargin(0)
        self.next, self.again = QPushButton(tr("Next")), QPushButton(tr("Start again"))
        self.next.setObjectName("primary")
        self._place = plain_label(style="faint")
        # A step is over when the window has nothing left to work out.
        self._watch = QTimer(self, interval=50)
        self._watch.timeout.connect(self._conclude_if_idle)

        buttons = QHBoxLayout()
        for widget, stretch in ((self._place, 1), (self.again, 0), (self.next, 0)):
            buttons.addWidget(widget, stretch)
        page = QWidget()
        page.setObjectName("sheet")
        column = QVBoxLayout(page)
        column.addWidget(self.text, 1)
        column.addLayout(buttons)
        self.setWidget(page)
        self.setObjectName("Lesson")
        window.addDockWidget(Qt.DockWidgetArea.LeftDockWidgetArea, self)
        self.hide()
        self.next.clicked.connect(self._advance)
        self.again.clicked.connect(lambda: self.lesson and self.begin(self.lesson))
        window.document.opened.connect(self._follow_document)
        window.appearance.changed.connect(self._write)

    @property
    def working(self) -> bool:
        return self._watch.isActive()

    def begin(self, lesson: Lesson) -> None:
        self._wanted, self._sample = lesson, open_study(samples()[lesson.sample])
        self._window.adopt(self._sample, unsaved=False)

    @Slot()
    def _follow_document(self) -> None:
        """A lesson starts when its sample has opened, and ends when anything else does."""
        self._watch.stop()
        if self._sample is None or self._window.document.study is not self._sample:
            self.lesson = None
            self.hide()
            return
        self.lesson, self.results, self._step = self._wanted, [], 0
        self.show()
        docks = [self, *self._window.findChildren(QDockWidget, "Study")]
        self._window.resizeDocks(docks, [2, 1][: len(docks)], Qt.Orientation.Vertical)
        QTimer.singleShot(0, self, self._perform)

    @Slot()
    def _advance(self) -> None:
        assert self.lesson is not None
        if len(self.results) == len(self.lesson.steps):
            self.hide()
        else:
            self._step = len(self.results)
            self._perform()

    def _perform(self) -> None:
        if self.lesson is None or self._sample is None:
            return
        window, step = self._window, self.lesson.steps[self._step]
        study = step.study(self._sample, self.results[-1] if self.results else None)
        window.document.edit(step.label, study)
        window.document.choose_scenario(step.scenario)
        if step.solve:
            window.toolbar.seconds.setValue(self.lesson.seconds)
            window.solving.solve(replace(window.request(), start=()))
        self._watch.start()
        self._write()

    @Slot()
    def _conclude_if_idle(self) -> None:
        assert self.lesson is not None
        window, document = self._window, self._window.document
        if not window.idle:
            return
        if document.plan is not None and document.plan_index != 0:
            document.choose_plan(0)
            return
        self._watch.stop()
        if document.plan is not None and not document.out_of_date:
            self.results.append(document.plan)
            self._show_situation(self.lesson.steps[self._step])
        self._write()

    def _show_situation(self, step: LessonStep) -> None:
        situations = self._window.situations
        damaged = [situation for situation in situations.all if situation.lost and step.damage]
        if situations.all:
            first = [each for each in damaged if each.name == damaged[0].name] or situations.all[:1]
            worst = min(first, key=lambda situation: sum(situation.shares.values()))
            situations.choose(worst.name, worst.period)

    @Slot()
    def _write(self) -> None:
        lesson, case = self.lesson, self._window.document.case
        if lesson is None or case is None:
            return
        theme, units = self._window.appearance.theme, case.study.units
        declared = {
            figure.name: figure for figure in (*case.model.breakdown, *case.model.objectives)
        }
        figures = [declared[name] for name in lesson.figures]
        rows = [["", *(figure.heading(units) for figure in figures)]]
        for step, plan in zip(lesson.steps, self.results, strict=False):
            values = {**plan.breakdown, **plan.objectives}
            rows.append([step.label, *(figure.number(values[figure.name]) for figure in figures)])
        table = "".join(
            f'<tr style="color:{theme.ink if index else theme.faint}">'
            f'<td style="white-space:nowrap">{escape(tr(label))}</td>'
            + "".join(f'<td align="right">{escape(tr(cell))}</td>' for cell in cells)
            + "</tr>"
            for index, (label, *cells) in enumerate(rows)
        )
        self.text.setHtml(
            f"<b>{escape(tr(lesson.title))}</b><p>{escape(tr(lesson.steps[self._step].text))}</p>"
            + f'<table width="100%" cellpadding="1">{table}</table>' * bool(self.results)
        )
        self._place.setText(tr(f"Step {self._step + 1} of {len(lesson.steps)}"))
        if len(self.results) == len(lesson.steps):
            self.next.setText(tr("Finish"))
        else:
            self.next.setText(
                tr("Next" if self.working or len(self.results) > self._step else "Retry")
            )
        self.next.setEnabled(not self.working)
