"""A case in any form as one machine: a single bearing is one support, and a steady load is one step."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from knowledge.model.case import Case
from knowledge.model.layouts import SIDES, DutyStep, LoadedSupport, Pair, Shaft, Support
from knowledge.motors.ends import ends_of

ALONE = ""  # the side of a bearing that has no partner
_ALL_THE_TIME = DutyStep.model_construct(share=100.0)
_PER_STEP = ("radial_load", "axial_load", "speed", "temperature")
_OF_THE_SHAFT = ("layout", "pair", "shaft", "system_reliability", "axial_load")


@dataclass(frozen=True)
class Machine:
    """`surroundings` holds what all supports and steps share. Each support is a case of its own, by its side."""

    surroundings: Case
    supports: Mapping[str, Case]
    steps: tuple[DutyStep, ...]

    @classmethod
    def of(cls, case: Case) -> "Machine":
        """The case's own values fill the gaps in its steps."""
        shared = {key: value for key in _PER_STEP if (value := getattr(case, key)) is not None}
        steps = tuple(
            step.model_copy(update={key: value for key, value in shared.items() if getattr(step, key) is None})
            for step in case.duty or (_ALL_THE_TIME,)
        )
        sides = two.sides if (two := case.pair or case.shaft) else SIDES
        supports = (
            {side: _support(case, side) for side in sides} if case.has_two_bearings else {ALONE: ends_of(case)[0]}
        )
        return cls(case, supports, steps)

    @property
    def facts(self) -> dict[str, Any]:
        """Under a cycle, loads, speed and temperature stay open for the rules to take the extremes of the steps."""
        case = self.surroundings
        if not case.duty:
            return case.facts | {"load_left_open": (case.radial_load is None and not case.has_two_bearings) or None}
        replaced = (key for key in _PER_STEP if all(getattr(each, key) is not None for each in (case, *case.duty)))
        return case.facts | dict.fromkeys(_PER_STEP) | {"duty": self.steps, "overruled": tuple(replaced) or None}

    def acting_in(self, step: DutyStep) -> dict[str, Any]:
        """The facts from which the loads on the supports follow in one step. At rest a drive keeps its tension."""
        case = self.surroundings
        two = _with_loads_of(step, case.pair or case.shaft)
        return {
            "two": two,
            "pair" if case.pair else "shaft": two,
            "axial_load": step.axial_load,
            "speed": step.speed or max(each.speed or 0.0 for each in self.steps) if case.duty else case.speed,
            "motor_power": step.motor_power or case.motor_power,
        }


def _support(case: Case, side: str) -> Case:
    two = case.pair or case.shaft
    support = (two.support(side) if two else None) or Support()
    seat = min(case.shaft.seat_diameters(side), default=None) if case.shaft and not case.bearing else None
    bore = support.bore or (None if support.bearing else case.bore or seat)
    own = {name: value for name in Support.model_fields if (value := getattr(support, name))}
    return case.model_copy(update=dict.fromkeys(_OF_THE_SHAFT) | own | {"bore": bore})


def _with_loads_of(step: DutyStep, two: Pair | Shaft | None) -> Pair | Shaft | None:
    if isinstance(two, Shaft) and step.loads:
        return two.model_copy(update={"loads": step.loads})
    if isinstance(two, Pair):
        own = {side: load for side in SIDES if (load := getattr(step, f"radial_load_{side}")) is not None}
        blank = LoadedSupport()
        loaded = {side: (getattr(two, side) or blank).model_copy(update={"radial_load": own[side]}) for side in own}
        return two.model_copy(update=loaded)
    return two
