"""The recorded firings as the trace of a result."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from knowledge.findings import Entry, Statement
from knowledge.model.result import TraceEntry
from rules.engine.memory import Firing, Memory


def plain(value: Any) -> Any:
    """A fact's value as JSON can hold it."""
    if isinstance(value, float):
        return float(f"{value:.6g}")
    if isinstance(value, str | int):
        return value
    if isinstance(value, list | tuple) and not hasattr(value, "_fields"):
        return [plain(item) for item in value]
    return str(value)


def _concluded(firing: Firing, sentences: list[str], shown: Callable[[Any], Any]) -> dict[str, Any]:
    concluded: dict[str, Any] = {}
    for finding, sentence in zip(firing.findings, sentences, strict=True):
        if isinstance(finding, Statement):
            concluded[finding.key or getattr(finding, "label", "")] = shown(finding.value)
        elif isinstance(finding, Entry):
            concluded.setdefault(finding.LIST, []).append(sentence)
            if types := getattr(finding, "types", ()):
                concluded.setdefault("preferred_types", []).extend(types)
    return concluded


def trace_of(firings: Iterable[Firing], sides: Mapping[Memory, str] | None = None) -> list[TraceEntry]:
    """`sides` says which support a memory is about."""
    steps = {firing: step for step, firing in enumerate(dict.fromkeys(firings), start=1)}
    entries = []
    worded: dict[int, Any] = {}  # by identity: many firings use the same value, and the firings keep it alive

    def shown(value: Any) -> Any:
        if (text := worded.get(id(value))) is None and not isinstance(text := plain(value), list):
            worded[id(value)] = text
        return text

    for firing, step in steps.items():
        values, sentences = firing.memory.values, [finding.sentence() for finding in firing.findings]
        entries.append(
            TraceEntry(
                step=step,
                rule=firing.rule.id,
                name=firing.rule.name,
                topic=firing.rule.topic,
                subject=": ".join(filter(None, ((sides or {}).get(firing.memory), firing.memory.subject))),
                used={name: shown(values[name]) for name in firing.used},
                concluded=_concluded(firing, sentences, shown),
                says=list(filter(None, sentences)),
                after=sorted({steps[source] for source in firing.sources if source in steps}),
            )
        )
    return entries


def continued(first: list[TraceEntry], second: list[TraceEntry]) -> list[TraceEntry]:
    """As one trace, in which the steps of the second follow on."""
    steps = len(first)
    return first + [
        each.model_copy(update={"step": steps + each.step, "after": [steps + step for step in each.after]})
        for each in second
    ]
