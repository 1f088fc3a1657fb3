"""Numbers as people write them: 1,234.5 and 1.234,5 and 103°21′50″E."""

import re
import unicodedata
from collections.abc import Collection, Mapping
from functools import partial

from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.table import Cell, Cells, Table, distinct_cells, mapped_cells

PLAIN = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_GROUPED = {  # By decimal mark. Indian numbers are grouped in twos above a thousand.
    mark: re.compile(
        rf"([-+]?)([1-9]\d{{0,2}}(?:[{other} '’]\d{{2,3}})*[{other} '’]\d{{3}}|\d*)"
        rf"(?:[{mark}](\d+))?([eE][-+]?\d+)?",
        re.ASCII,
    )
    for mark, other in (".,", ",.")
}
_CURRENCY = re.compile(r"^[$€£¥] ?| ?[$€£¥元]$")
_SIDES = {"E": "x", "W": "x", "N": "y", "S": "y"}
_CHINESE_SIDES = {"东经": "E", "東經": "E", "西经": "W", "西經": "W", "北纬": "N", "北緯": "N"}
_CHINESE_SIDES |= {"南纬": "S", "南緯": "S"}
_PART = r"(\d+(?:[.,]\d+)?)"
_DEGREES, _MINUTES = "(?: ?[°˚O度D:] ?| )", "(?: ?['′’分M:] ?| )"  # O is what becomes of º.
_SECONDS = " ?(?:[\"”秒]|''|′′|’’)?"
_ANGLE = re.compile(
    rf"(?P<before>[NSEW])? ?(?P<sign>[-+])?{_PART}"
    rf"(?:{_DEGREES}(?:{_PART}(?:{_MINUTES}(?:{_PART}{_SECONDS})?)?)?)?"
    r" ?(?P<after>[NSEW])?",
    re.ASCII,
)


def readings(text: str) -> dict[str, str]:
    """A text as a plain number, under each decimal mark that makes it one."""
    text = _CURRENCY.sub("", _tidied(text))
    found = {}
    for mark, pattern in _GROUPED.items():
        if (parts := pattern.fullmatch(text)) and (parts[2] or parts[3]):
            whole, fraction = re.sub(r"\D", "", parts[2]), f".{parts[3]}" if parts[3] else ""
            found[mark] = f"{parts[1]}{whole}{fraction}{parts[4] or ''}"
    return found


def angle(text: str) -> tuple[float, str] | None:
    """Degrees, and the axis that a letter such as N names, if there is one."""
    text = re.sub(r"(?<=\d)s$", '"', _tidied(text)) if "m" in text else _tidied(text)
    for word, letter in _CHINESE_SIDES.items():
        text = text.replace(word, letter)
    found = _ANGLE.fullmatch(text.upper())
    if found is None or (found["before"] and found["after"]):
        return None
    side = found["before"] or found["after"] or ""
    parts = [float(part.replace(",", ".")) for part in found.groups()[2:5] if part]
    if max(parts[1:], default=0) > 60 or any(p % 1 for p in parts[:-1]) or (side and found["sign"]):
        return None
    degrees = sum(part / 60**index for index, part in enumerate(parts))
    return -degrees if side in ("S", "W") or found["sign"] == "-" else degrees, _SIDES.get(side, "")


def plain_numbers(
    table: Table,
    headings: Mapping[str, str],
    degrees: Collection[str],
    stated: str | None,
    open_notation: bool,
) -> dict[str, Cells]:
    """The cells of these columns, ours to the file's, with every number written plainly.

    What is no number stays as it is, for the checks to find. Whether 1,234 is a thousand is told
    by the other numbers of its column, or else by those of the whole table.
    """
    texts = {
        name: [cell for cell in distinct_cells(table.cells(heading)) if isinstance(cell, str)]
        for name, heading in headings.items()
    }
    all_plain = all(PLAIN.fullmatch(text) for own in texts.values() for text in own)
    if all_plain and not open_notation and stated != ",":
        return {name: table.cells(heading) for name, heading in headings.items()}
    read = {name: {text: readings(text) for text in own} for name, own in texts.items()}
    for name in degrees:  # No angle is a thousand degrees.
        read[name] = {text: _as_angle(text, own) for text, own in read[name].items()}
    marks = {
        name: {m for own in read[name].values() if len(own) == 1 for m in own} for name in read
    }
    everywhere = set().union(*marks.values()) or (set() if open_notation else {"."})
    columns = {}
    for name, heading in headings.items():
        likely = {stated} if stated else marks[name] or everywhere
        plain = {
            text: _chosen(text, own, likely, table, heading) for text, own in read[name].items()
        }
        if name in degrees:
            plain |= {
                text: _degrees(text, name, table, heading) for text in plain if not read[name][text]
            }
        columns[name] = mapped_cells(table.cells(heading), partial(_looked_up, plain))
    return columns


def _looked_up(plain: Mapping[str, str], cell: Cell) -> Cell:
    return plain[cell] if isinstance(cell, str) else cell


def _tidied(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text[:60]).replace("−", "-").split())


def _as_angle(text: str, own: Mapping[str, str]) -> dict[str, str]:
    return {mark: number for mark, number in own.items() if abs(float(number)) <= 360} or (
        dict(own) if " " not in text else {}
    )


def _chosen(text: str, own: Mapping[str, str], marks: set[str], table: Table, heading: str) -> str:
    if len(set(own.values())) < 2:
        return next(iter(own.values()), text)
    if len(marks) == 1:
        return own[next(iter(marks))]
    raise InputError(
        msg(
            "{place}: {heading} '{text}' could be {with_point} or {with_comma}. Write it in one "
            'of these ways, or state the decimal mark: decimal = "." or ",".',
            place=table.place(table.cells(heading).index(text)),
            heading=heading,
            text=text,
            with_point=own["."],
            with_comma=own[","],
        )
    )


def _degrees(text: str, axis: str, table: Table, heading: str) -> str:
    if (found := angle(text)) is None or PLAIN.fullmatch(text):
        return text
    if found[1] not in ("", axis):
        raise InputError(
            msg(
                "{place}: {heading} is '{text}', so longitude and latitude are swapped. Exchange "
                "the two columns.",
                place=table.place(table.cells(heading).index(text)),
                heading=heading,
                text=text,
            )
        )
    return f"{found[0]:.9f}".rstrip("0").rstrip(".")


def typed_number(text: str) -> str:
    """What someone typed into a field, as a plain number if it is one: 9,500 and £0.75 and 2,5.

    Where both marks are possible, a comma separates thousands, as it does on the screen.
    """
    found = {} if PLAIN.fullmatch(text.strip()) else readings(text)
    return found.get(".") or found.get(",") or text.strip()
