"""The job of the position, and the types that cannot do it."""

from collections.abc import Iterable
from typing import Unpack

from knowledge.families import FAMILIES, types_with
from knowledge.families.types import type_name, with_article
from knowledge.findings import Decision, Rejection
from knowledge.text import say
from rules.common import NO_BEARING, ORDINARY, Preference
from rules.engine import ABSENT, Conclusions, Topic, above, one_of
from rules.engine.topic import Terms
from rules.motors.nameplate import MOTOR, is_foreign_to_motors
from rules.shaft.roles import PAIR

topic = Topic("Type", category="choice", basis="Makers' selection practice", when={"goal": "select"})

FAST = 120_000  # n·d, mm/min: 3,000 rpm on a 40 mm shaft
PURE_AXIAL = "radial_load: 0, axial_load: 5 kN"
ONE_WAY_ALONE = types_with(takes_thrust="one_way", mounted_in_pairs=False)


def light_series_rating(bore: float) -> float:
    """An estimate of C in kN for series 62, which holds whatever the catalogue in force.

    >>> [round(light_series_rating(bore)) for bore in (25, 70, 150)]
    [14, 64, 190]
    """
    return float(0.14 * bore**1.44)


def rejected(types: Iterable[str], reason: str, asked: str | None) -> Conclusions:
    """Where a type is asked for, the others need no word. An inch form shares the fate of its metric one."""
    for type in types:
        if type == asked or not (asked or FAMILIES[type].inch):
            yield Rejection("type", type, reason)


def reject(id: str, name: str, types: Iterable[str], *, because: str, **terms: Unpack[Terms]) -> None:
    def action(bearing_type: str | None = None) -> Conclusions:
        yield from rejected(types, because, bearing_type)

    topic.add(id, name, because, action, terms, optional=("bearing_type",))


@topic.rule("TYPE-01", decides=("bore_speed", "relative_load"), fires=ORDINARY, quiet=NO_BEARING)
def speed_and_load_for_the_bore(seat: float, speed: float, Fr: float) -> Conclusions:
    """Before a size is known, speed times bore tells a fast shaft from a slow one.

    The radial load over the rating of a 62-series ball bearing tells a heavy load from a light one.
    """
    yield Decision("bore_speed", seat * speed, "")
    yield Decision("relative_load", Fr / light_series_rating(seat), "")


@topic.rule("TYPE-03", decides=("job", "held_by_weight"), fires="position: locating", quiet="bearing: '6308'")
def the_job_of_the_position(position: str = "either", vertical_shaft: bool = False) -> Conclusions:
    """A locating bearing holds the shaft both ways, unless the rotor's weight holds it down. A floating one slides."""
    yield Decision("job", position, "")
    yield Decision("held_by_weight", vertical_shaft, "")


@topic.rule("TYPE-02", when={"type_of_the_pair": ABSENT}, fires="bearing_type: tapered_roller", quiet=PAIR)
def type_as_asked(bearing_type: str) -> Conclusions:
    """The engineer's choice of type restricts the search."""
    yield Preference((bearing_type,), f"The case asks for {with_article(type_name(bearing_type))}.")


@topic.rule("TYPE-04", when={"type_of_the_pair": True}, fires=PAIR, quiet=PAIR + ", bearing_type: tapered_roller")
def the_type_of_an_adjusted_pair(bearing_type: str) -> Conclusions:
    """Two bearings that are set against each other each need a contact angle, and are of one type."""
    yield Preference((bearing_type,), "It is adjusted against the other bearing, so it needs a contact angle.")


# What cannot work.

reject(
    "TYPE-10",
    "Thrust bearings under radial load",
    types_with(takes_radial=False),
    when={"Fr": above(0)},
    because="Flat washers carry no radial load.",
    fires=ORDINARY,
    quiet=PURE_AXIAL,
)
reject(
    "TYPE-11",
    "Thrust bearings without thrust",
    types_with(is_thrust=True),
    when={"Fa": 0},
    because="There is no axial load to hold a thrust bearing together.",
    fires=ORDINARY,
    quiet=PURE_AXIAL,
)


