"""What every type offers. An operation that a type lacks is refused, never guessed."""

import operator
from collections.abc import Callable, Hashable, Iterable, Sequence
from contextlib import suppress
from functools import cached_property, reduce, wraps
from math import inf
from random import Random
from typing import Any, TypeVar
from weakref import WeakSet

from pycheck.evaluator.limits import MAX_DEGREE, Inapplicable, NotEvaluable, at_most, effort
from pycheck.evaluator.types.generation import Source, Style, atom
from pycheck.values import Exact, exact
from pycheck.wording import digits

Value = Any
"""A Lean value. Its Python form is fixed by its `LeanType`."""


MAX_SAMPLED = 100_000
"""The largest finite type whose samples are all its elements."""

_BUILT_ON = {"sub": "neg", "pow": "mul", "divides": "quotient", "is_unit": "quotient"}
_SYMBOLS = {"add": "`+`", "sub": "`-`", "neg": "`-`", "mul": "`*`", "div": "`/`", "mod": "`%`"}

Owner = TypeVar("Owner", bound="LeanType")
Kept = TypeVar("Kept")

_keepers: "WeakSet[LeanType]" = WeakSet()
_kept_names = set[str]()


def kept(method: Callable[[Owner], Kept]) -> "cached_property[Kept]":
    """What a type works out once. It outlives the evaluation that asked, so nothing is guessed."""
    _kept_names.add(method.__name__)

    @wraps(method)
    def compute(owner: Owner) -> Kept:
        _keepers.add(owner)
        with effort.certain():
            return method(owner)

    return cached_property(compute)


def forget_kept() -> None:
    """Types are shared, so what one statement had them list would save the next its steps."""
    for owner in list(_keepers):
        for name in _kept_names:
            owner.__dict__.pop(name, None)
    _keepers.clear()


