"""The bearing's own seals.

The rules advise a closure from the top down, and the first that applies wins. A selection orders what they advise;
a check compares the advice with the bearing that was named.
"""

from knowledge.findings import Caution, Decision
from knowledge.formulas.speed import allowed_speed
from knowledge.formulas.viscosity import rated_viscosity
from knowledge.model.bearing import Bearing
from knowledge.text import say
from rules.common import CLOSED, CONTACT_SEAL, NAMED, NO_BEARING, ORDINARY, SLOW
from rules.engine import ABSENT, KNOWN, Conclusions, Topic, above, at_least, below, one_of, other_than, where
from rules.rolling.lubrication.lubricant import NOT_GIVEN, THIN_FILM, standard_fill_viscosity

topic = Topic(
    "Sealing",
    category="sealing",
    basis="Makers' sealing practice",
    labels={"seal": "Closure", "seal_material": "Seal material"},
)

SEALS_MADE = where("is made with contact seals", lambda bearing: "2RS" in bearing.seals)
SEALS_FAST_ENOUGH = where("includes 2RS", lambda closures: "2RS" in closures)
SEALS_TOO_SLOW = where("lacks 2RS", lambda closures: "2RS" not in closures)
SHIELDS_FAST_ENOUGH = where("includes 2Z", lambda closures: "2Z" in closures)
CLOSED_IS_MADE = where("includes a closed version", lambda closures: len(closures) > 1)
WET_AND_FAST = "moisture: splash, speed: 7000, radial_load: 500 N, required_life: 5000"


@topic.rule("SEAL-01", decides="closures", fires=ORDINARY, quiet=NO_BEARING)
def closures_that_suit_size_and_speed(bearing: Bearing, speed: float, continuous: bool = False) -> Conclusions:
    """Only a version that is made can be offered, and lips cost over a third of the speed on grease."""
    suited = [each for each in bearing.seals if speed <= allowed_speed(bearing, "grease", each, continuous=continuous)]
    yield Decision("closures", ("open", *suited), "")


@topic.rule(
    "SEAL-26",
    when={"bearing": where("is made only with shields or seals", lambda it: it.series_traits.closed and it.seals)},
    decides="advised_seal",
    fires="bearing: 62205-2RS",
    quiet=ORDINARY,
)
def closed_as_it_is_made(bearing: Bearing, exposed_to: str | None = None) -> Conclusions:
    """Some series have no open version. Of their closures, lips are for dirt and water, and shields otherwise."""
    wanted = "2RS" if exposed_to else "2Z"
    seal = wanted if wanted in bearing.seals else bearing.seals[0]
    yield Decision("advised_seal", seal, f"Closure {seal}: this series is not made open.")


topic.fail(
    "SEAL-42",
    "Closure in oil",
    when={
        "goal": "select",
        "lubrication": "oil",
        "advised_seal": CLOSED,
        "seal": ABSENT,
        "ring_tolerances": other_than("insert"),
    },
    so_far=("seal",),
    say="This size is made only with shields or seals, which keep the machine's oil out.",
    remedy="Take a size that is made open.",
    because="A closed bearing runs on its own grease, so it is chosen for an oiled machine only on request.",
    fires="bore: 1.125 in, radial_load: 100 N, lubrication: oil",
    quiet="bore: 1.125 in, radial_load: 100 N",
)
topic.decide(
    "SEAL-02",
    "Open, for oil",
    when={"lubrication": "oil"},
    then=("advised_seal", "open"),
    because="The oil has to reach the raceways.",
    fires="lubrication: oil",
    quiet=ORDINARY,
)
topic.decide(
    "SEAL-17",
    "Open, for the feed",
    when={"lubricant_feed": KNOWN},
    then=("advised_seal", "open"),
    because="The lubricant that is fed has to reach the raceways.",
    fires="lubricant_feed: automatic",
    quiet=ORDINARY,
)
topic.decide(
    "SEAL-15",
    "Open, for speed",
    when={"ndm": above(500_000), "lubrication": ABSENT, "exposed_to": ABSENT},
    then=("advised_seal", "open"),
    because="Above n·dm = 500,000 the bearing needs oil, which must reach the raceways.",
    so_far=("lubrication",),
    fires="speed: 12000, radial_load: 200 N",
    quiet=ORDINARY,
)

