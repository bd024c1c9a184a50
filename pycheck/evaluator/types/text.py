"""Characters and strings, in the form that their definitions give: code points, and UTF-8 bytes."""

import json
from collections.abc import Sequence
from typing import Any

from pycheck.evaluator.types.base import Atomic, Value
from pycheck.evaluator.types.containers import list_of
from pycheck.evaluator.types.generation import Source, Style, atom, is_repetition
from pycheck.values import Exact


def encoded(text: str) -> tuple[int, ...]:
    return tuple(text.encode())


def decoded(value: Sequence[int]) -> str:
    return bytes(value).decode()


def is_utf8(value: Sequence[int]) -> bool:
    return bytes(value).decode(errors="ignore").encode() == bytes(value)


OF_EACH_LENGTH = "aé∀😀"
"""In UTF-8."""
_LENGTH_ENDS = (0x7F, 0x80, 0x7FF, 0x800, 0xD7FF, 0xE000, 0xFFFF, 0x10000, 0x10FFFF)
_CHARACTERS = tuple(dict.fromkeys([*map(ord, "ab A0é\n,z9Z_-∀\0😀"), *range(128), *_LENGTH_ENDS]))


def is_character(point: int) -> bool:
    return 0 <= point < 0xD800 or 0xDFFF < point < 0x110000


class Characters(Atomic):
    name = "Char"

    def simplest(self, count: int) -> Sequence[int]:
        return _CHARACTERS

    def draw(self, source: Source) -> Value:
        if source.texts and source.random.random() < 0.6:
            return ord(source.random.choice(source.random.choice(source.texts)))
        return super().draw(source)

    def spell(self, a: int, style: Style) -> str:
        return f"'{chr(a)}'" if chr(a).isprintable() and chr(a) not in "'\\" else f"Char.ofNat {a}"

    def to_exact(self, a: int) -> Exact:
        return chr(a)

    def from_python(self, value: Any) -> Value:
        return ord(value)


class Strings(Atomic):
    name = "String"

    def simplest(self, count: int) -> Sequence[Value]:
        return list(map(from_characters, list_of(CHAR).small(count)))

    def draw(self, source: Source) -> Value:
        points = list_of(CHAR).draw(source)
        if source.texts and source.random.random() < 0.3:
            cut, text = source.random.randint(0, len(points)), source.random.choice(source.texts)
            points = (*points[:cut], *map(ord, text), *points[cut:])
        return from_characters(points)

    def spell(self, a: Value, style: Style) -> str:
        if is_repetition(points := decoded(a)):
            entry = CHAR.spell(ord(points[0]), style)
            return f"String.ofList (List.replicate {len(points)} {atom(entry)})"
        # Lean has JSON's escapes, but for these two.
        text = json.dumps(decoded(a), ensure_ascii=False)
        return (
            text
            if not {8, 12} & set(a)
            else f"String.ofList ({list(map(ord, decoded(a)))}.map .ofNat)"
        )

    def to_exact(self, a: Value) -> Exact:
        return decoded(a)

    def from_python(self, value: Any) -> Value:
        return encoded(value)


def from_characters(points: tuple[int, ...]) -> tuple[int, ...]:
    return encoded("".join(map(chr, points)))


CHAR = Characters()
STRING = Strings()
