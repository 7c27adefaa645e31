"""The same rules on experta's own matcher, with nothing recalled: the reference that ours is tested against."""

import bisect
from collections.abc import Iterable
from functools import cache
from operator import attrgetter
from typing import Any

from rules.engine.adapter import Added, Engine, Facts, Recall, Test, experta


class _Box:
    """Hides a value from experta, which would freeze it, need its hash, and take True for 1."""

    __slots__ = ("value",)

    def __init__(self, value: Any) -> None:
        self.value = value


@cache
def _fact_class(name: str) -> Any:
    # One class a name: a predicate then never sees an unrelated fact.
    return type(name, (experta.Fact,), {})


def _pattern(name: str, test: Test | None = None) -> Any:
    if test is None:
        return _fact_class(name)()
    return _fact_class(name)(box=experta.P(lambda box: test(box.value)))


class ExactStrategy(experta.abstract.Strategy):  # type: ignore[misc]
    """Orders by salience, then id, and removes a cancelled activation wherever it stands among its ties."""

    def _update_agenda(self, agenda: Any, added: Iterable[Any], removed: Iterable[Any]) -> None:
        if cancelled := {activation.rule._wrapped.rank for activation in removed}:
            agenda.activations[:] = [each for each in agenda.activations if each.key not in cancelled]
        for activation in added:
            activation.key = activation.rule._wrapped.rank
            bisect.insort(agenda.activations, activation, key=attrgetter("key"))

    update_agenda = _update_agenda  # without the logging around it


class ReteEngine(Engine):
    __matcher__ = experta.matchers.ReteMatcher
    __strategy__ = ExactStrategy

    def _connect(self) -> None:
        self._watched = {name for each in self.productions for name in (*each.present, *each.absent)}
        self._take_in = self._declare

    def get_rules(self) -> list[Any]:
        rules = []
        for place, production in enumerate(self.in_order.values()):
            patterns = [_pattern(name, test) for name, test in production.present.items()]
            patterns += [experta.NOT(_pattern(name)) for name in production.absent]
            rules.append(self.compiled(production.id, *patterns))
            rules[-1]._wrapped.rank = -place  # experta copies the rule, but not its action
        return rules

    def _declare(self, added: Added) -> None:
        for name, value in added.facts.items():
            if value is not None and name in self._watched:
                self.facts.declare(_fact_class(name)(box=_Box(value)))

    def _start(self, facts: Facts, recall: Recall | None) -> None:
        self.facts, self.agenda = experta.factlist.FactList(), experta.agenda.Agenda()
        self.matcher.reset()
        self.facts.declare(experta.InitialFact())
        self._declare(Added(facts))
