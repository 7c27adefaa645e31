"""The order in which the sizes of one bore are tried. An upper rule outranks a lower one, which breaks its ties."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from knowledge.families import FAMILIES
from knowledge.families.record import STOCKED
from knowledge.findings import Decision, Entry
from knowledge.formulas.speed import PAIR_FACTOR, allowed_speed
from knowledge.model.bearing import Bearing
from knowledge.tables import table
from knowledge.text import listed, say
from rules.common import NAMED, ORDINARY, Preference
from rules.engine import ABSENT, KNOWN, Conclusions, Topic, at_least
from rules.sizing.bearing_type import FAST
from rules.sizing.bore import is_common
from rules.sizing.series import MUCH_THRUST
from rules.sizing.wanted import as_metric

topic = Topic("Size", basis="Makers' selection practice", when={"goal": "select"}, category="choice")

LIGHT_THRUST = 0.1  # of C0
LEAST_LOAD = 0.01  # of C
FULL_SECTION = 1.25  # (D − d) / d^0.9, between diameter series 1 and 2
SCARCITY = 1.4
EXCEPTIONAL = "exceptional"
SPINDLE_SERIES_MADE = {type for type, it in FAMILIES.items() if any(each.spindle for each in it.series.values())}

Place = Callable[[Bearing], Any]
# The places of sizes are kept by the function that gives them, so the costlier functions are made only once.
_made_once = lru_cache(maxsize=128)


@dataclass(slots=True)
class Ranking(Entry):
    """The lower a size's `place`, the sooner it is tried. Unless it `outranks_trade`, stock and price come first."""

    LIST = "rankings"
    reason: str
    place: Place
    outranks_trade: bool = True

    def sentence(self) -> str:
        return self.reason


@topic.rule(
    "SIZE-10",
    when={"load_kind": MUCH_THRUST, "bearing_type": ABSENT},
    fires="radial_load: 0.5 kN, axial_load: 2.6 kN",
    quiet="axial_load: 200 N",
)
def no_deep_groove_for_heavy_thrust_if_another_will_do(Fa: float) -> Conclusions:
    """Beyond Fa/Fr = 0.5 a deep groove bearing is a first choice only while the thrust is under a tenth of C0, as in a
    vertical motor. Above that it still serves, but a type that is made for thrust serves better.
    """
    yield Ranking(
        say("Deep groove bearings with a C0 under {least: kN} go last, for the thrust.", least=Fa / LIGHT_THRUST),
        lambda size: size.family.thrust_limited_by_shoulder and Fa > LIGHT_THRUST * size.static_rating,
    )


def needs_a_reason(size: Bearing) -> bool:
    """A series that is thin or seldom stocked, or a form that asks more of the shaft and housing than a ring does."""
    family, own = size.family, size.series_traits
    if size.offer and size.offer.in_stock:
        return False
    scarce = own.stocked in ("rare", "special") and own.stocked != family.stocked
    delicate = own.thin or family.thin_inner_ring or family.runs_on_shaft
    extra_wide = own.closed and not (family.on_request or family.inch)
    return scarce or delicate or extra_wide or (family.inch and is_common(size.bore))


@topic.rule("SIZE-02", decides="usual_series", fires="application: electric_motor", quiet="application: gearbox")
def usual_series_for_the_machine(usual_for: str) -> Conclusions:
    """Its makers have settled on them, so housings, covers and spares are made for them."""
    if series := table("applications")["applications"][usual_for].get("series"):
        machine = usual_for.replace("_", " ")
        text = f"Within a type, the series that are usual for the application {machine} go first."
        yield Decision("usual_series", tuple(series), text)


@_made_once
def _exceptional(suitable: frozenset[str], usual_series: tuple[str, ...], precise: bool, spindle: bool) -> Place:
    def exceptional(size: Bearing) -> bool:
        if suitable.isdisjoint((size.type, as_metric(size))):
            return True
        if precise and (spindle or size.type in SPINDLE_SERIES_MADE):
            return not (size.series_traits.spindle or size.series in usual_series)
        return size.series not in usual_series and needs_a_reason(size)

    return exceptional


@topic.rule("SIZE-16", gathers=("preferences",), fires=ORDINARY, quiet=NAMED)
def customary_sizes_before_all_others(
    preferences: list[Preference], usual_series: tuple[str, ...] = (), spindle_bearings: str = "", application: str = ""
) -> Conclusions:
    """Thin rings follow every error of their seats, and a rare series stops the machine for weeks when a spare is due.

    So series such as 64, 160 and 618 serve only where no usual size of a suitable type does. For a spindle it is the
    other way about: the precision series are the usual ones.
    """
    suitable = frozenset(type for each in preferences for type in each.types)
    exceptional = _exceptional(suitable, usual_series, spindle_bearings == "first", application == "spindle")
    reason = "Thin, rare and unusual bearings are tried only after the usual series of every suitable type."
    yield Ranking(reason, exceptional, code=EXCEPTIONAL)


@_made_once
def _by_type(preferred: tuple[str, ...]) -> Place:
    places = {type: place for place, type in enumerate(dict.fromkeys([*preferred, *FAMILIES]))}
    return lambda size: (min(places[size.type], places[as_metric(size)]), size.family.inch)


