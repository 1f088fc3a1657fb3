"""The Plan panel: the chosen plan's figures, or why there is no plan."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import (
    QHBoxLayout,
    QSizePolicy,
    QTextBrowser,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from lognet.analysis.baseline import differences, has_baseline
from lognet.analysis.unserved import unserved_sentences
from lognet.analysis.what_if import standing
from lognet.engine.case import Case
from lognet.engine.named_plans import RUNNER_UP
from lognet.io.common.languages import translate
from lognet.study.formatting import listing
from lognet.study.messages import join, msg, plural, sentences
from lognet.study.plan import Plan, difference
from lognet.study.schema import UNSERVED, Objective
from lognet.study.units import Units
from lognet_gui.base.actions import Commands
from lognet_gui.base.i18n import tr
from lognet_gui.base.theme import Appearance, font
from lognet_gui.base.widgets import ElidedLabel, as_html, figure_table
from lognet_gui.document.descriptions import Facts, fact, has_long_unit, site_name, skipped_sites
from lognet_gui.document.document import Document
from lognet_gui.document.run import Run
from lognet_gui.panels.page import button_row

_MOST_BROKEN = 8


class SummaryPanel(QWidget):
    def __init__(self, document: Document, appearance: Appearance, commands: Commands) -> None:
        super().__init__()
        self.setObjectName("sheet")
        self._document, self._appearance = document, appearance
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self.title = ElidedLabel()
        self.title.setFont(font(1.1, bold=True))
        self.text = QTextBrowser()
        self.text.setOpenLinks(False)
        self.text.document().setDocumentMargin(0)

        heading = QHBoxLayout()
        heading.setSpacing(0)
        heading.addWidget(self.title, 1)
        for action in (commands.previous_plan, commands.next_plan):
            button = QToolButton(autoRaise=True)
            button.setDefaultAction(action)
            heading.addWidget(button)
        column = QVBoxLayout(self)
        column.setContentsMargins(10, 4, 10, 4)
        column.setSpacing(2)
        column.addLayout(heading)
        column.addWidget(self.text, 1)
        self.compare = QToolButton()
        self.compare.setObjectName("small")
        self.compare.setDefaultAction(commands.compare)
        self.compare.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        column.addWidget(self.compare)
        self._draft_buttons = button_row(commands.keep_draft, commands.discard_draft)
        column.addWidget(self._draft_buttons)
        for signal in (document.plan_changed, document.case_changed, appearance.changed):
            signal.connect(self._refresh)

    @property
    def _is_draft(self) -> bool:
        run = self._document.run
        return run is not None and self._document.plan_index == len(run.front) < len(run.plans)

    @Slot()
    def _refresh(self) -> None:
        document, theme = self._document, self._appearance.theme
        run, plan = document.run, document.plan
        parts = [
            _line(msg("Out of date: the inputs have changed."), theme.warning)
        ] * document.out_of_date
        if run is not None and plan is not None:
            names = run.highlights.get(document.plan_index, [])
            title = (
                []
                if self._is_draft
                else [
                    msg(
                        "Plan {number} of {count}",
                        number=document.plan_index + 1,
                        count=len(run.front),
                    )
                ]
            )
            self.title.setText(translate(join(" · ", [*title, *names])))
            parts += self._describe(run, plan)
        elif run is not None and run.result is not None:
            exists = run.result.status != "infeasible"
            self.title.setText(
                translate(msg("No plan was found") if exists else msg("No plan exists"))
            )
            parts += [_line(reason, theme.danger) for reason in run.result.reasons]
        else:
            self.title.setText(tr("No plan yet"))
        comparable = bool(run and plan and has_baseline(run.case) and not run.baseline)
        self.compare.setVisible(comparable and not self._is_draft)
        self._draft_buttons.setVisible(self._is_draft)
        scrolled = self.text.verticalScrollBar().value()
        self.text.setHtml("".join(parts))
        self.text.verticalScrollBar().setValue(scrolled)

    def _describe(self, run: Run, plan: Plan) -> list[str]:
        case, theme = run.case, self._appearance.theme
        model, units, inputs = case.model, case.study.shown_units, case.inputs
        assert inputs is not None
        tiles = "".join(
            f'<td bgcolor="{theme.window}" title="{as_html(o.help)}">'
            f'<span style="color:{theme.faint}">{as_html(o.label)}</span><br>'
            f"{_headline(o, plan.objectives[o.name], units)}{self._difference(run, plan, o)}</td>"
            for o in model.objectives
        )
        parts = [f'<table width="100%" cellspacing="2" cellpadding="5"><tr>{tiles}</tr></table>']
        broken = run.violations[self._document.plan_index] if run.violations else ()
        if self._is_draft:
            parts.append(
                _line(_verdict(run, plan, broken), theme.danger if broken else theme.accent)
            )
        parts += [_line(violation, theme.danger) for violation in broken[:_MOST_BROKEN]]
        names = {site: site_name(inputs, site) for site in plan.unreachable}
        parts += [_line(line, theme.warning) for line in unserved_sentences(plan, names, units)]
        opened = listing((site_name(inputs, site) for site in plan.open), most=12)
        parts.append(_line(msg("Open: {opened}", opened=opened), theme.ink))
        if skipped := skipped_sites(plan):
            listed = listing((site_name(inputs, site) for site in skipped), most=12)
            parts.append(_line(msg("Skipped: {sites}", sites=listed), theme.warning))
        if run.origin is not None and not run.origin.fits(case):
            parts.append(
                _line(msg("Re-evaluated. Solve will continue from these plans."), theme.warning)
            )
        if run.baseline is not None and model.baseline is not None:
            against = tr("Compared with the {baseline}", baseline=model.baseline.label.lower())
            parts.append(f"<b>{escape(against)}</b>")
            parts += [_line(line, theme.ink) for line in differences(case, plan, run.baseline)]
        parts.append(figure_table(_breakdown(run.case, plan), theme.faint, "100%"))
        remarks = [*self._proof(run), *(model.remarks(case.problem, plan) if model.remarks else ())]
        return parts + [_line(remark, theme.faint) for remark in remarks]

    def _difference(self, run: Run, plan: Plan, objective: Objective) -> str:
        """The difference from the plan that a what-if began as."""
        if not self._is_draft or run.drafted_from is None:
            return ""
        theme, name = self._appearance.theme, objective.name
        units = run.case.study.shown_units
        change = difference(plan.objectives[name], run.plans[run.drafted_from].objectives[name])
        if objective.number(abs(change), units) == objective.number(0.0, units):
            unchanged = tr("no change")
            return f'<br><span style="color:{theme.faint}">{escape(unchanged)}</span>'
        colour = theme.danger if objective.sign * change > 0 else theme.accent
        size = abs(change)
        text = (
            objective.number(size, units)
            if has_long_unit(objective, units)
            else objective.text(size, units)
        )
        sign = "+" if change > 0 else "−"
        return f'<br><span style="color:{colour}">{sign}{as_html(text)}</span>'

    def _proof(self, run: Run) -> list[str]:
        first = run.case.model.objectives[0]
        if len(run.case.model.objectives) == 1 and self._document.plan_index and not self._is_draft:
            return [RUNNER_UP]
        if run.result is not None and run.result.status == "optimal":
            return [msg("Plan 1 is proven optimal for {objective}.", objective=first.label.lower())]
        if run.result is not None and run.result.bound is not None:
            bound = first.text(run.result.bound, run.case.study.shown_units)
            return [
                msg(
                    "No plan can be better than {bound} in {objective}.",
                    bound=bound,
                    objective=first.label.lower(),
                )
            ]
        return []


def _headline(objective: Objective, value: float, units: Units) -> str:
    """The main figures. A long unit is set small, so that it stays on the number's line."""
    text, unit = objective.text(value, units), ""
    if has_long_unit(objective, units):
        text, unit = (
            objective.number(value, units),
            f" {translate(units.name(objective.unit))}",
        )
    return f'<b style="font-size:large">{as_html(text)}</b>{escape(unit)}'


