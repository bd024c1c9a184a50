"""Infinite sums and products."""

from collections.abc import Callable, Sequence
from functools import reduce
from math import inf

from flint import fmpq

from pycheck.evaluator import junk
from pycheck.evaluator.analysis.series import Series, on_naturals
from pycheck.evaluator.analysis.spaces import (
    are_equal,
    assembled,
    coordinates,
    dimension,
    in_coordinates,
    require_topology,
    shown,
)
from pycheck.evaluator.analysis.tracing import Weighing
from pycheck.evaluator.bounds.ranges import listed
from pycheck.evaluator.limits import Inapplicable, Undecided, effort
from pycheck.evaluator.primitives.registry import define, expect, primitive
from pycheck.evaluator.reals import functions
from pycheck.evaluator.reals.irrational import Real, doubted, sign
from pycheck.evaluator.truth import everywhere
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.reals import REAL, Reals

_UNCONDITIONAL = object()
FIRST_FACTORS = 64

define("SummationFilter.unconditional", "_", lambda: _UNCONDITIONAL)


def _finitely_many(index: LeanType, order: Value) -> Sequence[Value] | None:
    if order is not _UNCONDITIONAL:
        raise Inapplicable("the evaluator has only the usual order of summation")
    if index.estimate() == inf or (found := listed(index, None)) is None:
        return None
    effort.spend(len(found))
    return found


def _series(kind: LeanType, index: LeanType, f: Value) -> list[Series]:
    return list(map(Series, on_naturals(index, in_coordinates(kind, f), dimension(kind))))


def _sum(kind: LeanType, index: LeanType, f: Value) -> list[Real] | None:
    parts = _series(kind, index, f)
    if not all(part.converges() for part in parts):
        return None
    return [functions.total(xs) for xs in zip(*(part.value() for part in parts), strict=True)]


@primitive("Summable", "vvvv")
def _is_summable(kind: LeanType, index: LeanType, f: Value, order: Value) -> bool:
    if _finitely_many(index, order) is not None:
        return True
    return all(part.converges() for part in _series(kind, index, f))


@primitive("HasSum", "vvvvv")
def _has_sum(kind: LeanType, index: LeanType, f: Value, value: Value, order: Value) -> bool:
    require_topology(kind)
    if (indices := _finitely_many(index, order)) is not None:
        return kind.equal(kind.total(map(f, indices)), value)
    if (found := _sum(kind, index, f)) is None:
        return effort.deny(lambda: "the sum does not converge absolutely")
    return are_equal(found, coordinates(kind, value)) or effort.deny(
        lambda: f"the sum is {shown(kind, found)}"
    )


def or_junk(kind: LeanType, convention: str, compute: Callable[[], list[Real] | None]) -> Value:
    """The value with the doubts of its making, or 0 if there is none."""
    with Weighing() as weighing:
        found = compute()
    if found is None:
        found = [fmpq(junk.value(convention))] * dimension(kind)
    return assembled(kind, [doubted(x, weighing.rigor) for x in found])


@primitive("tsum", "vvvv", meets_junk=True)
def _total(kind: LeanType, index: LeanType, f: Value, order: Value) -> Value:
    if (indices := _finitely_many(index, order)) is not None:
        return kind.total([f(i) for i in indices])
    return or_junk(kind, junk.DIVERGENT_SUM, lambda: _sum(kind, index, f))


def _product(kind: LeanType, index: LeanType, f: Value) -> Real:
    """Lean also gives a value to some products that tend to 0, so only convergence is decided."""
    expect(Reals, kind, "infinite products")
    if any(not sign(f(i)) for i in index.small(FIRST_FACTORS)):
        return functions.ZERO
    if not everywhere(index, None, lambda i: sign(f(i)) > 0, "a factor may be negative"):
        raise Undecided("an infinite product has a negative factor")
    found = _sum(REAL, index, lambda i: functions.logarithm(f(i)))
    if found is None:
        raise Undecided("an infinite product does not converge to a positive number")
    return functions.exponential(found[0])


@primitive("tprod", "vvvv")
def _infinite_product(kind: LeanType, index: LeanType, f: Value, order: Value) -> Value:
    if (indices := _finitely_many(index, order)) is not None:
        return reduce(kind.operation("mul"), map(f, indices), kind.numeral(1))
    with Weighing() as weighing:
        found = _product(kind, index, f)
    return doubted(found, weighing.rigor)


@primitive("Multipliable", "vvvv")
def _is_multipliable(kind: LeanType, index: LeanType, f: Value, order: Value) -> bool:
    return _finitely_many(index, order) is not None or _product(kind, index, f) is not None


@primitive("HasProd", "vvvvv")
def _has_product(kind: LeanType, index: LeanType, f: Value, value: Value, order: Value) -> bool:
    require_topology(kind)
    return kind.equal(_infinite_product(kind, index, f, order), value)
