"""The rule base checks itself on generated cases.

Usage: python -m benchmarks.self_check [CASES [SEED]]
It lists every crash, contradictory specification, misleading report, conclusion without a trace, and recommendation
that fails its own check, then the rules that never fired. The exit status is 1 unless all these lists are empty.
"""

import sys
import tempfile
import traceback
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import cache, partial
from multiprocessing.util import Finalize
from pathlib import Path
from typing import Any
from unittest.mock import patch

import expert
from benchmarks import invariants, vibration_signals
from benchmarks.generated_cases import drawn_from_nothing, every_rule, generated
from benchmarks.own_catalogue import flawed
from expert.batches.judging import risk_rules_fired
from expert.consultation.interview import questioning
from knowledge.cases.validation import to_case
from knowledge.model.result import Result
from reports import html, json_report, markdown
from reports.outlines import outline_of
from rules.engine import Memory, Rule


@dataclass
class Outcome:
    verdict: str = "refused"
    fired: set[str] = field(default_factory=set)
    faults: list[tuple[str, str]] = field(default_factory=list)


@cache
def _supplier() -> expert.Site:
    folder = tempfile.TemporaryDirectory()
    Finalize(None, folder.cleanup, exitpriority=0)  # unlike atexit, this runs in a pool's workers too
    return expert.Site(flawed(Path(folder.name) / "supplier.csv"))


def _faults(goal: str, case: dict[str, Any], number: int, outcome: Outcome) -> Iterator[tuple[str, str]]:
    if goal == "vibration":
        recording = {"recording": vibration_signals.example(case["recording"])} if "recording" in case else {}
        result = expert.analyse_vibration(**case | recording)
    elif goal == "rank":
        risk_rules_fired(case)
        outcome.verdict = "ranked"
        return
    else:
        site = _supplier() if "supplier" in case else None
        case = {key: value for key, value in case.items() if key not in ("consult", "supplier")}
        questioning(to_case(case), goal)
        result = getattr(expert, goal)(case, site=site)
        yield from (("without a trace", text) for text in invariants.untraced(result))
    outcome.verdict = getattr(result, "verdict", "analysed")
    json_report.render(result)
    (markdown, html)[number % 2].render(outline_of(result, "us" if number % 3 == 0 else "si"))
    if isinstance(result, Result):
        yield from (("contradictory", text) for text in invariants.contradictory(result, case))
        yield from (("misleading", text) for text in invariants.misleading(result))
        yield from (("fails its own check", text) for text in invariants.failing_its_own_check(result, case, site))


def examined(seed: int, number: int) -> Outcome:
    """A rule has fired when it concluded something, for any finalist and in a refused case too."""
    outcome, fire = Outcome(), Memory.fire

    def recording(memory: Memory, rule: Rule) -> Any:
        concluded = fire(memory, rule)
        if concluded.findings:
            outcome.fired.add(rule.id)
        return concluded

    try:
        with patch.object(Memory, "fire", recording):
            outcome.faults.extend(_faults(*generated(seed, number), number, outcome))
    except expert.InputError as error:
        if outcome.verdict != "refused" or not all(problem.key and problem.remedy for problem in error.problems):
            outcome.faults.append(("crash", str(error)))
    except Exception:
        outcome.faults.append(("crash", "".join(traceback.format_exc().splitlines(keepends=True)[-5:])))
    return outcome


def main(count: int = 10_000, seed: int = 1) -> int:
    verdicts: Counter[str] = Counter()
    faults = Counter(
        dict.fromkeys(("crash", "contradictory", "misleading", "without a trace", "fails its own check"), 0)
    )
    fired, by_chance = set[str](), set[str]()
    with ProcessPoolExecutor() as pool:
        for number, outcome in enumerate(pool.map(partial(examined, seed), range(count), chunksize=25)):
            verdicts[outcome.verdict] += 1
            fired |= outcome.fired
            by_chance |= outcome.fired if drawn_from_nothing(number) else set()
            for kind, text in outcome.faults:
                faults[kind] += 1
                print(f"Case {number}, {kind}: {text}\n  {generated(seed, number)}", flush=True)
    rules = [rule.id for rule in every_rule()]
    never = [id for id in rules if id not in fired]
    print(f"{count:,} cases:", ", ".join(f"{total:,} {verdict}" for verdict, total in verdicts.most_common()))
    print("Faults:", ", ".join(f"{total} {kind}" for kind, total in faults.items()))
    print(f"Of {len(rules):,} rules, {len(by_chance):,} fired on cases drawn from nothing.")
    print("Never fired:", ", ".join(never) or "none")
    return int(bool(never or faults.total()))


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:3])))
