"""Reads the data files in `knowledge/data`. Each names its basis."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any

from knowledge.errors import OutOfRangeError
from knowledge.start_cache import kept

DATA = Path(__file__).parent / "data"


@cache
def table(name: str) -> dict[str, Any]:
    file = DATA / f"{name}.toml"
    return kept(file, lambda: _parsed(file))


def _parsed(file: Path) -> dict[str, Any]:
    import tomllib

    return tomllib.loads(file.read_text(encoding="utf-8"))


def interpolate(rows: Sequence[Sequence[float]], x: float, column: int = 1) -> float:
    """Linear interpolation in rows that ascend in their first column.

    >>> interpolate([[0, 10], [2, 20]], 0.5)
    12.5
    """
    for low, high in pairwise(rows):
        if low[0] <= x <= high[0]:
            return low[column] + (high[column] - low[column]) * (x - low[0]) / (high[0] - low[0])
    raise OutOfRangeError(f"{x:g} is outside the table, which runs from {rows[0][0]:g} to {rows[-1][0]:g}")


def row_up_to(rows: Sequence[Sequence[Any]], x: float) -> Sequence[Any]:
    """The first row whose first column, an inclusive upper limit, is not below x.

    >>> row_up_to([[10, "a"], [18, "b"]], 18)
    [18, 'b']
    """
    for row in rows:
        if x <= row[0]:
            return row
    raise OutOfRangeError(f"{x:g} is beyond the table, which ends at {rows[-1][0]:g}")
