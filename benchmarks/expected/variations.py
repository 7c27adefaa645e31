"""What a rule does when one fact of its example is moved, as text.

The rule runs alone on the engine, with the facts that it had. A number is moved through a wide range, and each
threshold that shows is narrowed to two neighbours of three digits. That finds those in an action or in a formula that
it calls, as well as those in `when`. A choice takes each of its values, and a bearing is replaced by one of each type.
"""

import dataclasses
import inspect
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import Any, Literal, NamedTuple, get_args, get_origin, get_type_hints

import expert
from benchmarks.expected.conclusions import NOT_LISTED, fields_of, shown
from benchmarks.expected.runs import Inference, Run
from benchmarks.generated_cases import every_rule
from knowledge.catalogue import standard_catalogue
from knowledge.errors import OutOfRangeError
from knowledge.findings import Finding
from knowledge.model.bearing import Bearing, Variant
from rules.engine import Rule
from rules.engine.adapter import Added, Engine

BEARINGS = (
    "608", "61810", "6330", "7208B", "7010C", "3208", "QJ208", "1208", "NU208", "NJ2320", "30208", "22208", "23140",
    "NA4908", "HK2020", "51108", "81108", "29412",
)  # fmt: skip
_NUMBER = re.compile(r"(?<![A-Za-z\d])[−-]?\d+(?:[,.]\d+)*")
_TEMPERATURE = re.compile("temperature$|coldest|hottest")
_TEMPERATURES = (-200, -70, -45, -25, -5, 15, 35, 55, 75, 95, 115, 135, 165, 195, 225, 275, 450)
_A_DECADE = 900  # numbers of three digits
_DECADES = 3  # on either side of the example's value
_LONGEST_TEXT = 70
_LEFT_OUT = ("margin", "relation", "estimate", "formula", "numbers", "name")  # they follow from the rest


class Outcome(NamedTuple):
    """By name: what the findings say with their numbers left out, and those numbers."""

    words: dict[str, str]
    numbers: dict[str, Any]


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _outcome_of(findings: list[Any], echo: str) -> Outcome:
    """`echo` is the moved fact's own value: a sentence that only repeats it has not changed."""
    words: dict[str, str] = {}
    numbers: dict[str, Any] = {}
    for finding in findings:
        name = getattr(finding, "key", "") or type(finding).__name__.lower()
        while name in words:
            name += "'"
        fields, counted = fields_of(finding), len(numbers)
        sentence, remedy = finding.sentence(), fields.pop("remedy", "")
        text = sentence if remedy in sentence else f"{sentence} {remedy}"
        if echo:
            text = re.sub(rf"\b{re.escape(echo).replace('_', '[_ ]')}\b", "…", text)
        words[name] = _NUMBER.sub("#", text)
        for field, value in fields.items():
            slot = f"{name} =" if field == "value" else f"{name} {field}"
            if (field in NOT_LISTED and field != "value") or field in _LEFT_OUT or value is None:
                continue
            if is_number(value):
                numbers[slot] = value
            elif not isinstance(value, str):
                written = shown(value)
                words[slot] = _NUMBER.sub("#", written)
                numbers |= {f"{slot} with": " ".join(found)} if (found := _NUMBER.findall(written)) else {}
            elif field in ("value", "status") or value not in sentence:
                words[slot] = "…" if value == echo else _NUMBER.sub("#", value) if " " in value else value
        if len(numbers) == counted and (found := _NUMBER.findall(text)):
            numbers[f"{name} with"] = " ".join(found)
    return Outcome(words or {"": "concludes nothing"}, numbers)


def _numbers_in(value: Any, name: str, depth: int = 2) -> Iterator[tuple[str, float]]:
    """Those in a record, or in the first item of a list, with their dotted names."""
    if is_number(value):
        yield name, value
    elif depth:
        parts = fields_of(value) or ({"1": value[0]} if isinstance(value, list | tuple) and value else {})
        for key, each in parts.items():
            yield from _numbers_in(each, f"{name}.{key}", depth - 1)


