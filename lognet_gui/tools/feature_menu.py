"""The menu of a site, road or lane: on the map, in its table, and under Edit."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QPoint, Qt, Slot
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu

from lognet.analysis.what_if import destinations, switchable
from lognet.engine.case import Case
from lognet.io.common.languages import translate
from lognet.study.formatting import listing
from lognet.study.messages import msg
from lognet_gui.base.i18n import tr
from lognet_gui.base.widgets import one_line, without_shortcut
from lognet_gui.document.descriptions import site_name
from lognet_gui.document.document import Document, Feature
from lognet_gui.map.tool import Pointer
from lognet_gui.map.view import MapView
from lognet_gui.tools.features import FeatureEdits
from lognet_gui.tools.scenario_edits import ScenarioEdits
from lognet_gui.tools.what_if import WhatIf

_SEVERITIES = (1.0, 0.75, 0.5, 0.25)
_MOST_DESTINATIONS = 40


class FeatureMenu(QObject):
    def __init__(
        self,
        document: Document,
        map_view: MapView,
        features: FeatureEdits,
        scenarios: ScenarioEdits,
        what_if: WhatIf,
    ) -> None:
        super().__init__(map_view)
        self._document, self._map = document, map_view
        self._features, self._scenarios, self._what_if = features, scenarios, what_if
        map_view.menu_requested.connect(self._pop_up)

    def fill(self, menu: QMenu, feature: Feature | None) -> None:
        case = self._document.case
        if feature is None or case is None or feature.kind == "route":
            return
        menu.addSection(without_shortcut(_title(case, feature)))
        if feature.kind == "flow":
            cut = bool(self._scenarios.damage_of(feature))
            damage = partial(self._scenarios.damage, feature, 0.0 if cut else 1.0)
            _add(menu, msg("Cut this lane in the scenario"), damage, checked=cut)
            return
        if feature.kind == "site":
            self._add_status(menu, case, str(feature.key))
            self._add_what_if(menu, str(feature.key))
        self._add_damage(menu, feature)
        if feature.kind == "site":
            change = partial(self._ask_for_values, case, str(feature.key))
            _add(menu, msg("Change its values in the scenario…"), change)
        menu.addSeparator()
        label = msg("Delete this site") if feature.kind == "site" else msg("Delete this road")
        _add(menu, label, partial(self._features.delete, feature))

    def fill_for_selection(self, menu: QMenu) -> None:
        menu.clear()
        for left_over in (*menu.findChildren(QMenu), *menu.findChildren(QActionGroup)):
            left_over.deleteLater()
        self.fill(menu, self._document.selection)
        if menu.isEmpty():
            menu.addAction(tr("Select a site or a road first")).setEnabled(False)

    @Slot(object, QPoint)
    def _pop_up(self, pointer: Pointer | None, at: QPoint) -> None:
        menu = QMenu(self._map)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if pointer is not None:
            hit = pointer.scene.hit(pointer.view, pointer.pixel, pointer.hidden, ("road", "flow"))
            feature = hit.feature if hit else None
            self._document.select(Feature("site", pointer.site) if pointer.site else feature)
        self.fill(menu, self._document.selection)
        if (
            pointer is not None
            and (zone := pointer.scene.damage.zone_at(*pointer.place)) is not None
        ):
            painted = pointer.scene.ground.inputs.scenario.zones[zone]
            _add(menu, msg("Remove this zone"), partial(self._scenarios.remove_zone, painted))
        if menu.isEmpty():
            menu.deleteLater()
        else:
            menu.popup(at)

    def _add_status(self, menu: QMenu, case: Case, site: str) -> None:
        sites = case.study.sites
        if site not in (ids := sites.texts("id")):
            return
        role, status = (
            sites.texts(name)[ids.index(site)].casefold() for name in ("role", "status")
        )
        if any(own.name == role and own.kind in ("source", "facility") for own in case.model.roles):
            one_of = QActionGroup(menu)
            for label, value in (
                (msg("Force open"), "open"),
                (msg("Force closed"), "closed"),
                (msg("Let the solver choose"), ""),
            ):
                chosen = value == ("" if status == "candidate" else status)
                set_status = partial(self._features.set_status, site, value)
                one_of.addAction(_add(menu, label, set_status, chosen))
            menu.addSeparator()

    def _add_what_if(self, menu: QMenu, site: str) -> None:
        if (subject := self._what_if.subject) is None or (inputs := subject[0].inputs) is None:
            return
        case, plan = subject
        if site in switchable(case):
            is_open = site in plan.facilities_in_use
            label = msg("What if it were closed?") if is_open else msg("What if it were open?")
            _add(menu, label, partial(self._what_if.switch, site, not is_open))
        if choices := destinations(case, plan, site):
            ground, row_of = inputs.travel.ground, inputs.sites.row_of

            def remoteness(to: int | str) -> float:
                rows = [
                    row_of[own] for own in ([to] if isinstance(to, str) else plan.routes[to].way)
                ]
                return float(abs(ground[rows] - ground[row_of[site]]).sum(axis=1).min())

            near = set(sorted(choices, key=remoteness)[:_MOST_DESTINATIONS])
            moves = menu.addMenu(tr("What if it were moved to"))
            for to in filter(near.__contains__, choices):
                if isinstance(to, str):
                    label = msg("A new route from {site}", site=site_name(inputs, to))
                else:
                    stops = (site_name(inputs, stop.site) for stop in plan.routes[to].stops)
                    label = msg(
                        "Route {number}: {stops}", number=to + 1, stops=listing(stops, most=3)
                    )
                _add(moves, label, partial(self._what_if.move, site, to))
        menu.addSeparator()

    def _add_damage(self, menu: QMenu, feature: Feature) -> None:
        now, shares = self._scenarios.damage_of(feature), menu.addMenu(tr("Damage in the scenario"))
        one_of = QActionGroup(shares)
        for share in sorted({*_SEVERITIES, now, 0.0}, reverse=True):
            label = f"{share:.0%}" if share else msg("None")
            damage = partial(self._scenarios.damage, feature, share)
            one_of.addAction(_add(shares, label, damage, share == now))

    def _ask_for_values(self, case: Case, site: str) -> None:
        from lognet_gui.dialogs.site_values import SiteValuesDialog

        dialog = SiteValuesDialog(case, self._scenarios.chosen, site, self._map.window())
        dialog.chosen.connect(partial(self._scenarios.set_site_values, site))
        dialog.open()


def _title(case: Case, feature: Feature) -> str:
    if feature.kind == "road":
        return tr("Road {road}", road=feature.key)
    sites = feature.key if isinstance(feature.key, tuple) else [str(feature.key)]
    return " → ".join(translate(site_name(case.inputs, site)) for site in sites)


def _add(menu: QMenu, text: str, act: Callable[[], object], checked: bool | None = None) -> QAction:
    action = menu.addAction(without_shortcut(one_line(text)))
    action.triggered.connect(lambda: act())
    if checked is not None:
        action.setCheckable(True)
        action.setChecked(checked)
    return action
