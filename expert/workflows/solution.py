"""Solves a machine: the loads on its supports in each step, each support as a case of its own, then all together."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from expert.workflows.named_bearing import named_facts
from expert.workflows.procedure import Procedure, Run, refuse_if_lacking
from knowledge.bending.records import Seated
from knowledge.errors import InputError
from knowledge.model.bearing import Bearing
from knowledge.model.case import Case
from knowledge.model.layouts import SIDES, DutyStep, Pair, Shaft
from knowledge.model.machine import ALONE, Machine
from rules.candidate import Candidate
from rules.engine import Memory
from rules.shaft.roles import NamedBearing, Role

_MOST_ROUNDS = 30
_LOADS = {"radial_load": "radial", "axial_load": "axial"}
_AT_THEIR_HIGHEST = ("radial_a", "radial_b", "thrust", "toward_a", "toward_b", "speed", "free_tilt")


@dataclass(frozen=True)
class Solution:
    """`procedures` know what the shaft asks of each support. `shaft` holds the memories before them, `system` after."""

    machine: Machine
    procedures: Mapping[str, Procedure]
    runs: Mapping[str, Run]
    shaft: tuple[Memory, ...] = ()
    system: Memory | None = None

    @property
    def candidates(self) -> tuple[Candidate | None, ...]:
        return tuple(run.candidate for run in self.runs.values())

    @property
    def weakest(self) -> str:
        """The side that has no bearing, or fails, or lasts least, or is nearest to denting."""

        def strength(side: str) -> tuple[float, ...]:
            found = self.runs[side].candidate
            figures = (found.memory.get(name, float("inf")) for name in ("life", "s0")) if found else ()
            return (not found.failures, *figures) if found else (-1,)

        return min(self.runs, key=strength)

    def position(self, side: str) -> tuple[Procedure, Case]:
        return self.procedures[side], self.machine.supports[side]


def solve(procedure: Procedure, case: Case, goal: str, **changes: Any) -> Solution:
    """The choice or the checks alone. `changes` replace facts of every support."""
    machine = Machine.of(case)
    procedure = replace(procedure, given={**procedure.given, **changes})
    if ALONE in machine.supports:
        return _decided(machine, goal, (), {ALONE: procedure})
    solution = _decided(machine, goal, *ShaftWork(procedure, machine, goal).laid_out())
    return _settled(procedure, solution, goal) if case.shaft and case.shaft.is_elastic else solution


def _decided(machine: Machine, goal: str, shaft: tuple[Memory, ...], procedures: Mapping[str, Procedure]) -> Solution:
    runs = {}
    for side, own in procedures.items():
        with _keys_of(machine.surroundings, side):
            runs[side] = own.decide(machine.supports[side], goal)
    return Solution(machine, procedures, runs, shaft)


def _seated(solution: Solution, before: Mapping[str, Seated]) -> dict[str, Seated]:
    """Where nothing fits now, the bearing that last did stays under the shaft."""
    layout, seated = solution.shaft[-1], {}
    outward = {"back_to_back": 1, "face_to_face": -1}.get(layout.get("mounting"), 0)
    for side, run in solution.runs.items():
        seat = before.get(side, Seated())
        if run.candidate:
            memory = run.candidate.memory
            bearing, running = memory["geometry"], memory.get("operating_clearance")
            mean = round(running.operating.mean_um) if running and not bearing.family.mounted_in_pairs else 0
            seat = Seated(
                bearing,
                memory.get("pairing"),
                memory.get("given_clearance", mean),
                memory.get("preload_force", 0.0),
                memory.get("given_geometry"),
                bool(memory.get("hybrid")),
            )
        seated[side] = seat._replace(
            locates=side == layout.get("locating"), facing=outward * (1 if side == "a" else -1)
        )
    return seated


def _settled(procedure: Procedure, solution: Solution, goal: str) -> Solution:
    """Bends the shaft on the bearings found, and finds them again under the new loads and tilts, until they stay.

    Where two sizes call for each other in turn, the weaker is not tried again.
    """
    machine = solution.machine
    ruled_out: dict[str, tuple[Bearing, ...]] = dict.fromkeys(machine.supports, ())
    tried = [_seated(solution, {})]
    for _ in range(_MOST_ROUNDS):
        last = solution
        solution = _decided(machine, goal, *ShaftWork(procedure, machine, goal, tried[-1], ruled_out).laid_out())
        seated = _seated(solution, tried[-1])
        if seated in tried:
            sizes = zip(machine.supports, last.candidates, solution.candidates, strict=True)
            turns = {side: (a.bearing, b.bearing) for side, a, b in sizes if a and b and a.bearing != b.bearing}
            if seated == tried[-1] or not turns:
                return solution
            side, both = next(iter(turns.items()))
            ruled_out, tried = ruled_out | {side: (*ruled_out[side], min(both, key=_rating))}, []
        tried.append(seated)
    remedy = "the choice does not settle, as each set of bearings shifts the load to another; name them, and check"
    raise InputError.about("shaft", None, remedy)


def _rating(bearing: Bearing) -> float:
    return bearing.dynamic_rating


def complete(solution: Solution, whole: bool = True) -> Solution:
    """Advice and alternatives for each support; then what holds for them together."""
    runs = {side: solution.procedures[side].complete(run, whole) for side, run in solution.runs.items()}
    if not solution.shaft:
        return replace(solution, runs=runs)
    found = {side: run.candidate for side, run in runs.items()}
    lives = {side: each.memory.origins.get("life") for side, each in found.items() if each}
    shared = solution.shaft[-1]
    facts = {side: found[side] for side in SIDES} | {
        "found": found,
        "supported": found if all(found.values()) else None,
    }
    origins = lives | dict.fromkeys(("found", "supported"), lives.get(solution.weakest))
    system = shared.branch(facts, trials=shared.trials, origins=origins)
    return replace(solution, runs=runs, system=solution.procedures[solution.weakest].rules.system.run(system))


@contextmanager
def _keys_of(case: Case, side: str) -> Iterator[None]:
    """A problem with one side's bearing or bore is reported under that side's key."""
    try:
        yield
    except InputError as error:
        two = case.pair or case.shaft
        support, within = (two.support(side), two.key_of(side)) if two and side else (None, "")
        raise InputError(
            replace(problem, key=f"{within}.{problem.key}") if getattr(support, problem.key, None) else problem
            for problem in error.problems
        ) from None


def _greatest(figures: Iterable[Mapping[str, float]]) -> dict[str, float]:
    steps = list(figures)
    return {side: max(each[side] for each in steps) for side in steps[0]}


class ShaftWork:
    """The loads of each step, and one arrangement for them all. The rules know it as `ShaftTrials`.

    An elastic shaft is bent on the bearings that are `seated`, and on rigid hinges before any are.
    """

    def __init__(
        self,
        procedure: Procedure,
        machine: Machine,
        goal: str,
        seated: Mapping[str, Seated] | None = None,
        ruled_out: Mapping[str, tuple[Bearing, ...]] | None = None,
    ) -> None:
        self._procedure, self._machine, self._goal, self._ruled_out = procedure, machine, goal, ruled_out or {}
        self._inputs = refuse_if_lacking(procedure.inputs(procedure.facts(machine.surroundings, goal)))
        self._bearings = self._named_bearings() | {"seated": seated}
        self._forces = forces = self._forces_in(machine)
        self._heaviest = max(range(len(machine.steps)), key=self._weight_of)
        heaviest = forces[self._heaviest]
        highest = {name: max(each.get(name, 0.0) for each in forces) for name in _AT_THEIR_HIGHEST}
        beyond = {name: value for name, value in highest.items() if value != heaviest.get(name, 0.0)}
        if (loads := _greatest(each["simple_loads"] for each in forces)) != heaviest["simple_loads"]:
            beyond["simple_loads"] = loads
        origins = {}
        for name, source in (("greatest_tilts", "bending"), ("greatest_slopes", "slopes")):
            if heaviest.get(source):
                beyond[name], origins[name] = self._in_any_step(forces, source), heaviest.origins[source]
        self._arrangement = heaviest.branch(beyond, trials=self, origins=origins)

    def _forces_in(self, machine: Machine) -> list[Memory]:
        stage = self._procedure.rules.forces
        return [stage.run(self._inputs.branch(machine.acting_in(step) | self._bearings)) for step in machine.steps]

    def _named_bearings(self) -> dict[str, Any]:
        bores, bearings = {}, {}
        for side, own in self._machine.supports.items():
            with _keys_of(self._machine.surroundings, side):
                named = named_facts(own.bearing, self._procedure.catalogue) if own.bearing else None
            if bore := own.bore or (named and named["bearing"].bore):
                bores[side] = bore
            if named and self._goal == "check":
                sleeved = bool(named.get("tapered_bore"))
                bearings[side] = NamedBearing(named["bearing"], named["pairing"], sleeved)
        return (
            {"bores": bores, "named_bearings": bearings or None}
            | {f"bore_{side}": bores.get(side) for side in SIDES}
            | {f"named_{side}": bearings.get(side) for side in SIDES}
        )

    def _scale_of(self, step: DutyStep) -> float:
        """A step's own load factor says how its loads compare with those of the case."""
        return step.load_factor / (self._machine.surroundings.load_factor or 1) if step.load_factor else 1

    def _weight_of(self, place: int) -> float:
        forces = self._forces[place]
        return float(
            (sum(forces["simple_loads"].values()) + forces["thrust"]) * self._scale_of(self._machine.steps[place])
        )

    def _in_any_step(self, forces: list[Memory], fact: str) -> dict[str, float]:
        figures = (each[fact].tilts if fact == "bending" else each[fact] for each in forces)
        scales = map(self._scale_of, self._machine.steps)
        return _greatest(
            {side: each[side] * scale for side in each} for each, scale in zip(figures, scales, strict=True)
        )

    def tilts(self, shaft: Shaft) -> dict[str, float]:
        machine = Machine.of(self._machine.surroundings.model_copy(update={"shaft": shaft}))
        return self._in_any_step(self._forces_in(machine), "bending")

    def laid_out(self) -> tuple[tuple[Memory, ...], dict[str, Procedure]]:
        """The memories of the heaviest step, which a report works through, and each side's procedure."""
        self._procedure.rules.arrangement.run(self._arrangement)
        shares = self._shares({})
        shown = shares[self._heaviest]
        procedures = {side: self._at(side, shown[f"role_{side}"], shares) for side in self._machine.supports}
        return (self._forces[self._heaviest], self._arrangement, shown), procedures

    def _shares(self, geometries: Mapping[str, Any]) -> list[Memory]:
        stage = self._procedure.rules.sharing
        return [stage.run(each.branch(geometries, trials=self, beside=self._arrangement)) for each in self._forces]

    def _at(self, side: str, role: Role, shares: list[Memory]) -> Procedure:
        loads = [{key: each[f"{kind}_{side}"] for key, kind in _LOADS.items()} for each in shares]
        origins = {key: shares[self._heaviest].origins[f"{kind}_{side}"] for key, kind in _LOADS.items()}
        if self._machine.surroundings.duty:
            steps = tuple(step.model_copy(update=own) for step, own in zip(self._machine.steps, loads, strict=True))
            loads, origins = [{"duty": steps}], {"duty": origins["radial_load"]}
        shared = {"supports_shaft": True, "load_left_open": None, "reliability": self._arrangement.get("reliability")}
        shared |= self._procedure.given
        given, layout = shared | role.facts | loads[0], self._arrangement
        if self._ruled_out.get(side):
            given["ruled_out"] = (*self._ruled_out[side], *(given.get("ruled_out") or ()))
        if (shaft := self._machine.surroundings.shaft) and shaft.sections:
            given["misalignment"] = layout.get("misalignment", 0.0) + layout["greatest_tilts"][side]
            origins["misalignment"] = layout.origins["bending"]
        return replace(self._procedure, given=given, origins=origins)

    def _found_at(self, side: str, role: Role, shares: list[Memory]) -> Candidate | None:
        """Where nothing fits, the nearest miss stands in, so that the other side still gets a realistic thrust."""
        procedure = self._at(side, role, shares)
        with _keys_of(self._machine.surroundings, side):
            run = procedure.decide(self._machine.supports[side], self._goal)
        shortlist = None if run.candidate else run.duty.get("shortlist")
        nearest = [*shortlist.finalists[-1:], *shortlist.nearest] if shortlist else []
        return procedure.judge(run.duty, {"bearing": nearest[0]}) if nearest else run.candidate

    def opposed(self, facts: Mapping[str, Any]) -> dict[str, tuple[Role, Candidate | None]]:
        """Chooses again with each pair's own thrusts until the pair stays. A size that fails is not tried twice."""
        sides = self._machine.supports
        ruled_out: dict[str, tuple[Bearing, ...]] = dict.fromkeys(sides, ())
        found: dict[str, Candidate | None] = dict.fromkeys(sides)
        for _ in range(_MOST_ROUNDS):
            before = found
            shares = self._shares({f"geometry_{side}": each.memory["geometry"] for side, each in found.items() if each})
            roles = {side: Role("adjusted", {**facts, "ruled_out": ruled_out[side] or None}) for side in sides}
            found = {side: self._found_at(side, roles[side], shares) for side in sides}
            sizes = [[each and each.bearing for each in run.values()] for run in (before, found)]
            if sizes[0] == sizes[1]:
                break
            for side, now in found.items():
                last = before[side]
                if last and now and not last.failures and last.bearing.dynamic_rating < now.bearing.dynamic_rating:
                    ruled_out[side] += (last.bearing,)
        return {side: (roles[side], found[side]) for side in sides}

    def reworked(self, two: Pair | Shaft) -> tuple[Candidate | None, ...]:
        case = self._machine.surroundings
        return solve(
            self._procedure, case.model_copy(update={"pair" if case.pair else "shaft": two}), self._goal
        ).candidates
