"""Units. A study holds tonnes, km and hours, and may be shown in the user's own units."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from lognet.study.messages import join, msg

KM_PER_UNIT = {"km": 1.0, "m": 0.001, "mi": 1.609344, "ft": 0.0003048}
TONNES_PER_UNIT = {"t": 1.0, "kg": 1e-3, "lb": 4.5359237e-4, "kt": 1e3, "万吨": 1e4}
HOURS_PER_UNIT = {"h": 1.0, "min": 1 / 60, "s": 1 / 3600}
SHOWN_LOADS, SHOWN_DISTANCES = ("t", "kg", "lb"), ("km", "mi")

MONEY = "¤"  # The study's currency. It is also part of rates, such as "¤/km".
CLOCK = "clock"  # Hours after midnight, shown as 07:30.
_LEADING_SIGNS = "£$€¥₹₩₽"  # These stand before the number.
_WORDS = {"period": msg("period")}


@dataclass(frozen=True)
class Display:
    """The units in which figures are shown and typed. They do not change any stored value."""

    load: str = "t"
    distance: str = "km"
    currency: str = ""


@dataclass(frozen=True)
class Units:
    """How to show a figure whose unit is simple, or a rate such as "¤/t·km"."""

    names: Mapping[str, str] = field(default_factory=dict)  # Other names: t = "pallets".
    display: Display = Display()

    def name(self, unit: str) -> str:
        if unit in self.names or unit == CLOCK:
            return self.names.get(unit, "")
        if unit == "km/h" and self._factor("km") != 1:
            return "mph"
        above, slash, below = str.partition(unit, "/")
        if not slash:
            return self._name(unit)
        per = join("·", map(self._name, below.split("·")))
        first = self._name(above)
        return join("/", [first, per]) if first else msg("per {unit}", unit=per)

    def factor(self, unit: str) -> float:
        """The number that a stored value is multiplied by, to be shown."""
        above, _, below = str.partition(unit, "/")
        return self._factor(above) / math.prod(map(self._factor, below.split("·")))

    def text(self, number: str, unit: str) -> str:
        name = self.name(unit)
        if unit == MONEY and name and name[-1] in _LEADING_SIGNS:
            return f"-{name}{number[1:]}" if number.startswith("-") else name + number
        return number + ("" if name in ("", "%") else " ") + name

    def _name(self, unit: str) -> str:
        shown = {"t": self.display.load, "km": self.display.distance, MONEY: self.display.currency}
        return {**_WORDS, **shown, **self.names}.get(unit, unit)

    def _factor(self, unit: str) -> float:
        if unit in self.names:  # A count of pallets cannot be converted.
            return 1.0
        sizes = {"t": TONNES_PER_UNIT[self.display.load], "km": KM_PER_UNIT[self.display.distance]}
        return 100.0 if unit == "%" else 1 / sizes.get(unit, 1.0)


BASE_UNITS = Units()


def clock_text(hours: float) -> str:
    """7.5 as 07:30. A time on the next day is 24:00 or later."""
    if not math.isfinite(hours):
        return ""
    minutes = round(abs(hours) * 60)
    return f"{'-' if hours < 0 < minutes else ''}{minutes // 60:02d}:{minutes % 60:02d}"
