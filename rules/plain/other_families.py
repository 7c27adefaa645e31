"""Other families, offered beside a rolling bearing, or when no bearing fits. None of them changes the verdict."""

from typing import Unpack

from knowledge.catalogue import Catalogue
from knowledge.families.types import type_name, with_article
from knowledge.findings import Decision, Help, Note
from knowledge.plain.bushing import projected_pressure, sliding_speed
from knowledge.plain.materials import highest_pv
from knowledge.plain.result import Recommendation
from knowledge.text import joined, say
from rules.common import NAMED, ORDINARY
from rules.engine import ABSENT, KNOWN, Conclusions, Topic, above, at_least, at_most, between, one_of, other_than
from rules.engine.topic import Terms
from rules.plain.choice import SLENDERNESS
from rules.plain.family import BASIS, GAS_PRESSURE, GAS_SPEED, LARGE_RING, MAGNETIC_PRESSURE, RING_SPEED, measure
from rules.sizing.order import relative_cost
from rules.trials import Trials

SLOW_AND_LOADED = {
    "goal": "select",
    "speed": at_most(300),
    "Fr": above(0),
    "precise_location": ABSENT,
    "supports_shaft": ABSENT,
    "unit_wanted": ABSENT,
}
slow = Topic("Family", basis=BASIS, when=SLOW_AND_LOADED, category="choice")
advice = Topic("Family", basis=BASIS, category="choice")
nothing_fits = Topic("What would help", basis=BASIS, when={"chosen": ABSENT}, category="choice")

PAD_SPEED, FASTEST_PAD, FASTEST_GAS = 25, 120, 200  # m/s at the shaft
PAD_PRESSURE, HYDROSTATIC_PRESSURE = 2.5, 10  # MPa on d², as a rough guide
VERY_FAST = {"family_nd": at_least(GAS_SPEED), "shaft_surface": at_most(FASTEST_GAS)}
LARGE_AND_SLOW = {"seat": ABSENT, "family_bore": at_least(LARGE_RING), "family_nd": at_most(RING_SPEED)}
TRUEST = {"application": "spindle", "precision": "P2"}
TRUER = "It runs truer than the best class of rolling bearing."
HUGE_LOAD = "radial_load: 2000 kN"
SWINGING = "motion: oscillating, speed: 20"
P2_SPINDLE = "application: spindle, precision: P2"
JOB = ("thrust", "misalignment", "material", "film")
TURNTABLE = "bore: 1500, speed: 2, radial_load: 300 kN"


def recommend(topic: Topic, id: str, name: str, family: str, *, say: str, because: str, **terms: Unpack[Terms]) -> None:
    """The family is the rule's code, by which `why-not` finds it."""

    def action() -> Conclusions:
        yield Recommendation(family, say)

    topic.add(id, name, because, action, terms | {"code": family})


def merit(id: str, merit: str, because: str, when: dict[str, object], fires: str) -> None:
    def action() -> Conclusions:
        yield Decision("bushing_suits", merit, "")  # it is told only if a bushing then passes

    terms = Terms(when=when, fires=fires, quiet=ORDINARY)
    slow.add(id, f"A bushing suits {merit}", because, action, terms, decides=("bushing_suits",))


merit("FAM-35", "swinging", "It has no tracks to wear hollow.", {"motion": "oscillating"}, SWINGING)
merit("FAM-36", "shock", "It spreads a blow.", {"shock": one_of("light", "heavy")}, "shock: heavy, speed: 200")
merit("FAM-37", "quiet running", "Nothing rolls in it.", {"quiet": True}, "quiet: yes, speed: 200")
merit("FAM-38", "dirt", "It has no raceway to dent.", {"exposed_to": "dirt"}, "contamination: dusty, speed: 200")
merit("FAM-39", "a low speed", "It then makes little heat.", {"speed": between(0, 60)}, "speed: 20")


@slow.rule("FAM-30", fires=SWINGING, quiet=ORDINARY)
def a_bushing_would_serve_too(trials: Trials, bushing_suits: str, d: float, Fr: float, n: float = 0) -> Conclusions:
    """Bushings suit low speed, swinging, shock, quiet running and dirt, and cost little. They locate a shaft poorly."""
    # Trying every material is slow, and needless where even the longest bushing rubs too hard for the best.
    pv = projected_pressure(Fr, d, max(SLENDERNESS["plain_bushing"]) * d) * sliding_speed(d, n)
    found = trials.plain("plain_bushing", bore=d) if pv <= highest_pv() else None
    if found and not any(check.category in JOB for check in found.doubts):
        text = say(
            "A plain bushing suits {merit} and costs less, with more friction and play: {found} passes. "
            "Ask for a plain bushing for its report.",
            merit=bushing_suits,
            found=found,
        )
        yield Note("purchase", text)