topic.decide(
    "SEAL-03",
    "Open, because heat and sealing pull apart",
    when={"temperature": above(100)},
    then=("advised_seal", "open"),
    because="Above 100 °C nitrile seals harden and a sealed-in grease ages fast, so the housing does the sealing "
    "and the grease is renewed.",
    fires="temperature: 130, contamination: dusty",
    quiet="temperature: 90",
)
topic.decide(
    "SEAL-18",
    "Open, for cryogenic duty",
    when={"temperature": below(-60)},
    then=("advised_seal", "open"),
    because="There is no grease to hold in, and a closed bearing has no room for a self-lubricating cage.",
    fires="temperature: -160",
    quiet="temperature: -50",
)


@topic.rule(
    "SEAL-07",
    when={"advised_seal": ABSENT, "bearing": SEALS_MADE, "closures": SEALS_TOO_SLOW},
    decides="too_fast_for_lips",
    so_far=("advised_seal",),
    fires=WET_AND_FAST,
    quiet="moisture: splash",
)
def exposed_and_fast(exposed_to: str, speed: float) -> Conclusions:
    """Water and dirt call for rubbing lips, and speed forbids them. The sealing moves to the housing."""
    yield Decision("too_fast_for_lips", True, "")
    text = "Sealing and speed pull apart: contact seals would keep out the {exposed_to}, but overheat at {speed:5 rpm}."
    yield Caution(
        say(text, exposed_to=exposed_to, speed=speed),
        "A labyrinth isolator in the housing does the sealing instead. Do not run without it.",
    )


@topic.rule(
    "SEAL-25",
    when={"closures": CLOSED_IS_MADE},
    decides="advised_seal",
    category="grease_life",
    fires="temperature: 95",
    quiet=ORDINARY,
)
def open_because_one_fill_would_not_last(fill_life: float, required_life: float) -> Conclusions:
    """A closed bearing ends with its grease. An open one is regreased, and its housing does the sealing."""
    if fill_life < required_life:
        text = "Open, and regreased: a sealed-in grease would last about {life:2 h} of the {required: h} needed."
        yield Decision("advised_seal", "open", say(text, life=fill_life, required=required_life))


topic.decide(
    "SEAL-04",
    "Shields, for vacuum",
    when={"vacuum": True, "closures": SHIELDS_FAST_ENOUGH},
    then=("advised_seal", "2Z"),
    because="Rubber gives off gas; steel shields keep the lubricant in without it.",
    fires="vacuum: yes",
    quiet=ORDINARY,
)
topic.decide(
    "SEAL-05",
    "Shields, for deep cold",
    when={"coldest": below(-40), "closures": SHIELDS_FAST_ENOUGH},
    then=("advised_seal", "2Z"),
    because="Rubber lips are brittle below −40 °C.",
    fires="min_temperature: -50, moisture: splash",
    quiet="min_temperature: -20",
)
topic.decide(
    "SEAL-06",
    "Contact seals",
    when={"exposed_to": KNOWN, "closures": SEALS_FAST_ENOUGH, "coldest": at_least(-40)},
    then=("advised_seal", "2RS"),
    because="Fine dust and water pass the gap of a shield; only a rubbing lip stops them.",
    fires="contamination: dusty",
    quiet=ORDINARY,
)


