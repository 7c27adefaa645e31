"""From what a user typed to a checked case, and back. Generic over the case's keys and nested models."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date, time
from functools import cache, lru_cache
from types import UnionType
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic.fields import FieldInfo

from knowledge.cases.contradictions import contradictions
from knowledge.errors import InputError, Problem
from knowledge.model.case import FORMAT, Case
from knowledge.model.keys import Measured, models_in
from knowledge.quantities.numbers import parse_number, tidy
from knowledge.quantities.units import UNIT_OF, nearest, parse_quantity
from knowledge.text import listed

Model = TypeVar("Model", bound=BaseModel)

_MOST_UNKNOWN_KEYS = 20
_GRADE = re.compile("iso|vg", re.IGNORECASE)
_LIMIT_WORDS = {"ge": "at least", "gt": "more than", "le": "at most", "lt": "less than"}
# Symbols and trade words that spelling alone would not lead to the right key. They are offered, never taken.
_ALSO_CALLED = {
    "fr": "radial_load",
    "load": "radial_load",
    "fa": "axial_load",
    "thrust": "axial_load",
    "n": "speed",
    "rpm": "speed",
    "d": "bore",
    "shaft": "bore",
    "shaft_diameter": "bore",
    "inner_diameter": "bore",
    "od": "outside_diameter",
    "b": "width",
    "c": "dynamic_rating",
    "c0": "static_rating",
    "cu": "fatigue_limit",
    "pu": "fatigue_limit",
    "l10h": "required_life",
    "s0": "static_safety",
    "designation": "bearing",
    "service_factor": "load_factor",
    "application_factor": "load_factor",
    "operating_temperature": "temperature",
    "life": "required_life",
    "hours": "required_life",
    "kw": "motor_power",
    "hp": "motor_power",
    "oil": "viscosity_40",
    "grease": "thickener",
    "diameter": "bore",
    "pulley": "drive_diameter",
    "weight": "rotor_mass",
    "de_bearing": "drive_end_bearing",
    "nde_bearing": "non_drive_end_bearing",
    "ode_bearing": "non_drive_end_bearing",
}


def to_case(data: Mapping[str, Any] | Case) -> Case:
    """The checked case, or InputError with every problem found. Steps of a list are counted from 1."""
    # A model is read again, because `model_copy` and `model_construct` skip its checks.
    given: object = to_mapping(data) if isinstance(data, Case) else data
    if not isinstance(given, Mapping):
        raise InputError.about("case", given, "give keys with values, such as bore: 40 mm")
    _check_format(given)
    reader = _Reader()
    case = reader.model(Case, given, "")
    if case is None:
        raise InputError(reader.problems)
    if found := contradictions(case):
        typed = {key: value for key, value in reader.typed.items() if not isinstance(value, Mapping | list | tuple)}
        raise InputError(replace(problem, value=typed.get(problem.key, problem.value)) for problem in found)
    return case


def to_mapping(case: BaseModel) -> dict[str, Any]:
    """The keys that are set, with units written out, as `to_case` reads them back."""
    return {
        name: _written(value, _kind(field))
        for name, field in type(case).model_fields.items()
        if (value := getattr(case, name)) is not None and value != field.default
    }


def _written(value: object, kind: str) -> object:
    if isinstance(value, BaseModel):
        return to_mapping(value)
    if isinstance(value, list | tuple):
        return [_written(item, kind) for item in value]
    if not isinstance(value, int | float) or isinstance(value, bool) or kind == "number":
        return value
    if kind == "angle" and value >= 60 and value % 15 == 0:
        return f"{repr(value / 60).removesuffix('.0')} deg"
    return f"{repr(value).removesuffix('.0')} {UNIT_OF[kind]}"


def _check_format(data: Mapping[Any, Any]) -> None:
    """First, because a newer format would otherwise show as a heap of unknown keys."""
    for typed_key, value in data.items():
        if _key_name(typed_key) != "format" or _is_blank(value):
            continue
        version = 0.0
        with suppress(ValueError):
            version = parse_number(value)
        if version > FORMAT:
            raise InputError.about("format", value, f"this version reads cases up to format {FORMAT}: upgrade it")
        if version < 1 or not version.is_integer():
            raise InputError.about("format", value, f"give {FORMAT}, or leave the key out")


class _Reader:
    """Builds models from the inside out, so that a fault in a nested one is reported once, under its dotted key."""

    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self.typed: dict[str, object] = {}

    def model(self, model: type[Model], data: Mapping[Any, Any], prefix: str) -> Model | None:
        before = len(self.problems)
        values: dict[str, object] = {}
        reported: set[str] = set()
        for name, value in self._given(model, self._undotted(model, data, prefix), prefix).items():
            self.typed[prefix + name] = value
            known = len(self.problems)
            values[name] = self._value(_forms_of(model, name), value, prefix + name)
            if len(self.problems) > known:
                reported.add(name)
                del values[name]
        try:
            built = model.model_validate(values)
        except ValidationError as refusal:
            self._report(refusal, model, prefix, reported)
            return None
        return built if len(self.problems) == before else None

    def _undotted(self, model: type[BaseModel], data: Mapping[Any, Any], prefix: str) -> Mapping[Any, Any]:
        """A message names a part's key as `bearing.width` or `duty.2.speed`, so it may be typed that way."""
        whole = dict(data)
        for typed_key, value in data.items():
            name, dot, rest = _key_name(typed_key).partition(".")
            field = model.model_fields.get(name)
            if not (dot and rest and field and models_in(field.annotation)):
                continue
            del whole[typed_key]
            part = whole.get(name)
            if _sequence_among(_forms(field.annotation)):
                part = _with_step(part, rest, value)
            else:
                is_named = name == "bearing" and isinstance(part, str | int)
                part = _with_key({"designation": part} if is_named else part, rest, value)
            if part is None:
                remedy = f"it does not fit what {name} holds already; write it under {name}, once"
                self.problems.append(Problem(prefix + _shown_key(typed_key), value, remedy))
            else:
                whole[name] = part
        return whole

    def _given(self, model: type[BaseModel], data: Mapping[Any, Any], prefix: str) -> dict[str, object]:
        given: dict[str, object] = {}
        unknown = 0
        for typed_key, value in data.items():
            name = _key_name(typed_key)
            if name not in model.model_fields:
                unknown += 1
                if unknown <= _MOST_UNKNOWN_KEYS:
                    self.problems.append(Problem(prefix + _shown_key(typed_key), value, _unknown_key(name, model)))
            elif _is_blank(value):
                continue
            elif name in given:
                self.problems.append(Problem(prefix + name, value, "the key is given twice; keep one"))
            elif name in ("viscosity", "viscosity_100") and isinstance(value, str) and _GRADE.match(tidy(value)):
                self.problems.append(Problem(prefix + name, value, "a grade holds at 40 °C; give it as viscosity_40"))
            else:
                given[name] = value
        return given

    def _value(self, forms: tuple[object, ...], value: object, key: str) -> object:
        nested = _model_among(forms)
        if nested and isinstance(value, Mapping | nested):
            built = self.model(nested, to_mapping(value) if isinstance(value, BaseModel) else value, key + ".")
            return built if built and to_mapping(built) else None
        sequence = _sequence_among(forms)
        if sequence and isinstance(value, list | tuple | str):
            items = [value] if isinstance(value, str) else value
            return [
                self._value(_forms(get_args(sequence)[0]), item, f"{key}.{place}")
                for place, item in enumerate(items, 1)
                if not _is_blank(item)
            ] or None
        if str in forms and float not in forms and isinstance(value, str | int | float | date | time):
            return self._text(value, key)
        if nested and not sequence:
            text = "text, or " if str in forms else ""
            self.problems.append(Problem(key, value, f"give {text}keys with values: {_some_keys(nested)}"))
        return value

    def _text(self, value: object, key: str) -> str:
        """Files and spreadsheets turn a designation such as 6206 into a number."""
        try:
            text = str(value).removesuffix(".0") if isinstance(value, float) else str(value).strip()
            text.encode()
        except ValueError:
            self.problems.append(Problem(key, None, "this is not readable text; type it again"))
            return ""
        return text

    def _report(self, refusal: ValidationError, model: type[BaseModel], prefix: str, reported: set[str]) -> None:
        for error in refusal.errors(include_url=False):
            name = str(error["loc"][0]) if error["loc"] else ""
            if name in model.model_fields and name not in reported:
                value = self.typed.get(prefix + name)
                self.problems.append(Problem(prefix + name, value, _remedy(error, model.model_fields[name], value)))
                reported.add(name)
            elif not reported:  # a check of the whole model, which a dropped key would have misled
                self.problems.append(Problem(prefix.rstrip(".") or "case", None, _message(error)))


