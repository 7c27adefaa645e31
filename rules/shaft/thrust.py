"""An adjusted pair: each bearing's radial load pushes on the other, so they are chosen and judged together."""

from typing import Unpack

from knowledge.families import FAMILIES, types_with
from knowledge.families.types import type_name
from knowledge.findings import Assumption, Calculation, Decision
from knowledge.formulas.shaft import shared_thrust, thrust_ratio
from knowledge.model.bearing import Bearing
from knowledge.model.layouts import Pair, Shaft
from knowledge.text import say, sig
from rules.engine import KNOWN, Conclusions, Topic, at_least, one_of
from rules.engine.topic import Terms
from rules.shaft.arrangement import ADJUSTED
from rules.shaft.roles import PAIR, SHAFT, TAPERED_PAIR, pair
from rules.sizing.bearing_type import FAST
from rules.trials import ShaftTrials

BASIS = "Makers' method for opposed bearings, at zero endplay"
choice, sharing = (Topic("Thrust in the pair", basis=BASIS, when=ADJUSTED, category="load") for _ in range(2))

SELECTING = {"goal": "select"}
OTHER = {"a": "b", "b": "a"}
USUAL_FACTOR = 0.5


@sharing.rule("PAIR-01", decides=("pressing_a", "pressing_b"), fires=PAIR, quiet=SHAFT)
def the_bearing_that_the_thrust_presses_on(
    two: Pair | Shaft, mounting: str, toward_a: float, toward_b: float
) -> Conclusions:
    """Face to face, a shaft pushed toward a bearing presses on it. Back to back, it hangs on the other one.

    A pair names the bearing that is pressed, whatever its mounting.
    """
    crossed = isinstance(two, Shaft) and mounting == "back_to_back"
    on_a, on_b = (toward_b, toward_a) if crossed else (toward_a, toward_b)
    text = "" if on_a == on_b else f"Bearing {'a' if on_a > on_b else 'b'} takes the external thrust."
    yield Decision("pressing_a", on_a, text)
    yield Decision("pressing_b", on_b, "")


@choice.rule("PAIR-07", when=SELECTING, decides="pair_types", fires=PAIR + ", bearing_type: tapered_roller", quiet=PAIR)
def the_type_as_asked(bearing_type: str) -> Conclusions:
    """The engineer's own type stands."""
    yield Decision("pair_types", (bearing_type,), "")


@choice.rule("PAIR-08", when=SELECTING, decides="pair_nd", fires=PAIR, quiet=TAPERED_PAIR)
def speed_at_the_greater_bore(speed: float = 0, bore_a: float = 0, bore_b: float = 0) -> Conclusions:
    """Before a size is known, speed times bore tells a fast shaft from a slow one."""
    yield Decision("pair_nd", speed * max(bore_a, bore_b), "")


def first(id: str, element: str, name: str, *, because: str, **terms: Unpack[Terms]) -> None:
    def action() -> Conclusions:
        order = tuple(
            sorted(types_with(mounted_in_pairs=True, inch=False), key=lambda type: FAMILIES[type].element != element)
        )
        yield Decision("pair_types", order, f"For the pair, {type_name(order[0])}s are tried first.")

    choice.add(
        id, name, because, action, terms | {"when": {**SELECTING, **terms.get("when", {})}}, decides=("pair_types",)
    )


first(
    "PAIR-09",
    "ball",
    "Balls for a lightly loaded machine",
    when={"application": one_of("pump", "fan", "electric_motor", "compressor", "spindle", "robot_joint")},
    because="Angular contact balls carry enough there, and run cooler.",
    fires=PAIR + ", application: pump",
    quiet=PAIR,
)
first(
    "PAIR-10",
    "ball",
    "Balls for a fast shaft",
    when={"pair_nd": at_least(FAST)},
    because="Angular contact balls run faster than tapered rollers.",
    fires=PAIR + ", speed: 4000",
    quiet=PAIR,
)
first(
    "PAIR-02", "roller", "Rollers otherwise", because="Tapered rollers carry the most.", fires=PAIR, quiet=TAPERED_PAIR
)


