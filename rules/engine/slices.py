"""The fewest rules of a stage that give what is wanted of it."""

from collections.abc import Collection, Sequence

from rules.engine.order import Order, lists_of
from rules.engine.rule import Rule


def _facts_of(rule: Rule) -> tuple[str, ...]:
    return (*rule.when, *rule.reads, *rule.decides)


def _possible(rules: Sequence[Rule], given: frozenset[str]) -> list[Rule]:
    """Without those that a given fact blocks, and those that wait for a fact that nothing then supplies."""
    left = [
        rule for rule in rules if given.isdisjoint(rule.decides[:1]) and given.isdisjoint(rule.when.keys() - rule.needs)
    ]
    while True:
        supplied = given.union(*(rule.decides for rule in left))
        fewer = [rule for rule in left if supplied.issuperset(rule.needs)]
        if len(fewer) == len(left):
            return left
        left = fewer


def leading_to(target: Rule, rules: Sequence[Rule], given: frozenset[str]) -> list[Rule] | None:
    """In their order, ending with the target. None where it may fire before all its facts are settled.

    No rule below the last moment at which one of those facts can be decided has fired by then, so none is needed.
    """
    rules = _possible(rules, given)
    order = Order([rules])
    for fact in given:
        order.deciders.pop(fact, None)
    own = next((place for place, rule in enumerate(rules) if rule is target), -1)
    sources = {place for fact in _facts_of(target) for place in order.deciders.get(fact, ()) if place != own}
    sources -= {place for fact in target.decides[:1] for place in order.deciders[fact] if place > own}  # they lose
    last = max((order.moment(place).place for place in sources), default=-1)
    if last >= own or target.gathers or target.tries:
        return None
    needed: set[int] = set()
    while sources:
        needed |= sources
        if any(rules[place].gathers or rules[place].tries for place in sources):
            return [*rules[: int(last) + 1], target]
        facts = {fact for place in sources for fact in _facts_of(rules[place])}
        sources = {place for fact in facts for place in order.deciders.get(fact, ()) if place <= last} - needed
    return [*(rules[place] for place in sorted(needed)), target]


def only_adding_to(lists: Collection[str], rules: Sequence[Rule]) -> set[str]:
    """The ids of the rules that do nothing but fill those lists, unless a rule gathers them."""
    unread = set(lists).difference(*(rule.gathers for rule in rules))
    return {rule.id for rule in rules if not rule.decides and set() < lists_of(rule.action) <= unread}
