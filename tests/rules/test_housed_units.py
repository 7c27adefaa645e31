"""Inserts, and bearings on adapter sleeves in split housings."""

import pytest
from pytest import approx

import expert

DUTY = {"radial_load": "1 kN", "speed": 600}
HEAVY = {"radial_load": "14 kN", "housed_unit": True}


def failed(result):
    return [check.name for check in result.checks if check.status == "fail"]


@pytest.mark.parametrize(
    ("change", "designation", "shaft"),
    [
        ({"bore": 40, "housed_unit": True}, "UCP208", 40),
        ({"bore": 40, "bearing_type": "insert_unit"}, "UCP208", 40),
        ({"bore": "1 in", "unit_housing": "FL"}, "UCFL205-16", 25.4),
        ({"bore": 40, "unit_housing": "take_up", "shaft_locking": "adapter_sleeve"}, "UKT209 + H 2309", 40),
        ({"bore": 40, "unit_housing": "split", "radial_load": "500 N"}, "1209 K + H 209 + SNL 509", 40),
        ({"bore": 50, **HEAVY}, "22211 K/W33 + H 311 + SNL 511-609", 50),
        ({"bore": "2.4375 in", **HEAVY}, "22215 K/W33 + HA 315 + SNL 515-612", 61.912),
    ],
)
def test_a_unit_is_orderable_takes_the_shaft_and_passes_its_own_check(change, designation, shaft):
    result = expert.select(DUTY | change)
    assert (result.bearing.designation, result.seats.shaft.nominal_mm) == (designation, approx(shaft))
    again = expert.check(DUTY | change | {"bearing": designation})
    assert (again.verdict, again.seats.shaft.nominal_mm) == ("pass", approx(shaft))
    assert not [each for each in again.conditions if each.code.startswith("designation")]


def test_the_pillow_block_is_a_stated_assumption():
    assert "housing" in [each.key for each in expert.select(DUTY | {"bore": 40, "housed_unit": True}).assumptions]


@pytest.mark.parametrize(
    ("name", "shaft"), [("22211 K + H311", 50), ("UK209", 40), ("UKP209 + HE2309", 38.1), ("SAF 22515", 61.912)]
)
def test_a_sleeved_bearing_is_checked_on_its_shaft(name, shaft):
    for bore in ({}, {"bore": shaft}):
        assert expert.check(DUTY | {"bearing": name} | bore).seats.shaft.nominal_mm == approx(shaft)


def test_a_shaft_that_the_sleeve_does_not_take_is_refused():
    with pytest.raises(expert.InputError, match="takes a shaft of 50 mm"):
        expert.check(DUTY | {"bearing": "22211 K + H311", "bore": 45})


def test_parts_that_do_not_go_together_fail():
    assert failed(expert.check(DUTY | {"bearing": "22211 K + H309 + SNL 513-611"})) == ["Sleeve", "Housing"]
    assert failed(expert.check(DUTY | {"bearing": "22309 K + H2309 + SNL 511-609"})) == []


@pytest.mark.parametrize(("fit", "verdict"), [("h6", "pass"), ("h7", "pass"), ("h9", "fail")])
def test_a_loose_shaft_lowers_the_speed(fit, verdict):
    """SKF allows a size 205 4,500 rpm on h7 and 1,000 rpm on h9."""
    case = {"bearing": "YAR205", "radial_load": "250 N", "speed": 2900, "shaft_fit": fit}
    assert expert.check(case).verdict == verdict


def test_an_insert_takes_thrust_to_a_quarter_of_its_static_rating():
    result = expert.check(DUTY | {"bearing": "UC208", "axial_load": "5 kN", "speed": 10})
    (check,) = (each for each in result.checks if each.name == "Axial load")
    assert (check.status, check.limit) == ("fail", approx(result.bearing.C0_kN / 4))


def test_an_insert_gets_no_advice_for_pressed_bearings():
    result = expert.select(DUTY | {"bore": 40, "housed_unit": True, "application": "fan"})
    assert not {"MNT-01", "MNT-04", "MNT-08", "GRS-11", "ERR-02"} & {entry.rule for entry in result.trace}
    assert result.specification.housing_fit is None


def test_the_life_from_a_data_sheet():
    sheet = {"designation": "UC205", "dynamic_rating": "14 kN", "static_rating": "7.8 kN"}
    result = expert.check({"bearing": sheet, "radial_load": "500 N", "speed": 600})
    assert result.life.L10h_h == approx(28**3 * 1e6 / 36000)


@pytest.mark.parametrize(
    "asked", [{"unit_housing": "split"}, {"shaft_locking": "adapter_sleeve", "unit_housing": "split"}]
)
@pytest.mark.parametrize("application", ["conveyor", "fan"])
def test_whoever_asks_for_a_split_housing_is_not_offered_an_insert_unit_instead(application, asked):
    result = expert.select(DUTY | asked | {"bore": 30, "application": application})
    assert "SNL" in result.bearing.designation
    assert [each.family for each in result.recommendations] == []


@pytest.mark.parametrize(
    "asked", [{"housed_unit": True}, {"unit_housing": "round_flange"}, {"shaft_locking": "set_screws"}]
)
def test_a_motors_nameplate_gives_no_loads_for_a_housed_unit(asked):
    with pytest.raises(expert.InputError) as refusal:
        expert.select({"frame": "160M", "poles": 4} | asked)
    assert "radial_load" in [problem.key for problem in refusal.value.problems]
