"""The status bar: what the program is doing, and how far it has got."""

from PySide6.QtCore import QTimer, Slot
from PySide6.QtWidgets import QProgressBar, QStatusBar

from lognet.engine.runner import Request
from lognet.io.common.languages import translate
from lognet.study.messages import msg, plural
from lognet_gui.base.widgets import ElidedLabel, plain_label
from lognet_gui.controllers.precompile import Compiler
from lognet_gui.controllers.solve import Solving
from lognet_gui.document.document import Document
from lognet_gui.document.run import Run

_COMPILING = msg(
    "Compiling the solver for this computer. This happens once, in about half a minute."
)


class StatusBar(QStatusBar):
    def __init__(self, document: Document, solving: Solving, compiler: Compiler) -> None:
        super().__init__()
        self._document, self._solving, self._compiler = document, solving, compiler
        self._news = ""
        self._about: Request | None = None  # The search whose result is shown.
        self.setSizeGripEnabled(False)
        self.label, self.place = ElidedLabel(), plain_label(style="faint")
        self.label.setContentsMargins(6, 0, 0, 0)
        self.place.setContentsMargins(0, 0, 6, 0)
        self._bar = QProgressBar(textVisible=False)
        self._bar.setFixedWidth(160)
        self.addWidget(self.label, 1)
        self.addPermanentWidget(self.place)
        self.addPermanentWidget(self._bar)
        self._ticker = QTimer(self, interval=100)
        for signal in (self._ticker.timeout, solving.changed, compiler.changed):
            signal.connect(self._refresh)
        solving.ended.connect(self._tell_result)
        document.run_changed.connect(self._drop_old_result)
        document.opened.connect(self._greet)
        self._refresh()

    def tell(self, news: str) -> None:
        """Set the text that is shown whenever nothing is in progress."""
        self._news, self._about = news, None
        self._refresh()

    @Slot()
    def _greet(self) -> None:
        case = self._document.case
        if case is None or self._document.runs:
            self.tell("")
        elif case.solvable:
            self.tell(msg("Press Solve to find plans."))
        else:
            self.tell(msg("The Problems tab lists what must be corrected before solving."))

    @Slot(object)
    def _tell_result(self, run: Run) -> None:
        assert run.result is not None
        if run.plans:
            plans, seconds = plural("{n} plan", "{n:,} plans", len(run.plans)), run.result.seconds
            if run.result.stop_reason == "cancelled":
                self.tell(
                    msg("Stopped with {plans} in {seconds:.1f} s.", plans=plans, seconds=seconds)
                )
            else:
                self.tell(msg("Found {plans} in {seconds:.1f} s.", plans=plans, seconds=seconds))
        else:
            self.tell(
                msg("No plan exists.")
                if run.result.status == "infeasible"
                else msg("No plan found.")
            )
        self._about = run.request

    @Slot()
    def _drop_old_result(self) -> None:
        run = self._document.run
        if self._about is not None and (run is None or run.request is not self._about):
            self.tell("")

    @Slot()
    def _refresh(self) -> None:
        fraction, run = self._solving.fraction, self._document.run
        if fraction is not None:
            live = run is not None and run.live
            text = (
                msg(
                    "Solving… {plans}",
                    plans=plural("{n} plan", "{n:,} plans", len(self._document.plans)),
                )
                if live
                else msg("Solving…")
            )
        elif self._compiler.compiling:
            text = _COMPILING + (msg(" Solving will follow.") if self._solving.waiting else "")
        else:
            text = msg("Starting the solver…") if self._solving.busy else self._news
        self.label.setText(translate(text))
        self._bar.setVisible(self._solving.busy or self._compiler.compiling)
        self._bar.setMaximum(0 if fraction is None else 1000)
        self._bar.setValue(int(1000 * (fraction or 0)))
        if self._solving.busy != self._ticker.isActive():
            (self._ticker.start if self._solving.busy else self._ticker.stop)()
