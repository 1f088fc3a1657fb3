"""Parameter values: overriding them, checking them and filling in their defaults."""

import copy
import math
import numbers
import tomllib
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from lognet.study.findings import Findings, InputError
from lognet.study.formatting import amount, listing, percent, suggestion
from lognet.study.schema import Parameter
from lognet.study.study import TABLES
from lognet.study.table import LARGEST, sound_number

_WRITTEN = (bool, int, float, str, list)


def parse_assignment(text: str) -> tuple[str, Any]:
    """Read NAME=VALUE, where the value is written as in study.toml or is a bare word."""
    name, equals, value = (part.strip() for part in text.partition("="))
    if not equals or not name:
        raise InputError(f"'{text}' sets no parameter; write it as NAME=VALUE.")
    return name, parse_value(value)


def parse_value(text: str) -> Any:
    """A number, a percentage, a flag or a list. All else stays text, for `resolve` to judge."""
    if text.endswith("%") and (number := sound_number(text[:-1])) is not None:
        return round(number / 100, 12)
    with suppress(ValueError, RecursionError):
        if isinstance(value := tomllib.loads(f"value = {text.lower()}")["value"], _WRITTEN):
            return value
    with suppress(ValueError):
        return float(text)
    return text


def overridden(values: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """`values` with `changes` made; None unsets. "fleet.2.max_km" is in fleet's second record."""
    result = copy.deepcopy(dict(values))
    for name, value in changes.items():
        match name.split("."):
            case [listed, number, field] if number.isdecimal():
                records = result.get(listed)
                if not isinstance(records, list) or not 1 <= int(number) <= len(records):
                    raise InputError(f"Cannot set {name}: the study has no {listed} {number}.")
                holder = records[int(number) - 1]
            case _:
                holder, field = result, name
        if value is None:
            holder.pop(field, None)
        else:
            holder[field] = copy.deepcopy(value)
    return result


def resolve(
    declared: Sequence[Parameter], given: Mapping[str, Any], findings: Findings, prefix: str = ""
) -> dict[str, Any]:
    """Every declared parameter's value; None for one that is unset or at fault."""
    names = [parameter.name for parameter in declared]
    for name in given:
        if name not in names:
            misplaced = "It names a table, so it must stand above [parameters] in study.toml."
            hint = misplaced if name in TABLES else suggestion(name, names)
            findings.error(f"Unknown parameter '{prefix}{name}'. {hint}")
    return {
        parameter.name: _value(parameter, given.get(parameter.name), findings, prefix)
        for parameter in declared
    }


def _value(parameter: Parameter, value: Any, findings: Findings, prefix: str) -> Any:
    name = prefix + parameter.name
    if value is None:
        if parameter.default is None and not parameter.unset:
            findings.error(
                f"Parameter {name} ({parameter.label}) is missing; enter {_expected(parameter)}.",
                parameter=name,
            )
        return parameter.default
    if value == math.inf and parameter.unset and parameter.maximum == math.inf:
        return None
    if isinstance(value, float) and LARGEST < value < parameter.maximum:
        value = LARGEST
    if parameter.kind == "numbers" and _is_number(value):
        value = [value]
    if not _accepts(parameter, value):
        shown = percent(value) if parameter.unit == "%" and _is_number(value) else repr(value)
        findings.error(
            f"Parameter {name} is {shown}; enter {_expected(parameter)}.", parameter=name
        )
        return None
    match parameter.kind:
        case "number":
            return float(value)
        case "integer":
            return int(value)
        case "numbers":
            return tuple(map(float, value))
        case "records":
            return tuple(
                resolve(parameter.fields, record, findings, f"{name}.{number}.")
                for number, record in enumerate(value, 1)
            )
    return value


def _accepts(parameter: Parameter, value: Any) -> bool:
    is_list = isinstance(value, list | tuple) and len(value) > 0
    match parameter.kind:
        case "flag":
            return isinstance(value, bool)
        case "choice":
            return value in parameter.choices
        case "numbers":
            return is_list and all(_in_range(parameter, item) for item in value)
        case "records":
            return is_list and all(isinstance(item, Mapping) for item in value)
        case "integer":
            return _in_range(parameter, value) and value == int(value)
    return _in_range(parameter, value)


def _is_number(value: Any) -> bool:
    is_real = isinstance(value, numbers.Real) and not isinstance(value, bool)
    return is_real and bool(abs(value) <= LARGEST)


def _in_range(parameter: Parameter, value: Any) -> bool:
    return (
        _is_number(value)
        and parameter.minimum <= value <= parameter.maximum
        and (value > 0 or not parameter.positive)
    )


def _expected(parameter: Parameter) -> str:
    """What a parameter accepts, in words."""
    is_share = parameter.unit == "%"
    low, high = map(percent if is_share else amount, (parameter.minimum, parameter.maximum))
    above = parameter.positive and not parameter.minimum
    if math.isfinite(parameter.maximum):
        span = f"above {low} and up to {high}" if above else f"from {low} to {high}"
    else:
        span = f"above {low}" if above else f"of {low} or more"
    return {
        "number": f"a share {span} (in a file, 0.5 is 50%)" if is_share else f"a number {span}",
        "integer": f"a whole number {span}",
        "numbers": f"a list of numbers {span} (in a file or command, as [0.5, 1])",
        "flag": "true or false",
        "choice": listing(parameter.choices, "or"),
        "records": f"one or more [[parameters.{parameter.name}]] sections",
    }[parameter.kind]
