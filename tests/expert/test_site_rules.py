"""A site's own rules: their place among ours, and the faults in their file."""

import pickle
from pathlib import Path

import pytest

import expert
from expert import InputError, Site
from expert.api import try_examples
from expert.cli import main
from expert.cli.site import opened

EXAMPLES = Path(__file__).parents[2] / "examples"
CASE = {"bore": 40, "radial_load": "2 kN", "speed": 1450}
HEAD = 'from rules.site import *\ntopic = Topic("Plant")\n'


@pytest.fixture
def site_with(tmp_path):
    def written(*lines, head=HEAD):
        (tmp_path / "plant.py").write_text(head + "\n".join(lines), encoding="utf-8")
        return Site(rules=tmp_path / "plant.py")

    return written


def decide(fact, value, when="{}", id="S-1"):
    return f'topic.decide("{id}", "Ours", when={when}, then=({fact!r}, {value!r}), because="We say so.")'


def cited(findings):
    return [each.rule for each in findings]


def test_the_shipped_examples_hold():
    outcomes = try_examples(Site(rules=EXAMPLES / "site_rules.py"))
    assert len(outcomes) == 8 and all(each.passed for each in outcomes)


@pytest.mark.parametrize(
    ("fact", "value", "when", "designation"),
    [
        ("clearance", "c4", "{}", "6208-2Z/C4"),
        ("clearance", "C4", '{"shaft_fit": KNOWN, "precision": "P0"}', "6208-2Z/C4"),
        ("seal", "2RS", '{"d": at_least(40)}', "6208-2RS"),
        ("lubrication", "oil", '{"type": "deep_groove_ball"}', "6208"),
        ("housing_bore", 90, '{"family": "rolling"}', "6308-2Z"),
        ("hybrid", True, '{"ndm": above(1000)}', "6208-2Z/HC5"),
        ("required_life", "60000 h", '{"speed": above(1000)}', "6308"),  # open: one fill would not last
    ],
)
def test_a_site_rule_outranks_ours_in_whatever_stage(site_with, fact, value, when, designation):
    site = site_with(decide(fact, value, when))
    result = expert.select(CASE, site=site)
    assert result.bearing.designation == designation
    assert "S-1" in cited(expert.how(result, fact).reasons)
    assert "S-1" not in cited(result.warnings)


def test_the_upper_of_two_wins_although_its_facts_come_later(site_with):
    site = site_with(decide("clearance", "C4", '{"shaft_fit": KNOWN}'), decide("clearance", "C3", id="S-2"))
    assert expert.select(CASE, site=site).specification.clearance == "C4"


def test_safety_checks_judge_what_the_site_specifies(site_with):
    case = CASE | {"radial_load": "500 N", "speed": 9000, "bearing_type": "deep_groove_ball"}
    assert expert.select(case).verdict == "pass"
    assert expert.select(case, site=site_with(decide("seal", "2RS"))).verdict == "fail"


@pytest.mark.parametrize(("fact", "value"), [("clearance", "C3"), ("cage", "brass")])
def test_a_named_bearing_stays_as_it_is_and_the_unmet_rule_warns(site_with, fact, value):
    case, site = CASE | {"bearing": "6308"}, site_with(decide(fact, value))
    result = expert.check(case, site=site)
    assert result.specification == expert.check(case).specification
    assert "S-1" in cited(result.warnings)


@pytest.mark.parametrize("what", ['types=["deep groove"]', 'sizes=["62"]', 'sizes=["6208"], when={"dm": KNOWN}'])
def test_a_rejection_steers_a_selection_and_fails_a_check(site_with, what):
    site = site_with(f'topic.reject("S-1", "No", {what}, because="Never here.")')
    assert expert.select(CASE, site=site).bearing.basic_designation != "6208"
    assert expert.check(CASE | {"bearing": "6208"}, site=site).verdict == "fail"
    assert "S-1" in cited(expert.why_not(CASE, "6208", site=site).reasons)


def test_a_failure_that_rests_on_late_advice_still_moves_the_choice(site_with):
    when = '{"friction_torque": KNOWN, "element": "ball"}'
    site = site_with(f'topic.fail("S-1", "Drag", when={when}, say="No.", remedy="Rollers.", because="Test.")')
    assert expert.select(CASE, site=site).bearing.type == "cylindrical_roller"


def test_a_fact_of_the_sites_own_feeds_a_rule_above_it(site_with):
    site = site_with(decide("seal", "2RS", '{"zone": "wet"}'), decide("zone", "wet", '{"d": 40}', "S-2"))
    assert expert.select(CASE, site=site).specification.seal == "2RS"


def test_a_preference_outranks_ours(site_with):
    site = site_with(
        '@topic.rule("S-1")', "def rollers():", ' "Ours."', ' yield Preference(["spherical_roller"], "Ours.")'
    )
    assert expert.select(CASE, site=site).bearing.type == "spherical_roller"


