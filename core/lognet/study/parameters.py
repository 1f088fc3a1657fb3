"""Parameter values: overriding them, checking them and filling in their defaults."""

import copy
import math
import numbers
import tomllib
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from lognet.study.findings import Findings, InputError
from lognet.study.formatting import amount, listing, percent, suggestion
from lognet.study.messages import field_name, msg
from lognet.study.schema import Parameter
from lognet.study.study import TABLES
from lognet.study.table import LARGEST, cell_number, cell_text, valid_number

_WRITTEN = (bool, int, float, str, list)


def parse_assignment(text: str) -> tuple[str, Any]:
    """Read NAME=VALUE, where the value is written as in study.toml or is a bare word."""
    name, equals, value = (part.strip() for part in text.partition("="))
    if not equals or not name:
        raise InputError(msg("'{text}' sets no parameter; write it as NAME=VALUE.", text=text))
    return name, parse_value(value)


def parse_value(text: str) -> Any:
    """A number, a percentage, a flag or a list. All else stays text, for `resolve` to judge."""
    if text.endswith("%") and (number := valid_number(text[:-1])) is not None:
        return round(number / 100, 12)
    with suppress(ValueError, RecursionError):
        if isinstance(value := tomllib.loads(f"value = {text.lower()}")["value"], _WRITTEN):
            return value
    with suppress(ValueError):
        return float(text)
    return text


def record_value(field: Parameter | None, text: str) -> Any:
    """The value of a cell in a table of records. What is not a valid number stays text."""
    if field is not None and field.kind == "text":
        return text
    with suppress(ValueError):
        if field is not None and field.unit == "h" and ":" in text:
            return cell_number(text, clock=True)
    value = parse_value(text)
    return value if isinstance(value, int | float) and abs(value) <= LARGEST else text


def overridden(values: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """`values` with `changes` made; None unsets. "fleet.2.max_km" is in fleet's second record."""
    result = copy.deepcopy(dict(values))
    for name, value in changes.items():
        match name.split("."):
            case [listed, number, field] if number.isdecimal():
                records = result.get(listed)
                if not isinstance(records, list) or not 1 <= int(number) <= len(records):
                    raise InputError(
                        msg(
                            "Cannot set {name}: the study has no {listed} {number}.",
                            name=name,
                            listed=listed,
                            number=number,
                        )
                    )
                holder = records[int(number) - 1]
            case _:
                holder, field = result, name
        if value is None:
            holder.pop(field, None)
        else:
            holder[field] = copy.deepcopy(value)
    return result


def mention(declared: Sequence[Parameter], name: str) -> str:
    """How a message names a parameter, such as "vans" or "fleet.2.max_km"."""
    first, *rest = name.split(".")
    parameter = next(own for own in declared if own.name == first)
    if rest:
        field = next(own for own in parameter.fields if own.name == rest[1])
        parameter = in_record(parameter, int(rest[0]), field)
    return _mention(parameter)


def _mention(parameter: Parameter) -> str:
    return field_name(msg("“{label}”", label=parameter.label), parameter.name)


def in_record(records: Parameter, number: int, field: Parameter) -> Parameter:
    """A field of one record, as a parameter with a full name and label."""
    label = msg(
        "{records} {number}: {field}", records=records.label, number=number, field=field.label
    )
    return replace(field, name=f"{records.name}.{number}.{field.name}", label=label)


def resolve(
    declared: Sequence[Parameter],
    given: Mapping[str, Any],
    findings: Findings,
    record: tuple[Parameter, int] | None = None,
) -> dict[str, Any]:
    """Every declared parameter's value; None for one that is unset or invalid.

    `record` is the list and the number of the record whose fields these are.
    """
    names = [parameter.name for parameter in declared]
    for name in (name for name in given if name not in names):
        misplaced = msg("It names a table, so it must come before [parameters] in study.toml.")
        hint = misplaced if name in TABLES else suggestion(name, names)
        key = f"{record[0].name}.{record[1]}.{name}" if record else name
        findings.error(msg("Unknown parameter '{name}'. {hint}", name=key, hint=hint))
    return {
        own.name: _value(in_record(*record, own) if record else own, given.get(own.name), findings)
        for own in declared
    }


def _value(parameter: Parameter, value: Any, findings: Findings) -> Any:
    name = parameter.name
    if value is None:
        if parameter.default is None and not parameter.unset:
            findings.error(
                msg(
                    "Parameter {parameter} is missing; enter {expected}.",
                    parameter=_mention(parameter),
                    expected=_expected(parameter),
                ),
                parameter=name,
            )
        return parameter.default
    if value == math.inf and parameter.unset and parameter.maximum == math.inf:
        return None
    if isinstance(value, float) and LARGEST < value < parameter.maximum:
        value = LARGEST
    if parameter.unit == "h" and isinstance(value, str) and ":" in value:
        with suppress(ValueError):
            value = cell_number(value, clock=True)
    if parameter.kind == "numbers" and _is_number(value):
        value = [value]
    if not _accepts(parameter, value):
        shown = percent(value) if parameter.unit == "%" and _is_number(value) else repr(value)
        findings.error(
            msg(
                "Parameter {parameter} is {value}; enter {expected}.",
                parameter=_mention(parameter),
                value=shown,
                expected=_expected(parameter),
            ),
            parameter=name,
        )
        return None
    match parameter.kind:
        case "number":
            return float(value)
        case "integer":
            return int(value)
        case "text":
            return cell_text(value)
        case "numbers":
            return tuple(map(float, value))
        case "records":
            return tuple(
                resolve(parameter.fields, record, findings, (parameter, number))
                for number, record in enumerate(value, 1)
            )
    return value


def _accepts(parameter: Parameter, value: Any) -> bool:
    is_list = isinstance(value, list | tuple) and len(value) > 0
    match parameter.kind:
        case "flag":
            return isinstance(value, bool)
        case "text":
            return isinstance(value, str) or _is_number(value)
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
        span = (
            msg("above {low} and up to {high}", low=low, high=high)
            if above
            else msg("from {low} to {high}", low=low, high=high)
        )
    else:
        span = msg("above {low}", low=low) if above else msg("of {low} or more", low=low)
    return {
        "number": msg("a share {span} (in a file, 0.5 is 50%)", span=span)
        if is_share
        else msg("a number {span}", span=span),
        "integer": msg("a whole number {span}", span=span),
        "numbers": msg("a list of numbers {span} (in a file or command, as [0.5, 1])", span=span),
        "flag": msg("true or false"),
        "text": msg("a text"),
        "choice": listing((f"'{own}'" for own in parameter.choices), choice=True),
        "records": msg("one or more [[parameters.{parameter}]] sections", parameter=parameter.name),
    }[parameter.kind]
