"""Finite sets and tuples, and sums and products over them."""

from functools import partial, reduce
from itertools import combinations
from math import inf

from pycheck.evaluator.analysis.filters import Filters
from pycheck.evaluator.limits import MAX_ELEMENTS, at_most, effort
from pycheck.evaluator.primitives.lists import fold
from pycheck.evaluator.primitives.registry import define, expect, primitive
from pycheck.evaluator.types.algebra.subspaces import Subspaces
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import Finset, List, finset, multiset
from pycheck.evaluator.types.functions import Table, choices, equivalences
from pycheck.evaluator.types.numbers import Fin, Integers
from pycheck.evaluator.types.sets import Sets


def span(low: int, high: int) -> tuple[int, ...]:
    effort.spend(at_most(max(high - low, 0), MAX_ELEMENTS, "the length of a range"))
    return tuple(range(low, high))


def _interval(past_low: int, past_high: int, kind: LeanType, low: Value, high: Value) -> Value:
    if not isinstance(kind, Fin | Integers):
        raise kind.lacks("intervals")
    return span(low + past_low, high + past_high)


@primitive("Finset.univ Fintype.elems", "v")
def _everything(kind: LeanType) -> tuple[Value, ...]:
    # A type that depends on a variable has no size. That must not end the whole evaluation.
    if (size := kind.estimate()) < inf:
        effort.spend(int(min(size, MAX_ELEMENTS)))
    return tuple(kind.elements())


def _product(kind: LeanType) -> Value:
    times, one = kind.operation("mul"), kind.numeral(1)
    return lambda xs, f: reduce(times, [f(x) for x in xs], one)


define("Finset", "v", finset)
define("Multiset", "v", multiset)
define("Equiv", "vv", equivalences)
define("Finset.range Multiset.range List.range", "v", lambda n: span(0, n))
define("Finset.Ico", "vvv", partial(_interval, 0, 0))
define("Finset.Icc", "vvv", partial(_interval, 0, 1))
define("Finset.Ioc", "vvv", partial(_interval, 1, 1))
define("Finset.Ioo", "vvv", partial(_interval, 1, 0))
define("Finset.Ioi", "vv", lambda kind, i: span(i + 1, expect(Fin, kind, "`Ioi`").size))
define("Finset.card Multiset.card", "_v", len)
define("Finset.filter Multiset.filter", "_vv", lambda test, xs: tuple([x for x in xs if test(x)]))
define("Finset.erase", "vvv", lambda kind, xs, x: tuple(y for y in xs if not kind.equal(x, y)))
define("Finset.image", "_vvv", lambda kind, f, xs: finset(kind).distinct([f(x) for x in xs]))
define("Multiset.map", "__vv", lambda f, xs: tuple([f(x) for x in xs]))
define("Multiset.toFinset", "vv", lambda kind, xs: finset(kind).distinct(xs))
define(
    "Finset.sum",
    "_Tvv",
    lambda k: k.operation("add") and (lambda xs, f: k.total([f(x) for x in xs])),
)
define("Finset.prod", "_Tvv", _product)


@primitive("Finset.powerset", "_v")
def _subsets(xs: Value) -> Value:
    effort.spend(at_most(1 << min(len(xs), 64), MAX_ELEMENTS, "the size of a set"))
    return tuple([chosen for size in range(len(xs) + 1) for chosen in combinations(xs, size)])


@primitive("Equiv.Perm.sign", "vv")
def _sign(kind: LeanType, permutation: Value) -> Value:
    """A unit of ℤ is held with its inverse."""
    images = list(map(permutation[0], kind.elements()))
    if not isinstance(kind, Fin):
        positions = {kind.key(x): i for i, x in enumerate(kind.elements())}
        images = [positions[kind.key(y)] for y in images]
    sign = (-1) ** sum(a > b for a, b in combinations(images, 2))
    return sign, sign


@primitive("Fintype.piFinset", "v_v")
def _tuples(index: LeanType, pool_at: Value) -> Value:
    positions = expect(Fin, index, "`piFinset`").elements()
    return tuple(map(Table, choices([pool_at(i) for i in positions])))


@primitive("Membership.mem", "_Tvv")
def _member(kind: LeanType) -> Value:
    if isinstance(kind, Sets | Subspaces | Filters):
        return lambda predicate, x: predicate(x)
    return expect(List, kind, "`∈`").contains


@primitive("Insert.insert", "_Tvv")
def _insert(kind: LeanType) -> Value:
    if isinstance(kind, Sets):
        return kind.insert
    distinct = expect(Finset, kind, "`insert`").distinct
    return lambda x, xs: distinct((x, *xs))


@primitive("Singleton.singleton", "_Tv")
def _singleton(kind: LeanType) -> Value:
    if isinstance(kind, Sets):
        return lambda x: kind.of((x,))
    expect(List, kind, "`{·}`")
    return lambda x: (x,)


@primitive("EmptyCollection.emptyCollection", "v")
def _empty(kind: LeanType) -> Value:
    return kind.of(()) if isinstance(kind, Sets) else expect(List, kind, "`∅`") and ()


define("Matrix.vecEmpty", "_", Table)
define("Matrix.vecCons", "_vvv", lambda n, x, rest: Table((x, *map(rest, range(n)))))


@primitive("Finset.fold", "__vvvv")
def _fold(operation: Value, start: Value, f: Value, xs: Value) -> Value:
    return fold(lambda total: lambda x: operation(f(x))(total), start, xs)


@primitive("Pi.single", "vvvvv")
def _single(index: LeanType, type_at: Value, i: Value, x: Value, j: Value) -> Value:
    return x if index.equal(i, j) else type_at(j).numeral(0)
