"""The functions and sets of a first course in analysis, as values to try for a variable."""

from collections.abc import Callable, Sequence

from flint import fmpq

from pycheck.evaluator.analysis.line_sets import Interval, Run
from pycheck.evaluator.reals.functions import (
    HALF,
    ONE,
    ZERO,
    cosine,
    divided,
    exponential,
    logarithm,
    root,
    sine,
)
from pycheck.evaluator.reals.irrational import Real
from pycheck.evaluator.types.base import PROP, Value
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.functions import CLOSED_FORMS, Written
from pycheck.evaluator.types.numbers import NAT
from pycheck.evaluator.types.reals import REAL

SHAPES: dict[str, Callable[[Real], Real]] = {
    "x": lambda x: x,
    "Real.exp x": exponential,
    "Real.sin x": sine,
    "Real.cos x": cosine,
    "|x|": abs,
    "1 / x": lambda x: divided(ONE, x),
    "Real.exp (-x)": lambda x: exponential(-x),
    "Real.log x": logarithm,
    "Real.sqrt x": root,
    "(if x < 0 then 0 else 1)": lambda x: ZERO if x < 0 else ONE,
}
"""Of a real number x. Each has a multiple that may solve an equation."""

_OTHERS: dict[str, Callable[[Real], Real]] = {
    "x ^ 3": lambda x: x**3,
    "1 - x": lambda x: 1 - x,
    "1 / (1 + x ^ 2)": lambda x: divided(ONE, 1 + x * x),
    "x * (1 - x)": lambda x: x * (1 - x),
    "x / 2": lambda x: x * HALF,
}
_SEQUENCES: dict[str, Callable[[Value], Real]] = {
    "(n : ℝ) + 1": lambda n: REAL.numeral(n) + 1,
    "1 / ((n : ℝ) + 1)": lambda n: divided(ONE, n + 1),
    "(1 / 2 : ℝ) ^ n": lambda n: HALF**n,
    "(-1 : ℝ) ^ n": lambda n: (-ONE) ** n,
    "1 / ((n : ℝ) + 1) ^ 2": lambda n: divided(ONE, (n + 1) ** 2),
    "(2 : ℝ) ^ n": lambda n: fmpq(2) ** n,
    "(-1 : ℝ) ^ n / ((n : ℝ) + 1)": lambda n: divided((-ONE) ** n, n + 1),
    "-(n : ℝ)": lambda n: -REAL.numeral(n),
}
_COMPLEX: dict[str, Callable[[Value], Value]] = {
    "z * z": lambda z: COMPLEX.mul(z, z),
    "Complex.exp z": COMPLEX.exponential,
    "⟨z.re, -z.im⟩": lambda z: (z[0], -z[1]),
    "z⁻¹": COMPLEX.inv,
}
_INTERVALS = {
    "Set.Icc 0 1": Run(ZERO, ONE, True, True),
    "Set.Ioo 0 1": Run(ZERO, ONE),
    "Set.Ioi 0": Run(ZERO),
    "Set.Icc (-1) 1": Run(-ONE, ONE, True, True),
    "Set.Iic 0": Run(None, ZERO, has_high=True),
}


def _written(name: str, forms: dict[str, Callable[[Value], Value]]) -> Sequence[Written]:
    return [Written(f"fun {name} => {text}", function) for text, function in forms.items()]


CLOSED_FORMS[REAL, REAL] = _written("x", SHAPES | _OTHERS)[1:]
CLOSED_FORMS[NAT, REAL] = _written("n", _SEQUENCES)
CLOSED_FORMS[COMPLEX, COMPLEX] = _written("z", _COMPLEX)
CLOSED_FORMS[REAL, PROP] = [Interval(run, text) for text, run in _INTERVALS.items()]
