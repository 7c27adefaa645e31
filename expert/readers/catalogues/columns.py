"""Which column of a catalogue holds what."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from statistics import median

from expert.readers.tables import Column, Table
from expert.readers.tables.table import KEEP
from expert.readers.tables.vocabulary import Meaning, Vocabulary, without_prefix, words_of
from knowledge.errors import Problem
from knowledge.quantities.numbers import tidy
from knowledge.quantities.units import parse_quantity
from knowledge.text import listed

# In English: the glossary brings other languages to these words. Of two columns for one field, the earlier name wins.
_NAMES = {
    "designation": "designation bearing_designation bearing bearing_no bearing_code model model_no name",
    "part_number": "part_no part pn item_no item article_no article sku code item_code part_code product_code "
    "article_code no reference",
    "type": "type bearing_type kind category",
    "maker": "maker manufacturer brand make",
    "bore": "bore bore_diameter id inner_diameter",
    "outside_diameter": "outer_diameter od outer",
    "d": "d",
    "width": "t total_width overall_width b width h height bt tb w thickness",
    "dynamic_rating": "cr c ca c_dyn dynamic_rating dynamic dynamic_capacity",
    "static_rating": "c0r c0 cor co c0a coa c_stat static_rating static static_capacity",
    "fatigue_limit": "pu cu cur fatigue_limit fatigue",
    "limiting_speed": "limiting_speed n_lim n_limit ng n_max max_speed max_rpm speed rpm",
    "grease_speed": "limiting_speed_grease grease_speed grease g_speed n_grease max_speed_grease grease_rpm "
    "attainable_speed_grease speed_rating_grease ng_grease n_max_grease",
    "oil_speed": "limiting_speed_oil oil_speed oil o_speed n_oil max_speed_oil oil_rpm attainable_speed_oil "
    "speed_rating_oil ng_oil n_max_oil oil_air oil_air_speed limiting_speed_oil_air attainable_speed_oil_air",
    "f0": "f0 fo",
    "e": "e",
    "y": "y",
    "y1": "y1",
    "y2": "y2",
    "y0": "y0 yo",
    "contact_angle": "contact_angle angle α alpha",
    "seal": "seal seals closure sealing",
    "clearance": "clearance internal_clearance radial_clearance",
    "price": "price net_price unit_price price_each list_price cost unit_cost",
    "price_unit": "price_unit per price_per",
    "currency": "currency",
    "stock": "stock in_stock stock_quantity quantity_in_stock stock_level on_hand quantity_on_hand quantity "
    "available availability inventory",
}
_IDLE = (
    "basic",
    "load",
    "factor",
    "calculation",
    "radial",
    "rated",
    "rating",
    "lubrication",
    "with",
    "for",
    "dimensions",
)
_VOCABULARY = Vocabulary(_NAMES, _IDLE)
FIELDS = tuple(field for field in _NAMES if field != "d")
SPEEDS = ("limiting_speed", "grease_speed", "oil_speed")
CURRENCY = re.compile(
    r"(?i)[€$£¥₹]|(?<![a-z])(?:eur|usd|gbp|chf|jpy|cny|inr|sek|nok|dkk|pln|czk|cad|aud|brl|zar)(?![a-z])"
)
PER_LOT = re.compile(r"(?i)(?:/|\b(?:per|pro|je)\b) ?(\d[\d,. ]*\d|\d|hundred|thousand) ?(?:pcs?|pieces|stk|st|ea)?")
_NEEDED = {
    "bore": "the bore (d)",
    "outside_diameter": "the outside diameter (D)",
    "width": "the width (B or T)",
    "dynamic_rating": "the dynamic rating (C)",
    "static_rating": "the static rating (C0)",
}
_ROWS_SAMPLED = 200
_A_SPEED = r"(?i)\d[\d.,'\s]*(?:rpm|\w*/min|min-1)?"


def _meaning(name: str) -> Meaning | None:
    """Also where words and a symbol say the same, as in `Bore d` and `Basic dynamic load rating Cr`."""
    text = CURRENCY.sub("", PER_LOT.sub("", tidy(name))).replace("₀", "0")
    words = words_of(text)
    if words == ("price", "unit") and re.search("(?i)unit(?:aire|[aá]rio)", text):
        return _VOCABULARY.exact(("unit", "price"))
    if found := _VOCABULARY.meaning(words):
        return found
    rest = [word for word in words if word != "d"]
    found = _VOCABULARY.meaning(rest)
    return found if found and found.field in ("bore", "outside_diameter") else None


def is_header(name: str) -> bool:
    return _meaning(name) is not None


def has_sizes(columns: Sequence[Column]) -> bool:
    """Whether a sheet is one of bearings, and not of terms or of housings."""
    return {"dynamic_rating", "static_rating"} <= {found.field for each in columns if (found := _meaning(each.name))}


def places_in(table: Table, chosen: Mapping[str, str]) -> tuple[dict[str, int], list[Problem]]:
    """The place of each field's column, and what is amiss. `chosen` maps a header, or `#3`, to a field or `keep`."""
    found: dict[str, list[tuple[int, int]]] = {}
    problems = [
        Problem("column", header, f"{field} is no field; give {listed([*FIELDS, KEEP], 'or')}")
        for header, field in chosen.items()
        if field not in (*FIELDS, KEEP)
    ]
    for place, column in enumerate(table.columns):
        stated = chosen.get(f"#{place + 1}") or chosen.get(column.text)
        meaning = (Meaning(stated, -1) if stated in FIELDS else None) if stated else _meaning(column.name)
        if meaning and (stated or _holds(table, place, meaning.field)):
            found.setdefault(meaning.field, []).append((meaning.rank, place))
    places = {field: min(columns)[1] for field, columns in found.items() if field != "d"}
    places |= _diameters(table, [place for _, place in found.get("d", ())], places)
    if len(widths := sorted(found.get("width", ()))) > 1:
        places["other_width"] = widths[1][1]
    for stand_in in ("part_number", "type"):
        if "designation" not in places and stand_in in places:
            places["designation"] = places.pop(stand_in)
    needed = {"designation": "the designation or part number", **_NEEDED}
    if missing := [name for field, name in needed.items() if field not in places]:
        header = " | ".join(column.text for column in table.columns)
        problems.append(Problem(table.source, header, f"no column for {listed(missing)}; add or rename it"))
    return places, problems


