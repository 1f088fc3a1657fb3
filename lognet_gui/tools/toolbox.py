"""The bar above the map that chooses its tool, and the options of that tool."""

import itertools
from collections.abc import Iterator
from typing import Any

from PySide6.QtCore import QSize, Qt, Signal, Slot
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QComboBox, QSpinBox, QToolBar, QToolButton

from lognet.engine.model import Model
from lognet.io.common.languages import translate
from lognet.study.messages import msg
from lognet.study.study import Study
from lognet_gui.base.actions import Commands
from lognet_gui.base.i18n import tr
from lognet_gui.document.document import Document
from lognet_gui.map.tool import Tool
from lognet_gui.map.view import MapView
from lognet_gui.tools.damage_tools import CircleTool, DamageTool, PolygonTool
from lognet_gui.tools.features import FeatureEdits
from lognet_gui.tools.road_tool import RoadTool
from lognet_gui.tools.scenario_edits import ScenarioEdits
from lognet_gui.tools.site_tools import AddSiteTool, SelectTool
from lognet_gui.tools.what_if import WhatIf
from lognet_gui.tools.what_if_tool import WhatIfTool

SiteKind = tuple[str, str, dict[str, str]]  # Its label, its role, and its tier as a cell.

_NAMED, _BARE = Qt.ToolButtonStyle.ToolButtonTextBesideIcon, Qt.ToolButtonStyle.ToolButtonIconOnly


class Toolbox(QToolBar):
    status_message = Signal(object)

    def __init__(
        self,
        document: Document,
        commands: Commands,
        map_view: MapView,
        features: FeatureEdits,
        scenarios: ScenarioEdits,
        what_if: WhatIf,
    ) -> None:
        super().__init__(tr("Map tools"))
        self._document, self._commands, self._map = document, commands, map_view
        self._what_if = what_if
        self._kinds: list[SiteKind] = []
        self.setObjectName("tools")
        self.setIconSize(QSize(16, 16))
        self.role = QComboBox()
        self.role.setToolTip(tr("The role of the sites that you add."))
        self.role.setAccessibleName(tr("Role"))
        self.role.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.severity = QSpinBox(suffix="%", minimum=1, maximum=100, singleStep=10, value=100)
        self.severity.setAccessibleName(tr("Severity"))
        self.severity.setToolTip(
            tr(
                "Severity: the share of its capacity that a site loses, or of its speed that a "
                "road loses. 100% closes it."
            )
        )
        self._adding = AddSiteTool(document, features)
        self._tools: dict[QAction, Tool] = {
            commands.select_tool: SelectTool(document, features),
            commands.site_tool: self._adding,
            commands.road_tool: RoadTool(features),
            commands.damage_tool: DamageTool(scenarios, self.share),
            commands.circle_tool: CircleTool(scenarios, self.share),
            commands.polygon_tool: PolygonTool(scenarios, self.share),
            commands.what_if_tool: WhatIfTool(document, what_if, self.status_message.emit),
        }
        self._damaging = commands.damage_tool, commands.circle_tool, commands.polygon_tool
        self.addActions([commands.select_tool, commands.site_tool])
        self._role_slot = self.addWidget(self.role)
        self.addAction(commands.road_tool)
        self.addSeparator()
        self.addActions(self._damaging)
        self._severity_slot = self.addWidget(self.severity)
        self.addSeparator()
        self.addAction(commands.what_if_tool)

        commands.tools.triggered.connect(self._choose)
        map_view.escaped.connect(commands.select_tool.trigger)
        self.role.currentIndexChanged.connect(self._choose_role)
        document.opened.connect(self._reset)
        document.case_changed.connect(self._list_roles)
        document.plan_changed.connect(self._offer_what_if)
        self._use(commands.select_tool)

    def share(self) -> float:
        return self.severity.value() / 100

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        """Where the names of the tools do not all fit, show only that of the tool in use."""
        buttons = {action: self.widgetForAction(action) for action in self._tools}
        for crowded in (False, True):
            for action, button in buttons.items():
                assert isinstance(button, QToolButton)
                button.setToolButtonStyle(_BARE if crowded and not action.isChecked() else _NAMED)
            if self.sizeHint().width() <= self.width():
                break

    def _use(self, action: QAction) -> None:
        action.setChecked(True)
        self._map.use(self._tools[action])
        self._role_slot.setVisible(action is self._commands.site_tool)
        self._severity_slot.setVisible(action in self._damaging)
        self._fit()

    @Slot(QAction)
    def _choose(self, action: QAction) -> None:
        self._use(action)
        self._map.setFocus()
        self.status_message.emit(action.data())

    @Slot()
    def _reset(self) -> None:
        self._kinds = []
        self.role.clear()
        study, commands = self._document.study, self._commands
        self._use(commands.select_tool if study is None or len(study.sites) else commands.site_tool)

    @Slot()
    def _list_roles(self) -> None:
        case = self._document.case
        kinds = list(_site_kinds(case.model, case.study)) if case else []
        if kinds != self._kinds:
            chosen, self._kinds = self.role.currentText(), kinds
            self.role.clear()
            self.role.addItems([translate(label) for label, _, _ in kinds])
            self.role.setCurrentIndex(max(0, self.role.findText(chosen)))

    @Slot(int)
    def _choose_role(self, index: int) -> None:
        if 0 <= index < len(self._kinds):
            _, self._adding.role, self._adding.cells = self._kinds[index]

    @Slot()
    def _offer_what_if(self) -> None:
        subject, action = self._what_if.subject, self._commands.what_if_tool
        action.setEnabled(subject is not None and subject[0].model.plan_editor is not None)
        if action.isChecked() and not action.isEnabled():
            self._use(self._commands.select_tool)


def _site_kinds(model: Model[Any], study: Study) -> Iterator[SiteKind]:
    """The kinds of site to add. A role with tiers offers those in use and the next."""
    for role in model.roles:
        if not role.tier_column:
            yield role.label, role.name, {}
            continue
        used = set(study.sites.texts(role.tier_column))
        unused = next(tier for tier in itertools.count(1) if str(tier) not in used)
        for tier in range(1, unused + 1):
            yield (
                msg("{role}, tier {tier:g}", role=role.label, tier=tier),
                role.name,
                {role.tier_column: str(tier)},
            )
