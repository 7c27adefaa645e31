"""The only module that imports experta. `docs/architecture.md` lists the traps that it absorbs.

A fact is one named value, declared once and never changed. A production is a plain conjunction of tests on
facts and absences of facts, so it needs none of experta's OR, EXISTS, NOT(AND()) or `modify`.
"""

import collections
import collections.abc
import logging
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import compress
from operator import is_not
from typing import Any


@contextmanager
def _harmless_import() -> Iterator[None]:
    """experta's frozendict needs `collections.Mapping`, and experta installs a root log handler."""
    root = logging.getLogger()
    handlers = list(root.handlers)
    alias_needed = "Mapping" not in vars(collections)
    vars(collections).setdefault("Mapping", collections.abc.Mapping)
    try:
        yield
    finally:
        if alias_needed:
            del vars(collections)["Mapping"]
        root.handlers[:] = handlers


with _harmless_import():
    import experta as experta
    from experta.abstract import Matcher, Strategy
    from experta.activation import Activation

# An application that logs at INFO would otherwise get a line for every fact.
logging.getLogger("experta").setLevel(logging.WARNING)

STEP_LIMIT = 5000
_WORDS_KEPT = 64
Test = Callable[[Any], bool]
Facts = Mapping[str, Any]


class RuleBaseError(Exception):
    """A fault in the rules themselves, not in a case."""


@dataclass(frozen=True)
class Production:
    """Fires when each fact in `present` exists and passes its test, if any, and none in `absent` exists."""

    id: str
    salience: int
    present: Mapping[str, Test | None]
    absent: Sequence[str]


class Added:
    """The facts of one firing. The matcher notes here what they do to its counters, for when the firing is recalled."""

    __slots__ = ("change", "counted_by", "facts")

    def __init__(self, facts: Facts) -> None:
        self.facts = facts
        self.counted_by: object = None
        self.change = 0


Fire = Callable[[str], Added]
Recall = Callable[[str], Added | None]


class _Watch:
    """What one fact does to the counters of an `IndexedMatcher`."""

    __slots__ = ("by_word", "known", "last", "last_change", "tests")

    def __init__(self) -> None:
        self.known = 0  # what any value does
        self.tests: dict[Test, int] = {}
        self.by_word: dict[str | bool, int] = {}
        self.last: Any = None
        self.last_change = 0

    def change_by(self, value: Any) -> int:
        is_word = type(value) in (str, bool)
        if not is_word or (change := self.by_word.get(value)) is None:
            change = self.known
            for test, conditions in self.tests.items():
                if test(value):
                    change += conditions
            if is_word and len(self.by_word) < _WORDS_KEPT:
                self.by_word[value] = change
        self.last, self.last_change = value, change
        return change


