"""The data tables make engineering sense, and no cell changes unnoticed. test_catalogue and test_seats hold more."""

from itertools import pairwise, product
from math import log, radians, tan

import pytest

import expert
from benchmarks.expected import files, tables
from knowledge.catalogue import standard_catalogue
from knowledge.families import FAMILIES
from knowledge.seats.classes import HOUSING_FITS, SHAFT_FITS, tightness
from knowledge.seats.limits import deviations
from knowledge.tables import table

APPLICATIONS = {name: each for name, each in table("applications")["applications"].items() if name != "general"}
FITS, LOAD_FACTORS, LUBRICANTS = table("fits"), table("load_factors"), table("lubricants")
BORES = (8, 17, 25, 40, 60, 80, 100, 130, 180, 260, 400, 500)
RINGS = [(kind, side) for kind, sides in table("ring_tolerances").items() if kind != "basis" for side in sides]


def rises(values, strictly=False):
    return all(low < high if strictly else low <= high for low, high in pairwise(values))


def falls(values, strictly=False):
    return rises([-each for each in values], strictly)


def columns(rows):
    return list(zip(*rows, strict=True))


def shaft_class(rows, bore):
    return next(fit for largest, fit in rows if bore <= largest)


def middle(fit, size):
    return sum(deviations(fit, size)) / 2


@pytest.mark.parametrize(("element", "load"), list(product(("ball", "roller"), ("light", "normal", "heavy"))))
def test_a_ring_under_rotating_load_is_held(element, load):
    rows = FITS["shaft"][element][load]
    assert rises([largest for largest, _ in rows], strictly=True)
    assert rises([tightness(fit) for _, fit in rows])
    for bore in BORES:
        # A ring is made undersize, so a shaft that is never below nominal is always an interference.
        lower, upper = deviations(shaft_class(rows, bore), bore)
        assert lower + upper >= 0
        assert lower > 0 or load == "light" or (load == "normal" and bore <= 17)


@pytest.mark.parametrize("bore", BORES)
def test_more_load_and_rollers_take_a_tighter_shaft(bore):
    def least(element, load):
        return deviations(shaft_class(FITS["shaft"][element][load], bore), bore)[0]

    loads = ("light", "normal", "heavy")
    assert all(rises([least(element, load) for load in loads]) for element in ("ball", "roller"))
    assert all(least("ball", load) <= least("roller", load) for load in loads)


@pytest.mark.parametrize("size", BORES)
def test_letters_run_from_clearance_to_interference(size):
    assert rises([middle(f"{letter}6", size) for letter in "fghjkmnprs"], strictly=True)
    assert falls([middle(f"{letter}7", size) for letter in "EFGHJKMNPR"], strictly=True)
    assert all(deviations(fit, size)[0] > 0 for fit in SHAFT_FITS if fit[0] in "kmnprs")
    assert all(deviations(fit, size)[1] < 0 for fit in HOUSING_FITS if fit[0] in "NPR")
    assert all(deviations(fit, size)[1] <= 0 for fit in SHAFT_FITS if fit[0] in "efgh")


@pytest.mark.parametrize("name", ["diameter_grade", "form_grade"])
def test_a_finer_bearing_needs_a_finer_seat(name):
    shaft, housing = FITS[name]["shaft"], FITS[name]["housing"]
    assert falls(shaft.values()) and falls(housing.values())
    assert all(0 <= housing[precision] - shaft[precision] <= 1 for precision in shaft)


def test_a_coarser_or_larger_seat_may_be_rougher():
    rows = FITS["finish"]["roughness"]
    assert all(map(rises, columns(rows))) and all(small <= large for _, small, large in rows)


@pytest.mark.parametrize(("kind", "side"), RINGS)
def test_a_ring_tolerance_widens_with_size_and_narrows_with_class(kind, side):
    ring = table("ring_tolerances")[kind][side]
    classes = [ring[name] for name in ("P0", "P6", "P5", "P4", "P2") if name in ring]
    assert rises(ring["sizes"], strictly=True) and all(map(rises, classes))
    assert all(fine <= coarse for pair in pairwise(classes) for coarse, fine in zip(*pair, strict=False))