topic.decide(
    "SEAL-19",
    "Shields",
    when={"too_fast_for_lips": True, "closures": SHIELDS_FAST_ENOUGH},
    then=("advised_seal", "2Z"),
    because="Contact seals would overheat.",
    fires=WET_AND_FAST,
    quiet="moisture: splash",
)
topic.decide(
    "SEAL-24",
    "Open",
    when={"too_fast_for_lips": True},
    then=("advised_seal", "open"),
    because="Contact seals would overheat.",
    fires="bearing: '6308', moisture: splash, speed: 9000, required_life: 100",
    quiet=WET_AND_FAST,
)
topic.decide(
    "SEAL-08",
    "Open, in a sealed housing",
    when={"exposed_to": KNOWN},
    then=("advised_seal", "open"),
    because="No version with contact seals suits this size and duty, so the housing keeps the bearing clean "
    "and fresh grease flushes it.",
    fires="contamination: dusty, bearing_type: spherical_roller",
    quiet="contamination: dusty",
)
topic.decide(
    "SEAL-09",
    "Contact seals, for a small pump",
    when={"application": "pump", "d": below(40), "closures": SEALS_FAST_ENOUGH, "coldest": at_least(-40)},
    then=("advised_seal", "2RS"),
    because="The shaft seal will leak some day.",
    fires="application: pump, bore: 30, radial_load: 500 N",
    quiet=ORDINARY,
)
topic.decide(
    "SEAL-10",
    "Open, for a motor of 11 kW or more",
    when={"application": "electric_motor", "motor_power": at_least(11)},
    then=("advised_seal", "open"),
    because="Such motors seal their own housings and are relubricated, since they outlast one fill.",
    fires="application: electric_motor, motor_power: 15",
    quiet="application: electric_motor, motor_power: 4",
)
topic.decide(
    "SEAL-11",
    "Open, for a large or fast machine",
    when={"application": one_of("electric_motor", "fan", "pump", "spindle"), "d": at_least(40)},
    then=("advised_seal", "open"),
    because="From this size such machines are built to be regreased, and outlast one fill.",
    fires="application: fan",
    quiet="application: fan, bore: 25, radial_load: 500 N",
)


@topic.rule(
    "SEAL-16",
    when={**NOT_GIVEN, "n": at_least(SLOW)},
    decides="factory_fill_kappa",
    fires=ORDINARY,
    quiet="viscosity: 20",
)
def film_of_the_factory_grease(n: float, dm: float, temperature: float) -> Conclusions:
    """A closed bearing comes with a general-purpose grease, whose film may be too thin for a slow shaft."""
    if fill := standard_fill_viscosity(temperature):
        yield Decision("factory_fill_kappa", fill / rated_viscosity(n, dm), "")


topic.decide(
    "SEAL-12",
    "Open, for a thicker grease",
    when={"factory_fill_kappa": below(THIN_FILM), "closures": SHIELDS_FAST_ENOUGH},
    then=("advised_seal", "open"),
    because="The factory grease of a closed bearing is too thin at this speed.",
    fires="speed: 100",
    quiet=ORDINARY,
)
topic.decide(
    "SEAL-13",
    "Shields",
    when={"closures": SHIELDS_FAST_ENOUGH, "d": below(65)},
    then=("advised_seal", "2Z"),
    because="In clean, dry surroundings they hold the grease with no friction.",
    fires=ORDINARY,
    quiet="bore: 100",
)
topic.decide(
    "SEAL-14",
    "Open",
    then=("advised_seal", "open"),
    because="This size, type or speed is lubricated from its housing.",
    fires="bearing_type: cylindrical_roller",
    quiet=ORDINARY,
)


@topic.rule("SEAL-20", decides="seal", fires=ORDINARY, quiet=NAMED)
def closure_as_advised(advised_seal: str) -> Conclusions:
    """Unless the case or the designation has fixed the closure, the advice is followed."""
    yield Decision("seal", advised_seal, "")


@topic.rule("SEAL-27", when={"seal": CLOSED}, decides="greased_for_life", fires=ORDINARY, quiet="seal: open")
def one_fill_for_life(bearing: Bearing) -> Conclusions:
    """A bearing closed on both sides cannot be regreased, unless it is an insert, which is fed through its housing."""
    if bearing.family.ring_tolerances != "insert":
        yield Decision("greased_for_life", True, "")


topic.decide(
    "SEAL-21",
    "Fluoro rubber seals, for heat",
    when={"seal": CONTACT_SEAL, "temperature": above(100)},
    then=("seal_material", "FKM"),
    because="Nitrile runs continuously to 100 °C and FKM to 180 °C.",
    fires="seal: 2RS, temperature: 130, required_life: 1000",
    quiet="seal: 2RS",
)
topic.decide(
    "SEAL-22",
    "Fluoro rubber seals, for chemicals",
    when={"seal": CONTACT_SEAL, "chemicals": True},
    then=("seal_material", "FKM"),
    because="FKM resists most acids, fuels and solvents; confirm it for ketones, amines and steam.",
    fires="chemicals: yes",
    quiet="seal: 2RS",
)
topic.decide(
    "SEAL-23",
    "Nitrile seals",
    when={"seal": CONTACT_SEAL},
    then=("seal_material", "NBR"),
    because="NBR is the standard, from −40 to 100 °C.",
    fires="seal: 2RS",
    quiet=ORDINARY,
)
