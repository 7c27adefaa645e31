"""When a rule can fire, worked out from the rules alone.

The engine fires the topmost rule that is ready. So a rule fires at its own place, unless it waits for a fact from a
lower one. A rule that does not wait for a fact, and only looks whether it is there, must stand below all who supply it.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from types import CodeType, FunctionType
from typing import NamedTuple

from knowledge.findings import Entry
from rules.engine.conditions import ABSENT
from rules.engine.rule import Rule


class Moment(NamedTuple):
    """When a rule can fire: at its own `place`, or some `steps` after the lower rule that it waits for."""

    stage: int
    place: float
    steps: int = 0


class Order:
    """Stages as one list. What the rules with an id in `given_by` decide counts as given."""

    def __init__(self, stages: Sequence[Sequence[Rule]], given_by: Collection[str] = ()) -> None:
        self.rules = [rule for stage in stages for rule in stage]
        self.stage_of = [number for number, stage in enumerate(stages) for _ in stage]
        self.deciders: dict[str, list[int]] = defaultdict(list)
        for place, rule in enumerate(self.rules):
            for fact in rule.decides if rule.id not in given_by else ():
                self.deciders[fact].append(place)
        self._moments: dict[tuple[int, int | None], Moment] = {}

    def moment(self, place: int, after: int | None = None) -> Moment:
        """The latest, if it waits for all who decide its facts, or only for those that can follow `after`."""
        if (moment := self._moments.get((place, after))) is None:
            moment = self._moments[place, after] = Moment(self.stage_of[place], place)
            for source in self._awaited(place, after):
                stage, last, steps = self.moment(source, after)
                if stage == moment.stage and last >= moment.place:
                    moment = max(moment, Moment(stage, last, steps + 1))
            self._moments[place, after] = moment
        return moment

    def _awaited(self, place: int, after: int | None) -> Iterator[int]:
        rule = self.rules[place]
        known = () if after is None else self.rules[after].needs
        for fact in rule.needs:
            for source in self.deciders.get(fact, ()) if fact not in known else ():
                if after is None:
                    yield source
                elif self.moment(source).place >= place:  # else it is done in time, whatever it follows
                    other = self.rules[source]
                    if _can_follow(rule, other) and _can_follow(other, self.rules[after]):
                        yield source

    def read_too_early(self) -> Iterator[str]:
        """Each optional fact, ABSENT test and gathered list that a later rule could still supply."""
        for place, rule in enumerate(self.rules):
            for name in dict.fromkeys((*rule.when, *rule.reads, *rule.gathers)):
                if name in rule.needs or name in rule.so_far:
                    continue
                if late := self._late(place, name):
                    yield (
                        f"{rule.id} reads {name!r} before {late.id} may supply it; move {rule.id} below that rule and "
                        f"what it waits for, or write so_far=({name!r},) if it means what is known by then"
                    )

    def _late(self, place: int, name: str) -> Rule | None:
        rule, own = self.rules[place], Moment(self.stage_of[place], place)
        gathered = name in rule.gathers
        sources = range(len(self.rules)) if gathered else self.deciders.get(name, ())
        for source in sources:
            if source >= place and name in rule.decides[:1]:
                break  # a lower rival is meant to lose
            other = self.rules[source]
            follows = source != place and self.moment(source) > own and _can_follow(other, rule)
            if follows and self.moment(source, place) > own and (not gathered or name in lists_of(other.action)):
                return other
        return None


def _can_follow(rule: Rule, earlier: Rule) -> bool:
    """False where what the earlier rule needed or wrote out keeps this one from firing."""
    if rule.decides and rule.decides[0] in earlier.needs:
        return False
    for fact, value in earlier.states[:1] if earlier.decides else ():
        if (condition := rule.when.get(fact)) and condition.test and not condition.test(value):
            return False
    for fact in earlier.needs:
        if (condition := rule.when.get(fact)) is ABSENT:
            return False
        if condition and condition.test and (values := earlier.when[fact].values):
            stated = earlier.when[fact].test
            if stated and stated(values[0]) and not any(map(condition.test, values)):
                return False
    return True


@cache
def lists_of(function: FunctionType) -> frozenset[str]:
    """The lists that an action may add to, by the classes of entry that it and the functions it calls name."""
    found, seen, waiting = set(), set(), [function]
    while waiting:
        each = waiting.pop()
        named = [each.__globals__.get(name) for name in _names_in(each.__code__)]
        for thing in (*named, *(cell.cell_contents for cell in each.__closure__ or ())):
            if isinstance(thing, type) and issubclass(thing, Entry) and hasattr(thing, "LIST"):
                found.add(thing.LIST)
            elif isinstance(thing, FunctionType) and thing not in seen and thing.__module__.startswith("rules."):
                seen.add(thing)
                waiting.append(thing)
    return frozenset(found)


def _names_in(code: CodeType) -> list[str]:
    inner = (name for each in code.co_consts if isinstance(each, CodeType) for name in _names_in(each))
    return [*code.co_names, *inner]