def _breakdown(case: Case, plan: Plan) -> Facts:
    """The breakdown, without the objectives and the unserved demand, which are shown above."""
    objectives, units = case.model.objectives, case.study.shown_units
    # A model may list an objective in its breakdown too, under another name and the same label.
    labels = {own.label for own in (*objectives, UNSERVED)}
    said = {objective.unit for objective in objectives if has_long_unit(objective, units)}
    return [
        (figure.label, figure.number(value, units))
        if figure.unit in said
        else fact(figure, value, units)
        for figure in case.model.breakdown
        if figure.label not in labels and (value := plan.breakdown.get(figure.name)) is not None
    ]


def _verdict(run: Run, draft: Plan, broken: Sequence[str]) -> str:
    beaten_by, dominates = standing(run.case.model, run.front, draft)
    plans = plural("{n} plan", "{n:,} plans", len(run.front))
    if broken:
        verdict = plural("It breaks {n} limit:", "It breaks {n:,} limits:", len(broken))
    elif beaten_by:
        verdict = msg(
            "It is worse than {count} of the {plans} found.", count=beaten_by, plans=plans
        )
    elif dominates:
        verdict = msg(
            "It is better than {count} of the {plans} found.", count=dominates, plans=plans
        )
    else:
        verdict = msg("No plan that was found is better.")
    return sentences(
        msg("Changed from plan {number}.", number=(run.drafted_from or 0) + 1), verdict
    )


def _line(text: str, colour: str) -> str:
    return f'<p style="color:{colour}; margin:4px 1px">{as_html(text)}</p>'
