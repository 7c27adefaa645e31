"""Diagnosis, with the vibration analysis that feeds it."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from expert.site import STANDARD, Site
from expert.workflows.diagnosis_results import diagnosis_of
from expert.workflows.investigation import Investigation, investigate, replacement
from expert.workflows.named_bearing import named_facts
from expert.workflows.procedure import Procedure
from knowledge.cases.validation import to_case, to_mapping
from knowledge.catalogue import Catalogue, standard_catalogue
from knowledge.errors import InputError
from knowledge.failure.diagnosis import Action, Diagnosis
from knowledge.failure.vocabulary import hypothesis_names, modes
from knowledge.findings import Caution
from knowledge.model.answers import Explanation, Reason
from knowledge.model.case import Case
from knowledge.quantities.units import nearest
from knowledge.text import verbatim
from rules.engine.trace import continued
from rules.index import all_rules
from rules.stages import standard_rules

if TYPE_CHECKING:
    from knowledge.signals.result import VibrationResult

_WITH_GEOMETRY = (
    "the defect frequencies need a bearing whose geometry can be estimated; or run `vibration` with the maker's "
    "geometry, and put what it finds among the observations, such as outer_race_tone"
)


def _analysed(catalogue: Catalogue, case: Case, recording: Path | None = None) -> "VibrationResult | None":
    """Of the recording or else the case's peaks, and of its velocity."""
    if not (recording or case.peaks or case.velocity is not None):
        return None
    from expert.workflows.vibration import analyse
    from knowledge.signals.frequencies import can_estimate

    machine: dict[str, Any] = {key: getattr(case, key) for key in ("speed", "velocity", "support", "motor_power")}
    if not recording and not case.peaks:
        machine["speed"] = case.speed or None
        return analyse(**machine)
    bearing = named_facts(case.bearing, catalogue).get("bearing") if case.bearing else None
    if not (bearing and can_estimate(bearing)):
        raise InputError.about("bearing", bearing and str(bearing), _WITH_GEOMETRY)
    peaks = None if recording else "; ".join(case.peaks or ())
    return analyse(recording, bearing=bearing, rotating_ring=case.rotating_ring, peaks=peaks, **machine)


def _investigated(
    procedure: Procedure, case: Case, recording: Path | None = None
) -> tuple[Investigation, "VibrationResult | None"]:
    if not (
        case.observations
        or case.inspection
        or case.simple_tests
        or case.statements
        or case.peaks
        or case.velocity
        or case.bearing
        or case.unknown
    ):
        remedy = "missing; list what you saw, heard or measured, such as [noisy, flaking on the outer raceway]"
        raise InputError.about("observations", None, remedy)
    vibration = _analysed(procedure.catalogue, case, recording)
    if vibration is None:
        return investigate(procedure, case), None
    return investigate(procedure, case, tuple(vibration.observations), vibration.urgency), vibration


def diagnosed(procedure: Procedure, case: Case, recording: Path | None = None) -> Diagnosis:
    investigation, vibration = _investigated(procedure, case, recording)
    diagnosis = diagnosis_of(investigation, replacement(investigation), case)
    diagnosis.warnings += _of_the_site(investigation)
    if vibration:
        diagnosis.vibration = verbatim(f"{vibration.name}: " if vibration.name else "") + vibration.summary
        diagnosis.warnings += vibration.warnings
        diagnosis.assumptions += vibration.assumptions
        # For a defect the diagnosis has its own actions.
        urgent = [each for each in vibration.actions if each.code == "severe_vibration"]
        diagnosis.actions[:0] = [Action(when="now", text=each.text, cause="", rule=each.rule) for each in urgent]
        diagnosis.trace = continued(diagnosis.trace, vibration.trace)
    return diagnosis


def _of_the_site(investigation: Investigation) -> list[Caution]:
    """What the check of the failed bearing said about the user's catalogue, and what the site's rules warn of."""
    procedure, run = investigation.position[0], investigation.failed
    if run is None or (procedure.rules is standard_rules() and procedure.catalogue is standard_catalogue()):
        return []
    built_in = {rule.id for rule in all_rules()}  # which leaves out those of a site's catalogue
    cautions = [each for memory in procedure.complete(run).memories for each in memory.all(Caution)]
    return [each for each in cautions if each.rule not in built_in]


def diagnosed_with_recording(data: dict[str, Any], recording: Path, site: Site | None = None) -> Diagnosis:
    """The diagnosis with all that the recording gave: its finding, its warnings and its assumptions."""
    return diagnosed((site or STANDARD).procedure(), to_case(data), recording)


def with_recording(data: dict[str, Any], recording: Path, site: Site | None = None) -> dict[str, Any]:
    """The case with the recording's findings among its observations. A case never names a file itself."""
    case = to_case(data)
    found = _analysed((site or STANDARD).bearings(), case, recording)
    return to_mapping(case) | {"observations": [*(case.observations or ()), *(found.observations if found else ())]}


def why_not_cause(procedure: Procedure, case: Case, subject: str) -> Explanation:
    """`subject` is a cause or a mode, by id, name or ISO code."""
    names = hypothesis_names()
    known = {text: id for id, name in names.items() for text in (id, id.replace("_", " "), name)}
    known |= {mode[0]: id for id, mode in modes().items()}
    id = known.get(subject.strip().casefold())
    if id is None:
        close = nearest(subject, known)
        raise InputError.about("why-not", subject, f"name a cause or a damage mode, such as {close or 'misalignment'}")
    memory = _investigated(procedure, case)[0].memory
    leader = memory["modes" if id in modes() else "causes"].first
    reasons = [
        Reason(
            rule=each.rule,
            text=f"{'For' if each.weights[subject_id] > 0 else 'Against'} {names[subject_id]}: " + each.reason,
        )
        for subject_id in dict.fromkeys([id, leader])
        for each in memory.entries("evidence")
        if subject_id in each.weights
    ]
    if leader == id:
        answer = "It is the leading candidate."
    elif first := memory["modes"].followed.get(id):
        answer = f"It is there, but it followed from the {names[first]}."
    elif any(each.weights.get(id, 0) > 0 for each in memory.entries("evidence")):
        answer = (
            f"There is more evidence for {names[leader]}."
            if leader
            else "The evidence against it outweighs that for it."
        )
    else:
        answer = "Nothing that was reported points to it."
    return Explanation(question=f"Why not {names[id]}?", answer=answer, reasons=reasons)
