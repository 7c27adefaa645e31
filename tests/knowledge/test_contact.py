"""The contact solvers against published figures."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from benchmarks.contact_speed import random_cases
from knowledge.catalogue import standard_catalogue
from knowledge.formulas.cycle import Step
from knowledge.inside.analysis import life_ratio, solved
from knowledge.inside.elastic import elastic_bearing, estimated_stiffness
from knowledge.inside.estimate import inner_geometry
from knowledge.inside.setting import Assembly, Setting
from knowledge.signals.frequencies import estimate_geometry
from knowledge.solvers.contact.distribution import Distribution, closure_under, distribute, lift_off
from knowledge.solvers.contact.film import least_film, point_film
from knowledge.solvers.contact.geometry import InnerGeometry
from knowledge.solvers.contact.hertz import ellipticity, line_pressure, point_contact
from knowledge.solvers.contact.reference_life import _capacities, reference_life
from knowledge.solvers.contact.rows import SLICES, Hinge, Row, RowSet
from knowledge.solvers.newton import NotConvergedError

BALL_6305 = InnerGeometry("ball", 7, 11.5, 43.5, modulus=210_000 / 0.91)


def single(geometry, clearance=0.0):
    return RowSet([Row(geometry, clearance)])


def test_hamrock_and_brewes_ellipses():
    ratios, printed = (1.25, 2, 5, 10, 20, 40, 100), (1.1604, 1.5858, 2.8902, 4.4994, 6.9287, 10.5605, 18.1871)
    assert [ellipticity(ratio) for ratio in ratios] == approx(printed, rel=2e-4)
    assert point_contact(222.41, 6.35, 6.35, 219_700) == approx((0.213, 0.213, 2340, 7.13e-3), rel=0.005)
    assert point_contact(222.41, 7.5888, 167.64, 219_700) == approx((0.921, 0.125, 922, 3.56e-3), rel=0.005)


def test_shigleys_two_balls_and_wheel():
    assert point_contact(1, 7.5, 7.5, 207_000 / (1 - 0.292**2)).pressure == approx(352, rel=0.005)
    modulus = 2 / ((1 - 0.292**2) / 207_000 + (1 - 0.211**2) / 100_000)
    assert 0.3 * line_pressure(2000 / 40, 75, modulus) == approx(37.0, rel=0.005)


@pytest.mark.parametrize(
    ("clearance", "radial", "axial", "moment", "travel", "life"),
    [
        (0, 1000, 0, 0, {"radial": 15.1101}, 13163.02),
        (0, 0, 1000, 0, {"axial": 133.5381}, 2222.73),
        (0.01, 1000, 0, 0, {"radial": 21.223}, 10795.79),
        (0.01, 0, 1000, 0, {"axial": 149.1717}, 3115.88),
        (0.01, 1000, 1000, 0, {"radial": 19.5923, "axial": 146.4603, "tilt": 2.6872}, 1630.54),
        (0, 0, 0, 1000, {"tilt": 3.6957}, 785144.75),
        (0.01, 1000, 1000, 1000, {"radial": 19.7144, "axial": 146.3084, "tilt": 2.7239}, 1627.75),
    ],
)
def test_a_6305_as_another_implementation_of_iso_16281_has_it(clearance, radial, axial, moment, travel, life):
    state = distribute(single(BALL_6305, clearance), radial, axial, tilt=None, moment=(0, moment))
    found = {"radial": np.hypot(*state.travel[:2]), "axial": state.travel[2], "tilt": state.tilt}
    assert {name: 1000 * found[name] for name in travel} == approx(travel, rel=0.002)
    assert reference_life(state, 23_400) == approx(life, rel=0.002)


def test_harris_209_bearings():
    ball = distribute(single(InnerGeometry("ball", 9, 12.7, 65, outer_conformity=0.52), 0.015), 8900)
    assert (ball.max_element_load, ball.travel[0]) == (approx(4536, rel=0.01), approx(0.06041, rel=0.03))
    rollers = InnerGeometry("roller", 14, 10, 65, roller_length=9.6, profiled=False)
    roller = distribute(single(rollers, 0.041), 4450)
    assert (roller.max_element_load, roller.travel[0]) == approx((1926, 0.032), rel=0.02)


@pytest.mark.parametrize(("element", "factor"), [("ball", 4.37), ("roller", 4.08)])
def test_stribecks_factor(element, factor):
    geometry = InnerGeometry(element, 120, 5, 250, roller_length=5, profiled=False)
    assert distribute(single(geometry), 1e4).max_element_load * 120 / 1e4 == approx(factor, rel=0.003)


@pytest.mark.parametrize(
    ("geometry", "printed"),
    [
        ((15, 6.35, 36, 15), {70: 38, 200: 65, 400: 95}),
        ((15, 6.35, 36, 25), {110: 88, 320: 135, 640: 180}),
        ((13, 7.938, 38.5, 15), {100: 45, 300: 77, 600: 112}),
        ((18, 4.762, 38.5, 25), {60: 72, 190: 111, 380: 146}),
    ],
)
def test_gmns_axial_stiffness_of_a_preloaded_pair(geometry, printed):
    geometry = InnerGeometry("ball", *geometry)
    for preload, stiffness in printed.items():
        closure = closure_under(geometry, preload)
        pair = RowSet([Row(geometry, facing=way, closed_by=closure, at=-6 * way) for way in (1, -1)])
        assert distribute(pair, 0).stiffness[2, 2] / 1000 == approx(stiffness, rel=0.2)


def test_snfas_lift_off():
    geometry, sets = InnerGeometry("ball", 15, 6.35, 36, 25), ((1, 1), (2, 1), (1, 2), (3, 1), (1, 3))
    assert [lift_off(geometry, 100, *each) / 100 for each in sets] == approx([2.83, 4.16, 2.08, 5.4, 1.8], rel=0.04)


def test_a_thrust_that_nothing_carries_is_an_error_and_no_number():
    with pytest.raises(NotConvergedError, match="nothing holds"):
        distribute(single(InnerGeometry("roller", 14, 10, 65, roller_length=10)), 1000, 500)


def ring_of(element, count=360):
    """So many elements that their load is as good as smeared round the ring."""
    return InnerGeometry(element, count, 5, 750, roller_length=5, profiled=False)


def test_the_f0_of_iso_76_is_hertzs_4200_mpa():
    for gamma, f0 in zip((0.05, 0.1, 0.15, 0.2, 0.25, 0.3), (15.7, 16.4, 15.2, 14.0, 12.8, 11.6), strict=True):
        row = single(InnerGeometry("ball", 9, 10, 10 / gamma)).rows[0]
        assert row.pressure(5 * f0 * 10**2) == approx(4200, rel=0.002)


def test_timkens_static_rating_of_a_208():
    assert single(InnerGeometry("ball", 9, 12.7, 60)).rows[0].pressure(5 * 20_000 / 9) == approx(4200, rel=0.005)


@pytest.mark.parametrize(
    ("element", "tolerance", "radial", "axial"),
    [
        (
            "ball",
            0.002,
            (0.159, 0.1892, 0.2288, 0.2505, 0.2546, 0.2289, 0.1339, 0.0711),
            (0.1707, 0.211, 0.2782, 0.3374, 0.4244, 0.5044, 0.724, 0.8558),
        ),
        (
            "roller",
            0.012,  # the table follows the exponent 1.1, and the standard 10/9
            (0.1737, 0.2055, 0.2453, 0.2636, 0.2523, 0.2078, 0.1075, 0.0544),
            (0.1885, 0.2334, 0.309, 0.3766, 0.4817, 0.5775, 0.7837, 0.8909),
        ),
    ],
)
def test_sjovalls_integrals(element, tolerance, radial, axial):
    for zone, printed in zip((0.2, 0.3, 0.5, 0.7, 1, 1.25, 2.5, 5), zip(radial, axial, strict=True), strict=True):
        state = Distribution.at(single(ring_of(element), 0.002 * (1 - 2 * zone)), np.array([0.001, 0, 0, 0, 0]))
        found = np.array([state.force[0], state.loads[0].sum()]) / (360 * state.max_element_load)
        assert found == approx(printed, rel=tolerance)


def approach(geometry, load):
    """Of one element's two contacts."""
    spring = float(single(geometry).rows[0].loads(np.array([1e-3, 0, 0, 0, 0]))[0].sum())
    return 1e-3 * (load / spring) ** (2 / 3 if geometry.element == "ball" else 0.9)


