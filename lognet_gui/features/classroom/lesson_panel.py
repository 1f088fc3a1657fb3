"""The panel that walks through a lesson. Its steps work the document just as a user would."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import qtawesome
from PySide6.QtCore import Qt, QTimer, Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QDockWidget,
    QHBoxLayout,
    QPushButton,
    QTextBrowser,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from lognet.engine.case import model_for
from lognet.io.common.languages import translate
from lognet.io.common.resources import samples
from lognet.io.opening import open_study
from lognet.study.messages import msg
from lognet.study.plan import Plan
from lognet.study.study import Study, Variant
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Theme, weight
from lognet_gui.base.widgets import as_html, plain_label
from lognet_gui.features.classroom.dial import Dial
from lognet_gui.features.classroom.lessons import Lesson, LessonStep

if TYPE_CHECKING:
    from lognet_gui.window.main_window import MainWindow

_WIDTH = 265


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
        self.dial: Dial | None = None
        self.again, self.leave = _tool(msg("Start again")), _tool(msg("Leave the lesson"))
        self.next = QPushButton()
        self.next.setObjectName("primary")
        self._place = plain_label(style="faint")
        # A step is over when the window has nothing left to calculate.
        self._watch = QTimer(self, interval=50)
        self._watch.timeout.connect(self._conclude_if_idle)

        buttons = QHBoxLayout()
        buttons.setSpacing(2)
        buttons.addWidget(self._place, 1)
        for button in (self.leave, self.again, self.next):
            buttons.addWidget(button)
        page = QWidget()
        page.setObjectName("sheet")
        self._column = QVBoxLayout(page)
        self._column.addWidget(self.text, 1)
        self._column.addLayout(buttons)
        self.setWidget(page)
        self.setObjectName("Lesson")
        window.addDockWidget(Qt.DockWidgetArea.LeftDockWidgetArea, self)
        self.hide()
        self.next.clicked.connect(self._advance)
        self.again.clicked.connect(lambda: self.lesson and self.begin(self.lesson))
        window.document.opened.connect(self._follow_document)
        self.leave.clicked.connect(self._end)
        window.appearance.changed.connect(self._restyle)
        self._restyle()

    @property
    def working(self) -> bool:
        return self._watch.isActive()

    def begin(self, lesson: Lesson) -> None:
        self._wanted, self._sample = lesson, open_study(samples()[lesson.sample])
        self._window.adopt(self._sample, unsaved=False)

    def showEvent(self, event: QShowEvent) -> None:
        """Hide the panel if a remembered layout shows it when there is no lesson."""
        QTimer.singleShot(0, self, self._hide_if_over)

    @Slot()
    def _hide_if_over(self) -> None:
        if self.lesson is None:
            self.hide()

    @Slot()
    def _follow_document(self) -> None:
        """Start a lesson when its sample has opened, and end it when anything else opens."""
        self._end()
        if self._sample is None or self._window.document.study is not self._sample:
            return
        self.lesson, self.results, self._step = self._wanted, [], 0
        self.show()
        self._make_room()
        QTimer.singleShot(0, self, self._perform)

    @Slot()
    def _make_room(self) -> None:
        """Make the panel wide enough for its text, and give it most of the shared height."""
        if self.isVisible():
            window = self._window
            docks = [self, window.docks.study]
            heights = [round(share * window.height()) for share in (0.62, 0.22)]
            window.resizeDocks(docks, heights, Qt.Orientation.Vertical)
            window.resizeDocks([self], [round(_WIDTH * weight())], Qt.Orientation.Horizontal)

    @Slot()
    def _end(self) -> None:
        self._watch.stop()
        self.lesson = None
        self._offer_dial(None)
        self.hide()

    @Slot()
    def _advance(self) -> None:
        assert self.lesson is not None
        if len(self.results) == len(self.lesson.steps):
            self._end()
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
        window.files.regard_as_unchanged()
        self._offer_dial(step.dial)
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
        step = self.lesson.steps[self._step]
        run = document.run
        if (
            run
            and run.plans
            and document.plan_index != (index := step.plan_index(run.case.model, run.plans))
        ):
            document.choose_plan(index)
            return
        self._watch.stop()
        if document.plan is not None and not document.out_of_date:
            self.results.append(document.plan)
            self._show_situation(step)
        self._write()

    def _offer_dial(self, name: str | None) -> None:
        if self.dial is not None:
            self.dial.hide()
            self.dial.deleteLater()
        self.dial, case = None, self._window.document.case
        for parameter in case.model.parameters if case else ():
            if parameter.name == name:
                self.dial = Dial(self._window.document, parameter)
                self._column.insertWidget(1, self.dial)

    def _show_situation(self, step: LessonStep) -> None:
        operating_states = self._window.operating_states
        damaged = [
            operating_state
            for operating_state in operating_states.all
            if operating_state.lost and step.damage
        ]
        if operating_states.all:
            first = [
                each for each in damaged if each.name == damaged[0].name
            ] or operating_states.all[:1]
            worst = min(first, key=lambda operating_state: sum(operating_state.shares.values()))
            operating_states.choose(worst.name, worst.period)

    @Slot()
    def _write(self) -> None:
        lesson, case = self.lesson, self._window.document.case
        if lesson is None or case is None:
            return
        words = f"<b>{as_html(lesson.title)}</b><p>{as_html(lesson.steps[self._step].text)}</p>"
        model = model_for(self._sample or case.study, Variant(None, lesson.steps[0].parameters))
        rows = lesson.table(model, case.study.shown_units, self.results)
        self.text.setHtml(words + _table(rows, self._window.appearance.theme) * bool(self.results))
        self._place.setText(
            tr("Step {step} of {count}", step=self._step + 1, count=len(lesson.steps))
        )
        if self.working:
            self.next.setText(tr("Solving…"))
        elif len(self.results) == len(lesson.steps):
            self.next.setText(tr("Finish"))
        else:
            self.next.setText(
                translate(msg("Next") if len(self.results) > self._step else msg("Retry"))
            )
        self.next.setEnabled(not self.working)
        if self.dial is not None:
            self.dial.setEnabled(not self.working)

    @Slot()
    def _restyle(self) -> None:
        faint = self._window.appearance.theme.faint
        self.again.setIcon(qtawesome.icon("mdi6.restart", color=faint))
        self.leave.setIcon(qtawesome.icon("mdi6.close", color=faint))
        self._write()
        QTimer.singleShot(0, self, self._make_room)  # After the presentation mode has moved panels.


def _table(rows: Sequence[Sequence[str]], theme: Theme) -> str:
    """The table of results. The first row is the header, and the last is the newest."""
    styles = [f"color:{theme.faint}", *[""] * (len(rows) - 2), f"background-color:{theme.tint}"]
    body = "".join(
        f'<tr style="{style}"><td style="white-space:nowrap">{as_html(label)}</td>'
        + "".join(f'<td align="right" valign="top">{as_html(cell)}</td>' for cell in cells)
        + "</tr>"
        for style, (label, *cells) in zip(styles, rows, strict=False)
    )
    start = '<table width="100%" cellspacing="0" cellpadding="3" style="margin-top:10px">'
    return f"{start}{body}</table>"


def _tool(text: str) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setText(translate(text))
    button.setToolTip(translate(text))
    return button
