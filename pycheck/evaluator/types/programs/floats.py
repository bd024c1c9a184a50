"""`Float`, held as its eight bytes, since Lean's `=` tells 0 from -0 and has one NaN."""

import struct
from collections.abc import Hashable, Sequence
from math import inf, isnan, nan
from sys import float_info

from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.generation import Source, Style

_DOUBLE = struct.Struct(">d")
_NAN = bytes.fromhex("7ff8000000000000")
_SIMPLEST = (0.0, 1.0, -1.0, 2.0, 0.5, 0.1, nan, inf, -inf, -0.0, 3.0, -2.0, -0.5, 0.3, 10.0)
_EXTREMES = (2.0**53, float_info.max, -float_info.max, 5e-324, 1e-10)
_QUOTIENTS = {"nan": "0.0 / 0.0", "inf": "1.0 / 0.0", "-inf": "-1.0 / 0.0"}


def packed(x: float) -> bytes:
    return _NAN if isnan(x) else _DOUBLE.pack(x)


def unpacked(value: bytes) -> float:
    x: float = _DOUBLE.unpack(value)[0]
    return x


class Floats(LeanType):
    """It is not plain, as its `==` is not its `=`."""

    name = "Float"

    def key(self, a: bytes) -> Hashable:
        return a

    def simplest(self, count: int) -> Sequence[Value]:
        return [packed(x) for x in (*_SIMPLEST, *_EXTREMES)]

    def draw(self, source: Source) -> Value:
        random = source.random
        if random.random() < 0.3:
            return super().draw(source)
        number = min(source.natural(), 1 << 64) * random.choice((1, 1, -1))
        return packed(number / random.choice((1, 1, 2, 10)))

    def spell(self, a: bytes, style: Style) -> str:
        text = repr(unpacked(a))
        return _QUOTIENTS.get(text, text.replace("e+", "e"))


FLOAT = Floats()