def _holds(table: Table, place: int, field: str) -> bool:
    """In a table of tapered bearings, C in mm is the width of the cup. `Grease` may name the filling."""
    if field in ("grease_speed", "oil_speed"):
        cells = (row.cells[place] for row in table.rows[:_ROWS_SAMPLED])
        return not _measures(table.columns[place].unit, "mass") and any(re.fullmatch(_A_SPEED, cell) for cell in cells)
    return not (field == "dynamic_rating" and _measures(table.columns[place].unit, "length"))


def unread_speeds(table: Table, places: Mapping[str, int]) -> list[str]:
    """A note for each column of speeds that is passed over while our estimate stands in."""
    if any(field in places for field in SPEEDS):
        return []
    return [
        f"{column.text!r} is not read as a limiting speed, so ours is used. If it is one, name it Limiting speed."
        for column in table.columns
        if _measures(column.unit, "speed") or {"speed", "rpm"} & {*words_of(column.name)}
    ]


def _measures(unit: str, kind: str) -> bool:
    with suppress(ValueError):
        return bool(unit and parse_quantity(f"1 {unit}", kind))
    return False


def _diameters(table: Table, lettered: list[int], named: dict[str, int]) -> dict[str, int]:
    """By their letter case; or, where that is lost, the smaller is the bore."""
    wanted = [field for field in ("bore", "outside_diameter") if field not in named]
    by_letter = {without_prefix(table.columns[place].name.strip()): place for place in reversed(lettered)}
    if len(lettered) == 2 and len(by_letter) == 1:
        by_letter = dict(zip("dD", sorted(lettered, key=lambda place: _typical(table, place)), strict=True))
    elif len(lettered) == 1 == len(wanted):
        return {wanted[0]: lettered[0]}
    letters = {"bore": "d", "outside_diameter": "D"}
    return {field: by_letter[letters[field]] for field in wanted if letters[field] in by_letter}


def _typical(table: Table, place: int) -> float:
    values = []
    for row in table.rows[:_ROWS_SAMPLED]:
        with suppress(ValueError):
            values.append(table.quantity(row, place, "length") or 0)
    return median(values or [0])
