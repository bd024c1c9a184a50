"""The numbers, texts and functions that a statement names."""

import operator
import re
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property

from pycheck.evaluator.primitives import PRIMITIVES
from pycheck.evaluator.types.text import is_character
from pycheck.lean.terms import Term, numeral_of, subterms
from pycheck.search.variants import own_definitions

MAX_NUMBERS = 24
MAX_DRAWN_BITS = 512
MAX_EXPONENT = 256
MAX_OPENED = 8
"""How many of a library's definitions are read for their numerals."""

_WORD = re.compile(r"Int(8|16|32|64)(?!\d)")
_ARITHMETIC: dict[str | None, Callable[[int, int], int]] = {
    "HAdd.hAdd": operator.add,
    "HSub.hSub": operator.sub,
    "HMul.hMul": operator.mul,
    "HPow.hPow": operator.pow,
    "HShiftLeft.hShiftLeft": operator.lshift,
}


class Landmarks:
    """Those of the statement, and of the user's definitions that it reaches."""

    def __init__(self, statement: Term) -> None:
        bodies = [d.body for d in own_definitions(statement) if d.body]
        self._terms = (statement, *bodies)
        self._nodes = [node for term in self._terms for node in subterms(term)]

    @cached_property
    def numbers(self) -> list[int]:
        """Its literals, and the constant sums, products and powers of them."""
        return _numbers_in(self._nodes)

    @cached_property
    def modest_numbers(self) -> list[int]:
        return [n for n in self.numbers if n.bit_length() <= MAX_DRAWN_BITS]

    @cached_property
    def library_numbers(self) -> list[int]:
        """Those of the nearest definitions of a library, as `Char.isDigit` has 48 and 57."""
        pending, seen, found = list(self._terms), set[str | int](), list[Term]()
        for term in pending:
            for node in _outside_instances(term):
                is_new = node.kind == "const" and node.data not in seen and not node.is_own
                if is_new and node.home and node.data not in PRIMITIVES and len(seen) < MAX_OPENED:
                    seen.add(node.data)
                    if (definition := node.home.find(str(node.data))) and definition.body:
                        pending.append(definition.body)
                        found += _outside_instances(definition.body)
        return _numbers_in(found)

    @cached_property
    def word_sizes(self) -> list[int]:
        """Where its words overflow, with a sign and without."""
        widths = [int(width) for name in self.constants for width in _WORD.findall(name)]
        for node in self._nodes:
            if (node.head or "").startswith("BitVec") and node.arguments:
                widths += [w for x in node.arguments[:2] if 2 < (w := _value(x) or 0) <= 512]
        return [1 << bits for width in sorted(set(widths)) for bits in (width, width - 1)]

    @cached_property
    def constants(self) -> frozenset[str]:
        """Those of a library."""
        return frozenset(str(x.data) for x in self._nodes if x.kind == "const" and not x.is_own)

    @cached_property
    def texts(self) -> list[str]:
        """Its characters and strings."""
        found = []
        for node in self._nodes:
            if node.kind == "str" and node.data:
                found.append(str(node.data))
            elif node.head == "Char.ofNat" and node.arguments and node.arguments[0].kind == "nat":
                point = int(node.arguments[0].data)
                found += [chr(point)] if is_character(point) else []
        return list(dict.fromkeys(found))


def _outside_instances(term: Term) -> Iterator[Term]:
    seen, pending = {term}, [term]
    for node in pending:
        yield node
        fresh = [x for x in dict.fromkeys(node.parts) if x.kind != "instance" and x not in seen]
        seen.update(fresh)
        pending += fresh


def _numbers_in(nodes: Iterable[Term]) -> list[int]:
    found = (abs(number) for node in nodes if (number := _value(node)))
    return [number for number in dict.fromkeys(found) if number > 2][:MAX_NUMBERS]


def _value(term: Term, depth: int = 4) -> int | None:
    if not depth or term.head not in _ARITHMETIC or len(term.arguments) != 5:
        return numeral_of(term)
    left, right = (_value(operand, depth - 1) for operand in term.arguments[-2:])
    if left is None or right is None:
        return None
    is_growing = term.head in ("HPow.hPow", "HShiftLeft.hShiftLeft")
    if is_growing and not (0 <= right <= MAX_EXPONENT and left.bit_length() <= MAX_DRAWN_BITS):
        return None
    return _ARITHMETIC[term.head](left, right)