def _with_key(part: object, key: str, value: object) -> dict[Any, Any] | None:
    """None where the key has no place in it."""
    part = {} if part is None else part
    return {**part, key: value} if isinstance(part, Mapping) and key not in part else None


def _with_step(steps: object, key: str, value: object) -> list[Any] | None:
    number, _, rest = key.partition(".")
    steps = [] if steps is None else steps
    if not (isinstance(steps, list | tuple) and rest and re.fullmatch("[1-9][0-9]{0,3}", number)):
        return None
    at = int(number) - 1
    step = _with_key(steps[at] if at < len(steps) else None, rest, value) if at <= len(steps) else None
    return [*steps[:at], step, *steps[at + 1 :]] if step else None


def _key_name(typed_key: object) -> str:
    return _as_a_key(typed_key) if isinstance(typed_key, str) else ""


@lru_cache(maxsize=1024)
def _as_a_key(text: str) -> str:
    return re.sub(r"[ _-]+", "_", tidy(text)).casefold()


def _shown_key(typed_key: object) -> str:
    text = str(typed_key).strip()[:60]
    return text if text and text.isprintable() else repr(text)


def _is_blank(value: object) -> bool:
    if isinstance(value, str):
        return not tidy(value)
    return value is None or (isinstance(value, Mapping | list | tuple) and not value)


