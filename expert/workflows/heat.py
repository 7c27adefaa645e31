"""Judges a candidate at its own temperature.

Seals and lubricant are chosen for a temperature, and set the friction that gives it. Facts never change, so the
candidate is judged in rounds: each starts from the friction that the one before has found.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from math import inf
from typing import Any

from knowledge.errors import OutOfRangeError
from knowledge.heat.balance import FrictionModel
from rules.engine import Memory, Stage
from rules.rolling.lubrication import feed, friction
from rules.stages import standard_rules

_MOST_ROUNDS = 25
_CLOSE = 0.01  # K


@cache
def _friction_stage() -> Stage:
    """As much of the advice as gives the friction."""
    return Stage([feed.before_friction, friction.topic], standard_rules().bearing.facts)


def _friction_of(judged: Memory) -> FrictionModel | None:
    model: FrictionModel | None = _friction_stage().run(judged.branch({})).get("friction_model")
    return model


def _heat_of(judged: Memory) -> float:
    balance = judged.get("heat_balance")
    return -inf if balance is None else inf if balance.temperature is None else balance.temperature


@dataclass(frozen=True)
class Rounds:
    """`facts` name the bearing."""

    stage: Stage
    duty: Memory
    facts: Mapping[str, Any]

    def judged(self, model: FrictionModel | None, **held: Any) -> Memory:
        facts = {**self.facts, **held, "settled_friction": model}
        reopened = ("temperature", "steps") if model and self.duty["heat_basis"] == "balance" else ()
        name = facts["bearing"].designation
        return self.stage.run(self.duty.branch(facts, name, trials=self.duty.trials, reopened=reopened))

    def _until_steady(self, **held: Any) -> tuple[Memory, list[Memory]]:
        """The last round and all of them. Where a choice swings to and fro, the hottest round of the swing stands."""
        rounds, models = [self.judged(None, **held)], list[FrictionModel]()
        for _ in range(_MOST_ROUNDS):
            if (model := _friction_of(rounds[-1])) is None:
                return rounds[-1], rounds
            if model in models:
                return max(rounds[models.index(model) + 1 :], key=_heat_of), rounds
            models.append(model)
            rounds.append(self.judged(model, **held))
            if abs(_heat_of(rounds[-1]) - _heat_of(rounds[-2])) < _CLOSE:
                return rounds[-1], rounds
        name = self.facts["bearing"].designation
        raise OutOfRangeError(f"the temperature of {name} does not settle, as its specification keeps changing")

    def settled(self) -> Memory:
        """If the closure changed on the way, the last one starts afresh, just as a check of that bearing would."""
        if self.duty["heat_basis"] == "measured":
            return self.judged(_friction_of(self.judged(None)))
        found, rounds = self._until_steady()
        seal = found.get("seal")
        if all(each.get("seal") == seal for each in rounds):
            return found
        steady, _ = self._until_steady(seal=seal)
        model = steady.get("settled_friction")
        free = self.judged(model)
        if free.get("seal") == seal:
            return free
        hotter = _heat_of(self.judged(_friction_of(free)))
        return self.judged(model, seal=seal, hotter_closure=(free["seal"], hotter) if abs(hotter) < inf else None)
