"""Runs one support through the stages. It orders the work and judges nothing."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from expert.workflows.heat import Rounds
from expert.workflows.named_bearing import joint_facts, named_facts, reconciled
from knowledge.cases.known_sheet import lacking
from knowledge.catalogue import Catalogue, standard_catalogue
from knowledge.errors import InputError, Problem
from knowledge.families.kinds import family_named
from knowledge.model.bearing import Bearing
from knowledge.model.case import Case, DataSheet
from knowledge.model.keys import field_at
from knowledge.model.machine import Machine
from knowledge.spherical.named import names_a_joint
from rules.candidate import Candidate
from rules.engine import Memory, Stage
from rules.engine.memory import Firing
from rules.inputs.needs import MAY_BE_UNKNOWN
from rules.plain.designs import Design
from rules.sizing.versions import Advice, best_first
from rules.stages import RuleBase, standard_rules

_CLOSURES_TRIED = 3
_ONLY_IN_REPORTS = ("notes", "rejected", "recommendations")
_IN_ROUNDS = ("balance", "measured")


@dataclass(frozen=True)
class Run:
    """The memories of one support. A check of a rolling bearing has no `choice`; a plain bearing has `advice`."""

    duty: Memory
    candidate: Candidate | None
    choice: Memory | None = None
    advice: Memory | None = None

    @property
    def is_rolling(self) -> bool:
        return not self.duty.get("not_rolling")

    @property
    def memories(self) -> list[Memory]:
        """In the order of the argument: a plain bearing's designs are settled before one is judged."""
        own = (self.candidate and self.candidate.memory, self.choice)
        return [each for each in (self.duty, *(own if self.is_rolling else own[::-1]), self.advice) if each]


def refuse_if_lacking(inputs: Memory) -> Memory:
    problems = []
    for need in inputs.entries("needs"):
        described = field_at(Case, need.key)
        example = described.examples[0] if described and described.examples else ""
        problems.append(Problem(need.key, None, f"missing; add it (for example {example}). {need.reason}"))
    if problems:
        raise InputError(problems)
    return inputs


@dataclass(frozen=True)
class Procedure:
    """`given` replaces facts of every case, as what a shaft asks of one bearing does. `origins` are its reasons."""

    catalogue: Catalogue = field(default_factory=standard_catalogue)
    rules: RuleBase = field(default_factory=standard_rules)
    given: Mapping[str, Any] = field(default_factory=dict)
    origins: Mapping[str, Firing | None] = field(default_factory=dict)

    def facts(self, case: Case, goal: str) -> dict[str, Any]:
        facts: dict[str, Any] = {**Machine.of(case).facts, "goal": goal, "catalogue": self.catalogue}
        facts |= {f"{key}_unknown": True for key in case.unknown or () if key in MAY_BE_UNKNOWN}
        if names_a_joint(case.bearing):
            facts |= joint_facts(case, goal)
        elif isinstance(case.bearing, DataSheet) and (lacks := lacking(case.bearing, self.catalogue)):
            facts["sheet_lacks"] = tuple(f"bearing.{name}" for name in lacks)
        elif (family := family_named(case.bearing)) and case.bearing_type in (None, family):
            facts |= {"bearing": None, "bearing_type": family}
        elif case.bearing is not None:
            bearing = named_facts(case.bearing, self.catalogue)["bearing"]
            facts |= {"bearing": bearing, "named": True}
            if goal == "select":
                facts["bore"] = case.bore or bearing.bore
            elif case.bearing_type is None:
                facts["bearing_type"] = bearing.type
        return facts | dict(self.given)

    def inputs(self, facts: dict[str, Any], trials: object = None) -> Memory:
        return self.rules.inputs.run(Memory({}).branch(facts, trials=trials, origins=self.origins))

    def questioning(self, case: Case, goal: str) -> Memory:
        return self.rules.questions.run(self.inputs(self.facts(case, goal)))

    def decide(self, case: Case, goal: str, **changes: Any) -> Run:
        """The choice or the checks alone, without advice or alternatives. `changes` replace facts of the case."""
        facts = self.facts(case, goal) | changes
        if goal == "select" and facts.get("bore") is None:  # only a consultation insists on asking for it
            facts["bore_unknown"] = True
        return SupportTrials(self, facts).run(case)

    def judge(self, duty: Memory, facts: dict[str, Any]) -> Candidate:
        if duty.get("heat_basis") in _IN_ROUNDS and "temperature" not in facts:
            return Candidate(Rounds(self.rules.bearing, duty, facts).settled())
        return Candidate(self.rules.bearing.run(duty.branch(facts, facts["bearing"].designation, trials=duty.trials)))

    def complete(self, run: Run, whole: bool = True) -> Run:
        """Adds the advice, and the alternatives or what would help. Only a `whole` one has notes and alternatives."""
        unread = () if whole else _ONLY_IN_REPORTS + ("options",) * bool(run.candidate)
        if run.choice and not run.is_rolling:
            advice = run.choice.branch(
                {}, trials=run.duty.trials, beside=run.candidate.memory if run.candidate else None
            )
            return replace(run, advice=self.rules.plain_advice.without(*unread).run(advice))
        if run.candidate:
            self.rules.advice.without(*unread).run(run.candidate.memory)
        if run.choice:
            self.rules.others.without(*unread).run(run.choice)
        return run


