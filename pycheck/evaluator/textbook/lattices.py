"""The order of subgroups, ideals, topologies and filters, and its bounds."""

from collections.abc import Iterable
from functools import partial, reduce
from math import inf

from pycheck.evaluator.primitives.registry import expect
from pycheck.evaluator.textbook.notions import define
from pycheck.evaluator.textbook.points import points_of
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.sets import members


class Lattice(LeanType):
    def bottom(self) -> Value:
        raise NotImplementedError

    def top(self) -> Value:
        raise NotImplementedError

    def meet(self, a: Value, b: Value) -> Value:
        raise NotImplementedError

    def join(self, a: Value, b: Value) -> Value:
        raise NotImplementedError

    def is_below(self, a: Value, b: Value) -> bool:
        return self.equal(self.meet(a, b), a)

    def is_strictly_below(self, a: Value, b: Value) -> bool:
        return self.is_below(a, b) and not self.is_below(b, a)

    def are_disjoint(self, a: Value, b: Value) -> bool:
        return self.equal(self.meet(a, b), self.bottom())

    def infimum(self, values: Iterable[Value]) -> Value:
        return reduce(self.meet, values, self.top())

    def supremum(self, values: Iterable[Value]) -> Value:
        return reduce(self.join, values, self.bottom())


def _operation(method: str, kind: LeanType, *operands: Value) -> Value:
    return getattr(expect(Lattice, kind, "lattice"), method)(*operands)


def _of_family(method: str, kind: LeanType, index: LeanType, at: Value) -> Value:
    return _operation(method, kind, map(at, points_of(index).elements))


def _of_set(method: str, kind: LeanType, collection: Value) -> Value:
    if expect(Lattice, kind, "lattice").estimate() == inf:
        raise kind.lacks("list of all its values")
    return _operation(method, kind, members(kind, collection))


_OPERATORS = {
    "Bot.bot": ("Ts", _operation, "bottom"),
    "Top.top": ("Ts", _operation, "top"),
    "Min.min": ("Tsvv", _operation, "meet"),
    "Max.max": ("Tsvv", _operation, "join"),
    "LE.le": ("Tsvv", _operation, "is_below"),
    "LT.lt": ("Tsvv", _operation, "is_strictly_below"),
    "Disjoint": ("Tssvv", _operation, "are_disjoint"),
    "iInf": ("TTsv", _of_family, "infimum"),
    "iSup": ("TTsv", _of_family, "supremum"),
    "InfSet.sInf": ("Tsv", _of_set, "infimum"),
    "SupSet.sSup": ("Tsv", _of_set, "supremum"),
}


def order(type_names: str) -> None:
    """The library's order on these types is run by their `Lattice`, where they have one."""
    for name in type_names.split():
        for operator, (signature, function, method) in _OPERATORS.items():
            define(f"{operator}/{name}", signature, partial(function, method))