recommend(
    advice,
    "FAM-31",
    "Crossed rollers for a joint",
    "crossed_roller",
    when={"application": "robot_joint"},
    say="It is the usual bearing of a robot joint: one ring takes the moment too.",
    because="Rollers at right angles to each other carry every kind of load in one thin, stiff ring.",
    fires="application: robot_joint",
    quiet=ORDINARY,
)


advice.note(
    "FAM-28",
    "A named bearing that has no stock housing",
    "purchase",
    when={"housed_unit": True, "goal": "check", "ring_tolerances": other_than("insert"), "adapter": ABSENT},
    say="This is a bearing alone. Stock units hold an insert, or a self-aligning bearing on an adapter sleeve: "
    "select gives one for this shaft.",
    because="Only these follow the errors of a frame, and grip a plain shaft.",
    fires=NAMED + ", housed_unit: yes",
    quiet="housed_unit: yes",
)


@advice.rule(
    "FAM-33",
    when={
        "goal": "select",
        "application": one_of("fan", "conveyor"),
        "housed_unit": ABSENT,
        "unit_wanted": ABSENT,
        "unit_housing": ABSENT,
        "bearing_type": ABSENT,
        "ring_tolerances": "radial",
    },
    fires="application: fan, radial_load: 1 kN",
    quiet="application: pump",
)
def insert_units_on_a_frame(catalogue: Catalogue, d: float, trials: Trials) -> Conclusions:
    """A spherical seat takes up the errors of a welded frame, and the ring locks onto a plain shaft."""
    inserts = [size for size in catalogue.at_bore(d) if size.family.ring_tolerances == "insert"]
    cheapest = {size.dynamic_rating: size for size in sorted(inserts, key=relative_cost, reverse=True)}
    tried = map(trials.judged, sorted(cheapest.values(), key=relative_cost))
    if found := next((each for each in tried if not each.failures), None):
        text = (
            "On a welded frame a housed unit saves the machined housing and the shaft shoulder: the insert {found} "
            "passes. Ask for a housed unit for its report."
        )
        yield Note("purchase", say(text, found=found))
        yield Recommendation("insert_unit", say("{found} passes.", found=found), sized=True)


@advice.rule("FAM-29", when=TRUEST, decides="seat_pressure", fires=P2_SPINDLE, quiet="application: spindle")
def pressure_on_a_film_in_its_place(d: float, Fr: float) -> Conclusions:
    """A film as long as its bore would carry the load on the bore squared."""
    yield Decision("seat_pressure", projected_pressure(Fr, d, d), "")


recommend(
    advice,
    "FAM-34",
    "A film of air for accuracy",
    "air",
    when={**TRUEST, "seat_pressure": at_most(GAS_PRESSURE)},
    say=TRUER,
    because="A film fed under pressure averages out errors of form, and air carries light loads.",
    fires=P2_SPINDLE + ", radial_load: 200 N",
    quiet=P2_SPINDLE,
)
recommend(
    advice,
    "FAM-53",
    "A film of oil for accuracy",
    "hydrostatic",
    when={**TRUEST, "seat_pressure": above(GAS_PRESSURE)},
    say=TRUER,
    because="A film fed under pressure averages out errors of form, and oil carries heavy loads.",
    fires=P2_SPINDLE,
    quiet="application: spindle",
)


@nothing_fits.rule(
    "FAM-40", when={"bearing_type": ABSENT}, fires="bore: 900, radial_load: 500 kN, speed: 200", quiet=HUGE_LOAD
)
def a_plain_bearing(trials: Trials, bore: float, application: str = "") -> Conclusions:
    """A bushing carries more when slow, and a journal more when fast. Each is tried before it is offered.

    One that leaves the thrust to another bearing, or cannot follow the shaft, does not do the job. Nor does any in a
    vibrating screen, whose load runs round the bore and whose oil supply would have to shake with it.
    """
    if application == "vibrating_screen":
        return
    for type in ("plain_bushing", "journal"):
        found = trials.plain(type, bore=bore)
        if found and not any(check.category in JOB for check in found.doubts):
            doubts = [check.text for check in found.doubts]
            passes = joined(" ", ["passes with warnings.", *doubts]) if doubts else "passes."
            yield Help(
                say(
                    "A plain bearing: {found} {passes} Ask for {kind} for its report.",
                    kind=with_article(type_name(type)),
                    found=found,
                    passes=passes,
                )
            )
            return


@nothing_fits.rule(
    "FAM-45", when={"against_rolling": KNOWN}, fires="max_outside_diameter: 45, speed: 50", quiet=HUGE_LOAD
)
def a_bushing_that_is_replaced(trials: Trials, required_life: float) -> Conclusions:
    """Where only a bushing suits the duty and none lasts, it may still serve as a wearing part."""
    if (found := trials.plain("plain_bushing", required_life=required_life / 20)) and (
        life := found.memory.get("wear_life")
    ):
        yield Help(say("A plain bushing as a wearing part: {found} lasts about {life:2 h}.", found=found, life=life))


