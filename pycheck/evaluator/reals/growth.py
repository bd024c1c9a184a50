"""Rigorous bounds on a formula, for all values of its variable past some start."""

from dataclasses import dataclass, replace
from functools import reduce

from flint import arb, ctx, fmpq

from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals import functions
from pycheck.evaluator.reals.functions import HALF, ONE, ZERO, as_real, plus, times
from pycheck.evaluator.reals.irrational import PRECISION, Real, Rigor, ball_of, rigor_of, sign
from pycheck.evaluator.reals.rewriting import polynomial_in
from pycheck.evaluator.reals.symbolic import Symbolic

Scale = tuple[Real, Real, Real, Real]
"""The exponents of t!, eᵗ, t and log t. The first that is not 0 decides how it grows."""

FLAT: Scale = (ZERO, ZERO, ZERO, ZERO)
_LINEAR: Scale = (ZERO, ZERO, ONE, ZERO)
_LOGARITHMIC: Scale = (ZERO, ZERO, ZERO, ONE)
_UP_TO_ONE, _EITHER_SIGN = arb(0).union(arb(1)), arb(0, 1)


def _refusal() -> Undecided:
    return Undecided("no bound is known for a formula")


def ratio(a: Scale, b: Scale, power: Real = -ONE) -> Scale:
    """That of a times a power of b."""
    first, second, third, fourth = (plus(x, times(power, y)) for x, y in zip(a, b, strict=True))
    return first, second, third, fourth


def direction(scale: Scale) -> int:
    """Whether it tends to ∞, is 1, or tends to 0."""
    return next((side for x in scale if (side := sign(x))), 0)


@dataclass(frozen=True)
class Growth:
    """At each t, the value is its scale times a number in the ball `factor`, or ± that."""

    factor: arb
    scale: Scale = FLAT
    alternates: bool = False

    @property
    def signed(self) -> arb:
        return self.factor * _EITHER_SIGN if self.alternates else self.factor

    @property
    def is_sharp(self) -> bool:
        """Whether the scale also bounds it from below."""
        return not self.factor.contains(0)


def size_at(scale: Scale, t: int) -> arb:
    bases = (arb(t + 1).lgamma(), arb(t), arb(t).log(), arb(t).log().log())
    return sum((ball_of(x) * base for x, base in zip(scale, bases, strict=True)), arb(0)).exp()


def steepest(scale: Scale, start: int) -> arb:
    """A bound on the slope of its logarithm from the start on, if it tends to 0."""
    factorials, rate, power, logs = map(ball_of, scale)
    rising = (power.max(arb(0)) + logs.max(arb(0)) / arb(start).log()) / start
    return factorials * arb(start).log() + rate + rising


def _greatest(scale: Scale, start: int) -> arb:
    """For a scale that tends to 0."""
    power, logs = ball_of(scale[2]), ball_of(scale[3])
    if sign(scale[0]) or sign(scale[1]):
        is_falling = steepest(scale, start) < 0
    else:
        is_falling = not sign(scale[2]) or power + logs.max(arb(0)) / arb(start).log() < 0
    if not is_falling:
        raise _refusal()
    return size_at(scale, start)