def _unknown_key(name: str, model: type[BaseModel]) -> str:
    fields = model.model_fields
    meant = _ALSO_CALLED.get(name, name)
    within = [
        f"{key}{'.1' * bool(_sequence_among(_forms(field.annotation)))}.{meant}"
        for key, field in fields.items()
        if any(meant in each.model_fields for each in models_in(field.annotation))
    ]
    # A part's key that is spelt right comes before a key that only looks like it.
    alike = nearest(name, fields)
    offered = [alike] if alike and (not within or alike.endswith(f"_{meant}")) else []
    close = meant if meant in fields else listed([*offered, *within], "or")
    return f"unknown key; did you mean {close}?" if close else f"unknown key; the keys are {', '.join(fields)}"


def _some_keys(model: type[BaseModel]) -> str:
    names = list(model.model_fields)
    return ", ".join(names[:7]) + (", …" if len(names) > 7 else "")


@cache
def _forms_of(model: type[BaseModel], name: str) -> tuple[object, ...]:
    return _forms(model.model_fields[name].annotation)


def _forms(annotation: object) -> tuple[object, ...]:
    """The types that an annotation allows."""
    origin = get_origin(annotation)
    if origin is Annotated:
        return _forms(get_args(annotation)[0])
    if origin in (Union, UnionType):
        return tuple(form for member in get_args(annotation) for form in _forms(member))
    return (annotation,)


def _model_among(forms: tuple[object, ...]) -> type[BaseModel] | None:
    return next((form for form in forms if isinstance(form, type) and issubclass(form, BaseModel)), None)


def _sequence_among(forms: tuple[object, ...]) -> object:
    return next((form for form in forms if get_origin(form) in (list, tuple)), None)


def _kind(field: FieldInfo) -> str:
    return next((mark.kind for mark in field.metadata if isinstance(mark, Measured)), "number")


def _message(error: Mapping[str, Any]) -> str:
    return str(error["msg"][:1].lower() + error["msg"][1:]).removeprefix("value error, ")


def _remedy(error: Mapping[str, Any], field: FieldInfo, value: object) -> str:
    example = f" (for example {field.examples[0]})" if field.examples else ""
    match error["type"]:
        case "missing":
            return f"missing; add it{example}"
        case "greater_than" | "greater_than_equal" | "less_than" | "less_than_equal":
            return _slip(field, value) or f"give {_limits(field)}{example}"
        case "string_too_long":
            return f"shorten it to {error['ctx']['max_length']} characters"
        case "too_long":
            return f"give at most {error['ctx']['max_length']:,} of them"
        case "string_type":
            return f"give plain text{example}"
        case "list_type" | "tuple_type":
            return f"give a list{example}"
    message = _message(error)
    return message if "ambiguous" in message or "did you mean" in message else message + example


def _limits(field: FieldInfo) -> str:
    kind = _kind(field)
    unit, size = ("deg", 60) if kind == "angle" else (UNIT_OF[kind], 1)
    return listed(
        [
            f"{words} {limit / size:.12g} {unit}".rstrip()
            for name, words in _LIMIT_WORDS.items()
            for mark in field.metadata
            if (limit := getattr(mark, name, None)) is not None
        ]
    )


def _slip(field: FieldInfo, value: object) -> str | None:
    """The likely intent behind a value that is out of range."""
    kind = _kind(field)
    try:
        number = parse_quantity(value, kind)
    except ValueError:
        return None
    if kind == "percent" and 0 < number <= 1:
        return f"this is in per cent: if you mean {number * 100:.10g} %, write that; give {_limits(field)}"
    if kind in ("force", "speed", "angle") and number < 0:
        return f"it cannot be negative: give its size without the sign, {_limits(field)}"
    return None
