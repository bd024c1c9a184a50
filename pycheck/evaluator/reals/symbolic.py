"""Numbers that stand for a variable. Running a term on one gives the term's formula."""

import operator
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from typing import Any, NoReturn

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly

from pycheck.evaluator.limits import Undecided, effort

MAX_NODES = 20_000
MAX_EXPONENT = 64
MAX_TERMS = 10**7
_FRACTIONAL = ("variable", "add", "sub", "mul", "div", "pow", "abs")

INTEGRALS = ("over unit", "over ray", "over line", "over period")
"""The operations that bind their second operand: on (0, 1), (0, ∞), ℝ, and (0, 1) as a circle."""

_serial = count()
_regions: dict[int, object] = {}
"""Where the variables lie, by their serial numbers: in a `Cell`, at an `End`, or `ANYWHERE`."""
_assumed: list[list["Symbolic"]] = []

ANYWHERE = object()
"""For a variable at which a few exceptions do not matter, as under an integral."""


@dataclass
class End:
    """A positive variable that is smaller, or larger, than all that those before it can express."""

    is_far: bool
    is_whole: bool = False
    is_touched: bool = False
    """Whether anything turned on it. If not, all that was asked holds on both sides of 0."""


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
    and for the signs that follow from where its variables lie.

    >>> x = variable()
    >>> (x + 1) ** 2 == x * x + 2 * x + 1
    True
    """

    __slots__ = ("is_fraction", "variables")

    def __init__(self, operation: str, *operands: Any) -> None:
        variables, is_fraction = frozenset[int](), operation in _FRACTIONAL
        for x in operands:
            if type(x) is Symbolic:
                variables = variables | x.variables if variables else x.variables
                is_fraction = is_fraction and x.is_fraction
            elif isinstance(x, Formula):
                is_fraction = False
            elif not isinstance(x, int | fmpq):
                self._refuse()
        super().__init__(operation, *operands)
        if operation == "variable":
            variables = frozenset(operands)
        elif operation in INTEGRALS:
            variables -= operands[1].variables
        self.variables: frozenset[int] = variables
        self.is_fraction: bool = is_fraction and (operation != "pow" or _is_polynomial(self))
        """Whether it has only arithmetic, absolute values and rational numbers."""
        effort.charge(1)
        if self.nodes > MAX_NODES and not effort.is_tracing:
            raise Undecided("a formula is too long")

    def joined(self, operation: str, *operands: Any) -> "Symbolic":
        return Symbolic(operation, *operands)

    def __abs__(self) -> "Symbolic":
        return Symbolic("abs", self)

    def _refuse(self, *_: object) -> NoReturn:
        raise Undecided("the value depends on a variable")

    __bool__ = __hash__ = _refuse

    def side(self) -> int:
        # Signs need the real numbers, which are built on these formulas.
        from pycheck.evaluator.reals.signs import side

        return side(self)

    def _side_of(self, other: Any) -> int:
        side: int = (self if type(other) is int and not other else self - other).side()
        return side

    def __eq__(self, other: object) -> bool:
        if self is other:
            return True
        difference = self - other
        if _assumed and not any(type(_regions.get(v)) is End for v in difference.variables):
            _assumed[-1].append(difference)
            return True
        return bool(difference.side() == 0)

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
    _regions.clear()


def variable(region: object = None) -> Symbolic:
    x = Symbolic("variable", next(_serial))
    if region is not None:
        _regions[x.operands[0]] = region
    return x


@contextmanager
def variable_in(region: object) -> Iterator[Symbolic]:
    x = variable(region)
    try:
        yield x
    finally:
        del _regions[x.operands[0]]


@contextmanager
def placing(x: Symbolic, region: object) -> Iterator[None]:
    """A variable that has left its region, or that an integral binds, lies here for a while."""
    serial = x.operands[0]
    before, _regions[serial] = _regions.get(serial), region
    try:
        yield
    finally:
        _regions[serial] = before
        if before is None:
            del _regions[serial]


def region_of(serial: int) -> object:
    return _regions.get(serial)


def variables_in(kind: object) -> list[Symbolic]:
    """Those of this type that lie in a cell."""
    found = (serial for serial, cell in _regions.items() if getattr(cell, "kind", None) is kind)
    return [Symbolic("variable", serial) for serial in found]


@contextmanager
def assuming_equations() -> Iterator[list[Symbolic]]:
    """Formulas that are compared count as equal, and their differences are collected."""
    _assumed.append([])
    try:
        yield _assumed[-1]
    finally:
        _assumed.pop()


def is_assuming() -> bool:
    return bool(_assumed)


def is_symbolic(*values: object) -> bool:
    return any(type(value) is Symbolic for value in values)


def variables_of(x: object) -> frozenset[int]:
    return x.variables if type(x) is Symbolic else frozenset()


def _is_polynomial(part: Formula) -> bool:
    match part.operation, part.operands:
        case "pow", (_, int(n)):
            return 0 <= n <= MAX_EXPONENT
        case "div", (_, int() | fmpq() as c):
            return c != 0
    return part.operation in ("add", "sub", "mul")


def fraction_of(
    part: Any, sign: Callable[[fmpq_poly], int] | None = None
) -> tuple[fmpq_poly, fmpq_poly]:
    """A formula in one variable. Without the signs of polynomials, the denominator is 1."""
    one = fmpq_poly([1])
    if not isinstance(part, Formula):
        return fmpq_poly([part]), one
    if part.operation == "variable":
        return fmpq_poly([0, 1]), one
    if not _is_polynomial(part) and not (sign and part.operation in ("div", "abs")):
        raise Undecided("the value depends on a variable")
    (a, b), (c, d) = (fraction_of(x, sign) for x in (*part.operands, 0)[:2])
    match part.operation:
        case "abs" if sign:
            a *= sign(a * b)
        case "pow":
            a, b = a ** part.operands[1], b ** part.operands[1]
        case "mul":
            a, b = a * c, b * d
        case "div" if sign and sign(c):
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
    if formula.nodes > MAX_NODES:
        return False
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
