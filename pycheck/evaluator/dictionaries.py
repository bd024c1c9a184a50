"""The values of type classes. A field is computed when it is first asked for.

Many fields of `Field ℝ` cannot be computed at all. So a library's instance for a type with an
arithmetic of its own answers from that, and its definition is opened only for other fields.
"""

from collections.abc import Callable, Sequence
from functools import partial

from pycheck.evaluator import junk
from pycheck.evaluator.limits import Inapplicable, NotEvaluable, effort
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.numbers import Rationals
from pycheck.lean.terms import Term, free_variables

Thunk = Callable[[], Value]

PARENT = "[parent]"
"""What the exporter calls a field that is an instance of another class, for the same type."""


def _binary(method: str) -> Callable[[LeanType], Value]:
    def curried(kind: LeanType) -> Value:
        operation = junk.muted(kind.operation(method))
        return lambda a: lambda b: operation(a, b)

    return curried


def _needing(method: str, build: Callable[[LeanType], Value]) -> Callable[[LeanType], Value]:
    def checked(kind: LeanType) -> Value:
        kind.operation(method)
        return build(kind)

    return checked


def integer_power(kind: LeanType, a: Value, n: int) -> Value:
    return kind.pow(a, n) if n >= 0 else kind.inv(kind.pow(a, -n))


def _from_rational(kind: LeanType) -> Value:
    if not isinstance(kind, Rationals):
        raise kind.lacks("rational numbers")
    return lambda q: q


_greater = _needing("at_most", lambda k: lambda a: lambda b: b if k.at_most(a, b) else a)
_lesser = _needing("at_most", lambda k: lambda a: lambda b: a if k.at_most(a, b) else b)

NATIVE_FIELDS: dict[str, Callable[[LeanType], Value]] = {
    **{name: _binary(name) for name in ("add", "sub", "mul", "div", "mod")},
    "le": _binary("at_most"),
    "dvd": _binary("divides"),
    "lt": _needing("at_most", lambda k: lambda a: lambda b: not k.at_most(b, a)),
    **{"max": _greater, "sup": _greater, "min": _lesser, "inf": _lesser},
    "neg": lambda kind: kind.operation("neg"),
    "inv": lambda kind: junk.muted(kind.operation("inv")),
    "zero": lambda kind: kind.operation("numeral")(0),
    "one": lambda kind: kind.operation("numeral")(1),
    "natCast": lambda kind: kind.operation("numeral"),
    "intCast": _needing("neg", lambda kind: kind.integer),
    "ratCast": _from_rational,
    "nnratCast": _from_rational,
    "nsmul": _binary("scale"),
    "zsmul": _binary("scale"),
    "qsmul": _binary("scale"),
    "nnqsmul": _binary("scale"),
    "npow": _needing("pow", lambda kind: lambda n: lambda a: kind.pow(a, n)),
    "zpow": _needing("inv", lambda kind: lambda n: lambda a: integer_power(kind, a, n)),
}
"""By the name of the field, in the classes that are about one type."""


class Dictionary:
    """Either its fields, or another dictionary that has them, both not yet computed."""

    __slots__ = ("_carrier", "_fields", "_inner", "_known", "is_library")

    def __init__(
        self,
        inner: Thunk | None = None,
        fields: Callable[[int], Value] | None = None,
        is_library: bool = False,
        carrier: Thunk | None = None,
    ) -> None:
        self._inner, self._fields, self._carrier = inner, fields, carrier
        self.is_library = is_library
        self._known: dict[int, Value] = {}

    def _opened(self) -> Value:
        if -1 not in self._known:
            assert self._inner is not None
            self._known[-1] = self._inner()
        return self._known[-1]

    def innermost(self) -> "Dictionary":
        """The one that has the fields."""
        if self._fields:
            return self
        with effort.certain():
            found: Dictionary = self._opened().innermost()
        return found

    def __call__(self, x: Value) -> "Dictionary":
        """A family of instances, such as `[∀ i, Add (β i)]`, at one index."""
        return Dictionary(lambda: self._opened()(x), is_library=self.is_library)

    def field(self, index: int, name: str) -> Value:
        if index not in self._known:
            effort.charge(2)
            with effort.certain():
                self._known[index] = self._compute(index, name)
        return self._known[index]

    def _compute(self, index: int, name: str) -> Value:
        if self._fields:
            return self._fields(index)
        if self.is_library and self._carrier:
            if name in NATIVE_FIELDS:
                try:
                    return NATIVE_FIELDS[name](self._carrier())
                except Inapplicable:
                    pass
            elif name == PARENT:
                parent = partial(self._inherited, index, name)
                return Dictionary(parent, None, True, self._carrier)
        return self._inherited(index, name)

    def _inherited(self, index: int, name: str) -> Value:
        return self._opened().field(index, name)


def _unrecorded() -> Value:
    raise NotEvaluable("it needs an instance that is not in the record")


STANDARD = Dictionary(_unrecorded, is_library=True)
"""The library's instance, for a caller that names only the types."""


def origin_test(instances: Sequence[Term]) -> bool | Callable[[tuple[Value, ...]], bool]:
    """Whether they are all the library's. If that depends on variables, a test of the scope."""
    if any(instance.data == "own" for instance in instances):
        return False
    indices = {i for term in instances if term.data == "derived" for i in free_variables(term)}
    if not indices:
        return True

    def test(scope: tuple[Value, ...]) -> bool:
        for index in indices:
            value = scope[index]
            if isinstance(value, Dictionary) and not value.is_library:
                return False
        return True

    return test
