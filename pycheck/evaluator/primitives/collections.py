"""Finite sets, lists, tuples, and sums and products over them."""

from functools import reduce

from pycheck.evaluator.limits import MAX_ELEMENTS, at_most
from pycheck.evaluator.primitives.registry import define, expect, primitive
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import Finset, List, Table, choices, finset, list_of
from pycheck.evaluator.types.numbers import Fin, Integers


def _span(low: int, high: int) -> range:
    at_most(high - low, MAX_ELEMENTS, "the length of a range")
    return range(low, high)


def _interval(kind: LeanType, low: int, high: int) -> range:
    if not isinstance(kind, Fin | Integers):
        raise kind.lacks("intervals")
    return _span(low, high)


# A `Set` is read only in the forms that list it, such as `{x}`.
define("Finset Set", "v", finset)
define("Finset.range", "v", lambda n: _span(0, n))
define("Finset.Ico", "vvv", _interval)
define("Finset.Icc", "vvv", lambda kind, low, high: _interval(kind, low, high + 1))
define("Finset.Ioi", "vv", lambda kind, i: range(i + 1, expect(Fin, kind, "`Ioi`").size))
define("Finset.univ", "v", lambda kind: kind.elements())
define("Finset.card List.length", "_v", len)
define("Finset.filter List.filter", "_vv", lambda test, xs: tuple(filter(test, xs)))
define("Finset.erase", "vvv", lambda kind, xs, x: tuple(y for y in xs if not kind.equal(x, y)))
define("Finset.sum", "_vvv", lambda kind, xs, f: reduce(kind.add, map(f, xs), kind.numeral(0)))
define("Finset.prod", "_vvv", lambda kind, xs, f: reduce(kind.mul, map(f, xs), kind.numeral(1)))


@primitive("Fintype.piFinset", "v_v")
def _tuples(index: LeanType, pool_at: Value) -> Value:
    positions = expect(Fin, index, "`piFinset`").elements()
    return tuple(map(Table, choices([pool_at(i) for i in positions])))


@primitive("Membership.mem", "_vvv")
def _member(kind: LeanType, xs: Value, x: Value) -> bool:
    return expect(List, kind, "`∈`").contains(xs, x)


@primitive("Insert.insert", "_vvv")
def _insert(kind: LeanType, x: Value, xs: Value) -> Value:
    return expect(Finset, kind, "`insert`").distinct((x, *xs))


@primitive("Singleton.singleton", "_vv")
def _singleton(kind: LeanType, x: Value) -> Value:
    return expect(Finset, kind, "`{·}`").distinct((x,))


@primitive("EmptyCollection.emptyCollection", "v")
def _empty(kind: LeanType) -> Value:
    expect(List, kind, "`∅`")
    return ()


define("List", "v", list_of)
define("List.nil", "_", tuple)
define("List.cons", "_vv", lambda x, xs: (x, *xs))
define("List.range", "v", lambda n: tuple(_span(0, n)))
define("List.reverse", "_v", lambda xs: xs[::-1])
define("List.map", "__vv", lambda f, xs: tuple(map(f, xs)))
define("List.sum", "vv", lambda kind, xs: reduce(kind.add, xs, kind.numeral(0)))
define("List.foldl", "__vvv", lambda f, start, xs: reduce(lambda a, x: f(a)(x), xs, start))

define("Matrix.vecEmpty", "_", Table)
define("Matrix.vecCons", "_vvv", lambda n, x, rest: Table((x, *map(rest, range(n)))))


@primitive("Finset.fold", "__vvvv")
def _fold(operation: Value, start: Value, f: Value, xs: Value) -> Value:
    return reduce(lambda total, x: operation(f(x))(total), xs, start)


@primitive("Pi.single", "vvvvv")
def _single(index: LeanType, type_at: Value, i: Value, x: Value, j: Value) -> Value:
    return x if index.equal(i, j) else type_at(j).numeral(0)
