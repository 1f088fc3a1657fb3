"""The dialogs for how vehicles travel, and for the area that they reach in a given time."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QSpinBox, QWidget

from lognet.geo.road_speeds import SPEEDS, main_class, road_classes
from lognet.study.findings import Findings, Severity
from lognet.study.messages import msg
from lognet.study.parameters import overridden, resolve
from lognet.study.schema import Parameter
from lognet.study.study import Study
from lognet_gui.base.i18n import tr
from lognet_gui.dialogs.form_dialog import FormDialog
from lognet_gui.panels.form import Form

_MOST_CLASSES = 12
_CLASS_LABELS = {
    "motorway": msg("Motorway"),
    "trunk": msg("Trunk road"),
    "primary": msg("Primary road"),
    "secondary": msg("Secondary road"),
    "tertiary": msg("Tertiary road"),
    "unclassified": msg("Minor road"),
    "residential": msg("Residential street"),
    "living_street": msg("Living street"),
    "service": msg("Service road"),
    "track": msg("Track"),
    "ferry": msg("Ferry"),
}
_DETOUR = Parameter(
    "detour_factor",
    msg("Detour factor"),
    msg("Straight lines are multiplied by this. Real roads are often 1.2 to 1.5 times as long."),
    default=1.0,
    minimum=1,
)
_ROADS = (
    Parameter(
        "quickest",
        msg("Take the quickest way, not the shortest"),
        msg("This needs speeds."),
        "flag",
        default=False,
    ),
    Parameter(
        "weight_t",
        msg("Weight of the truck"),
        msg("Roads with a lower limit are not driven."),
        unit="t",
        default=18.0,
    ),
    Parameter(
        "height_m",
        msg("Height of the truck"),
        msg("Roads with a lower limit are not driven."),
        unit="m",
        default=3.5,
    ),
    Parameter(
        "default_speed",
        msg("Speed on other roads"),
        msg("For a road that has no speed and no known class."),
        unit="km/h",
        unset=msg("vehicle's"),
        minimum=0.1,
    ),
)


class TravelDialog(FormDialog):
    def __init__(self, study: Study, parent: QWidget) -> None:
        super().__init__(
            msg("Roads and speeds"), msg("How vehicles get from site to site."), parent
        )
        self._study, options = study, study.road_options
        used = (
            {main_class(name) for name in road_classes(study.roads)} - {""}
            if study.roads is not None
            else set()
        )
        self._classes = [*(name for name in SPEEDS if name in used), *sorted(used - SPEEDS.keys())][
            :_MOST_CLASSES
        ]
        meaning = msg(
            "The mean speed of a truck on this class of road, where a road has no speed of its own."
        )
        speeds = (
            Parameter(
                f"speed_{index}",
                _CLASS_LABELS.get(name, name),
                meaning,
                unit="km/h",
                unset=msg("automatic"),
                minimum=0.1,
            )
            for index, name in enumerate(self._classes)
        )
        self._declared = (_DETOUR,) if study.roads is None else (*_ROADS, *speeds)
        stated: dict[str, Any] = {
            **vars(options),
            "detour_factor": study.detour_factor,
            "quickest": options.route_by == "time",
            **{
                f"speed_{index}": options.speeds.get(name)
                for index, name in enumerate(self._classes)
            },
        }
        self._values = {own.name: stated[own.name] for own in self._declared}
        self.fields = Form(self._declared, self._values, study.shown_units)
        self.fields.entered.connect(self._enter)
        self.form.addRow(self.fields)

    def accept(self) -> None:
        self.fields.commit()
        if self.ok.isEnabled():
            super().accept()

    def changed(self) -> Study:
        study, values = self._study, resolve(self._declared, self._values, Findings())
        if study.roads is None:
            return replace(study, **values)
        speeds = {
            **study.road_options.speeds,
            **{name: values.pop(f"speed_{index}") for index, name in enumerate(self._classes)},
        }
        route_by = "time" if values.pop("quickest") else "distance"
        stated = {name: speed for name, speed in speeds.items() if speed}
        return replace(
            study,
            road_options=replace(study.road_options, route_by=route_by, speeds=stated, **values),
        )

    @Slot(object, str, object, object)
    def _enter(self, _label: str, name: str, value: Any, _drag: object) -> None:
        self._values, findings = overridden(self._values, {name: value}), Findings()
        resolve(self._declared, self._values, findings)
        self.fields.show_values(self._values, [found.parameter for found in findings])
        self.show_error(next(iter(findings.messages(Severity.ERROR)), ""))


class ReachDialog(FormDialog):
    def __init__(self, minutes: int, parent: QWidget) -> None:
        introduction = msg(
            "Shades the area that trucks reach from the plan's open facilities, or from all "
            "facilities if there is no plan. Under a scenario it also shows what the damage takes "
            "away. Enter 0 to hide it."
        )
        super().__init__(msg("Area within a driving time"), introduction, parent)
        self.minutes = QSpinBox(maximum=2880, singleStep=15, value=minutes or 60)
        self.form.addRow(tr("&Minutes"), self.minutes)
