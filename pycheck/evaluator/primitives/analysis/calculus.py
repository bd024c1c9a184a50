"""Continuity and derivatives, at a point and on a set."""

from collections.abc import Callable
from math import inf

from pycheck.evaluator.analysis.derivatives import Map, Region
from pycheck.evaluator.analysis.spaces import assembled, dimension, leaves, require_topology
from pycheck.evaluator.analysis.tracing import traced
from pycheck.evaluator.limits import Inapplicable, effort
from pycheck.evaluator.primitives.registry import define, primitive
from pycheck.evaluator.reals.irrational import Real
from pycheck.evaluator.truth import everywhere, implication
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.generation import Style
from pycheck.evaluator.types.reals import REAL
from pycheck.evaluator.types.sets import cover_of

MAX_EXACT_DIMENSION = 3


def _map(
    scalars: LeanType, source: LeanType, target: LeanType, f: Value, region: Region = None
) -> Map:
    is_real = scalars is REAL and dimension(source) and dimension(target)
    if not is_real and not scalars is source is target is COMPLEX:
        raise Inapplicable(f"the evaluator has no derivative from {source.name} to {target.name}")
    return Map(scalars, source, target, f, region)


def _curve(scalars: LeanType, target: LeanType, f: Value, region: Region = None) -> Map:
    return _map(scalars, scalars, target, f, region)


def _between_spaces(source: LeanType, target: LeanType, f: Value, region: Region = None) -> Map:
    require_topology(source)
    require_topology(target)
    return Map(REAL, source, target, f, region)


def _throughout(function: Map, test: Callable[[Value], bool], quality: str) -> bool:
    kind, region = function.source, function.region

    def passes(x: Value) -> bool:
        return test(x) or effort.deny(lambda: f"it is not {quality} at {kind.spell(x, Style())}")

    holds = implication(region, passes) if region else passes

    def on_rest(given: list[Real]) -> bool:
        if len(given) == len(leaves(kind)):
            return holds(assembled(kind, given))
        return everywhere(REAL, None, lambda x: on_rest([*given, x]))

    is_small = 1 < len(leaves(kind)) <= MAX_EXACT_DIMENSION
    if is_small and (truth := traced(lambda: on_rest([]))) is not None:
        return truth
    return everywhere(kind, cover_of(region), holds, f"a function is {quality} where it was tried")


def _is_continuous(function: Map) -> bool:
    return _throughout(function, function.is_continuous, "continuous")


def _is_differentiable(function: Map) -> bool:
    return _throughout(function, function.is_differentiable, "differentiable")


def _is_smooth(function: Map, order: Value) -> bool:
    """The order is ω, ∞ or a number, as an option of an option."""
    count = order[0][0] if order and order[0] else inf
    if function.scalars is COMPLEX and function.region:
        raise Inapplicable("the evaluator has no complex smoothness on a set")
    return _throughout(function, lambda x: function.is_smooth(count, x), "smooth")


define("Continuous", "vvv", lambda *given: _is_continuous(_between_spaces(*given)))
define("ContinuousOn", "vvvv", lambda *given: _is_continuous(_between_spaces(*given)))
define("Differentiable", "vvvv", lambda *given: _is_differentiable(_map(*given)))
define("DifferentiableOn", "vvvvv", lambda *given: _is_differentiable(_map(*given)))
define("ContDiff", "vvvvv", lambda k, e, g, n, f: _is_smooth(_map(k, e, g, f), n))
define("ContDiffOn", "vvvvvv", lambda k, e, g, n, f, s: _is_smooth(_map(k, e, g, f, s), n))


def _at_a_point(names: str, count: int, build: Callable[..., Map], method: str) -> None:
    """The point comes last, after so many arguments; with `Within`, after a set too."""
    for name in names.split():
        define(
            name,
            "v" * (count + 1 + ("Within" in name)),
            lambda *given: getattr(build(*given[:-1]), method)(given[-1]),
            meets_junk=method == "derivative",
        )


_at_a_point("ContinuousAt ContinuousWithinAt", 3, _between_spaces, "is_continuous")
_at_a_point("DifferentiableAt DifferentiableWithinAt", 4, _map, "is_differentiable")
_at_a_point("deriv derivWithin", 3, _curve, "derivative")


@primitive("HasDerivAt", "vvvvv")
def _has_derivative(scalars: LeanType, target: LeanType, f: Value, slope: Value, x: Value) -> bool:
    return _curve(scalars, target, f).has_derivative(slope, x)


@primitive("HasDerivWithinAt", "vvvvvv")
def _has_derivative_within(
    scalars: LeanType, target: LeanType, f: Value, slope: Value, s: Value, x: Value
) -> bool:
    return _curve(scalars, target, f, s).has_derivative(slope, x)


@primitive("HasStrictDerivAt", "vvvvv")
def _has_strict_derivative(
    scalars: LeanType, target: LeanType, f: Value, slope: Value, x: Value
) -> bool:
    return _curve(scalars, target, f).has_derivative(slope, x) and _is_plainly_analytic(
        scalars, scalars, target, f, x
    )


def _is_plainly_analytic(
    scalars: LeanType, source: LeanType, target: LeanType, f: Value, x: Value
) -> bool:
    function = _map(scalars, source, target, f)
    if not function.is_continuous(x):
        return False
    if scalars is not REAL or function.taylor(x, 0) is None:
        raise Inapplicable("a function is not plainly analytic at a point")
    return True


@primitive("AnalyticAt", "vvvvv")
def _is_analytic(scalars: LeanType, source: LeanType, target: LeanType, f: Value, x: Value) -> bool:
    given = scalars, source, target, f
    return _map(*given).is_differentiable(x) and _is_plainly_analytic(*given, x)


@primitive("ContDiffAt", "vvvvvv")
def _is_smooth_at(
    scalars: LeanType, source: LeanType, target: LeanType, order: Value, f: Value, x: Value
) -> bool:
    given = scalars, source, target, f
    if order != ((0,),) and not _map(*given).is_differentiable(x):
        return False
    return _is_plainly_analytic(*given, x)


@primitive("iteratedDeriv", "vvvvv", meets_junk=True)
def _nth_derivative(scalars: LeanType, target: LeanType, n: int, f: Value, x: Value) -> Value:
    return _curve(scalars, target, f).nth_derivative(n, x)


@primitive("iteratedDerivWithin", "vvvvvv", meets_junk=True)
def _nth_derivative_within(
    scalars: LeanType, target: LeanType, n: int, f: Value, s: Value, x: Value
) -> Value:
    return _curve(scalars, target, f, s).nth_derivative(n, x)