class IndexedMatcher(Matcher):  # type: ignore[misc]
    """Offers the topmost rule that is ready, and tests a fact only if it differs from that of the last run.

    Each rule has a counter, which goes up for a condition that holds, and down for a fact that must be absent and for
    the rule's own turn. Its top bit is set just when the rule is ready. The counters lie side by side in one integer,
    the topmost rule's highest, so one addition shows a fact to every rule that names it.

    experta's Rete network polls every rule after every firing and pays for joins that these rules do not have.
    The tests require both matchers to give the same traces.
    """

    def __init__(self, engine: "Engine") -> None:
        super().__init__(engine)
        longest = max((len(each.present) + len(each.absent) for each in engine.productions), default=0)
        width = (longest + 1).bit_length() + 1
        watches: dict[str, _Watch] = collections.defaultdict(_Watch)
        self.turns: dict[int, tuple[str, int]] = {}  # by the top bit of its counter: a rule, and one on that counter
        self.activations: dict[str, Any] = {}
        self.none_met = self.top_bits = 0
        for place, production in enumerate(reversed(engine.in_order.values())):
            one = 1 << place * width
            full = one << width - 1
            self.none_met += full - one * len(production.present)
            self.top_bits |= full
            self.turns[full.bit_length()] = (production.id, one)
            for name, test in production.present.items():
                watch = watches[name]
                if test is None:
                    watch.known += one
                else:
                    watch.tests[test] = watch.tests.get(test, 0) + one
            for name in production.absent:
                watches[name].known -= one
        self.watches = dict(watches)
        self._given: list[Any] = [None] * len(watches)  # to the last run, in the order of the watches
        self._changes = [0] * len(watches)
        self._at_the_start = self.none_met
        self._in_order = list(watches.values())
        self.counters = self._turn = 0
        self.recall: Recall | None = None

    def reset(self, given: Facts, recall: Recall | None) -> None:
        now, before, changes = list(map(given.get, self.watches)), self._given, self._changes
        for place in compress(range(len(now)), map(is_not, now, before)):
            value, watch = now[place], self._in_order[place]
            change = 0 if value is None else watch.change_by(value) if watch.tests else watch.known
            if change != changes[place]:
                self._at_the_start += change - changes[place]
                changes[place] = change
            before[place] = value
        self.counters, self.recall = self._at_the_start, recall

    def count(self, added: Added) -> None:
        """Takes in the rule's turn, and the facts that it added."""
        change = -self._turn
        for name, value in added.facts.items():
            if value is not None and (watch := self.watches.get(name)):
                if not watch.tests:
                    change += watch.known
                else:
                    change += watch.last_change if value is watch.last else watch.change_by(value)
        added.counted_by, added.change = self, change
        self.counters += change

    def changes(self) -> tuple[Sequence[Any], Sequence[Any]]:
        counters, top_bits, turns, recall = self.counters, self.top_bits, self.turns, self.recall
        while ready := counters & top_bits:
            id, self._turn = turns[ready.bit_length()]
            if not (recall and (added := recall(id))):
                self.counters = counters
                if (activation := self.activations.get(id)) is None:
                    activation = self.activations[id] = Activation(self.engine.compiled(id), ())
                return (activation,), ()
            if added.counted_by is not self:
                self.count(added)
            counters += added.change
        self.counters = counters
        return (), ()


class _OneAtATime(Strategy):  # type: ignore[misc]
    """The matcher offers the topmost rule alone, so there is nothing to order and nothing to cancel."""

    def _update_agenda(self, agenda: Any, added: Iterable[Any], removed: Iterable[Any]) -> None:
        agenda.activations += added

    update_agenda = _update_agenda  # without the logging around it


class Engine(experta.KnowledgeEngine):  # type: ignore[misc]
    """Built once and reset for each run. It holds state, so each thread needs its own."""

    __matcher__: Any = IndexedMatcher
    __strategy__: Any = _OneAtATime

    def __init__(self, productions: Sequence[Production]) -> None:
        self.productions = productions
        self.in_order = {each.id: each for each in sorted(productions, key=lambda each: (-each.salience, each.id))}
        self._fire: Fire = _nothing
        self._steps = 0
        super().__init__()
        self._connect()

    def _connect(self) -> None:
        self._take_in, self.get_activations = self.matcher.count, self.matcher.changes

    def compiled(self, id: str, *patterns: Any) -> Any:
        """As an experta rule. Most rules never come to fire in a process, and are spared this."""

        def action(_engine: Any, **_bound: Any) -> None:
            self._steps -= 1
            if self._steps < 0:
                raise RuleBaseError("the rules did not settle within the limit of steps")
            self._take_in(self._fire(id))

        action.__name__ = id
        return experta.Rule(*patterns, salience=self.in_order[id].salience)(action)

    def get_deffacts(self) -> list[Any]:
        # DefFacts are shared between engines, and so between threads.
        return []

    def infer(self, facts: Facts, fire: Fire, recall: Recall | None = None, step_limit: int = STEP_LIMIT) -> None:
        """Runs to quiescence. `fire` gets the id of each rule that fires and returns the facts that it adds.

        `recall` is asked first. Where it knows those facts from an earlier firing, the rule need not fire again.
        """
        self._fire, self._steps = fire, step_limit
        self._start(facts, recall)
        try:
            self.run()
        finally:
            self._fire, self.matcher.recall = _nothing, None  # an idle engine must not keep a whole solution alive

    def _start(self, facts: Facts, recall: Recall | None) -> None:
        self.matcher.reset(facts, recall)


def _nothing(_id: str) -> Added:
    return Added({})
