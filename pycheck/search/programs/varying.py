"""The values near a given one, those first that hints point to."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, zip_longest
from typing import TypeVar

from pycheck.evaluator.types.base import LeanType, Synonym, Value
from pycheck.evaluator.types.containers import Array, List, Option, Product
from pycheck.evaluator.types.inductive import WORDS, Inductive
from pycheck.evaluator.types.numbers import Number
from pycheck.evaluator.types.text import CHAR, STRING, decoded, from_characters
from pycheck.search.programs.gauging import Hint, lengths

T = TypeVar("T")
Paths = Sequence[tuple[int, ...]]

SIMPLEST = 12
MAX_POSITIONS = 10


def in_turn(sources: Sequence[Iterator[T]]) -> Iterator[T]:
    """
    >>> list(in_turn([iter("abc"), iter("x")]))
    ['a', 'x', 'b', 'c']
    """
    return (x for row in zip_longest(*sources) for x in row if x is not None)


def is_sequence(kind: LeanType) -> bool:
    return type(kind) in (List, Array) or kind is STRING


def variations(
    kind: LeanType, value: Value, hints: Sequence[Hint] = (), paths: Paths = ()
) -> Iterator[Value]:
    """Each is a value of the type. Some may come twice, or be the given one."""
    while isinstance(kind, Synonym):
        kind = kind.base
    given = [x for hint in hints if not hint.path for x in _as_value(kind, hint)]
    yield from given
    if kind is STRING:
        points = tuple(map(ord, decoded(value)))
        yield from map(from_characters, _of_list(CHAR, points, hints, paths))
    elif isinstance(kind, Option):
        yield ()
        for inner in value or kind.element.small(1):
            yield (inner,)
            yield from ((x,) for x in variations(kind.element, inner, hints, paths))
    elif isinstance(kind, List) and is_sequence(kind):
        yield from _of_list(kind.element, tuple(value), hints, paths)
    elif isinstance(kind, Product):
        yield from of_tuple((kind.first, kind.second), value, hints, paths)
    elif isinstance(kind, Inductive) and kind.constant not in WORDS:
        yield from _of_fields(kind, value, hints, paths)
    elif isinstance(kind, Number):
        one = kind.numeral(1)
        yield from (near(x, one) for x in (*given, value) for near in (kind.add, kind.sub))
        # A clause such as `2 * r + 1 = n` is off by as much as its sides are apart.
        for left, right in zip(given[::2], given[1::2], strict=False):
            yield from (kind.sub(kind.add(value, a), b) for a, b in ((left, right), (right, left)))
    yield from kind.small(SIMPLEST)


def of_tuple(
    kinds: Sequence[LeanType | None], values: Sequence[Value], hints: Sequence[Hint], paths: Paths
) -> Iterator[tuple[Value, ...]]:
    """With one entry changed. One without a type is kept."""

    def changing(i: int, kind: LeanType) -> Iterator[tuple[Value, ...]]:
        return (_with(values, i, x) for x in variations(kind, values[i], hints, paths))

    return in_turn([changing(i, kind) for i, kind in enumerate(kinds) if kind])


def _as_value(kind: LeanType, hint: Hint) -> list[Value]:
    """The hint's value in this type, if it has a meaning there."""
    other, value = hint.kind, hint.value
    if other is kind:
        return [value]
    if isinstance(kind, Number) and other.bounds:
        return [kind.integer(value)] if value >= 0 or kind.supports("neg") else []
    if kind.bounds and other.bounds:
        return list(kind.among([value])) if kind.bounds[0] <= value <= kind.bounds[1] else []
    if isinstance(other, List) and is_sequence(other) and is_sequence(kind):
        if kind is STRING:
            return [from_characters(value)] if other.element is CHAR else []
        return [tuple(value)] if other.element is getattr(kind, "element", None) else []
    if isinstance(other, Option) and value:
        return _as_value(kind, Hint(other.element, value[0]))
    return []


def _with(entries: Sequence[Value], position: int, entry: Value) -> tuple[Value, ...]:
    return (*entries[:position], entry, *entries[position + 1 :])


def _of_list(
    element: LeanType, entries: tuple[Value, ...], hints: Sequence[Hint], paths: Paths
) -> Iterator[tuple[Value, ...]]:
    def at(i: int) -> Iterator[Value]:
        inner = [replace(h, path=h.path[1:]) for h in hints if h.path[:1] == (i,)]
        inner += [hint for hint in hints if not hint.path]
        return variations(element, entries[i], inner, [p[1:] for p in paths if p[:1] == (i,)])

    def changing(i: int) -> Iterator[tuple[Value, ...]]:
        return (_with(entries, i, x) for x in at(i))

    size, first = len(entries), element.small(1)
    spoken_of = list(dict.fromkeys(path[0] for path in paths if path))
    wrong = [i for i in spoken_of if 0 <= i < size]
    for length in (*lengths(hints), *(i + 1 for i in spoken_of if size <= i < 300)):
        if length != size and first:
            yield (*entries, *[(entries or first)[-1]] * (length - size))[:length]
    named = {h.path[0]: x for h in hints if len(h.path) == 1 for x in _as_value(element, h)}
    if named:
        yield tuple([named.get(i, x) for i, x in enumerate(entries)])
    loose = [x for hint in hints for x in _as_value(element, hint)]
    pool = [*loose[:SIMPLEST], *element.small(SIMPLEST)]
    yield from in_turn(
        [
            *map(changing, wrong[:2]),
            (tuple([x if i in wrong else y for i, y in enumerate(entries)]) for x in pool if wrong),
            _rearranged(element, entries),
            ((*entries, x) for x in pool),
            ((x,) * size for x in pool if size),
            in_turn([changing(i) for i in islice(range(size), MAX_POSITIONS)]),
        ]
    )


def _rearranged(element: LeanType, entries: tuple[Value, ...]) -> Iterator[tuple[Value, ...]]:
    if len(entries) > 1:
        yield from (tuple(sorted(entries)),) if element.bounds or element is CHAR else ()
        yield entries[::-1]
    for i in range(min(len(entries), MAX_POSITIONS)):
        yield entries[:i] + entries[i + 1 :]
        yield (*entries[:i], *entries[i : i + 2][::-1], *entries[i + 2 :])


def _of_fields(
    kind: Inductive, value: Value, hints: Sequence[Hint], paths: Paths
) -> Iterator[Value]:
    index, fields = kind.layout.split(value)
    if not kind.shapes[index].is_dependent:
        for other in of_tuple(kind.field_types(index, fields), fields, hints, paths):
            # Its proofs, such as that of a vector's length, must still be true.
            yield from kind.assembled(index, lambda i, _, other=other: [other[i]])  # type: ignore[misc]
