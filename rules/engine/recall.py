"""Spares a rule the firing that it has already had on the same facts, for another bearing or another trial.

An action sees nothing but its arguments, so equal arguments give equal findings. A rule that takes `trials` sees more,
and always fires. Findings can be changed by whoever is handed them, so nothing is recalled beyond one piece of work.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import repeat
from typing import Any

from rules.engine.memory import Concluded, Memory
from rules.engine.rule import Rule

Precedents = dict[tuple[object, str | None], dict[str, Concluded]]

_PRECEDENTS: ContextVar[Precedents | None] = ContextVar("precedents", default=None)
_UNKNOWN = repeat(object())  # a fact may be None


@contextmanager
def recalling(kept: Precedents | None = None) -> Iterator[None]:
    """One piece of work, such as a selection with all its trials. Pieces that hand out no findings may share `kept`."""
    kept = _PRECEDENTS.get() if kept is None else kept
    token = _PRECEDENTS.set({} if kept is None else kept)
    try:
        yield
    finally:
        _PRECEDENTS.reset(token)


class Turns:
    """The turns of the rules in one run of a stage.

    Each rule has two precedents: its first firing for this subject, and its latest for any.
    """

    __slots__ = ("_given", "_latest", "_memory", "_own", "_rules", "_value_of", "recalls")

    def __init__(self, stage: object, rules: Mapping[str, Rule], memory: Memory) -> None:
        self._rules, self._memory, self._value_of = rules, memory, memory.values.get
        kept = _PRECEDENTS.get()
        self.recalls = kept is not None
        kept = {} if kept is None else kept
        self._own, self._latest = kept.setdefault((stage, memory.subject), {}), kept.setdefault((stage, None), {})
        self._given: tuple[Any, ...] | None = None  # to the rule that could not be recalled

    def recall(self, id: str) -> Concluded | None:
        rule, memory = self._rules[id], self._memory
        given = tuple(map(self._value_of, rule.rests_on, _UNKNOWN)) if rule.rests_on else ()
        if rule.gathers:
            given += tuple(map(memory.entries, rule.gathers))
        try:
            if (found := self._own.get(id)) is None or found.given != given:
                if (latest := self._latest.get(id)) is found or latest is None or latest.given != given:
                    self._given = given
                    return None
                if found is None:
                    self._own[id] = latest
                found = latest
        except ValueError:  # arrays do not say whether they are equal
            self._given = given
            return None
        if found.findings:
            memory.record.append(found)
            if found.facts:
                memory.values |= found.facts
            for entry in found.entries:
                memory.lists.setdefault(entry.LIST, []).append(entry)
        return found

    def fire(self, id: str) -> Concluded:
        rule, given = self._rules[id], self._given
        concluded = self._memory.fire(rule)
        if given is not None and not rule.tries:
            concluded.given = given
            self._latest[id] = concluded
            self._own.setdefault(id, concluded)
        return concluded
