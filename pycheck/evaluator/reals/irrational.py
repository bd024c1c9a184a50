"""Real numbers past ℚ: a formula, and an Arb ball around its value.

A ball settles a sign unless it holds 0. Then an algebraic number is decided by FLINT's `qqbar`,
and any other only if SymPy rewrites it to 0. The value of an integral or a sum has a ball alone.
"""

import operator
from collections.abc import Callable, Iterator
from enum import IntEnum
from itertools import count, islice
from math import prod
from typing import Any

from flint import arb, ctx, fmpq, fmpz
from flint.types._gr import gr_real_qqbar_ctx  # type: ignore[import-not-found]

from pycheck.evaluator.limits import NotEvaluable, Undecided, effort
from pycheck.evaluator.reals.symbolic import Formula, Symbolic, is_symbolic, vanishes

PRECISION = 256
MAX_PRECISION = 1 << 16
"""For the floor of a large number."""
MAX_EXACT_NODES = 600
MAX_ALGEBRAIC_PARTS = 2000
MAX_ALGEBRAIC_DEGREE = 128
MAX_ALGEBRAIC_BITS = 1 << 20
LEAST_DIGITS = 2
"""Numbers that agree to fewer are not taken to be equal."""

Real = Any
"""An `fmpq`, an `Irrational` or a `Symbolic`."""

_FIELD = gr_real_qqbar_ctx.new()
_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
}
_ON_BALLS: dict[str, Callable[..., arb]] = _ARITHMETIC | {
    "pow": lambda x, n: prod([x] * n, start=arb(1)) if n < 9 else x**n,
    "rpow": lambda x, y: x**y,
    "exp": lambda x: x.exp(),
    "log": lambda x: x.log(),
    "sin": lambda x: x.sin(),
    "cos": lambda x: x.cos(),
    "atan": lambda x: x.atan(),
    "pi": lambda: arb.pi(),
}
_RISING = ("exp", "log", "atan")
_serial = count()


class Rigor(IntEnum):
    """What the ball of a number is worth. A formula has the greatest of its parts'."""

    EXACT = 0
    ENCLOSED = 1
    ESTIMATED = 2
    ROUGH = 3
    """An estimate that may agree with a statement, but is no evidence against it."""


class Irrational(Formula):
    """Its value may still be rational, as that of √2 · √2 is. `rpow` and `log` take positives."""

    __slots__ = ("ball", "rigor")

    def __init__(self, operation: str, *operands: Any) -> None:
        super().__init__(operation, *operands)
        effort.charge(4)
        with ctx.workprec(PRECISION):
            balls = [ball_of(x) for x in operands]
            if operation == "pow":
                balls[1] = operands[1]
            self.ball: arb = _ON_BALLS[operation](*balls)
        self.rigor = max(map(rigor_of, operands), default=Rigor.EXACT)

    def joined(self, operation: str, *operands: Any) -> Real:
        if operation == "mul" and any(type(x) is not Irrational and _is(x, 0) for x in operands):
            return fmpq(0)
        return formula(operation, *operands)

    def __eq__(self, other: object) -> bool:
        return self is other or sign(self - other) == 0

    def __hash__(self) -> int:
        raise NotEvaluable("an irrational number has no key")

    def __bool__(self) -> bool:
        return sign(self) != 0

    def __lt__(self, other: Real) -> bool:
        return sign(self - other) < 0

    def __le__(self, other: Real) -> bool:
        return sign(self - other) <= 0

    def __gt__(self, other: Real) -> bool:
        return sign(self - other) > 0

    def __ge__(self, other: Real) -> bool:
        return sign(self - other) >= 0

    def __abs__(self) -> Real:
        return self if sign(self) >= 0 else -self


def _is(x: Real, n: int) -> bool:
    return isinstance(x, int | fmpq) and x == n


def ball_of(x: Real) -> arb:
    return x.ball if type(x) is Irrational else arb(x)


def rigor_of(x: Real) -> Rigor:
    return x.rigor if type(x) is Irrational else Rigor.EXACT


def approximate(ball: arb, rigor: Rigor) -> Irrational:
    """A number of which nothing is known but its ball."""
    x = Irrational.__new__(Irrational)
    Formula.__init__(x, "approximate", next(_serial))
    x.ball, x.rigor = ball, rigor
    return x


def doubted(x: Real, rigor: Rigor) -> Real:
    """The same number, reached in a way that is worth no more than this."""
    return x + approximate(arb(0), rigor) if rigor > max(rigor_of(x), Rigor.ENCLOSED) else x