ZONES = 'topic = Topic("P", labels={"zone": "Zone"}, facts=[Fact("zone", ("wet", "dry"), "", "Zone", "machine")])\n'
LONG = '@topic.rule("S-1")\ndef ours(speed):\n    "Reason."\n    '


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("topic.decide(", 3, "not valid Python"),
        ("\n1 / 0", 4, "ZeroDivisionError"),
        ("raise SystemExit(0)", 3, "SystemExit"),
        ("topic.decid()", 3, "did you mean decide"),
        ("", 2, "no topic"),
        (decide("clearance", "C9"), 3, "C2, CN, C3"),
        (decide("clearence", "C3"), 3, "did you mean 'clearance'"),
        (decide("kappa", 2), 3, "cannot set"),
        (decide("load_factor", -1), 3, "cannot have"),
        (decide("seal", "2Z", '{"aplication": "pump"}'), 3, "did you mean 'application'"),
        (decide("seal", "2Z", '{"application": "motor"}'), 3, "'electric_motor'"),
        (decide("seal", "2Z", '{"moisture": above(3)}'), 3, "no quantity"),
        (decide("seal", "2Z", '{"kappa": below(1)}'), 3, "known only after seal"),
        (decide("seal", "2Z", '{"speed": where("x", lambda n: n.x)}'), 3, "AttributeError"),
        (decide("seal", "2Z").replace("when", "wen"), 3, "'wen'"),
        (decide("seal", "2Z", id="seal-06"), 3, "built-in rule"),
        (decide("seal", "2Z") + "\n" + decide("cage", "brass"), 4, "line 3"),
        (decide("a", 1, '{"b": 1}') + "\n" + decide("b", 1, '{"a": 1}', "S-2"), 3, "in turn"),
        ('topic.note("S-1", "N", "buying", say="x", because="y")', 3, "purchase"),
        (decide("seal", "2Z")[:-1] + ', category="seeling")', 3, "did you mean 'sealing'"),
        (LONG.replace('"S-1"', '"S-1", gathers=("chekcs",)') + "yield", 3, "did you mean 'checks'"),
        (ZONES + decide("zone", "wett"), 4, "did you mean 'wet'"),
        (ZONES + decide("zone", "wet") + "\n" + decide("seal", "2Z", '{"zone": "dyr"}', "S-2"), 5, "mean 'dry'"),
        (ZONES.replace("zone", "kappa") + decide("seal", "2Z"), 4, "one of our facts"),
        (ZONES.replace("machine", "plant"), 3, "scope"),
        (ZONES.replace('("wet", "dry")', "3"), 3, "no type"),
        (LONG + "yield speed / 0", 6, "ZeroDivisionError"),
        (LONG + 'yield "C3"', 3, "yield a Decision"),
        (LONG + 'yield Decision("seal", "2Z", "")', 6, "add decides"),
    ],
)
def test_a_fault_names_its_file_and_line(site_with, text, line, words):
    with pytest.raises(InputError) as refused:
        expert.select(CASE, site=site_with(text))
    assert f"plant.py, line {line}:" in str(refused.value) and words in str(refused.value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('topic.note("S-1", "N", "limits", when={"feed": "nippel"}, say="x", because="y")', "did you mean 'nipple'"),
        (decide("zone", "wet") + "\n" + decide("seal", "2RS", '{"zone": "wett"}', "S-2"), "did you mean 'wet'"),
        ('topic.labels["clearence"] = "Play"\n' + decide("seal", "2Z"), "did you mean 'clearance'"),
    ],
)
def test_a_slip_that_does_no_harm_only_warns(site_with, text, words):
    site = site_with(text)
    [warning] = site.warnings()
    assert "plant.py" in warning and words in warning
    assert expert.select(CASE, site=site).bearing.designation == "6208-2Z"


def test_a_declared_fact_of_the_sites_own_is_used_like_ours(site_with):
    site = site_with(ZONES + decide("zone", "wet"), decide("seal", "2RS", '{"zone": "wet"}', "S-2"))
    assert site.warnings() == [] and expert.select(CASE, site=site).specification.seal == "2RS"


def test_a_site_pickles_and_follows_its_file(site_with):
    site = pickle.loads(pickle.dumps(site_with(decide("clearance", "C3"))))
    assert site.procedure() is site.procedure()
    site_with(decide("clearance", "C4"))
    assert expert.select(CASE, site=site).specification.clearance == "C4"
    assert expert.select(CASE).specification.clearance == "CN"


def test_the_command_line_tests_rules_and_never_overwrites_them(site_with, capsys):
    path = str(site_with(decide("clearance", "C3")[:-1] + ', quiet="speed: 900")').rules)
    for arguments, status in ((["--test"], 1), (["-f", "text", "-o", path], 2), (["S-1"], 0)):
        with pytest.raises(SystemExit) as stopped:
            main(["rules", "--rules", path, *arguments])
        assert stopped.value.code == status
    assert "FAILED: fires on speed: 900" in capsys.readouterr().out


def test_the_warnings_of_many_rules_are_all_shown_and_not_counted_as_rows(site_with, capsys):
    slips = (f'topic.note("S-{n}", "N", "limits", when={{"feed": "nippel"}}, say="x", because="y")' for n in range(60))
    opened(None, rules=site_with(*slips).rules)
    said = capsys.readouterr().err
    assert said.count("did you mean 'nipple'") == 60 and "rows" not in said
