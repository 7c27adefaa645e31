"""Holds our matcher against experta's own Rete network."""

from collections.abc import Collection
from contextlib import suppress
from typing import Any
from unittest.mock import patch

from benchmarks.expected.runs import Inference, Run, run_example
from rules.engine.adapter import Added, Engine
from rules.engine.rete import ReteEngine

_infer = Engine.infer
_twins: dict[Engine, ReteEngine] = {}  # building a network takes far longer than running it


class _Done(Exception):
    pass


def _on_rete(engine: Engine, *arguments: Any) -> None:
    if engine not in _twins:
        _twins[engine] = ReteEngine(engine.productions)
    _infer(_twins[engine], *arguments)


def replayed(inference: Inference, ids: Collection[str]) -> tuple[list[str], list[str]]:
    """The order of firing under our matcher and under Rete, up to the turn of the last of these rules.

    Each rule adds the facts that it added before, so the same order means the same trace.
    """
    ours, theirs = list(inference.added), []
    place = {each.id: -each.salience for each in inference.engine.productions}
    turns = [ours.index(id) if id in ours else _passed_over(ours, place, id) for id in ids]
    ours = ours[: max(turns) + 1]

    def fire(id: str) -> Added:
        theirs.append(id)
        if len(theirs) > max(turns):
            raise _Done
        return Added(inference.added.get(id, {}))

    with suppress(_Done):
        _on_rete(inference.engine, inference.facts, fire)
    return ours, theirs


def _passed_over(order: list[str], place: dict[str, int], id: str) -> int:
    """The first firing of a rule below this one, which would have waited had this one been ready."""
    return next((turn for turn, other in enumerate(order) if place[other] > place[id]), len(order))


def run_on_rete(kind: str, example: str) -> Run:
    with patch.object(Engine, "infer", _on_rete):
        return run_example(kind, example)
