"""Reads the result for one support out of what the rules concluded."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal, Protocol, TypeVar

from expert.workflows import plain_figures, rolling_figures, spherical_figures
from expert.workflows.conditions import conditions_of, with_conditions
from expert.workflows.procedure import Run
from knowledge.cases.lines import input_lines
from knowledge.facts.plain import RESULT_KEYS
from knowledge.families.kinds import NOT_SIZED, SPHERICAL
from knowledge.families.types import type_name, with_article
from knowledge.findings import (
    Assumption,
    Calculation,
    Caution,
    Check,
    Decision,
    Finding,
    Help,
    Mitigation,
    Note,
    Proviso,
    Rejection,
    doubts_of,
)
from knowledge.model.case import Case
from knowledge.model.result import Alternative, BearingSummary, Life, Line, Result, Specification
from knowledge.plain.result import Recommendation
from knowledge.plain.supplier import ASKED_BY_SUPPLIERS, requirements
from knowledge.text import listed, say, uncapitalised
from rules.candidate import Candidate, Option
from rules.engine import Memory
from rules.engine.memory import Concluded, Firing
from rules.engine.trace import trace_of

F = TypeVar("F", bound=Finding)
# For a plain bearing, rules that stay quiet rest on these too.
_ALWAYS_RELIED_ON = ("axial_load", "misalignment", "contamination", "moisture", "special_conditions")
_SPECIFIED = ("clearance", "precision", "seal", "pairing", "arrangement")


def firings_of(run: Run) -> list[Firing]:
    """Unless the bearing is a rolling one, those of the duty's firings that only prepare for one are left out."""
    own = [firing for memory in run.memories[1:] for firing in memory.firings]
    if run.is_rolling:
        return run.duty.firings + own
    relied_on = {*_ALWAYS_RELIED_ON, *(() if run.candidate else ASKED_BY_SUPPLIERS)}
    waiting = [firing for firing in own if any(finding.sentence() for finding in firing.findings)]
    waiting += [
        firing
        for firing in run.duty.firings
        for finding in firing.findings
        if isinstance(finding, Recommendation | Proviso)
        or (isinstance(finding, Assumption) and finding.key in relied_on)
        or (isinstance(finding, Caution) and "oscillation_angle" not in firing.used)
    ]
    waiting.append(run.duty.origins["not_rolling"])
    kept: set[Firing] = set()
    while waiting:
        if (firing := waiting.pop()) not in kept:
            kept.add(firing)
            waiting += firing.sources
    return [firing for firing in run.duty.firings if firing in kept] + own


class Figures(Protocol):
    """What each family's module of figures reads from a candidate."""

    def bearing_of(self, candidate: Candidate, /) -> BearingSummary: ...
    def life_of(self, memory: Memory, /) -> Life: ...
    def named_lines(self, memory: Memory, /) -> list[Line]: ...
    def parts_of(self, memory: Memory, /) -> dict[str, Any]: ...
    def headline(self, candidate: Candidate, goal: str, /) -> str: ...


def _figures(run: Run) -> Figures:
    if run.is_rolling:
        return rolling_figures
    if run.duty["family"] in SPHERICAL:
        return spherical_figures
    return plain_figures


def _lines(run: Run, memory: Memory) -> list[Line]:
    lines = _figures(run).named_lines(memory)
    named = {line.key for line in lines}
    return lines + [
        Line(key=each.key, label=each.label, value=str(each.value), rule=each.rule)
        for each in memory.all(Decision)
        if each.label and each.key not in named
    ]


def _specification(run: Run, memory: Memory, mitigations: list[Mitigation], traced: bool) -> Specification:
    keys = ("shaft_fit", "housing_fit", "lubricant", *(_SPECIFIED if run.is_rolling else ()))
    return Specification(
        **{key: memory.get(key) for key in keys},
        cage=memory.get("cage_name"),
        mitigations=[each.text for each in mitigations],
        lines=_lines(run, memory) if traced else [],
    )