def formula(operation: str, *operands: Real) -> Real:
    return (Symbolic if is_symbolic(*operands) else Irrational)(operation, *operands)


def sign(x: Real) -> int:
    if type(x) is Symbolic:
        return x.side()
    if type(x) is not Irrational:
        return int(x > 0) - int(x < 0)
    if x.ball > 0 or x.ball < 0:
        if x.rigor > Rigor.ENCLOSED:
            effort.estimate(_compared(x), x.rigor is Rigor.ESTIMATED)
        effort.enclosures += x.rigor is Rigor.ENCLOSED
        return 1 if x.ball > 0 else -1
    if x.rigor is Rigor.EXACT and (found := _exact_sign(x)) is not None:
        return found
    digits = agreement(x)
    if digits < LEAST_DIGITS or not effort.may_estimate:
        raise Undecided("two real numbers are too close to tell apart, and not known to be equal")
    effort.agree(digits, x.rigor <= Rigor.ENCLOSED, x.rigor is Rigor.ROUGH)
    return 0


def _exact_sign(x: Irrational) -> int | None:
    if (value := _algebraic(x)) is not None:
        return int(_FIELD.cmp(value, _FIELD(0)))
    if x.operation == "sub" and all(type(y) is Irrational for y in x.operands):
        left, right = x.operands
        if left.operation == right.operation and left.operation in _RISING:
            return sign(left.operands[0] - right.operands[0])
    if x.nodes <= MAX_EXACT_NODES:
        from pycheck.evaluator.reals.sympy_bridge import is_zero

        if vanishes(x) or is_zero(x):
            return 0
    return None


def _sides(x: Irrational) -> tuple[Real, Real]:
    return (x.operands[0], x.operands[1]) if x.operation == "sub" else (x, 0)


def _compared(x: Irrational) -> str:
    return " against ".join(decimal(side) for side in _sides(x))


def agreement(difference: Irrational) -> int:
    """To how many digits its two sides are the same; for small ones, how many decimals."""
    size = arb(1).max(ball_of(_sides(difference)[0]).abs_lower())
    gap = difference.ball.abs_upper() / size
    if not gap.is_finite():
        return 0
    return min(int(-float(gap.log().mid()) / 2.303), 70) if gap > 0 else 70


def decimal(x: Real) -> str:
    """With the digits that are known, up to twelve."""
    if type(x) is not Irrational:
        return spelled(x)
    if x.ball.contains(0):
        return "≈0"
    digits = min(max(int(x.ball.rel_accuracy_bits() * 0.3), 2), 12)
    return f"≈{x.ball.mid().str(digits, radius=False)}"


def _operands_first(x: Irrational) -> Iterator[Irrational]:
    """Each part once. A power or a recurrence uses the same part many times over."""
    seen, stack = {id(x)}, [x]
    while stack:
        waiting = (y for y in stack[-1].operands if type(y) is Irrational and id(y) not in seen)
        if (operand := next(waiting, None)) is None:
            yield stack.pop()
        else:
            seen.add(id(operand))
            stack.append(operand)