NSK_ZONES = (0.1, 0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9, 1, 1.25, 1.5, 2)
NSK_CLEARANCES = {
    "ball": (33.713, 10.221, 4.045, 1.408, -0.859, -1.438, -1.862, -2.195, -2.489, -3.207, -3.877, -5.052),
    "roller": (51.315, 14.5, 5.539, 1.887, -1.133, -1.897, -2.455, -2.929, -3.453, -4.934, -6.387, -9.187),
}
NSK_LIVES = {
    "ball": (0.294, 0.546, 0.737, 0.889, 1.069, 1.098, 1.094, 1.041, 0.948, 0.605, 0.371, 0.159),
    "roller": (0.22, 0.469, 0.691, 0.87, 1.075, 1.096, 1.065, 0.968, 0.805, 0.378, 0.196, 0.067),
}


@pytest.mark.parametrize("element", ["ball", "roller"])
def test_nsks_clearance_for_each_loaded_zone(element):
    geometry = ring_of(element)
    for zone, printed in zip(NSK_ZONES, NSK_CLEARANCES[element], strict=True):
        clearance = 0.002 * (1 - 2 * zone)
        radial = single(geometry, clearance).response(np.array([0.001, 0, 0, 0, 0]))[1][0]
        assert clearance / approach(geometry, radial / 360) == approx(printed, rel=0.015)


