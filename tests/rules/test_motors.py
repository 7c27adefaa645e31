"""A motor's bearings from its nameplate. Expected figures are worked by hand, or come from makers' tables."""

import pytest

import expert
from expert.consultation import UNKNOWN, Consultation
from knowledge.motors.frames import frame_for_power, frame_named
from reports import markdown
from reports.outlines import outline_of

LARGE = {"motor_power": 90, "speed": 1485, "frame": "280M"}


def assumed(result, key):
    return next(each for each in result.assumptions if each.key == key)


def figure(result, key):
    return next(each.value for each in result.calculations if each.key == key)


@pytest.mark.parametrize(
    ("text", "poles", "shaft"),
    [
        ("160M", 4, 42),
        ("D132S/M", 2, 38),
        ("M3BP 280SMB", 2, 65),
        ("iec 280 m", 6, 75),
        ("326T", 4, 53.975),
        ("326TS", 2, 47.625),
        ("254/6TC", 4, 41.275),
        ("L184JM", 2, 28.575),
        ("56C", 4, 15.875),
        ("56", 4, 9),
    ],
)
def test_a_frame_gives_its_shaft(text, poles, shaft):
    assert frame_named(text, poles).shaft == pytest.approx(shaft)


@pytest.mark.parametrize("text", ["5011", "B3", "", "500L", "12"])
def test_an_unlisted_frame_is_not_guessed(text):
    assert frame_named(text, 4) is None


def test_an_unlisted_frame_needs_a_power():
    with pytest.raises(expert.InputError, match="motor_power"):
        expert.check({"bearing": "6309", "speed": 1450, "frame": "XY7"})
    assert frame_for_power(5000, 4) is None


def test_a_coupled_motor_carries_its_rotor_as_a_range_and_a_condition():
    result = expert.check(LARGE | {"bearing": "6316/C3", "drive": "coupling", "rotor_mass": 200, "end": "DE"})
    load = assumed(result, "radial_load")
    assert load.value == pytest.approx(1.2 * 200 * 9.80665 / 2000)
    assert min(load.plausible) < load.value < max(load.plausible)
    assert result.verdict == "pass" and [each.code for each in result.conditions] == ["guessed_load"]


def test_an_unknown_load_on_a_motor_is_a_rotor_and_no_guess_from_the_bore():
    case = {"application": "electric_motor", "motor_power": 90, "speed": 1485, "bearing": "6316/C3"}
    assert 0.5 < assumed(expert.check(case | {"unknown": ["radial_load"]}), "radial_load").value < 1.5


def test_a_belt_loads_the_two_ends_by_the_lever():
    case = LARGE | {"drive": "belt", "drive_diameter": 500, "rotor_mass": 0}
    result = expert.check(case | {"drive_end_bearing": "NU316", "non_drive_end_bearing": "6316/C3"})
    pull = 2.5 * 1.91e4 * 90 / (1485 * 500)
    assert [each.side for each in result.positions] == ["drive", "non_drive"]
    assert [assumed(each, "radial_load").value for each in result.positions] == pytest.approx([1.25 * pull, pull / 4])
    assert "Non-drive end" in markdown.render(outline_of(result))
    assert len({each.step for each in result.trace}) == len(result.trace)


def test_a_failure_on_an_estimate_asks_for_a_measurement():
    result = expert.check(LARGE | {"bearing": "6216/C3", "drive": "belt"})
    remedies = [check.remedy for check in result.checks if check.status == "fail"]
    assert remedies and all(each.startswith("Measure the pulley") for each in remedies)


def test_the_smallest_pulley_is_where_the_basic_life_runs_out():
    case = {"motor_power": 11, "speed": 1466, "bearing": "6209/C3", "drive": "belt", "end": "drive"}
    at_the_limit = expert.check(case | {"drive_diameter": figure(expert.check(case), "smallest_pulley")})
    assert at_the_limit.life.L10h_h == pytest.approx(at_the_limit.life.required_h)


def test_the_shaft_limits_the_pull_on_a_roller_bearing():
    result = expert.check(LARGE | {"bearing": "NU2317"})
    assert figure(result, "belt_pull_limit") == pytest.approx(30 * 3.14159 * 75**3 / 32 / 70 / 1000, rel=1e-4)


@pytest.mark.parametrize(("frame", "least", "most"), [("160M", 1450, 1480), ("256T", 1740, 1780)])
def test_poles_give_the_speed_and_the_frame_the_bore(frame, least, most):
    result = expert.select({"frame": frame, "poles": "4P"})
    assert least < assumed(result, "speed").value < most and result.bearing.bore_mm == 45


def test_an_upright_rotor_hangs_on_the_ball_bearing():
    ends = {"drive_end_bearing": "NU316", "non_drive_end_bearing": "6316/C3"}
    roller, ball = expert.check(LARGE | ends | {"vertical_shaft": True, "rotor_mass": 200}).positions
    assert assumed(roller, "axial_load").value == 0 and assumed(ball, "axial_load").value == pytest.approx(1.961, 1e-3)


def test_a_given_thrust_goes_to_the_end_that_can_take_it():
    ends = {"drive_end_bearing": "NU316", "non_drive_end_bearing": "6316/C3", "axial_load": "1 kN"}
    roller, ball = expert.check(LARGE | ends).positions
    assert roller.verdict == "pass" and ball.life.P_kN > 1.2


def test_one_insulated_end_protects_the_motor():
    def conducts(other):
        ends = {"drive_end_bearing": "6316/C3", "non_drive_end_bearing": other, "vfd": True}
        return [
            any(each.category == "current" for each in end.warnings) for end in expert.check(LARGE | ends).positions
        ]

    assert conducts("6316/C3") == [False, True] and conducts("6316/C3VL0241") == [False, False]


def test_a_fans_plummer_block_is_not_taken_for_its_motors_bearing():
    with pytest.raises(expert.InputError, match="radial_load"):
        expert.check(LARGE | {"bearing": "22216"})


def test_a_bad_designation_is_reported_under_its_end():
    with pytest.raises(expert.InputError, match="non_drive_end_bearing"):
        expert.check(LARGE | {"drive_end_bearing": "6316", "non_drive_end_bearing": "see drawing"})


def test_a_consultation_asks_which_end_and_never_for_the_rotor():
    known = {"application": "electric_motor", "bearing": "6309", "speed": "1460", "motor_power": "11", "end": "NDE"}
    consultation, asked = Consultation("check"), []
    while question := consultation.question():
        asked.append(question.key)
        consultation = consultation.answer(question.key, known.get(question.key, UNKNOWN))
    assert {"end", "motor_power", "drive"} <= set(asked) and "rotor_mass" not in asked
    assert assumed(consultation.result(), "radial_load").value < 0.4


@pytest.mark.parametrize("duty", [{"shock": "heavy"}, {"application": "crusher"}, {"application": "wind_turbine"}])
def test_what_is_selected_from_a_nameplate_can_be_checked_against_it(duty):
    case = {"frame": "160M", "poles": 4, "motor_power": 11, "drive": "belt"} | duty
    assert expert.check(case | {"bearing": expert.select(case).bearing.designation}).verdict == "pass"


def test_a_self_aligning_bearing_needs_loads_that_no_nameplate_gives():
    case = {"frame": "160M", "poles": 4, "motor_power": 11, "bearing_type": "spherical_roller"}
    refused = expert.select(case)
    assert refused.bearing is None and "give the loads" in refused.rejected[0].reason
    assert expert.select(case | {"radial_load": "8 kN"}).bearing.type == "spherical_roller"
