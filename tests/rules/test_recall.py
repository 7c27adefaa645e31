"""Recalled firings, and trials that run only a part of a stage, must change no result."""

import gc
import weakref

import pytest

import expert
from expert.api import explained
from expert.batches.judging import Judge
from expert.garbage_collection import collection_paused
from expert.workflows.procedure import Procedure
from knowledge.cases.validation import to_case
from knowledge.facts import Fact
from knowledge.findings import Decision, Mitigation
from rules.engine import ABSENT, Memory, Stage, Topic
from rules.engine.recall import Turns, recalling
from rules.examples import example_case
from rules.stages import standard_rules

EXAMPLES = {"fires": "", "quiet": ""}
OWN = [Fact(name, float, "", name, "machine") for name in ("x", "y", "z", "other")]
PLAIN = {"bore": 40, "radial_load": "2 kN", "speed": 1450}


@pytest.fixture
def calls():
    return []


@pytest.fixture
def stage(calls):
    topic = Topic("t", basis="b", facts=OWN)

    @topic.rule("T-1", decides=("y", "z"), **EXAMPLES)
    def double(x, other=0):
        """r"""
        calls.append(x)
        yield Decision("y", 2 * x + other, "")
        yield Decision("z", 3 * x, "")
        yield Mitigation(f"for {x}")

    @topic.rule("T-2", gathers=("mitigations",), **EXAMPLES)
    def echo(mitigations):
        """r"""
        yield Mitigation(f"after {mitigations[0].text}")

    return Stage([topic], ["x", "z", "other"])


def test_equal_arguments_spare_the_action_and_each_memory_has_its_own_record(stage, calls):
    with recalling():
        first, second = (stage.run(Memory({"x": 1.0})) for _ in range(2))
    assert calls == [1.0]
    assert second.values == first.values
    assert second.origins["y"].memory is second
    assert second.firings[1].sources == [second.firings[0]]


def test_a_change_in_a_needed_optional_gathered_or_decided_fact_fires_the_rule_again(stage):
    cases = [{"x": 1.0, "z": 9.0}, {"x": 1.0}, {"x": 1.0, "z": 9.0}, {"x": 2.0}, {"x": 2.0, "other": 1.0}]

    def outcomes():
        return [(each.values, each.entries("mitigations")) for each in map(stage.run, map(Memory, cases))]

    fresh = outcomes()
    with recalling():
        assert outcomes() == fresh


def test_nothing_is_recalled_from_another_piece_of_work(stage, calls):
    for _ in range(2):
        with recalling():
            stage.run(Memory({"x": 1.0}))
    assert calls == [1.0, 1.0]


@pytest.mark.parametrize(
    "keys",
    [
        PLAIN,
        PLAIN | {"radial_load": "60 kN"},
        PLAIN | {"ambient_temperature": 40},
        {"shaft": {"span": 400, "loads": [{"kind": "weight", "position": 150, "mass": 300}]}, "bore": 40, "speed": 900},
    ],
)
def test_a_result_is_the_same_without_recall(keys, monkeypatch):
    recalled = expert.select(keys).model_dump_json()
    monkeypatch.setattr(Turns, "recall", lambda self, id: None)
    assert explained(Procedure(), to_case(keys), "select").model_dump_json() == recalled


@pytest.mark.parametrize("keys", [{"temperature": 300}, {"viscosity": 1.5, "speed": 100}, {"radial_load": "9 kN"}])
def test_a_result_is_the_same_with_every_trial_judged_in_full(keys, monkeypatch):
    case = PLAIN | {"bearing_type": "deep_groove_ball"} | keys
    quick = expert.select(case).model_dump_json()
    monkeypatch.setattr(standard_rules().bearing, "part_for", lambda *_: None)
    assert expert.select(case).model_dump_json() == quick


def test_a_part_has_the_rules_that_bear_on_its_last_and_no_others():
    topic = Topic("t", basis="b", facts=OWN)
    topic.decide("T-1", "n", when={"x": 1.0}, then=("y", 1.0), because="r", **EXAMPLES)
    topic.decide("T-2", "n", then=("other", 1.0), because="r", **EXAMPLES)
    topic.decide("T-3", "n", when={"y": ABSENT}, then=("z", 1.0), because="r", **EXAMPLES)
    stage = Stage([topic], ["x"])
    assert [rule.id for rule in stage.part_for("T-3", {"x": 1.0}).rules] == ["T-1", "T-3"]
    assert [rule.id for rule in stage.part_for("T-3", {}).rules] == ["T-3"]
    assert [rule.id for rule in stage.part_for("T-3", {"x": 2.0}).rules] == ["T-3"]
    assert [rule.id for rule in stage.part_for("T-3", {"x": 2.0}, varying=["x"]).rules] == ["T-1", "T-3"]


def test_a_rule_is_spared_only_if_all_that_it_does_is_unread(stage):
    assert [rule.id for rule in stage.without("mitigations").rules] == ["T-1", "T-2"]  # one decides, and one gathers
    others = standard_rules().others
    spared = {rule.id for rule in others.rules} - {rule.id for rule in others.without("options").rules}
    assert "PICK-02" in spared
    assert "PICK-09" not in spared  # which also states a condition


@pytest.mark.parametrize("number", range(12))
def test_a_row_of_a_plant_ranks_the_same_without_notes_and_alternatives(number):
    example = sorted({rule.fires for rule in standard_rules().others.rules})[number::12]
    for keys in (example_case(each)[1] for each in example[:2]):
        quick, whole = (Judge(expert.Site(), keeps_results=kept)(keys).digest for kept in (False, True))
        assert quick is not None
        assert (quick.warnings, quick.seats, quick.life) == (whole.warnings, whole.seats, whole.life)
        assert quick.conditions == whole.conditions[: len(quick.conditions)]  # weighing may add to them
        assert quick.risk.margin == whole.risk.margin


def test_the_collector_is_left_as_it_was_found():
    with pytest.raises(expert.InputError):
        expert.select({"bore": 40})
    assert gc.isenabled()
    gc.disable()
    try:
        expert.select(PLAIN)
        assert not gc.isenabled()
    finally:
        gc.enable()


def test_a_memory_that_nobody_asked_for_its_reasons_is_freed_without_the_collector(stage):
    memory = stage.run(Memory({"x": 1.0}))
    with collection_paused():
        watched = weakref.ref(memory)
        del memory
        assert watched() is None


def test_a_branch_inherits_the_reasons_that_its_parent_had_by_then(stage):
    parent = Memory({"x": 1.0})
    early = parent.branch({})
    stage.run(parent)
    assert early.origins == {}
    assert parent.branch({"y": 5.0}).origins == {"z": parent.firings[0]}
    assert parent.branch({}, reopened=["z"]).origins == {"y": parent.firings[0]}