class _Bounds:
    def __init__(self, serial: int, is_far: bool, start: int) -> None:
        self._serial, self._is_far, self._start = serial, is_far, start
        self._known: dict[int, tuple[Real, Growth]] = {}

    def of(self, x: Real) -> Growth:
        if id(x) not in self._known:
            effort.spend(2)
            if rigor_of(x) > Rigor.ENCLOSED:
                raise _refusal()
            found = self._applied(x) if type(x) is Symbolic else Growth(ball_of(x))
            if not found.factor.is_finite():
                raise _refusal()
            self._known[id(x)] = x, found
        return self._known[id(x)][1]

    def _applied(self, x: Symbolic) -> Growth:
        match x.operation, x.operands:
            case "variable", _:
                return Growth(arb(1), _LINEAR if self._is_far else ratio(FLAT, _LINEAR))
            case "add" | "sub", _ if (p := polynomial_in(x, self._serial)) is not None:
                unit = ONE if self._is_far else -ONE
                terms = [(c, (ZERO, ZERO, k * unit, ZERO)) for k, c in enumerate(p) if sign(c)]
                growths = (Growth(self.of(c).factor, scale) for c, scale in terms)
                return reduce(self._sum, growths, Growth(arb(0)))
            case "add" | "sub", (u, v):
                b = self.of(v)
                return self._sum(self.of(u), b if x.operation == "add" else _negative(b))
            case "mul", (u, v):
                return _product(self.of(u), self.of(v))
            case "div", (u, v):
                return _product(self.of(u), _power(self.of(v), -ONE))
            case "pow" | "rpow" | "real power", (u, v) if type(v) is not Symbolic:
                return _power(self.of(u), as_real(v))
            case "pow" | "rpow" | "real power", (u, v) if type(u) is not Symbolic and u:
                if sign(u) < 0 and x.operation != "pow":
                    raise _refusal()
                size = self._exponential(times(functions.logarithm(abs(as_real(u))), v))
                return replace(size, alternates=sign(u) < 0)
            case "sqrt", (u,):
                return _power(self.of(u), HALF)
            case "abs", (u,):
                return Growth(abs(self.of(u).factor), self.of(u).scale)
            case "floor", (u,):
                return self._sum(self.of(u), Growth(-_UP_TO_ONE))
            case "exp", (u,):
                return self._exponential(u)
            case "log" | "log of size", (u,):
                return self._near_one(u) or self._logarithm(self.of(u))
            case "sin" | "cos" | "atan", (u,):
                return self._bounded(x.operation, self.of(u))
            case "factorial", (u,):
                return self._factorial(u)
        raise _refusal()

    def _range(self, a: Growth, scale: Scale = FLAT) -> arb:
        """Its values, in units of a scale that is at least its own."""
        relative = ratio(a.scale, scale)
        if (side := direction(relative)) > 0:
            raise _refusal()
        return a.signed * (_UP_TO_ONE * _greatest(relative, self._start) if side else 1)

    def _sum(self, a: Growth, b: Growth) -> Growth:
        if a.factor.is_zero() or b.factor.is_zero():
            return b if a.factor.is_zero() else a
        scale = a.scale if direction(ratio(a.scale, b.scale)) >= 0 else b.scale
        return Growth(self._range(a, scale) + self._range(b, scale), scale)

    def _linear(self, u: Real) -> tuple[Real, Real] | None:
        p = polynomial_in(u, self._serial) if self._is_far else None
        if p is None or any(map(sign, p[2:])):
            return None
        return p[0], p[1] if len(p) > 1 else ZERO

    def _exponential(self, u: Real) -> Growth:
        if linear := self._linear(u):
            return Growth(ball_of(linear[0]).exp(), (ZERO, linear[1], ZERO, ZERO))
        a = self.of(u)
        if direction(a.scale) <= 0:
            return Growth(self._range(a).exp())
        if not a.signed < 0:
            raise _refusal()
        slower = ratio(_LINEAR, a.scale)
        if (side := direction(slower)) > 0:
            return Growth(_UP_TO_ONE)
        rate = a.factor / _greatest(slower, self._start) if side else a.factor
        if not rate < -1e-9:
            return Growth(_UP_TO_ONE)
        return Growth(_UP_TO_ONE, (ZERO, rate.upper().max(arb(-1000)).upper().fmpq(), ZERO, ZERO))

    def _near_one(self, u: Symbolic) -> Growth | None:
        """The logarithm of 1 ± v, for a small v."""
        if (
            u.operation not in ("add", "sub")
            or type(u.operands[0]) is Symbolic
            or u.operands[0] != 1
        ):
            return None
        v = self.of(u.operands[1])
        if direction(v.scale) >= 0 or not abs(self._range(v)) < 0.5:
            return None
        v = v if u.operation == "add" else _negative(v)
        return replace(v, factor=v.factor / (1 + self._range(v).union(arb(0))))

    def _logarithm(self, a: Growth) -> Growth:
        factorials, rate, power, logs = a.scale
        if not a.is_sharp or sign(factorials) or sign(logs):
            raise _refusal()
        total = Growth(abs(a.factor).log())
        for exponent, scale in ((power, _LOGARITHMIC), (rate, _LINEAR)):
            total = self._sum(total, Growth(ball_of(exponent), scale)) if sign(exponent) else total
        return total

    def _bounded(self, name: str, a: Growth) -> Growth:
        if (side := direction(a.scale)) > 0:
            return Growth(_EITHER_SIGN * (2 if name == "atan" else 1))
        if side and name == "sin":
            return replace(a, factor=a.factor * self._range(a).sinc())
        return Growth(getattr(self._range(a), name)())

    def _factorial(self, u: Real) -> Growth:
        shift, slope = self._linear(u) or (None, None)
        if type(shift) is not fmpq or slope != 1 or shift.q != 1 or not 0 <= shift < 100:
            raise _refusal()
        excess = (1 + _UP_TO_ONE * arb(shift) / self._start) ** int(shift.p)
        return Growth(excess, (ONE, ZERO, shift, ZERO))


def _negative(a: Growth) -> Growth:
    return replace(a, factor=-a.factor)


def _product(a: Growth, b: Growth) -> Growth:
    return Growth(a.factor * b.factor, ratio(a.scale, b.scale, ONE), a.alternates or b.alternates)


def _power(a: Growth, p: Real) -> Growth:
    is_whole = type(p) is fmpq and p.q == 1
    if is_whole and a.is_sharp:
        factor = a.factor ** int(p.p)
    elif is_whole and p >= 0:
        factor = _EITHER_SIGN * a.factor.abs_upper() ** int(p.p) if p else arb(1)
    elif a.signed > 0:
        factor = a.factor ** ball_of(p)
    else:
        raise _refusal()
    return Growth(factor, ratio(FLAT, a.scale, p), a.alternates and bool(p.p % 2))


def growth(x: Symbolic, is_far: bool, start: int) -> Growth:
    """Of a formula in one variable, which is t if it is far, and 1/t if not.

    >>> from pycheck.evaluator.reals.symbolic import variable
    >>> t = variable()
    >>> found = growth(functions.exponential(-t) * (t * t + 1), True, 64)
    >>> found.scale, bool(1 in found.factor), bool(found.factor < 1.001)
    ((0, -1, 2, 0), True, True)
    """
    if len(x.variables) != 1:
        raise _refusal()
    with ctx.workprec(PRECISION), effort.certain():
        return _Bounds(max(x.variables), is_far, start).of(x)