@topic.rule("TYPE-12", when={"Fa": above(0)}, fires="axial_load: 1 kN", quiet="axial_load: 20 kN")
def spherical_thrust_bearing_under_radial_load(Fr: float, Fa: float, bearing_type: str | None = None) -> Conclusions:
    """A spherical roller thrust bearing carries a radial load of up to 0.55 of its thrust."""
    for type, family in FAMILIES.items():
        if family.most_radial_ratio and Fr > family.most_radial_ratio * Fa:
            text = "The radial load, {Fr: kN}, is over {ratio} of the thrust, {Fa: kN}."
            yield from rejected([type], say(text, Fr=Fr, ratio=family.most_radial_ratio, Fa=Fa), bearing_type)


reject(
    "TYPE-13",
    "Types without ribs under thrust",
    types_with(takes_thrust="none"),
    when={"Fa": above(0)},
    because="Its rings slide past each other, so it carries no axial load.",
    fires="axial_load: 100 N",
    quiet=ORDINARY,
)
reject(
    "TYPE-14",
    "Cylindrical rollers under heavy thrust",
    types_with(takes_thrust="on_ribs"),
    when={"load_kind": one_of("heavy_thrust", "mainly_axial", "axial")},
    because="Ribs carry an axial load of half the radial load at most.",
    fires="axial_load: 2 kN",
    quiet="axial_load: 200 N",
)
reject(
    "TYPE-15",
    "Self-aligning types under mainly axial load",
    types_with(self_aligning=True, is_thrust=False),
    when={"load_kind": one_of("mainly_axial", "axial"), "bearing_type": ABSENT},
    because="With Fa/Fr above 1.5 one row carries everything and the other skids.",
    fires=PURE_AXIAL,
    quiet=ORDINARY,
)


@topic.rule("TYPE-16", when={"misalignment": above(0)}, fires="misalignment: 1 deg", quiet="misalignment: 1 arcmin")
def types_that_cannot_follow_the_misalignment(misalignment: float, bearing_type: str | None = None) -> Conclusions:
    """Past its limit a bearing loads the edges of its raceways. Where sources differ, the highest figure rejects."""
    for type, family in FAMILIES.items():
        if misalignment > (limit := family.misalignment[1]):
            text = "It tolerates {limit: arcmin} of misalignment, not {misalignment: arcmin}."
            yield from rejected([type], say(text, limit=limit, misalignment=misalignment), bearing_type)


