"""Conditions, example cases and forms of conclusion that several topics share."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from knowledge.families.types import type_name
from knowledge.findings import Calculation, Check, Entry
from knowledge.formulas.cycle import Step
from knowledge.text import amount, joined, say, sig
from rules.engine import one_of

Steps = tuple[Step, ...]  # a steady load is one step
LoadCases = tuple[tuple[float, float], ...]  # each Fr with its Fa

SLOW = 10  # rpm: below this the static rating governs
TERMS_SHOWN = 8  # a sum over more steps is not written out
POWER = {"ball": "3", "roller": "(10/3)"}  # the life exponent p, and 1/p, as a working shows them
ROOT = {"ball": "(1/3)", "roller": "0.3"}

# Conditions
WET = one_of("splash", "washdown", "submerged")
CONTACT_SEAL = one_of("2RS", "RS")
CLOSED = one_of("2RS", "2RZ", "2Z")

# Example cases
ORDINARY = ""
ASKED = "consult: yes, "
NO_BEARING = "bore: 900"
AT_REST = "speed: 0"
CYCLE = "duty: [{share: 70}, {share: 30, radial_load: 3 kN, speed: 700}]"
NAMED = "bearing: '6308'"


def data_sheet(type: str, more: str = "") -> str:
    """An example case that names a bearing by its data sheet."""
    figures = "bore: 40, outside_diameter: 90, width: 23, dynamic_rating: 41 kN, static_rating: 24 kN"
    return f"bearing: {{type: {type}, {figures}, {more}}}"


# Forms of conclusion
@dataclass(slots=True)
class Preference(Entry):
    """Types to try, best first. An earlier preference outranks a later one."""

    LIST = "preferences"
    types: tuple[str, ...]
    reason: str

    def sentence(self) -> str:
        order = ", ".join(type_name(type).removesuffix(" bearing") for type in self.types)
        return self.reason + f" Order of preference: {order}."


def working(label: str, value: float, unit: str, formula: str, numbers: str = "") -> Calculation:
    """A number for the report that no other rule reads."""
    return Calculation("", value, unit, label, formula, numbers)


def sum_of(terms: Sequence[str]) -> str:
    return joined(" + ", terms) if len(terms) <= TERMS_SHOWN else "the sum over the table of steps"


def measured_first(remedy: str, to_measure: str) -> str:
    """No other size is advised on a load that is only estimated."""
    return f"{to_measure}, before you change the bearing." if to_measure else remedy


def limit_check(
    name: str,
    actual: float,
    relation: Literal["≥", "≤"],
    limit: float,
    unit: str,
    remedy: str,
    otherwise: Literal["warn", "fail"] = "fail",
) -> Check:
    high, low = (actual, limit) if relation == "≥" else (limit, actual)
    # The tolerance keeps a value that stands exactly on its limit from failing by a rounding error.
    passes = high >= low - 1e-9 * abs(low)
    against = "is needed" if relation == "≥" else "is allowed"
    shown = next((digits for digits in (3, 4, 5) if sig(actual, digits) != sig(limit, digits)), 3)
    text = say(
        "{name}: {actual}, where {limit} {against}.",
        name=name,
        actual=amount(actual, unit, shown),
        limit=amount(limit, unit, shown),
        against=against,
    )
    margin = high / low if low > 0 and unit != "°C" else None
    return Check(
        name, "pass" if passes else otherwise, text, "" if passes else remedy, actual, relation, limit, unit, margin
    )
