"""A table that has been read, and its cells as text, designations and quantities."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import islice

from expert.readers.tables.cells import StoredDate, StoredNumber, Uncalculated
from expert.readers.tables.headers import Column as Column
from knowledge.errors import Problem
from knowledge.quantities.numbers import ambiguity, decimal_mark_in, parse_number, reads_two_ways, tidy
from knowledge.quantities.units import is_counted_in_thousands, number_and_unit, parse_quantity

KEEP = "keep"  # in place of a key: the column is the user's own, and is not read
NOT_KNOWN = re.compile(
    r"(?i)\?+|t\.?b\.?[acd]\.?|unknown|not known|don'?t know|unbekannt"
    r"|inconnue?|desconocid[oa]|desconhecid[oa]|sconosciut[oa]"
)
_NOT_GIVEN = re.compile(
    rf"(?i)|-+|n/[ad]|n\.[ad]\.?|na|null|k\. ?a\.|s/o|entfällt|{NOT_KNOWN.pattern.removeprefix('(?i)')}"
)
_SPREADSHEET_ERROR = re.compile(r"#[A-ZÄÖÜ/0]{2,12}[!?]|#N/?[AVD]|#{3,}|Err:\d+")
_MONTH = "jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz]"
_DATE = re.compile(
    rf"(?i)(?:\d{{1,2}}([-./])\d{{1,2}}\1\d{{4}}|\d{{4}}([-./])\d\d?\2\d\d?)(?:[ T]\d\d?:[\d:]+)?"
    rf"|(?:\d\d?[-. ]+)?(?:{_MONTH})[-. ]+\d{{2,4}}|\d\d?[-. ]+(?:{_MONTH})"
)

_ANY_DIGIT = str.maketrans("23456789", "1" * 8)  # a leading 0 tells that a mark is decimal


@dataclass(frozen=True)
class Row:
    """`number` is as the spreadsheet shows it. Each column has a cell; `fault` says why none can be trusted."""

    number: int
    cells: tuple[str, ...]
    fault: str = ""
    sheet: str = ""  # only where the table joins several


@dataclass(frozen=True)
class ColumnReading:
    """How one column was read, to show to its user. `#` and its `number` name it in a correction.

    Without a `key` it is not used. `end` is the machine's end for which it holds, if for one alone.
    """

    number: int
    header: str
    key: str
    unit: str
    samples: tuple[str, ...]
    end: str = ""
    is_unread_duty: bool = False
    remarks: tuple[str, ...] = ()


@dataclass(frozen=True)
class Table:
    """The methods take a column or its place, and raise ValueError with the remedy.

    `marks` holds the decimal marks that each column's numbers give away. `delimiter` is empty for a workbook.
    """

    source: str
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    marks: dict[int, frozenset[str]] = field(default_factory=dict)
    delimiter: str = ""
    declares_delimiter: bool = False
    is_utf16: bool = False
    sheet: str = ""
    notes: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = ()  # of the header, for the caller to refuse together with its own

    @property
    def decimal_mark(self) -> str | None:
        """None where the numbers show neither mark, or both."""
        found = frozenset[str]().union(*self.marks.values())
        return next(iter(found)) if len(found) == 1 else None

    def with_numbers_in(self, places: Iterable[int], decimal_mark: str | None = None) -> "Table":
        """Takes the decimal mark as given, or from these columns alone: a tag such as 1.2 says nothing about it."""
        if decimal_mark:
            return replace(self, marks=dict.fromkeys(places, frozenset(decimal_mark)))
        return replace(self, marks={place: _marks(row.cells[place] for row in self.rows) for place in places})

    def samples(self, place: int) -> tuple[str, ...]:
        """The first three different values."""
        return tuple(dict.fromkeys(islice(filter(None, (row.cells[place][:80] for row in self.rows)), 60)))[:3]

    def text(self, row: Row, column: Column | int) -> str:
        """The cell, or nothing for a dash or n/a."""
        cell = row.cells[self._place(column)]
        if row.fault:
            raise ValueError(row.fault)
        if isinstance(cell, Uncalculated):
            raise ValueError("this formula was saved without its value; open the workbook, recalculate and save it")
        if _SPREADSHEET_ERROR.fullmatch(cell):
            raise ValueError("the spreadsheet shows an error in this cell; mend its formula, or type the value")
        return "" if _NOT_GIVEN.fullmatch(tidy(cell)) else cell

    def designation(self, row: Row, column: Column | int) -> str:
        """The cell, with 6206 back from the 6206.0, 6,206 or 6.206E+03 that a spreadsheet makes of it."""
        cell = self.text(row, column)
        remedy = "format the column as text and type the designation again"
        if isinstance(cell, StoredDate) or _DATE.fullmatch(cell):
            raise ValueError(f"the spreadsheet has made a date of it; {remedy}")
        text = tidy(cell).lstrip("'")
        if power := re.fullmatch(r"(\d)(?:[.,](\d+))?[eE]\+(\d\d?)", text):
            digits, length = power[1] + (power[2] or ""), int(power[3]) + 1
            if len(digits) < length or digits[length:].strip("0"):
                raise ValueError(f"the spreadsheet has rounded it as a number; {remedy}")
            return digits[:length]
        if whole := re.fullmatch(r"(\d{3,7})[.,]0+|(\d{1,3}[., ']\d{3})(?:[.,]0+)?", text):
            return re.sub(r"\D", "", whole[1] or whole[2])
        return text

    def quantity(self, row: Row, column: Column | int, kind: str) -> float | None:
        """In the unit that `UNIT_OF` gives for the kind; None for an empty cell. A cell's own unit comes first."""
        written = self.written(row, column, kind)
        return None if written is None else parse_quantity(written, kind, ".")

    def written(self, row: Row, column: Column | int, kind: str) -> str | None:
        """The quantity in its own unit, spelt so that it has one reading: `1500 N` for 1.500 under `Fr [N]`."""
        place = self._place(column)
        if not (cell := self.text(row, place)):
            return None
        if isinstance(cell, StoredDate) or _DATE.fullmatch(cell):
            raise ValueError("the spreadsheet has made a date of it; format the cell as a number and type it again")
        digits, unit = number_and_unit(cell.lstrip("'"), kind)
        unit = unit or self.columns[place].unit
        is_plain = isinstance(cell, StoredNumber) or not reads_two_ways(digits)
        number = parse_number(digits, "." if is_plain else self._mark_for(digits, unit, kind, place))
        return f"{repr(number).removesuffix('.0')} {unit}".strip()

    def _mark_for(self, digits: str, unit: str, kind: str, place: int) -> str:
        own, mark = self.marks.get(place, frozenset()), self.decimal_mark
        if mark is None and self.delimiter == "," and "." in digits and not any(self.marks.values()):
            mark = "."
        # Nobody means 1.45 rpm by 1.450, unless the same column has other decimals.
        if mark is None or (mark in digits and not own and is_counted_in_thousands(unit, kind)):
            raise ValueError(f"{ambiguity(digits)}; the file does not settle whether its mark is for thousands")
        return mark

    def _place(self, column: Column | int) -> int:
        if isinstance(column, int):
            return column
        same = (place for place, each in enumerate(self.columns) if each is column)
        return next(same, self.columns.index(column))


def _marks(cells: Iterable[str]) -> frozenset[str]:
    # Only the pattern of digits and marks counts, and a long column has few patterns.
    marked = {cell for cell in cells if type(cell) is str and ("." in cell or "," in cell)}
    return frozenset(filter(None, map(decimal_mark_in, {cell.translate(_ANY_DIGIT) for cell in marked})))
