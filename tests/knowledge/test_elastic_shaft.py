"""The shaft solver against published figures and the laws of statics."""

from itertools import product
from math import pi

import numpy as np
import pytest
from pytest import approx

from knowledge.formulas.shaft import Action, at_their_worst, effect, slope_influence
from knowledge.solvers.contact.geometry import InnerGeometry
from knowledge.solvers.contact.rows import Hinge, Row, RowSet
from knowledge.solvers.shaft.beam import Beam, Material, Section
from knowledge.solvers.shaft.critical_speed import Disk, first_mode
from knowledge.solvers.shaft.statics import PointLoad, Seat, bend, influences, weights

RIGID = Hinge(1e11, 1e11)
INCH, LBF = 25.4, 4.44822
TEXTBOOK = Material(30e6 * LBF / INCH**2, density=0.282 * 0.453592e-3 / INCH**3, shear=False)
FRISWELL = Material(211_000, 211 / 81.2 / 2 - 1, 7.81e-9)
BALLS = InnerGeometry("ball", 9, 11.906, 60)
ROLLERS = InnerGeometry("roller", 14, 11, 60.5, roller_length=11)
TAPERS = InnerGeometry("roller", 17, 10, 60, 14, 13)


def test_harris_three_bearings():
    beam = Beam([Section(250, 30)], [40, 100], material=Material(shear=False))
    bent = bend(beam, [Seat(place, RIGID) for place in (0, 100, 250)], [PointLoad(40, 1000)])
    assert [seat.force.real for seat in bent.seats] == approx([532.8, 512.0, -44.8], rel=1e-4)


def test_shigleys_stepped_shaft():
    beam = Beam([Section(8.5 * INCH, 1.5 * INCH), Section(11.5 * INCH, 1.75 * INCH)], [8 * INCH], material=TEXTBOOK)
    bent = bend(beam, [Seat(0, RIGID), Seat(20 * INCH, RIGID)], [PointLoad(8 * INCH, 600 * LBF)])
    assert [abs(seat.tilt) for seat in bent.seats] == approx([0.001684, 0.001198], rel=0.003)


def test_shigleys_critical_speeds():
    disks = [Disk(7 * INCH, 35 * 0.453592e-3), Disk(20 * INCH, 55 * 0.453592e-3)]
    springs, sections = [(0, 1e11), (31 * INCH, 1e11)], [Section(31 * INCH, INCH)]
    assert first_mode(Beam(sections, [], material=TEXTBOOK), springs, []) == approx(520.4, rel=0.002)
    massless = Beam(sections, [7 * INCH, 20 * INCH], material=Material(TEXTBOOK.modulus, density=0, shear=False))
    assert first_mode(massless, springs, disks) == approx(124.8, rel=0.002)


@pytest.mark.parametrize(("depth", "ratio"), [(0.05, 1.0057), (0.1, 1.0213), (0.2, 1.0829)])
def test_onates_share_of_shear(depth, ratio):
    """His section is square. This round one has the same I / (κ·A), which alone sets the share."""
    diameter = 1000 * depth * (16 / 12 * (7.5 / 8.5) / (5 / 6)) ** 0.5

    def sag(shear):
        beam = Beam([Section(1000, diameter)], [500], material=Material(poisson=0.25, shear=shear))
        loads = [PointLoad(x, f, moment=m) for x, (f, m) in zip(beam.nodes, weights(beam).reshape(-1, 2), strict=True)]
        return abs(bend(beam, [Seat(0, RIGID), Seat(1000, RIGID)], loads).deflections[beam.node_at(500)])

    assert sag(True) / sag(False) == approx(ratio, rel=0.015)


@pytest.mark.parametrize("position", [-80, 0, 130, 300, 390])
def test_the_closed_form_slopes_are_those_of_the_beam(position):
    beam = Beam([Section(500, 40)], [0, 300, position], -100, Material(shear=False))
    rigidity, node = 207_000 * pi / 64 * 40**4, 2 * beam.node_at(position)
    for side, row in zip("ab", influences(beam, [0, 300])[1], strict=True):
        assert slope_influence(0, 300, side)(position) == approx(rigidity * row[node : node + 2], abs=1e-4)


def test_no_direction_of_the_loads_is_worse_than_the_worst():
    gear, belt, weight = Action(100, -1, 0, ((2.5j, 0j), (0j, 30 + 0j))), Action(-60, 3, aimed=False), Action(200, 1j)
    influence = slope_influence(0, 300, "a")
    worst = effect(at_their_worst([gear, belt, weight], influence), influence).radial
    tried = [
        effect([Action(100, -1 + 2.5j * turn, 30 * hand), Action(-60, 3 * np.exp(1j * way)), weight], influence).radial
        for turn, hand, way in product((1, -1), (1, -1), np.linspace(0, 2 * pi, 90))
    ]
    assert max(tried) <= worst == approx(max(tried), rel=1e-3)