@pytest.mark.parametrize(
    ("geometry", "load"),
    [
        (InnerGeometry("ball", 9, 11.906, 60), 2910),
        (InnerGeometry("roller", 14, 10, 60, roller_length=10, profiled=False), 4350),
    ],
)
def test_nsks_life_against_clearance(geometry, load):
    bearing = standard_catalogue().find("6208" if geometry.element == "ball" else "NU208")
    assembly, steps = Assembly(bearing, geometry, None, 30), [Step(1, load / 1000, 0, 1000, 70)]
    unit = 1000 * approach(geometry, load / geometry.elements)
    found = [life_ratio(assembly, Setting(each * unit), Setting(), steps) for each in NSK_CLEARANCES[geometry.element]]
    widest, *others = NSK_LIVES[geometry.element]
    assert found[1:] == approx(others, rel=0.05)
    assert 0.94 * widest < found[0] < widest  # one or two elements carry, and two cage positions are a coarse mean


def test_nsks_approach_of_one_element():
    assert approach(InnerGeometry("ball", 9, 11.906, 60), 1000) == approx(19.27e-3, rel=0.1)
    rollers = InnerGeometry("roller", 14, 10, 60, roller_length=10, profiled=False)
    assert approach(rollers, 1000) == approx(6.116e-3, rel=0.04)


@pytest.mark.parametrize(("ball", "factor"), [(11.906, 1.29), (12.7, 1.33), (19.05, 1.64)])
def test_nsks_axial_play(ball, factor):
    geometry = InnerGeometry("ball", 9, ball, 70, inner_conformity=0.515, outer_conformity=0.52)
    assert 2 * distribute(single(geometry, 0.02), 0, 1e-3).travel[2] == approx(factor * 0.02**0.5, rel=0.015)


def test_hernots_218_whose_angle_is_held():
    flat_groove = InnerGeometry("ball", 16, 22.23, 125.3, 40, inner_conformity=50)
    assert distribute(single(flat_groove), 17_800, 17_800).max_element_load == approx(6544, rel=0.005)


def test_hamrocks_209_with_its_film():
    geometry = InnerGeometry("ball", 9, 12.7, 65, outer_conformity=0.52, modulus=200_000 / 0.91)
    state = distribute(single(geometry, 0.015), 8900)
    assert (state.max_element_load, state.travel[0] - 0.0075) == (approx(4513, rel=0.01), approx(0.05438, rel=0.03))
    films = [least_film(geometry, ring, 4513, 400 * 30 / np.pi, 0.04, 23) for ring in ("inner", "outer")]
    assert films == approx([0.557e-3, 0.665e-3], rel=0.02)


def test_hamrocks_roller_film():
    geometry, modulus = InnerGeometry("roller", 9, 16, 80, roller_length=16), 207_500 / 0.91
    for ring, printed, by_dowson in (("inner", 0.32e-3, 0.393e-3), ("outer", 0.39e-3, 0.467e-3)):
        along = geometry.radii(ring)[0]
        speed = 1e-8 * 524 * 80 * (1 - 0.2**2) / 4 / (modulus * along)
        assert along * point_film(speed, 0.022 * modulus, 4800 / (modulus * along**2)) == approx(printed, rel=0.03)
        assert least_film(geometry, ring, 300, 524 * 30 / np.pi, 0.01, 22) == approx(by_dowson, rel=0.01)


def test_the_film_of_venner_and_bos_full_solution():
    load = 4.73e-7
    assert point_film(1e-11, 4730, load, 1) / (1.5 * load) ** (2 / 3) == approx(0.1586, rel=0.15)


@pytest.mark.parametrize(("angle", "preload", "ratio"), [(15, 70, 6), (25, 110, 2)])
def test_gmns_radial_over_axial_stiffness(angle, preload, ratio):
    geometry = InnerGeometry("ball", 15, 6.35, 36, angle)
    stiffness = distribute(single(geometry), 0, preload).stiffness
    assert stiffness[0, 0] / stiffness[2, 2] == approx(ratio, rel=0.15)


