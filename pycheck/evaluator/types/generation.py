"""What the types share to make values and to write them as Lean would read them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random
from typing import Any


@dataclass(frozen=True)
class Source:
    """Where random values come from."""

    random: Random
    size: int = 4
    """Roughly the greatest length of a list, and depth of a tree."""
    numbers: Sequence[int] = ()
    """Numbers that are worth trying, with their neighbours, such as those of the statement."""
    texts: Sequence[str] = ()
    """The same for characters and strings. None is empty."""

    def smaller(self) -> "Source":
        return Source(self.random, self.size * 2 // 3, self.numbers, self.texts)

    def natural(self) -> int:
        chance = self.random.random()
        if chance < 0.25 and self.numbers:
            return max(self.random.choice(self.numbers) + self.random.choice((-1, 0, 0, 1)), 0)
        return self.random.randint(0, self.size + 1 if chance < 0.85 else 2 + self.size**2)


@dataclass(frozen=True)
class Style:
    vectors: bool = True
    """Whether Mathlib's `![a, b]` may be written."""


def atom(text: str) -> str:
    """In brackets, unless it can be an argument as it is.

    >>> atom("-1"), atom("[1, 2]"), atom("(1 : Nat) + 2")
    ('(-1)', '[1, 2]', '((1 : Nat) + 2)')
    """
    is_bracketed = text.lstrip("#!")[:1] in '[{⟨("' and text[-1] in ']}⟩)"' and " + " not in text
    is_word = " " not in text and text[0] not in "-."
    return text if is_word or (is_bracketed and text[0] != "(") else f"({text})"


def is_repetition(entries: Sequence[Any]) -> bool:
    """Whether it is one entry, too many times to write out."""
    return len(entries) > 32 and all(x is entries[0] or _are_alike(x, entries[0]) for x in entries)


def _are_alike(a: Any, b: Any) -> bool:
    return type(a) in (int, str) and type(a) is type(b) and a == b


def diagonal(pools: Sequence[Sequence[Any]]) -> Iterator[tuple[Any, ...]]:
    """All choices from the pools, by the sum of their positions.

    >>> list(diagonal(["ab", "xy"]))
    [('a', 'x'), ('a', 'y'), ('b', 'x'), ('b', 'y')]
    """
    room = [0] * (len(pools) + 1)
    for i in reversed(range(len(pools))):
        room[i] = room[i + 1] + len(pools[i]) - 1

    def choices(i: int, total: int) -> Iterator[tuple[Any, ...]]:
        if i == len(pools):
            yield ()
            return
        for k in range(max(total - room[i + 1], 0), min(total + 1, len(pools[i]))):
            for rest in choices(i + 1, total - k):
                yield (pools[i][k], *rest)

    if all(len(pool) for pool in pools):
        for total in range(room[0] + 1):
            yield from choices(0, total)
