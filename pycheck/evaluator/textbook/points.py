"""The elements of a small type by their positions, and its subsets as masks of bits."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import partial
from typing import TypeVar

from pycheck.evaluator.limits import effort
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.sets import Described

MAX_POINTS = 128
MAX_NOTES = 200

Note = TypeVar("Note")


def bits(mask: int) -> Iterator[int]:
    """The positions of its ones.

    >>> list(bits(0b1010))
    [1, 3]
    """
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def mask_of(positions: Iterable[int]) -> int:
    return sum({1 << position for position in positions})


def noted(kind: LeanType, key: Hashable, compute: Callable[[], Note]) -> Note:
    """What is worked out about a type once. As with all that a type keeps, nothing is guessed."""
    notes = kind.notes
    if key not in notes:
        if len(notes) > MAX_NOTES:
            notes.clear()
        with effort.certain():
            notes[key] = compute()
    found: Note = notes[key]
    return found


class Subset(Described):
    """A predicate that knows its mask."""

    __slots__ = ("mask", "points")

    def __init__(self, points: "Points", mask: int) -> None:
        super().__init__(
            lambda x: mask >> points.position(x) & 1 == 1, partial(points.members, mask)
        )
        self.points, self.mask = points, mask


class Points:
    def __init__(self, kind: LeanType) -> None:
        self.kind, self.elements = kind, tuple(kind.elements())
        self.size, self.full = len(self.elements), (1 << len(self.elements)) - 1
        self._positions = {kind.key(x): i for i, x in enumerate(self.elements)}

    def position(self, x: Value) -> int:
        return self._positions[self.kind.key(x)]

    def members(self, mask: int) -> tuple[Value, ...]:
        return tuple([self.elements[i] for i in bits(mask)])

    def mask(self, predicate: Value) -> int:
        if isinstance(predicate, Subset) and predicate.points is self:
            return predicate.mask
        effort.charge(self.size)
        return mask_of(i for i, x in enumerate(self.elements) if predicate(x))

    def subset(self, mask: int) -> Subset:
        return Subset(self, mask)


def is_small(kind: LeanType) -> bool:
    return kind.estimate() <= MAX_POINTS


def points_of(kind: LeanType) -> Points:
    if not is_small(kind):
        raise kind.lacks("list of points")
    return noted(kind, "points", partial(Points, kind))
