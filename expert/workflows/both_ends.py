"""The result for a machine with a bearing named at each end. Each end is judged alone."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, TypeVar

from expert.workflows.named_bearing import named_facts
from knowledge.cases.lines import input_lines
from knowledge.catalogue import Catalogue
from knowledge.errors import InputError
from knowledge.findings import Finding, Proviso
from knowledge.model.case import Case
from knowledge.model.result import Result
from knowledge.motors.ends import BEARING_KEYS, END_TITLES
from knowledge.text import joined
from rules.engine.trace import continued

F = TypeVar("F", bound=Finding)


@contextmanager
def keys_of_the_end(case: Case) -> Iterator[None]:
    """A problem with the bearing is reported under the key that named it."""
    try:
        yield
    except InputError as error:
        key = BEARING_KEYS.get(case.end or "")
        if not (key and getattr(case, key) == case.bearing):
            raise
        own = (replace(each, key=key) if each.key == "bearing" else each for each in error.problems)
        raise InputError(own) from None


def with_the_thrust_placed(ends: list[Case], catalogue: Catalogue) -> list[Case]:
    """A bearing in which the shaft slides leaves the thrust to the other."""
    if len(ends) == 1 or not any(end.axial_load for end in ends):
        return ends
    slides = []
    for end in ends:
        with keys_of_the_end(end):
            slides.append(named_facts(end.bearing or "", catalogue)["bearing"].family.slides)
    return [
        end.model_copy(update={"axial_load": 0.0}) if free and not all(slides) else end
        for end, free in zip(ends, slides, strict=True)
    ]


def _strength(result: Result) -> tuple[bool, float]:
    life = result.life.governing_h if result.life else None
    return result.verdict == "pass", float("inf") if life is None else life


def both_ends(case: Case, ends: list[Case], catalogue: Catalogue, judge: Callable[[Case], Result]) -> Result:
    """`bearing`, `life` and `specification` are those of the weaker end."""
    positions = []
    for end in with_the_thrust_placed(ends, catalogue):
        with keys_of_the_end(end):
            position = judge(end)
        position.side, position.inputs = end.end, []
        if case.radial_load is not None or case.duty:
            text = "The one load that is given is taken for each end."
            position.conditions.append(Proviso(text, "one load for both ends", code="shared_load"))
        positions.append(position)

    def titled(position: Result, text: str) -> str:
        return f"{END_TITLES[position.side or '']}: " + text

    def merged(read: Callable[[Result], list[F]], *fields: str) -> list[F]:
        """What holds for both ends stands once."""
        first, second = ({getattr(each, fields[0]) for each in read(position)} for position in positions)
        found = [each for each in read(positions[0]) if getattr(each, fields[0]) in second]
        for position in positions:
            for each in read(position):
                if getattr(each, fields[0]) not in first & second:
                    changes: dict[str, Any] = {field: titled(position, getattr(each, field)) for field in fields}
                    found.append(replace(each, **changes))
        return found

    return min(positions, key=_strength).model_copy(
        update={
            "side": None,
            "positions": positions,
            "summary": joined(" ", [titled(each, each.summary) for each in positions]),
            "conditions": merged(lambda each: each.conditions, "text"),
            "checks": [
                replace(check, name=titled(each, check.name), text=titled(each, check.text))
                for each in positions
                for check in each.checks
            ],
            "warnings": merged(lambda each: each.warnings, "message"),
            "assumptions": merged(lambda each: each.assumptions, "text"),
            "inputs": input_lines(case),
            "calculations": [],
            "notes": [],
            "trace": continued(positions[0].trace, positions[1].trace),
        }
    )
