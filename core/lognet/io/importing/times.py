"""Times as people write them: 7am, 0730, 7h30, 下午2点半, and windows such as 07:00-10:00."""

import re
import unicodedata

from lognet.study.table import Cell, Cells, cell_text, distinct_cells, mapped_cells, valid_number
from lognet.study.units import clock_text

_TIME = re.compile(
    r"(?:1899-12-3\d |1900-01-01 )?(?P<before>上午|早上|凌晨|下午|晚上|中午)?(?P<hours>\d{1,2})"
    r"(?:[:.h点點时時](?:(?P<minutes>[0-5]\d)分?(?::(?P<seconds>[0-5]\d))?|(?P<half>半))?)?"
    r" ?(?P<after>[ap])?\.?m?\.?"
)
_BETWEEN = re.compile(r"\s*(?:[-–—~至到]|to)\s*")
_DURATION = re.compile(
    r"(?:(\d+(?:\.\d+)?) ?(?:h|hrs?|hours?|小时|小時))?"
    r" ?(?:(\d+(?:\.\d+)?) ?(?:m|mins?|minutes?|分钟|分鐘|分))?"
)
_ALWAYS = ("any", "anytime", "24h", "24/7", "all day", "全天", "不限")


def time_of_day(cell: Cell) -> str | None:
    """A time that is not just a number, as 07:30."""
    text = _tidied(cell)
    if text in ("noon", "midday", "midnight"):
        return "24:00" if text == "midnight" else "12:00"
    if valid_number(text) is not None or not (found := _TIME.fullmatch(text)):
        return None
    hours, late = int(found["hours"]), found["after"] == "p" or found["before"] in ("下午", "晚上")
    if found["after"] or late:
        hours = hours % 12 + 12 * late
    minutes = found["minutes"] or ("30" if found["half"] else "00")
    seconds = f":{found['seconds']}" if found["seconds"] not in (None, "00") else ""
    return f"{hours:02d}:{minutes}{seconds}"


def window_ends(cell: Cell) -> tuple[Cell, Cell] | None:
    if _tidied(cell) in _ALWAYS:
        return None, None
    ends = _BETWEEN.split(_tidied(cell))
    if len(ends) != 2 or not all(time_of_day(end) or valid_number(end) is not None for end in ends):
        return None
    return ends[0], ends[1]


def clock_cells(cells: Cells, guess: bool) -> tuple[Cells, bool]:
    """The times as 07:30, and whether plain numbers were taken for something other than hours.

    With `guess`, 730 is 07:30, and a column of fractions is in days, as in a spreadsheet.
    """
    numbers = (
        [n for n in map(valid_number, distinct_cells(cells)) if n is not None] if guess else []
    )
    military = max(numbers, default=0) >= 100 and all(
        n % 1 == 0 and n % 100 < 60 and n <= 2400 for n in numbers
    )
    in_days = any(n % 1 for n in numbers) and max(numbers) <= 1

    def written(cell: Cell) -> Cell:
        if (number := valid_number(cell)) is None:
            return None if _tidied(cell) in _ALWAYS else time_of_day(cell) or cell
        if military:
            return clock_text(number // 100 + number % 100 / 60)
        return clock_text(24 * number) if in_days else cell

    return mapped_cells(cells, written), military or in_days


def duration(cell: Cell) -> Cell:
    """A duration with its unit, such as 20 min or 1h 30m, as hours. Any other cell stays."""
    found = _DURATION.fullmatch(_tidied(cell))
    if not found or not any(found.groups()):
        return cell
    return hours_text(float(found[1] or 0) + float(found[2] or 0) / 60)


def hours_text(hours: float) -> str:
    """As 00:20 where that is exact, because a third of an hour has no exact decimal."""
    minutes = 60 * hours
    return (
        clock_text(hours)
        if 0 <= hours < 1000 and abs(minutes - round(minutes)) < 1e-9
        else f"{hours:.13g}"
    )


def _tidied(cell: Cell) -> str:
    return unicodedata.normalize("NFKC", cell_text(cell)[:60]).lower()
