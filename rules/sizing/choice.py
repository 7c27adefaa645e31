"""Among the finalists: the choice, its alternatives, and why the others lost."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from knowledge.catalogue import Catalogue
from knowledge.families import types_with
from knowledge.families.types import type_name
from knowledge.findings import Decision, Note, Proviso, Rejection
from knowledge.model.bearing import Bearing
from knowledge.text import listed, say
from rules.candidate import Candidate, Option
from rules.common import NO_BEARING, ORDINARY
from rules.engine import ABSENT, Conclusions, Topic, where
from rules.sizing.bore import is_common, neighbouring_bores
from rules.sizing.order import needs_a_reason, relative_cost
from rules.sizing.protections import instead_of
from rules.sizing.screening import Finalist, Screen, Shortlist
from rules.sizing.versions import Fit, best_first, fit_of, listed_name, price_rank, stock_rank
from rules.trials import Trials

topic = Topic("Choice", basis="Makers' selection practice", category="choice")

OVERLOADED = "radial_load: 200 kN"
TRIES_FOR_AN_ALTERNATIVE = 2
SERIES_SHOWN = 3
TYPES_ON_CONDITIONS, SIZES_ON_CONDITIONS = 3, 3
NEAR = 0.15  # of the life: about what all the allowances together can make up


def _doubtfulness(candidate: Candidate) -> tuple[bool, bool, int, float]:
    """Too much speed ends a bearing sooner than too much load. A stronger make is easier to buy than a rare series."""
    conditions, size = candidate.memory.entries("conditions"), candidate.bearing
    too_fast = any(each.category == "speed" for each in conditions)
    return too_fast, needs_a_reason(size), len(conditions), -size.dynamic_rating


def _on_conditions(shortlist: Shortlist, trials: Trials, nothing_else: str, series: str = "") -> Conclusions:
    """Within the first type that allows it, the size that asks the least. A listed row gets no allowance."""
    far = {miss.bearing for miss in shortlist.misses if miss.margin < NEAR}
    by_type: dict[str, list[Bearing]] = {}
    for size in shortlist.in_order:
        if series in ("", size.series) and not (size in far or size.offer or size.designation in shortlist.exceptional):
            by_type.setdefault(size.type, []).append(size)
    for sizes in list(by_type.values())[:TYPES_ON_CONDITIONS]:
        tried = dict.fromkeys([*sizes[:SIZES_ON_CONDITIONS], max(sizes, key=lambda size: size.dynamic_rating)])
        if passing := [each for each in map(trials.on_conditions, tried) if not each.failures]:
            chosen = min(passing, key=_doubtfulness)
            text = "{nothing_else} passes on every cautious figure. {chosen} does on the conditions stated."
            yield Decision("chosen", chosen, say(text, nothing_else=nothing_else, chosen=chosen))
            return


FINAL = {"opposed": ABSENT, "on_trial": ABSENT}


@topic.rule(
    "PICK-14",
    when={**FINAL, "spindle_bearings": "first"},
    decides="chosen",
    fires="application: spindle, bore: 100, radial_load: 17.9 kN, speed: 1500, max_width: 37",
    quiet="application: spindle",
)
def a_precision_bearing_of_a_stronger_make(shortlist: Shortlist, trials: Trials) -> Conclusions:
    """Stiffness and accuracy decide a spindle. A precision bearing that is just short beats an ordinary one."""
    if all(trials.best_version(size).failures for size in shortlist.usual):
        yield from _on_conditions(shortlist, trials, "No precision bearing")


@topic.rule(
    "PICK-15",
    when=FINAL,
    decides="chosen",
    fires="application: pump, bore: 50, radial_load: 1 kN, axial_load: 6.5 kN, speed: 2950",
    quiet="application: pump, axial_load: 2 kN",
)
def a_reinforced_bearing_before_series_74(shortlist: Shortlist, trials: Trials) -> Conclusions:
    """Few makers still list series 74. A reinforced 73 B is on every shelf, and runs cooler on its smaller balls."""
    first = next(shortlist.in_turn(), None)
    if first and first.size.series == "74B" and not first.size.offer:
        yield from _on_conditions(shortlist, trials, "No 72 B or 73 B", series="73B")


@topic.rule("PICK-01", decides="chosen", was=("OWN-10",), fires=ORDINARY, quiet=OVERLOADED)
def first_finalist_that_passes_every_check(
    shortlist: Shortlist, catalogue: Catalogue, trials: Trials, by_stock: bool = False, by_price: bool = False
) -> Conclusions:
    """Each finalist is specified in full and judged as specified, since its seal changes its life and its speed.

    Within a type, a listed version that meets the advice goes first; then the duty's preferences decide, then stock,
    then price, and then the estimated cost.
    """

    def rank(place: int, finalist: Finalist, bearing: Bearing, fit: Fit) -> tuple[Any, ...]:
        trade = (by_stock and stock_rank(bearing), by_price and price_rank(bearing))
        return (fit[:3], finalist.tier, *trade, fit.extras, place)

    for _, alike in groupby(
        shortlist.in_turn(), lambda it: (it.size.type, it.size.designation in shortlist.exceptional)
    ):
        group = list(alike)
        advice = trials.advice(trials.judged(group[0].size)) if any(each.size.offer for each in group) else None
        hopes = (rank(place, each, *best_first(catalogue, each.size, advice)[0]) for place, each in enumerate(group))
        best: tuple[tuple[Any, ...], Candidate] | None = None
        for hoped in sorted(hopes):
            if best and best[0] <= hoped:
                break
            place = hoped[-1]
            found = trials.best_version(group[place].size, advice)
            if found.failures:
                yield Rejection("size", listed_name(found.bearing), found.why_not, rule=found.failures[0].rule)
                continue
            reached = rank(place, group[place], found.bearing, fit_of(found.bearing, advice and trials.advice(found)))
            best = best if best and best[0] <= reached else (reached, found)
        if best:
            order = ["preference", *["version"] * bool(advice), *["stock"] * by_stock, *["price"] * by_price, "cost"]
            text = say(
                "{chosen} is the first in order of {order} that passes every check.",
                chosen=best[1],
                order=listed(order),
            )
            yield Decision("chosen", best[1], text)
            return


@topic.rule(
    "PICK-12",
    when={**FINAL, "chosen": ABSENT},
    so_far=("chosen",),
    decides="chosen",
    fires="bearing_type: tapered_roller, max_outside_diameter: 68, radial_load: 9.6 kN",
    quiet=OVERLOADED,
)
def a_near_miss_on_conditions(shortlist: Shortlist, trials: Trials) -> Conclusions:
    """Before the shaft is redrawn, an engineer asks for a stronger make, and questions a load factor that was assumed.

    Both rating lives must still reach the requirement on those conditions.
    """
    yield from _on_conditions(shortlist, trials, "No bearing")


others = Topic("Choice", basis=topic.basis, category="choice")


def _first_passing(bearings: list[Bearing], trials: Trials) -> Candidate | None:
    candidates = (trials.best_version(bearing) for bearing in bearings[:TRIES_FOR_AN_ALTERNATIVE])
    return next((each for each in candidates if not each.failures), None)


def _may_skid(candidate: Candidate) -> bool:
    return any(check.category == "minimum_load" for check in candidate.doubts)


def _stocked_alike(chosen: Candidate, shortlist: Shortlist, catalogue: Catalogue) -> list[Bearing]:
    """A bearing that needs a reason is no alternative to one that needs none."""
    sizes, rare = shortlist.around(chosen.bearing, catalogue), shortlist.exceptional
    return sizes if chosen.bearing.designation in rare else [each for each in sizes if each.designation not in rare]


@others.rule("PICK-08", fires="max_outside_diameter: 62, radial_load: 500 N", quiet=ORDINARY)
def why_a_rare_series_was_taken(chosen: Candidate, shortlist: Shortlist) -> Conclusions:
    """Whoever signs for a thin or seldom stocked bearing should know that the usual ones were tried."""
    it = chosen.bearing
    if it.designation in shortlist.exceptional and needs_a_reason(it):
        usual = [miss for miss in shortlist.misses if miss.bearing.type == it.type and not needs_a_reason(miss.bearing)]
        nearest = max(usual, key=lambda miss: miss.margin, default=None)
        example = say(" Not {size}: {reason}", size=nearest.bearing, reason=nearest.reason) if nearest else ""
        text = "{size} is not of a usual series, so confirm its stock and keep a spare. No usual size meets this duty."
        yield Note("purchase", say(text + "{example}", size=it, example=example))


@others.rule("PICK-09", when={"bore_unknown": True, "motor_frame": ABSENT}, fires="bore: null", quiet=ORDINARY)
def the_smallest_bearings_without_a_bore(
    chosen: Candidate, catalogue: Catalogue, screen: Screen, trials: Trials
) -> Conclusions:
    """Without a shaft the answer is a pair of ratings. Each series reaches them at a bore of its own."""
    it, memory = chosen.bearing, chosen.memory
    least = [
        say("{name} of at least {value: kN}", name=name, value=memory[fact])
        for name, fact in (("C", "C_required"), ("C0", "C0_least"))
        if memory.get(fact)
    ]
    needs = say(" The duty needs {least}.", least=listed(least)) if least else ""
    text = say(
        "No bore was given: the shaft must suit {bore:5 mm}.{needs}",
        bore=memory.get("shaft_diameter", it.bore),
        needs=needs,
    )
    yield Proviso(text, "a bore chosen for the load", code="bore_assumed")
    smallest: dict[str, Bearing] = {}
    for size in sorted((each for each in catalogue if each.type == it.type), key=lambda each: each.bore):
        usual = (
            size.ribs == it.ribs and is_common(size.bore) and not (needs_a_reason(size) or size.series_traits.closed)
        )
        if usual and size.series != it.series and size.series not in smallest and not screen.miss(size):
            smallest[size.series] = size
    for size in sorted(smallest.values(), key=lambda each: each.outside_diameter)[:SERIES_SHOWN]:
        if option := _first_passing([size], trials):
            text = "The smallest of series {series} that reaches the ratings, for a shaft of {bore:5 mm}."
            yield instead_of(
                chosen, option, say(text, series=size.series, bore=option.memory.get("shaft_diameter", size.bore))
            )


@others.rule("PICK-02", was=("OWN-11",), fires=ORDINARY, quiet=OVERLOADED)
def next_size_up(chosen: Candidate, shortlist: Shortlist, catalogue: Catalogue, trials: Trials) -> Conclusions:
    """A little more size buys much more life."""
    it = chosen.bearing
    larger = [
        each
        for each in _stocked_alike(chosen, shortlist, catalogue)
        if each.type == it.type and each.dynamic_rating > it.dynamic_rating and not each.series_traits.closed
    ]
    if (option := _first_passing(larger, trials)) and not _may_skid(option):
        yield instead_of(chosen, option, "The next size up, for more reserve.")


@others.rule("PICK-10", fires="application: electric_motor, bore: 60", quiet=ORDINARY)
def a_lighter_series_that_would_do(
    chosen: Candidate, shortlist: Shortlist, catalogue: Catalogue, trials: Trials, usual_series: tuple[str, ...]
) -> Conclusions:
    """Where custom took a heavier series than the figures need, the lighter one saves room and money."""
    it = chosen.bearing
    lighter = [
        each
        for each in shortlist.around(it, catalogue)
        if each.type == it.type
        and each.series in usual_series
        and relative_cost(each) < relative_cost(it)
        and each.outside_diameter < it.outside_diameter
        and each.dynamic_rating < it.dynamic_rating
    ]
    if not it.offer and (option := _first_passing(lighter[:1], trials)):
        yield instead_of(chosen, option, "Lighter than is usual for this machine, with less reserve.")


@others.rule("PICK-03", fires=ORDINARY, quiet="bearing_type: deep_groove_ball")
def other_types(chosen: Candidate, shortlist: Shortlist, catalogue: Catalogue, trials: Trials) -> Conclusions:
    """Price, stock or the machine's layout may favour the next types in the order of preference."""
    sizes = _stocked_alike(chosen, shortlist, catalogue)
    later = [each for each in sizes[sizes.index(chosen.bearing) :] if each.type != chosen.bearing.type]
    for type in list(dict.fromkeys(each.type for each in later))[:2]:
        option = _first_passing([each for each in later if each.type == type], trials)
        if option and (_may_skid(chosen) or not _may_skid(option)):
            yield instead_of(chosen, option, f"The first {type_name(type)} that passes.")


