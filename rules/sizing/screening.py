"""The catalogue is screened here, in one action, so that only the finalists are judged rule by rule."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import filterfalse
from typing import Any, NamedTuple

from knowledge.catalogue import Catalogue
from knowledge.findings import Decision, Rejection
from knowledge.formulas.cycle import Step, mean_load
from knowledge.formulas.equivalent_load import EquivalentLoad, equivalent_load, unsupported_load
from knowledge.formulas.life import basic_life, hours, life_exponent, set_rating_factor
from knowledge.formulas.speed import highest_speed
from knowledge.model.bearing import Bearing
from knowledge.text import say
from rules.common import NO_BEARING, ORDINARY, LoadCases, Preference
from rules.duty.requirements import Safety, safety_for
from rules.engine import Conclusions, Topic
from rules.sizing.order import EXCEPTIONAL, Place, Ranking
from rules.sizing.wanted import as_metric, is_wanted

topic = Topic("Size", basis="ISO 281 and ISO 76", when={"goal": "select"}, category="choice")
demands = Topic("Size", basis=topic.basis, when=topic.when, category="choice")


class Miss(NamedTuple):
    """`margin` is below 1, and the nearer to 1 the nearer the miss. Few are ever read, so they are worded late."""

    bearing: Bearing
    margin: float
    template: str
    figure: float = 0
    limit: float = 0

    @property
    def reason(self) -> str:
        return say(self.template, figure=self.figure, limit=self.limit)


class Finalist(NamedTuple):
    """Stock and price may reorder those that share a `tier`."""

    size: Bearing
    tier: tuple[Any, ...]


@dataclass(frozen=True)
class Shortlist:
    """A size is screened when its turn comes: a trial mostly ends at one of the first."""

    in_order: tuple[Bearing, ...]  # finalists and misses together
    tiers: tuple[tuple[Any, ...], ...]
    exceptional: frozenset[str]  # the designations of the sizes that need a reason
    miss: Callable[[Bearing], Miss | None]

    def in_turn(self) -> Iterator[Finalist]:
        return (
            Finalist(size, tier) for size, tier in zip(self.in_order, self.tiers, strict=True) if not self.miss(size)
        )

    @cached_property
    def finalists(self) -> tuple[Bearing, ...]:
        return tuple(filterfalse(self.miss, self.in_order))

    @cached_property
    def misses(self) -> tuple[Miss, ...]:
        return tuple(filter(None, map(self.miss, self.in_order)))

    @property
    def usual(self) -> list[Bearing]:
        return [each for each in self.finalists if each.designation not in self.exceptional]

    @property
    def nearest(self) -> list[Bearing]:
        """Those that missed by a margin rather than outright, nearest first."""
        return [miss.bearing for miss in sorted(self.misses, key=lambda miss: -miss.margin) if miss.margin > 0]

    def around(self, chosen: Bearing, catalogue: Catalogue) -> list[Bearing]:
        """The finalists with the chosen version in place of its size, and no other listing of that size."""
        own = catalogue.versions(chosen)
        sizes = [
            chosen if each in own else each
            for each in self.finalists
            if each in own or each.designation != chosen.designation
        ]
        return sizes if chosen in sizes else [chosen, *sizes]

    def __str__(self) -> str:
        return ", ".join(bearing.designation for bearing in self.finalists[:12]) or "none"


@dataclass(frozen=True)
class Screen:
    """Conditions that a bearing must meet whatever its seals and lubricant, so it never removes one that would pass."""

    radial: float
    axial: float
    load_cases: LoadCases
    steps: tuple[Step, ...]
    speed: float
    life_speed: float | None
    life: float | None
    safety: Safety
    pairing: str | None
    largest_outside: float | None
    largest_width: float | None
    housing_bore: float | None

    def __str__(self) -> str:
        return "space, basic life, static safety and limiting speed"

    def miss(self, bearing: Bearing) -> Miss | None:
        pairing = self.pairing if bearing.family.mounted_in_pairs else None
        count = 2 if pairing else 1
        for case in self.load_cases:
            if fault := unsupported_load(bearing, *case):
                return Miss(bearing, 0, f"{fault.capitalize()}.")
        unknown_ribs = bearing.offer and bearing.takes_thrust == "on_ribs"
        if unknown_ribs and any(axial for _, axial in self.load_cases):
            return Miss(bearing, 0, "Its number does not show whether it has ribs for the thrust.")
        if self.housing_bore and abs(bearing.outside_diameter - self.housing_bore) > 0.05:
            return Miss(bearing, 0, "Its outside diameter is not the housing's {limit:5 mm}.", limit=self.housing_bore)
        misses = []
        for name, size, room in (
            ("outside diameter", bearing.outside_diameter, self.largest_outside),
            ("width as a pair" if pairing else "width", count * bearing.width, self.largest_width),
        ):
            if room is not None and size > room + 1e-9:
                reason = f"Its {name}, {{figure:4 mm}}, is over the {{limit:4 mm}} allowed."
                misses.append(Miss(bearing, (room / size) ** 3, reason, size, room))
        loads = {case: equivalent_load(bearing, *case, pairing) for case in self.load_cases}
        if self.life and self.life_speed and (dynamic := self._mean_load(bearing, loads)) > 0:
            rating = bearing.dynamic_rating * set_rating_factor(bearing.element, count)
            life = hours(basic_life(rating, dynamic, life_exponent(bearing.element)), self.life_speed)
            if life < self.life * (1 - 1e-9):
                reason = "Its L10h of {figure: h} is under the {limit: h} needed."
                misses.append(Miss(bearing, life / self.life, reason, life, self.life))
        static = max(load.static for load in loads.values())
        least = safety_for(bearing.type, self.safety)
        if static > 0 and (safety := count * bearing.static_rating / static) < least * (1 - 1e-9):
            reason = "Its static safety of {figure: } is under the {limit: } needed."
            misses.append(Miss(bearing, (safety / least) ** 3, reason, safety, least))
        if self.speed > (limit := highest_speed(bearing)):
            reason = "Its highest speed in any version, {figure: rpm}, is under the {limit:5 rpm} needed."
            misses.append(Miss(bearing, (limit / self.speed) ** 3, reason, limit, self.speed))
        return min(misses, key=lambda miss: miss.margin, default=None)

    def _mean_load(self, bearing: Bearing, loads: dict[tuple[float, float], EquivalentLoad]) -> float:
        if len(self.steps) < 2:
            return loads[self.radial, self.axial].dynamic
        each = [loads[step.radial, step.axial].dynamic for step in self.steps]
        return mean_load(each, [step.turns for step in self.steps], life_exponent(bearing.element))


@demands.rule("SIZE-03", so_far=("set_mounting",), decides="screen", fires=ORDINARY, quiet="bearing: '6308'")
def what_every_size_must_meet(
    Fr: float,
    Fa: float,
    speed: float,
    load_cases: LoadCases,
    least_safety: Safety,
    steps: tuple[Step, ...] = (),
    running_share: float = 1.0,
    n: float | None = None,
    required_life: float | None = None,
    a1: float = 1.0,
    set_mounting: str | None = None,
    max_outside_diameter: float | None = None,
    max_width: float | None = None,
    housing_bore: float | None = None,
) -> Conclusions:
    """Space, basic life, static safety and limiting speed do not depend on the seal or the lubricant."""
    life = required_life / a1 if required_life else None
    room = (max_outside_diameter, max_width, housing_bore)
    screen = Screen(Fr, Fa, load_cases, steps, speed, n and n * running_share, life, least_safety, set_mounting, *room)
    yield Decision("screen", screen, "")


@lru_cache(maxsize=16)
def _screened(screen: Screen) -> Callable[[Bearing], Miss | None]:
    """Most assumptions that are tested leave the screen as it is."""
    return cache(screen.miss)


def _one_form_each(bearings: list[Bearing], forms: tuple[str, ...]) -> list[Bearing]:
    """Of the rib forms of one size, the first in `forms` that is made. The user's own rows all stay."""
    made = {bearing.designation for bearing in bearings}

    def wanted(bearing: Bearing) -> bool:
        form = bearing.ribs
        if form is None or bearing.offer or len(bearing.family.rib_forms) == 1:
            return True
        size = bearing.designation.removeprefix(form)
        return form == next((each for each in forms if each + size in made), None)

    return [bearing for bearing in bearings if wanted(bearing)]