@choice.rule("PAIR-03", decides="k", fires=PAIR, quiet=SHAFT)
def induced_thrust_factor(two: Pair | Shaft) -> Conclusions:
    """Most makers take a tapered bearing's induced thrust as 0.5·Fr/Y. Timken's 0.47 goes with K, and NSK takes 0.6."""
    yield Decision("k", two.induced_factor or USUAL_FACTOR, "")


choice.warn(
    "PAIR-11",
    "No matched set in an adjusted arrangement",
    when={"set_mounting": KNOWN},
    say="The matched set that is asked for is not used: two single bearings are adjusted against each other.",
    remedy="For a set at one position, give a shaft with a locating and a floating bearing.",
    because="Each position of an adjusted arrangement holds one bearing, and the other is its partner.",
    category="arrangement",
    fires=PAIR + ", set_mounting: DT",
    quiet=PAIR,
)


@choice.rule("PAIR-04", decides=("role_a", "role_b", "geometry_a", "geometry_b"), fires=PAIR, quiet=SHAFT)
def both_bearings_together(
    trials: ShaftTrials, k: float, mounting: str, pair_types: tuple[str, ...] = ("",), bearing_type: str | None = None
) -> Conclusions:
    """A bearing's thrust depends on its partner's Y, so the choice is repeated until both pass with their own
    thrusts.
    """
    tried = []
    for type in pair_types:
        common = {"opposed": True, "set_mounting": None, "pair_mounting": mounting}
        chosen = {"bearing_type": type, "type_of_the_pair": True} if type and not bearing_type else {}
        tried.append(trials.opposed(common | chosen))
        if all(each and not each.failures for _, each in tried[-1].values()):
            break
    else:
        tried.reverse()
    for side, (role, candidate) in tried[-1].items():
        yield Decision(f"role_{side}", role, "")
        if candidate:
            yield Decision(f"geometry_{side}", candidate.memory["geometry"], "")


@sharing.rule("PAIR-05", decides=("induced_a", "induced_b", "endplay"), fires=pair("", "7208B", "7208B"), quiet=SHAFT)
def induced_thrust(
    radial_a: float, radial_b: float, k: float, geometry_a: Bearing | None = None, geometry_b: Bearing | None = None
) -> Conclusions:
    """A radial load on an inclined raceway pushes the rings apart."""
    for side, radial, bearing in (("a", radial_a, geometry_a), ("b", radial_b, geometry_b)):
        ratio = thrust_ratio(bearing, k) if bearing else 0.0
        if not (bearing and ratio):
            yield Decision(f"induced_{side}", 0.0, "")
            continue
        formula, numbers = (
            "S = k · Fr / Y",
            say("{k:g} × {radial: kN} / {y: }", k=k, radial=radial, y=bearing.y or 0),
        )
        if bearing.element == "ball":
            formula, numbers = (
                f"S = R · Fr, with R for {sig(bearing.contact_angle or 0)}°",
                say("{ratio: } × {radial: kN}", ratio=ratio, radial=radial),
            )
        yield Calculation(
            f"induced_{side}", ratio * radial, "kN", f"Thrust that {bearing} induces at {side}", formula, numbers
        )
    yield Assumption("endplay", 0.0, "The pair runs at zero endplay, without preload.")


@sharing.rule("PAIR-06", decides=("axial_a", "axial_b"), fires=TAPERED_PAIR, quiet=SHAFT)
def thrust_on_each_bearing(induced_a: float, induced_b: float, pressing_a: float, pressing_b: float) -> Conclusions:
    """A bearing takes its partner's induced thrust plus the external one, or its own induced thrust if that is more.

    It is not its own plus the external, as some texts have it.
    """
    for side, own, partners, external in (
        ("a", induced_a, induced_b, pressing_a),
        ("b", induced_b, induced_a, pressing_b),
    ):
        sign = "+" if external >= 0 else "−"
        numbers = say(
            "max({own: kN}, {partners: kN} {sign} {external: kN})",
            own=own,
            partners=partners,
            sign=sign,
            external=abs(external),
        )
        formula = f"Fa = max(S{side}, S{OTHER[side]} {sign} Ka)"
        thrust = shared_thrust(own, partners, external)
        yield Calculation(f"axial_{side}", thrust, "kN", f"Axial load on bearing {side}", formula, numbers)
