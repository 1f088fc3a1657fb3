"""The edits that can be made to scenarios. Damage goes to the chosen one, or starts a new one."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from lognet.editing import scenarios
from lognet.editing.zones import with_zones
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import Scenario, Study, Zone
from lognet_gui.base.i18n import tr
from lognet_gui.document.descriptions import road_of
from lognet_gui.document.document import Feature
from lognet_gui.tools.editor import Editor

ScenarioChange = Callable[[Study, str], Study]


class ScenarioEdits:
    def __init__(self, editor: Editor) -> None:
        self._editor, self._document = editor, editor.document

    @property
    def chosen(self) -> Scenario | None:
        study, name = self._document.study, self._document.scenario
        return None if study is None or name is None else study.scenario(name)

    def create(self) -> None:
        name = self._unused(tr("Bad day"))
        self._editor.apply(
            msg("New scenario"), lambda s: scenarios.add_scenario(s, name), scenario=name
        )

    def copy(self) -> None:
        if (like := self._document.scenario) is not None:
            name = self._unused(tr("{name} copy", name=like))
            self._editor.apply(
                msg("Copy scenario"), lambda s: scenarios.add_scenario(s, name, like), scenario=name
            )

    def rename(self, old: str, name: str) -> None:
        self._editor.apply(
            msg("Rename scenario"),
            lambda s: scenarios.rename_scenario(s, old, name),
            scenario=name.strip(),
        )

    def delete(self) -> None:
        if (name := self._document.scenario) is not None:
            self._editor.apply(
                msg("Delete scenario {name}", name=name),
                lambda s: scenarios.delete_scenario(s, name),
            )

    def change(self, label: str, change: ScenarioChange, slow: bool = False) -> None:
        name = self._document.scenario or self._unused(tr("Bad day"))

        def changed(study: Study) -> Study:
            known = any(scenario.name == name for scenario in study.scenarios)
            return change(study if known else scenarios.add_scenario(study, name), name)

        self._editor.apply(label, changed, slow=slow, scenario=name)

    def set_field(self, label: str, **changes: Any) -> None:
        self.change(label, lambda study, name: scenarios.change_scenario(study, name, **changes))

    def set_parameter(self, label: str, parameter: str, value: Any) -> None:
        self.change(
            msg("Change {label} in the scenario", label=label),
            lambda study, name: scenarios.set_scenario_parameter(study, name, parameter, value),
        )

    def set_demand(self, factor: object) -> None:
        def scaled(study: Study, name: str) -> Study:
            if not isinstance(factor, int | float) or not 0 <= factor < math.inf:
                raise InputError(msg("Demand must be a percentage of 0 or more, such as 120."))
            return scenarios.change_scenario(study, name, demand_factor=float(factor))

        self.change(msg("Change demand in the scenario"), scaled)

    def set_site_values(self, site: str, cells: Mapping[str, Any]) -> None:
        self.change(
            msg("Change site {site} in the scenario", site=site),
            lambda study, name: scenarios.set_site_values(study, name, site, cells),
        )

    def damage_of(self, feature: Feature) -> float:
        if (scenario := self.chosen) is None:
            return 0.0
        if feature.kind == "road":
            return max(scenario.roads.get(name, 0.0) for name in self._names_of(str(feature.key)))
        if feature.kind == "flow":
            return float(feature.key in scenario.links)
        return scenario.sites.get(str(feature.key), 0.0) if feature.kind == "site" else 0.0

    def damage(self, feature: Feature, share: float) -> None:
        """Set the share of damage; 0 repairs. A lane is either cut or not."""
        key = feature.key
        if isinstance(key, tuple):
            label = msg("Cut lane") if share else msg("Restore lane")
            self.change(label, lambda s, name: scenarios.cut_link(s, name, key, bool(share)))
        elif feature.kind == "site":
            label = (
                msg("Damage site {site}", site=key)
                if share
                else msg("Repair site {site}", site=key)
            )
            self.change(
                label, lambda s, name: scenarios.damage(s, name, "sites", {str(key): share})
            )
        elif feature.kind == "road":
            shares = self._road_shares(str(key), share)
            road = self._names_of(str(key))[0]
            label = (
                msg("Damage road {road}", road=road)
                if share
                else msg("Repair road {road}", road=road)
            )
            self.change(label, lambda s, name: scenarios.damage(s, name, "roads", shares))

    def repair(self, feature: Feature) -> None:
        """Take back just this entry of the scenario, even where it names a whole line."""
        if feature.kind == "road":
            shares, label = {str(feature.key): 0.0}, msg("Repair road {road}", road=feature.key)
            self.change(label, lambda study, name: scenarios.damage(study, name, "roads", shares))
        else:
            self.damage(feature, 0.0)

    def add_zones(self, label: str, make: Callable[[Study], Sequence[Zone]]) -> None:
        """Add zones. `make` is called off the window's thread."""
        self.change(
            label, lambda s, name: with_zones(s, name, [*s.scenario(name).zones, *make(s)]), True
        )

    def remove_zone(self, zone: Zone) -> None:
        def without(study: Study, name: str) -> Study:
            return with_zones(study, name, [z for z in study.scenario(name).zones if z is not zone])

        self.change(msg("Remove zone"), without, slow=True)

    def _unused(self, wanted: str) -> str:
        assert self._document.study is not None
        return scenarios.unused_name(self._document.study, wanted)

    def _names_of(self, road: str) -> list[str]:
        """What a scenario may call it: its stretch, its row, or itself."""
        if (found := road_of(self._document.case, road)) is None or road not in found[0].index:
            return [road]
        roads, index = found
        return list(dict.fromkeys([roads.stretch_ids[index], roads.row_ids[index], road]))

    def _road_shares(self, road: str, share: float) -> dict[str, float]:
        """The damage by road.

        Where a whole line is damaged, its other stretches keep that damage.
        """
        names, scenario = self._names_of(road), self.chosen
        shares: dict[str, float] = {}
        if scenario is not None and (found := road_of(self._document.case, road)) is not None:
            roads = found[0]
            for name in filter(scenario.roads.__contains__, names[1:]):
                stretches = (roads.stretch_ids[own] for own in roads.named[name])
                shares |= {
                    s: max(scenario.roads[name], scenario.roads.get(s, 0)) for s in stretches
                }
                shares[name] = 0.0
        return shares | {names[0]: share}
