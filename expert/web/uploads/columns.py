"""How a table's columns were read, and the corrections that its page sends back."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from expert.readers.tables import ColumnReading
from expert.readers.tables.table import KEEP
from knowledge.errors import Problem

_QUOTED = r"""(?:'[^']*'|"[^"]*")"""
_FLAGS = (
    (rf"give --column {_QUOTED}, where KEY is ([^.]*)", r"choose \1 under “Read as”"),
    ("Rename the column, or keep", "Choose its key, or keep"),
    (rf"with --column {_QUOTED}", "under “Read as”"),
    (rf"give --column {_QUOTED}", "say so under “Read as”"),
    (rf"--column(?: {_QUOTED})?", "“Read as”"),
    ("--sheet", "“Sheet”"),
    ("--decimal-mark", "“Decimal mark”"),
)


@dataclass(frozen=True)
class ColumnsRead:
    """With any `problems` the table cannot be used. `choices` are the keys on offer and their labels, in groups."""

    columns: Sequence[ColumnReading]
    choices: Mapping[str, Mapping[str, str]]
    rows: int = 0
    notes: Sequence[str] = ()
    problems: Sequence[Problem] = ()


def without_flags(text: object) -> str:
    """The readers' advice names options of the command, for which the page has controls.

    >>> without_flags("Rename the column, or keep it as your own with --column 'Sped=keep'")
    'Choose its key, or keep it as your own under “Read as”'
    """
    said = str(text)
    for flag, control in _FLAGS:
        said = re.sub(flag, control, said)
    return said


def corrections(form: Mapping[str, str], read: Sequence[ColumnReading], earlier: Mapping[str, str]) -> dict[str, str]:
    """Only what the user changed: a column that is stated is no longer questioned, so the rest must not be."""
    chosen = dict(earlier)
    for column in read:
        key = form.get(f"key-{column.number}", column.key)
        unit = form.get(f"unit-{column.number}", column.unit)
        if not key:
            chosen.pop(f"#{column.number}", None)
        elif key != KEEP and unit and unit != column.unit:
            chosen[f"#{column.number}"] = f"{key} [{unit}]"
        elif key != column.key:
            # A unit that the old key only lent to the column does not pass to the new one.
            is_own = key != KEEP and f"[{unit}]" in earlier.get(f"#{column.number}", "")
            chosen[f"#{column.number}"] = f"{key} [{unit}]" if is_own else key
    return chosen
