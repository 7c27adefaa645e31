"""What a rule concludes on its example, as text."""

import dataclasses
from collections.abc import Iterator, Mapping
from typing import Any

from benchmarks.expected.runs import Run
from knowledge.findings import Finding
from rules.engine import Rule
from rules.sizing.screening import Shortlist

# Fields of a finding that are shown in another way, or are set by something other than its rule.
NOT_LISTED = {"rule", "topic", "key", "value", "unit", "label", "text", "matters", "effect"}
NOT_LISTED |= {"quantities", "severity", "template", *(each.name for each in dataclasses.fields(Finding))}
_LONGEST_LIST = 12


def fields_of(value: Any) -> dict[str, Any]:
    if isinstance(value, Shortlist):  # which screens its sizes only when asked
        screened = {"finalists": value.finalists, "misses": value.misses, "tiers": [it.tier for it in value.in_turn()]}
        return screened | {"in_order": value.in_order, "exceptional": value.exceptional}
    if dataclasses.is_dataclass(value):
        return {each.name: getattr(value, each.name) for each in dataclasses.fields(value)}
    if hasattr(value, "_asdict"):
        return dict(value._asdict())
    return dict(value) if hasattr(type(value), "model_fields") else {}


def shown(value: Any, depth: int = 2) -> str:
    """Five digits, so that the order of a sum does not show. A bearing is its designation."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return f"{float(f'{value:.5g}') + 0:.12g}" if abs(value) > 1e-12 else "0"
    if value is None or isinstance(value, str):
        return "none" if value is None else value
    if isinstance(designation := getattr(value, "designation", None), str):
        return designation
    if not depth:
        return "…"
    if named := (value if isinstance(value, Mapping) else fields_of(value)):
        parts = (f"{shown(name)} {shown(each, depth - 1)}" for name, each in named.items() if each is not None)
        return f"({', '.join(parts)})"
    if isinstance(value, list | tuple | set | frozenset):
        items = [shown(each, depth - 1) for each in value]
        items = sorted(items) if isinstance(value, set | frozenset) else items
        if len(items) > _LONGEST_LIST:
            items[_LONGEST_LIST - 1 : -1] = [f"{len(items) - _LONGEST_LIST} more"]
        return f"[{', '.join(items)}]"
    return "…"


def _finding_lines(finding: Any) -> Iterator[str]:
    sentence, unit = finding.sentence(), getattr(finding, "unit", "")
    if hasattr(finding, "key") and hasattr(finding, "value"):
        head = f"{finding.key or getattr(finding, 'label', '')} = {shown(finding.value)} {unit}".rstrip()
    else:
        head = type(finding).__name__.lower() + (f" in {unit}" if unit else "")
    details, remedy = [], ""
    for name, value in fields_of(finding).items():
        worded = isinstance(value, str) and name not in ("status", "section") and value in sentence
        if name in NOT_LISTED or worded or value is None or value is False or value == ():
            continue
        if name == "remedy":
            remedy = value
        else:
            details.append(f"{name} {shown(value)}")
    yield head + (f": {', '.join(details)}" if details else "")
    yield from (f"  {' '.join(text.split())}" for text in (sentence, remedy) if text)


def paragraph(rule: Rule, run: Run) -> str:
    """The rule's paragraph in its file. `run` is that of its `fires` example."""
    lines = [f"on: {' '.join(rule.fires.split()) or 'the base case'}"]
    for firing in run.firings_of(rule):
        lines += [f"for: {firing.memory.subject}"] if firing.memory.subject else []
        lines += [line for finding in firing.findings for line in _finding_lines(finding)]
    return "\n  ".join([f"{rule.id}  {rule.name}", *lines])
