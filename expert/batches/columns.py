"""Which columns of a plant's table are case keys, and which are the user's own."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from difflib import get_close_matches
from itertools import islice

from expert.batches.ends import columns_by_end, row_for_each_end
from expert.batches.hints import keys_by_unit, looks_like_duty, unused_note
from expert.batches.names import (
    BEARING_AT,
    ends_in,
    is_designation,
    key_for,
    kind_of,
    misspelt_key,
    plain_name,
    related_key,
    spelling,
)
from expert.batches.plant_table import PlantTable as PlantTable
from expert.batches.values import is_flag, mark_note, names_bearings, options_of, value_of
from expert.readers.tables import Column, Row, Table
from expert.readers.tables.headers import column_of
from expert.readers.tables.table import KEEP
from knowledge.errors import InputError, Problem
from knowledge.model.case import FORMAT, Case
from knowledge.model.keys import field_at, models_in
from knowledge.model.plant import Heading
from knowledge.quantities.units import UNIT_OF, is_unit, number_and_unit, parse_choice, parse_flag, parse_quantity
from knowledge.text import listed

# Words that a plant's list uses in senses of its own. Such a column is a key only if most of its values suit that key.
_EVERYDAY = re.compile(
    "(?:bearing_)?(?:position|lubrication|seals?|clearance|size)|criticality|critical|type|application|support|format|"
    "(?:machine|equipment|drive|starter)_type|type_(?:machine|equipment|drive)|drive|goal|layout|unknown|opened|peaks|"
    "velocity|model|part_no|load|radial|axial|thrust|power|inverter|sealing|closure|precision|length|n|d|t|"
    "bearing_type|type_bearing|(?:type_)?coupling(?:_type)?|speed_control|"
    "mounting(?:_position)?|(?:shaft_)?orientation|bauform|"
    "end|side|frequency|starter|starting_method|drive_method|cv|ps|hp|frame|motor_rating|"  # and a bare DE or NDE
)
_SHAPES = {
    "frame": re.compile(r"(?i)(?:[a-z]{1,4}[ -]?)?\d{2,4}\b.*|(?:[a-z]{1,4}[ -]?)?\d{2,4}[a-z].*"),
    "poles": re.compile(r"\d\d?\D*"),
    "supply_frequency": re.compile(r"(?i)[56]0(?:[.,]0+)? ?(?:hz)?"),
}
_POWER_UNIT = re.compile(r"(?:^|_)(kw|b?hp|horsepower|cv|ps)(?=_|$)")
_RATED_POWER = re.compile(r"(?:motor_)?(?:rated_)?(?:rating|capacity|output|size|p[n2]?|motor)_(kw|hp|cv)")
_OF_A_MOTOR = ("frame", "poles", *BEARING_AT.values())
_SAMPLE = 60
_NAMES_A_BEARING = re.compile("bearing|lager")
_ANOTHER_BEARING = re.compile("new|old|prev|propos|replac|altern|spare|equiv|cost|price|hour|hrs|qty|stock|year")
_ANOTHER_SIZE = re.compile(r"dia|bore|^(?:od|b|width)$")


def read_columns(table: Table, chosen: Mapping[str, str], decimal_mark: str | None = None) -> PlantTable:
    """`chosen` maps a header, or `#3` for the third column, to a key or to `keep`. Raises InputError."""
    reading = columns_of(table, chosen, decimal_mark)
    if reading.problems:
        raise InputError(reading.problems)
    return reading


def columns_of(table: Table, chosen: Mapping[str, str], decimal_mark: str | None = None) -> PlantTable:
    """As `read_columns`, but a column that cannot be settled is only listed among the problems."""
    reader = _Reader(table, chosen)
    keys = reader.keys()
    problems = [*table.problems, *reader.problems]
    if not problems and not any(key not in ("", "name", "machine") for key in keys):
        remedy = "no column is a case key; name columns such as bearing, bore, radial_load [kN] and speed"
        problems.append(Problem(table.source, " | ".join(column.text for column in table.columns), remedy))
    numeric = [place for place, key in enumerate(keys) if kind_of(key) or key == "contamination"]
    ends = columns_by_end(table.columns, keys)
    headings = [
        Heading(column.text, key, column.unit or _usual_unit(key) if kind_of(key) else "")
        for column, key in zip(reader.table.columns, keys, strict=True)
    ]
    named = [(key_for(column.name), place) for place, column in enumerate(table.columns) if not keys[place]]
    labels = [place for wanted in ("name", "machine") for place, key in enumerate(keys) if key == wanted]
    labels += [place for key, place in named if key == "name"][:1]
    labels += [place for key, place in named if key == "position"]
    labels += [place for place, key in enumerate(keys) if key == "end"]
    table = reader.table.with_numbers_in(numeric, decimal_mark)
    settled = [] if decimal_mark else [mark_note(table, place, keys[place]) for place in numeric]
    if ends:
        table = replace(table, rows=tuple(each for row in table.rows for each in row_for_each_end(row, ends, headings)))
    notes = (*reader.notes, *table.notes, *filter(None, settled))
    unread, unchecked = reader.unread(keys), tuple(reader.unchecked)
    return PlantTable(table, tuple(headings), tuple(labels), notes, ends, unread, tuple(problems), unchecked)


def _usual_unit(key: str) -> str:
    kind = kind_of(key) or "number"
    return "" if kind in ("force", "angle", "moment") else UNIT_OF[kind]


def chosen_for(name: str, chosen: Mapping[str, str]) -> str | None:
    return next((key for header, key in chosen.items() if spelling(header) == spelling(name)), None)


class _Reader:
    def __init__(self, table: Table, chosen: Mapping[str, str]) -> None:
        self.table, self.chosen = table, chosen
        self.problems: list[Problem] = []
        self.notes: list[str] = []
        self.stated: set[int] = set()  # settled, by the user or with a note
        self.kept: set[int] = set()  # by the user
        self.unchecked: list[int] = []

    def keys(self) -> list[str]:
        columns = self.table.columns
        typed = {spelling(text) for column in columns for text in (column.text, column.name)}
        typed |= {f"#{number}" for number in range(1, len(columns) + 1)}
        for header in self.chosen:
            if spelling(header) not in typed:
                self.problems.append(Problem("--column", header, "the table has no such column; check its spelling"))
        keys = [self._key(place, column) for place, column in enumerate(columns)]
        self._keep_one(keys, "name", lambda place: spelling(columns[place].name) == "name")
        self._find_designations(keys)
        self._keep_designations(keys)
        self._keep_one(keys, "machine", lambda place: False)
        self._keep_service_factor(keys)
        self._find_motor_speed(keys)
        self._find_bore(keys)
        for place, column in enumerate(columns):
            if not keys[place] and place not in self.stated and self._filled(place):
                self._question(place, column, keys)
        return keys

    def unread(self, keys: list[str]) -> tuple[int, ...]:
        own = (place for place, key in enumerate(keys) if not key and place not in self.kept)
        return tuple(place for place in own if looks_like_duty(self.table.columns[place], self._filled(place)))

    def _key(self, place: int, column: Column) -> str:
        names = (f"#{place + 1}", column.text, column.name)
        if stated := next(filter(None, (chosen_for(name, self.chosen) for name in names)), None):
            return self._stated(place, stated)
        word, key, cells = plain_name(column.name), key_for(column.name) or "", self._filled(place)
        if word in ("shaft", "id") and is_unit(column.unit, "length"):
            return "bore"
        if not key and (rated := _RATED_POWER.fullmatch(plain_name(column.text))):
            key, column = "motor_power", self._with_unit(place, rated[1])
        if word == "life" and spelling(column.name) != word and cells:  # Lebensdauer, durée de vie
            self.notes.append(f"{column.text!r} is read as the life that is required, not one that was reached.")
            key = "required_life"
        if key in ("bearing_type", "end") and self._holds_designations(place):
            return _bearing_key(column)
        if key == "bearing" and cells and all(re.fullmatch(r"\d\d?", cell) for cell in cells):
            return ""  # how many, or which of a shaft's
        if key in ("position", "drive") and cells:
            other = "end" if key == "position" else "vfd"
            if self._share(place, key) < 0.5 and self._share(place, other) > 0.99:
                return other
        if key == "motor_power":
            if len(units := set(_POWER_UNIT.findall(plain_name(column.text)))) > 1:
                return ""
            column = self._with_unit(place, column.unit or next(iter(units), ""))
        field = field_at(Case, key)
        if not field or not self._filled(place):
            return key
        if models_in(field.annotation) and not is_designation(key):
            return ""  # a duty or a shaft has parts, so this is a remark
        if (_EVERYDAY.fullmatch(word) or spelling(column.name) in ("bearings", "lager", "lager_nr")) and self._share(
            place, key
        ) < 0.5:
            options = options_of(key)
            wanted = listed(options, "or") if 0 < len(options) < 5 else f"those of the key {key}"
            self.notes.append(f"{column.text!r} is kept as your own and not used: its values are not {wanted}.")
            self.stated.add(place)
            return ""
        if key == "criticality" and {cell.upper() for cell in self._filled(place)} & set("ABC"):
            self.notes.append(f"In {column.text!r}, A is read as high, B as normal and C as low.")
        self._check_unit(column, key)
        return key

    def _stated(self, place: int, stated: str) -> str:
        """The user's word, which may bring a unit: `radial_load [kN]`."""
        self.stated.add(place)
        if stated.strip().casefold() == KEEP:
            self.kept.add(place)
            return ""
        given = column_of(stated, lambda name: bool(key_for(name)))
        if not (key := key_for(given.name)):
            close = misspelt_key(given.name)
            remedy = f"unknown key; did you mean {close}?" if close else f"give a case key, or {KEEP}"
            self.problems.append(Problem("--column", stated, remedy))
            return ""
        column = self.table.columns[place]
        in_name = _POWER_UNIT.findall(plain_name(column.text)) if key == "motor_power" else []
        self._check_unit(self._with_unit(place, given.unit or column.unit or next(iter(in_name), "")), key)
        return key

    def _with_unit(self, place: int, unit: str) -> Column:
        columns = list(self.table.columns)
        columns[place] = replace(columns[place], unit="kW" if unit == "kw" else unit)
        self.table = replace(self.table, columns=tuple(columns))
        return columns[place]

    def _check_unit(self, column: Column, key: str) -> None:
        if not (kind := kind_of(key)) or not column.unit:
            return
        try:
            if kind == "time" and column.unit.casefold() == "min":
                raise ValueError("min may mean minimum or minutes; write h or minutes")
            parse_quantity(f"1 {column.unit}", kind)
        except ValueError as error:
            self.problems.append(Problem("column", column.text, f"as {key}, {error}. {_to_keep(column)}"))

    def _keep_one(self, keys: list[str], key: str, preferred: Callable[[int], bool]) -> None:
        places = [place for place, each in enumerate(keys) if each == key]
        columns, kept = self.table.columns, list[int]()
        for place in sorted(places, key=lambda place: (place not in self.stated, not preferred(place))):
            if any(columns[place].is_beside(columns[other]) for other in kept):
                keys[place] = ""
            else:
                kept.append(place)

    def _holds_designations(self, place: int) -> bool:
        given = any(re.search(r"\d", cell) for cell in self._filled(place))
        return given and not self.table.columns[place].unit and self._share(place, "bearing") >= 0.5

    def _find_designations(self, keys: list[str]) -> None:
        """A bearing in place must not be passed over for a new one because of what its column is called."""
        columns = self.table.columns
        read = [columns[at] for at, key in enumerate(keys) if is_designation(key) and self._holds_designations(at)]
        for place, column in enumerate(columns):
            if keys[place] or place in self.stated or key_for(column.name) or not self._holds_designations(place):
                continue
            if related_key(column.name) or looks_like_duty(column, self._filled(place)):
                continue  # a speed of 1200 only looks like a designation
            word, has_others = plain_name(column.name), any(map(column.is_beside, read))
            is_fitted = (_NAMES_A_BEARING.search(word) or ends_in(column.name)) and not _ANOTHER_BEARING.search(word)
            if has_others and not is_fitted:
                continue
            self.stated.add(place)
            if is_fitted and not has_others:
                keys[place] = _bearing_key(column)
                self.notes.insert(0, f"{column.text!r} holds designations, and is read as the bearing to check.")
            elif _ANOTHER_BEARING.search(word):
                self.notes.insert(0, self._not_checked([place], keys))
            else:
                self.unchecked.append(place)
        if self.unchecked:
            self.notes.insert(0, self._not_checked(self.unchecked, keys))

    def _not_checked(self, places: list[int], keys: list[str]) -> str:
        """One run judges one machine a row, so the bearings that are read, and their motor, must make way."""
        columns = self.table.columns
        chosen = {_bearing_key(columns[place]): columns[place].text for place in reversed(places)}
        options = [f"{text}={key}" for key, text in reversed(chosen.items())]
        if any(is_designation(key) and self._holds_designations(at) for at, key in enumerate(keys)):
            ousted = (at for at, key in enumerate(keys) if is_designation(key) or key in (*_OF_A_MOTOR, "motor_power"))
            options += [f"{columns[at].text}={KEEP}" for at in ousted]
        return (
            f"{listed([repr(columns[place].text) for place in places])} seem{'s' * (len(places) == 1)} to hold "
            "designations, but those bearings are NOT checked. To check them, run the table with "
            f"{' '.join(f'--column {option!r}' for option in options)}."
        )

    def _keep_service_factor(self, keys: list[str]) -> None:
        """On a nameplate it is the overload that the winding bears."""
        for place, column in enumerate(self.table.columns):
            is_it = keys[place] == "load_factor" and re.search("service|operating", plain_name(column.name))
            if is_it and place not in self.stated and {"frame", "poles"} & {*keys}:
                keys[place] = ""
                self.notes.append(f"{column.text!r} is taken as the motor's own, and not as a factor on the loads.")

    def _find_motor_speed(self, keys: list[str]) -> None:
        """A belt or gear may lie between a motor and the bearing, so its speed counts only in a list of motors."""
        columns = self.table.columns
        bearings = [plain_name(column.name) for column, key in zip(columns, keys, strict=True) if is_designation(key)]
        of_motors = any(key in _OF_A_MOTOR for key in keys) or any("motor" in name for name in bearings)
        if not of_motors or any(re.search("pump|fan|gearbox|driven", name) for name in bearings):
            return
        speeds = [column for column, key in zip(columns, keys, strict=True) if key == "speed"]
        for place, column in enumerate(columns):
            words = plain_name(f"{column.name} {column.unit if column.unit.casefold() == 'rpm' else ''}").split("_")
            is_free = not keys[place] and place not in self.stated and not any(map(column.is_beside, speeds))
            if is_free and "motor" in words and key_for(" ".join(each for each in words if each != "motor")) == "speed":
                keys[place] = "speed"
                self._check_unit(column, "speed")

    def _find_bore(self, keys: list[str]) -> None:
        """D is the outside diameter, unless it is the only size that the table gives."""
        columns = self.table.columns
        if any(key.endswith("bore") or is_designation(key) for key in keys):
            return
        lettered = [place for place, column in enumerate(columns) if column.name == "D" and place not in self.stated]
        if len(lettered) == 1 and not any(_ANOTHER_SIZE.search(spelling(column.name)) for column in columns):
            keys[lettered[0]] = "bore"
            self._check_unit(columns[lettered[0]], "bore")
            self.notes.append(f"{columns[lettered[0]].text!r} is read as the bore, since no other column gives a size.")

    def _keep_designations(self, keys: list[str]) -> None:
        """Beside a column of designations, one called Bearing may well hold DE and NDE."""
        columns = self.table.columns
        shares = {place: self._share(place, "bearing") for place, key in enumerate(keys) if is_designation(key)}
        for place, share in shares.items():
            best = max(other for at, other in shares.items() if self._filled(at) or at == place)
            if keys[place] == "bearing" and share < 0.5 <= best and place not in self.stated:
                keys[place] = "machine" if plain_name(columns[place].name) == "designation" else ""

    def _question(self, place: int, column: Column, keys: list[str]) -> None:
        """A column that is no key, but may have been meant as one."""
        if key_for(column.name):
            return
        close = misspelt_key(column.name)
        suits = close and close not in ("name", "machine") and ("." in close or self._share(place, close) >= 0.5)
        if suits:
            self.problems.append(
                Problem("column", column.text, f"unknown key; did you mean {close}? {_to_keep(column)}")
            )
            return
        meant = related_key(column.name) or ("bore" if column.name == "D" and "bearing" not in keys else None)
        meant = meant if meant and self._share(place, meant) >= 0.5 else None
        if note := unused_note(column, meant, keys_by_unit(column, self._filled(place)), keys):
            self.notes.append(note)
        elif looks_like_duty(column, self._filled(place)):
            self.notes.append(f"{column.text!r} is kept as your own and not used.")

    def _filled(self, place: int) -> list[str]:
        return [row.cells[place] for row in self._sample(place)]

    def _sample(self, place: int) -> list[Row]:
        rows = (row for row in self.table.rows if not row.fault and row.cells[place].strip("-–? "))
        return list(islice(rows, _SAMPLE))

    def _share(self, place: int, key: str) -> float:
        """Of the column's first values, the share that suit the key or nearly do."""
        verdicts = [self._suits(row, place, key) for row in self._sample(place)]
        given = [verdict for verdict in verdicts if verdict is not None]
        return sum(given) / len(given) if given else 1

    def _suits(self, row: Row, place: int, key: str) -> bool | None:
        with suppress(ValueError):
            if not (text := self.table.text(row, place)):
                return None
            if kind := kind_of(key):
                unit = number_and_unit(text, kind)[1] or self.table.columns[place].unit
                return not unit or is_unit(unit, kind)
            value = value_of(self.table, row, place, key) or ""
            if is_designation(key):
                return names_bearings(value)
            if key in _SHAPES:
                return bool(_SHAPES[key].fullmatch(value))
            if is_flag(key):
                return parse_flag(value) in (True, False)
            if options := options_of(key):
                return bool(get_close_matches(spelling(value), options, 1, 0.85) or parse_choice(value, options))
            return key == "contamination" or (key == "format" and value == str(FORMAT))
        return False


def _bearing_key(column: Column) -> str:
    ends = ends_in(column.name)
    return BEARING_AT[ends[0]] if len(ends) == 1 else "bearing"


def _to_keep(column: Column) -> str:
    return f"Rename the column, or keep it as your own with --column {column.text + '=' + KEEP!r}"