@topic.rule("SIZE-11", gathers=("preferences",), fires=ORDINARY, quiet=NAMED)
def the_preferred_type_first(preferences: list[Preference]) -> Conclusions:
    """Any size of a type that suits the duty better goes before every size of the next."""
    yield Ranking("", _by_type(tuple(type for each in preferences for type in each.types)))


@topic.rule("SIZE-12", fires="application: spindle", quiet=ORDINARY)
def the_series_that_the_duty_calls_for(preferred_series: tuple[str, ...]) -> Conclusions:
    """Within a type, a series that is made for the duty goes before a smaller one that is not."""
    yield Ranking("", lambda size: (*preferred_series, size.series).index(size.series))


@topic.rule("SIZE-13", when={"exposed_to": KNOWN}, fires="contamination: dusty", quiet=ORDINARY)
def sealed_sizes_first_in_dirt_or_water() -> Conclusions:
    """A thin ring has no room for a seal that keeps dirt and water out."""
    yield Ranking(
        "Sizes that are made with full-size contact seals go first.",
        lambda size: "2RS" not in size.seals or size.series_traits.thin,
    )


@topic.rule(
    "SIZE-17",
    when={"bore_speed": at_least(FAST)},
    fires="speed: 8000, radial_load: 300 N",
    quiet=ORDINARY,
)
def sizes_with_speed_in_hand(speed: float, lubrication: str = "grease", set_mounting: str | None = None) -> Conclusions:
    """Near its limit a size needs ceramic balls or oil, where a lighter series runs as it is."""

    def too_slow(size: Bearing) -> bool:
        share = PAIR_FACTOR if set_mounting and size.family.mounted_in_pairs else 1
        return not size.series_traits.spindle and speed > share * allowed_speed(size, lubrication)

    yield Ranking("Sizes that reach the speed in their standard version go first.", too_slow, outranks_trade=False)


@topic.rule("SIZE-15", fires="application: electric_motor, bore: 60", quiet="application: electric_motor")
def the_sturdy_series_of_a_larger_machine(
    usual_for: str, seat: float, Fr: float, Fa: float, from_nameplate: bool = False
) -> Conclusions:
    """Larger motors and pumps are built with the medium series, as a reserve against loads that nobody calculated.

    Under 1 % of its rating a bearing would skid, and the lighter series stays, unless a motor's springs prevent that.
    """
    least = 0 if from_nameplate else LEAST_LOAD
    usual = table("applications")["applications"][usual_for]
    if (sturdy := usual.get("sturdy")) and seat >= usual.get("sturdy_from", 0):
        yield Ranking(
            f"At this size the application {usual_for.replace('_', ' ')} usually has the series {listed(sturdy)}. "
            "They go first, where the load keeps them rolling.",
            lambda size: size.series not in sturdy or max(Fr, Fa) < least * size.dynamic_rating,
            outranks_trade=False,
        )


@topic.rule("SIZE-18", fires="application: electric_motor", quiet="application: gearbox")
def the_usual_series_first(usual_series: tuple[str, ...]) -> Conclusions:
    """A series that the machine usually has goes before a cheaper one that it has not."""
    yield Ranking("", lambda size: size.series not in usual_series, outranks_trade=False)


@topic.rule(
    "SIZE-19",
    when={"criticality": "high", "usual_series": ABSENT},
    basis="ISO 15 diameter series; makers' selection practice",
    fires="criticality: high",
    quiet=ORDINARY,
)
def a_full_section_where_failure_is_costly(Fr: float, Fa: float) -> Conclusions:
    """The extra-light series save room, and have little reserve against a poor seat or a load that nobody foresaw."""

    def slender(size: Bearing) -> bool:
        return bool(size.outside_diameter - size.bore < FULL_SECTION * size.bore**0.9)

    yield Ranking(
        "As a failure is costly, diameter series 2 and heavier go first, where the load keeps them rolling.",
        lambda size: slender(size) or max(Fr, Fa) < LEAST_LOAD * size.dynamic_rating,
        outranks_trade=False,
    )


@topic.rule("SIZE-01", decides="rib_forms", fires="axial_load: 200 N", quiet="bearing: '6308'")
def ribs_for_cylindrical_rollers(Fa_highest: float, position: str | None = None) -> Conclusions:
    """NU slides both ways inside the bearing, NJ holds the shaft one way, and NUP both ways."""
    holds = position == "locating" or (Fa_highest > 0 and position != "floating")
    yield Decision("rib_forms", ("NUP", "NJ") if holds else ("NU",), "")


def relative_cost(size: Bearing) -> float:
    """Over an open 62 of the same bore. Each step away from the stockist's shelf counts as a surcharge."""
    steps = STOCKED.index(size.family.stocked_at(size.series, size.bore))
    return size.family.cost_of(size.series) * SCARCITY**steps


@_made_once
def _by_cost(rib_forms: tuple[str, ...]) -> Place:
    def place(size: Bearing) -> tuple[Any, ...]:
        other_ribs = size.offer is not None and size.ribs not in rib_forms
        dimensions = (size.outside_diameter, size.width)
        return relative_cost(size), dimensions, not size.version, other_ribs, size.dynamic_rating, size.designation

    return place


@topic.rule("SIZE-14", fires=ORDINARY, quiet=NAMED)
def the_cheapest_size_first(rib_forms: tuple[str, ...]) -> Conclusions:
    """A series that is made in great numbers costs less than a smaller one that is not. Size breaks a tie."""
    yield Ranking("", _by_cost(rib_forms), outranks_trade=False)
