"""The lubrication plan as a user gets it."""

from typing import get_args

import pytest
from pytest import approx

import expert
from knowledge.errors import InputError
from knowledge.model.bearing import RollingType
from reports import markdown
from reports.outlines.selection import outline

BASE = {"bearing": "6308", "radial_load": "2 kN", "speed": 1450}


def checked(**changes):
    return expert.check(BASE | changes)


def plan(**changes):
    return checked(**changes).lubrication


def sheet(type, bore, outside_diameter, width, dynamic, static, **more):
    sizes = {"bore": bore, "outside_diameter": outside_diameter, "width": width}
    return {"type": type, **sizes, "dynamic_rating": f"{dynamic} kN", "static_rating": f"{static} kN", **more}


def warned(result):
    return {warning.rule for warning in result.warnings}


def calculated(result, key):
    return next(each.value for each in result.calculations if each.key == key)


@pytest.mark.parametrize(
    ("ring", "performance", "speed_factor", "hours"),
    [("outer", 1, 176_400, 12_500), ("outer", 4, 176_400, 50_000), ("inner", 4, 131_000, 61_000)],
)
def test_skf_sheave_grease_life(ring, performance, speed_factor, hours):
    """SKF Rolling bearings (2018), example C.2: chart readings that the curve was not fitted to."""
    duty = {"bearing": "6207-2RS", "radial_load": "1 kN", "speed": 2450, "temperature": 90}
    result = checked(**duty, rotating_ring=ring, grease_performance_factor=performance)
    assert calculated(result, "grease_speed") == approx(speed_factor, rel=0.025)
    assert result.lubrication.grease_life_h == approx(hours, rel=0.15)


def test_ntn_relubrication_interval():
    """NTN's chart, which holds up to 80 °C, gives 5,500 h for a 6206 (C = 21.6 kN) under 2 kN at 3,600 rpm."""
    bearing = sheet("deep_groove_ball", 30, 62, 16, 21.6, 11.3)
    assert plan(bearing=bearing, speed=3600, temperature=80).interval_h == approx(5500, rel=0.15)


def test_skf_vibrating_screen():
    """Example C.1: n·dm·bf of 330,000, 61 g through the ring, and 957 cm³ of free space at 0.9 g/cm³."""
    result = checked(bearing="22328/W33", radial_load="150 kN", speed=756, lubrication="grease", bearing_mass=36.5)
    figures = (calculated(result, "grease_speed"), result.lubrication.quantity_g, result.lubrication.initial_fill_g)
    assert figures == approx((330_000, 61, 0.9 * 957), rel=0.025)


def test_fyh_grease_life():
    """FYH bearing units, examples 8 and 9."""
    bearing = sheet("deep_groove_ball", 20, 47, 14, 12.8, 6.65)
    found = plan(bearing=bearing, seal="2RS", radial_load="1 kN", speed=800, temperature=40)
    assert found.cautious_grease_life_h == approx(34_800, rel=0.025)


def test_krw_friction():
    """KRW catalogue: a 6220 in oil of 100 mm²/s has M0 = 2,000 and M1 = 1,148 N·mm, and loses 725 W."""
    bearing = sheet("deep_groove_ball", 100, 180, 34, 122, 93)
    found = plan(bearing=bearing, radial_load="20 kN", axial_load="6 kN", speed=2200, viscosity=100, lubrication="oil")
    assert (found.friction_torque_Nmm, found.power_loss_W) == approx((3148, 725), rel=0.025)


@pytest.mark.parametrize(
    ("designation", "low", "high"),
    [
        ("6208", 0.0010, 0.0015),
        ("7208B", 0.0012, 0.0020),
        ("1208", 0.0008, 0.0012),
        ("NU208", 0.0008, 0.0012),
        ("30208", 0.0017, 0.0025),
        ("22208", 0.0020, 0.0025),
        ("NA4908", 0.0020, 0.0030),
        ("51208", 0.0010, 0.0015),
        ("29412", 0.0020, 0.0025),
    ],
)
def test_friction_is_near_the_makers_constant_coefficients(designation, low, high):
    """Koyo's μ in M = μ·P·d/2 is itself rough, so this only catches a coefficient that is out by a factor of two."""
    bearing = checked(bearing=designation).bearing
    load = f"{bearing.C_kN / 10} kN"
    loads = {"radial_load": 0, "axial_load": load} if "thrust" in bearing.type else {"radial_load": load}
    found = plan(bearing=designation, **loads, lubrication="oil", speed=1000)
    assert low / 2 < found.friction_torque_Nmm / (100 * bearing.C_kN * bearing.bore_mm / 2) < high * 2


@pytest.mark.parametrize("type", get_args(RollingType))
def test_every_type_gets_friction_and_an_interval(type):
    loads = {"radial_load": 0, "axial_load": "2 kN"} if "thrust" in type else {}
    found = plan(bearing=sheet(type, 40, 90, 23, 41, 30), **loads, speed=300, lubrication="grease")
    assert min(found.power_loss_W, found.interval_h, found.quantity_g) > 0
    assert found.initial_fill_g is None if type == "insert_unit" else found.initial_fill_g > 0


