"""What kind of bearing this is, and the figures that its data sheet leaves out."""

from dataclasses import replace
from functools import cache
from typing import Any

from knowledge.facts.traits import TRAITS
from knowledge.families import FAMILIES
from knowledge.families.types import with_article
from knowledge.findings import Assumption, Calculation, Caution, Decision
from knowledge.formulas.equivalent_load import LOAD_DEPENDENT_BELOW, factors_from_geometry
from knowledge.formulas.ratings import estimate_fatigue_limit
from knowledge.model.bearing import Bearing
from knowledge.tables import table
from knowledge.text import listed, say, sig
from rules.common import NAMED, NO_BEARING, ORDINARY, data_sheet, limit_check
from rules.engine import Conclusions, Topic, above, where

topic = Topic("Bearing", category="catalogue", basis="ISO 281 and makers' catalogues")

TYPICAL_F0 = table("load_factors")["typical"]["f0"]
FACTORS = ("geometry", "load_factors")
LACKS_F0 = where("gives no f0", lambda it: not it.f0)
LACKS_ANGLE = where(
    "needs a contact angle and gives none", lambda it: it.family.typical_contact_angle and not it.contact_angle
)
SHALLOW_WITHOUT_F0 = where(
    "has a contact angle under 20° and gives no f0",
    lambda it: (it.contact_angle or 90) < LOAD_DEPENDENT_BELOW and not it.f0,
)
FACTORS_FOLLOW_THE_ANGLE = where("is tapered or self-aligning", lambda it: it.family.typical_e is not None)
LACKS_EVERY_FACTOR = where(
    "is tapered or self-aligning, and gives neither e nor Y",
    lambda it: it.family.typical_e and not factors_from_geometry(it),
)
MOUNTINGS = {
    "DB": "back to back: the load lines diverge, so the pair is stiff against tilting",
    "DF": "face to face: the load lines converge, so the pair yields a little to misalignment",
    "DT": "in tandem: they share a thrust in one direction, and need another bearing against them",
}


@cache
def _traits_of(type: str) -> list[Decision]:
    """No result hands out a decision, so every bearing of the family can share these."""
    return [Decision(name, trait, "") for name in TRAITS if (trait := getattr(FAMILIES[type], name)) is not None]


@topic.rule("ID-01", decides=("type", "d", "rating_basis", "ribs", "dm", *TRAITS), fires=ORDINARY, quiet=NO_BEARING)
def the_bearing(bearing: Bearing) -> Conclusions:
    """The traits of its family, its bore and its mean diameter steer most of what follows."""
    family = bearing.family
    yield Decision(
        "type", bearing.type, say("{name} is {kind}.", name=bearing.designation, kind=with_article(family.name))
    )
    yield from _traits_of(bearing.type)
    yield Decision("d", bearing.bore, "")
    yield Decision("rating_basis", bearing.rating_basis, "")
    if bearing.ribs:
        yield Decision("ribs", bearing.ribs, "")
    numbers = say("({d:5 mm} + {D:5 mm}) / 2", d=bearing.bore, D=bearing.outside_diameter)
    yield Calculation("dm", bearing.mean_diameter, "mm", "Mean diameter", "dm = (d + D) / 2", numbers)


@topic.rule("ID-02", when={"speed": above(0)}, decides="ndm", category="speed", fires=ORDINARY, quiet="speed: 0")
def speed_factor(speed: float, dm: float) -> Conclusions:
    """Speed times mean diameter measures the heat and the centrifugal force, whatever the size."""
    yield Calculation("ndm", speed * dm, "mm/min", "Speed factor", "n·dm", f"{sig(speed, 5)} × {sig(dm, 4)}")


def sheet_with_thrust(type: str, more: str = "") -> str:
    return data_sheet(type, more) + ", axial_load: 2 kN"


def completed(bearing: Bearing, Fa: float, assumed: str, **factors: Any) -> Conclusions:
    """The bearing with the load factors that its data sheet omits. They are worth a word only under thrust."""
    yield Decision("geometry", replace(bearing, **factors), "")
    if Fa > 0:
        yield Assumption("load_factors", "estimated", assumed)


@topic.rule(
    "ID-10",
    when={"load_method": "deep_groove", "bearing": LACKS_F0},
    decides=FACTORS,
    fires=sheet_with_thrust("deep_groove_ball"),
    quiet=NAMED,
)
def typical_f0(bearing: Bearing, Fa: float) -> Conclusions:
    """A deep groove bearing's e and Y are read at f0·Fa/C0."""
    yield from completed(
        bearing, Fa, f"Factor f0 = {TYPICAL_F0}, at the safe end for deep groove bearings.", f0=TYPICAL_F0
    )


@topic.rule(
    "ID-11",
    when={"bearing": LACKS_ANGLE},
    decides=FACTORS,
    fires=sheet_with_thrust("angular_contact_ball"),
    quiet="bearing: 7208B",
)
def typical_contact_angle(bearing: Bearing, Fa: float) -> Conclusions:
    """The angle is that which the data sheet's e implies, or else the family's usual one."""
    angle = bearing.family.typical_contact_angle
    if e := bearing.e:
        angle = min(table("load_factors")["angular"], key=lambda row: abs(row[1] - e))[0]
    text = f"Contact angle {angle}°, with the standard's load factors for it."
    yield from completed(bearing, Fa, text, contact_angle=angle)


