"""Topics that run together on one engine, each a named phase after the one before."""

import threading
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from copy import copy
from functools import cache, lru_cache
from typing import Any

from knowledge.facts import declared
from rules.engine.adapter import Engine, Production, RuleBaseError, Test
from rules.engine.checks import misspellings, undeclared
from rules.engine.conditions import ABSENT
from rules.engine.memory import Memory
from rules.engine.order import Order
from rules.engine.recall import Turns
from rules.engine.rule import Rule
from rules.engine.slices import leading_to, only_adding_to
from rules.engine.topic import Topic

_PARTS_KEPT = 96
_LONGEST_PART = 120  # rules; a longer one saves too little to pay for the times that the whole must follow


def _faults(topics: Sequence[Topic], provided: Collection[str]) -> Iterator[str]:
    own = {fact.name: fact for topic in topics for fact in topic.facts}
    lookup = (lambda name: own.get(name) or declared(name)) if own else declared
    seen: set[str] = set()
    for topic in topics:
        yield from (f"{topic.name} labels the fact {undeclared(name)}" for name in topic.labels if not lookup(name))
        for rule in topic.rules:
            if rule.id in seen:
                yield f"two rules have the id {rule.id}"
            seen.add(rule.id)
            if not (rule.because and rule.basis):
                yield f"{rule.id} needs a rationale and a basis"
            if not topic.vetted:
                yield from (f"{rule.id} {fault.text}" for fault in misspellings(rule, lookup))
            for name in (*rule.when, *rule.reads):
                if name not in provided and lookup(name):
                    yield f"{rule.id} uses the fact {name!r}, which nothing provides by this stage"


def _production(rule: Rule, place: int) -> Production:
    absent = [fact for fact, condition in rule.when.items() if condition is ABSENT]
    present = {fact: condition.test for fact, condition in rule.when.items() if condition is not ABSENT}
    return Production(rule.id, -place, present, tuple(dict.fromkeys([*absent, *rule.decides[:1]])))


class Stage:
    """`given` names the facts that may be in memory when the stage starts. Unless `vet`, the caller sees to that."""

    engine_class = Engine

    def __init__(self, topics: Sequence[Topic], given: Iterable[str], vet: bool = True) -> None:
        self.topics = tuple(topics)
        self.given = frozenset(given)
        self.rules = [rule for topic in topics for rule in topic.rules]
        self.facts = self.given.union(*(rule.decides for rule in self.rules))
        if vet:
            self.vet()
        self._by_id = {rule.id: rule for rule in self.rules}
        self._whole = self
        self._start_afresh()

    def vet(self) -> None:
        faults = list(dict.fromkeys(_faults(self.topics, self.facts)))
        if not (faults or any(topic.vetted for topic in self.topics)):
            faults = list(Order([self.rules]).read_too_early())
        if faults:
            raise RuleBaseError("\n".join(faults))

    def _start_afresh(self) -> None:
        self._local = threading.local()
        self._part = lru_cache(_PARTS_KEPT)(self._new_part)
        self._tests, self._named = cache(self._rules_by_test), cache(self._facts_named)
        self.without = cache(self._without)

    def part_for(self, id: str, known: Mapping[str, Any], varying: Collection[str] = ()) -> "Stage | None":
        """A shorter stage in which that rule concludes just what it would in this one.

        It holds for a start from the `known` facts, and from any values of the `varying` ones. It is cut by the names
        of the facts first, so that few of their values are left to tell one part from another.
        """
        given = self._named().intersection((*known, *varying))
        if not (by_names := self._part(id, given, frozenset())):
            return None
        settled = known.keys() - varying
        unmet = (ids for (fact, test), ids in by_names._tests().items() if fact in settled and not test(known[fact]))
        part = by_names._part(id, given, frozenset().union(*unmet))
        return part if part and len(part.rules) <= _LONGEST_PART else None

    def _facts_named(self) -> frozenset[str]:
        """Those whose presence decides whether a rule can fire."""
        return frozenset(fact for rule in self.rules for fact in (*rule.when, *rule.decides))

    def _rules_by_test(self) -> dict[tuple[str, Test], list[str]]:
        tests: dict[tuple[str, Test], list[str]] = {}
        for rule in self.rules:
            for fact, condition in rule.when.items():
                if condition.test:
                    tests.setdefault((fact, condition.test), []).append(rule.id)
        return tests

    def _new_part(self, id: str, given: frozenset[str], unmet: frozenset[str]) -> "Stage | None":
        possible = [rule for rule in self.rules if rule.id not in unmet]
        rules = leading_to(self._by_id[id], possible, given) if id in self._by_id else None
        return self._with_only(rules) if rules else None

    def _without(self, *lists: str) -> "Stage":
        """For where nobody reads those lists. There is no telling what a site's rules add to, so they keep it whole."""
        if not lists or any(topic.vetted for topic in self.topics):
            return self
        spared = only_adding_to(lists, self.rules)
        return self._with_only([rule for rule in self.rules if rule.id not in spared])

    def _with_only(self, rules: list[Rule]) -> "Stage":
        part = copy(self)
        part.rules = rules
        part._start_afresh()
        return part

    def _new_engine(self) -> Engine:
        return self.engine_class([_production(rule, place) for place, rule in enumerate(self.rules)])

    def run(self, memory: Memory) -> Memory:
        # An action may start another run of this stage, so an engine in use is off the shelf.
        idle: list[Engine] = self._local.__dict__.setdefault("idle", [])
        engine = idle.pop() if idle else self._new_engine()
        turns = Turns(self._whole, self._by_id, memory)
        try:
            engine.infer(memory.values, turns.fire, turns.recall if turns.recalls else None)
        finally:
            idle.append(engine)
        return memory
