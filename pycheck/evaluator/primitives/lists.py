"""Lists and arrays: what their definitions would do in quadratic time, or by a search."""

from pycheck.evaluator.code import identity
from pycheck.evaluator.limits import MAX_ELEMENTS, at_most, effort
from pycheck.evaluator.primitives.logic import default_value
from pycheck.evaluator.primitives.registry import define, primitive
from pycheck.evaluator.truth import every
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import Array, List, array, finset, list_of, multiset
from pycheck.evaluator.types.numbers import NAT


def fold(step: Value, total: Value, xs: Value) -> Value:
    for x in xs:
        total = step(total)(x)
    return total


define("List", "v", list_of)
define("Array", "v", array)
define("Array.mk Array.toList List.toArray", "_v", identity)
define("List.nil", "_", tuple)
define("List.cons", "_vv", lambda x, xs: (x, *xs))
define("Array.push", "_vv", lambda xs, x: (*xs, x))
define("List.append", "_vv", lambda xs, ys: (*xs, *ys))
define("List.length Array.size", "_v", len)
define("List.get Array.getInternal", "_vv", lambda xs, i: xs[i])
define("List.take", "_vv", lambda n, xs: xs[:n])
define("List.drop", "_vv", lambda n, xs: xs[n:])
define("List.reverse", "_v", lambda xs: xs[::-1])
# A recursion through `map` or `reduce` would nest calls of C, of which Python 3.12 allows few.
define("List.map", "__vv", lambda f, xs: tuple([f(x) for x in xs]))
define("List.filter", "_vv", lambda test, xs: tuple([x for x in xs if test(x)]))
define("List.sum", "vv", lambda kind, xs: kind.total(xs))
define("List.foldl", "__vvv", fold)
define("List.foldr", "__vvv", lambda f, end, xs: fold(lambda a: lambda x: f(x)(a), end, xs[::-1]))
define("List.Mem", "vvv", lambda kind, x, xs: list_of(kind).contains(xs, x))
define("List.Perm", "vvv", lambda kind, xs, ys: multiset(kind).equal(xs, ys))
define("List.Nodup", "vv", lambda kind, xs: len(finset(kind).distinct(xs)) == len(xs))


@primitive("List.replicate", "_vv")
def _replicate(n: int, x: Value) -> Value:
    effort.spend(at_most(n, MAX_ELEMENTS, "the length of a list"))
    return (x,) * n


@primitive("List.Pairwise", "_vv")
def _pairwise(related: Value, xs: Value) -> bool:
    effort.spend(len(xs) ** 2 // 2)
    return every(lambda i: every(related(xs[i]), xs[i + 1 :]), range(len(xs)))


@primitive("List.Sublist", "vvv")
def _is_sublist(kind: LeanType, xs: Value, ys: Value) -> bool:
    rest = iter(ys)
    return all(any(kind.equal(x, y) for y in rest) for x in xs)


def _indexed(kind: LeanType, index: LeanType) -> List:
    if type(kind) not in (List, Array) or not isinstance(kind, List) or index is not NAT:
        raise kind.lacks(f"index of type {index.name}")
    return kind


define("GetElem.getElem", "TT__vv", lambda *types: _indexed(*types) and (lambda xs, i: xs[i]))
define("GetElem?.getElem?", "TT__vv", lambda *t: _indexed(*t) and (lambda xs, i: xs[i : i + 1]))


@primitive("GetElem?.getElem!", "TT__vvv", meets_junk=True, takes_instance=True)
def _entry_or_default(kind: LeanType, index: LeanType) -> Value:
    element = _indexed(kind, index).element
    return lambda inhabited, xs, i: xs[i] if i < len(xs) else default_value(element, inhabited, i)