@others.rule("PICK-04", fires="bore: 42", quiet=ORDINARY)
def the_neighbouring_smaller_bore(smaller_seat: float, trials: Trials, chosen: Candidate | None = None) -> Conclusions:
    """A diameter that is no standard bore has a neighbour on each side."""
    if option := trials.rolling(bore=smaller_seat):
        text = say("If the shaft can be turned down to {smaller_seat:5 mm}.", smaller_seat=smaller_seat)
        yield instead_of(chosen, option, text) if chosen else Option(option, text)


@others.rule("PICK-11", fires="bore: 28, radial_load: 500 N", quiet=ORDINARY)
def a_common_bore_instead(chosen: Candidate, catalogue: Catalogue, trials: Trials) -> Conclusions:
    """An inch or odd bore is made in few series, so a new design has more choice on the next common one."""
    it = chosen.bearing
    larger = None if is_common(it.bore) else neighbouring_bores(catalogue, it.bore)[1]
    if larger and is_common(larger) and (option := trials.rolling(bore=larger)):
        yield instead_of(chosen, option, say("If the seat can be made {larger:5 mm}, a common bore.", larger=larger))


@others.rule(
    "PICK-13",
    when={"chosen": where("passes only on conditions", lambda it: it.memory.get("last_resort"))},
    fires="bearing_type: tapered_roller, max_outside_diameter: 68, radial_load: 9.6 kN",
    quiet=ORDINARY,
)
def a_bearing_without_conditions(chosen: Candidate, catalogue: Catalogue, trials: Trials) -> Conclusions:
    """Where the design is still open, the next bore or a little more room removes the doubt."""
    roomy = {"max_outside_diameter": None, "max_width": None, "housing_bore": None}
    larger = neighbouring_bores(catalogue, chosen.bearing.bore + 1)[1]
    if any(chosen.memory.get(key) for key in roomy) and (option := trials.rolling(**roomy)):
        yield instead_of(chosen, option, "With more room, it lasts on no condition.")
    elif larger and (option := trials.rolling(bore=larger)):
        yield instead_of(chosen, option, say("On a seat of {larger:5 mm}, it lasts on no condition.", larger=larger))