reject(
    "TYPE-17",
    "Types without ribs as the locating bearing",
    types_with(takes_thrust="none"),
    when={"position": "locating"},
    because="Its rings slide past each other, so it cannot hold a shaft endwise.",
    fires="position: locating",
    quiet="position: floating",
)
reject(
    "TYPE-36",
    "Types that hold one way as the locating bearing",
    ONE_WAY_ALONE,
    when={"position": "locating", "held_by_weight": False, "bearing_type": ABSENT},
    because="It takes thrust in one direction only, and a locating bearing must hold the shaft both ways.",
    fires="position: locating, axial_load: 8 kN",
    quiet="position: locating, axial_load: 8 kN, vertical_shaft: yes",
)
reject(
    "TYPE-77",
    "One-way thrust bearings on a horizontal rotor",
    types_with(is_thrust=True, takes_thrust="one_way", takes_radial=True),
    when={
        "application": one_of("pump", "fan", "electric_motor", "compressor"),
        "job": "either",
        "held_by_weight": False,
        "Fr": above(0),
        "bearing_type": ABSENT,
    },
    because="It needs a steady thrust in one direction, and a horizontal rotor's falls away or turns as it starts "
    "and stops.",
    fires="application: pump, axial_load: 8 kN",
    quiet="application: pump, axial_load: 8 kN, vertical_shaft: yes",
)
reject(
    "TYPE-37",
    "Thrust bearings as the floating bearing",
    types_with(is_thrust=True),
    when={"position": "floating", "Fa": above(0), "bearing_type": ABSENT},
    because="Its purpose is to hold the shaft endwise, and this position must let it slide.",
    fires="position: floating, axial_load: 200 N",
    quiet="position: floating",
)
reject(
    "TYPE-18",
    "Opposed pairs as the floating bearing",
    types_with(mounted_in_pairs=True),
    when={"position": "floating", "bearing_type": ABSENT, "precise_location": ABSENT},
    because="Its purpose is to hold the shaft endwise, and this position must let it slide.",
    fires="position: floating",
    quiet=ORDINARY,
)
reject(
    "TYPE-38",
    "Tapered pairs as the floating bearing of a spindle",
    types_with(mounted_in_pairs=True, element="roller"),
    when={"position": "floating", "bearing_type": ABSENT, "precise_location": True},
    because="Its purpose is to hold the shaft endwise. Only a light pair of ball bearings slides as one.",
    fires="position: floating, application: spindle",
    quiet="position: floating",
)
reject(
    "TYPE-19",
    "Double-row and four-point bearings as the floating bearing",
    types_with(only_locates=True),
    when={"position": "floating", "bearing_type": ABSENT},
    because="Its purpose is to hold the shaft endwise, and this position must let it slide.",
    fires="position: floating",
    quiet=ORDINARY,
)


@topic.rule("TYPE-32", when={"bearing_type": ABSENT}, fires=ORDINARY, quiet="axial_load: 4 kN")
def four_point_bearing_without_enough_thrust(Fr: float, Fa: float) -> Conclusions:
    """Unless thrust prevails, its balls touch at three or four points, and slide."""
    for type, family in FAMILIES.items():
        if Fa < (ratio := family.least_thrust_ratio) * Fr:
            yield Rejection("type", type, f"It needs a thrust of {ratio} times the radial load, or its balls slide.")


@topic.rule(
    "TYPE-49",
    when={"motor_bearing": True, "load_left_open": True},
    fires=MOTOR + ", shock: heavy",
    quiet="application: electric_motor",
)
def only_a_motors_types_on_a_motors_loads(
    from_nameplate: bool = False, frame: str | None = None, poles: int | None = None, bearing_type: str | None = None
) -> Conclusions:
    """The estimates are for a standard motor, whose end shields hold rigid radial bearings."""
    if from_nameplate or frame or poles:
        others = (type for type, it in FAMILIES.items() if is_foreign_to_motors(it))
        types = [type for type in others if type == bearing_type or not FAMILIES[type].on_request]
        reason = "A standard motor has none. For a special motor or the driven machine, give the loads."
        yield from rejected(types, reason, bearing_type)


@topic.rule(
    "TYPE-39", decides="set_asked", so_far=("set_mounting",), fires="set_mounting: DF, axial_load: 4 kN", quiet=ORDINARY
)
def a_matched_set_as_asked(set_mounting: str | None = None) -> Conclusions:
    """A case that names the mounting of a set wants a set, and no single bearing in its place."""
    if set_mounting:
        yield Decision("set_asked", True, "")


@topic.rule(
    "TYPE-41",
    when={"opposed": ABSENT, "application": "gearbox"},
    decides="set_mounting",
    fires="application: gearbox",
    quiet=ORDINARY,
)
def face_to_face_sets_in_a_gearbox() -> Conclusions:
    """A gear shaft bends between its bearings, and a face-to-face set yields to that more than a back-to-back one."""
    yield Decision("set_mounting", "DF", "")


@topic.rule("TYPE-40", when={"opposed": ABSENT}, decides="set_mounting", fires=ORDINARY, quiet="bearing: '6308'")
def angular_and_tapered_bearings_come_as_a_pair() -> Conclusions:
    """One alone takes thrust in one direction only, and a radial load pushes it apart. Back to back is the stiffer."""
    yield Decision("set_mounting", "DB", "")