def disk(position, diameter, bore=50, width=70):
    mass = FRISWELL.density * pi / 4 * (diameter**2 - bore**2) * width
    polar = mass * (diameter**2 + bore**2) / 8
    return Disk(position, mass, polar, polar / 2 + mass * width**2 / 12)


def test_friswells_rotors():
    beam = Beam([Section(1500, 50)], [500, 1000], material=FRISWELL)
    between = (beam, [(0, 1e3), (1500, 1e3)], [disk(500, 280), disk(1000, 350)])
    assert (first_mode(*between, turning=False), first_mode(*between)) == approx((86.658, 86.90), rel=0.001)
    overhung = (beam, [(0, 1e4), (1000, 1e4)], [disk(1500, 350)])
    assert first_mode(*overhung, turning=False) / (2 * pi) == approx(14.347, rel=0.002)


def random_shaft(seed, diameter=40):
    random = np.random.default_rng(seed)
    ball, roller = (RowSet([Row(each, random.uniform(-0.005, 0.04))]) for each in (BALLS, ROLLERS))
    tapers = [RowSet([Row(TAPERS, facing=way, closed_by=random.uniform(-0.03, 0.01))]) for way in (1, -1)]
    seats = [
        [Seat(0, ball), Seat(300, roller, floats=True)],
        [Seat(0, ball), Seat(150, ball, floats=True), Seat(300, roller, floats=True)],
        [Seat(0, tapers[0]), Seat(300, tapers[1])],
    ][seed % 3]
    size = 10 ** random.uniform(1, 3.7)
    loads = [
        PointLoad(random.uniform(-60, 300), size * complex(*random.normal(size=2)), size * random.normal() / 4)
        for _ in range(2)
    ]
    beam = Beam([Section(360, diameter)], [each.position for each in (*seats, *loads)], start=-60)
    return seats, loads, bend(beam, seats, loads)


@pytest.mark.parametrize("seed", range(12))
def test_forces_and_moments_balance(seed):
    seats, loads, bent = random_shaft(seed)
    near = 1e-3 * max(abs(load.force) for load in loads)
    assert sum(seat.force for seat in bent.seats) == approx(sum(load.force for load in loads), abs=near)
    assert sum(seat.axial for seat in bent.seats) == approx(sum(load.axial for load in loads), abs=near)
    held = sum(state.force * seat.position + state.moment for seat, state in zip(seats, bent.seats, strict=True))
    assert held == approx(sum(load.force * load.position for load in loads), abs=300 * near)


def test_a_stiffer_shaft_tilts_less():
    def tilt(diameter):
        seats = [Seat(0, RowSet([Row(BALLS, 0.01)])), Seat(300, RowSet([Row(ROLLERS, 0.03)]), floats=True)]
        return abs(bend(Beam([Section(300, diameter)], [120]), seats, [PointLoad(120, 5000)]).seats[1].tilt)

    tilts = [tilt(diameter) for diameter in (25, 30, 40, 50)]
    assert tilts == sorted(set(tilts), reverse=True)


def test_a_hollow_shaft_tilts_as_the_handbook_formula_has_it():
    beam = Beam([Section(400, 50, 40)], [200], material=Material(shear=False))
    bent = bend(beam, [Seat(0, RIGID), Seat(400, RIGID)], [PointLoad(200, 1000)])
    assert abs(bent.seats[0].tilt) == approx(1000 * 400**2 / (16 * 207_000 * 181_132), rel=1e-4)


@pytest.mark.parametrize("shear", [False, True])
def test_a_beam_that_moves_as_a_rigid_body_has_the_inertia_of_a_cylinder(shear):
    beam = Beam([Section(300, 80)], (), material=Material(shear=shear))
    travel, turning = beam.inertia()
    shifted = np.ravel([(1, 0)] * len(beam.nodes))
    swung = np.ravel([(place, 1) for place in beam.nodes])  # about its end
    mass = 7.85e-9 * pi * 40**2 * 300
    assert (shifted @ travel @ shifted, shifted @ turning @ shifted) == approx((mass, 0))
    assert (swung @ travel @ swung, swung @ turning @ swung) == approx((mass * 300**2 / 3, mass * 40**2 / 4))