@dataclass(frozen=True, eq=False)
class _Shelf:
    """Known by its identity, which is cheaper to look up than all its sizes."""

    sizes: list[Bearing]


@lru_cache(maxsize=128)
def _shelf(
    catalogue: Catalogue,
    seat: float,
    bearing_type: str | None,
    preferred: frozenset[str],
    barred: frozenset[str],
    rib_forms: tuple[str, ...],
) -> _Shelf:
    sizes = [
        each
        for each in catalogue.at_bore(seat)
        if is_wanted(each, bearing_type, preferred)
        and barred.isdisjoint((each.type, as_metric(each), each.series, each.designation))
    ]
    return _Shelf(_one_form_each(sizes, rib_forms))


@lru_cache(maxsize=512)
def _places(place: Place, shelf: _Shelf) -> list[Any]:
    return [place(each) for each in shelf.sizes]


def _ranks(places: Iterable[Place], shelf: _Shelf) -> list[tuple[Any, ...]]:
    """For each size on the shelf, its place in each ranking."""
    return list(zip(*(_places(each, shelf) for each in places), strict=True)) or [()] * len(shelf.sizes)


@lru_cache(maxsize=128)
def _ordered(
    shelf: _Shelf, rankings: tuple[tuple[Place, bool, str], ...]
) -> tuple[tuple[Bearing, ...], tuple[tuple[Any, ...], ...], frozenset[str]]:
    """The sizes, their tiers, and the exceptional ones. Most trials leave the rankings as they are."""
    order = sorted(range(len(shelf.sizes)), key=_ranks((place for place, _, _ in rankings), shelf).__getitem__)
    tiers = _ranks((place for place, outranks_trade, _ in rankings if outranks_trade), shelf)
    tests = _ranks((place for place, _, code in rankings if code == EXCEPTIONAL), shelf)
    exceptional = frozenset(each.designation for each, found in zip(shelf.sizes, tests, strict=True) if any(found))
    return tuple(shelf.sizes[each] for each in order), tuple(tiers[each] for each in order), exceptional