def test_a_tapered_bore_has_clearance_to_lose():
    clearances = table("clearances")
    straight = {row[0]: row for row in clearances["spherical_roller"]["rows"]}
    tapered = {row[0]: row for row in clearances["spherical_roller_tapered_bore"]["rows"]}
    assert all(low <= high for bore in tapered for low, high in zip(straight[bore], tapered[bore], strict=True))
    assert all(map(rises, columns(clearances["drive_up"]["rows"])))
    for bore, least, most, least_travel, most_travel in clearances["drive_up"]["rows"]:
        assert least < most < tapered[bore][3] and least_travel < most_travel
        # On a 1:12 taper a millimetre of travel widens the bore by 83 µm, and not all of that reaches the raceway.
        assert all(
            0.45 < lost / (travel * 1000 / 12) < 0.9 for lost, travel in ((least, least_travel), (most, most_travel))
        )


@pytest.mark.parametrize("name", APPLICATIONS)
def test_an_application_has_usual_values(name):
    usual = APPLICATIONS[name]
    values = usual["values"]
    # Machines that run day and night are designed for years; those that work in spells, for less.
    least, most = {"wheel": (1000, 10_000), "wind_turbine": (130_000, 220_000)}.get(name, (20_000, 100_000))
    if name in ("crusher", "rolling_mill", "vibrating_screen", "sheave", "spindle"):
        least, most = 4000, 30_000
    assert least <= values["required_life"] <= most
    assert 1 <= values["load_factor"] <= (3 if "shock" in values else 1.5)
    for key, others in usual["plausible"].items():
        assert values[key] not in others
        assert isinstance(values[key], str) or all(1 / 3 < other / values[key] < 3 for other in others)
    assert expert.Case.model_validate(values).required_life == values["required_life"]
    assert set(usual.get("types", ())) <= set(FAMILIES)
    assert set(usual.get("series", ())) <= {bearing.series for bearing in standard_catalogue()}


def test_a_heavier_series_carries_more():
    ratings = {(each.series, each.bore): each for each in standard_catalogue()}
    for order in (("618", "619", "60", "62", "63", "64"), ("NU10", "NU2", "NU3"), ("302", "303"), ("222", "223")):
        for bore in (20, 25, 40, 60, 100):
            sizes = [ratings[series, bore] for series in order if (series, bore) in ratings]
            assert rises([each.outside_diameter for each in sizes], strictly=True)
            assert rises([each.dynamic_rating for each in sizes], strictly=True)


def test_the_equivalent_load_is_continuous_at_e():
    assert all(0.56 + y * e == pytest.approx(1, abs=0.01) for _, e, y in LOAD_FACTORS["deep_groove"])
    for _, e, x, y, y1, double_x, y2, _ in (*LOAD_FACTORS["angular"], *LOAD_FACTORS["angular_15"]):
        assert x + y * e == pytest.approx(1, abs=0.01)
        assert double_x + y2 * e == pytest.approx(1 + y1 * e, abs=0.02)
    assert all(0.92 + y * e == pytest.approx(1.04) for e, y in LOAD_FACTORS["cylindrical"].values())


def test_a_steeper_contact_takes_more_thrust():
    angles, e, *factors = columns(LOAD_FACTORS["angular"])
    assert rises(e, strictly=True) and all(map(falls, factors))
    assert all(1.3 < each / tan(radians(angle)) < 1.6 for angle, each in zip(angles, e, strict=True))
    for name in ("deep_groove", "angular_15"):
        loads, e, *_ = columns(LOAD_FACTORS[name])
        assert rises(loads, strictly=True) and rises(e)


