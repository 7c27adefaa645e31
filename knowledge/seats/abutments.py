"""The shoulders and fillets of a bearing's seats, from an estimate of its chamfer.

ISO 15 chamfers grow with the ring section, much alike in every series. The fillet is taken from the least chamfer
that a section of this height has, and the shoulder from the greatest, so both err on the safe side.
"""

from bisect import bisect_right
from dataclasses import dataclass
from math import ceil, floor

from knowledge.families import FAMILIES
from knowledge.tables import table

_CHAMFERS = table("chamfers")["rows"]
_FOUND_FROM, _SURE_FROM = ([row[column] for row in _CHAMFERS] for column in (4, 5))
_TALLEST_SECTION = 200  # mm
_NARROW = 0.75  # B over the section height, under which the width sets the chamfer, as in series 160


@dataclass(frozen=True)
class Abutments:
    """In mm: da min, Da max and ra max."""

    shaft_shoulder: float
    housing_shoulder: float
    fillet: float


def abutments(type: str, bore: float, outside_diameter: float, width: float) -> Abutments | None:
    """None for a bearing whose corners do not follow the general plan: thrust, inch, needle and insert bearings.

    >>> abutments("deep_groove_ball", 40, 80, 18)
    Abutments(shaft_shoulder=46.5, housing_shoulder=73.5, fillet=1)
    """
    family, height = FAMILIES.get(type), (outside_diameter - bore) / 2
    if family is None or family.ring_tolerances not in ("radial", "tapered") or family.inch:
        return None
    if family.runs_on_shaft or family.thin_inner_ring or not _SURE_FROM[0] <= height <= _TALLEST_SECTION:
        return None
    least = bisect_right(_SURE_FROM, width if width < _NARROW * height else height) - 1
    greatest = bisect_right(_FOUND_FROM, height) - 1
    if family.separable or family.mounted_in_pairs:  # one of its corners has a smaller chamfer
        least -= 2
    if family.ring_tolerances == "tapered":  # and the back of a cone a larger one
        greatest = min(greatest + 1, len(_CHAMFERS) - 1)
    higher = family.mounted_in_pairs or family.self_aligning or bool(family.typical_contact_angle)
    shoulder = _CHAMFERS[greatest][3 if higher else 2]
    return Abutments(
        ceil(2 * (bore + 2 * shoulder)) / 2,
        floor(2 * (outside_diameter - 2 * shoulder)) / 2,
        _CHAMFERS[least][1] if least >= 0 else 0.1,
    )