def _replaced(whole: Any, path: list[str], value: float) -> Any:
    if not path:
        return value
    key, *rest = path
    if key == "1":
        others = () if isinstance(whole[0], Finding) else whole[1:]  # a second failure would hide the first one's limit
        return type(whole)([_replaced(whole[0], rest, value), *others])
    changes = {key: _replaced(getattr(whole, key), rest, value)}
    if dataclasses.is_dataclass(whole):
        return dataclasses.replace(whole, **changes)
    return whole._replace(**changes) if isinstance(whole, tuple) else whole.model_copy(update=changes)


class _Tries(Exception):
    pass


class _NoTrials:
    """Stops an action where it would start whole selections, which take too long to repeat."""

    def __getattr__(self, name: str) -> Any:
        raise _Tries


class Trial:
    """One rule on an engine of its own."""

    def __init__(self, firing: Any, inference: Inference) -> None:
        self.rule, self.arguments = firing.rule, firing.arguments
        production = next(each for each in inference.engine.productions if each.id == self.rule.id)
        self.engine = Engine([production])
        facts = inference.facts_before(self.rule.id)
        self.facts = {name: facts[name] for name in production.present}
        self.given = self.arguments | self.facts
        # Searching a recording, or solving an assembly for its steps, takes too long to repeat.
        self.acts = "recording" not in self.arguments and not {"assembly", "steps"} <= {*self.arguments}
        if self.rule.tries:
            self.arguments = self.arguments | {"trials": _NoTrials()}

    def outcome(self, name: str = "", value: Any = None) -> Outcome:
        fired: list[str] = []
        name, *path = name.split(".")
        try:
            value = _replaced(self.given[name], path, value) if path else value
            if name in self.facts:
                self.engine.infer(self.facts | {name: value}, lambda id: fired.append(id) or Added({}))
                if not fired:
                    return Outcome({"": "does not apply"}, {})
            if not self.acts:
                return Outcome({"": "applies"}, {})
            findings = list(self.rule.action(**self.arguments | ({name: value} if name in self.rule.reads else {})))
            return _outcome_of(findings, str(value) if isinstance(value, str | Bearing) and not path else "")
        except _Tries:
            return Outcome({"": "tries other bearings or duties"}, {})
        except (OutOfRangeError, expert.InputError):
            return Outcome({"": "refuses"}, {})
        except Exception:  # one fact moved alone can make a set that no case gives
            return Outcome({"": "cannot be worked out"}, {})


def _difference(old: str, new: str) -> str:
    """The words of `new` from the first to the last that differ."""
    before, after = old.split(), new.split()
    pairs = list(zip(before, after, strict=False))
    start = next((index for index, pair in enumerate(pairs) if pair[0] != pair[1]), len(pairs))
    while len(after) > start + 1 and len(before) > start + 1 and before[-1] == after[-1]:
        del before[-1], after[-1]
    text = " ".join(after[start:])
    return text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}…"


def _changes(old: Outcome, new: Outcome, steps: set[str] | None = None) -> str:
    """What is different in `new`. With `steps`, only those of the numbers that both have."""
    if "" in new.words:
        return new.words[""] if new != old else ""
    parts = [f"no {name}" for name in old.words if name not in new.words and name and " " not in name]
    for name, text in new.words.items():
        if text != old.words.get(name):
            if " " in name:
                parts.append(
                    f"{name} {text if len(text) <= _LONGEST_TEXT else _difference(old.words.get(name, ''), text)}"
                )
            elif name in old.words:
                parts += [f'{name} "{added}"'] if (added := _difference(old.words[name], text)) else []
            elif not any(slot.startswith(f"{name} ") for slot in (*new.words, *new.numbers)):
                parts.append(name)
    for name, number in new.numbers.items():
        wanted = steps is None or name in steps or name not in old.numbers
        if wanted and shown(number) != shown(old.numbers.get(name)):
            parts.append(f"{name} {shown(number)}")
    return ", ".join(parts)


