"""Filters, limits and asymptotics."""

from collections.abc import Callable
from functools import partial

from pycheck.evaluator.analysis.convergence import is_dominated, outer_limit, some_limit, tends
from pycheck.evaluator.analysis.filters import (
    SOME_LIMIT,
    Filter,
    at_infinity,
    filters,
    neighbourhoods,
)
from pycheck.evaluator.analysis.spaces import assembled, between, norm, require_topology
from pycheck.evaluator.analysis.tracing import Weighing
from pycheck.evaluator.limits import Inapplicable, Undecided
from pycheck.evaluator.primitives.registry import define, expect, primitive
from pycheck.evaluator.reals.irrational import doubted
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.numbers import INT, NAT, Number
from pycheck.evaluator.types.reals import REAL, Reals


def _filter(value: Value) -> Filter:
    if not isinstance(value, Filter):
        raise Inapplicable("a filter is not made of points and the ways to approach them")
    return value


@primitive("Filter", "v")
def _filters(kind: LeanType) -> LeanType:
    require_topology(kind)
    return filters(kind)


define("nhds", "vv", lambda kind, x: x if x is SOME_LIMIT else neighbourhoods(kind, x))
define("nhdsWithin", "vvv", lambda kind, x, s: neighbourhoods(kind, x).within(s))
define("Filter.atTop", "v", lambda kind: at_infinity(kind, 1))
define("Filter.atBot", "v", lambda kind: at_infinity(kind, -1))
define("Filter.cocompact Bornology.cobounded", "v", lambda kind: at_infinity(kind, -1, 1))


@primitive("Filter.cofinite", "v")
def _cofinite(kind: LeanType) -> Filter:
    if kind not in (NAT, INT):
        raise kind.lacks("cofinite filter")
    return at_infinity(kind, -1, 1)


define("Filter.NeBot", "_v", lambda f: bool(_filter(f).points or f.germs))
define("Filter.Eventually", "_vv", lambda p, f: _filter(f)(p))
define("Filter.Frequently", "_vv", lambda p, f: not _filter(f)(lambda x: not p(x)))


@primitive("Filter.EventuallyEq", "_vvvv")
def _eventually_equal(kind: LeanType, along: Value, f: Value, g: Value) -> bool:
    return _filter(along)(lambda x: kind.equal(f(x), g(x)))


@primitive("Filter.EventuallyLE", "_vvvv")
def _eventually_at_most(kind: LeanType, along: Value, f: Value, g: Value) -> bool:
    at_most = expect(Number, kind, "`≤`").at_most
    return _filter(along)(lambda x: at_most(f(x), g(x)))


@primitive("Filter.Tendsto", "_vvvv")
def _tends(kind: LeanType, f: Value, source: Value, target: Value) -> bool:
    if target is not SOME_LIMIT:
        return tends(f, _filter(source), _filter(target))
    require_topology(kind)
    return some_limit(f, _filter(source), kind) is not None


@primitive("CauchySeq", "vvv")
def _is_cauchy(kind: LeanType, index: LeanType, f: Value) -> bool:
    require_topology(kind)
    return some_limit(f, at_infinity(index, 1), kind) is not None


@primitive("Filter.limUnder limUnder", "v_vv")
def _limit(kind: LeanType, along: Value, f: Value) -> Value:
    with Weighing() as weighing:
        found = some_limit(f, _filter(along), expect(Reals, kind, "`limUnder`"))
    if not found:
        raise Undecided("`limUnder` is an arbitrary number where there is no single limit")
    return doubted(found[0], weighing.rigor)


def _outer_limit(side: int, kind: LeanType, f: Value, along: Value) -> Value:
    expect(Reals, kind, "`limsup`")
    return outer_limit(side, f, _filter(along))


define("Filter.limsup", "v_vv", partial(_outer_limit, 1), meets_junk=True)
define("Filter.liminf", "v_vv", partial(_outer_limit, -1), meets_junk=True)


def _norms(kind: LeanType, f: Value) -> Callable[[Value], Value]:
    return lambda x: norm(kind, f(x))


def _compares(
    is_strict: bool, first: LeanType, second: LeanType, along: Value, f: Value, g: Value
) -> bool:
    return is_dominated(is_strict, _norms(first, f), _norms(second, g), _filter(along))


define("Asymptotics.IsBigO", "_vvvvv", partial(_compares, False))
define("Asymptotics.IsLittleO", "_vvvvv", partial(_compares, True))


@primitive("Asymptotics.IsTheta", "_vvvvv")
def _is_alike(first: LeanType, second: LeanType, along: Value, f: Value, g: Value) -> bool:
    is_below = _compares(False, first, second, along, f, g)
    return is_below and _compares(False, second, first, along, g, f)


@primitive("Asymptotics.IsEquivalent", "_vvvv")
def _is_equivalent(kind: LeanType, along: Value, f: Value, g: Value) -> bool:
    def difference(x: Value) -> Value:
        return assembled(kind, between(kind, g(x), f(x)))

    return _compares(True, kind, kind, along, difference, g)


def _is_local_extreme(side: int, space: LeanType, kind: LeanType, f: Value, a: Value) -> bool:
    value = expect(Reals, kind, "local extremes") and f(a)
    return neighbourhoods(space, a)(lambda x: REAL.at_most(*(f(x), value)[::side]))


define("IsLocalMax", "vvvv", partial(_is_local_extreme, 1))
define("IsLocalMin", "vvvv", partial(_is_local_extreme, -1))