@topic.rule(
    "SIZE-04", decides="shortlist", gathers=("rankings", "rejected", "preferences"), fires=ORDINARY, quiet=NO_BEARING
)
def the_sizes_that_pass_the_screen(
    catalogue: Catalogue,
    seat: float,
    screen: Screen,
    rib_forms: tuple[str, ...],
    rankings: list[Ranking],
    rejected: list[Rejection],
    preferences: list[Preference],
    bearing_type: str | None = None,
    barred_series: tuple[str, ...] = (),
    ruled_out: tuple[Bearing, ...] = (),
    on_trial: bool = False,
    what_if: str = "",
) -> Conclusions:
    """The sizes that no rule has barred are put in the order that the rules gave, and screened."""
    preferred = frozenset(type for each in preferences for type in each.types)
    barred = frozenset((*(rejection.subject for rejection in rejected), *barred_series))
    shelf = _shelf(catalogue, seat, bearing_type, preferred, barred, rib_forms)
    screened = _screened(screen)

    def miss(size: Bearing) -> Miss | None:
        if not screened(size) and any(each in ruled_out for each in catalogue.versions(size)):
            return Miss(size, 0, "It fails under the thrust of the partner that it would need.")
        return screened(size)

    order = _ordered(shelf, tuple((each.place, each.outranks_trade, each.code) for each in rankings))
    shortlist, text = Shortlist(*order, miss if ruled_out else screened), ""
    if not (on_trial or what_if):  # whose counts nobody reads
        text = say(
            "Of {sizes} sizes with a {seat:5 mm} bore in the types left, {finalists} pass the screen.",
            sizes=len(shelf.sizes),
            seat=seat,
            finalists=len(shortlist.finalists),
        )
    yield Decision("shortlist", shortlist, text)
