"""Estimates of integrals within integrals, by product rules on NumPy's arrays.

Each variable has an axis, so a part of the integrand is computed only for the variables that it
has. Integrals of the same shape, as the entries of a kernel's matrix are, share one table.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from math import inf, prod
from typing import Any

import numpy as np
from flint import arb
from numpy.typing import NDArray

from pycheck.evaluator.analysis.quadrature import TABLES, TAME
from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals.far_values import estimated
from pycheck.evaluator.reals.irrational import Real, Rigor, ball_of, rigor_of
from pycheck.evaluator.reals.programs import operands_of, parts_of
from pycheck.evaluator.reals.symbolic import INTEGRALS, Symbolic

Array = NDArray[np.float64]
Grid = tuple[str, int, int]
"""The kind of an integral, its number of nodes, and on a circle how far they are turned."""

TOLERANCE = 2e-14
MAX_POINTS = 2_500_000
MAX_WORK = 300_000_000
MAX_TABLES = 400
_COUNTS = {True: (16, 32, 64, 128, 256, 512), False: (4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128)}
"""For one variable, and for several."""
_REACH = 4
"""Half the nodes of an infinite range lie about this near."""

_OPERATIONS: Mapping[str, Callable[..., Any]] = {
    **{"add": np.add, "sub": np.subtract, "mul": np.multiply, "pow": np.power, "abs": np.abs},
    **{"exp": np.exp, "sin": np.sin, "cos": np.cos, "atan": np.arctan, "floor": np.floor},
    **{"log": np.log, "rpow": np.power},
    "div": lambda x, y: np.where(y == 0, 0, np.divide(x, y)),
    "sqrt": lambda x: np.sqrt(np.maximum(x, 0)),
    "log of size": lambda x: np.where(x == 0, 0, np.log(np.abs(x))),
    "real power": lambda x, y: np.abs(x) ** y * np.where(x < 0, np.cos(np.pi * y), 1),
}


@dataclass(frozen=True)
class _Shape:
    """An integral, whatever its variables are called. Its own have the last axes."""

    kinds: tuple[str, ...]
    steps: tuple[tuple[Any, ...], ...]


@dataclass(frozen=True)
class _Table:
    values: Array
    size: float
    """The greatest integral of the absolute value."""
    error: float
    """As a share of that."""


@cache
def _rule(kind: str, count: int, turn: int) -> tuple[Array, Array]:
    if kind == "over period":
        # Turned apart, so that no two variables meet, where an integrand may have 0 / 0.
        return (np.arange(count) + (0.3 + turn * 0.382) % 1) / count, np.full(count, 1 / count)
    pairs = [arb.legendre_p_root(count, k, weight=True) for k in range(count)]
    s, weights = (np.array([float(pair[i]) for pair in pairs]) for i in (0, 1))
    if kind == "over line":
        return _REACH * s / (1 - s * s), weights * _REACH * (1 + s * s) / (1 - s * s) ** 2
    if kind == "over ray":
        return _REACH * (1 + s) / (1 - s), weights * 2 * _REACH / (1 - s) ** 2
    return (1 + s) / 2, weights / 2


class _Reading:
    def __init__(self) -> None:
        self.rigor = Rigor.ESTIMATED

    def shape(self, integral: Symbolic) -> tuple[_Shape, list[int]]:
        """With its free variables, in the order of their axes."""
        kinds, bound, body = [], list[int](), integral
        while type(body) is Symbolic and body.operation in INTEGRALS:
            kinds.append(body.operation)
            bound += body.operands[1].variables
            body = body.operands[0]
        free, steps, positions = list[int](), dict[tuple[Any, ...], int](), dict[int, int]()

        def axis(serial: int) -> int:
            if serial in bound:
                return bound.index(serial) - len(bound)
            free.extend([serial] * (serial not in free))
            return free.index(serial)

        for part in parts_of(body):
            effort.charge(1)
            step: tuple[Any, ...]
            if type(part) is not Symbolic:
                self.rigor = max(self.rigor, rigor_of(part))
                step = "number", float(ball_of(part).mid())
                if step[1] and not 1 / TAME < abs(step[1]) < TAME:
                    self.rigor = Rigor.ROUGH
            elif part.operation == "variable":
                step = "variable", axis(*part.variables)
            elif part.operation in INTEGRALS:
                inner, serials = self.shape(part)
                step = "integral", inner, tuple(map(axis, serials))
            elif part.operation in _OPERATIONS:
                step = part.operation, *(positions[id(y)] for y in operands_of(part))
            else:
                raise Undecided("an integrand is not defined between the integers")
            positions[id(part)] = steps.setdefault(step, len(steps))
        return _Shape(tuple(kinds), tuple(steps)), free


def _integrand(shape: _Shape, grids: tuple[Grid, ...]) -> tuple[Any, float]:
    """Its values, and the error of the integrals in it."""
    values, error, count = dict[int, Any](), 0.0, len(grids)
    last_use = {j: i for i, s in enumerate(shape.steps) if s[0] in _OPERATIONS for j in s[1:]}
    for i, (name, *operands) in enumerate(shape.steps):
        if name == "number":
            values[i] = np.float64(operands[0])
        elif name == "variable":
            values[i] = _placed(_rule(*grids[operands[0]])[0], operands, count)
        elif name == "integral":
            table = _table(operands[0], tuple([grids[axis] for axis in operands[1]]))
            values[i], error = _placed(table.values, operands[1], count), max(error, table.error)
        else:
            values[i] = _OPERATIONS[name](*(values[j] for j in operands))
            effort.charge(1 + np.size(values[i]) // 1500)
            for j in {j for j in operands if last_use[j] == i}:
                del values[j]
    return values[len(shape.steps) - 1], error


def _placed(table: Array, axes: Any, count: int) -> Array:
    padded = table.reshape(table.shape + (1,) * (count - len(axes)))
    return np.moveaxis(padded, range(len(axes)), axes)


def _table(shape: _Shape, outer: tuple[Grid, ...]) -> _Table:
    if (shape, outer) not in TABLES:
        if len(TABLES) > MAX_TABLES:
            TABLES.clear()
        TABLES[shape, outer] = _refined(shape, outer)
    table: _Table = TABLES[shape, outer]
    return table


def _refined(shape: _Shape, outer: tuple[Grid, ...]) -> _Table:
    """With more and more nodes, until the values stay or the work is too much."""
    found, change, gain, is_stable = None, inf, 0.0, False
    for count in _COUNTS[len(shape.kinds) == 1]:
        points = prod(grid[1] for grid in outer) * count ** len(shape.kinds)
        if points > MAX_POINTS or points * len(shape.steps) > MAX_WORK:
            break
        turns = enumerate(shape.kinds, start=len(outer))
        own = tuple([(kind, count, turn * (kind == "over period")) for turn, kind in turns])
        values, inner_error = _integrand(shape, outer + own)
        sizes = np.abs(values := np.broadcast_to(values, [grid[1] for grid in outer + own]))
        for grid in reversed(own):
            values, sizes = values @ _rule(*grid)[1], sizes @ _rule(*grid)[1]
        if not np.isfinite(size := float(np.max(sizes))):
            raise Undecided("an integrand is too large for an estimate")
        before, error = change, inf
        if found:
            change = float(np.max(np.abs(values - found.values))) / (size or 1)
            # Only a rule that doubles its nodes can be trusted to go on gaining digits as it has.
            is_doubled = len(shape.kinds) == 1 and 0 < before < inf
            error = change * min(change / before, 1) if is_doubled else change
            # Nodes that lie symmetrically cancel a pole. It shows only in that the size grows on.
            earlier, gain = gain, size - found.size
            is_slowing = gain < 0 or earlier < 0 or gain < 0.6 * earlier
            is_stable = is_stable or abs(gain) <= (0.1 if is_slowing else 1e-7) * size + 1e-15
        found = _Table(np.asarray(values), size, max(error, inner_error, 2e-16))
        is_negligible = error * size < (1e-18 if outer else 1e-15)
        if is_stable and (is_negligible or error < max(TOLERANCE, inner_error)):
            break
    if not found or not is_stable:
        raise Undecided("an integral in several variables does not settle on the nodes tried")
    return found


def estimate(integral: Symbolic) -> Real:
    """For one without free variables. It seems to converge absolutely, or there is no estimate."""
    reading = _Reading()
    with np.errstate(all="ignore"):
        table = _table(reading.shape(integral)[0], ())
    return estimated(arb(float(table.values)), table.error * table.size + 1e-300, reading.rigor)
