"""Speed as ratios to yardsticks that are measured in the same run.

Usage: python -m benchmarks.speed [--quick] [--skip-batch]
Run it on an idle machine. Each figure is the median of runs that alternate with those of its yardstick.
`--quick` takes fewer runs and 1,000 rows, and leaves out the supplier's catalogue.
"""

import argparse
import gc
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping
from functools import partial
from itertools import count, cycle
from pathlib import Path
from statistics import median
from typing import Any

import expert
from benchmarks import batch_speed
from benchmarks.hopeless_cases import likely_hopeless
from benchmarks.own_catalogue import generated
from expert.consultation import Consultation
from expert.readers.cases import read_case_file
from knowledge.cases.validation import to_case
from rules.engine.adapter import experta

EXAMPLES = Path(__file__).parent.parent / "examples"
PUMP = EXAMPLES / "pump.yaml"
WARM_EXAMPLES = ("pump.yaml", "belt-driven-motor.yaml", "crusher.toml")
COMMAND = ("-m", "expert")
BARE_PROCESS = """
import collections, collections.abc
collections.Mapping = collections.abc.Mapping
import experta, jinja2, pydantic
class Model(pydantic.BaseModel):
    value: float
"""
Work = Callable[[], object]


def bare_engine() -> Work:
    """experta as it comes: 300 rules of three patterns, on 40 facts, of which 90 fire."""
    fired: list[int] = []

    def rule(number: int) -> object:
        wanted = [(number + step * 13) % 40 for step in range(3)]
        last = 1 if number % 10 < 3 else 2
        patterns = [
            experta.Fact(name=f"f{each}", value=value) for each, value in zip(wanted, (1, 1, last), strict=True)
        ]
        return experta.Rule(*patterns)(lambda _: fired.append(number))

    engine = type("Bare", (experta.KnowledgeEngine,), {f"rule_{number}": rule(number) for number in range(300)})()

    def run() -> None:
        fired.clear()
        engine.reset()
        engine.declare(*(experta.Fact(name=f"f{each}", value=1) for each in range(40)))
        engine.run()
        assert len(fired) == 90

    return run


def seconds(work: Work) -> float:
    gc.collect()  # or a yardstick would pay for the garbage of the work before it
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def medians(work: Work, yardstick: Work, runs: int) -> tuple[float, float]:
    work(), yardstick()
    pairs = [(seconds(work), seconds(yardstick)) for _ in range(runs)]
    own, other = (median(times) for times in zip(*pairs, strict=True))
    return own, other


def compare(name: str, work: Work, yardstick: Work, target: float, runs: int) -> None:
    report(name, *medians(work, yardstick, runs), target)


def report(name: str, own: float, other: float, target: float) -> None:
    times, met = f"{own * 1000:,.1f} ms against {other * 1000:,.0f} ms", "met" if own <= target * other else "MISSED"
    print(f"{name:<44}{times:>28}{own / other:>7.2f}  ≤ {target:<5g}{met}", flush=True)


def process(*arguments: object) -> Work:
    return partial(subprocess.run, [sys.executable, *map(str, arguments)], check=True, stdout=subprocess.DEVNULL)


def questions() -> Work:
    """Each call gives an answer of a pump's consultation, and finds the next question."""
    typed = {"application": "pump", "bore": "35", "speed": "2900", "radial_load": "1.4 kN", "axial_load": "400 N"}
    states, consultation = [], Consultation()
    while question := consultation.question():
        states.append((consultation, question.key, typed.get(question.key, "?")))
        consultation = consultation.answer(*states[-1][1:])
    turns = cycle(states)

    def run() -> None:
        state, key, text = next(turns)
        state.answer(key, text).question()

    return run


def selecting(keys: Mapping[str, Any], site: expert.Site | None = None) -> Work:
    """Each call is a little faster than the last, so that no cache can have seen its duty."""
    speed, calls = to_case(keys).speed or 0, count()
    return lambda: expert.select({**keys, "speed": speed + next(calls) / 1000}, site=site)


def nothing_fits(bare_run: Work, cases: int = 100) -> None:
    """Each case is timed once. The ten slowest are timed again, since one stall would pass for the worst."""
    timed: list[tuple[float, dict[str, Any]]] = []
    for keys in likely_hopeless():
        start = time.perf_counter()
        if not expert.select(keys).bearing:
            timed.append((time.perf_counter() - start, keys))
        if len(timed) == cases:
            break
    timed.sort(key=lambda each: each[0])
    compare(f"Nothing fits, median of {cases}", selecting(timed[cases // 2][1]), bare_run, 8, 7)
    slowest = (medians(selecting(keys), bare_run, 7) for _, keys in timed[-10:])
    report(f"Nothing fits, worst of {cases}", *max(slowest, key=lambda times: times[0] / times[1]), 8)


def own_catalogue(folder: Path) -> None:
    path, pump = generated(folder / "supplier.csv", 10_000), read_case_file(PUMP)
    for how, replaces in (("added", False), ("replacing", True)):
        compare(f"Warm select, 10,000 rows {how}", selecting(pump, expert.Site(path, replaces)), selecting(pump), 2, 41)
    cold = (*COMMAND, "select", PUMP)
    compare("Cold select, 10,000 rows added", process(*cold, "--catalogue", path), process(*cold), 2, 15)


def batch(folder: Path, bare_run: Work, sizes: tuple[int, ...]) -> None:
    """The whole command on two cores, with its start."""
    each_row = []
    for rows in sizes:
        bare = [seconds(bare_run) for _ in range(41)]  # on both sides, since a shared machine's pace drifts
        took, megabytes = batch_speed.measured(folder, rows, jobs=2, format="csv")
        bare += [seconds(bare_run) for _ in range(41)]
        each_row.append(took / rows)
        report(f"Batch to CSV, each of {rows:,} rows", each_row[-1], median(bare), 0.18)
        print(f"Memory: {megabytes:.0f} MB, {'under' if megabytes < 500 else 'MISSED: not under'} 500")
    if len(sizes) > 1:
        report(f"Each of {sizes[-1]:,} rows, against {sizes[0]:,}", each_row[-1], each_row[0], 1.1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--skip-batch", action="store_true")
    options = parser.parse_args()
    cold_runs, warm_runs = (5, 21) if options.quick else (15, 41)
    bare_process, bare_run = process("-c", BARE_PROCESS), bare_engine()
    with tempfile.TemporaryDirectory() as folder:
        # An installed package is compiled, and so must both processes be here.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = folder
        for format in ("text", "json"):
            select = process(*COMMAND, "select", PUMP, "--format", format)
            compare(f"Cold select, {format}", select, bare_process, 2.2, cold_runs)
        cases = {name: read_case_file(EXAMPLES / name) for name in WARM_EXAMPLES}
        cases["all but three keys assumed"] = {"bore": 40, "radial_load": "2 kN", "speed": 1450}
        for name, keys in cases.items():
            compare(f"Warm select, {name}", selecting(keys), bare_run, 0.6, warm_runs)
        compare("Next question", questions(), bare_run, 1, warm_runs)
        nothing_fits(bare_run)
        if not options.quick:
            own_catalogue(Path(folder))
        if not options.skip_batch:
            batch(Path(folder), bare_run, (1000,) if options.quick else (1000, 10_000))


if __name__ == "__main__":
    main()