def _place(value: float) -> int:
    """Counts the positive numbers of three digits, from 1.00."""
    decade = math.floor(math.log10(value))
    return decade * _A_DECADE + round(value / 10 ** (decade - 2)) - 100


def _number_at(place: int) -> float:
    decade, digits = divmod(place, _A_DECADE)
    return float(f"{digits + 100}e{decade - 2}")


def _same(first: Any, second: Any) -> bool:
    return math.isclose(first, second, rel_tol=1e-9) if is_number(first) and is_number(second) else first == second


def _edges(outcome: Any, low: int, high: int, steps: set[str]) -> Iterator[tuple[int, set[str]]]:
    """Each place after which the words change or a number jumps. A number that takes a third value only drifts."""
    first, last = outcome(low), outcome(high)
    steps = {name for name in steps if not _same(first.numbers.get(name), last.numbers.get(name))}
    if first.words == last.words and not steps:
        return
    if high - low == 1:
        yield low, steps
        return
    middle = (low + high) // 2
    between = outcome(middle).numbers
    steps = {name for name in steps if any(_same(between.get(name), end.numbers.get(name)) for end in (first, last))}
    yield from _edges(outcome, low, middle, steps)
    yield from _edges(outcome, middle, high, steps)


def limits_of(condition: Any) -> list[float]:
    """Read from its words, which every kind of condition has."""
    found = _NUMBER.findall(condition.text) if condition else []
    return [float(each.replace(",", "").replace("−", "-")) for each in found if each.count(".") < 2]


def number_lines(trial: Any, name: str, value: float, limits: Sequence[float] = ()) -> Iterator[str]:
    """`trial` has an `outcome` like that of a `Trial`. `limits` are thresholds that are known already."""
    value = value if math.isfinite(value) else 10.0
    whole = name == "count" or bool(_TEMPERATURE.search(name)) or min([value, *limits]) < 0
    if whole:
        number_at: Any = int
        grid = [1, 2] if name == "count" else list(_TEMPERATURES)
        samples = [2] if name == "count" else [-25, 95, 195]
        near = [round(limit) for limit in limits]
    else:
        number_at = _number_at
        decade = math.floor(math.log10(value)) if value else 0
        grid = [
            _place(step * 10.0**each) for each in range(decade - _DECADES, decade + _DECADES + 1) for step in (1.7, 5.3)
        ]
        samples = [_place(1.7 * 10.0 ** (decade - 1)), _place(5.3 * 10.0 ** (decade + 1))]
        near = [_place(limit) for limit in limits if limit]
        grid += [_place(value)] if value else []
    outcome = cache(lambda place: trial.outcome(name, number_at(place)))
    grid = sorted({*grid, *samples, *(place + side for place in near for side in (-1, 0, 1))})

    def sides(low: Any, below: Outcome, high: Any, above: Outcome, steps: set[str] | None) -> Iterator[str]:
        said = _changes(above, below, steps), _changes(below, above, steps)
        if any(said):
            yield f"{name} {shown(low)}: {said[0] or 'fires'}  |  {shown(high)}: {said[1] or 'fires'}"

    if not whole and 0 in limits and (zero := trial.outcome(name, 0.0)).words.get("") != "does not apply":
        yield from sides(-1, trial.outcome(name, -1.0), 0, zero, set())
    if not whole and (zero := trial.outcome(name, 0.0)).words != outcome(grid[0]).words:
        yield from sides(0, zero, number_at(grid[0]), outcome(grid[0]), set())
    for low, high in pairwise(grid):
        steps = {*outcome(low).numbers, *outcome(high).numbers} if high - low > 4 else set()
        for place, jumping in _edges(outcome, low, high, steps):
            yield from sides(number_at(place), outcome(place), number_at(place + 1), outcome(place + 1), jumping)
    usual = trial.outcome()
    for place in samples:
        moved = Outcome({}, {key: each for key, each in outcome(place).numbers.items() if each != number_at(place)})
        if said := _changes(Outcome({}, usual.numbers), moved):
            yield f"{name} {shown(number_at(place))}: {said}"
    for end, inner in ((grid[0], grid[1]), (grid[-1], grid[-2])):  # a number that has stopped moving is at its cap
        capped = {key: each for key, each in outcome(end).numbers.items() if each == outcome(inner).numbers.get(key)}
        if inner not in samples and (said := _changes(Outcome({}, usual.numbers), Outcome({}, capped))):
            yield f"{name} {shown(number_at(inner))} and beyond: {said}"


