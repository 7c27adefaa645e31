"""Whether the bearings of one result would also serve under changed inputs."""

from collections.abc import Iterator

from expert import api
from expert.consultation.paths import flattened, nested
from expert.site import STANDARD, Site
from knowledge.cases.validation import to_case, to_mapping
from knowledge.errors import InputError
from knowledge.failure.diagnosis import Diagnosis
from knowledge.model.case import Case
from knowledge.model.result import Result
from knowledge.text import amount, joined, listed


def survival(
    case: Case, before: Result | Diagnosis, changed: Case, after: Result | Diagnosis, site: Site | None
) -> tuple[bool | None, str]:
    """With its sentences. None, and perhaps nothing to say, where there is no such bearing or it cannot be judged."""
    if not (isinstance(before, Result) and isinstance(after, Result)):
        return None, ""
    names = _designations(before)
    if not names or _named(case) != _named(changed) or len(_parts(before)) != len(_parts(after)):
        return None, ""
    several = len(names) > 1
    subject = f"The same bearing{'s' * several}, {listed(names)},"
    try:
        # A size that was chosen again has been judged already.
        again = after if _designations(after) == names else _checked(before, changed, site)
    except InputError as error:
        problem = error.problems[0]
        why = problem.remedy.partition(";")[0]
        if problem.key.endswith("bore") and problem.value is not None:
            return False, f"{subject} no longer fit{'s' * (not several)}: {why}."
        return None, f"{subject} cannot be judged in the changed case: {why}."
    was_sound = before.verdict == "pass"
    if again.verdict == "pass":
        verb = "survive" if was_sound else "then pass" if several else "then passe"
        how = " on conditions" if again.conditions else ""
        return True, joined(" ", [f"{subject} {verb}{'s' * (not several)}{how}.", *_what_it_takes(before, again)])
    verb = f"{'do' if several else 'does'} not survive" if was_sound else f"still fail{'s' * (not several)}"
    reasons = [
        f"{_place(each)}" + check.text
        for each in _parts(again)
        for check in [check for check in each.checks if check.status == "fail"][:2]
    ]
    # Where the changed case is that very check, its summary follows and gives the reasons.
    return False, joined(" ", [f"{subject} {verb}.", *(reasons if again is not after else ())])


def _parts(result: Result) -> list[Result]:
    return result.positions or [result]


def _place(part: Result) -> str:
    return f"At {part.side.replace('_', '-')}{' end' * part.side.endswith('drive')}: " if part.side else ""


def _designations(result: Result) -> list[str]:
    bearings = [each.bearing for each in _parts(result)]
    return [each.designation for each in bearings if each] if all(bearings) else []


def _named(case: Case) -> dict[str, object]:
    flat = flattened(to_mapping(case))
    return {key: value for key, value in flat.items() if any(part.endswith("bearing") for part in key.split("."))}


def _checked(before: Result, changed: Case, site: Site | None) -> Result:
    flat, layout = flattened(to_mapping(changed)), changed.pair or changed.shaft
    for each in _parts(before):
        key = f"{layout.key_of(each.side)}.bearing" if layout and each.side else "bearing"
        if each.bearing and (plain := each.bushing or each.journal):
            # It has no designation, so its sizes stand for it.
            flat |= {key: "bushing" if each.bushing else "journal", "length": each.bearing.width_mm}
            flat |= {"radial_clearance": plain.radial_clearance_mm}
            flat |= {"bushing_material": each.bushing.material} if each.bushing else {}
        elif each.bearing and not any(name.startswith(f"{key}.") for name in flat):
            flat[key] = each.bearing.designation
    case = to_case(nested(flat | {"goal": None, "bearing_type": None}))
    bore = before.bearing.bore_mm if before.bearing and (before.bushing or before.journal) else None
    if bore and case.bore and abs(case.bore - bore) > 1e-6:
        raise InputError.about("bore", case.bore, f"it has a bore of {bore:g} mm")
    return api.explained((site or STANDARD).procedure(), case, "check", weighed=False)


def _oil(result: Result) -> str:
    lines = result.specification.lines if result.specification else ()
    return next((line.value for line in lines if line.label == "Lubricant"), "")


def _what_it_takes(before: Result, again: Result) -> Iterator[str]:
    """The rules choose the lubricant afresh, so a pass may rest on another."""
    for old, new in zip(_parts(before), _parts(again), strict=True):
        if new.life and new.life.governing_h and new.life.required_h and not before.positions:
            life, required = amount(new.life.governing_h, "h"), amount(new.life.required_h, "h")
            yield joined("", ["Its life is then ", life, ", against ", required, " required."])
        if old.journal and new.journal and _oil(old) != _oil(new):
            yield joined("", ["That is with another lubricant: ", _oil(new), "."])
        if old.lubrication and new.lubrication and old.lubrication.lubricant != new.lubrication.lubricant:
            yield joined("", [_place(new), "That is with another lubricant: ", new.lubrication.lubricant, "."])