def _algebraic(x: Irrational) -> Any:
    """As FLINT's exact number; `None` if it may be transcendental, or is too large."""
    parts, roots = list(islice(_operands_first(x), MAX_ALGEBRAIC_PARTS + 1)), {}
    for part in parts:
        if part.operation == "rpow" and type(part.operands[1]) is fmpq:
            base, exponent = part.operands
            roots[str(base) if type(base) is fmpq else id(base), exponent.q] = int(exponent.q)
        elif part.operation not in (*_ARITHMETIC, "pow"):
            return None
    if len(parts) > MAX_ALGEBRAIC_PARTS or prod(roots.values()) > MAX_ALGEBRAIC_DEGREE:
        return None
    if _bits_of(parts) > MAX_ALGEBRAIC_BITS:
        return None
    effort.charge(len(parts) * (5 + prod(roots.values()) ** 2 // 2))
    known: dict[int, Any] = {}
    for part in parts:
        left, right = (
            known[id(y)] if type(y) is Irrational else _FIELD(str(fmpq(y))) for y in part.operands
        )
        known[id(part)] = _ARITHMETIC.get(part.operation, _FIELD.pow)(left, right)
    return known[id(x)]


def _bits_of(parts: list[Irrational]) -> int:
    """Roughly, for the last. Each squaring in a recurrence doubles them."""
    bits: dict[int, int] = {}
    for part in parts:
        left, right = (
            bits[id(y)] if type(y) is Irrational else fmpq(y).height_bits() for y in part.operands
        )
        is_power = part.operation == "pow"
        bits[id(part)] = left * abs(part.operands[1]) if is_power else left + right
    return bits[id(parts[-1])]


def is_rational(x: Real) -> bool:
    if type(x) is fmpq:
        return True
    if type(x) is Irrational and x.operation == "pi":
        return False
    if type(x) is not Irrational or (value := _algebraic(x)) is None:
        raise Undecided("a real number is not known to be rational, nor to be irrational")
    # Its denominator is the least that makes it an algebraic integer.
    return bool(_FIELD.floor(whole := _FIELD.numerator(value)) == whole)


def floor(x: Real) -> Any:
    if type(x) is Symbolic:
        return Symbolic("floor", x)
    if type(x) is not Irrational:
        return int(fmpq(x).floor())
    ball, precision = x.ball, PRECISION
    while not ball.rad() < 0.25:
        precision *= 4
        if precision > MAX_PRECISION or x.rigor is not Rigor.EXACT:
            raise Undecided("a real number is too large for its floor to be known")
        ball = _refined(x, precision)
    with ctx.workprec(precision):
        if precision > PRECISION and (whole := ball.floor().unique_fmpz()) is not None:
            return int(whole)
        nearest = (ball.mid() + 0.5).floor().unique_fmpz()
    if nearest is None:
        raise Undecided("a real number is too large for its floor to be known")
    return int(nearest) - (sign(x - int(nearest)) < 0)


def _refined(x: Irrational, precision: int) -> arb:
    """Its ball, computed again with more bits."""
    known: dict[int, arb] = {}
    with ctx.workprec(precision):
        for part in _operands_first(x):
            effort.charge(1 + precision // 4096)
            balls = [known[id(y)] if type(y) is Irrational else arb(y) for y in part.operands]
            if part.operation == "pow":
                balls[1] = part.operands[1]
            known[id(part)] = _ON_BALLS[part.operation](*balls)
    return known[id(x)]


def positive_power(x: Real, y: Real) -> Real:
    """x ^ y for x > 0."""
    if _is(x, 1) or _is(y, 0):
        return fmpq(1)
    if type(x) is fmpq and type(y) is fmpq and y.q < 1000 and abs(y.p) * x.height_bits() < 1 << 20:
        top, bottom = (fmpz(n).root(int(y.q)) for n in (x.p, x.q))
        if top**y.q == x.p and bottom**y.q == x.q:
            return fmpq(top, bottom) ** int(y.p)
    return formula("rpow", x, y)


def logarithm(x: Real) -> Real:
    """For x > 0."""
    if type(x) is Irrational and x.operation == "exp":
        return x.operands[0]
    return fmpq(0) if _is(x, 1) else formula("log", x)


def quotient(x: Real, y: Real) -> Real:
    """For y ≠ 0. A rational quotient of logarithms is found, since `logb` is defined as one."""
    if _is(x, 0):
        return fmpq(0)
    if not isinstance(x, Formula) and not isinstance(y, Formula):
        return x / y
    result = formula("div", x, y)
    if all(type(z) is Irrational and z.operation == "log" for z in (x, y)):
        value, base = x.operands[0], y.operands[0]
        guess = fmpq(round(float(result.ball.mid()) * 720), 720)
        if type(value) is type(base) is fmpq:
            power = positive_power(base, guess)
            return guess if type(power) is fmpq and power == value else result
    return result


_SIGNS = {"add": "+", "sub": "-", "mul": "*", "div": "/", "pow": "^"}


def spelled(x: Real) -> str:
    """As Lean would read it, where a real number is expected."""
    if type(x) is not Irrational:
        return str(fmpq(x) if type(x) is int else x).replace("/", " / ")
    if x.rigor is not Rigor.EXACT or x.nodes > MAX_EXACT_NODES:
        return decimal(x)
    parts = [
        f"({text})" if " " in text or "-" in text else text for text in map(spelled, x.operands)
    ]
    if x.operation == "sub" and _is(x.operands[0], 0):
        return f"-{parts[1]}"
    if x.operation in _SIGNS:
        return f" {_SIGNS[x.operation]} ".join(parts)
    if x.operation == "rpow":
        is_root = type(x.operands[1]) is fmpq and x.operands[1] == fmpq(1, 2)
        return f"Real.sqrt {parts[0]}" if is_root else f"({parts[0]} : ℝ) ^ ({parts[1]} : ℝ)"
    return " ".join([f"Real.{x.operation.replace('atan', 'arctan')}", *parts])