class SupportTrials:
    """One duty, and the candidates that have been judged against it. The rules know it as `Trials`."""

    def __init__(self, procedure: Procedure, facts: dict[str, Any], last_failure: tuple[str, ...] = ()) -> None:
        self._procedure, self._facts = procedure, facts
        self._judged: dict[Bearing | Design, Candidate] = {}
        self._glimpsed: dict[Bearing, Candidate] = {}
        self._named: dict[str, Any] = {}
        self._last_failure = last_failure  # the rules that failed the last size, here or in the duty that is varied
        self._obstacles: dict[object, Stage | None] = {}
        self._duty = refuse_if_lacking(procedure.inputs(facts, self))

    def run(self, case: Case | None = None) -> Run:
        """A check of a rolling bearing needs the `case` that names it."""
        procedure, rules = self._procedure, self._procedure.rules
        duty = rules.duty.run(self._duty)
        if duty.get("not_rolling") and duty.get("heat_basis") == "balance":
            return SupportTrials(procedure, self._facts | {"sliding_family": duty["family"]}).run(case)
        if case and duty["goal"] != "select" and not duty.get("not_rolling"):
            self._named = reconciled(named_facts(case.bearing or "", procedure.catalogue), case, procedure.catalogue)
            return Run(duty, procedure.judge(duty, self._named))
        choice = (rules.plain_choice if duty.get("not_rolling") else rules.choice).run(duty.branch({}, trials=self))
        return Run(duty, choice.get("chosen"), choice)

    def judged(self, what: Bearing | Design) -> Candidate:
        if (found := self._judged.get(what)) is None:
            if isinstance(what, Design):
                found = Candidate(self._procedure.rules.design.run(self._duty.branch({"design": what}, str(what))))
            else:
                found = self._in_full({"bearing": what})
            self._judged[what] = found
        return found

    def on_conditions(self, size: Bearing) -> Candidate:
        return self._unless_it_fails({"bearing": size, "last_resort": True})

    def _unless_it_fails(self, facts: dict[str, Any]) -> Candidate:
        """For where nobody reads why it fails: it is first held against the check that failed the size before it."""
        duty = self._duty
        if obstacle := self._obstacle(tuple(facts)):
            glimpse = Candidate(obstacle.run(duty.branch(facts, facts["bearing"].designation, trials=duty.trials)))
            if glimpse.failures:
                return glimpse
        return self._in_full(facts)

    def _in_full(self, facts: dict[str, Any]) -> Candidate:
        found = self._procedure.judge(self._duty, facts)
        if found.failures:
            self._last_failure = tuple(check.rule for check in found.failures)
        return found

    def _obstacle(self, tried: tuple[str, ...]) -> Stage | None:
        """The shortest part of the bearing stage that failed the last size."""
        if not self._last_failure or self._duty.get("heat_basis") in _IN_ROUNDS:
            return None
        if (key := (self._last_failure, tried)) not in self._obstacles:
            known = {name: value for name, value in self._duty.values.items() if value is not None}
            parts = filter(None, (self._procedure.rules.bearing.part_for(id, known, tried) for id in key[0]))
            self._obstacles[key] = min(parts, key=lambda part: len(part.rules), default=None)
        return self._obstacles[key]

    def with_facts(self, **facts: Any) -> Candidate:
        return self._procedure.judge(self._duty, self._named | facts)

    def advice(self, candidate: Candidate) -> Advice:
        return Advice.read(candidate.memory, self._duty)

    def best_version(self, size: Bearing, guess: Advice | None = None) -> Candidate:
        """`guess` is the advice for a neighbouring size, which mostly saves judging this one twice."""
        catalogue = self._procedure.catalogue
        if size.offer is None:
            unread = self._facts.get("on_trial") or self._facts.get("what_if")
            if unread and size not in self._glimpsed:
                self._glimpsed[size] = self._unless_it_fails({"bearing": size})
            return self._glimpsed[size] if unread else self.judged(size)
        first = self.judged(best_first(catalogue, size, guess)[0][0] if guess else size)
        by_closure: dict[str | None, Bearing] = {}
        for version, fit in best_first(catalogue, size, self.advice(first)):
            if not (by_closure and fit.refused):
                by_closure.setdefault(version.version.seal if version.version else None, version)
        tries = list(by_closure.values())[:_CLOSURES_TRIED]
        return next((each for each in map(self.judged, tries) if not each.failures), None) or self.judged(tries[0])

    def rolling(self, **changes: Any) -> Candidate | None:
        # A drive's force would rise as the speed falls.
        held = {"radial_load": self._duty.get("radial_load")} if "speed" in changes else {}
        asked = {"goal": "select", "family": "rolling", "on_trial": True} | (
            {"bearing_type": None} if self._duty.get("not_rolling") else {}
        )
        return SupportTrials(self._procedure, self._facts | held | changes | asked, self._last_failure).run().candidate

    def as_plain(self, type: str, **changes: Any) -> Run:
        asked = {"goal": "select", "bearing_type": type, "bearing": None, "family": None}
        asked |= {"named": None, "named_joint": None}
        return SupportTrials(self._procedure, self._facts | changes | asked).run()

    def plain(self, type: str, **changes: Any) -> Candidate | None:
        with suppress(InputError):  # a key of the case may be wrong for that type alone
            return self.as_plain(type, **changes).candidate
        return None
