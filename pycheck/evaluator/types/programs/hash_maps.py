"""`Std.HashMap` and `Std.HashSet`, held as their entries. Their buckets are never looked at."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NoReturn

from pycheck.evaluator import orders
from pycheck.evaluator.limits import NotEvaluable, Undecided, effort
from pycheck.evaluator.types.base import UNIT, LeanType, Value
from pycheck.evaluator.types.containers import list_of, product
from pycheck.evaluator.types.generation import Source, Style


class Hashed:
    """The keys are of a type on which Python's `==` is Lean's."""

    __slots__ = ("entries",)

    def __init__(self, entries: Iterable[tuple[Value, Value]] = ()) -> None:
        self.entries = dict(entries)
        effort.charge(len(self.entries) // 16)

    def with_entries(self, more: Iterable[tuple[Value, Value]]) -> "Hashed":
        return Hashed([*self.entries.items(), *more])

    def listed(self) -> tuple[tuple[Value, Value], ...]:
        return orders.listing(self, tuple(self.entries.items()))

    def __iter__(self) -> Iterator[Value]:
        return self[0]

    def __getitem__(self, _: object) -> NoReturn:
        raise NotEvaluable("it looks at the buckets of a hash map")


class HashMaps(LeanType):
    """Without a type of values, these are sets."""

    def __init__(self, keys: LeanType, values: LeanType | None) -> None:
        self._constant = "Std.HashMap" if values else "Std.HashSet"
        self.name, self._values = f"`{self._constant}`", values or UNIT
        self._lists = list_of(product(keys, values) if values else keys)
        self._is_set = values is None

    def _of(self, entries: Value) -> Hashed:
        return Hashed([(x, ()) for x in entries] if self._is_set else entries)

    def equal(self, a: Hashed, b: Hashed) -> bool:
        if a is b:
            return True
        if a.entries.keys() == b.entries.keys() and all(
            self._values.equal(x, b.entries[key]) for key, x in a.entries.items()
        ):
            raise Undecided("`=` on hash maps with the same entries depends on their buckets")
        return False

    def simplest(self, count: int) -> Sequence[Value]:
        lists = self._lists.small(4 * count)
        return [table for xs in lists if len((table := self._of(xs)).entries) == len(xs)]

    def draw(self, source: Source) -> Value:
        return self._of(self._lists.draw(source))

    def spell(self, a: Hashed, style: Style) -> str:
        entries = tuple(a.entries if self._is_set else a.entries.items())
        return f"{self._constant}.ofList {self._lists.spell(entries, style)}"


hash_maps = cache(HashMaps)