def _fails(candidate: Candidate) -> str:
    return "fails on " + listed([uncapitalised(check.name) for check in candidate.failures])


def _summary(run: Run, goal: str, misses: list[Option]) -> str:
    if run.candidate and run.candidate.failures:
        return say("{bearing} {fails}.", bearing=run.candidate, fails=_fails(run.candidate))
    if run.candidate:
        return _figures(run).headline(run.candidate, goal)
    if run.is_rolling:
        miss = misses[0].candidate if misses else None
        nearest = say(" The nearest, {bearing}, {fails}.", bearing=miss, fails=_fails(miss)) if miss else ""
        return "No bearing in the catalogue meets this duty." + nearest
    name = type_name(run.duty["family"])
    if run.duty["family"] in NOT_SIZED:
        return f"Ask a supplier for {with_article(name)}. It is not sized here: hand over the requirements below."
    return f"No {name} meets this duty."


def _first_for_each(rejections: list[Rejection], chosen: Candidate | None) -> list[Rejection]:
    """A size that failed on the cautious figures may have been chosen on conditions after all."""
    taken = chosen.bearing.designation if chosen and chosen.memory.get("last_resort") else None
    firsts: dict[str, Rejection] = {}
    for rejection in rejections:
        firsts.setdefault(rejection.subject, rejection)
    return [each for subject, each in firsts.items() if subject != taken]


def result_of(run: Run, case: Case, goal: Literal["select", "check"], traced: bool = True) -> Result:
    candidate, figures = run.candidate, _figures(run)
    firings = firings_of(run) if traced or not run.is_rolling else []
    steps: Sequence[Firing | Concluded] = firings or [each for memory in run.memories for each in memory.record]
    findings = [finding for step in steps for finding in step.findings if type(finding) is not Decision]

    def found(kind: type[F]) -> list[F]:
        return [finding for finding in findings if isinstance(finding, kind)]

    def alternative(option: Option) -> Alternative:
        other = option.candidate
        return Alternative(
            bearing=figures.bearing_of(other),
            life=figures.life_of(other.memory),
            verdict=other.verdict,
            note=option.note,
        )

    checks, misses = found(Check), [each for each in found(Option) if each.candidate.failures]
    sized = candidate or (misses[0].candidate if misses else None)
    conditions = conditions_of(case, candidate if goal == "check" else None, found(Proviso), found(Assumption))
    return Result(
        goal=goal,
        name=case.name or "",
        verdict=candidate.verdict if candidate else "fail",
        summary=with_conditions(_summary(run, goal, misses), conditions, not candidate or bool(candidate.failures)),
        family="rolling" if run.is_rolling else run.duty["family"],
        bearing=candidate and figures.bearing_of(candidate),
        life=candidate and figures.life_of(candidate.memory),
        required=rolling_figures.required_ratings(sized.memory) if sized and run.is_rolling else None,
        specification=_specification(run, candidate.memory, found(Mitigation), traced) if candidate else None,
        **(figures.parts_of(candidate.memory) if candidate else {}),
        recommendations=[
            each if each.sized else replace(each, requirements=requirements(each.family, run.duty.values))
            for each in found(Recommendation)
        ],
        conditions=conditions,
        checks=checks,
        warnings=doubts_of(checks) + found(Caution),
        inputs=input_lines(case) if traced else [],
        assumptions=found(Assumption),
        calculations=[
            replace(each, key=RESULT_KEYS[each.key]) if each.key in RESULT_KEYS else each for each in found(Calculation)
        ],
        alternatives=[alternative(each) for each in found(Option) if not each.candidate.failures],
        nearest_misses=[alternative(each) for each in misses],
        would_help=[each.text for each in found(Help)],
        rejected=_first_for_each(found(Rejection), candidate),
        notes=found(Note),
        trace=trace_of(firings) if traced else [],
    )
