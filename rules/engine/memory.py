"""Working memory: the facts, and for each the firing that produced it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from knowledge.findings import Calculation, Entry, Finding, Statement
from rules.engine.adapter import Added, RuleBaseError
from rules.engine.rule import Rule

F = TypeVar("F", bound=Finding)


class Concluded(Added):
    """What an action made of its `arguments`. Every memory in which the firing is recalled shares it."""

    __slots__ = ("arguments", "entries", "findings", "given", "rule")
    facts: dict[str, Any]
    given: tuple[Any, ...]  # by which it is recalled

    def __init__(self, rule: Rule, arguments: dict[str, Any]) -> None:
        self.rule, self.arguments, self.facts, self.counted_by = rule, arguments, {}, None
        self.findings: list[Finding] = []
        self.entries: tuple[Entry, ...] = ()


@dataclass(slots=True, eq=False)
class Firing:
    """`arguments` are the facts and lists that the action was given."""

    rule: Rule
    memory: "Memory"
    findings: list[Finding]
    arguments: dict[str, Any]
    gathered: list["Firing"]

    @property
    def used(self) -> list[str]:
        return [*self.rule.needs, *filter(self.arguments.__contains__, self.rule.reads)]

    @property
    def sources(self) -> list["Firing"]:
        origins = self.memory.origins
        return [origins[name] for name in self.used if name in origins] + self.gathered


class Memory:
    """A fact is set once and never changes. `subject` names the bearing that this memory is about, if any.

    Nobody asks most memories for their reasons, so `firings` and `origins` are made from the `record` on demand.
    """

    def __init__(self, facts: Mapping[str, Any], subject: str = "", trials: object = None) -> None:
        self.subject = subject
        self.trials = trials  # what a rule that takes `trials` is given
        self.values = {name: value for name, value in facts.items() if value is not None}
        self.record: list[Concluded] = []
        self.lists: dict[str, list[Entry]] = {}
        self._parents: tuple[tuple[Memory, int], ...] = ()  # each with the length of its record at the branching
        self._not_inherited: Collection[str] = ()
        self._from_elsewhere: Mapping[str, Firing | None] = {}
        self._firings: list[Firing] = []
        self._origins: dict[str, Firing] | None = None
        self._in_origins = 0

    def branch(
        self,
        facts: Mapping[str, Any],
        subject: str = "",
        *,
        trials: object = None,
        beside: "Memory | None" = None,
        origins: Mapping[str, Firing | None] | None = None,
        reopened: Collection[str] = (),
    ) -> "Memory":
        """A memory that knows these facts as well as ours but the `reopened`, and keeps its own firings.

        What only `beside` knows is added. `origins` are firings elsewhere that some of the new facts rest on.
        """
        child = Memory(facts, subject, trials)
        own = ((self, len(self.record)),)
        child._parents = ((beside, len(beside.record)), *own) if beside else own
        child._not_inherited, child._from_elsewhere = (*child.values, *reopened), origins or {}
        child.values = (beside.values | self.values if beside else self.values) | child.values
        for name in reopened:
            del child.values[name]
        return child

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    def get(self, name: str, default: Any = None) -> Any:
        return self.values.get(name, default)

    def all(self, kind: type[F]) -> list[F]:
        return [finding for each in self.record for finding in each.findings if isinstance(finding, kind)]

    def entries(self, name: str) -> list[Any]:
        return [*self.lists.get(name, ())]

    @property
    def firings(self) -> list[Firing]:
        firings = self._firings
        for each in self.record[len(firings) :]:
            gathered = [
                firing
                for name in each.rule.gathers
                for firing, earlier in zip(firings, self.record, strict=False)
                for entry in earlier.entries
                if name == entry.LIST
            ]
            firings.append(Firing(each.rule, self, each.findings, each.arguments, gathered))
        return firings

    @property
    def origins(self) -> dict[str, Firing]:
        if self._origins is None or self._in_origins != len(self.record):
            self._origins, self._in_origins = self._origins_after(len(self.record)), len(self.record)
        return self._origins

    def _origins_after(self, steps: int) -> dict[str, Firing]:
        origins: dict[str, Firing] = {}
        for parent, at_the_branching in self._parents:
            origins |= parent._origins_after(at_the_branching)
        for name in self._not_inherited:
            origins.pop(name, None)
        origins |= {name: firing for name, firing in self._from_elsewhere.items() if firing}
        own = zip(self.record[:steps], self.firings, strict=False)
        return origins | {name: firing for each, firing in own for name in each.facts}

    def fire(self, rule: Rule) -> Concluded:
        """Runs the rule's action and records it."""
        values = self.values
        arguments = {}
        for name in rule.reads:  # quicker than a comprehension, on the hottest path of all
            if name in values:
                arguments[name] = values[name]
        for name in rule.gathers:
            arguments[name] = self.entries(name)
        concluded = Concluded(rule, arguments)
        for finding in rule.action(**arguments, trials=self.trials) if rule.tries else rule.action(**arguments):
            # A rule that passes on another's verdict has named that rule already.
            finding.rule = finding.rule or rule.id
            finding.code = finding.code or rule.code or finding.rule
            if finding.category == "general":
                finding.category = rule.category
            if isinstance(finding, Statement):
                if key := finding.key:
                    if key not in rule.decides:
                        raise RuleBaseError(f"{rule.id} concludes {key!r}, which is not in its `decides`")
                    if key in values:
                        continue
                    values[key] = concluded.facts[key] = finding.value
                if isinstance(finding, Calculation):
                    finding.topic = rule.topic
            elif isinstance(finding, Entry):
                self.lists.setdefault(finding.LIST, []).append(finding)
                concluded.entries += (finding,)
            concluded.findings.append(finding)
        if concluded.findings:
            self.record.append(concluded)
        return concluded