@pytest.mark.parametrize(
    ("change", "factor"),
    [
        ({"temperature": 85}, 0.5),
        ({"temperature": 100}, 0.25),
        ({"temperature": 20}, 2),
        ({"temperature": 100, "grease_performance_factor": 4}, 1),
        ({"vertical_shaft": True}, 0.5),
        ({"shock": "heavy"}, 0.5),
        ({"contamination": "dusty"}, 0.5),
        ({"contamination": 0.05}, 0.3),
        ({"moisture": "washdown", "contamination": "dusty"}, 0.3),
        ({"moisture": "splash", "vertical_shaft": True, "temperature": 85}, 0.125),
    ],
)
def test_adjustments_of_the_interval(change, factor):
    duty = {"speed": 3000, "load_factor": 1}
    assert plan(**duty, **change).interval_h == approx(factor * plan(**duty).interval_h)


def test_no_interval_is_longer_than_30000_hours():
    assert plan(speed=50, temperature=30).interval_h == 30_000


@pytest.mark.parametrize(
    "change",
    [{"speed": 0}, {"motion": "oscillating", "speed": 20}, {"radial_load": "15 kN"}, {"temperature": 180}],
)
def test_outside_the_curve_there_is_a_reason_and_no_number(change):
    result = checked(**change, lubrication="grease")
    assert result.lubrication.interval_h is None
    assert any(note.text.startswith("No grease life or interval is given") for note in result.notes)


def test_a_cycle_uses_up_grease_step_by_step_and_heats_by_its_worst_step():
    steps = [{"speed": 4000, "radial_load": "1 kN"}, {"speed": 500, "radial_load": "5 kN"}]
    fast, slow = (plan(**step, viscosity=20) for step in steps)
    cycle = expert.check({"bearing": "6308", "viscosity": 20, "duty": [step | {"share": 50} for step in steps]})
    assert cycle.lubrication.interval_h == approx(2 / (1 / fast.interval_h + 1 / slow.interval_h))
    assert cycle.lubrication.power_loss_W == approx(fast.power_loss_W)


def test_a_pair_takes_twice_the_grease():
    assert plan(bearing="7208B/DB").quantity_g == approx(2 * 0.005 * 80 * 18)


def test_short_grease_life_fails():
    result = checked(bearing="6308-2Z", temperature=95, radial_load="1 kN")
    assert result.verdict == "fail" and "GLIFE-16" in warned(result)
    assert "GLIFE-16" not in warned(checked(bearing="6308-2Z", temperature=95, grease_performance_factor=4))


@pytest.mark.parametrize(("speed", "feed"), [(3000, "bath"), (12_000, "oil_air"), (20_000, "oil_air"), (30_000, "jet")])
def test_oil_feed_follows_the_speed(speed, feed):
    assert plan(bearing="6008", radial_load="300 N", speed=speed, lubrication="oil").feed == feed


def test_oil_figures():
    bath = plan(lubrication="oil", temperature=100)
    assert (bath.oil_level_below_axis_mm, bath.oil_change_h, bath.nlgi) == (32.5, 8760 / 4, None)
    pumped = plan(lubricant_feed="circulation", oil_temperature_rise="36 °F")
    # 20 K, in oil of 0.87 kg/l and 1,950 J/(kg·K)
    assert pumped.oil_flow_l_per_min / 60 * 0.87 * 1950 * 20 == approx(pumped.power_loss_W, rel=0.01)


def test_the_grease_in_use_is_kept_unless_the_duty_needs_another():
    kept = checked(previous_thickener="lithium_complex")
    assert (kept.lubrication.thickener, kept.lubrication.compatibility) == ("lithium_complex", "compatible")
    hot = checked(previous_thickener="lithium", temperature=130)
    assert (hot.lubrication.thickener, hot.lubrication.compatibility) == ("polyurea", "incompatible")
    assert "GRS-14" in warned(hot) - warned(kept)


def test_skf_pump_minimum_load():
    """Example C.3: an NU 311 with kr = 0.15 at half its reference speed needs 0.94 kN."""
    result = checked(bearing="NU311", radial_load="800 N", speed=3000, minimum_load_factor=0.15, reference_speed=6000)
    assert calculated(result, "Fr_min") == approx(0.94, rel=0.025)
    assert "MINL-02" in warned(result)


def test_a_bearing_heavier_than_solid_steel_is_refused():
    with pytest.raises(InputError, match="bearing_mass = 5"):
        checked(bearing_mass="5 kg")


@pytest.mark.parametrize("units", ["si", "us"])
def test_report_gives_each_figure_with_its_rule(units):
    text = markdown.render(outline(checked(), units))
    line = next(
        line for line in text[text.index("\n## Lubrication") :].splitlines() if "Relubrication interval" in line
    )
    assert "about" in line and "GLIFE-13" in line


def test_a_size_that_is_made_only_closed_is_chosen_for_an_oiled_machine_only_on_request():
    case = {"bore": "1.125 in", "radial_load": "100 N", "speed": 1450}
    assert expert.select(case).bearing.designation.startswith("R18")
    assert expert.select(case | {"lubrication": "oil"}).specification.seal == "open"
    assert expert.select(case | {"lubrication": "oil", "seal": "2Z"}).specification.seal == "2Z"