@others.rule("PICK-05", fires="radial_load: 4 kN", quiet=NO_BEARING)
def sizes_that_failed_the_screen(shortlist: Shortlist, chosen: Candidate | None = None) -> Conclusions:
    """A size that is set aside is listed with the figure that it missed. Unusual ones are, if their turn came."""
    usual_will_do = chosen and chosen.bearing.designation not in shortlist.exceptional
    unlisted = {chosen and chosen.bearing.designation, *(shortlist.exceptional if usual_will_do else ())}
    for miss in shortlist.misses:
        if miss.bearing.designation not in unlisted:
            yield Rejection("size", miss.bearing.designation, miss.reason, rule="SIZE-04")


@others.rule("PICK-06", when={"chosen": ABSENT}, fires=OVERLOADED, quiet=ORDINARY)
def nearest_misses(shortlist: Shortlist, trials: Trials, spindle_bearings: str = "") -> Conclusions:
    """When nothing fits, the bearings that come closest show how far there is to go.

    For a spindle only its own types count: no other would run true, however near its figures.
    """
    nearest = shortlist.nearest

    def closeness(candidate: Candidate) -> float:
        return min((check.margin or 0) for check in candidate.failures)

    def suited(bearings: Sequence[Bearing]) -> list[Bearing]:
        return [each for each in bearings if spindle_bearings != "first" or each.family.for_spindles]

    tried = [*suited(shortlist.finalists), *suited(nearest)[:3]] or [*shortlist.finalists, *nearest[:3]]
    failed = [each for each in map(trials.best_version, tried) if each.failures]
    for candidate in sorted(failed, key=lambda each: -closeness(each))[:3]:
        yield Option(candidate, candidate.why_not)


@others.rule("PICK-07", fires="bore: 10", quiet="bore: 100, radial_load: 0")
def types_not_made_in_this_bore(catalogue: Catalogue, seat: float, bearing_type: str | None = None) -> Conclusions:
    """Not every type is made in every bore."""
    made = {bearing.type for bearing in catalogue.at_bore(seat)}
    for type in types_with(common=True):
        if type not in made and bearing_type is None:
            yield Rejection("type", type, say("The catalogue has none with a {seat:5 mm} bore.", seat=seat))