@topic.rule(
    "ID-12",
    when={"bearing": SHALLOW_WITHOUT_F0},
    decides=FACTORS,
    fires=sheet_with_thrust("angular_contact_ball", "contact_angle: 15 deg"),
    quiet="bearing: 7208B",
)
def typical_f0_at_a_small_angle(bearing: Bearing, Fa: float) -> Conclusions:
    """Under 20° the thrust steepens the contact, so the factors are read at f0·Fa/C0."""
    yield from completed(
        bearing, Fa, f"Factor f0 = {TYPICAL_F0}, at the safe end for this contact angle.", f0=TYPICAL_F0
    )


@topic.rule(
    "ID-03",
    when={"bearing": LACKS_EVERY_FACTOR},
    decides=FACTORS,
    fires=sheet_with_thrust("tapered_roller"),
    quiet=NO_BEARING,
)
def typical_load_factors(bearing: Bearing, Fa: float) -> Conclusions:
    """Thrust needs the factors e and Y. Where a data sheet gives none, the family's typical ones stand in."""
    e = bearing.family.typical_e
    text = f"Factor e = {e} and the Y factors that go with it, typical of the type. Give the maker's own."
    yield from completed(bearing, Fa, text, **factors_from_geometry(replace(bearing, e=e)))


@topic.rule(
    "ID-13",
    when={"bearing": FACTORS_FOLLOW_THE_ANGLE},
    decides=FACTORS,
    fires=sheet_with_thrust("tapered_roller", "e: 0.4"),
    quiet=NAMED,
)
def load_factors_from_one_another(bearing: Bearing, Fa: float) -> Conclusions:
    """The factors of a tapered or self-aligning bearing all follow from its contact angle, so one gives the rest."""
    if lacking := {
        name: each for name, each in factors_from_geometry(bearing).items() if getattr(bearing, name) is None
    }:
        shown = listed([f"{name.replace('y', 'Y')} = {sig(value)}" for name, value in lacking.items()])
        yield from completed(bearing, Fa, f"{shown}, from the contact angle that the given factors imply.", **lacking)


@topic.rule("ID-14", decides="geometry", fires=NAMED, quiet=NO_BEARING)
def load_factors_as_listed(bearing: Bearing) -> Conclusions:
    """A bearing that lists every factor that its family needs is calculated with its own."""
    yield Decision("geometry", bearing, "")


@topic.rule("ID-04", decides="fatigue_limit", fires=data_sheet("deep_groove_ball"), quiet=NO_BEARING)
def fatigue_load_limit(bearing: Bearing) -> Conclusions:
    """Cu is about C0/24 for ball bearings. The common C0/8 holds for rollers only."""
    if bearing.fatigue_limit:
        yield Decision("fatigue_limit", bearing.fatigue_limit, "")
        return
    divisor = bearing.family.static_over_fatigue
    limit = estimate_fatigue_limit(
        bearing.static_rating, bearing.mean_diameter, divisor, ball=bearing.element == "ball"
    )
    yield Assumption("fatigue_limit", limit, say("Fatigue load limit {limit: kN}, estimated from C0.", limit=limit))


@topic.rule(
    "ID-05",
    when={"mounted_in_pairs": True},
    decides="pairing",
    category="arrangement",
    fires="axial_load: 4 kN",
    quiet=ORDINARY,
)
def mounted_as_a_pair(set_mounting: str) -> Conclusions:
    """One bearing takes thrust one way. Back to back or face to face two take it both ways; in tandem they share it."""
    yield Decision("pairing", set_mounting, f"Two matched bearings stand side by side, {MOUNTINGS[set_mounting]}.")


@topic.rule("ID-06", decides=("count", "unopposed"), category="arrangement", fires=ORDINARY, quiet=NO_BEARING)
def bearings_in_the_set(mounted_in_pairs: bool, pairing: str | None = None) -> Conclusions:
    """A matched pair is calculated as one bearing of two rows. Alone or in tandem, nothing in the set opposes it."""
    yield Decision("count", 2 if pairing else 1, "")
    yield Decision("unopposed", mounted_in_pairs and pairing not in ("DB", "DF"), "")


@topic.rule("ID-07", fires="bearing: 2 x 7208B", quiet=NAMED)
def doubts_in_reading_the_designation(reading_notes: tuple[str, ...]) -> Conclusions:
    """What was assumed in reading, or may change the ratings, is reported and never dropped."""
    for note in reading_notes:
        yield Caution(note, "Confirm it in the maker's catalogue, and give the data sheet if the figures differ.")


topic.decide(
    "ID-08",
    "A spindle bearing",
    when={"bearing": where("is of a spindle series, such as 70 at 15°", lambda it: it.series_traits.spindle)},
    then=("spindle_bearing", True),
    because="Its speed depends on its tolerance class, cage, lubricant and preload.",
    basis="Makers' spindle bearing practice",
    fires="bearing: 7008C/P4",
    quiet="bearing: 7208B",
)


@topic.rule(
    "ID-09",
    when={"least_thrust_ratio": above(0), "speed": above(0), "Fr": above(0)},
    basis="Makers' catalogues",
    category="thrust",
    fires="bearing: QJ208",
    quiet="bearing: QJ208, radial_load: 0, axial_load: 2 kN",
)
def thrust_that_a_four_point_bearing_needs(Fr: float, Fa: float, least_thrust_ratio: float) -> Conclusions:
    """With a thrust under 1.27 times the radial load the balls touch at three or four points, and slide."""
    remedy = "Relieve it radially in the housing beside a radial bearing, or use a double-row bearing or a pair."
    yield limit_check("Axial load for two-point contact", Fa, "≥", least_thrust_ratio * Fr, "kN", remedy, "warn")
