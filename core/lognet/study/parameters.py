"""Parameter values: overriding them, checking them and filling in their defaults."""

import copy
import math
import numbers
import tomllib
from collections.abc import Mapping, Sequence
from typing import Any

from lognet.study.declaration import Parameter
from lognet.study.findings import Findings, InputError
from lognet.study.phrases import amount, listing, suggestion


def parse_assignment(text: str) -> tuple[str, Any]:
    """Read NAME=VALUE, where the value is written as in study.toml or is a bare word."""
    name, equals, value = (part.strip() for part in text.partition("="))
    if not equals or not name:
        raise InputError(f"'{text}' sets no parameter; write it as NAME=VALUE.")
    return name, parse_value(value)


def parse_value(text: str) -> Any:
    """What is neither a number, a flag nor a list stays text, for `resolve` to judge."""
    try:
        return tomllib.loads(f"value = {text.lower()}")["value"]
    except tomllib.TOMLDecodeError:
        try:
            return float(text)
        except ValueError:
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
            findings.error(f"Unknown parameter '{prefix}{name}'. {suggestion(name, names)}")
    return {
        parameter.name: _value(parameter, given.get(parameter.name), findings, prefix)
        for parameter in declared
    }


def _value(parameter: Parameter, value: Any, findings: Findings, prefix: str) -> Any:
    name = prefix + parameter.name
    if value is None:
        if parameter.default is None and not parameter.unset:
            findings.error(
                f"Parameter {name} ({parameter.label}) is missing; enter {expected(parameter)}.",
                parameter=name,
            )
        return parameter.default
    if value == math.inf and parameter.unset and parameter.maximum == math.inf:
        return None
    if not _accepts(parameter, value):
        findings.error(
            f"Parameter {name} is {value!r}; enter {expected(parameter)}.", parameter=name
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


def _in_range(parameter: Parameter, value: Any) -> bool:
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        return False
    number = float(value)
    return (
        math.isfinite(number)
        and parameter.minimum <= number <= parameter.maximum
        and (number > 0 or not parameter.positive)
    )


def expected(parameter: Parameter) -> str:
    """What a parameter accepts, in words."""
    if math.isfinite(parameter.maximum):
        span = f"from {amount(parameter.minimum)} to {amount(parameter.maximum)}"
    else:
        span = "above 0" if parameter.positive else f"of {amount(parameter.minimum)} or more"
    return {
        "number": f"a number {span}",
        "integer": f"a whole number {span}",
        "numbers": f"a list of numbers {span}",
        "flag": "true or false",
        "choice": listing(parameter.choices, "or"),
        "records": f"one or more [[parameters.{parameter.name}]] sections",
    }[parameter.kind]