measure(nothing_fits, "FAM-48", fires=HUGE_LOAD, quiet=ORDINARY)


@nothing_fits.rule(
    "FAM-41",
    when={
        "family_bore": at_least(40),
        "shaft_surface": between(PAD_SPEED, FASTEST_PAD),
        "square_pressure": at_most(PAD_PRESSURE),
        "load_kind": other_than("mainly_axial", "axial"),
    },
    code="tilting_pad",
    fires="bore: 150, speed: 9000, radial_load: 20 kN",
    quiet=HUGE_LOAD,
)
def tilting_pads_for_a_large_fast_shaft(shaft_surface: float) -> Conclusions:
    """Pads that tilt cannot drive a whirl, so they carry turbines, compressors and generators."""
    text = say("The shaft's surface runs at {surface: m/s}, which suits it.", surface=shaft_surface)
    yield Recommendation("tilting_pad", text)


recommend(
    nothing_fits,
    "FAM-54",
    "Tilting pads for a large thrust",
    "tilting_pad",
    when={
        "load_kind": one_of("mainly_axial", "axial"),
        "family_bore": at_least(80),
        "shaft_surface": between(3, FASTEST_PAD),
        "square_pressure": at_most(2 * PAD_PRESSURE),
    },
    say="A ring of pads carries a heavy thrust at this speed, on a film of oil.",
    because="A thrust collar has about twice the area of the bore squared, and pads have no fatigue life to use up.",
    fires="bore: 300, speed: 3000, radial_load: 0, axial_load: 200 kN",
    quiet=HUGE_LOAD,
)
recommend(
    nothing_fits,
    "FAM-42",
    "Air for extreme speed",
    "air",
    when={**VERY_FAST, "square_pressure": at_most(GAS_PRESSURE), "in_air": True},
    say="The shaft is very fast and lightly loaded.",
    because="An air bearing has almost no friction, but carries only about 0.3 MPa.",
    fires="speed: 60000, radial_load: 200 N",
    quiet="speed: 60000",
)
recommend(
    nothing_fits,
    "FAM-49",
    "A magnetic field for extreme speed",
    "magnetic",
    when={**VERY_FAST, "square_pressure": at_most(MAGNETIC_PRESSURE)},
    say="It touches nothing at this speed, and the load is light enough for its field.",
    because="A magnetic bearing has almost no friction, but carries only about 0.5 MPa.",
    fires="speed: 60000, radial_load: 200 N",
    quiet="speed: 60000",
)
recommend(
    nothing_fits,
    "FAM-43",
    "A large slow ring",
    "slewing_ring",
    when=LARGE_AND_SLOW,
    say="The bore is large and the speed low.",
    because="Beyond the catalogue's bores, slow rings are made to order.",
    fires=TURNTABLE,
    quiet=HUGE_LOAD,
)
recommend(
    nothing_fits,
    "FAM-52",
    "A pumped film for a large slow shaft",
    "hydrostatic",
    when={**LARGE_AND_SLOW, "square_pressure": at_most(HYDROSTATIC_PRESSURE)},
    say="It carries a large, slow shaft with almost no friction or wear.",
    because="A hydrostatic film needs no speed at all.",
    fires=TURNTABLE,
    quiet=HUGE_LOAD,
)


@nothing_fits.rule(
    "FAM-44", when={"misalignment": above(60), "speed": at_most(60)}, fires="misalignment: 6 deg, speed: 1", quiet=NAMED
)
def a_spherical_plain_bearing(trials: Trials) -> Conclusions:
    """A ball in a socket tilts further than any rolling bearing, though only at low sliding speeds."""
    text = "A spherical plain bearing aligns itself"
    if found := trials.plain("spherical_plain"):
        yield Help(
            say("{text}: {found} passes. Ask for a spherical plain bearing for its report.", text=text, found=found)
        )
    else:
        yield Help(f"{text}, but none passes on this shaft. Ask for a spherical plain bearing to see why.")


nothing_fits.note(
    "FAM-46",
    "Four rows for a roll neck",
    "purchase",
    when={"application": "rolling_mill"},
    say="Roll necks usually run on four-row cylindrical or tapered roller bearings, which the catalogue does not hold. "
    "Give a maker's data sheet to check.",
    because="Four rows carry the rolling force within a section thinner than the roll.",
    fires="application: rolling_mill, " + HUGE_LOAD,
    quiet=HUGE_LOAD,
)
nothing_fits.note(
    "FAM-47",
    "Two rows where only the diameter is short",
    "purchase",
    when={"max_outside_diameter": KNOWN, "max_width": ABSENT, "load_kind": one_of("radial", "light_thrust")},
    say="Two bearings side by side carry more within the same diameter, if they are matched and well aligned. "
    "That is not calculated here: ask a maker.",
    because="A second row adds about 60 % to C and nothing to the outside diameter.",
    fires="max_outside_diameter: 68, radial_load: 30 kN",
    quiet=HUGE_LOAD,
)
