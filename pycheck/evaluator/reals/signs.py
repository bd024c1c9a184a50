"""The sign that a formula has wherever its variables may lie. A cell is cut until it has one."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise

from flint import arb, ctx, fmpq

from pycheck.evaluator.bounds.cells import Cell
from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals import functions
from pycheck.evaluator.reals.expansions import leading_term
from pycheck.evaluator.reals.far_values import far_values
from pycheck.evaluator.reals.functions import HALF, PI, ZERO, as_real, divided
from pycheck.evaluator.reals.growth import growth
from pycheck.evaluator.reals.irrational import Real, Rigor, ball_of, floor, formula, sign
from pycheck.evaluator.reals.programs import ON_BALLS, Program, has_integrals
from pycheck.evaluator.reals.rewriting import polynomial_in, rebuilt, rewritten, substituted
from pycheck.evaluator.reals.rewriting import value_of as polynomial_at
from pycheck.evaluator.reals.symbolic import (
    MAX_NODES,
    End,
    Symbolic,
    fraction_of,
    region_of,
    vanishes,
)

MAX_CUTS = 24
"""Of a cell, where a periodic function or a floor changes."""
MAX_IDENTITY_NODES = 300
FAR = 1 << 40
_SLICES = 16


def _refusal() -> Undecided:
    return Undecided("the value depends on a variable")


def side(x: Symbolic) -> int:
    last = max(x.variables)
    region = region_of(last)
    if isinstance(region, End):
        return _at_end(x, last, region)
    if x.nodes > MAX_NODES:
        raise Undecided("a formula is too long")
    if x.is_fraction and len(x.variables) == 1 and isinstance(region, Cell):
        effort.charge(2 * x.nodes)
        with suppress(Undecided):
            numerator, denominator = fraction_of(x, region.sign)
            return region.sign(numerator) * region.sign(denominator)
    if not any(isinstance(region_of(serial), End) for serial in x.variables) and vanishes(x):
        return 0
    if not all(isinstance(region_of(serial), Cell | End) for serial in x.variables):
        raise _refusal()
    return _by_parts(x)


def _at_end(x: Symbolic, serial: int, end: End) -> int:
    with suppress(Undecided):
        found = leading_term(x, serial)
        end.is_touched |= not found.terms or found.start != 0
        return sign(found.terms[0][1]) if found.terms else 0
    end.is_touched = True
    if vanishes(x):
        return 0
    with suppress(Undecided):
        return _by_parts(x)
    with suppress(Undecided):
        if not (factor := growth(x, end.is_far, FAR).signed).contains(0):
            return 1 if factor > 0 else -1
    rungs, rigor = far_values(x, end)
    for found_side in (1, -1):
        if all(found_side * value > 0 for rung in rungs[-3:] for value in rung):
            name = "positive" if found_side > 0 else "negative"
            effort.estimate(f"a difference seems to stay {name}", rigor is Rigor.ESTIMATED)
            return found_side
    raise _refusal()


def _by_parts(x: Symbolic) -> int:
    effort.charge(2)
    match x.operation, x.operands:
        case "mul" | "div", (u, v):
            return (first := sign(u)) and first * sign(v)
        case "pow", (u, n) if type(n) is not Symbolic:
            return int(sign(u) ** int(n))
        case "pow" | "real power" | "rpow", (u, _) if sign(u) > 0:
            return 1
        case "exp" | "factorial", _:
            return 1
        case "abs", (u,):
            return abs(sign(u))
        case "sqrt", (u,):
            return max(sign(u), 0)
        case "atan", (u,):
            return sign(u)
        case "log" | "log of size", (u,):
            return (first := sign(u)) and sign(first * u - 1)
        case "sub", (u, v) if functions.is_plain_zero(v) or functions.is_plain_zero(u):
            return sign(u) - sign(v)
        case "sub", (u, v) if (inner := _inside(u, v)) is not None:
            return sign(inner)
    cell = region_of(*x.variables) if len(x.variables) == 1 else None
    if isinstance(cell, Cell) and (found := _in_cell(x, cell)) is not None:
        return found
    if x.operation in ("add", "sub"):
        with suppress(Undecided):
            if (found := _of_like_terms(x)) is not None:
                return found
    if _is_identity(x):
        return 0
    raise _refusal()


def _inside(u: Real, v: Real) -> Real | None:
    """A simpler difference with the sign of u - v, if a rising function can be undone."""
    for outer, other, turn in ((u, v, 1), (v, u, -1)):
        if type(outer) is not Symbolic or outer.operation not in ("exp", "sqrt", "log of size"):
            continue
        inner, is_alike = outer.operands[0], getattr(other, "operation", "") == outer.operation
        if type(other) is Symbolic and not is_alike:
            continue
        if outer.operation == "exp" and (is_alike or sign(other) > 0):
            return turn * (inner - (other.operands[0] if is_alike else functions.logarithm(other)))
        if outer.operation == "sqrt" and sign(inner) > 0 and sign(other) > 0:
            return turn * (inner - (other.operands[0] if is_alike else other * other))
        if outer.operation == "log of size" and not is_alike and sign(inner) > 0:
            return turn * (inner - functions.exponential(as_real(other)))
    return None


def _of_like_terms(x: Symbolic) -> int | None:
    """If neither term can cancel the other. To ask is to cut, so a bare variable is not asked."""
    first, second = x.operands
    if all(getattr(term, "is_fraction", False) and term.nodes < 3 for term in x.operands):
        return None
    a, b = sign(first), sign(second) * (1 if x.operation == "add" else -1)
    return None if a * b < 0 else a or b


def _in_cell(x: Symbolic, cell: Cell) -> int | None:
    (serial,) = x.variables
    if x.operation in ("sin", "cos") and _cut_at_levels(x.operands[0], cell, x.operation):
        return sign(substituted(x, Symbolic("variable", serial), cell.member))
    if (p := polynomial_in(x, serial)) is not None:
        while p and not sign(p[-1]):
            p.pop()
        if len(p) <= 3:
            cell.cut(_roots(p))
            return sign(polynomial_at(p, cell.member))
    if has_integrals(x) or (program := Program(x)).rigor > Rigor.ENCLOSED:
        return None
    with ctx.workprec(64):
        run, slices = program.on(ON_BALLS), [arb(0, float("inf"))]
        if cell.low is not None and cell.high is not None:
            low, high = ball_of(cell.low), ball_of(cell.high)
            ends = [low + (high - low) * k / _SLICES for k in range(_SLICES + 1)]
            slices = [a.union(b) for a, b in pairwise(ends)]
        return next((s for s in (1, -1) if all(s * run(ball) > 0 for ball in slices)), None)


def _roots(p: Sequence[Real]) -> list[Real]:
    if len(p) < 3:
        return [divided(-p[0], p[1])] if len(p) == 2 else []
    discriminant = p[1] * p[1] - 4 * p[0] * p[2]
    if sign(discriminant) < 0:
        return []
    return [divided(-p[1] + s * functions.root(discriminant), 2 * p[2]) for s in (1, -1)]


def _cut_at_levels(u: Real, cell: Cell, function: str) -> bool:
    """Cut a bounded cell where this function of a linear formula is 0, or for `floor` jumps."""
    p = polynomial_in(u, *u.variables)
    if p is None or len(p) != 2 or cell.low is None or cell.high is None or not sign(p[1]):
        return False
    unit, offset = (fmpq(1), ZERO) if function == "floor" else (PI, HALF * (function == "cos"))
    levels = [ball_of(divided(polynomial_at(p, x), unit)) for x in (cell.low, cell.high)]
    first, last = sorted(float(level.mid()) for level in levels)
    if not (last - first < MAX_CUTS and abs(first) < 1e9):
        return False
    crossed = range(int(first) - 2, int(last) + 3)
    cell.cut([divided(functions.times(k + offset, unit) - p[0], p[1]) for k in crossed])
    return True


def resolved(x: Real) -> Real:
    """An analytic formula with the same values, where its variables lie. It meets no junk."""

    def rewrite(part: Symbolic, operands: Sequence[Real]) -> Real:
        u: Real = operands[0] if operands else part
        match part.operation:
            case "div" if not sign(operands[1]):
                return divided(u, ZERO)
            case "abs":
                return functions.times(sign(u), u)
            case "sqrt" if sign(u) <= 0:
                return functions.root(fmpq(sign(u)))
            case "log of size" if type(u) is Symbolic:
                return formula("log", functions.times(s, u)) if (s := sign(u)) else ZERO
            case "real power" if sign(u) < 0:
                angle = functions.cosine(operands[1] * PI)
                return functions.times(functions.real_power(-u, operands[1]), angle)
            case "real power" if not sign(u):
                return fmpq(not sign(operands[1]))
            case "floor" if type(u) is Symbolic:
                cell = region_of(*u.variables) if len(u.variables) == 1 else None
                if not isinstance(cell, Cell) or not _cut_at_levels(u, cell, "floor"):
                    raise _refusal()
                return fmpq(floor(substituted(u, Symbolic("variable", *u.variables), cell.member)))
            case "truncated sub" | "rounded div" | "mod":
                raise _refusal()
        return rebuilt(part, operands)

    return rewritten(x, rewrite)


def _is_identity(x: Symbolic) -> bool:
    """SymPy is asked only about a formula that Arb finds to be 0 at a place of no significance."""
    cells = {serial: region_of(serial) for serial in sorted(x.variables)}
    if x.nodes > MAX_IDENTITY_NODES or has_integrals(x) or Program(x).rigor is not Rigor.EXACT:
        return False
    value: Real = x
    for k, (serial, cell) in enumerate(cells.items()):
        if not isinstance(cell, Cell):
            return False
        place = cell.member
        if not cell.is_whole:
            room = fmpq(1) if cell.high is None else cell.high - place
            place += room * fmpq(3 + 2 * k, 17 + 5 * k)
        elif cell.high is None:
            place += 2 + k
        value = substituted(value, Symbolic("variable", serial), place)
    if not ball_of(value).contains(0):
        return False
    smooth = resolved(x)
    if type(smooth) is not Symbolic:
        return not sign(smooth)
    from pycheck.evaluator.reals.sympy_bridge import is_identically_zero

    return is_identically_zero(smooth)