def test_heat_and_dirt_never_lengthen_life():
    life = table("life")
    temperatures, shares = columns(life["temperature_factor"])
    assert rises(temperatures, strictly=True) and falls(shares) and shares[0] == 1
    levels = [life["contamination"][name] for name in ("clean", "normal", "dusty", "severe")]
    for size in (0, 1):
        rows = [[level[closure][size] for closure in ("contact", "gap", "open")] for level in levels]
        assert all(map(falls, (*rows, *columns(rows)))) and rows[0][0] <= 1 and rows[-1][-1] > 0
    assert all(small <= large for level in levels for small, large in level.values())


def test_the_life_factor_is_continuous_between_its_bands():
    for (_, m, *below), (kappa, next_m, *above) in pairwise(table("life")["a_iso"]):
        assert [each / kappa**m for each in below] == pytest.approx([each / kappa**next_m for each in above], rel=1e-3)


def test_lubricant_grades_step_evenly_and_thin_with_heat():
    for name in ("oil_grades", "grease_grades"):
        assert all(1.4 < high / low < 1.55 for low, high in pairwise(LUBRICANTS[name]))
    rows = LUBRICANTS["viscosity_100"]
    assert all(mineral < synthetic < at_40 for at_40, mineral, synthetic in rows)
    assert all(0.5 < log(b[n] / a[n]) / log(b[0] / a[0]) < 0.85 for a, b in pairwise(rows) for n in (1, 2))
    assert [each[:2] for each in LUBRICANTS["nlgi"].values()] == [[low, low + 30] for low in range(445, 84, -45)]
    limits = LUBRICANTS["thickener_limit"]
    assert rises([limits[name] for name in ("calcium", "lithium", "lithium_complex", "polyurea", "ptfe")], True)


def test_load_shortens_the_life_of_grease():
    curve = table("relubrication")["curve"]
    loads, factors = columns(curve["load_factor"])
    assert rises(loads, strictly=True) and falls(factors) and factors[0] == 1
    assert curve["interval"] < curve["longest_interval"] < curve["longest_life"]


@pytest.mark.parametrize("type", FAMILIES)
def test_a_family_has_limits_that_suit_its_construction(type):
    family = FAMILIES[type]
    passes, most = family.misalignment
    assert 0 < passes < most and (passes >= 30) == family.self_aligning
    assert (family.static_over_fatigue > 15) == (family.element == "ball")
    assert 100_000 <= family.speed_factor <= 1_000_000
    assert falls(family.grease.usual.speeds, strictly=True)
    assert 1 <= family.friction.coefficients.f0 <= 12 and 1e-4 < family.friction.coefficients.f1 < 3e-3


@pytest.mark.parametrize("name", table("bushings")["materials"])
def test_a_bushing_runs_free_within_limits_that_agree(name):
    material = table("bushings")["materials"][name]
    sliding, resting = material["pressure"]
    assert sliding <= resting and material["pv"] < sliding * material["speed"]
    assert material["temperature"][0] < 0 < 60 < material["temperature"][1]
    assert 0 < material["friction"][0] < material["friction"][1] <= 0.5
    assert deviations(material["fits"][0], 30)[1] <= 0 < min(material["clearance"])


def test_vibration_zones_rise_and_are_wider_on_a_flexible_support():
    for group in table("vibration")["zones"].values():
        assert rises(group["rigid"], strictly=True) and rises(group["flexible"], strictly=True)
        assert all(
            1.4 < flexible / rigid < 1.7 for rigid, flexible in zip(group["rigid"], group["flexible"], strict=True)
        )


def test_no_cell_has_changed():
    now, stored = (
        {*"\n".join(each.values()).splitlines()} for each in (tables.paragraphs(), files.stored(files.TABLES))
    )
    changed = sorted({line.rsplit(" ", 1)[0].strip() for line in now ^ stored})
    assert not changed, "if this is meant: python -m benchmarks.expected tables"


def test_a_fillet_clears_its_chamfer_and_a_shoulder_overtops_it():
    rows = table("chamfers")["rows"]
    assert all(fillet <= chamfer < shoulder <= under_thrust for chamfer, fillet, shoulder, under_thrust, *_ in rows)
    assert all(list(column) == sorted(column) for column in zip(*rows, strict=True))
