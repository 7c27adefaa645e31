"""The tests that a rule's `when` applies to a fact. A plain value there means "equal to"."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, partial
from operator import ge, gt, le, lt
from typing import Any

from knowledge.text import listed, sig


@dataclass(frozen=True)
class Condition:
    text: str
    test: Callable[[Any], bool] | None = None
    values: tuple[Any, ...] = ()  # those that it names, so that a misspelt one can be found
    limits: tuple[float, ...] = ()  # its thresholds, so that each can be tried from both sides


KNOWN = Condition("is known")
ABSENT = Condition("is not known")


def _shown(values: tuple[Any, ...]) -> str:
    return listed([("yes" if value else "no") if isinstance(value, bool) else str(value) for value in values], "or")


@lru_cache(maxsize=2048, typed=True)  # rules that share a condition share its test, which is then made once
def _one_of(*values: Any) -> Condition:
    # True equals 1 in Python, so being a flag is part of the match.
    allowed = {(isinstance(value, bool), value) for value in values}
    return Condition(f"is {_shown(values)}", lambda value: (isinstance(value, bool), value) in allowed, values)


def one_of(*values: Any) -> Condition:
    return _one_of(*values)


def other_than(*values: Any) -> Condition:
    excluded = {(isinstance(value, bool), value) for value in values}
    return Condition(f"is not {_shown(values)}", lambda value: (isinstance(value, bool), value) not in excluded, values)


def above(limit: float) -> Condition:
    return Condition(f"is above {sig(limit, 6)}", partial(lt, limit), limits=(limit,))


def at_least(limit: float) -> Condition:
    return Condition(f"is at least {sig(limit, 6)}", partial(le, limit), limits=(limit,))


def below(limit: float) -> Condition:
    return Condition(f"is below {sig(limit, 6)}", partial(gt, limit), limits=(limit,))


def at_most(limit: float) -> Condition:
    return Condition(f"is at most {sig(limit, 6)}", partial(ge, limit), limits=(limit,))


def between(low: float, high: float) -> Condition:
    """Above `low`, up to and including `high`."""
    text = f"is above {sig(low, 6)} and at most {sig(high, 6)}"
    return Condition(text, lambda value: low < value <= high, limits=(low, high))


def where(text: str, test: Callable[[Any], bool]) -> Condition:
    return Condition(text, test)