class LeanType:
    """The arithmetic of a type is that of the library's own instances for it."""

    name = "Type"
    is_plain = False
    """Whether Python's `==` on the values is Lean's `=`."""
    bounds: tuple[float, float] | None = None
    """If the values are integers, the least and the greatest."""

    def among(self, values: Sequence[Value]) -> Sequence[Value]:
        """Those that are of this type, of values that were found for a larger one."""
        return values

    def lacks(self, operation: str) -> Inapplicable:
        return Inapplicable(f"the evaluator has no {operation} on {self.name}")

    def supports(self, method: str) -> bool:
        inherited = getattr(type(self), method) is getattr(LeanType, method)
        return not inherited or (method in _BUILT_ON and self.supports(_BUILT_ON[method]))

    def operation(self, method: str) -> Callable[..., Value]:
        """A method, refused at once if this type lacks it, and not only when it is called."""
        if method not in self._operations:
            if not self.supports(method):
                raise self.lacks(_SYMBOLS.get(method, f"`{method}`"))
            self._operations[method] = getattr(self, method)
        return self._operations[method]

    @cached_property
    def _operations(self) -> dict[str, Callable[..., Value]]:
        return {}

    def numeral(self, n: int) -> Value:
        raise self.lacks("numerals")

    def integer(self, n: int) -> Value:
        return self.numeral(n) if n >= 0 else self.neg(self.numeral(-n))

    def add(self, a: Value, b: Value, /) -> Value:
        raise self.lacks("`+`")

    def total(self, values: Iterable[Value]) -> Value:
        return reduce(self.operation("add"), values, self.numeral(0))

    def sub(self, a: Value, b: Value, /) -> Value:
        return self.add(a, self.neg(b))

    def neg(self, a: Value, /) -> Value:
        raise self.lacks("`-`")

    def mul(self, a: Value, b: Value, /) -> Value:
        raise self.lacks("`*`")

    def div(self, a: Value, b: Value) -> Value:
        raise self.lacks("`/`")

    def mod(self, a: Value, b: Value) -> Value:
        raise self.lacks("`%`")

    def inv(self, a: Value) -> Value:
        raise self.lacks("`⁻¹`")

    def pow(self, a: Value, n: int) -> Value:
        result = self.numeral(1)
        for bit in bin(at_most(n, MAX_DEGREE, "an exponent"))[2:]:
            result = self.mul(result, result)
            if bit == "1":
                result = self.mul(result, a)
        return result

    def scale(self, c: Value, a: Value, /) -> Value:
        """The action of a number."""
        raise self.lacks("`•`")

    def divides(self, a: Value, b: Value) -> bool:
        return self.quotient(b, a) is not None

    def quotient(self, a: Value, b: Value) -> Value | None:
        """Some c with a = b * c, if there is one."""
        raise self.lacks("`∣`")

    def is_unit(self, a: Value) -> bool:
        return self.divides(a, self.numeral(1))

    def equal(self, a: Value, b: Value, /) -> bool:
        return self.key(a) == self.key(b)

    def at_most(self, a: Value, b: Value, /) -> bool:
        raise self.lacks("order")

    def key(self, a: Value) -> Hashable:
        """Equal exactly for equal values."""
        raise self.lacks("`=`")

    def estimate(self) -> float:
        """The work of listing the elements, which is at least their number."""
        return inf

    def elements(self) -> Sequence[Value]:
        raise Inapplicable(f"{self.name} cannot be listed; bound the variable")

    def small(self, count: int) -> Sequence[Value]:
        """At most `count` values, the simplest first."""
        known = self._small
        if count not in known:
            with effort.certain():
                known[count] = self.simplest(count)[:count] if count > 0 else ()
            effort.charge(len(known[count]) // 2)
        return known[count]

    @kept
    def _small(self) -> dict[int, Sequence[Value]]:
        return {}

    @kept
    def notes(self) -> dict[Hashable, Any]:
        """What others have worked out about it, such as the table of a group."""
        return {}

    def simplest(self, count: int) -> Sequence[Value]:
        """It may skip values, even of a finite type. Only `elements` has them all."""
        if self.estimate() == inf:
            raise self.lacks("sample values")
        return self.elements()

    def draw(self, source: Source) -> Value:
        pool = self.small(4 + 4 * source.size)
        if not pool:
            raise NotEvaluable(f"no value of {self.name} is known")
        return source.random.choice(pool)

    def samples(self, random: Random) -> Sequence[Value]:
        """Edge values, then seeded ones; the simplest first."""
        if self.estimate() <= MAX_SAMPLED:
            return self.elements()
        found = list(self.small(4))
        with suppress(NotEvaluable):
            found += [self.draw(Source(random)) for _ in range(3)]
        return found

    def generic(self, random: Random) -> Value | None:
        """A value in general position: unlikely to be a pole, or to repeat. Few types have one."""
        return None

    def spell(self, a: Value, style: Style) -> str:
        """As Lean would read it, where a value of this type is expected."""
        raise self.lacks("notation")

    def to_exact(self, a: Value) -> Exact:
        return self.spell(a, Style())

    def from_python(self, value: Any) -> Value:
        """Take an input that the reference supplies."""
        raise self.lacks("inputs")


class Atomic(LeanType):
    """A type whose values Python compares, hashes and shows as they are."""

    is_plain = True
    equal: Callable[[Value, Value], bool] = staticmethod(operator.eq)

    def key(self, a: Value) -> Hashable:
        key: Hashable = a
        return key

    def spell(self, a: Value, style: Style) -> str:
        return digits(a) if type(a) is int else str(a).replace("/", " / ")

    def to_exact(self, a: Value) -> Exact:
        return exact(a)

    def from_python(self, value: Any) -> Value:
        return value


class Ring(Atomic):
    """A commutative ring whose Python values have the right operators."""

    add: Callable[[Value, Value], Value] = staticmethod(operator.add)
    sub: Callable[[Value, Value], Value] = staticmethod(operator.sub)
    mul: Callable[[Value, Value], Value] = staticmethod(operator.mul)
    neg: Callable[[Value], Value] = staticmethod(operator.neg)
    scale: Callable[[Value, Value], Value] = staticmethod(operator.mul)

    def pow(self, a: Value, n: int) -> Value:
        return a ** at_most(n, MAX_DEGREE, "an exponent")


class Truth(Atomic):
    """`Prop` and `Bool`: both hold Python booleans."""

    def __init__(self, name: str) -> None:
        self.name = name

    def estimate(self) -> float:
        return 2

    def elements(self) -> Sequence[bool]:
        return (False, True)

    def spell(self, a: bool, style: Style) -> str:
        return str(a) if self.name == "Prop" else str(a).lower()


class Unit(Atomic):
    name = "Unit"

    def estimate(self) -> float:
        return 1

    def elements(self) -> Sequence[Value]:
        return ((),)


class Erased(tuple[Value, ...]):
    """A proof, where a value is expected. It is `()`, and so is what it gives as a function."""

    def __call__(self, _: Value) -> "Erased":
        return self

    def __bool__(self) -> bool:
        raise NotEvaluable("a proof stands where a value is needed")

    def __eq__(self, other: object) -> bool:
        """Beside anything but `()` it was misread, and "unequal" would be an accusation."""
        return (isinstance(other, tuple) and len(other) == 0) or bool(self)

    __hash__ = tuple.__hash__


class Opaque(LeanType):
    """A type of which nothing is known but its name."""

    def __init__(self, name: str) -> None:
        self.name = f"`{name}`"


class Synonym(LeanType):
    """The elements of another type, such as `ℕᵒᵈ`, without its arithmetic or its order."""

    _BORROWED = ("equal", "key", "estimate", "elements", "small", "draw", "samples", "spell")

    _TAGS = {"Multiplicative": "Multiplicative.ofAdd", "Additive": "Additive.ofMul"}  # noqa: RUF012

    def __init__(self, name: str, base: LeanType) -> None:
        self.name, self.base, self.is_plain = f"`{name}`", base, base.is_plain
        for method in (*self._BORROWED, "to_exact", "from_python", "among", "bounds"):
            setattr(self, method, getattr(base, method))
        if tag := self._TAGS.get(name):
            # A bare numeral would be read in the new type, whose 1 is the 0 of the base.
            vars(self)["spell"] = lambda a, style: f"{tag} {atom(base.spell(a, style))}"


TYPE = LeanType()
PROP = Truth("Prop")
BOOL = Truth("Bool")
UNIT = Unit()
ERASED = Erased()