def sized(like, bore, outside, static, **more):
    return replace(standard_catalogue().find(like), bore=bore, outside_diameter=outside, static_rating=static, **more)


@pytest.mark.parametrize(
    ("bearing", "printed"),
    [
        (("7008C", 40, 68, 15.9), {60: 39, 120: 51, 290: 77, 590: 110}),
        (("7008AC", 40, 68, 15.1), {100: 95, 200: 127, 440: 168, 880: 223}),
        (("7208C", 100, 180, 127), {490: 101, 980: 137, 2350: 202, 4710: 285}),
    ],
)
def test_nsks_pairs_with_an_estimated_geometry(bearing, printed):
    sets = (elastic_bearing(sized(*bearing), pairing="DB", preload=preload) for preload in printed)
    assert [distribute(each, 0).stiffness[2, 2] / 1000 for each in sets] == approx(list(printed.values()), rel=0.2)


@pytest.mark.parametrize(
    ("bearing", "load", "travel"),
    [
        (("NU208", 40, 80, 53), 10_600, 19.71),
        (("NU2208", 40, 80, 75), 15_000, 19.01),
        (("NU220", 100, 180, 305), 61_000, 47.24),
    ],
)
def test_fags_roller_bearings_with_an_estimated_geometry(bearing, load, travel):
    assert 1000 * distribute(elastic_bearing(sized(*bearing)), load).travel[0] == approx(travel, rel=0.25)


@pytest.mark.parametrize(("name", "balls"), [("6319", 8), ("6308", 8), ("6205", 9), ("6203", 8), ("6012", 14)])
def test_the_number_of_balls_is_the_same_for_vibration(name, balls):
    bearing = standard_catalogue().find(name)
    assert inner_geometry(bearing).elements == estimate_geometry(bearing).elements == balls


def test_a_hinge_is_about_as_stiff_as_a_modelled_bearing_of_its_rating():
    for name in ("6205", "6319", "NU308"):
        bearing = standard_catalogue().find(name)
        solved = distribute(elastic_bearing(bearing), 100 * bearing.dynamic_rating).stiffness[0, 0]
        assert estimated_stiffness(bearing)[0] == approx(solved, rel=0.35)
    assert isinstance(elastic_bearing(standard_catalogue().find("22208")), Hinge)


def test_the_elements_balance_any_load():
    for assembly, setting, radial, axial in random_cases(80, seed=3):
        state = solved(assembly, setting, radial, axial)
        assert state.force[:2] == approx([1000 * radial, 0], abs=1e-5 * state.max_element_load + 1e-3)
        assert np.linalg.eigvalsh(state.stiffness).min() > -1e-6 * state.stiffness.max()
        if assembly.is_clamped:
            assert state.force[2] == approx(1000 * axial, abs=1e-5 * state.max_element_load + 1e-3)


def test_the_stiffness_is_the_slope_of_the_force():
    for assembly, setting, radial, axial in random_cases(20, seed=4):
        state, step = solved(assembly, setting, radial, axial), np.array([1e-8, 0, 0, 0, 0])
        slope = (state.bearing.response(state.travel + step)[1] - state.bearing.response(state.travel - step)[1]) / 2e-8
        assert slope[0] == approx(state.stiffness[0, 0], rel=0.01)


@pytest.mark.parametrize(("designation", "growth"), [("6208", 1 / 3), ("NU208", 1 / 10)])
def test_the_estimated_stiffness_grows_with_the_load_as_hertz_and_palmgren_have_it(designation, growth):
    light, heavy = (estimated_stiffness(standard_catalogue().find(designation), load)[0] for load in (1000, 8000))
    assert heavy / light == approx(8**growth)


@pytest.mark.parametrize(
    ("geometry", "slope", "means", "of_a_slice"),
    [
        (BALL_6305, 10 / 3, (0.407, 0.389), 1),
        (InnerGeometry("roller", 14, 11, 60, roller_length=10), 9 / 2, (0.378, 0.364), SLICES ** (-7 / 9) / 0.83),
    ],
)
def test_the_capacities_of_the_two_raceways_in_series_give_the_rating_back(geometry, slope, means, of_a_slice):
    rings = (mean * geometry.elements * each for mean, each in zip(means, _capacities(geometry, 20_000), strict=True))
    assert sum(ring**-slope for ring in rings) ** (-1 / slope) == approx(20_000 * of_a_slice)