def literals(annotation: Any) -> list[Any]:
    if get_origin(annotation) is Literal:
        return list(get_args(annotation))
    if annotation is bool:
        return [False, True]
    return [] if get_origin(annotation) is tuple else [each for part in get_args(annotation) for each in literals(part)]


@cache
def _choices() -> dict[str, set[Any]]:
    """By fact: the values that a case or a bearing can give it, and those that any rule tests it for."""
    choices = defaultdict(set)
    annotations = [(name, field.annotation) for name, field in expert.Case.model_fields.items()]
    for name, annotation in (*annotations, *get_type_hints(Bearing).items(), *get_type_hints(Variant).items()):
        choices[name].update(literals(annotation))
    for rule in every_rule():
        for name, condition in rule.when.items():
            choices[name].update(each for each in condition.values if not is_number(each))
    return choices


def choice_lines(trial: Any, name: str, values: list[Any]) -> Iterator[str]:
    usual = trial.outcome(name, trial.given[name]) if name in trial.given else trial.outcome()
    by_change = defaultdict(list)
    for value in values:
        by_change[_changes(usual, trial.outcome(name, value))].append(shown(value))
    for said, alike in by_change.items():
        if said and not (said == "does not apply" and trial.rule.when[name].values):  # its condition says that
            yield f"{name} {', '.join(alike)}: {said}"


def _lines(trial: Trial) -> Iterator[str]:
    rule = trial.rule
    parameters = inspect.signature(rule.action).parameters
    tested = [name for name in trial.facts if rule.when[name].test]
    for name in dict.fromkeys((*tested, *(name for name in rule.reads if name in parameters and trial.acts))):
        value = trial.given.get(name)
        annotation = parameters[name].annotation if name in parameters else None
        if value is None and float in (annotation, *get_args(annotation)):
            value = parameters[name].default or 10.0
        if isinstance(value, Bearing):
            yield from choice_lines(trial, name, [each for each in map(standard_catalogue().find, BEARINGS) if each])
        elif is_number(value):
            yield from number_lines(trial, name, value, limits_of(rule.when.get(name)))
        elif value is None or isinstance(value, str | bool):
            values = _choices()[name].union(literals(bool if isinstance(value, bool) else annotation))
            yield from choice_lines(trial, name, sorted(values, key=str))
        for part, number in () if is_number(value) else _numbers_in(value, name):
            yield from (line for line in number_lines(trial, part, number) if _is_threshold(line))


def _is_threshold(line: str) -> bool:
    return (
        ("  |  " in line or " and beyond: " in line)
        and "cannot be worked out" not in line
        and " 0: refuses" not in line
    )


def paragraph(rule: Rule, run: Run) -> str:
    """The rule's conditions, then a line for each move that changes what it concludes."""
    lines = [f"when {name} {condition.text}" for name, condition in rule.when.items() if condition.text != "is known"]
    for firing in run.firings_of(rule)[:1]:
        lines += _lines(Trial(firing, run.firings[firing]))
    return "\n  ".join([rule.id, *(" ".join(line.split("\n")) for line in lines)])
