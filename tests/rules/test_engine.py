"""Each trap of experta, with the remedy that the adapter applies."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import expert
from expert.workflows.procedure import Procedure
from expert.workflows.results import result_of
from knowledge.cases.validation import to_case
from knowledge.facts import Fact
from knowledge.findings import Decision
from rules.engine import ABSENT, Memory, Stage, Topic, above
from rules.engine.adapter import Added, Engine, Production, RuleBaseError
from rules.engine.rete import ReteEngine
from rules.examples import example_case
from rules.index import all_rules
from rules.stages import RuleBase

both_matchers = pytest.mark.parametrize("engine_class", [Engine, ReteEngine])
EXAMPLES = {"fires": "", "quiet": ""}
OWN = [Fact("x", bool | float, "", "x", "machine"), Fact("y", str | int, "", "y", "machine")]


def python(code, **environment):
    return subprocess.run(
        [sys.executable, "-c", code], capture_output=True, encoding="utf-8", check=True, env=os.environ | environment
    ).stdout


def fired(engine, facts, adds=None):
    order = []

    def fire(id):
        order.append(id)
        return Added(dict((adds or {}).get(id, [])))

    engine.infer(dict(facts), fire)
    return order


def test_import_works_and_leaves_no_alias_or_log_handler():
    code = (
        "import collections, logging, rules.engine.adapter;"
        "print(hasattr(collections, 'Mapping'), logging.getLogger().handlers)"
    )
    assert python(code).strip() == "False []"


@both_matchers
@pytest.mark.parametrize("cancelled", range(1, 8))
def test_a_cancelled_activation_never_fires_among_ties(engine_class, cancelled):
    productions = [Production(f"R{i}", 0, {"start": None}, [f"stop{i}"]) for i in range(8)]
    order = fired(engine_class(productions), [("start", 1)], {"R0": [(f"stop{cancelled}", 1)]})
    assert order == [f"R{i}" for i in range(8) if i != cancelled]


@both_matchers
def test_ties_fire_in_order_of_id_and_salience_comes_first(engine_class):
    productions = [Production(id, 0, {"start": None}, []) for id in "dbeac"] + [Production("z", 1, {}, [])]
    assert fired(engine_class(productions), [("start", 1)]) == list("zabcde")


@both_matchers
def test_a_run_starts_clean(engine_class):
    engine = engine_class([Production("A", 0, {"x": None, "y": None}, [])])
    assert [fired(engine, facts) for facts in ([("x", 1)], [("y", 1)], [("x", 1), ("y", 1)])] == [[], [], ["A"]]


@both_matchers
def test_a_predicate_sees_neither_none_nor_other_facts(engine_class):
    seen = []
    engine = engine_class(
        [Production("A", 0, {"x": lambda value: seen.append(value) or True}, []), Production("B", 0, {"y": None}, [])]
    )
    assert fired(engine, [("y", "text"), ("x", None)]) == ["B"]
    assert fired(engine, [("x", [1, 2])]) == ["A"]
    assert seen == [[1, 2]]


@both_matchers
def test_a_run_that_does_not_settle_is_stopped(engine_class):
    engine = engine_class([Production(f"R{i}", 0, {}, []) for i in range(5)])
    with pytest.raises(RuleBaseError, match="did not settle"):
        engine.infer({}, lambda id: Added({}), step_limit=3)


@both_matchers
def test_a_rule_stays_closed_however_many_of_its_absent_facts_arrive(engine_class):
    stops = [f"stop{i}" for i in range(7)]
    engine = engine_class([Production(id, 0, {"x": None}, stops * (id == "B")) for id in "ABC"])
    for count in range(8):
        assert fired(engine, dict.fromkeys(["x", *stops[:count]], 1)) == list("AC" if count else "ABC")


def test_a_test_that_raises_leaves_the_next_run_sound():
    engine = Engine([Production("A", 0, {"x": None}, []), Production("B", 0, {"y": lambda value: value > 0}, [])])
    with pytest.raises(TypeError):
        fired(engine, {"x": 1, "y": "text"})
    assert fired(engine, {"y": 1}) == ["B"]


def test_true_is_not_one():
    topic = Topic("t", basis="b", facts=OWN)
    topic.decide("T-1", "n", when={"x": True}, then=("y", "flag"), because="r", **EXAMPLES)
    stage = Stage([topic], ["x"])
    assert stage.run(Memory({"x": 1})).get("y") is None
    assert stage.run(Memory({"x": True})).get("y") == "flag"


def test_a_condition_with_two_true_branches_fires_once_and_equal_conclusions_are_both_kept():
    topic = Topic("t", basis="b", facts=OWN)
    for id in ("T-1", "T-2"):
        topic.mitigate(id, "n", when={"speed": above(0), "y": ABSENT}, say="same", because="r", **EXAMPLES)
    entries = Stage([topic], ["speed", "y"]).run(Memory({"speed": 1})).entries("mitigations")
    assert [(entry.rule, entry.text) for entry in entries] == [("T-1", "same"), ("T-2", "same")]


def test_a_fact_never_changes_and_the_upper_rule_wins():
    topic = Topic("t", basis="b", facts=OWN)
    topic.decide("T-2", "n", then=("y", "upper"), because="r", **EXAMPLES)
    topic.decide("T-1", "n", then=("y", "lower"), because="r", **EXAMPLES)
    stage = Stage([topic], ["y"])
    assert stage.run(Memory({}))["y"] == "upper"
    assert stage.run(Memory({"y": "given"}))["y"] == "given"


def test_a_misspelt_fact_is_refused_at_load():
    topic = Topic("t", basis="b", facts=OWN)
    topic.decide("T-1", "n", when={"tempreture": above(1)}, then=("y", 1), because="r", **EXAMPLES)
    with pytest.raises(RuleBaseError, match="did you mean 'temperature'"):
        Stage([topic], ["temperature"])


def test_a_repeated_id_is_refused_at_load():
    topic = Topic("t", basis="b", facts=OWN)
    for _ in range(2):
        topic.decide("T-1", "n", then=("y", 1), because="r", **EXAMPLES)
    with pytest.raises(RuleBaseError, match="two rules"):
        Stage([topic], [])


def test_a_rule_needs_a_rationale_and_examples():
    topic = Topic("t", basis="b", facts=OWN)
    with pytest.raises(KeyError):
        topic.decide("T-1", "n", then=("y", 1), because="r")
    topic.decide("T-1", "n", then=("y", 1), because="", **EXAMPLES)
    with pytest.raises(RuleBaseError, match="rationale"):
        Stage([topic], [])


def test_an_undeclared_conclusion_is_refused():
    topic = Topic("t", basis="b", facts=OWN)

    @topic.rule("T-1", decides="y", **EXAMPLES)
    def stray():
        """r"""
        yield Decision("z", 1, "")

    with pytest.raises(RuleBaseError, match="'z'"):
        Stage([topic], []).run(Memory({}))


def test_threads_get_the_answers_that_they_would_get_alone():
    cases = [{"bore": bore, "radial_load": f"{bore / 15} kN", "speed": 1450} for bore in range(20, 100, 5)]
    alone = [expert.select(case).model_dump_json() for case in cases]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda case: expert.select(case).model_dump_json(), cases)) == alone


def test_json_is_identical_in_any_process_and_key_order():
    case = {
        "application": "pump",
        "bore": 42,
        "radial_load": "2 kN",
        "axial_load": "1.5 kN",
        "speed": 2900,
        "vfd": True,
    }
    outputs = {
        python(f"import expert; print(ascii(expert.select({keys!r}).model_dump_json()))", PYTHONHASHSEED=seed)
        for seed, keys in (("1", case), ("2", dict(reversed(case.items()))), ("3", dict(sorted(case.items()))))
    }
    assert len(outputs) == 1


def test_expertas_own_matcher_gives_the_same_results():
    rete = RuleBase()
    for stage in rete.stages:
        stage.engine_class = ReteEngine
    examples = list(dict.fromkeys(rule.fires for rule in all_rules() if rule.id.startswith(("SEAL", "ERR", "TYPE"))))
    for example in examples[::20]:
        goal, keys = example_case(example)
        case = to_case(keys)
        ours, theirs = (each.complete(each.decide(case, goal)) for each in (Procedure(), Procedure(rules=rete)))
        assert result_of(theirs, case, goal) == result_of(ours, case, goal), example
