"""For each type, its values at the landmarks of a statement, and at its own extremes."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property, partial
from itertools import chain, combinations, cycle, islice, permutations, product, zip_longest

from flint import fmpq

from pycheck.evaluator import NotEvaluable
from pycheck.evaluator.limits import effort
from pycheck.evaluator.reals.functions import PI
from pycheck.evaluator.reals.irrational import Irrational
from pycheck.evaluator.types.base import LeanType, Synonym, Value
from pycheck.evaluator.types.containers import Finset, List, Option, Product, finset, list_of
from pycheck.evaluator.types.functions import MAX_TABLE, Function, Patched
from pycheck.evaluator.types.generation import diagonal
from pycheck.evaluator.types.inductive import Inductive
from pycheck.evaluator.types.numbers import NAT, Fin, Integers, Number, Rationals
from pycheck.evaluator.types.sets import Quotient, Sets, Subtype
from pycheck.evaluator.types.text import (
    CHAR,
    OF_EACH_LENGTH,
    STRING,
    encoded,
    from_characters,
    is_character,
)
from pycheck.search.boundaries.landmarks import Landmarks

MAX_EDGES = 240
MAX_LENGTH = 10_000
MAX_HEIGHT = 300
"""Of a value of a recursive type."""
MAX_NESTING = 6
MAX_NAMED = 4
FEW = 8
"""A type of this size has no value that small ones miss."""

_TURNS = ((1, 2), (1, 1), (-1, 2), (2, 1), (-1, 1), (1, 4), (1, 3), (1, 6), (3, 2), (-1, 4))
"""Fractions of π."""
_PERIODIC = {"Real.pi", "Real.sin", "Real.cos", "Real.tan", "Real.arctan", "Complex.exp"}
_GROWING = {"Real.exp", "Real.log", "Real.logb", "Real.sinh", "Real.cosh", "Real.tanh"}
_COUNTING_DIGITS = {
    2: {"HShiftRight.hShiftRight", "Nat.testBit", "Nat.log2", "Nat.log", "Nat.size"},
    10: {"ToString.toString", "Nat.repr", "Nat.toDigits", "Nat.digits", "Nat.log"},
}
"""By their base, the functions beside which a numeral may be a count of digits."""
MAX_DIGITS = 512
_ABSENT = object()


class Edges:
    def __init__(self, landmarks: Landmarks) -> None:
        self._marks, self._depth = landmarks, 0
        self._known: dict[LeanType, list[Value]] = {}
        self._named: dict[LeanType, Sequence[Value]] = {}

    def of(self, kind: LeanType) -> Sequence[Value]:
        """The likeliest first. Where a value cannot be made, those before it are kept."""
        if kind not in self._known:
            # A type that holds itself finds nothing here yet.
            self._known[kind], found = [], list[Value]()
            self._depth += 1
            try:
                with suppress(NotEvaluable):
                    if self._depth <= MAX_NESTING and kind.estimate() > FEW:
                        found.extend(islice(self._values(kind), MAX_EDGES))
            finally:
                self._depth -= 1
            effort.charge(len(found))
            self._known[kind] = found
        return self._known[kind]

    def named(self, kind: LeanType, depth: int = 0) -> Sequence[Value]:
        """Its values at just the statement's numerals, in all of its fields at once."""
        if kind not in self._named:
            self._named[kind] = ()
            self._named[kind] = self._at_numerals(kind, depth)
        return self._named[kind]

    def _at_numerals(self, kind: LeanType, depth: int) -> Sequence[Value]:
        numbers = self._marks.modest_numbers[:MAX_NAMED]
        if isinstance(kind, Integers | Fin):
            return [kind.numeral(n) for n in numbers]
        lengths = [n for n in numbers if n <= MAX_HEIGHT]
        if kind is STRING:
            return [encoded("a" * n) for n in lengths]
        if isinstance(kind, List) and not isinstance(kind, Finset):
            return [tuple(kind.element.small(1)) * n for n in lengths]
        if isinstance(kind, Product):
            return list(product(self.named(kind.first, depth), self.named(kind.second, depth)))
        if not isinstance(kind, Inductive) or depth > MAX_NESTING:
            return ()

        def choose(positions: Sequence[int], field: int, of: LeanType) -> Sequence[Value]:
            values = [*self.named(of, depth + 1), *of.small(1)]
            return values[positions[field] :]

        return [
            value
            for index, shape in enumerate(kind.shapes)
            for positions in islice(
                diagonal([range(len(numbers) + 1)] * shape.field_count), MAX_EDGES
            )
            if not shape.is_recursive
            for value in kind.assembled(index, partial(choose, positions))
        ]

    def _values(self, kind: LeanType) -> Iterable[Value]:
        if kind is CHAR:
            return self._characters()
        if kind is STRING:
            return self._strings()
        match kind:
            case Rationals():
                return self._fractions(kind)
            case Integers():
                return self._naturals if kind is NAT else _with_signs(self._naturals)
            case Fin(size=size):
                named = (n % size for n in _with_signs(self._naturals) if abs(n) < size)
                return dict.fromkeys([size - 1, size // 2, size // 2 - 1, size - 2, *named])
            case Option():
                return [(x,) for x in self.of(kind.element)]
            case List():
                lists = self._lists(kind.element)
                return map(kind.distinct, lists) if isinstance(kind, Finset) else lists
            case Product():
                return self._pairs(kind)
            case Sets():
                return map(kind.of, self.of(finset(kind.element)))
            # A constant function is not finitely supported.
            case Function() if type(kind) is Function:
                return map(partial(_constant, kind), self.of(kind.codomain))
            case Inductive():
                return _in_turn(self._with_fields(kind), self._towers(kind))
            case Subtype():
                return (x for x in self.of(kind.base) if kind.admits(x))
            case Synonym() | Quotient():
                return self.of(kind.base)
        return ()

    @cached_property
    def _naturals(self) -> list[int]:
        marks = self._marks
        named = [*sorted(marks.numbers), *marks.word_sizes, *marks.library_numbers]
        if "HDiv.hDiv" in marks.constants:
            # `n / 1000` is 77 from 77,000 on.
            named += [a * b for a, b in combinations(marks.modest_numbers[:4], 2)]
        for base, functions in _COUNTING_DIGITS.items():
            if marks.constants & functions:
                named += [base**n for n in marks.modest_numbers if n <= MAX_DIGITS]
        return _around(named)

    @cached_property
    def _lengths(self) -> list[int]:
        named = [*self._marks.numbers, *(n for n in self._marks.library_numbers if n <= 64)]
        # A length may be stored in a word.
        named += [n for n in self._marks.word_sizes if n <= 256]
        return sorted(n for n in _around(named) if 3 < n <= MAX_LENGTH)

    def _fractions(self, kind: Rationals) -> Iterator[Value]:
        constants, numbers = self._marks.constants, self._marks.modest_numbers
        if kind.has_roots and constants & _PERIODIC:
            yield from (PI if p == q else PI * fmpq(p, q) for p, q in _TURNS)
        yield from map(fmpq, _with_signs(self._naturals))
        large = [*(n + 1 for n in numbers), 1000, 10**6, *((n + 1) ** 2 for n in numbers)]
        yield from _with_signs(x for n in dict.fromkeys(large) for x in (fmpq(1, n), fmpq(n)))
        if kind.has_roots and constants & _GROWING:
            exponents = [1, 2, *_around(n for n in numbers if n <= 10**4)]
            yield from (Irrational("exp", fmpq(n)) for n in _with_signs(exponents))

    def _characters(self) -> Iterable[int]:
        written = _around(ord(c) for text in self._marks.texts for c in text)
        points = [*written, *self._naturals, *map(ord, OF_EACH_LENGTH), 0x10FFFF]
        return dict.fromkeys(filter(is_character, points))

    def _strings(self) -> Iterator[Value]:
        repeated = (c * n for n in self._lengths for c in (*OF_EACH_LENGTH[::3], *"0A "))
        texts = map(encoded, chain(self._marks.texts, repeated))
        return _in_turn(texts, map(from_characters, self.of(list_of(CHAR))))

    def _lists(self, element: LeanType) -> Iterator[tuple[Value, ...]]:
        entries = self.of(element)
        pairs = chain(((x, x) for x in entries[:FEW]), permutations(entries[:3], 2))
        return _in_turn(self._long_lists(element), ((x,) for x in entries), pairs)

    def _long_lists(self, element: LeanType) -> Iterator[tuple[Value, ...]]:
        for length in self._lengths if element.small(1) else ():
            effort.charge(length)
            if isinstance(element, Number | Fin):
                rising = tuple(map(element.numeral, range(length)))
            else:
                rising = tuple(islice(cycle(element.small(min(length, 64))), length))
            yield from (rising[:1] * length, rising, rising[1:2] * length, rising[::-1])

    def _pairs(self, kind: Product) -> Iterator[Value]:
        first, second = self.of(kind.first), self.of(kind.second)
        return _in_turn(
            ((x, y) for x in first for y in kind.second.small(1)),
            ((x, y) for y in second for x in kind.first.small(1)),
            ((x, y) for x in first[:4] for y in second[:4]),
        )

    def _with_fields(self, kind: Inductive) -> Iterator[Value]:
        return _in_turn(
            *(
                self._with_field(kind, index, field)
                for index, shape in enumerate(kind.shapes)
                for field in range(shape.field_count)
            )
        )

    def _with_field(self, kind: Inductive, index: int, varied: int) -> Iterator[Value]:
        """One field at each of its edges. The others are small, or at their first edges."""
        reach = 1

        def choose(position: int, others: int | None, field: int, of: LeanType) -> Sequence[Value]:
            nonlocal reach
            if field == varied:
                reach = len(self.of(of))
                return self.of(of)[position : position + 1]
            return of.small(1) if others is None else self.of(of)[others:] or of.small(2)[-1:]

        position, is_alone = 0, kind.shapes[index].field_count == 1
        while position < reach:
            for others in (None,) if is_alone or position > 3 else (None, 0, 1):
                yield from kind.assembled(index, partial(choose, position, others))
            position += 1

    def _towers(self, kind: Inductive) -> Iterator[Value]:
        """A constructor applied as often as each length says, in one of its fields."""
        heights = [n for n in self._lengths if n <= MAX_HEIGHT]
        for index in (i for i, shape in enumerate(kind.shapes) if shape.is_recursive):
            top = list(kind.small(1))
            for height in range(1, max(heights, default=0) + 1):
                top = kind.assembled(index, partial(_on_top_of, top, kind))
                yield from top * (height in heights)


def _on_top_of(below: list[Value], kind: Inductive, _: int, field: LeanType) -> Sequence[Value]:
    """What is `below` is used up by the first field that can take it."""
    if below and isinstance(field, List) and field.element is kind:
        return [(below.pop(),)]
    return [below.pop()] if below and field is kind else field.small(1)


def _constant(kind: Function, value: Value) -> Value:
    if kind.domain.estimate() > MAX_TABLE:
        return Patched(kind.domain, value)
    return kind.tabulate([value] * len(kind.domain.elements()))


def _around(numbers: Iterable[int]) -> list[int]:
    return list(dict.fromkeys(n + step for n in numbers for step in (0, 1, -1) if n + step >= 0))


def _with_signs(numbers: Iterable[Value]) -> Iterator[Value]:
    return (x for number in numbers for x in (number, -number))


def _in_turn(*sources: Iterable[Value]) -> Iterator[Value]:
    return (x for row in zip_longest(*sources, fillvalue=_ABSENT) for x in row if x is not _ABSENT)
