"""Numbers that stand for a variable. Running a term on one gives the term's formula."""

import operator
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from typing import Any, NoReturn

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly

from pycheck.evaluator.bounds.cells import Cell
from pycheck.evaluator.limits import Undecided, effort

MAX_NODES = 20_000
MAX_EXPONENT = 64
MAX_TERMS = 10**7

_serial = count()
_cells: dict[int, Cell] = {}
"""Where the variables lie that a quantifier is running its body on, by their serial numbers."""


class Formula:
    """An operation on numbers and other formulas. Python's operators build larger ones."""

    __slots__ = ("nodes", "operands", "operation")

    def __init__(self, operation: str, *operands: Any) -> None:
        self.operation, self.operands = operation, operands
        self.nodes: int = 1 + sum(x.nodes for x in operands if isinstance(x, Formula))

    def joined(self, operation: str, *operands: Any) -> Any:
        raise NotImplementedError

    def __add__(self, other: Any) -> Any:
        return self.joined("add", self, other)

    def __radd__(self, other: Any) -> Any:
        return self.joined("add", other, self)

    def __sub__(self, other: Any) -> Any:
        return self.joined("sub", self, other)

    def __rsub__(self, other: Any) -> Any:
        return self.joined("sub", other, self)

    def __mul__(self, other: Any) -> Any:
        return self.joined("mul", self, other)

    def __rmul__(self, other: Any) -> Any:
        return self.joined("mul", other, self)

    def __neg__(self) -> Any:
        return self.joined("sub", 0, self)

    def __pow__(self, exponent: Any) -> Any:
        return self.joined("pow", self, exponent)

    def __rpow__(self, base: Any) -> Any:
        return self.joined("pow", base, self)

    def parts(self) -> Iterator["Formula"]:
        yield self
        for operand in self.operands:
            if isinstance(operand, Formula):
                yield from operand.parts()


class Symbolic(Formula):
    """A formula in variables. Any question about its value is `Undecided`, but for identities,
    and for the sign of a fraction in one variable that lies in a cell.

    >>> x = variable()
    >>> (x + 1) ** 2 == x * x + 2 * x + 1
    True
    """

    __slots__ = ()

    def __init__(self, operation: str, *operands: Any) -> None:
        if not all(isinstance(x, int | fmpq | Formula) for x in operands):
            self._refuse()
        super().__init__(operation, *operands)
        effort.charge(1)
        if self.nodes > MAX_NODES:
            raise Undecided("a formula is too long")

    def joined(self, operation: str, *operands: Any) -> "Symbolic":
        return Symbolic(operation, *operands)

    def __abs__(self) -> "Symbolic":
        return Symbolic("abs", self)

    def _refuse(self, *_: object) -> NoReturn:
        raise Undecided("the value depends on a variable")

    __bool__ = __hash__ = _refuse

    def _side_of(self, other: Any) -> int:
        difference = self - other
        effort.charge(2 * difference.nodes)
        serials = variables_of(difference) if _cells else []
        if len(serials) != 1 or serials[0] not in _cells:
            self._refuse()
        cell = _cells[serials[0]]
        numerator, denominator = fraction_of(difference, cell)
        return cell.sign(numerator) * cell.sign(denominator)

    def __eq__(self, other: object) -> bool:
        return self is other or vanishes(self - other) or self._side_of(other) == 0

    def __lt__(self, other: Any) -> bool:
        return self._side_of(other) < 0

    def __le__(self, other: Any) -> bool:
        return self._side_of(other) <= 0

    def __gt__(self, other: Any) -> bool:
        return self._side_of(other) > 0

    def __ge__(self, other: Any) -> bool:
        return self._side_of(other) >= 0


class Blank:
    """Stands for a variable that is no number. Whatever looks at it is `Undecided`."""

    def _refuse(self, *_: object) -> NoReturn:
        raise Undecided("the value depends on a variable")

    __bool__ = __hash__ = __eq__ = __call__ = __len__ = __iter__ = __getitem__ = _refuse


def restart_variables() -> None:
    """SymPy's way to an answer depends on the names of its symbols."""
    global _serial
    _serial = count()


def variable() -> Symbolic:
    return Symbolic("variable", next(_serial))


@contextmanager
def variable_in(cell: Cell) -> Iterator[Symbolic]:
    x = variable()
    _cells[x.operands[0]] = cell
    try:
        yield x
    finally:
        del _cells[x.operands[0]]


def variables_in(kind: object) -> list[Symbolic]:
    """Those of this type that lie in a cell."""
    return [Symbolic("variable", serial) for serial, cell in _cells.items() if cell.kind is kind]


def is_symbolic(*values: object) -> bool:
    return any(type(value) is Symbolic for value in values)


def variables_of(formula: Formula) -> list[int]:
    return sorted({part.operands[0] for part in formula.parts() if part.operation == "variable"})


def _is_polynomial(part: Formula) -> bool:
    match part.operation, part.operands:
        case "pow", (_, int(n)):
            return 0 <= n <= MAX_EXPONENT
        case "div", (_, int() | fmpq() as c):
            return c != 0
    return part.operation in ("add", "sub", "mul")


def fraction_of(part: Any, cell: Cell | None = None) -> tuple[fmpq_poly, fmpq_poly]:
    """A formula in one variable. Outside a cell, the denominator is 1."""
    one = fmpq_poly([1])
    if not isinstance(part, Formula):
        return fmpq_poly([part]), one
    if part.operation == "variable":
        return fmpq_poly([0, 1]), one
    if not _is_polynomial(part) and not (cell and part.operation in ("div", "abs")):
        raise Undecided("the value depends on a variable")
    (a, b), (c, d) = (fraction_of(x, cell) for x in (*part.operands, 0)[:2])
    match part.operation:
        case "abs" if cell:
            a *= cell.sign(a * b)
        case "pow":
            a, b = a ** part.operands[1], b ** part.operands[1]
        case "mul":
            a, b = a * c, b * d
        case "div" if cell and cell.sign(c):
            a, b = a * d, b * c
        case "div" if c.degree() == 0:
            a /= c[0]
        case "add" | "sub":
            a, b = getattr(operator, part.operation)(a * d, c * b), b * d
        case _:
            raise Undecided("a formula divides by 0")
    if max(a.degree(), b.degree()) > MAX_EXPONENT:
        raise Undecided("a formula is too long")
    return a, b


def _text(part: Any) -> str:
    if not isinstance(part, Formula):
        return str(fmpq(part))
    return f"{part.operation}({', '.join(map(_text, part.operands))})"


def vanishes(formula: Formula) -> bool:
    """Whether it is the zero polynomial in those of its parts that are no polynomials."""
    effort.charge(2 + 2 * formula.nodes)
    atoms = list(dict.fromkeys(_text(p) for p in formula.parts() if not _is_polynomial(p)))
    ring = fmpq_mpoly_ctx.get(("x", len(atoms)))

    def expanded(part: Any) -> fmpq_mpoly:
        if not isinstance(part, Formula):
            return ring.constant(part)
        if not _is_polynomial(part):
            return ring.gen(atoms.index(_text(part)))
        left, right = expanded(part.operands[0]), part.operands[1]
        if part.operation == "pow":
            if len(left) ** min(right, 8) > MAX_TERMS:
                raise Undecided("a formula is too long")
            return left ** int(right)
        if part.operation == "div":
            return left / fmpq(right)
        result: fmpq_mpoly = getattr(operator, part.operation)(left, expanded(right))
        return result

    return expanded(formula).is_zero()
