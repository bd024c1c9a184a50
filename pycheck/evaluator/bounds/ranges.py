"""Covers: finite lists or integer intervals, outside which a predicate is false."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import inf

from pycheck.evaluator.limits import MAX_ELEMENTS, effort
from pycheck.evaluator.types.base import LeanType, Value


@dataclass(frozen=True, slots=True)
class Span:
    """Both ends are included; either may be infinite."""

    low: int | float = -inf
    high: int | float = inf


Cover = Span | tuple[Value, ...] | None
"""`None` covers everything."""


def meet(a: Cover, b: Cover) -> Cover:
    if a is None or b is None:
        return b if a is None else a
    if isinstance(a, Span):
        if isinstance(b, Span):
            return Span(max(a.low, b.low), min(a.high, b.high))
        return tuple([x for x in b if type(x) is not int or a.low <= x <= a.high])
    return meet(b, a) if isinstance(b, Span) else min(a, b, key=len)


def join(a: Cover, b: Cover) -> Cover:
    if a is None or b is None:
        return None
    if not isinstance(a, Span) and not isinstance(b, Span):
        return (*a, *b)
    first, second = hull(a), hull(b)
    return Span(min(first.low, second.low), max(first.high, second.high))


def join_all(covers: Iterable[Cover]) -> Cover:
    result: Cover = ()
    seen: set[Cover] = set()
    for cover in covers:
        # Many witnesses give one number, as the subsets of a set do their size.
        if type(cover) is tuple and len(cover) == 1 and type(cover[0]) is int:
            if cover in seen:
                continue
            seen.add(cover)
        if (result := join(result, cover)) is None:
            break
    return result


def hull(cover: Cover) -> Span:
    if isinstance(cover, Span):
        return cover
    if cover is None or any(type(x) is not int for x in cover):
        return Span()
    return Span(min(cover, default=inf), max(cover, default=-inf))


def _within(kind: LeanType, cover: Cover) -> Cover:
    """A span can be listed only in a type of integers."""
    if not isinstance(cover, Span):
        return cover
    if cover.low > cover.high:
        return ()
    if not kind.bounds:
        return None
    low, high = max(cover.low, kind.bounds[0]), min(cover.high, kind.bounds[1])
    is_wider = (inf in (high, -low) or high - low > kind.estimate()) and kind.estimate() < inf
    return None if is_wider else Span(low, high)


def work_of(kind: LeanType, cover: Cover) -> float:
    """How many values must be tried."""
    cover = _within(kind, cover)
    if isinstance(cover, Span):
        return inf if inf in (cover.high, -cover.low) else max(cover.high - cover.low + 1, 0)
    return kind.estimate() if cover is None else len(cover)


def listed(kind: LeanType, cover: Cover) -> Sequence[Value] | None:
    """Every value of the type in the cover, if the steps allow it. Some may come twice."""
    if work_of(kind, cover) > min(effort.steps, MAX_ELEMENTS):
        return None
    cover = _within(kind, cover)
    if cover is None:
        return kind.elements()
    if isinstance(cover, Span):
        return kind.among(range(int(cover.low), int(cover.high) + 1))
    return kind.among(cover)


def values_in(kind: LeanType, cover: Cover, count: int) -> Sequence[Value]:
    """The first `count` values of a cover; in a span, those nearest to 0."""
    inside = _within(kind, cover)
    if isinstance(inside, Span):
        return kind.among(_nearest(inside, count))
    if inside is not None:
        return kind.among(inside[:count])
    near = _nearest(cover, count // 4 + 1) if isinstance(cover, Span) else ()
    return [*kind.small(count), *map(kind.integer, near if kind.supports("neg") else ())]


def _nearest(span: Span, count: int) -> Sequence[int]:
    start = int(min(max(span.low, 0), span.high))
    if start == span.low:
        return range(start, int(min(start + count, span.high + 1)))
    near = (start + side * step for step in range(1, count) for side in (1, -1))
    return [x for x in (start, *near) if span.low <= x <= span.high][:count]
