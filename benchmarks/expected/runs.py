"""Runs a rule's example through the product, and records every run of an engine and every firing on the way."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any
from unittest.mock import patch

import expert
from benchmarks import vibration_signals
from benchmarks.own_catalogue import EXAMPLES, flawed
from expert.api import explained
from expert.batches.judging import risk_rules_fired
from expert.consultation.interview import questioning
from knowledge.cases.validation import to_case
from knowledge.errors import InputError
from rules.engine import Memory, Rule
from rules.engine.adapter import Added, Engine, Facts
from rules.examples import example_case, example_options
from rules.sizing.listing import ANY_FILE

_KINDS = {"RISK": "risk", "VIB": "vibration", "OWN": "catalogue", "STOCK": "catalogue"}
_ONLY_REJECT = ("SEAL-42",)  # they fail a size in a selection alone, so no result's trace has them


@dataclass(eq=False)
class Inference:
    """One run of an engine: the facts that it started from, and those that each rule added, in order of firing."""

    engine: Engine
    facts: dict[str, Any]
    added: dict[str, Facts] = field(default_factory=dict)

    def facts_before(self, id: str) -> dict[str, Any]:
        facts = dict(self.facts)
        for earlier, added in self.added.items():
            if earlier == id:
                break
            facts.update(added)
        return facts


@dataclass
class Run:
    """`trace` is None where there is no result with one: a refused case, a consultation or a plant's ranking."""

    firings: dict[Any, Inference] = field(default_factory=dict)
    inferences: list[Inference] = field(default_factory=list)
    trace: list[Any] | None = None
    fired: set[str] = field(default_factory=set)

    def firings_of(self, rule: Rule) -> list[Any]:
        """Those behind the result, not those on a candidate that was tried and dropped."""
        if rule.id not in self.fired:
            return []
        own = [firing for firing in self.firings if firing.rule.id == rule.id]
        if self.trace is None:
            return own[:1]
        by_content = {(_bare(firing.memory.subject), _sentences(firing)): firing for firing in reversed(own)}
        traced = [(_bare(entry.subject), tuple(entry.says)) for entry in self.trace if entry.rule == rule.id]
        return [by_content[each] for each in dict.fromkeys(traced) if each in by_content] or own[:1]

    def inference_of(self, rule: Rule) -> Inference | None:
        """The one in which the rule fired, or else the first in which it might have."""
        for firing in self.firings_of(rule):
            return self.firings[firing]
        return next((each for each in self.inferences if rule.id in _ids(each.engine)), None)


@cache
def _ids(engine: Engine) -> set[str]:
    return {production.id for production in engine.productions}


def _bare(subject: str) -> str:
    """Without the side of the shaft, which a trace puts before it."""
    return subject.rpartition(": ")[2]


def _sentences(firing: Any) -> tuple[str, ...]:
    return tuple(sentence for finding in firing.findings if (sentence := finding.sentence()))


@contextmanager
def _recorded(run: Run) -> Iterator[None]:
    fire, infer = Memory.fire, Engine.infer
    under_way: list[Inference] = []

    def recording_fire(memory: Memory, rule: Rule, *more: Any) -> Any:
        before = len(memory.firings)
        added = fire(memory, rule, *more)
        if len(memory.firings) > before:
            run.firings[memory.firings[-1]] = under_way[-1]
        return added

    def recording_infer(engine: Engine, facts: Any, fire: Any, _recall: Any = None) -> None:
        """Nothing is recalled, so that each rule's turn is on record."""
        inference = Inference(engine, dict(facts))
        run.inferences.append(inference)
        under_way.append(inference)
        try:
            infer(engine, inference.facts, lambda id: Added(inference.added.setdefault(id, fire(id).facts)))
        finally:
            under_way.pop()

    with patch.object(Memory, "fire", recording_fire), patch.object(Engine, "infer", recording_infer):
        yield


def kind_of(rule: Rule) -> str:
    """Rules of one kind read the same example in the same way."""
    return _KINDS.get(rule.id.split("-")[0], "case")


def _run_case(run: Run, example: str, site: expert.Site) -> None:
    goal, keys = example_case(example)
    consulting = keys.pop("consult", False)
    case = to_case(keys)  # an example must be a valid case
    if consulting:
        questioning(case, goal)
        return
    with suppress(InputError):  # but it may be an incomplete one
        if goal == "diagnose":
            run.trace = expert.diagnose(case, site=site).trace
        else:
            result = explained(site.procedure(), case, goal, weighed=False)
            run.trace = result.trace
            run.fired |= {each.rule for each in result.rejected if site.catalogue or each.rule in _ONLY_REJECT}


def run_example(kind: str, example: str) -> Run:
    run = Run()
    with _recorded(run):
        if kind == "risk":
            run.fired = risk_rules_fired(example_case(example)[1])
            return run
        if kind == "vibration":
            options = example_options(example)
            if "recording" in options:
                options["recording"] = vibration_signals.example(options["recording"])
            run.trace = expert.analyse_vibration(**options).trace
        elif example == ANY_FILE:
            with tempfile.TemporaryDirectory() as folder:
                _run_case(run, "", expert.Site(flawed(Path(folder, "flawed.csv"))))
        else:
            _run_case(run, example, expert.Site(EXAMPLES / "supplier.csv" if kind == "catalogue" else None))
    run.fired |= {each.rule.id for each in run.firings} if run.trace is None else {each.rule for each in run.trace}
    return run
