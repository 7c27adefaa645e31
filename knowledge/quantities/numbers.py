"""Numbers as people type them: decimal commas, thousands separators, fractions of an inch."""

import math
import re
import unicodedata

_LONGEST = 100
_PLAIN_FORMS = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("’‘′´", "'")
    | dict.fromkeys("”“″", '"')
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
    | {"⁄": "/"}
    | {glyph: " " + unicodedata.normalize("NFKC", glyph).replace("⁄", "/") for glyph in "¼½¾⅛⅜⅝⅞"}
    | {chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}  # full-width ASCII
)
_DECIMAL = re.compile(r"([+-]?) ?([0-9.,][0-9.,' ]*)([eE][+-]?[0-9]+)?")
_FRACTION = re.compile(r"([+-]?) ?(?:([0-9]+)[ -]+)?([0-9]+) ?/ ?([0-9]+)")
_ONE_GROUP = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}")
_NOT_A_NUMBER = "give a number, such as 1500 or 1.5"


def tidy(text: str) -> str:
    """The text with single plain spaces, and ASCII in place of typographic signs."""
    return " ".join((text if text.isascii() else text.translate(_PLAIN_FORMS)).split())


def parse_number(value: object, decimal_mark: str | None = None) -> float:
    """A finite number, or ValueError with the remedy.

    `decimal_mark` ("." or ",") settles a lone mark before three digits. Without it a point is decimal and a
    comma is refused.

    >>> parse_number("1.500,5"), parse_number("20 000"), parse_number("1 1/4"), parse_number("1,500", ",")
    (1500.5, 20000.0, 1.25, 1.5)
    """
    if isinstance(value, bool):
        raise ValueError("give a number, not yes or no")
    if isinstance(value, str):
        number = _read(tidy(value), decimal_mark)
    elif hasattr(value, "__float__"):
        try:
            number = float(value)
        except OverflowError:
            number = math.inf
        except (TypeError, ValueError):
            raise ValueError(_NOT_A_NUMBER) from None
    else:
        raise ValueError(_NOT_A_NUMBER)
    if not math.isfinite(number):
        raise ValueError("give a finite number")
    return number + 0.0  # no negative zero


def ambiguity(digits: str) -> ValueError:
    """The refusal of a number whose one mark may separate thousands or decimals, with both readings."""
    whole, rest = re.split("[.,]", digits.strip())
    decimal = f"{whole}.{rest}".rstrip("0").rstrip(".")
    return ValueError(f"{digits} is ambiguous: write {whole}{rest} or {decimal}")


def reads_two_ways(digits: str) -> bool:
    """Whether the number's one mark may separate thousands or decimals, as in 1,500."""
    return bool(_ONE_GROUP.fullmatch(digits.lstrip("+- ")))


def decimal_mark_in(text: str) -> str | None:
    """The decimal mark that a number, with or without a unit, gives away.

    >>> [decimal_mark_in(text) for text in ("2,5 kN", "1.500,5", "1,500,000", "1,500", "1.2.2024")]
    [',', ',', '.', None, None]
    """
    found = re.fullmatch(r"[+-]?([0-9][0-9.,' ]*[0-9])(?:[eE][+-]?[0-9]+)? ?(?:[^0-9.,-][^.,]*)?", tidy(text))
    if not found or reads_two_ways(digits := found[1]) or not (marks := re.findall("[.,]", digits)):
        return None
    if _GROUPED.fullmatch(digits):
        return "," if marks[0] == "." else "."
    return marks[-1] if marks.count(marks[-1]) == 1 else None


def _read(text: str, decimal_mark: str | None) -> float:
    if len(text) > _LONGEST:
        raise ValueError(_NOT_A_NUMBER)
    if text.lower().lstrip("+-.") in ("nan", "inf", "infinity", "∞"):
        return math.nan
    if fraction := _FRACTION.fullmatch(text):
        sign, units, above, below = fraction.groups()
        # 1450/1750 is a pair of values, not a fraction.
        if not int(above) < int(below) <= 64:
            raise ValueError("give one number, or a fraction such as 1 1/4")
        return (int(units or 0) + int(above) / int(below)) * (-1 if sign == "-" else 1)
    decimal = _DECIMAL.fullmatch(text)
    if not decimal:
        raise ValueError(_NOT_A_NUMBER)
    sign, digits, exponent = decimal.groups("")
    whole, decimals = _split(digits, "," if exponent and "." not in digits else decimal_mark)
    if _GROUPED.fullmatch(whole):
        whole = re.sub("[.,' ]", "", whole)
    if not (whole + decimals).isdigit():
        raise ValueError(_NOT_A_NUMBER)
    return float(f"{sign}{whole}.{decimals}{exponent}")


def _split(digits: str, decimal_mark: str | None) -> tuple[str, str]:
    """The digits before and after the decimal mark."""
    marks = [character for character in digits if character in ".,"]
    if not marks or marks.count(marks[-1]) > 1:
        return digits, ""
    if _ONE_GROUP.fullmatch(digits):
        if decimal_mark is None and marks == [","]:
            raise ambiguity(digits)
        if marks[0] != (decimal_mark or "."):
            return digits, ""
    whole, _, decimals = digits.rpartition(marks[-1])
    return whole, decimals
