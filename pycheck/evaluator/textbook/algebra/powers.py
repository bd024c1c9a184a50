"""What is said of all the powers of an element: its order, nilpotence, and being a generator."""

from collections.abc import Callable, Hashable
from functools import partial
from itertools import count

from flint import fmpq

from pycheck.evaluator import junk
from pycheck.evaluator.dictionaries import Dictionary
from pycheck.evaluator.limits import effort
from pycheck.evaluator.textbook.algebra.multiples import added_numbers
from pycheck.evaluator.textbook.algebra.tables import operation_and_unit
from pycheck.evaluator.textbook.notions import Library, define, notion
from pycheck.evaluator.textbook.points import Points, is_small, points_of
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.numbers import INT, Number


def divides_a_power(n: int, p: int) -> bool:
    """For n > 0.

    >>> divides_a_power(8, 6), divides_a_power(6, 2), divides_a_power(6, 0)
    (True, False, True)
    """
    return pow(p, n.bit_length(), n) == 0


def _order(is_product: bool, library: Library, kind: LeanType, monoid: Value, x: Value) -> int:
    """0 if no power is 1."""
    if monoid.is_library and type(x) in (int, fmpq):
        if added_numbers(kind, is_product) or (isinstance(kind, Number) and not is_product):
            return int(x == 0)
        if isinstance(kind, Number):
            return 1 if x == 1 else 2 if x == -1 else 0
    points = points_of(kind)
    classes = ("Monoid", "MulOne") if is_product else ("AddMonoid", "AddZero")
    times, unit = operation_and_unit(library, kind, monoid, *classes)
    one, power = points.position(unit), points.position(x)
    for exponent in range(1, points.size + 1):
        effort.spend()
        if power == one:
            return exponent
        power = points.position(times(points.elements[power])(x))
    return 0


def _order_or_junk(is_product: bool, *arguments: Value) -> int:
    return _order(is_product, *arguments) or junk.value(junk.INFINITE_ORDER)


define("orderOf", "@Tiv", partial(_order_or_junk, True))
define("addOrderOf", "@Tiv", partial(_order_or_junk, False))
define("IsOfFinOrder", "@Tiv", lambda *arguments: _order(True, *arguments) > 0)
define("IsOfFinAddOrder", "@Tiv", lambda *arguments: _order(False, *arguments) > 0)


@notion("IsPGroup", "vF_")
def _is_p_group(p: int, points: Points) -> bool:
    """By Cauchy's theorem, the primes of the elements' orders are those of the group's."""
    return divides_a_power(points.size, p)


def _until_repeated(kind: LeanType, term: Callable[[int], Value]) -> set[Hashable]:
    """All the values of a sequence on a finite type, in which each term fixes the next."""
    seen: set[Hashable] = set()
    for n in count():
        effort.spend()
        if (key := kind.key(term(n))) in seen:
            break
        seen.add(key)
    return seen


def _is_cyclic(is_product: bool, library: Library, kind: LeanType, action: Dictionary) -> bool:
    if not action.is_library:
        raise kind.lacks("powers")
    if numbers := added_numbers(kind, is_product):
        return numbers is INT
    points = points_of(kind)

    def power(x: Value, sign: int, n: int) -> Value:
        if is_product:
            return library("Pow.pow", kind, INT, action, x, sign * n)
        return library("SMul.smul", INT, kind, action, sign * n, x)

    def generates(x: Value) -> bool:
        up, down = (_until_repeated(kind, partial(power, x, sign)) for sign in (1, -1))
        return len(up | down) == points.size

    return any(map(generates, points.elements))


define("IsCyclic", "@Ti", partial(_is_cyclic, True))
define("IsAddCyclic", "@Ti", partial(_is_cyclic, False))


@notion("IsNilpotent", "@Tiiv")
def _is_nilpotent(library: Library, kind: LeanType, zero: Value, power: Value, x: Value) -> bool:
    is_number = isinstance(kind, Number)
    if not (zero.is_library and power.is_library and (is_number or is_small(kind))):
        raise kind.lacks("powers")
    if is_number:
        return kind.equal(x, kind.numeral(0))
    powers = _until_repeated(kind, library("Pow.pow", kind, None, power, x))
    return kind.key(library("Zero.zero", kind, zero)) in powers
