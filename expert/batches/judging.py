"""The work on one row, in whichever process does it."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from expert.api import explained
from expert.batches.digests import digest_of
from expert.batches.gaps import with_gaps_named
from expert.faults import described
from expert.site import Site
from expert.workflows.both_ends import with_the_thrust_placed
from expert.workflows.procedure import Procedure
from knowledge.cases.validation import to_case
from knowledge.errors import InputError, Problem
from knowledge.model.case import Case
from knowledge.model.plant import Digest, Point
from knowledge.model.result import BearingSummary, Result
from knowledge.motors.ends import BEARING_KEYS, END_TITLES, ends_of
from reports.plant.json_rows import result_line
from reports.wording import Units
from rules.engine.recall import Precedents, recalling
from rules.plant.evidence import of_both_ends, rests_on_a_guess, risk_of

_SUBJECTS_SHARED = 400  # bearings and designs whose firings later rows may recall; it bounds a worker's memory


@dataclass(frozen=True)
class RowCase:
    """`unread` holds headers that may bear on the verdict, and points on what else was left out.

    Many a list `keeps_loads` for none of its rows.
    """

    keys: Mapping[str, Any]
    unread: tuple[str | Point, ...] = ()
    keeps_loads: bool = True


@dataclass(frozen=True)
class Outcome:
    problems: tuple[Problem, ...] = ()
    digest: Digest | None = None
    json: str = ""
    result: Result | None = None
    faulted: bool = False


@dataclass(frozen=True)
class Judge:
    """`as_json` and `keeps_results` ask for the whole result, with its assumptions weighed."""

    site: Site
    units: Units = "si"
    as_json: bool = False
    keeps_results: bool = False

    @cached_property
    def procedure(self) -> Procedure:
        return self.site.procedure()

    @cached_property
    def _shared(self) -> Precedents:
        return {}

    def _precedents(self) -> Precedents:
        """A digest keeps no findings, so rows may share theirs; whole results may not."""
        if self.as_json or self.keeps_results:
            return {}
        if len(self._shared) > _SUBJECTS_SHARED:
            self._shared.clear()
        return self._shared

    def __reduce__(self) -> tuple[Any, ...]:
        return Judge, (self.site, self.units, self.as_json, self.keeps_results)  # each process has its own rule base

    def __call__(self, row: RowCase | Mapping[str, Any]) -> Outcome:
        row = row if isinstance(row, RowCase) else RowCase(row)
        try:
            with recalling(self._precedents()):
                return self._judged(to_case(row.keys), row)
        except InputError as error:
            if (rest := _without_the_bad_end(row, error)) and (outcome := self(rest)).digest:
                return outcome
            plain = (Problem(each.key, _plain(each.value), each.remedy) for each in error.problems)
            return Outcome(tuple(plain))
        except Exception as error:  # a fault of the program in one row must not cost the others
            return unexpected(described(error))

    def _judged(self, stated: Case, row: RowCase) -> Outcome:
        goal = goal_of(stated)
        case = with_gaps_named(stated, goal, row.keeps_loads, self.procedure)
        whole = self.as_json or self.keeps_results
        result = explained(self.procedure, case, goal, weighed=whole, traced=whole)
        ends = with_the_thrust_placed(ends_of(case), self.procedure.catalogue)
        if len(ends) > 1:
            risks = {
                END_TITLES[end.end or ""]: risk_of(position, stated, self._trials(end, position), row.unread)
                for end, position in zip(ends, result.positions, strict=True)
            }
            risk = of_both_ends(risks)
        else:
            risk = risk_of(result, stated, self._trials(ends[0], result), row.unread)
        json = result_line(result, self.units, row.unread) if self.as_json else ""
        return Outcome(digest=digest_of(result, case, risk), json=json, result=result if self.keeps_results else None)

    def _trials(self, case: Case, result: Result) -> "_Replacements | None":
        """JSON has no place for a replacement."""
        if result.goal == "select" or result.family != "rolling" or case.has_two_bearings or self.as_json:
            return None
        fitted = result.bearing
        return _Replacements(self.procedure, case, fitted, rests_on_a_guess(result)) if fitted else None


@dataclass(frozen=True)
class _Replacements:
    """The `trials` of the rules that seek a replacement. On a guessed duty, only another version of the `same_size`."""

    procedure: Procedure
    case: Case
    fitted: BearingSummary
    same_size: bool

    def reselect(self, **limits: object) -> BearingSummary | None:
        # The type, closure and classes that a row gives describe the bearing in place; the next may differ.
        described = ("bearing", "bearing_type", "seal", "clearance", "precision", "set_mounting")
        if self.same_size and limits.get("housing_bore") != self.fitted.outside_diameter_mm:
            return None
        changes = dict.fromkeys((*described, *BEARING_KEYS.values())) | {"bore": self.fitted.bore_mm} | limits
        with suppress(InputError):
            run = self.procedure.decide(self.case.model_copy(update=changes), "select", what_if="bearing")
            chosen = run.candidate if run.is_rolling else None
            if chosen and chosen.verdict == "pass" and chosen.bearing.bore == self.fitted.bore_mm:
                found = chosen.summary()
                return None if self.same_size and found.basic_designation != self.fitted.basic_designation else found
        return None


def _without_the_bad_end(row: RowCase, error: InputError) -> RowCase | None:
    """One end that says "see drawing" need not cost the other its verdict."""
    bad, ends = {each.key for each in error.problems}, set(BEARING_KEYS.values())
    if not (bad < ends <= row.keys.keys()):
        return None
    kept = {key: value for key, value in row.keys.items() if key not in bad}
    return RowCase(kept, (*row.unread, *(str(row.keys[key]) for key in bad)), row.keeps_loads)


def goal_of(case: Case) -> Literal["select", "check"]:
    supports = [two.support(side) for two in (case.pair, case.shaft) if two for side in two.sides]
    named = case.bearing or case.drive_end_bearing or case.non_drive_end_bearing
    return "check" if named or any(each and each.bearing for each in supports) else "select"


def unexpected(what: str) -> Outcome:
    remedy = f"the program failed on this row ({what}); please report it, with the row"
    return Outcome((Problem("row", None, remedy),), faulted=True)


def _plain(value: object) -> object:
    return value if value is None or isinstance(value, str | int | float) else str(value)


def risk_rules_fired(case: Mapping[str, Any]) -> set[str]:
    """For trying the examples of the RISK rules, which leave no trace in a result. `unread` lists headers."""
    keys = {key: value for key, value in case.items() if key != "unread"}
    outcome = Judge(Site())(RowCase(keys, tuple(case.get("unread", ()))))
    if not outcome.digest:
        raise InputError(outcome.problems)
    return set(outcome.digest.risk.fired)
