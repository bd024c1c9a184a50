"""A formula as a list of steps, each part once, to be run many times on Arb's balls."""

import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from math import prod
from typing import Any

from flint import acb, arb, fmpz

from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals.irrational import Real, Rigor, ball_of, rigor_of
from pycheck.evaluator.reals.symbolic import INTEGRALS, Symbolic

Operations = Mapping[str, Callable[..., Any]]

_NAN = arb("nan")
_HUGE = arb((1, 1 << 16))


def parts_of(x: Real) -> Iterator[Real]:
    """Each once, after its operands. An integral and a number are not opened."""
    seen, stack = {id(x)}, [x]
    while stack:
        waiting = (y for y in operands_of(stack[-1]) if id(y) not in seen)
        if (operand := next(waiting, stack)) is stack:
            yield stack.pop()
        else:
            seen.add(id(operand))
            stack.append(operand)


def operands_of(x: Real) -> Sequence[Real]:
    is_leaf = type(x) is not Symbolic or x.operation == "variable" or x.operation in INTEGRALS
    return () if is_leaf else x.operands


def has_integrals(x: Real) -> bool:
    return any(type(part) is Symbolic and part.operation in INTEGRALS for part in parts_of(x))


def _whole(x: arb) -> fmpz | None:
    """FLINT ends the process if it is asked for an integer that is too long."""
    return x.unique_fmpz() if abs(x) < _HUGE else None


def _power(x: Any, n: arb) -> Any:
    """A natural exponent. Arb's own power does not take a ball around 0, nor a huge sign."""
    if x > 0:
        return x**n
    if (k := _whole(n)) is None:
        return _NAN
    if k < 9:
        return prod([x] * int(k), start=arb(1))
    size = abs(x) ** n if x < 0 or x.is_zero() else arb(0, (x.abs_upper() ** n).upper())
    return -size if k % 2 else size


def _real_power(x: arb, y: arb) -> arb:
    if x.is_zero():
        return arb(1) if y.is_zero() else _NAN if y.contains(0) else x
    return x**y if x > 0 else (-x) ** y * y.cos_pi()


def _whole_quotient(x: arb, y: arb) -> arb:
    a, b = _whole(x), _whole(y)
    return arb(a // b) if a is not None and b is not None and b > 0 else _NAN


_TOTAL: Operations = {
    **{name: getattr(operator, name) for name in ("add", "sub", "mul")},
    **{name: operator.methodcaller(name) for name in ("exp", "sin", "cos")},
}
ON_BALLS: Operations = {
    **_TOTAL,
    "div": lambda x, y: y if y.is_zero() else x / y,
    "pow": _power,
    "abs": abs,
    "atan": arb.atan,
    "floor": lambda x: x.floor() if abs(x) < _HUGE else x + arb(0, 1),
    "sqrt": lambda x: arb(0) if x <= 0 else x.nonnegative_part().sqrt(),
    "log": arb.log,
    "log of size": lambda x: x if x.is_zero() else abs(x).log(),
    "rpow": operator.pow,
    "real power": _real_power,
    "factorial": lambda x: (x + 1).gamma(),
    "truncated sub": lambda x, y: (x - y).max(arb(0)),
    "rounded div": _whole_quotient,
    "mod": lambda x, y: x - y * _whole_quotient(x, y),
}
"""With Lean's junk values. A ball that may meet one, and may not, gives NaN."""


def _any_phase(name: str) -> Callable[[arb], arb]:
    return lambda x: arb(0, 1) if abs(x) > 4 else getattr(x, name)()


_FRACTION = arb(0.5, 0.5)
AT_ANY_PHASE: Operations = {
    **ON_BALLS,
    **{name: _any_phase(name) for name in ("sin", "cos")},
    "floor": lambda x: x - _FRACTION if abs(x) > 4 else x.floor(),
    "rounded div": lambda x, y: x / y - _FRACTION if y > 0 else _NAN,
    "mod": lambda _, y: y * _FRACTION if y > 0 else _NAN,
}
"""What is periodic has all its values at once, since no few places meet its zeros."""


def _continuations(is_analytic: bool) -> Operations:
    """Those of the real functions. If asked, they give NaN where they are not analytic."""
    nowhere = acb(_NAN)

    def off_the_cuts(x: acb) -> bool:
        return not x.real.contains(0) or bool(abs(x.imag) < 1)

    def whole_power(x: acb, n: acb) -> acb:
        k = _whole(n.real)
        return nowhere if k is None or not n.is_exact() else x**k

    def positive_power(x: acb, y: acb) -> acb:
        return x.pow(y) if x.real > 0 else nowhere

    return {
        **_TOTAL,
        "div": operator.truediv,
        "pow": whole_power,
        "abs": lambda x: x.real_abs(is_analytic),
        "atan": lambda x: x.atan() if off_the_cuts(x) else nowhere,
        "floor": lambda x: x.real_floor(is_analytic),
        "sqrt": lambda x: x.real_sqrt(is_analytic),
        "log": lambda x: x.log() if x.real > 0 else nowhere,
        "log of size": lambda x: x.log() if x.real > 0 else (-x).log() if x.real < 0 else nowhere,
        "rpow": positive_power,
        "real power": positive_power,
    }


ON_COMPLEX_BALLS = {is_analytic: _continuations(is_analytic) for is_analytic in (False, True)}


class Program:
    """A formula whose variables all take the one value that it is run on."""

    def __init__(self, x: Real) -> None:
        parts = list(parts_of(x))
        self.numbers = [part for part in parts if type(part) is not Symbolic]
        self.rigor = max(map(rigor_of, self.numbers), default=Rigor.EXACT)
        position = {id(number): i for i, number in enumerate(self.numbers, start=1)}
        self._steps: list[tuple[str, int, int]] = []
        for part in parts:
            if type(part) is not Symbolic:
                continue
            if part.operation == "variable":
                position[id(part)] = 0
                continue
            if part.operation not in ON_BALLS:
                raise Undecided("a formula has a part that only has an estimate")
            first, *second = (position[id(operand)] for operand in part.operands)
            self._steps.append((part.operation, first, second[0] if second else -1))
            position[id(part)] = len(self.numbers) + len(self._steps)
        self._result = position[id(x)]
        effort.charge(len(parts))

    def is_tame(self, least: float, most: float) -> bool:
        """Whether none of its numbers is so large or small that an estimate might miss it."""
        sizes = (abs(ball_of(number)) for number in self.numbers)
        return all(size.is_zero() or least < size < most for size in sizes)

    def on(self, operations: Operations, kind: type = arb) -> Callable[[Any], Any]:
        """At the precision that is set now."""
        numbers = [kind(ball_of(number)) for number in self.numbers]
        if any(name not in operations for name, _, _ in self._steps):
            raise Undecided("a formula has a part that is not defined between the integers")
        steps = [(operations[name], first, second) for name, first, second in self._steps]
        result, cost = self._result, 1 + len(steps) // 3

        def run(x: Any) -> Any:
            effort.charge(cost)
            values = [x, *numbers]
            for function, i, j in steps:
                values.append(function(values[i]) if j < 0 else function(values[i], values[j]))
            return values[result]

        return run
