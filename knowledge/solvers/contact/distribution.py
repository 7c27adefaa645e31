"""How one bearing or set shares its load among the rolling elements."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from knowledge.solvers.contact.geometry import InnerGeometry
from knowledge.solvers.contact.rows import Row, RowSet
from knowledge.solvers.newton import Array, at_rest

_STRIDE = 0.004  # of the lever: a few times the play and deflection of any bearing


@dataclass(frozen=True)
class Distribution:
    """`loads` has, for each row, the load on each slice of each element. `travel` is as `rows` describes it."""

    bearing: RowSet
    travel: Array
    force: Array
    stiffness: Array
    loads: tuple[Array, ...]

    @classmethod
    def at(cls, bearing: RowSet, travel: Array) -> "Distribution":
        _, force, stiffness = bearing.response(travel)
        return cls(bearing, travel, force, stiffness, tuple(row.loads(travel) for row in bearing.rows))

    @property
    def tilt(self) -> float:
        return float(np.hypot(*self.travel[3:])) / self.bearing.lever

    @property
    def max_element_load(self) -> float:
        return max(float(loads.sum(axis=1).max()) for loads in self.loads)

    @property
    def max_pressure(self) -> float:
        return max(row.pressure(float(loads.max())) for row, loads in zip(self.bearing.rows, self.loads, strict=True))


def distribute(
    bearing: RowSet, radial: float, axial: float = 0, *, tilt: float | None = 0, moment: tuple[float, float] = (0, 0)
) -> Distribution:
    """The radial load acts along x. The tilt is held in that plane; None leaves it free under the `moment`."""
    lever = bearing.lever
    load = np.array([radial, 0, axial, moment[0] / lever, moment[1] / lever], dtype=float)
    start = np.array([0, 0, 0, (tilt or 0) * lever, 0], dtype=float)
    free = np.array([1, 1, 1, tilt is None, tilt is None], dtype=float)
    return Distribution.at(bearing, at_rest(bearing.response, load, start, free, np.full(5, _STRIDE * lever)))


@lru_cache(maxsize=512)
def closure_under(geometry: InnerGeometry, thrust: float) -> float:
    """The `closed_by` that gives a row with a contact angle this preload."""
    return float(distribute(RowSet([Row(geometry)]), 0, thrust).travel[2])


@lru_cache(maxsize=512)
def lift_off(geometry: InnerGeometry, preload: float, carrying: int = 1, opposing: int = 1) -> float:
    """The thrust on `carrying` rows of a rigidly preloaded set at which the `opposing` ones come free."""
    closure = closure_under(geometry, preload / carrying) + closure_under(geometry, preload / opposing)
    return carrying * float(RowSet([Row(geometry, closed_by=closure)]).response(np.zeros(5))[1][2])
