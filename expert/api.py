"""The functions behind every command. Bad input raises `InputError`."""

from collections.abc import Mapping
from typing import Any, Literal

from expert.garbage_collection import collection_paused
from expert.lookups import list_bearings as list_bearings
from expert.site import STANDARD, Site
from expert.workflows.both_ends import both_ends, keys_of_the_end
from expert.workflows.procedure import Procedure
from expert.workflows.results import result_of
from expert.workflows.sensitivity import weigh_assumptions
from expert.workflows.solution import complete, solve
from knowledge.cases.validation import to_case
from knowledge.errors import InputError
from knowledge.failure.diagnosis import Diagnosis
from knowledge.model.case import Case
from knowledge.model.result import ExampleOutcome, Result, RuleInfo
from knowledge.motors.ends import ends_of
from knowledge.quantities.units import nearest
from rules.engine.recall import recalling

CaseLike = Mapping[str, Any] | Case


def select(case: CaseLike, *, site: Site | None = None) -> Result:
    """Recommends a bearing and its whole specification."""
    case = to_case(case)
    return explained((site or STANDARD).procedure(), case, "select")


def check(case: CaseLike, *, site: Site | None = None) -> Result:
    """Judges the bearing that the case names."""
    case = to_case(case)
    return explained((site or STANDARD).procedure(), case, "check")


def diagnose(case: CaseLike, *, site: Site | None = None) -> Diagnosis:
    """Ranks damage modes and root causes, with actions."""
    from expert.workflows.diagnosis import diagnosed

    return diagnosed((site or STANDARD).procedure(), to_case(case))


@collection_paused()
@recalling()
def explained(
    procedure: Procedure, case: Case, goal: Literal["select", "check"], weighed: bool = True, traced: bool = True
) -> Result:
    """Unless `weighed`, the assumptions are listed but not tested, which takes a third of the time.

    Unless `traced`, the result is for a plant's ranking: it may lack what only a report shows, such as the trace.
    """
    ends = ends_of(case)
    if len(ends) > 1:
        return both_ends(case, ends, procedure.catalogue, lambda end: explained(procedure, end, goal, weighed, traced))
    case = ends[0]
    with keys_of_the_end(case):
        solution = complete(solve(procedure, case, goal), whole=traced)
    if solution.system:
        from expert.workflows.shaft_results import shaft_result

        result = shaft_result(solution, solution.system, goal)
    else:
        result = result_of(solution.runs[solution.weakest], case, goal, traced)
    if weighed:
        weigh_assumptions(result, procedure, solution)
    return result


def list_rules(*, site: Site | None = None) -> list[RuleInfo]:
    """A site's own rules come first, and the ids of merged rules last."""
    from rules.index import all_rules, catalogue_rules

    site = site or STANDARD
    site.procedure()  # which refuses faulty rules
    rules = (*(each.rule for each in site.own_rules()), *all_rules(), *catalogue_rules())
    former = [
        rule.describe().model_copy(update={"id": id, "merged_into": rule.id}) for rule in rules for id in rule.was
    ]
    return [*(rule.describe() for rule in rules), *former]


def try_examples(site: Site) -> list[ExampleOutcome]:
    """Runs the `fires` and `quiet` examples that the site's rules give."""
    from rules.site.testing import outcomes

    procedure = site.procedure()

    def decide(goal: str, case: CaseLike) -> Result:
        return explained(procedure, to_case(case), "check" if goal == "check" else "select", weighed=False)

    return list(outcomes(site.own_rules(), decide))


def find_rule(id: str, *, site: Site | None = None) -> RuleInfo:
    rules = {rule.id.upper(): rule for rule in list_rules(site=site)}
    if rule := rules.get(id.strip().upper()):
        return rule
    close = nearest(id, rules)
    raise InputError.about("rule", id, f"no such rule; {f'did you mean {close}?' if close else '`rules` lists them'}")
