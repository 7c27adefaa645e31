"""Holds what a run concluded against the declarations. The product does not spend its time on that."""

from collections.abc import Iterator

from benchmarks.expected.runs import Run
from knowledge.facts import declared, lists
from knowledge.findings import Assumption, Calculation, Entry, Statement
from rules.engine.checks import CATEGORIES, allowed
from rules.engine.memory import Firing


def breaches(run: Run) -> list[str]:
    found = [f"{firing.rule.id} {text}" for firing in run.firings for text in _of_a_firing(firing)]
    for name, value in (each for inference in run.inferences for each in inference.facts.items()):
        if not ((fact := declared(name)) and fact.admits(value)):
            found.append(f"{name} is given as {value!r:.60}, but is {allowed(fact) if fact else 'not declared'}")
    for memory in {firing.memory for firing in run.firings}:
        gathered: dict[str, str] = {}
        for firing in memory.firings:
            added = {each.LIST for each in firing.findings if isinstance(each, Entry)}
            found += [f"{firing.rule.id} adds to {name} after {gathered[name]}" for name in added & set(gathered)]
            gathered |= {name: firing.rule.id for name in firing.rule.gathers if name not in firing.rule.so_far}
    return sorted(set(found))


def _of_a_firing(firing: Firing) -> Iterator[str]:
    for finding in firing.findings:
        if finding.category not in CATEGORIES:
            yield f"gives the category {finding.category!r}"
        if isinstance(finding, Entry) and finding.LIST not in lists():
            yield f"adds to {finding.LIST!r}, which is not declared"
        if isinstance(finding, Statement) and (fact := declared(finding.key)):
            for value in (finding.value, *(finding.plausible if isinstance(finding, Assumption) else ())):
                if not fact.admits(value):
                    yield f"gives {fact.name} the value {value!r:.60}, but it is {allowed(fact)}"
            if isinstance(finding, Calculation) and finding.unit != fact.unit:
                yield f"gives {fact.name} in {finding.unit!r}, but it is declared in {fact.unit!r}"
