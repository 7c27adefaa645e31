"""A rule, as data."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from knowledge.findings import Category, Finding
from knowledge.model.result import RuleInfo
from rules.engine.conditions import ABSENT, Condition

Conclusions = Iterator[Finding]


@dataclass(slots=True)  # not frozen, which would slow each start
class Rule:
    """Fires once, when its conditions hold and the first fact that it `decides` is still open.

    The action receives the facts in `reads` that exist, and the lists in `gathers` as they stand.
    An action that concludes nothing has not fired. `fires` and `quiet` are example cases in YAML.
    """

    id: str
    name: str
    topic: str
    because: str | Callable[[], str]
    basis: str
    when: Mapping[str, Condition]
    reads: tuple[str, ...]
    gathers: tuple[str, ...]
    decides: tuple[str, ...]
    action: Callable[..., Conclusions]
    fires: str
    quiet: str
    category: Category = "general"
    code: str = ""  # of its findings, in place of its id
    was: tuple[str, ...] = ()  # the ids of rules that were merged into this one
    states: tuple[tuple[str, Any], ...] = ()  # each fact and value that a short form writes out
    so_far: tuple[str, ...] = ()  # facts and lists that it reads knowing that a later rule may supply them
    tries: bool = False  # the action takes `trials`
    needs: tuple[str, ...] = field(init=False, compare=False)  # the facts that it waits for
    rests_on: tuple[str, ...] = field(init=False, compare=False)  # the facts that bear on what it adds, once it fires

    def __post_init__(self) -> None:
        self.rests_on = self.reads + self.decides[1:]
        self.needs = tuple([fact for fact, test in self.when.items() if test is not ABSENT])

    @property
    def rationale(self) -> str:
        return " ".join((self.because() if callable(self.because) else self.because).split())

    def describe(self) -> RuleInfo:
        return RuleInfo(
            id=self.id,
            name=self.name,
            topic=self.topic,
            rationale=self.rationale,
            basis=self.basis,
            conditions=[f"{fact} {condition.text}" for fact, condition in self.when.items()],
            concludes=list(self.decides),
            fires_on=self.fires,
            quiet_on=self.quiet,
        )
